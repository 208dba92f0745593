# SPDX-License-Identifier: GPL-2.0-only

.PHONY: wiring
wiring: ## redraw the manual's wiring pictures from the overlays
	tools/wiring/draw Documentation/images/wiring
