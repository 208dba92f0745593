// SPDX-License-Identifier: GPL-2.0-only
/* The keys and backlight colours on an MCP230xx, as an input device and LEDs. */
#include <linux/bitops.h>
#include <linux/leds.h>

#include "plate.h"

/* A key counts once two polls agree, which outlasts its bounce. */
#define POLL_MS	20

/**
 * struct keypad - the keys are masks of pins
 * @panel: the panel that shares the expander
 * @codes: by pin; user space may change them
 * @sampled: those that were down at the last poll
 * @down: those that have been reported as down
 */
struct keypad {
	struct auxlcd_panel *panel;
	u16 codes[8];
	unsigned long sampled;
	unsigned long down;
};

struct colour {
	struct led_classdev led;
	struct auxlcd_panel *panel;
	unsigned int pin;
};

/* An expander that has lost power reads as if all keys were down, so check before believing. */
static unsigned long sample_keys(struct keypad *keypad)
	__must_hold(&keypad->panel->lock)
{
	struct auxlcd_panel *panel = keypad->panel;
	struct auxlcd_expander *expander = to_auxlcd_expander(panel->bus);
	int keys, ret;

	if (!panel->running || panel->glass != AUXLCD_GLASS_KNOWN)
		return 0;

	keys = auxlcd_mcp230xx_read_keys(expander);
	ret = keys > 0 && keys & ~keypad->down ? auxlcd_mcp230xx_check(expander) : min(keys, 0);
	if (!ret)
		return keys;

	auxlcd_panel_request(panel, AUXLCD_REQUEST_REPAIR);
	auxlcd_panel_flush_later(panel);
	return 0;
}

static void poll_keys(struct input_dev *input)
{
	struct keypad *keypad = input_get_drvdata(input);
	unsigned long keys, changed;
	unsigned int pin;

	mutex_lock(&keypad->panel->lock);
	keys = sample_keys(keypad);
	mutex_unlock(&keypad->panel->lock);

	changed = ~(keys ^ keypad->sampled) & (keys ^ keypad->down);
	keypad->sampled = keys;
	keypad->down ^= changed;
	if (!changed)
		return;

	for_each_set_bit(pin, &changed, ARRAY_SIZE(keypad->codes))
		input_report_key(input, keypad->codes[pin], keys & BIT(pin));
	input_sync(input);

	auxlcd_panel_request(keypad->panel, AUXLCD_REQUEST_WAKE);
	auxlcd_panel_flush_in(keypad->panel, 0);
}

static int register_keys(struct auxlcd_panel *panel, const struct auxlcd_plate *plate)
{
	struct keypad *keypad = devm_kzalloc(panel->dev, sizeof(*keypad), GFP_KERNEL);
	struct input_dev *input = devm_input_allocate_device(panel->dev);
	int ret;

	if (!keypad || !input)
		return -ENOMEM;

	keypad->panel = panel;
	memcpy(keypad->codes, plate->keys, sizeof(keypad->codes));
	for (unsigned int pin = 0; pin < ARRAY_SIZE(keypad->codes); pin++)
		if (keypad->codes[pin])
			input_set_capability(input, EV_KEY, keypad->codes[pin]);

	input->name = "auxlcd keys";
	input->phys = dev_name(panel->dev);
	input->id.bustype = BUS_I2C;
	input->keycode = keypad->codes;
	input->keycodesize = sizeof(keypad->codes[0]);
	input->keycodemax = ARRAY_SIZE(keypad->codes);
	input_set_drvdata(input, keypad);

	ret = input_setup_polling(input, poll_keys);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}

/* A trigger may call this in any context. */
static void set_colour(struct led_classdev *led, enum led_brightness brightness)
{
	struct colour *colour = container_of(led, struct colour, led);

	assign_bit(colour->pin, &to_auxlcd_expander(colour->panel->bus)->colours_off, !brightness);
	auxlcd_panel_flush_in(colour->panel, 0);
}

static int register_colour(struct auxlcd_panel *panel, const char *name, unsigned int pin)
{
	struct device *dev = panel->dev;
	struct colour *colour = devm_kzalloc(dev, sizeof(*colour), GFP_KERNEL);

	if (!colour)
		return -ENOMEM;

	colour->panel = panel;
	colour->pin = pin;
	colour->led.name = devm_kasprintf(dev, GFP_KERNEL, "%s:%s:backlight", dev_name(dev), name);
	colour->led.brightness = 1;
	colour->led.max_brightness = 1;
	colour->led.brightness_set = set_colour;

	return colour->led.name ? devm_led_classdev_register(dev, &colour->led) : -ENOMEM;
}

/* For a panel that has been started. A kernel without input or LEDs still gets the text. */
int devm_auxlcd_plate_register(struct auxlcd_panel *panel, const struct auxlcd_plate *plate)
{
	int ret = IS_REACHABLE(CONFIG_INPUT) ? register_keys(panel, plate) : 0;

	for (unsigned int pin = 0; pin < ARRAY_SIZE(plate->colours) && !ret; pin++)
		if (IS_REACHABLE(CONFIG_LEDS_CLASS) && plate->colours[pin])
			ret = register_colour(panel, plate->colours[pin], pin);

	return ret ? dev_err_probe(panel->dev, ret, "cannot register the keys and colours\n") : 0;
}
