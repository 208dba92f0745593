// SPDX-License-Identifier: GPL-2.0-only
/* Graphic panels with an ST7920, whose PSB pin chooses SPI or GPIO lines. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include <auxlcd/compat.h>

#include "../bus/sync-byte.h"
#include "../controller/st7920.h"
#include "../graphic/fb.h"

static const struct of_device_id st7920_of_match[] = {
	{ .compatible = "sitronix,st7920" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_of_match);

#define ST7920_DRIVER {						\
	.name = "auxlcd-st7920",				\
	.of_match_table = st7920_of_match,			\
	.dev_groups = auxlcd_fb_groups,				\
	.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),		\
}

static int st7920_gpio_probe(struct platform_device *pdev)
{
	return st7920_probe(&pdev->dev, devm_auxlcd_parallel_bus(&pdev->dev, &st7920_limits));
}

static void st7920_gpio_shutdown(struct platform_device *pdev)
{
	auxlcd_panel_shutdown(platform_get_drvdata(pdev));
}

static struct platform_driver st7920_gpio_driver = {
	.driver = ST7920_DRIVER,
	.probe = st7920_gpio_probe,
	.shutdown = st7920_gpio_shutdown,
};

#if IS_ENABLED(CONFIG_SPI_MASTER)

static int st7920_spi_probe(struct spi_device *spi)
{
	return st7920_probe(&spi->dev, devm_auxlcd_sync_byte_bus(spi));
}

static void st7920_spi_shutdown(struct spi_device *spi)
{
	auxlcd_panel_shutdown(spi_get_drvdata(spi));
}

static const struct spi_device_id st7920_spi_ids[] = {
	{ "st7920" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

static struct spi_driver st7920_spi_driver = {
	.driver = ST7920_DRIVER,
	.id_table = st7920_spi_ids,
	.probe = st7920_spi_probe,
	.shutdown = st7920_spi_shutdown,
};

static int __init st7920_init(void)
{
	int ret = platform_driver_register(&st7920_gpio_driver);

	if (ret)
		return ret;

	ret = spi_register_driver(&st7920_spi_driver);
	if (ret)
		platform_driver_unregister(&st7920_gpio_driver);
	return ret;
}
module_init(st7920_init);

static void __exit st7920_exit(void)
{
	spi_unregister_driver(&st7920_spi_driver);
	platform_driver_unregister(&st7920_gpio_driver);
}
module_exit(st7920_exit);

#else
module_platform_driver(st7920_gpio_driver);
#endif

MODULE_DESCRIPTION("Framebuffer for ST7920 graphic panels");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
