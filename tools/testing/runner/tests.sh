# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Where the tests are, and what their comments ask for. Paths are relative to the root.

tests=${AUXLCD_TESTS:-tools/testing}
# shellcheck disable=SC2034
results=${AUXLCD_RESULTS:-build/results}

test_sources() {
	for file in "$tests"/host/*.sh "$tests"/selftests/*.c "$tests"/selftests/*.sh \
		"$tests"/unit/*_test.c; do
		[ ! -f "$file" ] || echo "$file"
	done
}

test_name() {
	set -- "${1##*/}"
	echo "${1%.*}"
}

# setting_lines SOURCE KEY: the values of the comment lines "test-KEY: value".
setting_lines() {
	sed -n "s|^[ /*#]*test-$2: *||; T; s| *\*/\$||; p" "$1"
}

# setting SOURCE KEY [DEFAULT]: the same on one line.
setting() {
	setting_lines "$1" "$2" | paste -s -d ' ' | grep . || echo "${3-}"
}
