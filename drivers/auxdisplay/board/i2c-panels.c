// SPDX-License-Identifier: GPL-2.0-only
/* Character panels whose controller is on I2C itself. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include <auxlcd/character.h>
#include <auxlcd/compat.h>

static const struct auxlcd_model aip31068 = { &auxlcd_aip31068, .rom = "a00" };
static const struct auxlcd_model rx1602a5 = { &auxlcd_st7032, 16, 2, .rom = "st7032-0d" };
static const struct auxlcd_model st7032 = { &auxlcd_st7032, .rom = "st7032-0d" };
static const struct auxlcd_model st7036 = { &auxlcd_st7036, .rom = "st7032-0d" };

static const struct of_device_id i2c_panels[] = {
	{ .compatible = "i-core,aip31068", .data = &aip31068 },
	{ .compatible = "raystar,rx1602a5", .data = &rx1602a5 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, i2c_panels);

static const struct i2c_device_id i2c_panel_ids[] = {
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&aip31068 },
	{ .name = "rx1602a5", .driver_data = (kernel_ulong_t)&rx1602a5 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&st7032 },
	{ .name = "st7036", .driver_data = (kernel_ulong_t)&st7036 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, i2c_panel_ids);

static int i2c_panel_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct auxlcd_character *lcd;
	struct auxlcd_bus *bus;
	int ret;

	ret = devm_auxlcd_add_parameter_properties(dev);
	if (ret)
		return ret;

	lcd = devm_auxlcd_character_alloc(dev, auxlcd_i2c_match_data(client, i2c_panel_ids));
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	bus = devm_auxlcd_control_byte_bus(dev, &lcd->limits);
	return PTR_ERR_OR_ZERO(bus) ?: devm_auxlcd_character_register(lcd, bus);
}

static void i2c_panel_shutdown(struct i2c_client *client)
{
	auxlcd_text_shutdown(&client->dev);
}

static struct i2c_driver i2c_panel_driver = {
	.driver = {
		.name = "auxlcd-st7032",
		.of_match_table = i2c_panels,
		.dev_groups = auxlcd_character_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = i2c_panel_ids,
	.AUXLCD_I2C_PROBE = i2c_panel_probe,
	.shutdown = i2c_panel_shutdown,
};
module_i2c_driver(i2c_panel_driver);

MODULE_DESCRIPTION("ST7032, ST7036 and AiP31068 character panels on I2C");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
