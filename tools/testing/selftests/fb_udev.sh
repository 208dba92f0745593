# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# With the real udev and our files for it: which driver gets a graphic panel, what the
# panel is called, and who has the console when the monitor comes second. A virtio GPU
# stands in for the monitor, or vfb on the newest kernel.
#
# test-slow: it boots with udev
# test-also: 6.1-arm64 newest
# test-packages: udev kmod fbset
# test-boot: --bind none --peers --shift 2 --append vt.global_cursor_default=0
# test-boot: --file tools/install/60-auxlcd.rules:etc/udev/rules.d/60-auxlcd.rules
# test-boot: --file tools/install/auxlcd.conf:etc/modprobe.d/auxlcd.conf
# test-boot: --qemu -device --qemu virtio-gpu-device --module vfb
# test-boot: --module virtio_gpu --append virtio_gpu.modeset=0
# test-boot: --qemu -global --qemu virtio-mmio.force-legacy=false
. lib/tap.sh

replay() {
	udevadm trigger --action=add --subsystem-match="$1"
	udevadm settle
}

start_udev() {
	echo video:x:44: >/etc/group
	ln -s /usr/local/bin/lcdctl /usr/bin/lcdctl
	ln -sf /bin/kmod /sbin/depmod
	ln -sf /bin/udevadm /sbin/systemd-udevd
	/sbin/depmod
	/sbin/systemd-udevd --daemon 2>/dev/null
}

plug_monitor_in() {
	if rmmod virtio_gpu 2>/dev/null; then
		insmod /lib/modules/*/kernel/virtio-gpu.ko
	else
		modprobe vfb vfb_enable=1
	fi
	sleep 1
	udevadm settle
}

driver() {
	basename "$(readlink /sys/bus/spi/devices/*/driver)"
}

# Whether typing on the first console changes the glass
# shellcheck disable=SC2317
console_is_on_panel() {
	before=$(glass --pbm | md5sum)
	printf x >/dev/tty1
	sleep 1
	[ "$(glass --pbm | md5sum)" != "$before" ]
}

modprobe panelsim
start_udev
replay spi

check_equal "our driver gets the node" auxlcd-st7920 "$(driver)"
check_equal "the panel has stable names" "/dev/fb0 /dev/fb0" \
	"$(realpath /dev/auxlcd/fb /dev/auxlcd/fb-spi* | xargs)"
check "alone, it shows the console" console_is_on_panel

exec 4<>/dev/auxlcd/fb
plug_monitor_in
check_match "a monitor that comes second gets the console" 'framebuffer 1$' "$(con2fbmap 1)"
check_fails "and the panel loses it" console_is_on_panel
check "a program that had the panel open still has it" sh -c 'printf x >&4'
exec 4>&-

device=$(basename /sys/bus/spi/devices/*)
echo "$device" >/sys/bus/spi/drivers/auxlcd-st7920/unbind
echo "$device" >/sys/bus/spi/drivers/auxlcd-st7920/bind
udevadm settle
check_fails "a panel that comes back as fb0 does not take it" console_is_on_panel

con2fbmap 1 0
udevadm trigger --subsystem-match=graphics
udevadm settle
check "con2fbmap moves it for good" console_is_on_panel

echo 'quiet fbcon=font:6x8,map:0' >/tmp/cmdline
mount --bind /tmp/cmdline /proc/cmdline
replay graphics
check "with fbcon=map: a monitor does not take it" console_is_on_panel
umount /proc/cmdline
con2fbmap 1 1

modprobe -q evdev
replay i2c
check_equal "a plate's keys have a stable name" 'auxlcd keys' \
	"$(cat "/sys/class/input/$(basename "$(realpath /dev/auxlcd/keys)")/device/name")"
check_equal "and its colours are the group's" 'video video video' \
	"$(stat -c %G /sys/class/leds/*:backlight/brightness | xargs)"

if [ -e /peers/st7920.ko ]; then
	check_fails "the kernel's own driver has not been loaded" test -d /sys/module/st7920
	rmmod auxlcd_st7920
	echo 'softdep auxlcd-st7920 pre: st7920' >/etc/modprobe.d/auxlcd.conf
	# As after a reboot: a reload misses a file that was rewritten in place.
	udevadm control --exit
	/sbin/systemd-udevd --daemon 2>/dev/null
	replay spi
	check_equal "the manual's line gives it the node" sitronix_st7920 "$(driver)"
else
	skip "the kernel's own driver" "this kernel has none"
fi

finish
