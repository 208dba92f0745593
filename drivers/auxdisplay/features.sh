#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: features.sh KERNEL-SOURCE
# Print a -D flag for each interface that <auxlcd/compat.h> asks about and this
# kernel has. Stable kernels backport interfaces, so a version number cannot tell.

include=$1/include

# probe FLAG HEADER EXTENDED-REGEX
probe() {
	if grep -Eqs "$3" "$include/$2"; then
		printf -- '-DAUXLCD_HAVE_%s ' "$1"
	fi
}

probe I2C_PROBE_NEW linux/i2c.h '\(\*probe\)\(struct i2c_client \*client, const'
probe GPIOD_SET_RESULT linux/gpio/consumer.h '^int gpiod_set_value_cansleep\('
probe HEX_H linux/hex.h hex_to_bin
