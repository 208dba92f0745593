// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels with a Sitronix ST7032 on I2C.
 *
 * A control byte says whether data or instructions follow, and how many:
 *
 *	pair:   Co | RS, byte, and then another control byte
 *	burst:       RS, byte, byte, ... to the end of the write
 *
 * The chip acknowledges a byte that it is too busy to take. Above 315 kHz a burst
 * is too fast for it, and the control bytes of pairs serve as the pause.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include <auxlcd/compat.h>

#include "st7032.h"

#define SLOWEST_CLOCK_HZ	350000
/* Not in the datasheet, but some modules need it after power-up. */
#define FIRST_FUNCTION_NS	2000000U
#define FOLLOWER_MS		200

#define CONTROL_CO		BIT(7)
#define CONTROL_RS		BIT(6)
#define PAIR_BYTES		2
/* From this many words, a burst saves more than starting the next write costs. */
#define MIN_BURST		3U

/* In the function instruction: the instructions below replace shift and CGRAM address. */
#define EXTENDED		BIT(0)
#define OSCILLATOR		0x10
#define   QUARTER_BIAS		BIT(3)
#define ICON_ADDRESS		0x40
#define POWER			0x50
#define   ICONS_ON		BIT(3)
#define   BOOSTER_ON		BIT(2)
#define FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define CONTRAST_LOW		0x70

/* How many of the words could go as one burst */
static unsigned int burst_length(const struct auxlcd_i2c *bus, const struct auxlcd_word *words,
				 unsigned int count)
{
	unsigned int length = 1;

	while (length < count && length + 1 < auxlcd_i2c_room(bus) &&
	       words[length].data == words->data && words[length - 1].busy_ns <= bus->byte_ns)
		length++;
	return length;
}

static int st7032_send(struct auxlcd_text *text, unsigned int chip,
		       const struct auxlcd_word *words, unsigned int count)
{
	struct auxlcd_i2c *bus = &((struct st7032 *)text->priv)->bus;
	int ret = 0;

	while (count && !ret) {
		unsigned int length = burst_length(bus, words, count);
		bool pair = length < min(count, MIN_BURST) &&
			    words->busy_ns <= PAIR_BYTES * bus->byte_ns &&
			    auxlcd_i2c_room(bus) >= 2 * PAIR_BYTES;

		if (pair)
			length = 1;

		auxlcd_i2c_add(bus, (pair ? CONTROL_CO : 0) | (words->data ? CONTROL_RS : 0));
		for (count -= length; length; length--)
			auxlcd_i2c_add(bus, words++->value);
		if (!pair)
			ret = auxlcd_i2c_send(bus, words[-1].busy_ns);
	}
	return ret;
}

static int send_settings(struct auxlcd_text *text)
	__must_hold(&text->panel.lock)
{
	struct st7032 *lcd = text->priv;
	struct auxlcd_run *run = &text->run;
	bool icons = memchr_inv(lcd->icons, 0, sizeof(lcd->icons));
	u8 function = text->held->function;

	auxlcd_run_instruction(run, function | EXTENDED);
	if (icons) {
		auxlcd_run_instruction(run, ICON_ADDRESS);
		for (unsigned int i = 0; i < ST7032_ICON_BYTES; i++)
			auxlcd_run_data(run, lcd->icons[i]);
		text->held->address = AUXLCD_ANY;
	}
	auxlcd_run_instruction(run, OSCILLATOR | (lcd->quarter_bias ? QUARTER_BIAS : 0) |
				    lcd->frame_rate);
	auxlcd_run_instruction(run, CONTRAST_LOW | (lcd->contrast & 0x0f));
	auxlcd_run_instruction(run, POWER | (icons ? ICONS_ON : 0) |
				    (lcd->booster ? BOOSTER_ON : 0) | lcd->contrast >> 4);
	auxlcd_run_instruction(run, FOLLOWER | FOLLOWER_ON | lcd->ratio);
	auxlcd_run_instruction(run, function);

	lcd->changed = false;
	return auxlcd_text_send(text, 0);
}

static int restart(struct auxlcd_text *text, enum auxlcd_glass glass)
	__must_hold(&text->panel.lock)
{
	struct auxlcd_word *first = auxlcd_run_instruction(&text->run, text->wanted->function);
	struct st7032 *lcd = text->priv;
	int ret;

	first->busy_ns = max(first->busy_ns, FIRST_FUNCTION_NS);
	lcd->changed = true;
	ret = auxlcd_text_restart(text, 0);
	if (ret || glass != AUXLCD_GLASS_COLD)
		return ret;

	/* The glass's voltage settles before the display comes on. */
	ret = send_settings(text);
	if (!ret)
		msleep(FOLLOWER_MS);
	return ret;
}

