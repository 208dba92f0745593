# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A silent kernel means something only if its checks do find planted faults.
# test-kernels: newest
top=$PWD
. tools/testing/selftests/lib/tap.sh
. tools/qemu/lib.sh
. tools/qemu/farm.sh

select_kernel newest
cp tools/testing/runner/planted.c "$TEST_DIR"
echo 'obj-m := planted.o' >"$TEST_DIR/Kbuild"
check 'the faulty module builds' kbuild "$(tools/qemu/fetch-kernel newest)" "$TEST_DIR" modules

tools/qemu/boot --kernel newest --no-build --log "$TEST_DIR/console" \
	--file "$TEST_DIR/planted.ko:planted.ko" 'insmod /planted.ko' 2>/dev/null
check_equal 'the boot fails' 125 $?

reports=$(tools/qemu/kernel-reports "$TEST_DIR/console")
for report in 'circular locking' 'sleeping function' 'UBSAN: shift' 'KASAN: slab-out-of-bounds' \
	'detected stall' 'unreferenced object'; do
	check_match "the kernel reports: $report" "$report" "$reports"
done
finish
