#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The package, on a Raspberry Pi's file system: install, upgrade the kernel, boot, purge.
# test-slow: DKMS builds three times, in a Debian root that is downloaded
# test-timeout: 1200
. tools/testing/boards/clean-root.sh

overlays=$root/boot/firmware/overlays

check "make deb" make deb
package=$(echo build/deb/auxlcd_*.deb)
check_equal "its version is the project's" "$(cat VERSION)" "$(dpkg-deb -f "$package" Version)"
check "lintian finds nothing" lintian --fail-on error,warning,info -I build/deb/*.changes

dependencies() {
	dpkg-deb -f "$1" Depends | sed 's/ ([^)]*)//g' | tr -d , | xargs -n 1 | sort -u | xargs
}

# on_board ARCH PACKAGE: its lcdctl converts a picture, with the libraries that it depends on.
on_board() {
	dpkg-deb -x "$2" "$work/$1"
	for sysroot in "$cache/sysroots/$1-"*/; do
		find "$sysroot" -name '*.so.*' -exec cp -fL -t "$work/$1/usr/lib" {} +
	done
	ln -s usr/lib "$work/$1/lib"
	tools/qemu/copy-program "$work/$1" "$work/$1-guest" usr/bin/lcdctl
	tools/qemu/boot --kernel "6.12-$1" --no-build --root "$work/$1-guest" \
		--file Documentation/images/hello.png:hello.png 'lcdctl convert /hello.png - | head -c 2'
}

for board in arm64 armhf; do
	built=$(find build/deb -name "auxlcd_*_$board.deb")
	check_equal "the $board package depends on the same" "$(dependencies "$package")" \
		"$(dependencies "$built")"
	check_equal "and its lcdctl runs there" P4 "$(on_board $board "$built")"
done

new_root
add_kernel 6.1-arm64
mkdir -p "$overlays"
echo 'dtparam=audio=on' >"$root/boot/firmware/config.txt"
echo 'The file has moved.' >"$root/boot/config.txt"
echo "the user's own" >"$overlays/auxlcd-mine.dtbo"
cp "$package" "$root/root/package.deb"

mv "$root/usr/lib/modules" "$root/usr/lib/modules.away"
mkdir -p "$root/usr/lib/modules/4.19.66-v7+"
check_match "it refuses an old kernel" 'needs Linux 5.10' "$(inside 'dpkg -i /root/package.deb' 2>&1)"
check_equal "and blacklists nothing" '' "$(find "$root/usr/lib/modprobe.d" -name 'auxlcd*')"
rm -r "$root/usr/lib/modules"
mv "$root/usr/lib/modules.away" "$root/usr/lib/modules"

if copy_first_release "$work/first"; then
	make -C "$work/first" deb >/dev/null 2>&1
	cp "$work"/first/build/deb/auxlcd_*.deb "$root/root/first.deb"
	check "the first release's package installs" inside 'apt-get install /root/first.deb'
else
	skip "an upgrade from the first release" "the history is not here"
fi

inside 'apt-get install /root/package.deb' >"$work/log" 2>&1
check_equal "apt installs this one" 0 $?
check_modules "DKMS builds every module"
check_match "at this version alone" "^auxlcd/$(cat VERSION), .*installed$" "$(inside 'dkms status' | xargs)"
check_match "it says that the running kernel has none" 'no auxlcd driver' "$(cat "$work/log")"
check_match "it prints the line to add" '^ +dtoverlay=auxlcd-rc2002a' "$(cat "$work/log")"
check_match "and the file to add it to" ' /boot/firmware/config.txt,' "$(cat "$work/log")"
check_equal "which it leaves alone" 'dtparam=audio=on' "$(cat "$root/boot/firmware/config.txt")"
check_installed_files /usr

add_kernel 6.12-arm64
rm "$overlays/auxlcd-rc2002a.dtbo"
check "the hooks of a new kernel run" inside "run-parts --arg=$release /etc/kernel/postinst.d"
check_modules "DKMS builds for the new kernel"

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
