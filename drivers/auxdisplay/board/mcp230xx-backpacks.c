// SPDX-License-Identifier: GPL-2.0-only
/* Character panels behind an MCP23008 or MCP23017. Port B's pins are 8 to 15. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include <auxlcd/character.h>
#include <auxlcd/compat.h>

#include "plate.h"

struct backpack {
	const struct auxlcd_port_chip *chip;
	const struct auxlcd_wiring *wiring;
	struct auxlcd_model model;
	const struct auxlcd_plate *plate;
};

static const struct auxlcd_wiring adafruit_wiring = {
	.rs = 1, .rw = AUXLCD_NO_PIN, .enable = 2, .data = { 3, 4, 5, 6 }, .light = 7,
};

/* Pin 5 is the light of some clones, and unconnected on the original. */
static const struct auxlcd_wiring plate_wiring = {
	.rs = 15, .rw = 14, .enable = 13, .data = { 12, 11, 10, 9 }, .light = 5,
	.light_active_low = true, .colours = GENMASK(8, 6), .keys = GENMASK(4, 0),
};

static const struct auxlcd_plate plate_controls = {
	.keys = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT },
	.colours = { [6] = "red", [7] = "green", [8] = "blue" },
};

static const struct backpack mcp23008 = { &auxlcd_mcp23008, &adafruit_wiring, { .rom = "a00" } };
static const struct backpack mcp23017 = { &auxlcd_mcp23017, &adafruit_wiring, { .rom = "a00" } };
static const struct backpack rgb_plate = {
	&auxlcd_mcp23017, &plate_wiring, { .columns = 16, .rows = 2, .rom = "a00" },
	&plate_controls,
};

static const struct of_device_id backpacks[] = {
	{ .compatible = "adafruit,rgb-lcd-plate", .data = &rgb_plate },
	{ .compatible = "auxlcd,mcp23008-backpack", .data = &mcp23008 },
	{ .compatible = "auxlcd,mcp23017-backpack", .data = &mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpacks);

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "mcp23008-backpack", .driver_data = (kernel_ulong_t)&mcp23008 },
	{ .name = "mcp23017-backpack", .driver_data = (kernel_ulong_t)&mcp23017 },
	{ .name = "rgb-lcd-plate", .driver_data = (kernel_ulong_t)&rgb_plate },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static int backpack_probe(struct i2c_client *client)
{
	const struct backpack *backpack = auxlcd_i2c_match_data(client, backpack_ids);
	struct device *dev = &client->dev;
	struct auxlcd_character *lcd;
	struct auxlcd_bus *bus;
	int ret;

	if (!backpack)
		return -ENODEV;

	lcd = devm_auxlcd_backpack_alloc(dev, &backpack->model);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	bus = devm_auxlcd_expander_bus(dev, &lcd->limits, backpack->chip, backpack->wiring);
	ret = PTR_ERR_OR_ZERO(bus) ?: devm_auxlcd_character_register(lcd, bus);
	if (ret || !backpack->plate)
		return ret;

	return devm_auxlcd_plate_register(&lcd->text->panel, backpack->plate);
}

static void backpack_shutdown(struct i2c_client *client)
{
	auxlcd_text_shutdown(&client->dev);
}

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "auxlcd-mcp230xx",
		.of_match_table = backpacks,
		.dev_groups = auxlcd_character_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = backpack_ids,
	.AUXLCD_I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
};
module_i2c_driver(backpack_driver);

MODULE_DESCRIPTION("Character panels behind an MCP23008 or MCP23017, with keys and colours");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
