#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The glass tool, on snapshots of panels whose contents are known.
. tools/testing/selftests/lib/tap.sh

glass=$PWD/build/glass
cat >"$TEST_DIR/board.dts" <<'END'
#include "panelsim.h"
/ {
	SIM_HD44780(text, 8, 2)
	ON_GPIO(text, "sitronix,st7066u", CHARS(8, 2) BUS4(text) BACKLIGHT(text))
	SIM_RG12864B(dots)
	ON_GPIO(dots, "raystar,rg12864b", BUS8(dots) SELECTS(dots, 2, LINE_LOW) BACKLIGHT(dots))
};
END
# A full block of the user's, a drawn letter and a ROM code; three dots in the top left corner
cat >"$TEST_DIR/draw" <<'END'
printf '\033[LG01f1f1f1f1f1f1f1f;\000ż21π\nok' >/dev/lcd
{ printf '\007'; head -c 1023 /dev/zero; } >/tmp/frame
cat /tmp/frame >/dev/fb0
for panel in text dots; do cat /sys/kernel/debug/panelsim/$panel/snapshot >/host/$panel; done
END
check 'the tool builds' flock build/make.lock make -s build/glass
check 'a guest draws' tools/qemu/boot --dtsi "$TEST_DIR/board.dts" --share "$TEST_DIR" \
	--append fbcon=map:9 'sh /host/draw'
cd "$TEST_DIR" || exit

check_equal 'text' "$(printf '█ż21π\nok')" "$("$glass" --text text)"
check_equal 'a framed panel' "$(printf '┌text────┐\n│█ż21π   │\n│ok      │\n└────────┘')" \
	"$("$glass" text)"
check_match 'braille' '^│⠉⠁ {62}│$' "$("$glass" dots)"
check_match 'large dots' '^│▀▀▀ {125}│$' "$("$glass" --dots dots)"
check_match 'the dots of a cell' '^│█████ ' "$("$glass" --dots text)"
check_equal 'side by side where they fit' 18 "$("$glass" --width 77 text dots | wc -l)"
check_equal 'else one below the other' 22 "$("$glass" --width 76 text dots | wc -l)"
check_match 'live, above a scrolling region' 'ok .*\[5;24r' "$(timeout 2 "$glass" --live text)"

{ printf 'P4\n128 64\n\340'; head -c 1023 /dev/zero; } >expected.pbm
"$glass" --pbm dots >dots.pbm
check 'PBM' cmp expected.pbm dots.pbm

# The first dot of the glass is at 52,54, and they are 4 apart.
red_at() {
	pngtopnm dots.png | pnmcut "$1" 55 1 1 | pnmtoplainpnm | awk 'END { print $1 }'
}
check 'PNG' "$glass" --png dots.png dots
check 'a driven dot of negative glass is light' test "$(red_at 61)" -gt 200
check 'and the next is dark' test "$(red_at 65)" -lt 60

head -c 100 text >short
check_match 'a cut snapshot' 'short: not a snapshot' "$("$glass" short 2>&1)"
check_match 'a wrong name' 'nothing: no such panel' "$("$glass" nothing 2>&1)"
check_match 'text of a graphic panel' 'no text' "$("$glass" --text dots 2>&1)"
finish
