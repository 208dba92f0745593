#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The package, on a Raspberry Pi's file system: install, upgrade the kernel, boot, purge.
# test-slow: DKMS builds twice, in a Debian root that is downloaded
# test-timeout: 1200
. tools/testing/boards/clean-root.sh

overlays=$root/boot/firmware/overlays

check "make deb" make deb
package=$(echo build/deb/auxlcd_*.deb)
check_equal "its version is the project's" "$(cat VERSION)" "$(dpkg-deb -f "$package" Version)"
check "lintian finds nothing" lintian --fail-on error,warning,info -I build/deb/*.changes

new_root
add_kernel 6.1-arm64
mkdir -p "$overlays"
echo 'dtparam=audio=on' >"$root/boot/firmware/config.txt"
echo 'The file has moved.' >"$root/boot/config.txt"
echo "the user's own" >"$overlays/auxlcd-mine.dtbo"
cp "$package" "$root/root/package.deb"

# The headers of 6.1 do not name their compiler, as those of 6.12 do.
inside 'CROSS_COMPILE=aarch64-linux-gnu- apt-get install /root/package.deb' >"$work/log" 2>&1
check_equal "apt installs it" 0 $?
check_equal "DKMS builds every module" "$(built_modules)" "$(installed_modules)"
check_match "it prints the line to add" '^ +dtoverlay=auxlcd-rc2002a' "$(cat "$work/log")"
check_match "and the file to add it to" ' /boot/firmware/config.txt,' "$(cat "$work/log")"
check_equal "which it leaves alone" 'dtparam=audio=on' "$(cat "$root/boot/firmware/config.txt")"
check_installed_files /usr

add_kernel 6.12-arm64
rm "$overlays/auxlcd-rc2002a.dtbo"
check "the hooks of a new kernel run" inside "run-parts --arg=$release /etc/kernel/postinst.d"
check_equal "DKMS builds for the new kernel" "$(built_modules)" "$(installed_modules)"

sed -n "s/.*echo '\(softdep.*\)' |.*/\1/p" Documentation/install.rst >"$work/prefer.conf"
check "the new kernel boots with the installed files" \
	boot_installed 'use_raspberrypi && prefer_in_tree' --peers --append fbcon=map:9 \
	--dtsi tools/testing/boards/raspberrypi.dts --file "$work/prefer.conf:/prefer.conf" \
	--overlay "$overlays/auxlcd-rc2002a.dtbo" --overlay "$overlays/auxlcd-rx1602a5.dtbo" \
	--overlay "$overlays/auxlcd-rg12864b.dtbo"
check_equal "a user's text is on the glass, by the panel's label" 'hello world' \
	"$(reported rc2002a) $(reported rx1602a5)"
check_equal "the user may draw and dim" 'allowed allowed' "$(reported picture) $(reported dimmer)"
check_equal "a user outside the group may not write" refused "$(reported stranger)"
check_equal "all writable attributes but the kernel's own are the group's" \
	'3 driver_override 4 uevent' "$(reported 'root only')"
check_equal "we take a hit,hd44780 node" 'auxlcd-hd44780, 0 in-tree' "$(reported 'stock node')"
check_equal "unless the manual's override is in place" 'hd44780 auxlcd-hd44780' \
	"$(reported overridden)"

check_match "make install will not overwrite the package" 'apt purge auxlcd' \
	"$(make can-install DESTDIR="$root" 2>&1)"
check "apt purges it" inside 'apt-get purge auxlcd && apt-get clean'
check_equal "only the user's own overlay is left" "$overlays/auxlcd-mine.dtbo" "$(leftovers)"
rm -rf "$root"
finish
