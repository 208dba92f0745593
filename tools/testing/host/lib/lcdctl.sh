# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For tests of lcdctl with sanitizers and no panel. They run in their scratch folder.
. tools/testing/selftests/lib/tap.sh

mkdir -p build
flock build/sanitized.lock make -s build/sanitized/lcdctl || exit
top=$PWD
PATH=$top/build/sanitized:$PATH
# The tool leaves its few strings to exit().
export ASAN_OPTIONS=detect_leaks=0 LC_ALL=C.UTF-8
cd "$TEST_DIR" || exit

# sent ARGUMENT...: what a panel would get, with ^ for a clear, | for \n and E for ESC.
sent() {
	lcdctl -d /dev/stdout "$@" | tr '\f\n\033' '^|E'
}

# refuses TITLE REGEX ARGUMENT...: it fails, says why, and sends nothing.
refuses() {
	title=$1 message=$2
	shift 2
	lcdctl "$@" >out 2>err </dev/null && echo succeeded >err
	[ ! -s out ] || echo "sent something" >err
	check_match "refuses $title" "$message" "$(cat err)"
}

# The rows of a PBM picture, with 1 for black
rows_of() {
	pnmtoplainpnm | sed 1,2d | xargs
}
