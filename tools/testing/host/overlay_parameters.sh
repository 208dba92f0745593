#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each Raspberry Pi parameter changes what it is meant to, and nothing else.
. tools/testing/boards/trees.sh

# Compare two lists of additions, in the words of parameters.txt.
changes() {
	awk '
	{ count = split($1, node, "/"); name = $2; sub(/^[^ ]* /, "") }
	NR == FNR {
		old[$0]; gone[name]
		for (i = 1; i <= count; i++) known[node[i]]
		next
	}
	{
		delete gone[name]
		for (i = 1; i <= count; i++) if (!(node[i] in known)) print "@" node[i]
	}
	!($0 in old) && !/^(compatible regulator-fixed|regulator-name|regulator-always-on)/
	END { for (name in gone) if (name !~ /^(status|#.*)$/) print "-" name }
	' "$1" "$2" | grep -v '^status okay' | sort -u | paste -s -d ';' | sed 's/;/; /g'
}

check_case() {
	[ -f "$work/$1.default" ] || additions pi4 "$1" >"$work/$1.default"
	if additions pi4 "$1,$2" >"$work/changed"; then
		check_equal "$1,$2" "$3" "$(changes "$work/$1.default" "$work/changed")"
	else
		check "$1,$2 applies" false
	fi
	echo "$2" | tr , '\n' | sed 's/=.*//' >>"$work/$1.tested"
}

parameters() {
	fdtget -p "build/dts/$1.dtbo" /__overrides__ | sort
}

undocumented() {
	for parameter in $(parameters "$1" | grep -v '^pin_d[1-6]$'); do
		grep -q "\`\`${parameter}[=\`]" Documentation/raspberry-pi.rst || echo "$parameter"
	done
}

board_tree pi4
parameter_cases >"$work/cases"
while read -r overlay given expected; do
	check_case "$overlay" "$given" "$expected"
done <"$work/cases"

for overlay in $(overlays 'auxlcd-*'); do
	check_equal "$overlay: the manual has every parameter" '' "$(undocumented "$overlay")"
	[ "$overlay" = auxlcd-dimmer ] ||
		check_equal "$overlay: every parameter was tried" "$(parameters "$overlay")" \
			"$(sort -u "$work/$overlay.tested")"
done

additions pi4 auxlcd-rc2002a auxlcd-dimmer >"$work/dimmed"
check "the dimmer is the character panel's" grep -qx '/auxdisplay backlight /auxlcd-dimmer' \
	"$work/dimmed"
additions pi4 auxlcd-rx1602a5 auxlcd-dimmer,panel=i2c1/display@3e,channel=1,bl_low >"$work/dimmed"
check "the dimmer can be another panel's" grep -q '/display@3e backlight /auxlcd-dimmer' \
	"$work/dimmed"
check_equal "the dimmer's channel and polarity" 'pwm 1 1000000 1' "$(property pwms <"$work/dimmed")"

check_fails "a supply that the ST7032 cannot take is refused" apply pi4 bad auxlcd-st7032,supply=12
finish
