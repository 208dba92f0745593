#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: write to each panel, whose label is its simulator's, and say what shows.

# label_of FOLDER: that of a node in /sys/class
label_of() {
	tr -d '\0' <"$1/device/of_node/label"
}

for node in /sys/class/misc/lcd*; do
	name=$(label_of "$node")
	printf '%s\nis here' "$name" >"/dev/${node##*/}"
	echo "$name: $(glass --text "$name" | xargs)"
done

for node in /sys/class/graphics/fb[0-9]*; do
	name=$(label_of "$node")
	dd if=/dev/zero of="/dev/${node##*/}" bs=32k count=1 conv=fsync status=none
	echo "$name: depth $(cat "$node/bits_per_pixel")," \
		"dots $(glass --pbm "$name" | tail -c 1024 | od -A n -v -t x1 -w1 | uniq | xargs)"
done

dothat=/sys/bus/spi/devices/$(basename /sys/devices/platform/dothat_sim/spi_master/*).0
echo "attributes: $(cat "$dothat/encoding" "$dothat/refresh_interval_ms" | xargs)"
glass --violations
