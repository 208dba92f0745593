# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For showing that a failed install changes nothing.

# fingerprint FOLDER...: each name with its mode, and each file's checksum
fingerprint() {
	find "$@" \( -name 'linux-*' -o -path '*/modules/*/modules.*' \) -prune -o \
		-printf '%p %m %l\n' -type f -exec cksum {} + | sort
}

# fails_cleanly TITLE MESSAGE COMMAND...: it fails, says MESSAGE, and leaves $watched as it was.
# shellcheck disable=SC2086,SC2154
fails_cleanly() {
	title=$1 message=$2
	shift 2
	fingerprint $watched >"$TEST_DIR/before"
	said=$("$@" 2>&1) && said='it succeeded'
	check_match "$title fails" "$message" "$said"
	check_equal "and changes nothing" '' "$(fingerprint $watched | diff "$TEST_DIR/before" -)"
}
