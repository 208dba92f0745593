// SPDX-License-Identifier: GPL-2.0-only
/* Character panels on SPI. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <auxlcd/character.h>
#include <auxlcd/compat.h>

static const struct auxlcd_model st7032 = { &auxlcd_st7032, .rom = "st7032-0d" };
static const struct auxlcd_model st7036 = { &auxlcd_st7036, .rom = "st7032-0d" };

static const struct of_device_id spi_panels[] = {
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, spi_panels);

/* SPI modules load by these names, even with a device tree. */
static const struct spi_device_id spi_panel_ids[] = {
	{ .name = "st7032" },
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, spi_panel_ids);

static int spi_panel_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct auxlcd_character *lcd;
	struct auxlcd_bus *bus;

	lcd = devm_auxlcd_character_alloc(dev, device_get_match_data(dev));
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	bus = devm_auxlcd_spi_bus(dev);
	return PTR_ERR_OR_ZERO(bus) ?: devm_auxlcd_character_register(lcd, bus);
}

static void spi_panel_shutdown(struct spi_device *spi)
{
	auxlcd_text_shutdown(&spi->dev);
}

static struct spi_driver spi_panel_driver = {
	.driver = {
		.name = "auxlcd-spi",
		.of_match_table = spi_panels,
		.dev_groups = auxlcd_character_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.id_table = spi_panel_ids,
	.probe = spi_panel_probe,
	.shutdown = spi_panel_shutdown,
};
module_spi_driver(spi_panel_driver);

MODULE_DESCRIPTION("ST7032 and ST7036 character panels on SPI");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
