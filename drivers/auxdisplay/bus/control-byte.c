// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers that are on I2C themselves. They are never read: it hangs some.
 *
 * A control byte says whether data or instructions follow, and how many:
 *
 *	pair:   Co | RS, byte, and then another control byte
 *	burst:       RS, byte, byte, ... to the end of the write
 *
 * A chip acknowledges a byte that it is too busy to take. Where a burst is too fast
 * for it, the control bytes of pairs serve as the pause; where those are too, each
 * word is a write of its own.
 */
#include <linux/minmax.h>
#include <linux/property.h>

#include <auxlcd/i2c.h>

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)
#define PAIR_BYTES	2
/* The address, a control byte and the word */
#define LEAD_IN_BYTES	3
/* From this many words, a burst saves more than starting the next write costs. */
#define MIN_BURST	3U

#define PULL_UP_ADVICE	"if they are stronger than 3k3, try sitronix,ignore-nack on i2c-gpio"

static struct auxlcd_i2c *to_i2c(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_i2c, bus);
}

/* How many of the words could go as one burst */
static unsigned int burst_length(const struct auxlcd_i2c *i2c, const struct auxlcd_word *words,
				 unsigned int count)
{
	unsigned int length = 1;

	while (length < count && length + 1 < auxlcd_i2c_room(i2c) &&
	       words[length].data == words->data && words[length - 1].busy_ns <= i2c->byte_ns)
		length++;
	return length;
}

static int control_byte_send(struct auxlcd_bus *bus, unsigned int chip,
			     const struct auxlcd_word *words, unsigned int count)
{
	struct auxlcd_i2c *i2c = to_i2c(bus);
	int ret = 0;

	while (count && !ret) {
		unsigned int length = burst_length(i2c, words, count);
		bool pair = length < min(count, MIN_BURST) &&
			    words->busy_ns <= PAIR_BYTES * i2c->byte_ns &&
			    auxlcd_i2c_room(i2c) >= 2 * PAIR_BYTES;

		if (pair)
			length = 1;

		auxlcd_i2c_add(i2c, (pair ? CONTROL_CO : 0) | (words->data ? CONTROL_RS : 0));
		for (count -= length; length; length--)
			auxlcd_i2c_add(i2c, words++->value);
		if (!pair)
			ret = auxlcd_i2c_send(i2c, words[-1].busy_ns);
	}
	return ret;
}

static void control_byte_estimate(const struct auxlcd_bus *bus, struct auxlcd_times *times)
{
	u32 byte_ns = container_of(bus, const struct auxlcd_i2c, bus)->byte_ns;

	if (times->data <= byte_ns) {
		/* An instruction ends the burst: an address, a pair and a control byte. */
		times->data = byte_ns;
		times->instruction = 4 * byte_ns;
	} else {
		times->data = max(PAIR_BYTES * byte_ns, times->data);
		times->instruction = times->data;
	}
	times->clear += times->instruction;
}

/* A control byte that nothing follows */
static int control_byte_ping(struct auxlcd_bus *bus)
{
	auxlcd_i2c_add(to_i2c(bus), 0);
	return auxlcd_i2c_send(to_i2c(bus), 0);
}

static const struct auxlcd_bus_ops control_byte_ops = {
	.send = control_byte_send,
	.estimate = control_byte_estimate,
	.ping = control_byte_ping,
};

/*
 * The boards' own adapters claim that they can mangle the protocol, yet end a write
 * at a NACK. One that can also leave out a start does have control of every bit.
 */
static int read_ignore_nack(struct auxlcd_i2c *i2c)
{
	struct device *dev = &i2c->client->dev;

	if (!device_property_read_bool(dev, "sitronix,ignore-nack"))
		return 0;
	if (!i2c_check_functionality(i2c->client->adapter,
				     I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "sitronix,ignore-nack cannot work on this adapter, which stops at a NACK; use i2c-gpio\n");

	i2c->flags = I2C_M_IGNORE_NAK;
	return 0;
}

struct auxlcd_bus *devm_auxlcd_control_byte_bus(struct device *dev,
						const struct auxlcd_limits *limits)
{
	struct auxlcd_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	int ret;

	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->bus = (struct auxlcd_bus){ .ops = &control_byte_ops, .width = 8, .chips = 1 };
	i2c->lead_in = LEAD_IN_BYTES;

	ret = auxlcd_i2c_init(i2c, dev, limits, PULL_UP_ADVICE) ?: read_ignore_nack(i2c);
	return ret ? ERR_PTR(ret) : &i2c->bus;
}
