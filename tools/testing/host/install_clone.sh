#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A clone, on a BeagleBone's file system: follow the manual, fail, upgrade, boot, uninstall.
# test-slow: DKMS builds in a Debian root that is downloaded
# test-timeout: 1200
. tools/testing/boards/clean-root.sh

in_clone() {
	inside "cd /root/auxlcd && $1" "${2-}"
}

# running RELEASE MACHINE BITS COMMAND: in the clone, on a system that says so of itself
# shellcheck disable=SC2317
running() {
	mkdir -p "$root/root/bin"
	# shellcheck disable=SC2016
	printf '#!/bin/sh\n[ "$1" = -m ] && echo %s || echo %s\n' "$2" "$1" >"$root/root/bin/uname"
	printf '#!/bin/sh\necho %s\n' "$3" >"$root/root/bin/getconf"
	chmod +x "$root"/root/bin/*
	in_clone "PATH=/root/bin:\$PATH $4"
}

# add_bare_kernel RELEASE: without headers
add_bare_kernel() {
	mkdir -p "$root/lib/modules/$1"
}

new_root
watched="$root/boot $root/etc/kernel $root/usr/local $root/usr/src $root/var/lib/dkms $root/usr/lib/modules
	$root/usr/lib/modprobe.d $root/usr/lib/udev/rules.d $root/usr/lib/firmware"
mkdir -p "$root/usr/lib/modules" "$root/usr/lib/firmware"
copy_checkout "$root/root/origin"
check "git clones it" inside 'cd /root/origin && git init -q && git add -A &&
	git -c user.name=test -c user.email=test@example.org commit -q -m test &&
	git clone -q file:///root/origin /root/auxlcd'
echo enable_uboot_overlays=1 >"$root/boot/uEnv.txt"

check "the manual's packages install" inside "$(sed -n '/sudo apt install dkms/,/[^\\]$/p' \
	Documentation/install.rst | sed 's/sudo apt/apt-get/')"
fails_cleanly "an install without headers" 'install linux-headers-' in_clone 'make install'

old=$root/lib/modules/4.19.94-ti-r74/build
mkdir -p "$old/include/generated" && touch "$old/Makefile"
echo '#define UTS_RELEASE "4.19.94-ti-r74"' >"$old/include/generated/utsrelease.h"
fails_cleanly "an install on an old kernel" 'needs Linux 5.10' \
	running 4.19.94-ti-r74 armv7l 32 'make install'
rm -r "${old%/build}"

add_kernel 6.12-armhf
add_bare_kernel 6.12.34+rpt-rpi-v8
fails_cleanly "a 32-bit system under a 64-bit kernel" 'arm_64bit=0' \
	running 6.12.34+rpt-rpi-v8 aarch64 32 'make install'
add_bare_kernel 6.1.0-9-armmp
check "an upgraded kernel that has not booted yet will do" \
	running 6.1.0-9-armmp armv7l 32 'make can-install'
add_bare_kernel 6.18.0-1-armmp
fails_cleanly "but with only an older one's headers it" 'install linux-headers-6.18.0-1-armmp' \
	running 6.18.0-1-armmp armv7l 32 'make install'
rmdir "$root"/lib/modules/* 2>/dev/null

if copy_first_release "$root/root/first"; then
	check "the first release installs" inside 'make -C /root/first install'
else
	skip "an upgrade from the first release" "the history is not here"
	in_clone 'make install' >/dev/null 2>&1
fi

in_clone 'make installable' >/dev/null
fails_cleanly "an upgrade with a read-only boot folder" 'cannot write to /lib/firmware' \
	in_clone 'make install' "--bind -o ro $root/lib/firmware $root/lib/firmware"
# One small module stands for the drivers, which saves two builds.
drivers=$root/root/auxlcd/drivers/auxdisplay
echo 'obj-m := auxlcd.o' >"$drivers/Kbuild"
echo '#error planted' >"$drivers/auxlcd.c"
fails_cleanly "an upgrade that does not compile" 'see build/dkms.log' in_clone 'make install'
check "and keeps the compiler's words" grep -q planted "$root/root/auxlcd/build/dkms.log"
printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n' >"$drivers/auxlcd.c"
fails_cleanly "an upgrade with a full boot folder" 'all is as it was' \
	in_clone 'make install' "-t tmpfs -o size=8k full $root/lib/firmware"
in_clone 'git reset -q --hard && git clean -qf drivers'

# The oldest kernel takes the place of the other.
rm "$modules/build"
add_kernel 5.10-armhf
in_clone 'make install' >"$work/log" 2>&1
check_equal "make install" 0 $?
check_modules "DKMS builds every module"
check_equal "and has this version alone" "auxlcd/$(cat VERSION), $release installed; /usr/src/auxlcd-$(cat VERSION)" \
	"$(inside 'dkms status' | sed 's/, [^,]*:/ /; s/  */ /g'); $(inside 'echo /usr/src/auxlcd*')"
check_match "it prints the line to add" \
	'^ +uboot_overlay_addr4=/lib/firmware/BB-AUXLCD-RC2002A-00A0.dtbo' "$(cat "$work/log")"
check_match "and that the running kernel has no driver" "running kernel, .* no auxlcd driver" \
	"$(tail -n 5 "$work/log")"
check_equal "uEnv.txt is left alone" enable_uboot_overlays=1 "$(cat "$root/boot/uEnv.txt")"
check_installed_files /usr/local

check "the kernel boots with the installed files" boot_installed use_beaglebone \
	--dtsi tools/testing/boards/beaglebone.dts \
	--overlay "$root/lib/firmware/BB-AUXLCD-PCF8574-20X4-00A0.dtbo"
check_equal "a user's text is on the glass" hello "$(reported backpack)"

mkdir -p "$root/etc/systemd/system/multi-user.target.wants"
ln -s /usr/lib/systemd/system/auxlcd-status.service "$root/etc/systemd/system/multi-user.target.wants"
check "make uninstall" in_clone 'make uninstall'
check_equal "nothing is left" '' "$(leftovers)"
rm -rf "$root"
finish
