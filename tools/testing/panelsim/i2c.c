// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus that takes its time, behind an adapter with the habits of a real one. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define CLOCKS_PER_BYTE	9

#define PLAIN_I2C	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
#define SHORT_SMBUS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
			 I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA)

struct habits {
	const char *name;
	u32 functionality;
	/* With I2C_M_IGNORE_NAK, a NACK ends the transfer all the same unless this is set. */
	bool passes_nack;
	bool hides_nack;
	u8 longest_write;	/* undeclared, and of the length's low eight bits */
	struct i2c_adapter_quirks declared;
};

static const struct habits all_habits[] = {
	{ "i2c-gpio", PLAIN_I2C | I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART,
	  .passes_nack = true },
	{ "bcm2835", PLAIN_I2C | I2C_FUNC_PROTOCOL_MANGLING },
	{ "omap", PLAIN_I2C | I2C_FUNC_PROTOCOL_MANGLING, .hides_nack = true },
	{ "cp2112", PLAIN_I2C, .longest_write = 61 },
	{ "short", PLAIN_I2C, .declared.max_write_len = 5 },
	{ "smbus", SHORT_SMBUS | I2C_FUNC_SMBUS_I2C_BLOCK },
	{ "smbus-byte", SHORT_SMBUS },
};

struct bus {
	struct i2c_adapter adapter;
	const struct habits *habits;
	struct sim *sim;
	u64 locked_at;
};

static struct bus *to_bus(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct bus, adapter);
}

static void pass_clocks(struct sim *sim, unsigned int clocks)
{
	sim_advance(sim, sim->now + div_u64((u64)clocks * NSEC_PER_SEC, sim->config.i2c_hz));
}

static bool take_address(struct sim *sim, const struct i2c_msg *msg)
{
	sim->serial.framed = false;
	return sim->powered && msg->addr == sim->config.i2c_address &&
	       sim->link->start(sim, msg->flags & I2C_M_RD);
}

/* Byte @index of the message, or its address for -1. Returns 1 for a NACK, else 0 or an error. */
static int move_byte(struct sim *sim, struct i2c_msg *msg, int index)
{
	bool acknowledged;
	int error;

	pass_clocks(sim, CLOCKS_PER_BYTE);
	sim->counts.i2c_bytes++;
	sim_bus_event(sim);
	sim_pins_follow_fault(sim);
	error = sim_transfer_error(sim, PANELSIM_I2C_ERROR);
	if (error)
		return error;
	if (index >= 0 && msg->flags & I2C_M_RD) {
		msg->buf[index] = sim->serial.addressed ? sim->link->read(sim) : 0xff;
		return 0;
	}

	acknowledged = !sim_fault_strikes(sim, PANELSIM_NACK, NULL);
	if (index < 0)
		sim->serial.addressed = acknowledged && take_address(sim, msg);
	acknowledged &= sim->serial.addressed;
	if (acknowledged && index >= 0)
		sim->link->write(sim, msg->buf[index]);
	return !acknowledged || sim_fault_strikes(sim, PANELSIM_WEAK_ACK, NULL);
}

static int move_message(struct bus *bus, struct i2c_msg *msg)
{
	const struct habits *habits = bus->habits;
	bool ignore_nack = msg->flags & I2C_M_IGNORE_NAK;
	bool starts = !(msg->flags & I2C_M_NOSTART && habits->functionality & I2C_FUNC_NOSTART);
	int length = habits->longest_write ? (u8)msg->len : msg->len;

	if (habits->longest_write && length > habits->longest_write && !(msg->flags & I2C_M_RD))
		return -EINVAL;
	pass_clocks(bus->sim, starts);
	for (int index = starts ? -1 : 0; index < length; index++) {
		int result = move_byte(bus->sim, msg, index);

		if (result < 0)
			return result;
		if (!result || (ignore_nack && habits->passes_nack))
			continue;
		if (ignore_nack && habits->hides_nack)
			return 0;
		return index < 0 ? -ENXIO : -EREMOTEIO;
	}
	return 0;
}

