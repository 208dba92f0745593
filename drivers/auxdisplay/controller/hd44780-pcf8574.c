// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels with an HD44780 behind a PCF8574 I2C backpack.
 *
 * The port takes each byte of a write, so one write can carry a whole screen:
 *
 *	port byte   | (RS) | high, E | high | low, E | low | (pause) | high, E | ...
 *	E           ________/^^^^^^^^\_______/^^^^^^^\________________/^^^^^^^^
 *
 * RS gets a byte of its own when it changes, since it must not move as E rises.
 */
#include <linux/bitops.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include <auxlcd/compat.h>
#include <auxlcd/hd44780.h>
#include <auxlcd/i2c.h>

#define PORT_PINS	8
#define NIBBLE_PINS	4
#define PULSE_BYTES	2
#define WORD_BYTES	(2 * PULSE_BYTES)
/* A longer pause ends the write, and leaves the bus to others. */
#define MAX_PAUSE_BYTES	8
#define MAX_WORD_BYTES	(MAX_PAUSE_BYTES + 1 + WORD_BYTES)

/**
 * struct backpack - the pins are masks, and 0 where not wired
 * @bus: the way to the port
 * @port: what the port holds once @bus has been sent
 * @taken: the pins that have a signal
 * @rs: RS
 * @rw: R/W
 * @enables: E of each controller
 * @data: DB4 to DB7
 * @light: the backlight's switch
 * @light_active_low: its polarity
 */
struct backpack {
	struct auxlcd_i2c bus;
	u8 port;
	u8 taken;
	u8 rs;
	u8 rw;
	u8 enables[AUXLCD_MAX_TEXT_CHIPS];
	u8 data[NIBBLE_PINS];
	u8 light;
	bool light_active_low;
};

static u8 data_pins(const struct backpack *pack, u8 nibble)
{
	u8 pins = 0;

	for (unsigned int i = 0; i < NIBBLE_PINS; i++)
		if (nibble & BIT(i))
			pins |= pack->data[i];
	return pins;
}

/* Pins without a signal go low, since one may be an R/W that the device tree left out. */
static u8 idle_port(const struct auxlcd_text *text)
{
	const struct backpack *pack = text->priv;

	return text->panel.light.lit != pack->light_active_low ? pack->light : 0;
}

static void add_port(struct backpack *pack, u8 port)
{
	pack->port = port;
	auxlcd_i2c_add(&pack->bus, port);
}

static void add_pulse(struct backpack *pack, u8 port, unsigned int chip)
{
	add_port(pack, port | pack->enables[chip]);
	add_port(pack, port);
}

static void add_word(struct auxlcd_text *text, unsigned int chip, const struct auxlcd_word *word,
		     unsigned int pause)
{
	struct backpack *pack = text->priv;
	u8 port = idle_port(text) | (word->data ? pack->rs : 0);

	if (!pause && (port ^ pack->port) & (pack->rs | pack->rw))
		pause = 1;
	while (pause--)
		add_port(pack, port | (pack->port & data_pins(pack, 0x0f)));

	add_pulse(pack, port | data_pins(pack, word->value >> 4), chip);
	if (!word->lone)
		add_pulse(pack, port | data_pins(pack, word->value), chip);
}

/* The next pulse takes its two bytes anyway. */
static unsigned int pause_bytes(const struct backpack *pack, u32 busy_ns)
{
	return max_t(u32, DIV_ROUND_UP(busy_ns, pack->bus.byte_ns), PULSE_BYTES) - PULSE_BYTES;
}

static int backpack_send(struct auxlcd_text *text, unsigned int chip,
			 const struct auxlcd_word *words, unsigned int count)
{
	struct backpack *pack = text->priv;
	unsigned int pause = 0;
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++) {
		add_word(text, chip, &words[i], pause);

		pause = pause_bytes(pack, words[i].busy_ns);
		if (i == count - 1 || pause > MAX_PAUSE_BYTES ||
		    auxlcd_i2c_room(&pack->bus) < MAX_WORD_BYTES) {
			ret = auxlcd_i2c_send(&pack->bus, words[i].busy_ns);
			pause = 0;
		}
	}
	return ret;
}

/*
 * After power-up or a broken write E may be high. It has to fall alone, so the
 * other pins must be known; and as it falls, the controller may start on a clear.
 */
static int find_port(struct auxlcd_text *text)
{
	struct backpack *pack = text->priv;
	u8 enables = pack->enables[0] | pack->enables[1];
	u8 port;
	int ret;

	ret = i2c_master_recv(pack->bus.client, &port, 1);
	if (ret < 0)
		return ret;

	/* In a read it is the panel that pulls data pins low. */
	if (port & pack->rw)
		port |= data_pins(pack, 0x0f);

	add_port(pack, (port & ~enables & ~pack->light) | idle_port(text));
	return auxlcd_i2c_send(&pack->bus, text->run.busy.clear);
}

