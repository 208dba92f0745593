# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# "make demo" and "make shell", as a newcomer meets them.
. tools/testing/selftests/lib/tap.sh

shown=$(tools/demo/demo show "$TEST_DIR" 2>&1)
check_equal 'the demo succeeds' 0 $?
for text in 'Größe 21.5°C' 'Hello, ｺﾝﾆﾁﾊ!' '192.168.1.20' 'Café Łódź 3.50€'; do
	check_match "the glass shows $text" "│$text" "$shown"
done
check_match 'the console has dots' '│[^ │]+ .*│' "$(build/glass "$TEST_DIR/rg12864b.snapshot")"
title=$(build/glass --text "$TEST_DIR/rc2002a-lcdctl.snapshot")
check_match 'the title has scrolled' '^[^D].*No\. 9' "$title"
check_match 'the row below it has not' '^♪ 2:41' "$title"
check_match 'the clock is big' '█.*█.*█.*█' \
	"$(build/glass --text "$TEST_DIR/rx1602a5-lcdctl.snapshot")"
check_equal 'the status page has five rows of text' 5 "$(
	build/glass --pbm "$TEST_DIR/rg12864b-lcdctl.snapshot" | tail -c 1024 | od -An -v -w128 |
		grep -c '[1-7]')"
for name in rc1601a rc2002a pc1604 rx1602a5 rg12864b demo; do
	check_match "$name.png is a picture" PNG "$(head -c 4 "$TEST_DIR/$name.png" | tail -c 3)"
done

screen=$TEST_DIR/screen

await() {
	for _ in $(seq 120); do
		! grep -aqs -e "$1" "$screen" || return 0
		sleep 1
	done
}

# The sum cannot come from the terminal's echo of what is typed.
type_commands() {
	await 'ends the guest'
	# shellcheck disable=SC2016
	echo 'echo hi $((6 * 7)) > /dev/lcd'
	await 'hi 42'
	echo exit
	await 'Power down'
}

type_commands | script -qefc 'stty rows 40 cols 100; tools/demo/demo shell' "$screen" >/dev/null
check_equal 'the shell ends on "exit"' 0 $?
check 'the panels follow what is typed' grep -aq 'hi 42' "$screen"
finish
