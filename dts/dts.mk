# SPDX-License-Identifier: GPL-2.0-only
# Device-tree overlays. They need cpp and dtc, and nothing of the kernel.

DTC ?= dtc
# dtc takes the Pi's dormant fragments and its parameter "label" for mistakes.
pi_dtc_flags := -Wno-unit_address_vs_reg -Wno-label_is_string

# U-Boot has no overlay parameters, so a size is part of a BeagleBone overlay's
# name. These are built beside the defaults, 16x2 and 128x64; BB_SIZES adds more.
bb_sizes := $(addprefix HD44780-,8X1 8X2 16X1 16X4 20X2 20X4 24X2 40X2 40X4) \
	    $(foreach chip,PCF8574 PCF8574A,$(addprefix $(chip)-,16X4 20X2 20X4 40X2)) \
	    ST7032-8X2 \
	    $(foreach chip,KS0108 KS0108L,$(addprefix $(chip)-,64X64 192X64 256X64)) \
	    $(BB_SIZES)

overlay_parts := $(wildcard dts/*.dtsi dts/*/*.dtsi) dts/dts.mk
sized_overlays := $(sort $(bb_sizes:%=build/dts/BB-AUXLCD-%-00A0.dtbo))
overlays := $(patsubst %.dtso,build/dts/%.dtbo,$(notdir $(wildcard dts/*/*.dtso))) $(sized_overlays)

# $(call compile_overlay,SOURCE,DEFINES,DTC-FLAGS). No pipe: it would hide an error of cpp.
define compile_overlay
@command -v $(DTC) >/dev/null || { echo "$(DTC) is missing: install device-tree-compiler" >&2; exit 1; }
@mkdir -p $(@D)
@echo "  DTC     $@"
@cpp -nostdinc -undef -x assembler-with-cpp $(2) -o $@.dts $(1)
@$(DTC) -@ $(3) -I dts -O dtb -o $@ $@.dts
@rm $@.dts
endef

.PHONY: dtbs
dtbs: $(overlays) ## build the overlays of both boards into build/dts

build/dts/%.dtbo: dts/raspberrypi/%.dtso $(overlay_parts)
	$(call compile_overlay,$<,,$(pi_dtc_flags))

build/dts/%.dtbo: dts/beaglebone/%.dtso $(overlay_parts)
	$(call compile_overlay,$<)

stem_word = $(word $(1),$(subst -, ,$*))
$(sized_overlays): build/dts/BB-AUXLCD-%-00A0.dtbo: $(wildcard dts/beaglebone/*.dtso) $(overlay_parts)
	$(call compile_overlay,dts/beaglebone/BB-AUXLCD-$(call stem_word,1)-00A0.dtso, \
		-DWIDTH=$(subst X, -DHEIGHT=,$(call stem_word,2)))
