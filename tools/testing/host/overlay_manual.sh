#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The manual's wiring tables say what the overlays do.
. tools/testing/boards/trees.sh

# The GPIO at each place of the Raspberry Pi's header
pi_header='- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 -
	9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21'

# section PAGE MODULE: from the module's heading to the end of its table
section() {
	awk -v module="$2" '$0 == module { on = 1 } on; on && /^=+ =/ && ++rules == 3 { exit }' \
		"Documentation/$1.rst"
}

# Lines of "SIGNAL PIN", from a section on standard input
documented() {
	awk -v header="$(echo "$pi_header" | xargs)" '
	BEGIN { split(header, gpio_at, " ") }
	$2 == "D/I" { $2 = "RS" }
	$2 ~ /^V/ { next }
	$3 == "pin" { print $2, $5 ~ "^GPIO" gpio_at[$4 + 0] ",?$" ? gpio_at[$4 + 0] : "misplaced" }
	$3 ~ /^P[89]_/ { sub(/,/, "", $3); print $2, $3 }' | sort
}

# wired SDA SCL: the same, from additions on standard input
wired() {
	tr -d ! | awk -v sda="$1" -v scl="$2" '
	$2 == "data-gpios" { for (i = 3; i <= NF; i++) print "DB" (7 - NF + i), $i }
	$2 == "cs-gpios" { for (i = 3; i <= NF; i++) print "CS" (i - 2), $i }
	$2 == "rs-gpios" { print "RS", $3 }
	$2 == "rw-gpios" { print "R/W", $3 }
	$2 == "enable-gpios" { print "E", $3 }
	$2 == "reset-gpios" { print "RST", $3 }
	$2 == "backlight-gpios" { print "backlight", $3 }
	$2 == "reg" { print "SDA", sda; print "SCL", scl }' | sort
}

# check_page PAGE BOARD SDA SCL
check_page() {
	board_tree "$2"
	for module in RC1601A RC2002A PC1604 RX1602A5 RG12864B; do
		overlay=$(section "$1" $module |
			sed -n 's/^ *dtoverlay=//p; s|^ *uboot_overlay_addr4=.*/\(.*\)\.dtbo|\1|p')
		additions "$2" "$overlay" >"$work/added"
		check "$1: the line for the $module chooses it" \
			grep -q -i " compatible .*,$module\$" "$work/added"
		check_equal "$1: the pins of the $module" "$(wired "$3" "$4" <"$work/added")" \
			"$(section "$1" $module | documented)"
	done
}

check_page raspberry-pi pi4 2 3
check_page beaglebone bone P9_20 P9_19

check_equal "beaglebone: the sizes listed are those built" \
	"$(overlays 'BB-*-[0-9]*X[0-9]*' | cut -d - -f 3,4 | sort)" \
	"$(awk '/ [0-9]+X[0-9]+$/ { for (i = 2; i <= NF; i++) if ($i ~ /^[0-9]+X/) print $1 "-" $i }' \
		Documentation/beaglebone.rst | sort)"
finish
