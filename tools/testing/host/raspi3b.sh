#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Our overlays on the real Pi 3 tree, and our drivers on the real BCM2835 GPIO
# driver: the pins must spell the text and the picture that were written.
. tools/testing/boards/trees.sh

# decode AWK-OPTION...
decode() {
	sed -n 's/^trace //p' "$work/output" | base64 -d | gunzip |
		awk -v base="$(sed -n 's/^base //p' "$work/output")" "$@" \
			-f tools/testing/boards/decode-pins.awk
}

# Each bit of the file as a digit, lowest first, 128 to a row
dots() {
	od -A n -v -t u1 -w16 "$1" | awk '{
		for (i = 1; i <= NF; i++) for (bit = 1; bit < 256; bit *= 2) printf "%d", int($i / bit) % 2
		print ""
	}'
}

# Cores that the kernel does not start would spin, and slow the one that works.
boot() {
	tools/qemu/boot --machine raspi3b --dtb "$work/wired.dtb" --cpus 4 --shift 2 \
		--bind none --append fbcon=map:9 \
		--file tools/testing/boards/raspi3b-guest.sh --file "$work/picture:/picture" \
		'sh /usr/local/bin/raspi3b-guest.sh' >"$work/output"
}

board_tree pi3
apply pi3 wired auxlcd-rc2002a auxlcd-rg12864b \
	auxlcd-pc1604,node=second,pin_rs=0,pin_en=1,pin_d4=18,pin_d5=12,pin_d6=4,pin_d7=2
# Compressed text has no pattern that could hide a misplaced dot.
gzip -n <COPYING | head -c 1024 >"$work/picture"

boot
check_equal "the Pi 3 boots and takes the writes" 0 $?
check_equal "the SoC has made exactly the panels' pins outputs" \
	'0 1 2 4 5 6 7 8 9 10 11 12 13 16 17 18 19 20 21 22 23 24 25 26 27' \
	"$(awk '$1 == "output" && $2 < 28 { print $2 }' "$work/output" | xargs)"
check_equal "the RC2002A's default pins spell its text" \
	"$(printf '%-20s\n' 'Hello from the Pi 3,' 'over real GPIO.')" \
	"$(decode -v data='6 13 19 26' -v rs=20 -v e=21 -v columns=20 -v rows=2)"
check_equal "the pins that parameters gave the PC1604 spell its text" \
	"$(printf '%-16s\n' one two three 0123456789ABCDEF)" \
	"$(decode -v data='18 12 4 2' -v rs=0 -v e=1 -v columns=16 -v rows=4)"
check_equal "the RG12864B's default pins draw its picture" "$(dots "$work/picture")" \
	"$(decode -v data='17 27 22 23 24 25 8 7' -v rs=5 -v e=16 -v selects='10 9')"
finish
