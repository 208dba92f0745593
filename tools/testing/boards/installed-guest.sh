# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# In the guest of the installation tests. Results are printed as "NAME: VALUE".

coldplug() {
	udevadm trigger --action=add --subsystem-match=platform --subsystem-match=backlight \
		--subsystem-match=i2c --subsystem-match=misc --subsystem-match=graphics
	udevadm settle
}

# As a board boots: udev loads the drivers by modalias.
start_udev() {
	mkdir -p /etc/modprobe.d /sbin
	printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:1000::/:/bin/sh \
		stranger:x:1001:1001::/:/bin/sh >/etc/passwd
	printf '%s\n' root:x:0: video:x:44:member member:x:1000: stranger:x:1001: >/etc/group
	chmod 755 /
	ln -s /bin/kmod /sbin/depmod
	ln -s /bin/udevadm /sbin/systemd-udevd
	/sbin/depmod
	/sbin/systemd-udevd --daemon 2>/dev/null
	coldplug
}

# try NAME USER COMMAND
try() {
	su "$2" -c "$3" 2>/dev/null && echo "$1: allowed" || echo "$1: refused"
}

show() {
	echo "$1: $(glass --text "$1" | xargs)"
}

driver_of() {
	basename "$(readlink "/sys/devices/platform/$1/driver")"
}

# The attributes of the panels on which root and the group video have different rights
root_only_attributes() {
	find /sys/class/misc/lcd*/device/ /sys/class/graphics/fb*/device/ -maxdepth 1 -type f \
		-perm -200 ! \( -group video -perm -020 \) | sed 's|.*/||' | sort | uniq -c | xargs
}

use_raspberrypi() {
	start_udev
	try text member 'echo hello >/dev/auxlcd/front_door'
	try stranger stranger 'echo intruder >/dev/auxlcd/front_door'
	try cog member 'echo world >/dev/auxlcd/cog'
	try picture member 'dd if=/dev/zero of=/dev/auxlcd/graph bs=1024 count=1'
	try dimmer member 'echo 1 >/sys/class/backlight/auxlcd-dimmer/brightness'
	show rc2002a
	show rx1602a5
	echo "root only: $(root_only_attributes)"
	echo "stock node: $(driver_of stock), $(grep -c '^hd44780 ' /proc/modules) in-tree"
	glass --violations
}

# prefer_in_tree: after a boot with /prefer.conf as the administrator's override
prefer_in_tree() {
	rmmod auxlcd_hd44780 auxlcd_st7032
	cp /prefer.conf /etc/modprobe.d/auxlcd.conf
	udevadm control --reload
	coldplug
	echo "overridden: $(driver_of stock) $(driver_of auxdisplay)"
}

use_beaglebone() {
	start_udev
	try text member 'echo hello >/dev/lcd'
	show backpack
	glass --violations
}
