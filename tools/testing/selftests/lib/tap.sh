# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Checks for shell tests, on the host or in the guest. Each prints a line of
# TAP. A test ends with "finish".

tap_count=0
tap_failures=0

# tap_result STATUS TITLE [EXPLANATION]
tap_result() {
	tap_count=$((tap_count + 1))
	if [ "$1" -eq 0 ]; then
		printf 'ok %d %s\n' "$tap_count" "$2"
		return
	fi
	tap_failures=$((tap_failures + 1))
	printf '%s\n' "${3-}" | sed 's/^/# /'
	printf 'not ok %d %s\n' "$tap_count" "$2"
}

# Runs a command in this shell, so that a function may set variables.
tap_run() {
	tap_file=$(mktemp)
	tap_status=0
	"$@" >"$tap_file" 2>&1 || tap_status=$?
	tap_output=$(echo "'$*' gave status $tap_status"; tail -n 60 "$tap_file")
	rm -f "$tap_file"
}

# check TITLE COMMAND...
check() {
	tap_title=$1
	shift
	tap_run "$@"
	tap_result "$tap_status" "$tap_title" "$tap_output"
}

# check_fails TITLE COMMAND...: a command that cannot be run at all does not count.
check_fails() {
	tap_title=$1
	shift
	tap_run "$@"
	tap_result $((tap_status == 0 || tap_status == 126 || tap_status == 127)) \
		"$tap_title" "$tap_output"
}

# check_equal TITLE EXPECTED ACTUAL
check_equal() {
	tap_status=0
	[ "$2" = "$3" ] || tap_status=1
	tap_result "$tap_status" "$1" "$(printf 'expected: %s\n     got: %s' "$2" "$3")"
}

# check_match TITLE EXTENDED-REGEX TEXT
check_match() {
	tap_status=0
	printf '%s\n' "$3" | grep -qE -e "$2" || tap_status=1
	tap_result "$tap_status" "$1" "$(printf 'no match for: %s\nin: %s' "$2" "$3")"
}

# skip TITLE REASON
skip() {
	tap_result 0 "$1 # SKIP $2"
}

finish() {
	echo "1..$tap_count"
	exit $((tap_failures > 0))
}
