#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The manual's wiring tables and pictures say what the overlays do.
. tools/testing/boards/trees.sh

# section PAGE MODULE: from the module's heading to the end of its table
section() {
	awk -v module="$2" '$0 == module { on = 1 } on; on && /^=+ =/ && ++rules == 3 { exit }' \
		"Documentation/$1.rst"
}

# Lines of "SIGNAL PIN", from a section on standard input
documented() {
	awk -v header="$(sed -n 's/^raspberry-pi .*| //p' tools/wiring/boards.txt)" '
	BEGIN { split(header, gpio_at, " ") }
	$2 == "D/I" { $2 = "RS" }
	$2 ~ /^V/ { next }
	$3 == "pin" { print $2, $5 ~ "^GPIO" gpio_at[$4 + 0] ",?$" ? gpio_at[$4 + 0] : "misplaced" }
	$3 ~ /^P[89]_/ { sub(/,/, "", $3); print $2, $3 }' | sort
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

tools/wiring/draw "$work/pictures"
for picture in "$work"/pictures/*; do
	name=${picture##*/}
	check "$name is as 'make wiring' draws it" cmp "$picture" "Documentation/images/wiring/$name"
	check "and its page shows it" grep -q "image:: images/wiring/$name" "Documentation/${name%-*}.rst"
done

check_equal "raspberry-pi: every overlay is named" '' "$(for overlay in $(overlays 'auxlcd-*'); do
	grep -qE "$overlay(\`|\$)" Documentation/raspberry-pi.rst || echo "$overlay"
done)"

# Rows of the table that start with a kind, and end with its variants
check_equal "beaglebone: the overlays listed are those built" \
	"$(overlays 'BB-*' | sed 's/^BB-AUXLCD-//; s/-00A0$//' | sort)" \
	"$(sed -n 's/.*firmware.BB-AUXLCD-\(.*\)-00A0.dtbo$/\1/p' Documentation/beaglebone.rst | {
		cat
		awk '/^=+ =/ { table++ } /^Kind / { wanted = table + 1 } wanted && table == wanted && /^[A-Z ]/ {
			if (/^[A-Z]/) print kind = $1
			for (i = 1; i <= NF; i++) if ($i ~ /^-[A-Z0-9]/) print kind $i
		}' Documentation/beaglebone.rst
	} | sort -u)"

# The manual's way to give a BeagleBone's panel another property
cp build/dts/BB-AUXLCD-RG12864B-00A0.dtbo "$work/mine.dtbo"
(cd "$work" && sed -n 's/^    \(.*fdt[gp][eu]t .*\)/\1/p' "$top/Documentation/beaglebone.rst" | sh)
fdtoverlay -i "$work/bone.dtb" -o "$work/merged.dtb" "$work/mine.dtbo"
check_equal "beaglebone: the recipe for properties works" '32 20000' \
	"$(fdtget "$work/merged.dtb" /graphic-display bits-per-pixel /graphic-display enable-pulse-ns | xargs)"
finish
