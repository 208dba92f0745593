# SPDX-License-Identifier: GPL-2.0-only

.PHONY: setup guest-modules

# What each command needs of the host, in the words of the "packages" files
needs_guest-modules := guest
needs_demo := guest demo
needs_shell := guest demo
needs_bench := guest
needs_lint := guest lcdctl lint
needs_fuzz := fuzz
needs_test := guest armhf demo lcdctl test
needs_test-slow := $(needs_test) slow deb

needs = $(foreach goal,$(MAKECMDGOALS),$(needs_$(goal))) $(findstring armhf,$(K)) $(findstring newest,$(K))

setup: ## install the host packages of all commands; each installs its own by itself
	@tools/qemu/setup-host $(if $(filter setup,$(MAKECMDGOALS)),,$(needs))

guest-modules: setup ## build the drivers and the simulator for kernel K
	@tools/qemu/build-modules $(or $(K),6.12-arm64)

# For recipes only: expanding it may start a download.
KERNEL_SOURCE = $(shell tools/qemu/fetch-source)
