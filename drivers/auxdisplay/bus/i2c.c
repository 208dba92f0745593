// SPDX-License-Identifier: GPL-2.0-only
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include <auxlcd/i2c.h>
#include <auxlcd/wait.h>

#define CLOCKS_PER_BYTE	9
/* An address and one more byte pass before a write can reach the controller. */
#define LEAD_IN_BYTES	2

/* To guess too fast costs some padding; to guess too slow would lose bytes. */
static u32 bus_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : I2C_MAX_FAST_MODE_FREQ;
}

/**
 * auxlcd_i2c_init() - learn what the adapter can do
 * @bus: zeroed
 * @client: the device being probed
 * @min_capacity: the shortest write that its driver can work with
 *
 * Return: 0, or an error that has been reported.
 */
int auxlcd_i2c_init(struct auxlcd_i2c *bus, struct i2c_client *client, unsigned int min_capacity)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;

	bus->client = client;
	bus->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / bus_hz(client->adapter));
	bus->capacity = sizeof(bus->buffer);
	if (quirks && quirks->max_write_len && quirks->max_write_len < bus->capacity)
		bus->capacity = quirks->max_write_len;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C) || bus->capacity < min_capacity)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot do plain writes of %u bytes\n",
				     min_capacity);
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_i2c_init);

/**
 * auxlcd_i2c_send() - write what has been gathered
 * @bus: the bus
 * @busy_ns: how long the controller may take over the last byte
 *
 * Return: 0, or the adapter's error.
 */
int auxlcd_i2c_send(struct auxlcd_i2c *bus, u32 busy_ns)
{
	struct i2c_msg message = {
		.addr = bus->client->addr,
		.flags = bus->flags,
		.len = bus->size,
		.buf = bus->buffer,
	};
	int ret;

	bus->size = 0;
	auxlcd_wait_until(bus->ready);
	ret = i2c_transfer(bus->client->adapter, &message, 1);
	bus->ready = ktime_add_ns(ktime_get(), busy_ns) - LEAD_IN_BYTES * bus->byte_ns;

	if (ret < 0)
		return ret;
	return ret == 1 ? 0 : -EIO;
}
EXPORT_SYMBOL_GPL(auxlcd_i2c_send);

/**
 * auxlcd_i2c_explain() - say what to check, if a probe failed for want of an answer
 * @bus: the bus
 * @error: the probe's result
 * @advice: what is special to this chip
 *
 * Return: @error.
 */
int auxlcd_i2c_explain(struct auxlcd_i2c *bus, int error, const char *advice)
{
	/* Adapters do not agree on which of these a missing acknowledge is. */
	if (error == -ENXIO || error == -EREMOTEIO || error == -EIO || error == -ETIMEDOUT)
		dev_err(&bus->client->dev,
			"no acknowledge at address 0x%02x: check the wiring and the pull-ups; %s\n",
			bus->client->addr, advice);
	return error;
}
EXPORT_SYMBOL_GPL(auxlcd_i2c_explain);
