#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each Raspberry Pi parameter changes what it is meant to, and nothing else.
. tools/testing/boards/trees.sh

# Compare two lists of additions, in the words of parameters.txt.
changes() {
	awk '
	{ count = split($1, node, "/"); name = $2 == "status" ? $2 " " $3 : $2; sub(/^[^ ]* /, "") }
	NR == FNR {
		old[$0]++; gone[name]
		for (i = 1; i <= count; i++) known[node[i]]
		next
	}
	{
		delete gone[name]
		for (i = 1; i <= count; i++) if (!(node[i] in known)) print "@" node[i]
	}
	old[$0]-- <= 0
	END { for (name in gone) if (name !~ /^(status okay|#.*)$/) print "-" name }
	' "$1" "$2" | grep -v -e '^status okay' -e '^#' | sort -u | paste -s -d ';' | sed 's/;/; /g'
}

check_case() {
	[ -f "$work/$1.default" ] || additions pi-traits "$1" >"$work/$1.default"
	if additions pi-traits "$1,$2" >"$work/changed"; then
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

board_tree pi-traits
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

additions pi-traits auxlcd-rc2002a auxlcd-dimmer >"$work/dimmed"
check "the dimmer is the character panel's" grep -qx '/auxdisplay backlight /auxlcd-dimmer' \
	"$work/dimmed"
additions pi-traits auxlcd-rx1602a5 auxlcd-dimmer,panel=i2c1/display@3e,channel=1,bl_low >"$work/dimmed"
check "the dimmer can be another panel's" grep -q '/display@3e backlight /auxlcd-dimmer' \
	"$work/dimmed"
check_equal "the dimmer's channel and polarity" 'pwm 1 1000000 1' "$(property pwms <"$work/dimmed")"
check_equal "the PWM has a cell for that polarity" 3 "$(fdtget "$work/merged.dtb" /soc/pwm '#pwm-cells')"
apply pi-traits merged auxlcd-rc2002a auxlcd-dimmer
check_equal "and is otherwise left alone" 2 "$(fdtget "$work/merged.dtb" /soc/pwm '#pwm-cells')"

# The status of each node from PATH up to the root that has one
statuses() {
	[ -z "$1" ] || { fdtget -d '' "$work/merged.dtb" "$1" status && statuses "${1%/*}"; }
}

apply pi-traits merged auxlcd-pcf8574,i2c_bus=0
check_equal "bus 0, its multiplexer and its controller are on" 'okay okay okay' \
	"$({ statuses /soc/i2c0mux/i2c@0/display@27 && statuses /soc/i2c@7e205000; } | xargs)"

# users_of SELECT: the nodes on that select of SPI0, as "NAME STATUS POLARITY"
users_of() {
	for node in display spidev; do
		echo "$node $(fdtget -d okay "$work/merged.dtb" "spi0/$node@$1" status)" \
			"$(fdtget -p "$work/merged.dtb" "spi0/$node@$1" | grep cs-high)"
	done | xargs
}

apply pi-traits merged auxlcd-st7036-spi auxlcd-st7920-spi,cs=1
check_equal "a panel takes its select from spidev" 'display okay spidev disabled' "$(users_of 0)"
check_equal "the ST7920's is active high, whichever node the kernel asks" \
	'display okay spi-cs-high spidev disabled spi-cs-high' "$(users_of 1)"

check_fails "a supply that the ST7032 cannot take is refused" apply pi-traits bad auxlcd-st7032,supply=12
finish
