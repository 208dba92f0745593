# SPDX-License-Identifier: GPL-2.0-only

needs_wiring := guest test

.PHONY: wiring
wiring: setup ## redraw the manual's wiring pictures from the overlays
	tools/wiring/draw Documentation/images/wiring
