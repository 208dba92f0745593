// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574 has no registers: each byte goes to its port, and a read gives its pins. */
#include <auxlcd/expander.h>

static int pcf8574_find(struct auxlcd_expander *expander)
{
	int levels = i2c_smbus_read_byte(expander->i2c.client);

	/* In a read it is the panel that pulls data pins low. */
	if (levels >= 0 && levels & expander->pins.rw)
		levels |= auxlcd_data_pins(&expander->pins, 0x0f);
	return levels;
}

const struct auxlcd_port_chip auxlcd_pcf8574 = {
	.ports = 1,
	.advice = "a PCF8574 is usually at 0x27, a PCF8574A at 0x3f",
	.find = pcf8574_find,
};
