# SPDX-License-Identifier: GPL-2.0-only
# The drivers' pure code, built for the host with sanitizers. A folder adds its
# own to PURE_SOURCES.

UNIT := tools/testing/unit
PURE_SOURCES += $(addprefix drivers/auxdisplay/text/, \
		parser.c ansi.c charlcd.c screen.c glyphs.c image.c plan.c)
PURE_CPPFLAGS = -I$(UNIT)/include -Iinclude -Idrivers/auxdisplay -Ibuild/generated
UNIT_CFLAGS = -std=gnu11 -D_GNU_SOURCE -g -O1 -Wall -Werror \
	      -fsanitize=address,undefined -fno-sanitize-recover=all
UNIT_HEADERS := $(wildcard $(UNIT)/*.h $(UNIT)/include/*/*.h include/*/*.h drivers/*/*/*.h)

# Expanded late, when every folder has had its say.
.SECONDEXPANSION:

build/unit/%_test: $(UNIT)/%_test.c $$(PURE_SOURCES) $$(PURE_GENERATED) $(UNIT_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(UNIT_CFLAGS) $(PURE_CPPFLAGS) -isystem $(KERNEL_SOURCE)/tools/testing/selftests \
		-o $@ $(filter %.c,$^)
