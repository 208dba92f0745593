#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every overlay applies to its boards' real trees, alone and beside others.
. tools/testing/boards/trees.sh

# The lines that the additions on standard input use.
pins() {
	sed -n 's/^[^ ]* [a-z-]*gpios //p' | tr -d ! | tr ' ' '\n' | sed 's/+.*//' | sort
}

panels() {
	grep -c -E ' compatible (raystar|powertip|sitronix|samsung|auxlcd|adafruit|i-core|winstar),'
}

# check_together BOARD LINE...: each line gives a panel, and no two share a pin.
check_together() {
	board=$1
	shift
	additions "$board" "$@" >"$work/added"
	check_equal "$board: $*" "panels: $#, shared pins: " \
		"panels: $(panels <"$work/added"), shared pins: $(pins <"$work/added" | uniq -d)"
}

# The bus of the panel in $work/merged.dtb, as "PATH STATUS"
panel_bus() {
	bus=$(sed -n 's|/display@[0-9a-f]* reg .*||p' "$work/added")
	echo "$bus $(fdtget "$work/merged.dtb" "$bus" status)"
}

# check_overlay BOARD OVERLAY I2C-BUS
check_overlay() {
	check_together "$1" "$2"
	case $(echo "$2" | tr '[:upper:]' '[:lower:]') in
	*-noack-*) wanted=/i2c-auxlcd ;;
	*-spi* | *-dot*) wanted=$(fdtget "$work/$1.dtb" /__symbols__ spi0) ;;
	*-rx* | *-st703* | *-pcf* | *-mcp* | *-plate* | *-aip*)
		wanted=$(fdtget "$work/$1.dtb" /__symbols__ "$3")
		;;
	*) return ;;
	esac
	check_equal "$1: $2 is on its bus, which is on" "$wanted okay" "$(panel_bus)"
}

for board in pi3 pi4 pi5; do
	board_tree "$board"
	fdtput -t s "$work/$board.dtb" "$(fdtget "$work/$board.dtb" /__symbols__ i2c1)" status disabled
	for overlay in $(overlays 'auxlcd-*' | grep -v dimmer); do
		check_overlay "$board" "$overlay" i2c1
	done
	check_together "$board" auxlcd-rc2002a,pin_bl=12 auxlcd-rg12864b auxlcd-rx1602a5 auxlcd-pcf8574
	check_together "$board" auxlcd-pcf8574 auxlcd-pcf8574,addr=0x26
	check_together "$board" auxlcd-ws0010 auxlcd-st7920,8bit auxlcd-rgb-plate auxlcd-aip31068,rgb
done

# The manual's example, with each dtparam line joined to the line before
# shellcheck disable=SC2046
check_together pi4 $(sed -n '/^Two panels/,/^Dimming/p' Documentation/raspberry-pi.rst |
	awk -F 'dt(overlay|param)=' 'NF == 2 { printf "%s%s", /dtparam/ ? "," : " ", $2 }')
check_equal "the manual's two panels have their labels" 'front back' \
	"$(property label <"$work/added" | xargs)"

additions pi4 auxlcd-st7032,supply=3 auxlcd-st7032,i2c_gpio,supply=5,node=second >"$work/added"
check_equal "two ST7032s keep their own supplies" '5000000 3000000' \
	"$(property vdd-microvolt <"$work/added" | xargs)"

# The channels of the additions' LEDs, as "CHANNEL:COLOUR[ZONE]"
lights() {
	awk '$1 ~ /\/led@/ { value[$1, $2] = $3; if ($2 == "reg") node[$3] = $1 } END {
		for (n = 0; n <= 18; n++) if (n in node)
			print n ":" substr("RGB", value[node[n], "color"], 1) value[node[n], "function-enumerator"]
	}' | xargs
}

check_equal "the RGB light has blue first" '0:B 1:G 2:R' "$(additions pi4 auxlcd-aip31068,rgb | lights)"
check_equal "the HAT's light has six zones, blue first" \
	'1:B1 2:G1 3:R1 4:B2 5:G2 6:R2 7:B3 8:G3 9:R3 10:B4 11:G4 12:R4 13:B5 14:G5 15:R5 16:B6 17:G6 18:R6' \
	"$(additions pi4 auxlcd-dothat | lights)"
additions pi4 auxlcd-dot3k >"$work/added"
check_equal "the 3000's has three, red first" '1:R1 2:G1 3:B1 4:R2 5:G2 6:B2 7:R3 8:G3 9:B3' \
	"$(lights <"$work/added")"
check_equal "its joystick is pulled up: down, left, push, right, up" \
	'!9+16 108 !17+16 105 !4+16 28 !22+16 106 !27+16 103' \
	"$(awk '$1 ~ /key-/ { print $3 }' "$work/added" | xargs)"
check_equal "and its bus leaves GPIO9 to the joystick" '10 11' \
	"$(fdtget "$work/merged.dtb" "$(property pinctrl-0 <"$work/added")" brcm,pins)"

