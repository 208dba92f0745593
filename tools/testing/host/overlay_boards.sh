#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every overlay applies to its boards' real trees, alone and beside others.
. tools/testing/boards/trees.sh

# The lines that the additions on standard input use.
pins() {
	sed -n 's/^[^ ]* [a-z]*-gpios //p' | tr -d ! | tr ' ' '\n' | sort
}

panels() {
	grep -c -E ' compatible (raystar|powertip|sitronix|samsung|auxlcd),'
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

check_overlay() {
	check_together "$1" "$2"
	case $2 in
	*rx1602a5 | *st7032 | *pcf8574 | *RX1602A5* | *ST7032* | *PCF8574*)
		check_equal "$1: $2 is on $3, which is on" \
			"$(fdtget "$work/$1.dtb" /__symbols__ "$3") okay" "$(panel_bus)"
		;;
	esac
}

for board in pi3 pi4 pi5; do
	board_tree "$board"
	fdtput -t s "$work/$board.dtb" "$(fdtget "$work/$board.dtb" /__symbols__ i2c1)" status disabled
	for overlay in $(overlays 'auxlcd-*' | grep -v dimmer); do
		check_overlay "$board" "$overlay" i2c1
	done
	check_together "$board" auxlcd-rc2002a,pin_bl=12 auxlcd-rg12864b auxlcd-rx1602a5 auxlcd-pcf8574
	check_together "$board" auxlcd-pcf8574 auxlcd-pcf8574,addr=0x26
done

# The manual's example, with each dtparam line joined to the line before
# shellcheck disable=SC2046
check_together pi4 $(sed -n '/^Two panels/,/^Dimming/p' Documentation/raspberry-pi.rst |
	awk -F 'dt(overlay|param)=' 'NF == 2 { printf "%s%s", /dtparam/ ? "," : " ", $2 }')
check_equal "the manual's two panels have their labels" 'front back' \
	"$(property label <"$work/added" | xargs)"

additions pi4 auxlcd-st7032,supply=3 auxlcd-st7032,i2c_bus=3,supply=5,node=second >"$work/added"
check_equal "two ST7032s keep their own supplies" '/second /regulator-auxlcd' \
	"$(property vdd-supply <"$work/added" | xargs)"

additions pi4 auxlcd-hd44780 >"$work/added"
check_equal "the node and default pins are the stock overlay's" \
	'/auxdisplay data-gpios 6 13 19 26 /auxdisplay enable-gpios 21 /auxdisplay rs-gpios 20' \
	"$(grep gpios "$work/added" | xargs)"

# Lines of "PAD PIN" for the BeagleBone's header, from its tree's names and ranges of GPIOs
header_pads() {
	flatten bone | awk '
	$2 == "gpio-line-names" { sub(/gpio-line-names/, ""); names[$1] = $0 }
	$2 == "gpio-ranges" {
		for (i = 4; i < NF; i += 4)
			for (n = 0; n < $(i + 2); n++) pad[$1, $i + n] = 4 * ($(i + 1) + n)
	}
	END {
		for (bank in names)
			for (line = split(names[bank], name, ","); line; line--)
				if (match(name[line], /P[89]_[0-9]+/))
					print pad[bank, line - 1], substr(name[line], RSTART, RLENGTH)
	}'
}

# The header pins that the additions make GPIOs: mode 7, with the receiver on
muxed_pins() {
	property pinctrl-single,pins | xargs -r -n 3 |
		awk 'NR == FNR { pin[$1] = $2; next } $2 == 32 && $3 == 7 { print pin[$1] }' \
			"$work/pads" - | sort
}

released_pins() {
	sed -n 's|^/ocp/\(P[89]_\)\([0-9][0-9]\)_pinmux status disabled|\1\2|p' | sed 's/_0/_/' | sort
}

board_tree bone
header_pads >"$work/pads"
for overlay in $(overlays 'BB-*'); do
	check_overlay bone "$overlay" i2c2
	used=$(pins <"$work/added")
	[ -n "$used" ] || continue
	check_equal "$overlay muxes its pins" "$used" "$(muxed_pins <"$work/added")"
	check_equal "$overlay takes them from config-pin" "$used" "$(released_pins <"$work/added")"
	check_match "$overlay claims its pin group" '-pins$' "$(property pinctrl-0 <"$work/added")"
	check_equal "$overlay is clear of eMMC, HDMI and I2C2" '' \
		"$(echo "$used" | grep -E -x 'P8_([3-6]|2[0-5789]|[34].)|P9_(19|20|2[589]|31)')"
done

for overlay in $(overlays 'BB-*-[0-9]*X[0-9]*'); do
	size=$(additions bone "$overlay" | awk '
		$2 == "display-width-chars" { width = $3 } $2 == "display-height-chars" { height = $3 }
		$2 == "cs-gpios" { width = 64 * (NF - 2); height = 64 }
		END { print width "X" height }')
	check_match "$overlay has the size in its name" "-$size-" "$overlay"
done

check_together bone BB-AUXLCD-KS0108-256X64-00A0 BB-AUXLCD-RX1602A5-00A0 BB-AUXLCD-PCF8574-00A0
check_together bone BB-AUXLCD-HD44780-40X4-00A0 BB-AUXLCD-RX1602A5-00A0 BB-AUXLCD-PCF8574A-00A0
check_match "a size that no panel has is refused" '1 to 40 columns' \
	"$(make dtbs BB_SIZES=HD44780-80X25 2>&1)"
finish
