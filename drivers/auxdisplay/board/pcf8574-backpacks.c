// SPDX-License-Identifier: GPL-2.0-only
/* Character panels behind a PCF8574 or PCF8574A. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include <auxlcd/character.h>
#include <auxlcd/compat.h>
#include <auxlcd/expander.h>

static const struct auxlcd_model any_module = { .rom = "a00" };
static const struct auxlcd_wiring common_wiring = {
	.rs = 0, .rw = 1, .enable = 2, .data = { 4, 5, 6, 7 }, .light = 3,
};

static const struct of_device_id backpacks[] = {
	{ .compatible = "auxlcd,pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpacks);

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-backpack" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static int backpack_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct auxlcd_character *lcd;
	struct auxlcd_bus *bus;

	lcd = devm_auxlcd_backpack_alloc(dev, &any_module);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	bus = devm_auxlcd_expander_bus(dev, &lcd->limits, &auxlcd_pcf8574, &common_wiring);
	return PTR_ERR_OR_ZERO(bus) ?: devm_auxlcd_character_register(lcd, bus);
}

static void backpack_shutdown(struct i2c_client *client)
{
	auxlcd_text_shutdown(&client->dev);
}

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "auxlcd-pcf8574",
		.of_match_table = backpacks,
		.dev_groups = auxlcd_character_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = backpack_ids,
	.AUXLCD_I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
};
module_i2c_driver(backpack_driver);

MODULE_DESCRIPTION("Character panels behind a PCF8574 I2C backpack");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
