#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A plain make with insmod, and make install for another system.
# test-slow: builds the modules afresh, in a copy of the tree
. tools/testing/boards/trees.sh
. tools/testing/boards/fingerprint.sh

card=$work/card
kernel_dir=$(tools/qemu/fetch-kernel 6.12-arm64)
release=$(cat "$kernel_dir/release")

cross_make() {
	make -s -j2 -C "$work/checkout" KDIR="$kernel_dir/build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- DESTDIR="$card" "$@" 2>&1
}

boot_and_insmod() {
	glass=build/guest-arm64/root/usr/local/bin/glass
	build $glass
	mkdir -p "$work/guest/drivers/auxdisplay"
	cp "$work"/checkout/drivers/auxdisplay/*.ko "$work/guest/drivers/auxdisplay"
	tools/qemu/boot --bind none --shift 2 --root "$work/guest" --file $glass \
		--dtsi tools/testing/boards/raspberrypi.dts --overlay build/dts/auxlcd-rc2002a.dtbo \
		"set -e; cd /; modprobe panelsim
		$(sed -n 's/.*sudo insmod/insmod/p' Documentation/install.rst)
		echo hello >/dev/\$(ls /sys/devices/platform/auxdisplay/misc); glass --text rc2002a"
}

copy_checkout "$work/checkout"
check "make" cross_make
check_match "the manual's insmod lines give text on the glass" '^hello' "$(boot_and_insmod)"

check_match "a wrong BOARD is refused" "not 'odroid'" "$(cross_make install BOARD=odroid)"
check_match "so is DKMS for a DESTDIR" 'DKMS cannot' "$(cross_make install DKMS=yes)"
check_match "so is uninstalling nothing" 'not installed' "$(cross_make uninstall)"
check_match "so is a relative PREFIX" 'PREFIX must start' "$(cross_make install PREFIX=opt)"
check_fails "and none of them writes anything" test -e "$card"

# An older Raspberry Pi OS, and an lcdctl for the host that must not get onto it
mkdir -p "$card/boot" "$card/lib/modules/$release"
touch "$card/boot/config.txt" "$card/lib/modules/$release/modules.order"
mkdir -p "$work/checkout/build"
touch "$work/checkout/build/lcdctl" "$work/checkout/build/compiler-gcc"

# A file where a folder must be stops the install at its last step.
watched=$card
touch "$card/lib/firmware"
fails_cleanly "a first install that stops late" 'all is as it was' cross_make install BOARD=beaglebone
rm "$card/lib/firmware"

check_match "make install names the boot file" ' /boot/config.txt,' "$(cross_make install)"
check "the overlays are beside it" cmp build/dts/auxlcd-pc1604.dtbo \
	"$card/boot/overlays/auxlcd-pc1604.dtbo"
check_match "the modules load by modalias" 'updates/auxlcd/auxlcd-hd44780.ko' \
	"$(modprobe -C /dev/null -d "$card" -S "$release" --show-depends of:NxTyCpowertip,pc1604)"
check_equal "no stale lcdctl is installed" '' "$(find "$card" -name lcdctl -empty)"

check "BOARD overrides the boot files" cross_make install BOARD=beaglebone
check_equal "and the other board's overlays go" "$card/lib/firmware/BB-AUXLCD-PC1604-00A0.dtbo" \
	"$(find "$card/boot" "$card/lib" -iname '*pc1604*')"

# Ubuntu from 25.10. Its flash-kernel makes new/ afresh, with the overlays that /etc keeps.
ubuntu=$card/boot/firmware
mkdir -p "$ubuntu/current/overlays" "$ubuntu/new/overlays" "$card/etc/flash-kernel"
printf '[all]\r\nos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n' >"$ubuntu/config.txt"
check "make install on Ubuntu" cross_make install
check_equal "each kernel has the overlays, and flash-kernel too" \
	'boot/firmware/current/overlays boot/firmware/new/overlays etc/flash-kernel/dtbs/overlays' \
	"$(cd "$card" && find boot etc -name auxlcd-pc1604.dtbo -printf '%h\n' | sort | xargs)"
mv "$ubuntu/current" "$ubuntu/old" && mv "$ubuntu/new" "$ubuntu/current"

check "make uninstall" cross_make uninstall
check_equal "nothing is left" '' "$(find "$card" -iname '*auxlcd*'; grep -r -l auxlcd "$card")"
finish
