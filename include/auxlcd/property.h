/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading properties with checks. An error that these return has been reported. */
#ifndef AUXLCD_PROPERTY_H
#define AUXLCD_PROPERTY_H

#include <linux/device.h>

#define AUXLCD_MIN_CLOCK_HZ	10000
#define AUXLCD_MAX_CLOCK_HZ	2000000

int auxlcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int auxlcd_read_string(struct device *dev, const char *name, const char **value);
int devm_auxlcd_add_parameter_properties(struct device *dev);

#endif
