# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The runner must fail whatever went wrong, or every other test is worth nothing.
. tools/testing/selftests/lib/tap.sh

export AUXLCD_TESTS="$TEST_DIR" AUXLCD_RESULTS="$TEST_DIR/results" JOBS=1
mkdir "$TEST_DIR/host" "$TEST_DIR/selftests"

# add FOLDER/NAME LINE...
add() {
	file=$TEST_DIR/$1.sh
	shift
	printf '%s\n' "$@" >"$file"
}

# outcome ARGUMENT...: the runner's last line and exit status
outcome() {
	tools/testing/runner/run-tests "$@" >"$TEST_DIR/output" 2>&1
	status=$?
	echo "$(tail -n 1 "$TEST_DIR/output") ($status)"
}

# judged TITLE OUTCOME LINE...
judged() {
	title=$1 expected=$2
	shift 2
	add host/sample "$@"
	check_equal "$title" "$expected" "$(outcome sample)"
}

judged 'passes count' '2 passed, 0 failed (0)' 'echo 1..2; echo ok 1; echo ok 2'
judged 'a failure counts despite status 0' '1 passed, 1 failed (1)' \
	'echo 1..2; echo ok 1; echo not ok 2'
judged 'a bad status fails' '1 passed, 1 failed (1)' 'echo 1..1; echo ok 1; exit 3'
judged 'silence fails' '0 passed, 1 failed (1)' 'true'
judged 'zero tests fail' '0 passed, 1 failed (1)' 'echo 1..0'
judged 'stopping early fails' '1 passed, 1 failed (1)' 'echo 1..2; echo ok 1'
judged 'a missing plan fails' '1 passed, 1 failed (1)' 'echo ok 1'
judged 'a skip is no pass' '0 passed, 0 failed (1)' 'echo 1..1; echo "ok 1 # SKIP why"'
judged 'a timeout fails' '1 passed, 1 failed (1)' '# test-timeout: 1' \
	'echo 1..1; echo ok 1; exec sleep 60'
judged 'each shell check can fail' '0 passed, 5 failed (1)' \
	'. tools/testing/selftests/lib/tap.sh' 'check a false' 'check_fails b true' \
	'check_fails c no-such-command' 'check_equal d 1 2' 'check_match e ^x yx' finish

check_match 'an unknown test is refused' 'no test matches.*\(2\)' "$(outcome nothing)"
check_match 'an unknown kernel is refused' 'unknown kernel.*\(2\)' "$(outcome --on 2.6)"

listed() {
	tools/testing/runner/run-tests --list "$@" | cut -d ' ' -f 1 | xargs
}

add selftests/text_a true
add selftests/fb_a '# test-also: 6.12-arm64-16k 6.12-armhf@1us'
add selftests/soak '# test-slow: it is'
add selftests/picky '# test-kernels: newest'
two='6.12-arm64 5.10-armhf'
check_equal 'a guest test runs on two kernels' "$two" "$(listed 'text_*' 'so*' picky)"
check_equal 'and on those that it adds' "$two 6.12-arm64-16k 6.12-armhf@1us" "$(listed fb_a)"
check_equal 'once, if one of them is asked for' 6.12-armhf@1us "$(listed --on 6.12-armhf@1us fb_a)"
check_equal 'slow tests run apart' 6.12-arm64 "$(listed --slow)"
check_equal 'all run on the newest kernel' 'newest newest newest' "$(listed --on newest)"

for report in 'WARNING: CPU: 0 PID: 1 at x.c:1' 'BUG: KASAN: slab-use-after-free in f' \
	'UBSAN: shift-out-of-bounds in x.c' 'Internal error: Oops: 96000004' \
	'unreferenced object 0xffff0000 (size 8):' 'INFO: task cat:1 blocked for more than'; do
	echo "[    1.000000] $report" >"$TEST_DIR/console"
	check_fails "the log's '$report' is noticed" tools/qemu/kernel-reports "$TEST_DIR/console"
done

# in_guest TITLE REASON LINE...: the test passes, and then the guest goes wrong.
in_guest() {
	title=$1 reason=$2
	shift 2
	add selftests/sample 'echo 1..1; echo ok 1' "$@"
	result=$(outcome --on 6.12-arm64 sample)
	check_match "$title" "$reason.* 1 passed, 1 failed \(1\)" \
		"$(grep ^FAILED "$TEST_DIR/output") $result"
}

# The kernel takes the rate from the processor, and names it as it boots.
add selftests/sample '# test-programs: kbd usr/bin/kbdinfo' 'echo 1..2' \
	'dmesg | grep -q "timer.* running at 1.00MHz" && echo ok 1' 'kbdinfo -V && echo ok 2'
check_equal '@1us gives a coarse clock, and a named program runs' '2 passed, 0 failed (0)' \
	"$(outcome --on 6.12-armhf@1us sample)"

check_match 'a plain guest has glass' 'glass' "$(tools/qemu/boot 'command -v glass')"

in_guest 'a warning in the guest fails' complained 'echo "<4>WARNING: at x.c:1" >/dev/kmsg'
in_guest 'a crash of the guest fails' crashed 'sleep 1; echo c >/proc/sysrq-trigger'
finish
