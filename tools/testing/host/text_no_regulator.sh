#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A stated 5 V is not taken for 3.3 V where the regulator calls are stubs. No test
# kernel is like that, so the core alone is built as if it were.
# test-slow: builds a module
top=$PWD
. tools/qemu/lib.sh
. tools/qemu/farm.sh
. tools/testing/selftests/lib/tap.sh

select_kernel 6.12-arm64
kernel_dir=$(tools/qemu/fetch-kernel 6.12-arm64)

# shellcheck disable=SC2317
build_core() {
	cp -r Kbuild VERSION drivers include "$TEST_DIR"
	sed -i '/^obj-m += auxlcd-text/,$d' "$TEST_DIR/drivers/auxdisplay/Kbuild"
	echo '#undef CONFIG_REGULATOR' >"$TEST_DIR/without.h"
	kbuild "$kernel_dir" "$TEST_DIR" CFLAGS_MODULE="-include $TEST_DIR/without.h" \
		CONFIG_DEBUG_INFO_BTF_MODULES= modules
}

core=$TEST_DIR/drivers/auxdisplay/auxlcd.ko
check 'the core builds without regulators' build_core
check_equal 'and asks for none' '' "$("${cross}nm" -u "$core" | grep regulator)"

tools/qemu/boot --bind none --file "$core:auxlcd.ko" --append fw_devlink=off \
	--dtsi tools/testing/selftests/boards/text_no_regulator.dts '
	insmod /auxlcd.ko && modprobe panelsim && modprobe auxlcd-st7032
	glass --text fixed; glass --text adjustable
	glass --violations && echo "no violation"
	dmesg | grep -o "vdd-supply does not tell its voltage"' >"$TEST_DIR/output"

check_equal 'a fixed supply keeps the booster off, and an adjustable one is refused' \
	'auxlcd 16x2 no violation vdd-supply does not tell its voltage' "$(xargs <"$TEST_DIR/output")"
finish
