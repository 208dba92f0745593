// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus that takes its time, with a PCF8574 or an ST7032 on it. */
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define CLOCKS_PER_BYTE		9
#define CONTROL_MORE		0x80	/* Co: another control byte follows the next byte */
#define CONTROL_DATA		0x40

static void pass_clocks(struct sim *sim, unsigned int clocks)
{
	sim->now += div_u64((u64)clocks * NSEC_PER_SEC, sim->config.i2c_hz);
}

static bool take_address(struct sim *sim, const struct i2c_msg *msg)
{
	if (!sim->powered || msg->addr != sim->config.i2c_address)
		return false;
	if (sim->config.backpack)
		return true;

	if (sim->config.i2c_hz > I2C_MAX_FAST_MODE_FREQ)
		sim_violate(sim, PANELSIM_I2C_SPEED);
	if (msg->flags & I2C_M_RD)
		sim_violate(sim, PANELSIM_I2C_READ);
	sim->expect_control = true;
	return !(msg->flags & I2C_M_RD) && !sim_in_reset(sim);
}

static void take_byte(struct sim *sim, u8 byte)
{
	if (sim->config.backpack) {
		sim->port = byte;
		sim_pins_update(sim);
	} else if (sim->expect_control) {
		sim->control_byte = byte;
		sim->expect_control = false;
	} else {
		sim->expect_control = sim->control_byte & CONTROL_MORE;
		sim_write(sim, BIT(0),
			  byte | (sim->control_byte & CONTROL_DATA ? PANELSIM_RS_BIT : 0));
	}
}

static u8 read_port(struct sim *sim)
{
	u32 levels = sim_pins_sample(sim);
	u8 port = sim->port;

	for (unsigned int i = 0; i < 4; i++)
		if (!(levels & BIT(PANELSIM_DB0 + 4 + i)))
			port &= ~BIT(sim->config.pins[SIM_PIN_DB4 + i]);
	return port;
}

/* Byte @index of the message, or its address for -1 */
static int move_byte(struct sim *sim, struct i2c_msg *msg, int index)
{
	bool acknowledged;
	u32 error;

	pass_clocks(sim, CLOCKS_PER_BYTE);
	sim->counts.i2c_bytes++;
	sim_bus_event(sim);
	if (sim_fault_strikes(sim, PANELSIM_I2C_ERROR, &error))
		return error ? -(int)error : -EIO;
	if (index >= 0 && msg->flags & I2C_M_RD) {
		msg->buf[index] = sim->addressed ? read_port(sim) : 0xff;
		return 0;
	}

	acknowledged = !sim_fault_strikes(sim, PANELSIM_NACK, NULL);
	if (index < 0)
		sim->addressed = acknowledged && take_address(sim, msg);
	acknowledged &= sim->addressed;
	if (acknowledged && index >= 0)
		take_byte(sim, msg->buf[index]);
	if (acknowledged && sim_fault_strikes(sim, PANELSIM_WEAK_ACK, NULL))
		acknowledged = false;

	if (acknowledged || msg->flags & I2C_M_IGNORE_NAK)
		return 0;
	return index < 0 ? -ENXIO : -EREMOTEIO;
}

/* The chips get each byte with its time of arrival; then the caller sleeps till the end. */
static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	unsigned long flags = sim_lock(sim);
	int error = 0;
	u64 end;

	sim->counts.i2c_transfers++;
	for (int i = 0; i < count && !error; i++) {
		pass_clocks(sim, 1);	/* start */
		for (int byte = -1; byte < msgs[i].len && !error; byte++)
			error = move_byte(sim, &msgs[i], byte);
	}
	pass_clocks(sim, 1);		/* stop */
	end = sim->now;
	sim_unlock(sim, flags);

	sim_sleep_until(end);
	return error ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL | I2C_FUNC_PROTOCOL_MANGLING;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;

	if (!sim->config.i2c_hz)
		return 0;
	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = dev_of_node(sim->dev);
	strscpy(adapter->name, sim->config.label, sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
