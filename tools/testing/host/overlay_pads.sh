#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The real pinctrl-single sets a BeagleBone's pads as our overlays mean it to, and no
# others, whether the base tree has a #pinctrl-cells of 1 or of 2.
. tools/testing/boards/trees.sh

# boot CELLS
boot() {
	printf '#define PINCTRL_CELLS %s\n#include "%s"\n' "$1" \
		"$top/tools/testing/boards/beaglebone-pads.dts" >"$work/board.dts"
	tools/qemu/boot --append mem=512M --dtsi "$work/board.dts" \
		--overlay build/dts/BB-AUXLCD-RC2002A-00A0.dtbo \
		--overlay build/dts/BB-AUXLCD-RX1602A5-00A0.dtbo \
		--overlay build/dts/BB-AUXLCD-ST7036-SPI-00A0.dtbo \
		'ls -1 /dev/lcd*; cat /sys/kernel/debug/pinctrl/70000800.*/pins' >"$work/output"
}

# Each pad that is no longer 0, as "PIN=VALUE", or by its offset if it is on no header
written_pads() {
	sed -n 's/^pin \([0-9]*\) .* 70000... 0*\([1-9a-f][0-9a-f]*\) .*/\1 \2/p' "$work/output" |
		awk 'NR == FNR { pin[$1] = $2; next } { print (4 * $1 in pin ? pin[4 * $1] : 4 * $1) "=" $2 }' \
			"$work/pads" - | sort -V | xargs
}

board_tree bone
header_pads >"$work/pads"
for cells in 1 2; do
	boot $cells
	check_equal "$cells: the board boots" 0 $?
	check_equal "$cells: both panels are there" 2 "$(grep -c ^/dev/lcd "$work/output")"
	check_equal "$cells: their pads are GPIOs, and SPI0 has its own" \
		"$(printf '%s=27 ' P8_7 P8_8 P8_11 P8_12 P8_15 P8_16 P8_26 P9_11 P9_13)P9_17=20 P9_18=20 P9_22=20" \
		"$(written_pads)"
done
finish
