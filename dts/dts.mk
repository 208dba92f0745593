# SPDX-License-Identifier: GPL-2.0-only
# Device-tree overlays. They need cpp and dtc, and nothing of the kernel.

DTC ?= dtc
# A panel on SPI shares its select with the disabled node that it replaces.
dtc_flags := -@ -Wno-unique_unit_address -Wunique_unit_address_if_enabled
# dtc takes the Pi's dormant fragments and its parameter "label" for mistakes.
pi_dtc_flags := -Wno-unit_address_vs_reg -Wno-label_is_string

# U-Boot has no overlay parameters, so an option and a size are part of a BeagleBone
# overlay's name. These are built beside the defaults; BB_SIZES adds more.
bb_options := OLED NOACK RGB RGB60 8BIT
backpacks := PCF8574 PCF8574A MCP23008 MCP23017
bb_variants := $(addprefix HD44780-,8X1 8X2 16X1 16X4 20X2 20X4 24X2 40X2 40X4) \
	$(addprefix WS0010-,20X2 20X4) \
	$(foreach chip,PCF8574 PCF8574A,$(addprefix $(chip)-,16X4 20X2 40X2)) \
	$(foreach chip,$(backpacks),$(addprefix $(chip)-,20X4 OLED OLED-20X4)) \
	AIP31068-RGB AIP31068-RGB60 \
	ST7032-8X2 ST7032-SPI-8X2 ST7032-NOACK RX1602A5-NOACK \
	$(foreach chip,ST7036 ST7036-SPI,$(addprefix $(chip)-,8X1 16X3)) \
	$(foreach chip,KS0108 KS0108L,$(addprefix $(chip)-,64X64 192X64 256X64)) \
	ST7920-8BIT $(BB_SIZES)

overlay_parts := $(wildcard dts/*.dtsi dts/*/*.dtsi) dts/dts.mk
variant_overlays := $(sort $(bb_variants:%=build/dts/BB-AUXLCD-%-00A0.dtbo))
overlays := $(patsubst %.dtso,build/dts/%.dtbo,$(notdir $(wildcard dts/*/*.dtso))) $(variant_overlays)

# $(call compile_overlay,SOURCE,DEFINES,DTC-FLAGS). No pipe: it would hide an error of cpp.
define compile_overlay
@command -v $(DTC) >/dev/null || { echo "$(DTC) is missing: install device-tree-compiler" >&2; exit 1; }
@mkdir -p $(@D)
@echo "  DTC     $@"
@cpp -nostdinc -undef -x assembler-with-cpp $(2) -o $@.dts $(1)
@$(DTC) $(dtc_flags) $(3) -I dts -O dtb -o $@ $@.dts
@rm $@.dts
endef

.PHONY: dtbs
dtbs: $(overlays) ## build the overlays of both boards into build/dts

build/dts/%.dtbo: dts/raspberrypi/%.dtso $(overlay_parts)
	$(call compile_overlay,$<,,$(pi_dtc_flags))

build/dts/%.dtbo: dts/beaglebone/%.dtso $(overlay_parts)
	$(call compile_overlay,$<)

# The words of a variant's name are its kind, which names a source, an option and a size.
stem_words = $(subst -, ,$*)
stem_option = $(filter $(bb_options),$(stem_words))
stem_kind = $(firstword $(stem_words))$(if $(filter SPI,$(stem_words)),-SPI)
stem_size = $(filter-out $(subst -, ,$(stem_kind)) $(stem_option),$(stem_words))

$(variant_overlays): build/dts/BB-AUXLCD-%-00A0.dtbo: $(wildcard dts/beaglebone/*.dtso) $(overlay_parts)
	$(call compile_overlay,dts/beaglebone/BB-AUXLCD-$(stem_kind)-00A0.dtso, \
		$(stem_option:%=-DWITH_%) $(subst X, -DHEIGHT=,$(stem_size:%=-DWIDTH=%)))
