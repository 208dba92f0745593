/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. drivers/auxdisplay/features.sh sets the flags. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/property.h>

/* hex_to_bin() and hex2bin() have moved here from <linux/kernel.h>. */
#ifdef AUXLCD_HAVE_HEX_H
#include <linux/hex.h>
#endif

/* The member of struct i2c_driver that takes a probe without an i2c_device_id */
#ifdef AUXLCD_HAVE_I2C_PROBE_NEW
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

/* As i2c_get_match_data(), which older kernels lack */
static inline const void *auxlcd_i2c_match_data(const struct i2c_client *client,
						const struct i2c_device_id *ids)
{
	const struct i2c_device_id *id = i2c_match_id(ids, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}

/* Older kernels keep a GPIO chip's errors to themselves. */
static inline int auxlcd_gpiod_set(struct gpio_desc *line, int value)
{
#ifdef AUXLCD_HAVE_GPIOD_SET_RESULT
	return gpiod_set_value_cansleep(line, value);
#else
	gpiod_set_value_cansleep(line, value);
	return 0;
#endif
}

#endif
