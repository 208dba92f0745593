# SPDX-License-Identifier: GPL-2.0-only

.PHONY: lint
lint: setup ## checkpatch, sparse, shellcheck, dt-schema, Sphinx and the layers; FILES= for a few
	@tools/lint/lint $(FILES)

# Unoptimised, so that no call is lost.
build/lint/%.o: %.c $(wildcard tools/lcdctl/*.h)
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_FLAGS) -O0 -c -o $@ $<
