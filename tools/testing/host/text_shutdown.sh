#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What stays on the glass when the system stops. The simulator prints that on the console.
. tools/testing/selftests/lib/tap.sh

# Leaves each panel dark, switched off and with its cursor on, and waits for all three.
# shellcheck disable=SC2016
before='for lcd in /dev/lcd /dev/lcd1 /dev/lcd2; do
	until [ -c $lcd ]; do usleep 10000; done
	printf "old text\nold text\033[LC\033[L-\033[Ld" >$lcd
done'

# Two writers that are still at it must neither hold the system up nor have the last word.
aarch64-linux-gnu-gcc -static -o "$TEST_DIR/endless-write" tools/testing/host/endless-write.c || exit
before="$before
endless-write >/dev/lcd & endless-write stalled >/dev/lcd1 & usleep 20000"

printed() {
	tr -d '\r' <"$TEST_DIR/console" | sed -n "s/.*panelsim: $1: //p" | sed 's/ *|$/|/'
}

# expect COMMAND TOP-ROW BOTTOM-ROW
expect() {
	check "$1 gets to its end" tools/qemu/boot --log "$TEST_DIR/console" --until 'reboot: ' \
		--file "$TEST_DIR/endless-write" \
		--dtsi tools/testing/selftests/boards/text_shutdown.dts "$before; $1 -f"
	for panel in gpio pack cog; do
		check_equal "$1 leaves its message on $panel, and the bus idle" \
			"backlight=255 cursors=0 enable=0 rw=0 violations=0
row 0 |$2|
row 1 |$3|" "$(printed $panel)"
	done
}

expect reboot Reloading System...
expect poweroff 'Power off.' ''
expect halt 'System Halted.' ''
finish