/* The chips get each byte with its time of arrival; then the caller sleeps till the end. */
static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *sim = to_bus(adapter)->sim;
	unsigned long flags = sim_lock(sim);
	u32 bytes = 0;
	int error = 0;

	for (int i = 0; i < count && !error; i++) {
		bytes += msgs[i].len;
		error = move_message(to_bus(adapter), &msgs[i]);
	}
	pass_clocks(sim, 1);	/* stop */
	sim->counts.i2c_transfers++;
	sim->counts.longest_transfer = max(sim->counts.longest_transfer, bytes);
	sim_unlock_and_wait(sim, flags);
	return error ?: count;
}

/* How many bytes follow the command, or an error */
static int smbus_length(struct bus *bus, int kind, const union i2c_smbus_data *data)
{
	if (kind == I2C_SMBUS_BYTE_DATA || kind == I2C_SMBUS_WORD_DATA)
		return kind == I2C_SMBUS_BYTE_DATA ? 1 : 2;
	if (kind != I2C_SMBUS_I2C_BLOCK_DATA ||
	    !(bus->habits->functionality & I2C_FUNC_SMBUS_I2C_BLOCK))
		return -EOPNOTSUPP;
	return data->block[0] <= I2C_SMBUS_BLOCK_MAX ? data->block[0] : -EINVAL;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 written[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	bool read = direction == I2C_SMBUS_READ;
	/* The machines that run this are little-endian, as a word on the bus is. */
	u8 *payload = (u8 *)data + (kind == I2C_SMBUS_I2C_BLOCK_DATA);
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = written },
		{ .addr = address, .flags = I2C_M_RD, .buf = payload },
	};
	int length;

	if (kind == I2C_SMBUS_QUICK || kind == I2C_SMBUS_BYTE) {
		msgs[read].len = kind == I2C_SMBUS_BYTE;
		return min(transfer(adapter, &msgs[read], 1), 0);
	}
	length = smbus_length(to_bus(adapter), kind, data);
	if (length < 0)
		return length;
	msgs[read].len += length;
	if (!read)
		memcpy(written + 1, payload, length);
	return min(transfer(adapter, msgs, 1 + read), 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return to_bus(adapter)->habits->functionality;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static void lock_bus(struct i2c_adapter *adapter, unsigned int flags)
{
	rt_mutex_lock(&adapter->bus_lock);
	to_bus(adapter)->locked_at = ktime_get_ns();
}

static int trylock_bus(struct i2c_adapter *adapter, unsigned int flags)
{
	if (!rt_mutex_trylock(&adapter->bus_lock))
		return false;
	to_bus(adapter)->locked_at = ktime_get_ns();
	return true;
}

static void unlock_bus(struct i2c_adapter *adapter, unsigned int unused)
{
	struct sim *sim = to_bus(adapter)->sim;
	unsigned long flags = sim_lock(sim);

	sim->counts.longest_hold_ns = max(sim->counts.longest_hold_ns,
					  sim->now - to_bus(adapter)->locked_at);
	sim_unlock(sim, flags);
	rt_mutex_unlock(&adapter->bus_lock);
}

static const struct i2c_lock_operations timed_lock = {
	.lock_bus = lock_bus,
	.trylock_bus = trylock_bus,
	.unlock_bus = unlock_bus,
};

static const struct habits *find_habits(struct device *dev)
{
	const char *name = all_habits[0].name;

	device_property_read_string(dev, "adapter", &name);
	for (unsigned int i = 0; i < ARRAY_SIZE(all_habits); i++)
		if (!strcmp(name, all_habits[i].name))
			return &all_habits[i];
	return NULL;
}

static void delete_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter;
	struct bus *bus;

	if (!sim->config.i2c_hz)
		return 0;
	bus = devm_kzalloc(sim->dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;
	bus->sim = sim;
	bus->habits = find_habits(sim->dev);
	if (!bus->habits)
		return dev_err_probe(sim->dev, -EINVAL, "there is no such adapter\n");

	adapter = &bus->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = functionality(adapter) & I2C_FUNC_I2C ? &i2c_algorithm : &smbus_algorithm;
	adapter->lock_ops = &timed_lock;
	adapter->quirks = &bus->habits->declared;
	adapter->dev.parent = sim->dev;
	if (!device_property_read_bool(sim->dev, "no-device-tree"))
		adapter->dev.of_node = dev_of_node(sim->dev);
	strscpy(adapter->name, sim->config.label, sizeof(adapter->name));
	return i2c_add_adapter(adapter) ?:
	       devm_add_action_or_reset(sim->dev, delete_adapter, adapter);
}