additions pi4 auxlcd-hd44780 >"$work/added"
check_equal "the node and default pins are the stock overlay's" \
	'/auxdisplay data-gpios 6 13 19 26 /auxdisplay enable-gpios 21 /auxdisplay rs-gpios 20' \
	"$(grep gpios "$work/added" | xargs)"

# The header pins that the additions mux, as "PIN VALUE"
muxed_pins() {
	property pinctrl-single,pins | xargs -r -n 2 |
		awk 'NR == FNR { pin[$1] = $2; next } { printf "%s 0x%x\n", pin[$1], $2 }' "$work/pads" - |
		sort
}

# What they should be. Mode 7 is GPIO and 0 is SPI; 0x20 is the receiver, 0x10 a pull-up.
needed_pins() {
	{
		grep -v 's[dc][al]-gpios' "$work/added" | pins | sed 's/$/ 0x27/'
		grep 's[dc][al]-gpios' "$work/added" | pins | sed 's/$/ 0x37/'
		! grep -q spi-max-frequency "$work/added" || printf '%s 0x20\n' P9_17 P9_18 P9_22
	} | sort
}

released_pins() {
	sed -n 's|^/ocp/\(P[89]_\)\([0-9][0-9]\)_pinmux status disabled|\1\2|p' | sed 's/_0/_/' | sort
}

added_size() {
	awk '$2 ~ /^(display-)?width/ { width = $3 } $2 ~ /^(display-)?height/ { height = $3 }
		$2 == "cs-gpios" { width = 64 * (NF - 2); height = 64 }
		END { print width "X" height }' "$work/added"
}

# check_name OVERLAY: the additions have the size and the option that it names.
check_name() {
	case $1 in
	*-[0-9]*X[0-9]*) check_match "$1 has that size" "-$(added_size)-" "$1" ;;
	esac
	case $1 in
	*-OLED-*) wanted=' controller ws0010' ;;
	*-NOACK-*) wanted=' sitronix,ignore-nack' ;;
	*-RGB-00A0) wanted='/led-controller@62 reg 98' ;;
	*-RGB60-*) wanted='/led-controller@60 reg 96' ;;
	*-8BIT-*) wanted=' data-gpios( [^ ]+){8}' ;;
	*) check_fails "$1 has no option" grep -E 'controller|nack' "$work/added"; return ;;
	esac
	check "$1 has that option" grep -qE "$wanted\$" "$work/added"
}

check_pins() {
	used=$(needed_pins | cut -d ' ' -f 1)
	[ -n "$used" ] || return
	check_equal "$1 muxes its pins" "$(needed_pins)" "$(muxed_pins <"$work/added")"
	check_equal "$1 takes them from config-pin" "$used" "$(released_pins <"$work/added")"
	check_equal "$1 takes them from the universal cape" disabled \
		"$(fdtget "$work/merged.dtb" /ocp/cape-universal status)"
	check_equal "$1 claims its pin groups" "$(sed -n 's/ pinctrl-single,pins .*//p' "$work/added")" \
		"$(property pinctrl-0 <"$work/added" | sort)"
	check_equal "$1 is clear of eMMC, HDMI and I2C2" '' \
		"$(echo "$used" | grep -E -x 'P8_([3-6]|2[0-5789]|[34].)|P9_(19|20|2[589]|31)')"
}

board_tree bone
header_pads >"$work/pads"
dtc -q -@ tools/testing/boards/bone-traits.dtso -o "$work/traits.dtbo"
fdtoverlay -i "$work/bone.dtb" -o "$work/bone.dtb" "$work/traits.dtbo" || die "no -univ tree"
for overlay in $(overlays 'BB-*'); do
	check_overlay bone "$overlay" i2c2
	check_name "$overlay"
	check_pins "$overlay"
done

check_together bone BB-AUXLCD-KS0108-256X64-00A0 BB-AUXLCD-RX1602A5-NOACK-00A0 \
	BB-AUXLCD-PCF8574-00A0 BB-AUXLCD-ST7036-SPI-00A0
check_equal "a panel on SPI takes its select from spidev" disabled \
	"$(fdtget "$work/merged.dtb" "$(fdtget "$work/bone.dtb" /__symbols__ spi0)/channel@0" status)"
check_together bone BB-AUXLCD-HD44780-40X4-00A0 BB-AUXLCD-RX1602A5-00A0 BB-AUXLCD-PCF8574A-00A0

# refusal VARIANT: what the build says to it
refusal() {
	make "build/dts/BB-AUXLCD-$1-00A0.dtbo" BB_SIZES="$1" 2>&1
}

check_match "a size that no panel has is refused" '1 to 40 columns' "$(refusal HD44780-80X25)"
check_match "and one that the controller has not" 'fewer rows' "$(refusal ST7032-SPI-16X3)"
finish
