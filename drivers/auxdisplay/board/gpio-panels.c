// SPDX-License-Identifier: GPL-2.0-only
/* Character panels on GPIO lines. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <auxlcd/character.h>
#include <auxlcd/compat.h>

static const struct auxlcd_model hd44780 = { &auxlcd_hd44780_or_oled };
static const struct auxlcd_model st7066u = { &auxlcd_hd44780, .rom = "a00" };
static const struct auxlcd_model pc1604 = { &auxlcd_hd44780, 16, 4, .rom = "st7066-0t" };
static const struct auxlcd_model rc1601a = { &auxlcd_hd44780, 16, 1, .split = true, .rom = "a00" };
static const struct auxlcd_model rc2002a = { &auxlcd_hd44780, 20, 2, .rom = "st7066-0t" };
static const struct auxlcd_model ws0010 = { &auxlcd_ws0010, .rom = "a00" };

static const struct of_device_id gpio_panels[] = {
	{ .compatible = "hit,hd44780", .data = &hd44780 },
	{ .compatible = "powertip,pc1604", .data = &pc1604 },
	{ .compatible = "raystar,rc1601a", .data = &rc1601a },
	{ .compatible = "raystar,rc2002a", .data = &rc2002a },
	{ .compatible = "sitronix,st7066u", .data = &st7066u },
	{ .compatible = "winstar,ws0010", .data = &ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_panels);

static int gpio_panel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct auxlcd_character *lcd;
	struct auxlcd_bus *bus;

	lcd = devm_auxlcd_character_alloc(dev, device_get_match_data(dev));
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	bus = devm_auxlcd_parallel_bus(dev, &lcd->limits);
	return PTR_ERR_OR_ZERO(bus) ?: devm_auxlcd_character_register(lcd, bus);
}

static void gpio_panel_shutdown(struct platform_device *pdev)
{
	auxlcd_text_shutdown(&pdev->dev);
}

static struct platform_driver gpio_panel_driver = {
	.driver = {
		.name = "auxlcd-hd44780",
		.of_match_table = gpio_panels,
		.dev_groups = auxlcd_character_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.probe = gpio_panel_probe,
	.shutdown = gpio_panel_shutdown,
};
module_platform_driver(gpio_panel_driver);

MODULE_DESCRIPTION("HD44780, ST7066U and WS0010 character panels on GPIO lines");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
