# SPDX-License-Identifier: GPL-2.0
# The character tables for programs outside the kernel, and the console fonts.

HOSTCC ?= cc

CHARSET := drivers/auxdisplay/charset
CHARSET_SOURCES := $(CHARSET)/lookup.c build/generated/charset-tables.c
PURE_SOURCES += $(CHARSET_SOURCES)
FONTS := build/fonts/auxlcd-6x8.psf build/fonts/auxlcd-4x6.psf

.PHONY: fonts font-sheet unicode-tables

fonts: $(FONTS) ## build the console fonts, in build/fonts

font-sheet: build/generated/mksheet ## redraw the manual's picture of the font (needs netpbm)
	$< | pnmtopng > build/generated/font.png
	mv build/generated/font.png Documentation/images/

unicode-tables: ## derive the stand-ins again from Unicode's data
	@mkdir -p build/generated
	tools/fonts/mkunicode /usr/share/unicode > build/generated/derived.txt
	mv build/generated/derived.txt $(CHARSET)/ucd/

build/generated/mktables: $(CHARSET)/mktables.c
	@mkdir -p $(@D)
	$(HOSTCC) -O2 -Wall -o $@ $<

build/generated/charset-tables.c: build/generated/mktables $(sort $(wildcard $(CHARSET)/*/*.txt))
	@$^ > $@

build/generated/small-font.c: build/generated/mktables tools/fonts/small.txt
	@$^ > $@

build/generated/mkpsf: build/generated/small-font.c
build/generated/mkpsf build/generated/mksheet: build/generated/%: tools/fonts/%.c $(CHARSET_SOURCES)
	$(HOSTCC) -O2 -Wall $(PURE_CPPFLAGS) -o $@ $^

$(FONTS): build/fonts/auxlcd-%.psf: build/generated/mkpsf
	@mkdir -p $(@D)
	$< $* > $@
