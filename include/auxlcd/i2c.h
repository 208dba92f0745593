/* SPDX-License-Identifier: GPL-2.0-only */
/* Gathers bytes into I2C writes, and keeps the pause that a controller needs after one. */
#ifndef AUXLCD_I2C_H
#define AUXLCD_I2C_H

#include <linux/i2c.h>

#include <auxlcd/bus.h>

/* What USB bridges and SMBus take, and no more than 3 ms of the bus at 100 kHz */
#define AUXLCD_I2C_MAX_WRITE	32

/**
 * struct auxlcd_i2c - what the buses on I2C share
 * @bus: the common part
 * @client: the device
 * @flags: I2C_M_* for each write
 * @byte_ns: the least time that a byte and its acknowledge take
 * @lead_in: how many bytes of a write, its address included, pass before the controller is met
 * @ready: when the next write may start
 * @capacity: how much of @buffer the adapter takes at once; at least 2
 * @size: how much of it is filled
 * @buffer: the next write
 */
struct auxlcd_i2c {
	struct auxlcd_bus bus;
	struct i2c_client *client;
	u16 flags;
	u32 byte_ns;
	unsigned int lead_in;
	ktime_t ready;
	unsigned int capacity;
	unsigned int size;
	u8 buffer[AUXLCD_I2C_MAX_WRITE];
};

int auxlcd_i2c_init(struct auxlcd_i2c *i2c, struct device *dev, const struct auxlcd_limits *limits,
		    const char *advice);
int auxlcd_i2c_send(struct auxlcd_i2c *i2c, u32 busy_ns);

static inline unsigned int auxlcd_i2c_room(const struct auxlcd_i2c *i2c)
{
	return i2c->capacity - i2c->size;
}

static inline void auxlcd_i2c_add(struct auxlcd_i2c *i2c, u8 byte)
{
	i2c->buffer[i2c->size++] = byte;
}

#endif
