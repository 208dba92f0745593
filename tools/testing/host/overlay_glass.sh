#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The drivers take what the overlays of the manual's other panels give them: each
# panel is found by its modalias, and shows what is written to it.
. tools/testing/boards/trees.sh

qemu-system-aarch64 -M "virt,dumpdtb=$work/virt.dtb" -cpu cortex-a53 -m 1024 -nodefaults \
	-display none 2>"$work/qemu.log"
dtc -q -O dts "$work/virt.dtb" | cat - tools/testing/boards/other-panels.dts >"$work/board.dts"
tools/qemu/compile-tree "$work/board.dts" "$work/board.dtb" || die "no tree"

apply board wired \
	auxlcd-mcp23008,label=mcp23008 \
	auxlcd-mcp23017,label=mcp23017,i2c-path=/mcp23017_sim,display_width=20,display_height=4 \
	auxlcd-rgb-plate,label=plate,i2c-path=/plate_sim \
	auxlcd-pcf8574,label=oled,i2c-path=/oled_sim,oled \
	auxlcd-aip31068,label=aip31068,i2c-path=/aip31068_sim \
	auxlcd-st7036,label=st7036,i2c-path=/st7036_sim,supply=5 \
	auxlcd-ws0010,label=ws0010,pulse=20000 \
	auxlcd-dothat,label=dothat,raw,refresh=5000 \
	auxlcd-st7032-spi,label=st7032spi,spi_bus=1,pin_rs=22 \
	auxlcd-st7920,label=st7920,pin_d5=1,depth=32 \
	auxlcd-st7920-spi,label=st7920spi,spi_bus=2,pin_rst=23,depth=8 || die "they do not apply"

tools/qemu/boot --dtb "$work/wired.dtb" --append fbcon=map:9 \
	--file tools/testing/boards/other-panels-guest.sh \
	'sh /usr/local/bin/other-panels-guest.sh' >"$work/output"
check_equal "no limit is broken" 0 $?

said() {
	sed -n "s/^$1: //p" "$work/output"
}

for name in mcp23008 mcp23017 plate oled aip31068 st7036 ws0010 dothat st7032spi; do
	check_equal "$name shows its text" "$name is here" "$(said $name)"
done
check_equal "st7920 turns black" 'depth 32, dots ff' "$(said st7920)"
check_equal "st7920spi turns black" 'depth 8, dots ff' "$(said st7920spi)"
check_equal "raw and refresh= are the attributes' first values" 'raw 5000' "$(said attributes)"
finish
