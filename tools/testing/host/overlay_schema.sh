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
	apply "$board" "$board.$(echo "$*" | tr ' ' +)" "$@" || die "$* do not apply to the $board"
}

for board in pi3 pi4 pi5; do
	board_tree "$board"
	add_tree "$board" auxlcd-rc1601a auxlcd-rg12864b auxlcd-rx1602a5 auxlcd-pcf8574
	add_tree "$board" auxlcd-hd44780 auxlcd-ks0108 auxlcd-st7032
	add_tree "$board" auxlcd-rc2002a auxlcd-pc1604,node=second
done
board_tree bone
for kinds in 'RC1601A RG12864B RX1602A5 PCF8574' 'RC2002A KS0108 ST7032 PCF8574A' \
	'PC1604 KS0108L-64X64' 'HD44780-40X4 KS0108-256X64'; do
	# shellcheck disable=SC2046,SC2086
	add_tree bone $(printf 'BB-AUXLCD-%s-00A0 ' $kinds)
done

# Between them, these give every property that a parameter can.
common=label=front,clock=100000,pin_bl=1,bl_low
text=$common,display_height=1,split,rom=a02,glyphs=6
add_tree pi3 auxlcd-hd44780,$text,8bit,pin_en2=2,pin_rw=3,busy_flag auxlcd-dimmer
add_tree pi3 auxlcd-pcf8574,$text,addr=0x3f,mjkdz,pin_en2=5
add_tree pi3 auxlcd-st7032,$text,supply=5,pin_rst=2,vlcd=4200000,bias=4,frame_rate=221,ignore_nack
add_tree pi3 auxlcd-ks0108,$common,pin_rw=2,busy_flag,pin_rst=3,rotate=180,glass=negative,code2=1
apply pi3 wrong auxlcd-hd44780,rom=a01

dt-mk-schema -j Documentation/devicetree/bindings >"$work/schema.json" || die "bad bindings"
dt-validate -m -s "$work/schema.json" "$work"/*.dtb >"$work/report" 2>&1

stock_compatible="failed to match any schema.*\\('regulator-fixed'\\|'pwm-backlight'\\)"
for board in pi3 pi4 pi5 bone; do
	objections "$board" >"$work/own"
	for tree in "$work/$board".*.dtb; do
		name=$(basename "$tree" .dtb)
		check_equal "$name" '' \
			"$(objections "$name" | comm -13 "$work/own" - | grep -v "$stock_compatible")"
	done
done
check_match "a wrong value is objected to" "character-rom.*'a01' is not one of" "$(objections wrong)"
finish
