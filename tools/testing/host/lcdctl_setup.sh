#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What "lcdctl setup" makes of boot files. Every call has --root, and so touches no bus.
. tools/testing/selftests/lib/tap.sh

make -s build/sanitized/lcdctl dtbs >/dev/null || exit
top=$PWD
export ASAN_OPTIONS=detect_leaks=0 LC_ALL=C.UTF-8
cd "$TEST_DIR" || exit

setup() {
	"$top/build/sanitized/lcdctl" setup --root card "$@"
}

# card BOOT-FILE OVERLAY-FOLDER PRINTF-FORMAT: a new card, and a copy of its file in "original".
card() {
	rm -rf card
	file=card/boot/$1
	mkdir -p "${file%/*}" "card/$2" card/etc
	ln -s "$top"/build/dts/*.dtbo "card/$2"
	# shellcheck disable=SC2059
	printf "$3" | tee original >"$file"
}

pi() {
	card firmware/config.txt boot/firmware/overlays "$1"
}

beaglebone() {
	card uEnv.txt lib/firmware "$1"
}

# What a boot loader reads: the lines that are no comments, joined by "|".
settings() {
	grep -v '^#' "${1-$file}" | paste -sd '|'
}

# gives TITLE SETTINGS ARGUMENT...
gives() {
	title=$1 expected=$2
	shift 2
	setup --yes "$@" >out 2>&1
	check_equal "$title" "$expected" "$(settings)"
}

undoes() {
	setup --yes --undo >out 2>&1
	check "undo restores $1" cmp original "$file"
}

# refuses TITLE REGEX ARGUMENT...: it fails, says why, and leaves the file.
refuses() {
	title=$1 message=$2
	shift 2
	cp "$file" before
	setup "$@" >out 2>err </dev/null && echo succeeded >err
	cmp -s before "$file" || echo changed >err
	check_match "refuses $title" "$message" "$(cat err)"
}

# Raspberry Pi
pi 'dtparam=audio=on\n[cm4]\notg_mode=1\n'
chmod 640 "$file"
setup --dry-run --yes rc2002a >out
check_match "a dry run shows the change" '^  \+ dtoverlay=auxlcd-rc2002a$' "$(cat out)"
check "and makes none" cmp original "$file"
inode=$(stat -c %i "$file")
stock='dtparam=audio=on|[cm4]|otg_mode=1'
gives "the line holds for every board" "$stock|[all]|dtoverlay=auxlcd-rc2002a|[cm4]" rc2002a
check "the backup is the old file" cmp original "$file.before-lcdctl"
check "the file is replaced, not written over" test "$inode" != "$(stat -c %i "$file")"
check_equal "its mode stays, and no draft" "640 3" \
	"$(stat -c %a "$file") $(find "${file%/*}" -mindepth 1 -maxdepth 1 | wc -l)"
second='[all]|dtoverlay=auxlcd-pcf8574,display_width=20,display_height=4,addr=0x3f|[cm4]'
gives "a second panel" "$stock|[all]|dtoverlay=auxlcd-rc2002a|[cm4]|$second" pcf8574 20x4 0x3F
check_match "and a word on the first" 'also has rc2002a at auxdisplay' "$(cat out)"
before=$(stat -c '%i %y' "$file"*)
setup --yes rc2002a >out
check_equal "a second run touches nothing" "$before" "$(stat -c '%i %y' "$file"*)"
gives "another module in the same place" "$stock|[all]|dtoverlay=auxlcd-pc1604,raw|[cm4]|$second" \
	dtoverlay=auxlcd-PC1604,raw=on,split=off
gives "undo of one module" "$stock|$second" --undo pc1604
gives "undo of another address" "$stock|$second" --undo pcf8574,addr=0x27
undoes "the file"

own='[pi4]\ndtoverlay=hd44780-lcd,pin_rs=5\ndtparam=pin_en=6\ndtparam=spi=on\n'
rest='dtparam=spi=on|dtoverlay=auxlcd-dimmer|dtoverlay=auxlcd-pc1604,node=back'
pi "${own}dtoverlay=auxlcd-dimmer\ndtoverlay=auxlcd-pc1604,node=back\n"
gives "the user's own lines give way, in their place" \
	"[pi4]|[all]|dtoverlay=auxlcd-rc2002a|[pi4]|$rest" rc2002a
gives "and stay away" "[pi4]|[all]|dtoverlay=auxlcd-rc1601a|[pi4]|$rest" rc1601a
undoes "the user's lines"

pi 'dtoverlay=auxlcd-pcf8574\ndtparam=addr=63\n dtoverlay=auxlcd-pcf8574:i2c_bus=3,addr=0x3f\n'
gives "a place is an address and a bus" \
	'[all]|dtoverlay=auxlcd-pcf8574,addr=0x3f| dtoverlay=auxlcd-pcf8574:i2c_bus=3,addr=0x3f' \
	pcf8574 addr=0x3f i2c_bus=1

pi '\357\273\277dtoverlay=auxlcd-pc1604\r\n\r\narm_boost=1\r\n'
setup --yes rc2002a >out
check_equal "a file from Windows keeps its line ends" "0 1" \
	"$(grep -vc "$(printf '\r')" "$file") $(settings | grep -o dtoverlay | wc -l)"
undoes "a file from Windows"
pi 'arm_boost=1'
gives "a last line without its end" 'arm_boost=1|[all]|dtoverlay=auxlcd-st7920-spi' st7920-spi
check_match "a graphic panel gets the advice on depth" 'ffmpeg, mplayer, Xorg, SDL or Qt.*depth=32' \
	"$(cat out)"

pi ''
pins=pin_d0=10,pin_d1=11,pin_d2=12,pin_d3=13,pin_d4=14
gives "a long line goes on in dtparam" \
	"[all]|dtoverlay=auxlcd-hd44780,$pins|dtparam=pin_d5=15,pulse=9000" \
	hd44780 $pins pin_d5=15 pulse=9000
undoes "an empty file"
gives "a make comes before the pins that amend it" '[all]|dtoverlay=auxlcd-pcf8574,joyit,pin_bl=6' \
	pcf8574 pin_bl=6 mjkdz joyit

# answers TITLE SETTINGS ANSWERS [ARGUMENT...]
answers() {
	title=$1 expected=$2 typed=$3
	shift 3
	pi ''
	printf '%b' "$typed" | setup "$@" >out 2>&1
	check_equal "$title" "$expected" "$(settings)"
}
answers "it asks for module, size, make and address" \
	'[all]|dtoverlay=auxlcd-pcf8574,display_width=20,display_height=4,addr=0x20,mjkdz' \
	'99\n1\n20 by 4\n 20X4 \r\n\n2\n0x20\nperhaps\nY\n'
answers "it asks for the supply" '[all]|dtoverlay=auxlcd-st7032,supply=5' '\n2\ny\n' st7032
answers "it asks for the programs" '[all]|dtoverlay=auxlcd-rg12864b,depth=32' 'rg12864b\nyes\ny\n'
answers "no means no" '' 'n\n' rc2002a

card firmware/config.txt boot/firmware/current/overlays \
	'[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'
gives "Ubuntu's layout" "$(settings)|[all]|dtoverlay=auxlcd-pc1604" pc1604
mv card/boot/firmware/current/overlays card/boot/firmware
mkdir card/boot/firmware/current/overlays
refuses "an overlay where Ubuntu does not look" 'current/overlays/auxlcd-rc2002a.dtbo is missing' \
	--yes rc2002a
card config.txt boot/overlays ''
gives "an older system" '[all]|dtoverlay=auxlcd-pc1604' pc1604
card config.txt boot/overlays 'DO NOT EDIT\n\nIt has moved to /boot/firmware/config.txt\n'
refuses "a boot partition that is not mounted" 'mount that' --yes pc1604

pi 'arm_boost=1\n'
refuses "silence for an answer" 'gives --yes' rc2002a
refuses "a script without a module" 'name the module' --yes
refuses "an unknown module" "no module 'lcd1602'" --yes lcd1602
refuses "another module's parameter" "no parameter 'mjkdz'" --yes rc2002a mjkdz
refuses "an address without its 0x" "addr takes 0x08-0x77, not '27'" --yes pcf8574 addr=27
refuses "a number out of range" 'display_height takes 1-4' --yes hd44780 16x9
refuses "a value that is not listed" 'supply takes 3\|3.3\|5' --yes st7032 supply=12
refuses "a line in a label" 'label takes a short name' --yes pc1604 "label=$(printf 'a\nb')"
refuses "ignore_nack on the board's controller" 'i2c-gpio alone' --yes rx1602a5 ignore_nack
refuses "a 40x4 with one enable" 'needs pin_en2' --yes hd44780 40x4
refuses "a KS0108's width" 'selects give' --yes ks0108 192x64
mkdir "$file.before-lcdctl"
refuses "to go on without a backup" 'cannot write .*before-lcdctl' --yes rc2002a
pi 'a\0=\0001\0'
refuses "UTF-16" 'NUL bytes' --yes rc2002a
pi '# lcdctl setup: pc1604 at auxdisplay\ndtoverlay=auxlcd-pc1604\narm_boost=1\n'
refuses "a block without its end" 'have lost' --yes --undo

# BeagleBone
ours=/lib/firmware/BB-AUXLCD
beaglebone 'uname_r=5.10\n#enable_uboot_overlays=1\nuboot_overlay_addr4=other.dtbo\n'
stock='uname_r=5.10|uboot_overlay_addr4=other.dtbo'
first="enable_uboot_overlays=1|uboot_overlay_addr5=$ours-HD44780-20X4-00A0.dtbo"
second="enable_uboot_overlays=1|uboot_overlay_addr6=$ours-PCF8574A-00A0.dtbo"
gives "a free slot, with overlays turned on" "$stock|$first" hd44780 20x4
gives "the next slot" "$stock|$first|$second" pcf8574 addr=0x3f
gives "a second run keeps the slot" "$stock|$first|$second" hd44780 20x4
gives "the other panel outlives an undo" "$stock|$second" --undo hd44780
undoes "uEnv.txt"

beaglebone "enable_uboot_overlays=1\nuboot_overlay_addr4=$ours-RG12864B-00A0.dtbo\n"
gives "the user's own overlay gives way" \
	"enable_uboot_overlays=1|uboot_overlay_addr4=$ours-KS0108L-192X64-00A0.dtbo" \
	ks0108 cs_low 192x64 depth=32
check_equal "the depth is an option" 'options auxlcd_ks0108 depth=32' \
	"$(settings card/etc/modprobe.d/auxlcd-setup.conf)"
undoes "the user's overlay"
check "and removes the option" test ! -e card/etc/modprobe.d/auxlcd-setup.conf
refuses "a parameter that no overlay has" 'no BeagleBone overlay has pin_rs=5' -y pc1604 pin_rs=5
refuses "a size that is not built" 'HD44780-12X2.*BB_SIZES' -y hd44780 12x2
beaglebone "$(printf 'uboot_overlay_addr%d=other.dtbo\\n' 4 5 6 7)"
refuses "a full file" 'no room' -y pc1604

# The table and dts/
check_equal "each of the Pi's overlays is a module" \
	"$(cd "$top/dts/raspberrypi" && printf '%s\n' auxlcd-*.dtso | sed 's/auxlcd-//;s/.dtso//' |
		grep -vx dimmer | sort)" "$(setup help | cut -d ' ' -f 1 | sort)"
for module in $(setup help | cut -d ' ' -f 1); do
	overlay=$top/build/dts/auxlcd-$module.dtbo
	node=$(fdtget "$overlay" /__symbols__ panel)
	setup "$module" help >table
	check_equal "$module has its overlay's parameters and compatible" \
		"$(fdtget -p "$overlay" /__overrides__ | sort; fdtget "$overlay" "$node" compatible |
			cut -d ' ' -f 1)" \
		"$(sed '1d; s/=.*//' table | sort; sed -n '1s/# \(.*\), driven.*/\1/p' table)"
done

# The parameters that an overlay's name spells out.
arguments_for() {
	echo "$1" | tr '[:upper:]' '[:lower:]' | sed -E 's/-([0-9]+x[0-9]+)$/ \1/; s/-(oled|8bit)/ \1/
		s/8574a/8574 0x3f/; s/0108l/0108 cs_low/; s/-noack/ ignore_nack i2c_gpio/
		s/-rgb60/ rgb rgb_addr=0x60/; s/-rgb/ rgb/'
}
beaglebone ''
missed=
for overlay in "$top"/build/dts/BB-*.dtbo; do
	kind=${overlay##*/BB-AUXLCD-}
	# shellcheck disable=SC2046
	setup --yes --dry-run $(arguments_for "${kind%-00A0.dtbo}") 2>&1 |
		grep -qF "=$ours-$kind" || missed="$missed $kind"
done
check_equal "setup reaches each of the BeagleBone's overlays" '' "$missed"

finish
