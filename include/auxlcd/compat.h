/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. drivers/auxdisplay/features.sh sets the flags. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/mutex.h>

/* The member of struct i2c_driver that takes a probe without an i2c_device_id */
#ifdef AUXLCD_HAVE_I2C_PROBE_NEW
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

#endif
