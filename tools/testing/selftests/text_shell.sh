#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# /dev/lcd from a shell, loaded by modalias: the real tput, and the manual's recipes.
# test-kernels: 6.12-arm64 5.10-armhf
. lib/tap.sh

# The rows joined by "|", without the blanks at their ends
rows() {
	glass --text lcd | sed 's/ *$//' | tr '\n' '|' | sed 's/|*$//'
}

check "the driver has loaded" test -c /dev/lcd

echo hello >/dev/lcd
check_equal "echo" "hello" "$(rows)"

export TERM=auxlcd
{ tput clear; tput cup 2 5; printf middle; tput home; printf top; } >/dev/lcd
check_equal "tput clear, cup and home" "top||     middle" "$(rows)"

{ tput sc; tput cud 2; tput hpa 8; tput el; tput rc; printf s; } >/dev/lcd
check_equal "tput sc, cud, hpa, el and rc" "tops||     mid" "$(rows)"

{ tput cub 3; tput ech 1; tput cuf1; tput cud1; tput ed; } >/dev/lcd
check_equal "tput cub, ech, cuf1, cud1 and ed" "t ps" "$(rows)"

{ tput reset; tput smam; printf '%025d' 7; } >/dev/lcd
check_equal "tput reset and smam" "00000000000000000000|00007" "$(rows)"

printf '\033c\033[LW\033[LS' >/dev/lcd
seq 100 | sed 's/^/line /' >log
tail -f log >/dev/lcd &
printf '\033[31ma line that is longer than a row\033[0m\r\n' >>log
sleep 3
kill $!
check_equal "tail -f" "line 99|line 100|a line that is longe|r than a row" "$(rows)"
check_equal "cat reads it back" "line 99" "$(head -n 1 /dev/lcd | sed 's/ *$//')"

head -c 50000 /dev/urandom >/dev/lcd
printf '\033[LIcalm' >/dev/lcd
check_equal "ESC[LI after /dev/urandom" "calm" "$(rows)"

check "no violations" glass --violations lcd
finish
