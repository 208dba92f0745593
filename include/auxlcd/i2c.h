/* SPDX-License-Identifier: GPL-2.0-only */
/* Gathers bytes into I2C writes, and keeps the pause that a controller needs after one. */
#ifndef AUXLCD_I2C_H
#define AUXLCD_I2C_H

#include <linux/i2c.h>
#include <linux/ktime.h>

/* A whole 20x4 screen through a backpack at 400 kHz */
#define AUXLCD_I2C_BUFFER_SIZE	512

/**
 * struct auxlcd_i2c - the bus; its user serialises all calls
 * @client: the device
 * @flags: I2C_M_* for each write
 * @byte_ns: the least time that a byte and its acknowledge take
 * @ready: when the next write may start
 * @capacity: how much of @buffer the adapter takes at once
 * @size: how much of it is filled
 * @buffer: the next write
 */
struct auxlcd_i2c {
	struct i2c_client *client;
	u16 flags;
	u32 byte_ns;
	ktime_t ready;
	unsigned int capacity;
	unsigned int size;
	u8 buffer[AUXLCD_I2C_BUFFER_SIZE];
};

int auxlcd_i2c_init(struct auxlcd_i2c *bus, struct i2c_client *client, unsigned int min_capacity);
int auxlcd_i2c_send(struct auxlcd_i2c *bus, u32 busy_ns);
int auxlcd_i2c_explain(struct auxlcd_i2c *bus, int error, const char *advice);

static inline unsigned int auxlcd_i2c_room(const struct auxlcd_i2c *bus)
{
	return bus->capacity - bus->size;
}

static inline void auxlcd_i2c_add(struct auxlcd_i2c *bus, u8 byte)
{
	bus->buffer[bus->size++] = byte;
}

#endif
