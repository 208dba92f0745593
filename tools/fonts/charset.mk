# SPDX-License-Identifier: GPL-2.0
# The look-ups and their tables for programs outside the kernel; Kbuild.inc is the module's.

HOSTCC ?= cc

CHARSET_DIR := drivers/auxdisplay/charset
CHARSET_SOURCES := $(CHARSET_DIR)/lookup.c build/generated/charset-tables.c
PURE_SOURCES += $(CHARSET_SOURCES)

build/generated/mktables: $(CHARSET_DIR)/mktables.c
	@mkdir -p $(@D)
	$(HOSTCC) -O2 -Wall -o $@ $<

build/generated/charset-tables.c: build/generated/mktables $(sort $(wildcard $(CHARSET_DIR)/*/*.txt))
	$^ > $@.tmp && mv $@.tmp $@
