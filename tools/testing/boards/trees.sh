# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The boards' real device trees, and ways to apply overlays and see the result.
# On a machine that has the Pi's own dtmerge, DTMERGE=dtmerge uses that.

top=$PWD
. tools/qemu/lib.sh
. tools/qemu/apt.sh
. tools/testing/selftests/lib/tap.sh

work=${TEST_DIR:?}

# Tests run side by side, and must not build the same file at once.
build() {
	mkdir -p build && flock build/boards.lock make -s "$@" >>"$work/make.log"
}

build dtbs build/boards/apply-overlay || die "the overlays do not build"

# In 6.12, the Pi 5's tree does not have the chip behind the header.
# shellcheck disable=SC2031
fetch_pi5_tree() {
	apt_open arm64 trixie-backports
	unpack "$scratch" "$(dependency linux-base-arm64 '^linux-base-[0-9]')"
	cp "$scratch"/usr/lib/modules/*/dtb/broadcom/bcm2712-rpi-5-b.dtb .
}

# copy_label TREE NODE NAME LABEL: in /NODE, let NAME stand for what LABEL does.
copy_label() {
	fdtput -t s "$1" "/$2" "$3" "$(fdtget "$1" /__symbols__ "$4")"
}

# board_tree pi3|pi4|pi5|bone: make $work/BOARD.dtb. Raspberry Pi's own kernel
# has a few more labels and aliases than Debian's, which are added here.
board_tree() {
	tree=$work/$1.dtb
	case $1 in
	pi3) cp "$(tools/qemu/fetch-kernel 6.12-arm64)/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$tree" ;;
	pi4)
		cp "$(tools/qemu/fetch-kernel 6.12-arm64)/dtbs/broadcom/bcm2711-rpi-4-b.dtb" "$tree"
		for bus in i2c0 i2c1 i2c3; do
			copy_label "$tree" aliases $bus $bus
		done
		;;
	pi5)
		cp "$(cached pi5-tree fetch_pi5_tree)/bcm2712-rpi-5-b.dtb" "$tree"
		copy_label "$tree" __symbols__ gpio rp1_gpio
		copy_label "$tree" __symbols__ i2c1 rp1_i2c1
		;;
	bone)
		source=$(tools/qemu/fetch-source)
		omap=$source/arch/arm/boot/dts/ti/omap
		cpp -nostdinc -undef -x assembler-with-cpp -I"$source/include" \
			"$omap/am335x-boneblack.dts" | dtc -q -@ -i "$omap" -o "$tree"
		;;
	esac || die "cannot get the tree of the $1"
}

# apply BASE OUTPUT LINE...: each LINE is what follows "dtoverlay=" in config.txt,
# or the name of a BeagleBone overlay, which libfdt applies as it does in U-Boot.
apply() (
	output=$work/$2.dtb
	cp "$work/$1.dtb" "$output" || exit
	shift 2
	for line; do
		overlay=build/dts/${line%%,*}.dtbo
		IFS=,
		# shellcheck disable=SC2086
		set -- $line
		shift
		case $line in
		BB-*) fdtoverlay -i "$output" -o "$output" "$overlay" ;;
		*) "${DTMERGE:-build/boards/apply-overlay}" "$output" "$output" "$overlay" "$@" ;;
		esac || exit
	done
)

flatten() {
	dtc -q -O dts -o "$work/flat.dts" "$work/$1.dtb" &&
		awk -f tools/testing/boards/flatten.awk "$work/flat.dts" "$work/flat.dts" | sort
}

# additions BASE LINE...: the properties that the overlays add to BASE or change.
additions() {
	additions_base=$1
	shift
	[ -f "$work/$additions_base.flat" ] || flatten "$additions_base" >"$work/$additions_base.flat"
	apply "$additions_base" merged "$@" &&
		flatten merged | comm -13 "$work/$additions_base.flat" -
}

# property NAME: its value among the additions on standard input.
property() {
	sed -n "s/^[^ ]* $1 //p"
}

# overlays PATTERN: the names of those that match.
overlays() {
	for overlays_file in build/dts/$1.dtbo; do
		basename "$overlays_file" .dtbo
	done
}

# Lines of "OVERLAY PARAMETERS CHANGES", from parameters.txt.
parameter_cases() {
	sed 's/TEXT/rc1601a rc2002a pc1604 hd44780/; s/GRAPHIC/rg12864b ks0108/; s/COG/rx1602a5 st7032/' \
		tools/testing/boards/parameters.txt | awk -F ' *[|] *' '/^[^#]/ {
		count = split($1, name, " ")
		for (i = 1; i <= count; i++) print "auxlcd-" name[i], $2, $3
	}'
}

# copy_checkout FOLDER: the sources alone, for builds that write beside them
copy_checkout() {
	mkdir -p "$1"
	tar -c --exclude=./build --exclude=./.git --exclude='*.o' --exclude='*.ko' --exclude='.*.cmd' . |
		tar -x -C "$1"
}
