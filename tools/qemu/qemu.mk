# SPDX-License-Identifier: GPL-2.0-only

.PHONY: setup guest-modules

setup: ## install the host packages that the simulator and the tests need
	@tools/qemu/setup-host

guest-modules: setup ## build the drivers and the simulator for kernel K
	@tools/qemu/build-modules $(or $(K),6.12-arm64)

# For recipes only: expanding it may start a download.
KERNEL_SOURCE = $(shell tools/qemu/fetch-source)