static int set_port(struct backpack *pack, u8 port)
{
	if (port == pack->port)
		return 0;

	add_port(pack, port);
	return auxlcd_i2c_send(&pack->bus, 0);
}

static int backpack_flush(struct auxlcd_text *text, enum auxlcd_glass glass)
{
	struct backpack *pack = text->priv;
	int ret = 0;

	if (glass != AUXLCD_GLASS_KNOWN)
		ret = find_port(text);

	/* The light goes along with any text, so the last step is mostly empty. */
	return ret ?: auxlcd_hd44780_flush(text, glass) ?:
	       set_port(pack, (pack->port & ~pack->light) | idle_port(text));
}

static void backpack_park(struct auxlcd_text *text)
{
	if (text->panel.glass == AUXLCD_GLASS_KNOWN || !find_port(text))
		set_port(text->priv, idle_port(text));
}

static const struct auxlcd_text_ops backpack_ops = {
	.flush = backpack_flush,
	.send = backpack_send,
	.park = backpack_park,
};

/* Return: how many pins the property names, or an error. Without it they run from @first. */
static int read_pins(struct backpack *pack, const char *name, u8 *masks, int least, int most,
		     u32 first)
{
	struct device *dev = &pack->bus.client->dev;
	u32 pins[NIBBLE_PINS] = { first, first + 1, first + 2, first + 3 };
	int count = least;

	if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < max(least, 1) || count > most ||
		    device_property_read_u32_array(dev, name, pins, count))
			return dev_err_probe(dev, -EINVAL, "%s has the wrong number of pins\n",
					     name);
	}

	for (int i = 0; i < count; i++) {
		if (pins[i] >= PORT_PINS)
			return dev_err_probe(dev, -EINVAL, "%s: the port has no pin %u\n", name,
					     pins[i]);
		if (pack->taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u has another signal\n", name,
					     pins[i]);
		masks[i] = BIT(pins[i]);
		pack->taken |= masks[i];
	}
	return count;
}

/* Boards without R/W or a light switch use their usual pins for other signals. */
static void default_if_free(struct backpack *pack, u8 *mask, unsigned int pin)
{
	if (!*mask)
		*mask = BIT(pin) & ~pack->taken;
	pack->taken |= *mask;
}

static int read_pin_map(struct auxlcd_text *text)
{
	struct backpack *pack = text->priv;
	int enables;

	enables = read_pins(pack, "enable-pins", pack->enables, 1, AUXLCD_MAX_TEXT_CHIPS, 2);
	if (enables < 0 ||
	    read_pins(pack, "rs-pin", &pack->rs, 1, 1, 0) < 0 ||
	    read_pins(pack, "data-pins", pack->data, NIBBLE_PINS, NIBBLE_PINS, 4) < 0 ||
	    read_pins(pack, "rw-pin", &pack->rw, 0, 1, 0) < 0 ||
	    read_pins(pack, "backlight-pin", &pack->light, 0, 1, 0) < 0)
		return -EINVAL;

	default_if_free(pack, &pack->rw, 1);
	default_if_free(pack, &pack->light, 3);
	pack->light_active_low = device_property_read_bool(text->panel.dev, "backlight-active-low");
	text->layout.chips = enables;
	return 0;
}

static void estimate_costs(struct auxlcd_run *run, const struct backpack *pack)
{
	unsigned int pause = pause_bytes(pack, run->busy.data);
	u32 byte_ns = pack->bus.byte_ns;

	run->cost.data = (WORD_BYTES + pause) * byte_ns;
	/* RS changes before it and after it, which a pause would hide. */
	run->cost.instruction = run->cost.data + (pause ? 0 : 2 * byte_ns);
	run->cost.clear = run->cost.instruction + run->busy.clear;
}

static int backpack_probe(struct i2c_client *client)
{
	static const struct auxlcd_model model = { .rom = "a00" };
	struct auxlcd_text *text;
	struct backpack *pack;
	int ret;

	text = devm_auxlcd_text_alloc(&client->dev, &backpack_ops, sizeof(*pack));
	if (IS_ERR(text))
		return PTR_ERR(text);
	pack = text->priv;

	ret = auxlcd_i2c_init(&pack->bus, client, MAX_WORD_BYTES) ?:
	      auxlcd_hd44780_read_clock(text) ?: read_pin_map(text);
	if (ret)
		return ret;
	estimate_costs(&text->run, pack);

	return auxlcd_i2c_explain(&pack->bus, devm_auxlcd_text_register(text, &model),
				  "a PCF8574 is usually at 0x27, a PCF8574A at 0x3f");
}

static void backpack_shutdown(struct i2c_client *client)
{
	auxlcd_text_shutdown(&client->dev);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "auxlcd,pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "auxlcd-pcf8574",
		.of_match_table = backpack_of_match,
		.dev_groups = auxlcd_hd44780_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = backpack_ids,
	.AUXLCD_I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
};
module_i2c_driver(backpack_driver);

MODULE_DESCRIPTION("HD44780 character LCDs behind a PCF8574 I2C backpack");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
