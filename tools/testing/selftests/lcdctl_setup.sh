#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# "lcdctl setup" on live buses, its rule under the real udev, and the console and depth commands.
# test-kernels: 6.12-arm64 5.10-armhf
# test-programs: udev bin/udevadm
# test-boot: --bind none
. lib/tap.sh

rules=/etc/udev/rules.d/61-auxlcd-setup.rules
simulator=/sys/bus/platform/drivers/panelsim

# bus PANEL: the number of its I2C bus
bus() {
	grep -lx "$1" /sys/bus/i2c/devices/i2c-*/name | sed 's/.*i2c-\([0-9]*\).*/\1/'
}

rows() {
	glass --text "$1" | sed 's/ *$//' | tr '\n' '|' | sed 's/|*$//'
}

# setup ANSWERS ARGUMENT...: its output on one line, and its status
setup() {
	answers=$1
	shift
	{ printf '%b' "$answers" | lcdctl setup "$@" 2>&1; echo "status $?"; } | tr -s '\n ' ' '
}

devices() {
	cat /sys/bus/i2c/devices/*-00??/name 2>/dev/null | sort | xargs
}

small='A23456789012345>|B23456789012345>'
large='A234567890123456789>|B234567890123456789>|C234567890123456789>|D234567890123456789>'
mkdir -p /etc/udev/rules.d
modprobe panelsim

# A machine without a device tree
echo 0 >/sys/kernel/tracing/trace
echo 1 >/sys/kernel/tracing/events/i2c/i2c_write/enable
echo 1 >/sys/kernel/tracing/events/i2c/i2c_read/enable
check_match "a script must say which answer is the panel" \
	"0x20 on i2c-$(bus mjkdz), mjkdz.*0x3f on i2c-$(bus first), first.*say which.*status 1" \
	"$(setup '' --yes pcf8574)"
echo 0 >/sys/kernel/tracing/events/i2c/enable
check_equal "the search neither reads nor writes data" 'i2c_write: l=0' \
	"$(awk '!/^#/ { print $5, $10 }' /sys/kernel/tracing/trace | sort -u)"
check_match "nothing answers" 'nothing answers.*SDA.*give its addr=.*status 1' \
	"$(setup '' --yes pcf8574 "i2c_bus=$(bus absent)")"
check_match "a bus that is not there" 'no bus i2c-99' "$(setup '' -y pcf8574 0x27 i2c_bus=99)"
check_match "a panel that needs a tree" 'rc2002a needs an overlay' "$(setup '' --yes rc2002a)"
check_match "a parameter that needs one" 'pin_rst needs an overlay' \
	"$(setup '' --yes st7032 pin_rst=4 "i2c_bus=$(bus cog)")"
check_match "a dry run" "\+ RUN.*setup --now pcf8574,addr=0x3f,i2c_bus=%n.*status 0" \
	"$(setup '' --yes --dry-run pcf8574 "i2c_bus=$(bus first)")"
check_match "giving up" 'Does the glass show.*no file is changed status 1' \
	"$(setup '\n1\n1\nn\n\n' pcf8574 "i2c_bus=$(bus first)")"
check_equal "none of these leaves a device or a file" '' "$(devices)$(ls /etc/udev/rules.d)"

check_match "a wrong size, put right" 'show that.*to try.*show that.*panel is /dev/lcd\..*status 0' \
	"$(setup '\n1\n1\nn\n20x4\ny\ny\n' pcf8574 label=front "i2c_bus=$(bus first)")"
check_equal "fills the glass" "$large" "$(rows first)"
before=$(stat -c %i $rules /sys/class/misc/lcd/ | xargs)
check_match "a second run" 'No file needs to change.*status 0' \
	"$(setup '' --yes pcf8574 label=front 20x4 "i2c_bus=$(bus first)")"
check_equal "keeps the file and the node" "$before" "$(stat -c %i $rules /sys/class/misc/lcd/ | xargs)"

# shows PANEL ROWS ARGUMENT...
shows() {
	panel=$1 expected=$2
	shift 2
	setup '' --yes "$@" "i2c_bus=$(bus "$panel")" >/tmp/out
	check_match "$panel is set up" 'The panel is /dev/lcd.*status 0' "$(cat /tmp/out)"
	check_equal "and shows the pattern" "$expected" "$(rows "$panel")"
}
shows mjkdz "$large" pcf8574 mjkdz 20x4
shows second "$small" pcf8574 raw rom=a02 refresh=500
shows cog "$small" st7032 supply=5 bias=4
for panel in mcp23008 mcp23017 aip31068 st7036; do
	shows $panel "$small" $panel
done
shows plate "$small" rgb-plate
check_equal "parameters become properties" 'raw a02 500' \
	"$(cd "/sys/bus/i2c/devices/$(bus second)-0027" && cat encoding character_rom \
		refresh_interval_ms | xargs)"
check_match "a panel that does not answer yet is kept" 'is awaited.*\+ RUN.*status 0' \
	"$(setup '' --yes pcf8574 0x27 "i2c_bus=$(bus absent)")"
check_match "doctor knows panels without a tree" \
	"$(bus first)-003f \(pcf8574-backpack\) OK: /dev/lcd, 20x4" "$(lcdctl doctor | tr -s '\n ' ' ')"
check_match "and the one that is awaited" "$(bus absent)-0027 [^ ]* Problem: the panel is awaited" \
	"$(lcdctl doctor | tr -s '\n ' ' ')"

echo dummy 0x21 >"/sys/bus/i2c/devices/i2c-$(bus first)/new_device"
check_match "another chip's address" 'taken by a dummy.*status 1' \
	"$(setup '' --yes pcf8574 0x21 "i2c_bus=$(bus first)")"
check "no violations" glass --violations cog second mcp23008 mcp23017 plate aip31068 st7036

# The next boot, with no driver loaded and the buses in another order
old_bus=$(bus mjkdz)
rmmod auxlcd_pcf8574 auxlcd_mcp230xx auxlcd_st7032 auxlcd_text auxlcd
for panel in "$simulator"/*_sim; do
	echo "${panel##*/}" >$simulator/unbind
