#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A clone, on a BeagleBone's file system: follow the manual, boot, uninstall.
# test-slow: DKMS builds in a Debian root that is downloaded
# test-timeout: 1200
. tools/testing/boards/clean-root.sh

in_clone() {
	inside "cd /root/auxlcd && $1"
}

new_root
copy_checkout "$root/root/origin"
check "git clones it" inside 'cd /root/origin && git init -q && git add -A &&
	git -c user.name=test -c user.email=test@example.org commit -q -m test &&
	git clone -q file:///root/origin /root/auxlcd'
echo enable_uboot_overlays=1 >"$root/boot/uEnv.txt"

check "the manual's packages install" inside "$(sed -n '/sudo apt install dkms/,/[^\\]$/p' \
	Documentation/install.rst | sed 's/sudo apt/apt-get/')"
check_match "without headers it says what to install" 'install linux-headers-' \
	"$(in_clone 'make install' 2>&1)"
check_equal "and installs nothing" '' "$(leftovers)"

add_kernel 6.12-armhf
in_clone 'make install' >"$work/log" 2>&1
check_equal "make install" 0 $?
check_equal "DKMS builds every module" "$(built_modules)" "$(installed_modules)"
check_match "it prints the line to add" \
	'^ +uboot_overlay_addr4=/lib/firmware/BB-AUXLCD-RC2002A-00A0.dtbo' "$(cat "$work/log")"
check_equal "uEnv.txt is left alone" enable_uboot_overlays=1 "$(cat "$root/boot/uEnv.txt")"
check_installed_files /usr/local

check "the kernel boots with the installed files" boot_installed use_beaglebone \
	--dtsi tools/testing/boards/beaglebone.dts \
	--overlay "$root/lib/firmware/BB-AUXLCD-PCF8574-20X4-00A0.dtbo"
check_equal "a user's text is on the glass" hello "$(reported backpack)"

check "a later version installs over it" in_clone 'echo 99.0 >VERSION && make install'
check_equal "and replaces it" "auxlcd/99.0, $release installed; /usr/src/auxlcd-99.0" \
	"$(inside 'dkms status' | sed 's/, [^,]*:/ /; s/  */ /g'); $(inside 'echo /usr/src/auxlcd*')"

check "make uninstall" in_clone 'make uninstall'
check_equal "nothing is left" '' "$(leftovers)"
rm -rf "$root"
finish
