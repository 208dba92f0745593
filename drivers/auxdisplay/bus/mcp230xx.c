// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCP23008 and MCP23017, set up so that a write streams to the outputs.
 *
 * With SEQOP the register pointer stays put. An MCP23017 without BANK then takes
 * bytes for its two ports in turn, which suits a panel that is wired to both.
 */
#include <linux/kernel.h>

#include <auxlcd/expander.h>

/* As an MCP23008 has them */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define   IOCON_BANK	BIT(7)
#define   IOCON_SEQOP	BIT(5)
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a

#define SECOND_BANK	0x10
#define UNBANKED_IOCON	(2 * IOCON)
/* As an input, the last pin of a port can corrupt SDA. */
#define NEVER_INPUTS	0x8080

/* The order in which they are set: a pin becomes an output last. */
static const u8 settings[] = { IPOL, GPPU, IODIR };

static bool is_interleaved(const struct auxlcd_expander *expander)
{
	return expander->ports > 1;
}

static u8 address_of(const struct auxlcd_expander *expander, u8 reg, unsigned int port)
{
	return is_interleaved(expander) ? 2 * reg + port : reg + port * SECOND_BANK;
}

static int read_register(struct auxlcd_expander *expander, u8 reg, unsigned int port)
{
	return i2c_smbus_read_byte_data(expander->i2c.client, address_of(expander, reg, port));
}

/* Return: the register of each port, the first in the low byte; or an error. */
static int read_ports(struct auxlcd_expander *expander, u8 reg)
{
	int low = read_register(expander, reg, 0), high;

	if (low < 0 || expander->chip->ports == 1)
		return low;

	high = read_register(expander, reg, 1);
	return high < 0 ? high : high << 8 | low;
}

/* Pins without a signal stay inputs, since a board may have anything on them. */
static u16 setting(const struct auxlcd_expander *expander, u8 reg)
{
	const struct auxlcd_pins *pins = &expander->pins;

	if (reg == IODIR)
		return pins->keys | ~(pins->taken | NEVER_INPUTS);
	return reg == GPPU ? pins->keys : 0;
}

static u8 mcp230xx_latch(const struct auxlcd_expander *expander, unsigned int port)
{
	return address_of(expander, OLAT, port);
}

static int mcp23008_find(struct auxlcd_expander *expander)
{
	return i2c_smbus_write_byte_data(expander->i2c.client, IOCON, IOCON_SEQOP) ?:
	       read_ports(expander, OLAT);
}

/* The first write clears BANK if that is set, and otherwise turns off unused interrupts. */
static int mcp23017_find(struct auxlcd_expander *expander)
{
	u8 iocon = IOCON_SEQOP | (is_interleaved(expander) ? 0 : IOCON_BANK);
	const struct i2c_client *client = expander->i2c.client;

	return i2c_smbus_write_byte_data(client, IOCON, 0) ?:
	       i2c_smbus_write_byte_data(client, UNBANKED_IOCON, iocon) ?:
	       read_ports(expander, OLAT);
}

static int mcp230xx_drive(struct auxlcd_expander *expander)
{
	struct auxlcd_i2c *i2c = &expander->i2c;
	int ret = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		for (unsigned int port = 0; port < expander->chip->ports && !ret; port++) {
			auxlcd_i2c_add(i2c, address_of(expander, settings[i], port));
			auxlcd_i2c_add(i2c, setting(expander, settings[i]) >> (8 * port));
			/* An E that was floating falls as it becomes an output. */
			ret = auxlcd_i2c_send(i2c, settings[i] == IODIR ? expander->longest_ns : 0);
		}
	}
	return ret;
}

/* Return: a mask of the keys that are down, all of which are on the first port; or an error. */
int auxlcd_mcp230xx_read_keys(struct auxlcd_expander *expander)
{
	int levels = read_register(expander, GPIO, 0);

	return levels < 0 ? levels : ~levels & expander->pins.keys;
}

/* Return: 0 if the keys' port is still set up, -ESTALE if it is not, or the adapter's error. */
int auxlcd_mcp230xx_check(struct auxlcd_expander *expander)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		int value = read_register(expander, settings[i], 0);

		if (value != (u8)setting(expander, settings[i]))
			return value < 0 ? value : -ESTALE;
	}
	return 0;
}

const struct auxlcd_port_chip auxlcd_mcp23008 = {
	.ports = 1,
	.advice = "an MCP23008 is at 0x20 to 0x27, usually the first",
	.latch = mcp230xx_latch,
	.find = mcp23008_find,
	.drive = mcp230xx_drive,
};

const struct auxlcd_port_chip auxlcd_mcp23017 = {
	.ports = 2,
	.advice = "an MCP23017 is at 0x20 to 0x27, usually the first",
	.latch = mcp230xx_latch,
	.find = mcp23017_find,
	.drive = mcp230xx_drive,
};
