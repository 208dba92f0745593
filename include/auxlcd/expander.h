/* SPDX-License-Identifier: GPL-2.0-only */
/* A 4-bit bus on the pins of an I2C port expander. */
#ifndef AUXLCD_EXPANDER_H
#define AUXLCD_EXPANDER_H

#include <auxlcd/i2c.h>

#define AUXLCD_NO_PIN		0xff
#define AUXLCD_NIBBLE_PINS	4
#define AUXLCD_EXPANDER_CHIPS	2

struct auxlcd_expander;

/**
 * struct auxlcd_wiring - a board's pins by number; properties override the first six
 * @rs: RS
 * @rw: R/W, or AUXLCD_NO_PIN
 * @enable: E
 * @data: DB4 to DB7
 * @light: the backlight's switch
 * @light_active_low: its polarity, and that of @colours
 * @colours: a mask of further switches of the light
 * @keys: a mask of pins that keys pull low
 */
struct auxlcd_wiring {
	u8 rs;
	u8 rw;
	u8 enable;
	u8 data[AUXLCD_NIBBLE_PINS];
	u8 light;
	bool light_active_low;
	u16 colours;
	u16 keys;
};

/**
 * struct auxlcd_pins - each signal as a mask, which is 0 where it is not wired
 * @rs: RS
 * @rw: R/W
 * @enables: E of each controller
 * @data: DB4 to DB7
 * @lights: the backlight's switches
 * @keys: the keys
 * @taken: all of those
 * @light_active_low: the polarity of @lights
 */
struct auxlcd_pins {
	u16 rs;
	u16 rw;
	u16 enables[AUXLCD_EXPANDER_CHIPS];
	u16 data[AUXLCD_NIBBLE_PINS];
	u16 lights;
	u16 keys;
	u16 taken;
	bool light_active_low;
};

/**
 * struct auxlcd_port_chip - a kind of expander
 * @ports: how many ports of eight pins it has
 * @advice: what to tell the user if it does not answer
 * @latch: optional: the register of a port's outputs; without it, every byte is one
 * @find: make it listen, and return the levels that it puts out, or an error
 * @drive: optional: turn the outputs on, now that their levels are right
 */
struct auxlcd_port_chip {
	unsigned int ports;
	const char *advice;
	u8 (*latch)(const struct auxlcd_expander *expander, unsigned int port);
	int (*find)(struct auxlcd_expander *expander);
	int (*drive)(struct auxlcd_expander *expander);
};

/**
 * struct auxlcd_expander - the bus
 * @i2c: the way to the chip
 * @chip: its kind
 * @pins: what is on which
 * @first_port: the first port that the controller is wired to
 * @ports: how many it is wired to; a write gives each a byte in turn
 * @longest_ns: from the controller's limits
 * @colours_off: lights that stay dark; atomic
 * @levels: what the ports hold once @i2c has been sent
 * @error: the first in the run that is being sent
 */
struct auxlcd_expander {
	struct auxlcd_i2c i2c;
	const struct auxlcd_port_chip *chip;
	struct auxlcd_pins pins;
	unsigned int first_port;
	unsigned int ports;
	u32 longest_ns;
	unsigned long colours_off;
	u16 levels;
	int error;
};

struct auxlcd_bus *devm_auxlcd_expander_bus(struct device *dev, const struct auxlcd_limits *limits,
					    const struct auxlcd_port_chip *chip,
					    const struct auxlcd_wiring *wiring);
int auxlcd_read_pins(struct device *dev, const struct auxlcd_wiring *wiring, unsigned int count,
		     struct auxlcd_pins *pins);

extern const struct auxlcd_port_chip auxlcd_pcf8574;
extern const struct auxlcd_port_chip auxlcd_mcp23008;
extern const struct auxlcd_port_chip auxlcd_mcp23017;

int auxlcd_mcp230xx_read_keys(struct auxlcd_expander *expander);
int auxlcd_mcp230xx_check(struct auxlcd_expander *expander);

static inline struct auxlcd_expander *to_auxlcd_expander(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_expander, i2c.bus);
}

/* The pins that are high for @nibble */
static inline u16 auxlcd_data_pins(const struct auxlcd_pins *pins, u8 nibble)
{
	u16 high = 0;

	for (unsigned int i = 0; i < AUXLCD_NIBBLE_PINS; i++)
		if (nibble & BIT(i))
			high |= pins->data[i];
	return high;
}

#endif
