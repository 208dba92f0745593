# SPDX-License-Identifier: GPL-2.0-only
# The drivers' pure code, built for the host with sanitizers. A folder adds its
# own to PURE_SOURCES.

UNIT := tools/testing/unit
PURE_SOURCES += $(addprefix drivers/auxdisplay/text/, \
		parser.c ansi.c charlcd.c screen.c visible.c marquee.c slots.c render.c readback.c)
PURE_SOURCES += $(addprefix drivers/auxdisplay/controller/,image.c character-plan.c)
PURE_CPPFLAGS = -I$(UNIT)/include -Iinclude -Idrivers/auxdisplay -Ibuild/generated
UNIT_CFLAGS = -std=gnu11 -D_GNU_SOURCE -g -O1 -Wall -Werror \
	      -fsanitize=address,undefined -fno-sanitize-recover=all
UNIT_HEADERS := $(wildcard $(UNIT)/*.h $(UNIT)/include/*/*.h include/*/*.h drivers/*/*/*.h)

# Expanded late, when every folder has had its say.
.SECONDEXPANSION:

build/unit/%_test: $(UNIT)/%_test.c $$(PURE_SOURCES) $(UNIT_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(UNIT_CFLAGS) $(PURE_CPPFLAGS) -isystem $(KERNEL_SOURCE)/tools/testing/selftests \
		-o $@ $(filter %.c,$^)

FUZZ_SECONDS ?= 60

build/unit/text_fuzz: $(UNIT)/text_fuzz.c $$(PURE_SOURCES) $(UNIT_HEADERS)
	@mkdir -p $(@D)
	clang $(UNIT_CFLAGS) -fsanitize=fuzzer $(PURE_CPPFLAGS) -o $@ $(filter %.c,$^)

.PHONY: fuzz
fuzz: setup build/unit/text_fuzz ## fuzz the text code for FUZZ_SECONDS
	@mkdir -p build/unit/corpus
	build/unit/text_fuzz -max_total_time=$(FUZZ_SECONDS) -max_len=512 -dict=$(UNIT)/text_fuzz.dict \
		-artifact_prefix=build/unit/ build/unit/corpus