done
check_match "doctor misses the adapter" 'No panel.*61-auxlcd-setup.rules.*plug that' "$(
	mount -t tmpfs none /sys/firmware
	lcdctl doctor | tr '\n' ' '
	umount /sys/firmware)"
mkdir -p /sbin && mv /bin/modprobe /sbin
ln -s /bin/udevadm /tmp/systemd-udevd
/tmp/systemd-udevd --daemon --resolve-names=never 2>/dev/null
for panel in cog first mjkdz dots; do
	echo ${panel}_sim >$simulator/bind
done
/bin/udevadm settle
/bin/udevadm control --exit
check "a bus has another number" test "$old_bus" != "$(bus mjkdz)"
check_equal "udev brings the panels back" 'pcf8574-backpack pcf8574-backpack st7032' "$(devices)"
for node in /dev/lcd*; do
	printf '\fone\ntwo\033[Lx15y1;!' >"$node"
done
lcdctl -d front print -p 19,3 '>'
check_equal "with their pins, sizes and labels" \
	"one|two            ! one|two            !||                   >" "$(rows mjkdz) $(rows first)"
check "and their supplies" glass --violations cog
lcdctl setup --yes --undo >/dev/null
check "undo removes the rule" test ! -e $rules

# The two boards, whose headers have the buses 1 and 2: now "first" and "mjkdz"
echo 0x3f >"/sys/bus/i2c/devices/i2c-$(bus first)/delete_device"
mkdir -p /boot/firmware/overlays /tmp/tools
touch /boot/firmware/config.txt /boot/firmware/overlays/auxlcd-pcf8574.dtbo \
	/boot/firmware/overlays/auxlcd-rg12864b.dtbo
setup '' --yes pcf8574 20x4 >/tmp/out
check_equal "a Raspberry Pi's panel is found and tried" "$large" "$(rows first)"
check "and kept in config.txt" grep -qx 'dtoverlay=auxlcd-pcf8574,.*=4,addr=0x3f' \
	/boot/firmware/config.txt

# The node is there from the start, so this stand-in can show only what it is asked.
printf '#!/bin/sh\necho "dtoverlay $*"\nexit 1\n' >/tmp/tools/dtoverlay
chmod +x /tmp/tools/dtoverlay
check_match "a panel on GPIO is offered to dtoverlay, or waits for a reboot" \
	'^dtoverlay auxlcd-rg12864b depth=32 pin_rs=4 .*\+ dtoverlay=auxlcd-rg12864b.*Reboot.*status 0' \
	"$(PATH=/tmp/tools:$PATH setup '' --yes rg12864b depth=32 pin_rs=4)"

rm -r /boot/firmware
mkdir -p /lib/firmware
touch /boot/uEnv.txt /lib/firmware/BB-AUXLCD-PCF8574-00A0.dtbo
setup '' --yes pcf8574 mjkdz 20x4 >/tmp/out
check_equal "a pin map that no BeagleBone overlay has goes to udev" "$large 1 0" \
	"$(rows mjkdz) $(grep -c 'RUN.*mjkdz' $rules) $(wc -l </boot/uEnv.txt)"

# The graphic panel, first alone and then beside a monitor
picture() {
	sleep 1
	glass --pbm dots | md5sum
}

# types: whether text on the console changes the glass
types() {
	before=$(picture)
	printf '\033[?25l\033[H\033[2J%s' "$(cat /proc/uptime)" >/dev/tty1
	[ "$before" != "$(picture)" ] && echo types || echo still
}

state() {
	echo "$(lcdctl console) $(types) $(stty size </dev/tty1)"
}

monitors=/sys/bus/platform/drivers/simple-framebuffer
[ ! -d $monitors ] || echo 60000000.monitor >$monitors/unbind
rmmod auxlcd-ks0108
modprobe auxlcd-ks0108
lcdctl clear -d fb0
lcdctl console off
blank=$(picture)
check_match "off stops the only console" '^off still' "$(state)"
lcdctl console on
check_equal "on brings it back, with its font" 'on types 8 21' "$(state)"
lcdctl console on 4x6
check_equal "or the small one" 'on types 10 32' "$(state)"

check_equal "the depth is 1 at first" 1 "$(lcdctl depth)"
chvt 2
lcdctl depth 32
chvt 1
check_equal "a new depth holds on every console" '32 32 types' \
	"$(lcdctl depth) $(cat /sys/class/graphics/fb0/bits_per_pixel) $(types)"
check_match "a depth that there is not" '1, 8, 16 or 32' "$(lcdctl depth 24 2>&1)"
check_match "a font that there is not" 'usage.*6x8' "$(lcdctl console on 8x16 2>&1)"

if [ ! -d $monitors ]; then
	skip "beside a monitor" "this kernel has no simple-framebuffer"
	finish
fi
echo 60000000.monitor >$monitors/bind
lcdctl console off
check_equal "off clears the glass" "$blank" "$(picture)"
check_equal "and gives the monitor a font that can be read" 'off still 30 100' "$(state)"
lcdctl console on
check_equal "on takes it from the monitor" 'on types 8 21' "$(state)"

finish
