#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each cause of a missing panel, and the remedy that lcdctl doctor gives for it.
# test-kernels: 6.12-arm64 5.10-armhf
# test-boot: --peers --bind none
. lib/tap.sh

tree=/sys/firmware/devicetree/base

# ask [USER]
ask() {
	su "${1-root}" -c "$(command -v lcdctl) doctor" >/tmp/report
}

# about NODE: the last report's lines on one node, joined.
about() {
	awk -v node="$1" '/^[^ ]/ { on = index($0, node) } on' /tmp/report | tr -s '\n ' ' '
}

mkdir -p /etc
printf '%s\n' root:x:0:0::/:/bin/sh user:x:1000:1000::/:/bin/sh >/etc/passwd
echo video:x:44: >/etc/group

modprobe panelsim
ask
check_match "an installed module" 'installed, but not loaded.*sudo modprobe auxlcd_hd44780' \
	"$(about /good)"

index=/lib/modules/$(uname -r)/modules.dep
mv "$index" /tmp/index
grep -v auxlcd /tmp/index >"$index"
ask
check_match "a module missing for this kernel" \
	"auxlcd_ks0108 is missing for this kernel, [0-9].*linux-headers.*dkms autoinstall" \
	"$(about /dots)"
check_match "the same on SPI" "auxlcd_spi is missing" "$(about /serial)"
printf '#!/bin/sh\necho armhf\n' >/usr/bin/dpkg
chmod +x /usr/bin/dpkg
ask
[ "$(uname -m)" = aarch64 ] && advice='64 bits.*arm_64bit=0' || advice='dkms autoinstall'
check_match "a 32-bit system on this kernel" "$advice" "$(about /dots)"
mount -t tmpfs none $tree
ask
check_match "no driver, and no panel yet" 'module auxlcd is missing for this kernel' "$(about No)"
umount $tree
mv /tmp/index "$index"

modprobe hd44780
ask
check_match "the kernel's own driver" 'driver hd44780 has taken.*rmmod hd44780' "$(about /intree)"
rmmod hd44780

modprobe -a auxlcd-hd44780 auxlcd-pcf8574 auxlcd-st7032 auxlcd-ks0108
ask
check_match "a healthy text panel" 'OK: /dev/lcd, 20x2 $' "$(about /good)"
check_match "a healthy graphic panel" 'OK: /dev/fb0, 128x64 $' "$(about /dots)"
check_match "a busy pin" 'pin is busy.*rs-gpios.*Remedy: .gpioinfo' "$(about '/busy ')"
check_match "a panel that is awaited" 'is awaited.* at 0x27.*SDA.*lcdctl setup[^.]*$' \
	"$(about /silent)"
check_match "an ST7032 that is awaited" 'is awaited.* at 0x3e.*pull-ups.*i2c_gpio and ignore_nack' \
	"$(about /weak)"
check_match "ignore-nack on a bus in hardware" 'refused.*i2c-gpio.*add the parameter i2c_gpio' \
	"$(about /deaf)"
check_match "a missing property" 'refused.*display-width-chars is missing' "$(about /sizeless)"
check_match "a disabled node" 'status is "disabled"' "$(about /off)"
check_match "a GPIO chip without a driver" 'waits for its GPIO chip' "$(about /waiting)"
check_match "a bus that is off" 'its bus is off' "$(about /busless)"
check_fails "problems give a failing status" lcdctl doctor

# This machine has no pin controller, so its complaint is played into the log.
echo '<4>pinctrl soc: pin gpio8 already requested by spi0.0; cannot claim for gpio' >/dev/kmsg
echo '<4>auxlcd-hd44780 sizeless: error -EINVAL: cannot get line 0 of rs-gpios' >/dev/kmsg
ask
check_match "a pin that has another function" 'pin is busy.*gpio8 already requested by spi0.0' \
	"$(about /sizeless)"

echo 1 >/proc/sys/kernel/dmesg_restrict
ask user
check_match "no udev rule" 'no permission to use /dev/lcd.*udevadm trigger' "$(about /good)"
chgrp 44 /dev/lcd
chmod 660 /dev/lcd
ask user
check_match "not in the group" 'no permission.*usermod -aG video' "$(about /good)"
check_match "a log that only root may read" "sudo lcdctl doctor" "$(about '/busy ')"

mv /dev/lcd /dev/lcd.real
ask
check_match "a missing node" '/dev/lcd does not exist' "$(about /good)"
echo hello >/dev/lcd
ask
check_match "a file in the node's place" 'ordinary file.*sudo rm /dev/lcd' "$(about /good)"
mv /dev/lcd.real /dev/lcd

# Other boards, by covering the tree with one of our own making.
mount -t tmpfs none $tree
mkdir -p /boot/firmware
echo 'Raspberry Pi 4 Model B' >$tree/model
printf '#dtoverlay=auxlcd-pc1604\r\n' >/boot/firmware/config.txt
ask
check_match "no overlay on a Raspberry Pi" \
	"not applied.*sudo lcdctl setup.* to /boot/firmware/config.txt" "$(about No)"
printf 'dtoverlay=auxlcd-pc1064\r\n' >>/boot/firmware/config.txt
ask
check_match "a line without effect" "has 'dtoverlay=auxlcd-pc1064'.*reboot.*spelling" "$(about No)"
echo 'TI AM335x BeagleBone Black' >$tree/model
ask
check_match "no overlay on a BeagleBone" 'lcdctl setup.* to /boot/uEnv.txt' "$(about No)"
mkdir $tree/good
printf 'raystar,rc2002a\0' >$tree/good/compatible
check "a healthy machine gives a good status" lcdctl doctor
check_match "and advice for long wires" "pulse=" "$(lcdctl doctor)"
umount $tree

mount -t tmpfs none /sys/firmware
ask
check_match "no device tree" 'has no device tree.*lcdctl setup' "$(about No)"
umount /sys/firmware

finish
