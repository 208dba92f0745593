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

# add_spi0 TREE: the kernel's tree of the Pi 5 does not describe the header's SPI.
add_spi0() {
	spi=$(dirname "$(fdtget "$1" /__symbols__ rp1_i2c1)")/spi@40050000
	fdtput -c "$1" "$spi" && fdtput -t x "$1" "$spi" phandle ffff &&
		fdtput -t s "$1" /__symbols__ spi0 "$spi"
}

# board_tree pi3|pi4|pi5|bone|pi-traits: make $work/BOARD.dtb. Raspberry Pi's own
# kernel has a few more labels and aliases than Debian's, which are added here.
board_tree() {
	tree=$work/$1.dtb
	case $1 in
	pi-traits) dtc -q -@ -o "$tree" tools/testing/boards/pi-traits.dts ;;
	pi3)
		cp "$(tools/qemu/fetch-kernel 6.12-arm64)/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$tree"
		copy_label "$tree" __symbols__ spi0 spi
		;;
	pi4)
		cp "$(tools/qemu/fetch-kernel 6.12-arm64)/dtbs/broadcom/bcm2711-rpi-4-b.dtb" "$tree"
		copy_label "$tree" aliases i2c1 i2c1
		copy_label "$tree" __symbols__ spi0 spi
		;;
	pi5)
		cp "$(cached pi5-tree fetch_pi5_tree)/bcm2712-rpi-5-b.dtb" "$tree"
		copy_label "$tree" __symbols__ gpio rp1_gpio
		copy_label "$tree" __symbols__ i2c1 rp1_i2c1
		add_spi0 "$tree"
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

# Lines of "PAD PIN" for the BeagleBone's header, from its tree's names and ranges of GPIOs
header_pads() {
	flatten bone | awk '
	$2 == "gpio-line-names" { sub(/gpio-line-names/, ""); names[$1] = $0 }
	$2 == "gpio-ranges" {
		for (i = 4; i < NF; i += 4)
			for (n = 0; n < $(i + 2); n++) pad[$1, $i + n] = 4 * ($(i + 1) + n)
	}
	END {
		for (bank in names)
			for (line = split(names[bank], name, ","); line; line--)
				if (match(name[line], /P[89]_[0-9]+/))
					print pad[bank, line - 1], substr(name[line], RSTART, RLENGTH)
	}'
}

# wired SDA SCL: lines of "SIGNAL PIN", from additions on standard input
wired() {
	tr -d ! | awk -v sda="$1" -v scl="$2" '
	$2 == "data-gpios" { for (i = 3; i <= NF; i++) print "DB" (7 - NF + i), $i }
	$2 == "cs-gpios" { for (i = 3; i <= NF; i++) print "CS" (i - 2), $i }
	$2 == "rs-gpios" { print "RS", $3 }
	$2 == "rw-gpios" { print "R/W", $3 }
	$2 == "enable-gpios" { print "E", $3 }
	$2 == "reset-gpios" { print "RST", $3 }
	$2 == "backlight-gpios" { print "backlight", $3 }
	$2 == "reg" { print "SDA", sda; print "SCL", scl }' | sort
}

# overlays PATTERN: the names of those that match.
overlays() {
	for overlays_file in build/dts/$1.dtbo; do
		basename "$overlays_file" .dtbo
	done
}

# Lines of "OVERLAY PARAMETERS CHANGES", from parameters.txt.
parameter_cases() {
	awk -F ' *[|] *' '
	function members(list,    group) {
		for (group in groups) gsub(group, groups[group], list)
		return list
	}
	/^[A-Z]+ = / { groups[substr($0, 1, index($0, " ") - 1)] = members(substr($0, index($0, "=") + 2)) }
	/^[^#].*[|]/ {
		count = split(members($1), name, " ")
		for (i = 1; i <= count; i++) print "auxlcd-" name[i], $2, $3
	}' tools/testing/boards/parameters.txt
}

# copy_checkout FOLDER: the sources alone, for builds that write beside them
copy_checkout() {
	mkdir -p "$1"
	tar -c --exclude=./build --exclude=./.git --exclude='*.o' --exclude='*.ko' --exclude='.*.cmd' . |
		tar -x -C "$1"
}
