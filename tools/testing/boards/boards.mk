# SPDX-License-Identifier: GPL-2.0-only
# Host programs for the tests of overlays and boards.

build/boards/apply-overlay: LDLIBS += -lfdt

build/boards/%: tools/testing/boards/%.c
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -o $@ $< $(LDLIBS)
