#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The overlays add nothing to the boards' trees that the schemas object to.
. tools/testing/boards/trees.sh

# objections NAME: what dt-validate said about that tree, unknown compatibles included
objections() {
	grep -F "$work/$1.dtb:" "$work/report" | sed 's/^[^ ]* //' | sort
}

# add_tree BOARD LINE...: overlays of different nodes share a tree, as each takes a second.
add_tree() {
	board=$1
	shift
	apply "$board" "$board.$(echo "$*" | sed 's/,[^ ]*/,/g; s/ /+/g')" "$@" ||
		die "$* do not apply to the $board"
}

for board in pi3 pi4 pi5; do
	board_tree "$board"
	add_tree "$board" auxlcd-rc1601a auxlcd-rg12864b auxlcd-rx1602a5 auxlcd-pcf8574 auxlcd-dot3k
done
add_tree pi3 auxlcd-hd44780 auxlcd-ks0108 auxlcd-st7032 auxlcd-mcp23008 auxlcd-st7032-spi
add_tree pi3 auxlcd-rc2002a auxlcd-pc1604,node=second auxlcd-mcp23017 auxlcd-st7920-spi
add_tree pi3 auxlcd-ws0010 auxlcd-st7920 auxlcd-rgb-plate auxlcd-aip31068 auxlcd-st7036 auxlcd-dothat
board_tree bone
for kinds in 'RC1601A RG12864B RX1602A5 PCF8574 MCP23008 ST7032-SPI' \
	'RC2002A KS0108 ST7032-NOACK PCF8574A MCP23017-OLED ST7036-SPI-16X3' \
	'PC1604 KS0108L-64X64 RGB-PLATE AIP31068-RGB ST7920-SPI' \
	'HD44780-40X4 KS0108-256X64 ST7036' 'WS0010 ST7920-8BIT'; do
	# shellcheck disable=SC2046,SC2086
	add_tree bone $(printf 'BB-AUXLCD-%s-00A0 ' $kinds)
done

# Between them, these give every property that a parameter can.
common=label=front,clock=100000,refresh=0,pin_bl=1,bl_low
text=$common,display_height=1,split,rom=a02,glyphs=6,raw
graphic=$common,pin_rst=3,rotate=180,glass=negative,depth=32
lines=pin_rw=2,busy_flag,pulse=20000
glass=supply=5,pin_rst=2,vlcd=4200000,bias=4
add_tree pi3 auxlcd-hd44780,$text,$lines,8bit,pin_en2=3 auxlcd-dimmer \
	auxlcd-ks0108,$graphic,$lines,code2=1 auxlcd-pcf8574,$text,addr=0x3f,mjkdz,pin_en2=5,oled \
	auxlcd-st7032,$text,$glass,frame_rate=221,ignore_nack,i2c_gpio auxlcd-st7036-spi,$text,$glass
add_tree pi3 auxlcd-st7920,$graphic,$lines,8bit,width=192,height=32 auxlcd-st7920-spi,$graphic \
	auxlcd-mcp23017,$text,pin_rs=15,pin_rw=14 auxlcd-aip31068,rgb
apply pi3 wrong auxlcd-hd44780,rom=a01,pulse=100 auxlcd-ks0108,depth=24 auxlcd-mcp23008,pin_rs=8 \
	auxlcd-st7032-spi,display_height=3 auxlcd-st7920-spi,cs=1,speed=1000000

dt_schema=$(tools/lint/fetch-dt-schema) || exit
"$dt_schema/dt-mk-schema" -j Documentation/devicetree/bindings \
	"$(tools/qemu/fetch-source)"/Documentation/devicetree/bindings/spi/*peripheral-props.yaml \
	>"$work/schema.json" || die "bad bindings"
"$dt_schema/dt-validate" -m -s "$work/schema.json" "$work"/*.dtb >"$work/report" 2>&1

stock='pwm-backlight|i2c-gpio|gpio-keys|nxp,pca9633|si-en,sn3218'
for board in pi3 pi4 pi5 bone; do
	objections "$board" >"$work/own"
	for tree in "$work/$board".*.dtb; do
		name=$(basename "$tree" .dtb)
		check_equal "$name" '' \
			"$(objections "$name" | comm -13 "$work/own" - |
				grep -vE "failed to match any schema.*'($stock)'")"
	done
done
for wrong in "character-rom.*'a01' is not one of" 'bits-per-pixel.* 24 is not one of' \
	'rs-pin.* 8 is greater' 'display-height-chars.* 3 is greater' 'spi-max-frequency.* greater' \
	'enable-pulse-ns.* less'; do
	check_match "a wrong value is objected to: $wrong" "$wrong" "$(objections wrong)"
done
finish
