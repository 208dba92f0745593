# SPDX-License-Identifier: GPL-2.0-only

.PHONY: demo shell

demo: setup ## show the five modules on simulated glass, and save pictures in build/demo
	@tools/demo/demo show build/demo $(K)

shell: setup ## a shell in the demo's guest, with the panels live above it
	@tools/demo/demo shell $(K)
