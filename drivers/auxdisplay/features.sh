#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: features.sh KERNEL-SOURCE KERNEL-BUILD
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
probe FOLL_INTERRUPTIBLE linux/mm_types.h FOLL_INTERRUPTIBLE
probe HEX_H linux/hex.h hex_to_bin
probe FAULT_IN_READABLE linux/pagemap.h '\<fault_in_readable\('
probe DEFERRED_IO_RESULT linux/fb.h 'int +fb_deferred_io_init\('
probe CONTROLS_DEVICE linux/backlight.h '\(\*controls_device\)'
probe ADD_SOFTWARE_NODE linux/property.h device_add_software_node

if [ -f "$2/Module.symvers" ] && ! grep -qw fb_deferred_io_mmap "$2/Module.symvers"; then
	printf -- '-DAUXLCD_HAVE_IMPLIED_DEFERRED_MMAP '
fi
