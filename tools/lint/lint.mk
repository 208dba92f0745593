# SPDX-License-Identifier: GPL-2.0-only

.PHONY: lint
lint: setup ## checkpatch, sparse, W=1, shellcheck and dt-schema; FILES= for a few
	@tools/lint/lint $(FILES)
