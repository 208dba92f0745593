// SPDX-License-Identifier: GPL-2.0-only
/* Writes on any I2C or SMBus adapter. */
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include <auxlcd/i2c.h>
#include <auxlcd/wait.h>

#define CLOCKS_PER_BYTE	9
#define MIN_CAPACITY	2

/* Return: the clock that firmware gives the adapter, or 0. */
static u32 stated_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz ? clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) : 0;
}

/* To SMBus, the first byte of a write is a command. On the wire that is all the same. */
static unsigned int longest_write(struct i2c_adapter *adapter)
{
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return AUXLCD_I2C_MAX_WRITE;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE |
					      I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 0;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return AUXLCD_I2C_MAX_WRITE;
	return i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA) ? 3 : 2;
}

/**
 * auxlcd_i2c_init() - learn what the adapter can do
 * @i2c: zeroed
 * @dev: the client being probed
 * @limits: the controller's
 * @advice: what else to tell the user if this chip does not answer
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int auxlcd_i2c_init(struct auxlcd_i2c *i2c, struct device *dev, const struct auxlcd_limits *limits,
		    const char *advice)
{
	struct i2c_client *client = to_i2c_client(dev);
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 hz = stated_hz(client->adapter);

	if (limits->max_i2c_hz && hz > limits->max_i2c_hz)
		return dev_err_probe(dev, -EINVAL,
				     "the bus runs at %u Hz, but this controller takes at most %u\n",
				     hz, limits->max_i2c_hz);

	i2c->client = client;
	/* To guess too fast costs some padding; to guess too slow would lose bytes. */
	i2c->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / (hz ?: I2C_MAX_FAST_MODE_FREQ));
	i2c->capacity = longest_write(client->adapter);
	if (quirks && quirks->max_write_len)
		i2c->capacity = min_t(unsigned int, i2c->capacity, quirks->max_write_len);
	if (i2c->capacity < MIN_CAPACITY)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write two bytes\n");

	i2c->bus.no_answer = devm_kasprintf(dev, GFP_KERNEL,
					    "no acknowledge at address 0x%02x: check the wiring and the pull-ups; %s",
					    client->addr, advice);
	return i2c->bus.no_answer ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(auxlcd_i2c_init);

static int write_smbus(const struct i2c_client *client, const u8 *bytes, unsigned int size)
{
	if (size == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (size == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], size - 1, bytes + 1);
	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | bytes[2] << 8);
}

static int write_buffer(struct auxlcd_i2c *i2c)
{
	struct i2c_msg message = {
		.addr = i2c->client->addr,
		.flags = i2c->flags,
		.len = i2c->size,
		.buf = i2c->buffer,
	};
	int ret;

	if (!i2c_check_functionality(i2c->client->adapter, I2C_FUNC_I2C))
		return write_smbus(i2c->client, i2c->buffer, i2c->size);

	ret = i2c_transfer(i2c->client->adapter, &message, 1);
	if (ret < 0)
		return ret;
	return ret == 1 ? 0 : -EIO;
}

/**
 * auxlcd_i2c_send() - write what has been gathered
 * @i2c: the bus
 * @busy_ns: how long the controller may take over the last byte
 *
 * Return: 0, or the adapter's error.
 */
int auxlcd_i2c_send(struct auxlcd_i2c *i2c, u32 busy_ns)
{
	ktime_t start, end;
	int ret;

	i2c->bus.slept += auxlcd_wait_until(i2c->ready);
	start = ktime_get();
	ret = write_buffer(i2c);
	end = auxlcd_latest();

	i2c->size = 0;
	i2c->bus.slept += ktime_sub(end, start);
	i2c->ready = ktime_sub_ns(ktime_add_ns(end, busy_ns), i2c->lead_in * i2c->byte_ns);
	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_i2c_send);