/*
 * A repair cannot tell if the follower is still running, and to wait for it each
 * time would stall writers. So it sends the settings last: after a loss of power,
 * the picture is in place and fades in as the voltage rises.
 */
static int st7032_flush(struct auxlcd_text *text, enum auxlcd_glass glass)
{
	struct st7032 *lcd = text->priv;
	int ret = 0;

	if (glass != AUXLCD_GLASS_KNOWN)
		ret = restart(text, glass);
	if (!ret)
		ret = auxlcd_text_paint(text);
	/* Writing the icons takes the cursor away, so paint again. */
	if (!ret && lcd->changed)
		ret = send_settings(text) ?: auxlcd_text_paint(text);
	return ret;
}

static const struct auxlcd_text_ops st7032_ops = {
	.flush = st7032_flush,
	.send = st7032_send,
};

static void estimate_costs(struct auxlcd_run *run, u32 byte_ns)
{
	if (run->busy.data <= byte_ns) {
		/* An instruction ends the burst: an address, a pair and a control byte. */
		run->cost.data = byte_ns;
		run->cost.instruction = 4 * byte_ns;
	} else {
		run->cost.data = max(PAIR_BYTES * byte_ns, run->busy.data);
		run->cost.instruction = run->cost.data;
	}
	run->cost.clear = run->cost.instruction + run->busy.clear;
}

static int read_ignore_nack(struct auxlcd_i2c *bus)
{
	struct device *dev = &bus->client->dev;

	if (!device_property_read_bool(dev, "sitronix,ignore-nack"))
		return 0;
	if (!i2c_check_functionality(bus->client->adapter, I2C_FUNC_PROTOCOL_MANGLING))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "sitronix,ignore-nack needs an adapter that can do so, such as i2c-gpio\n");

	bus->flags = I2C_M_IGNORE_NAK;
	return 0;
}

static const struct auxlcd_model st7032 = { .rom = "st7032-0d" };
static const struct auxlcd_model rx1602a5 = { .columns = 16, .rows = 2, .rom = "st7032-0d" };

static const struct i2c_device_id st7032_ids[] = {
	{ .name = "rx1602a5", .driver_data = (kernel_ulong_t)&rx1602a5 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_ids);

static int st7032_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct auxlcd_text *text;
	struct st7032 *lcd;
	int ret;

	text = devm_auxlcd_text_alloc(dev, &st7032_ops, sizeof(*lcd));
	if (IS_ERR(text))
		return PTR_ERR(text);
	lcd = text->priv;

	ret = auxlcd_i2c_init(&lcd->bus, client, PAIR_BYTES) ?: read_ignore_nack(&lcd->bus) ?:
	      auxlcd_text_read_clock(text, SLOWEST_CLOCK_HZ) ?:
	      st7032_read_glass(lcd, &text->panel);
	if (ret)
		return ret;

	text->eight_bit = true;
	text->layout.large = AUXLCD_LARGE_DOUBLE;
	estimate_costs(&text->run, lcd->bus.byte_ns);

	ret = devm_auxlcd_text_register(text, auxlcd_i2c_match_data(client, st7032_ids));
	return auxlcd_i2c_explain(&lcd->bus, ret,
				  "if they are stronger than 3k3, try sitronix,ignore-nack");
}

static void st7032_shutdown(struct i2c_client *client)
{
	auxlcd_text_shutdown(&client->dev);
}

static const struct of_device_id st7032_of_match[] = {
	{ .compatible = "raystar,rx1602a5", .data = &rx1602a5 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_of_match);

static const struct attribute_group *st7032_groups[] = {
	&auxlcd_panel_group,
	&auxlcd_text_group,
	&st7032_group,
	NULL
};

static struct i2c_driver st7032_driver = {
	.driver = {
		.name = "auxlcd-st7032",
		.of_match_table = st7032_of_match,
		.dev_groups = st7032_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = st7032_ids,
	.AUXLCD_I2C_PROBE = st7032_probe,
	.shutdown = st7032_shutdown,
};
module_i2c_driver(st7032_driver);

MODULE_DESCRIPTION("ST7032 character LCDs on I2C");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
