// SPDX-License-Identifier: GPL-2.0-only
/* Graphic panels with KS0108 or NT7108 chips on GPIO lines. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <auxlcd/compat.h>

#include "../controller/ks0108.h"
#include "../graphic/fb.h"

struct ks0108_module {
	bool light_dots;
};

static int ks0108_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct ks0108_module *module = device_get_match_data(dev);

	if (!module)
		return dev_err_probe(dev, -ENODEV, "not a compatible device\n");

	return ks0108_probe(dev, devm_auxlcd_parallel_bus(dev, &ks0108_limits), module->light_dots);
}

static void ks0108_gpio_shutdown(struct platform_device *pdev)
{
	auxlcd_panel_shutdown(platform_get_drvdata(pdev));
}

static const struct ks0108_module ks0108_generic = { .light_dots = false };
static const struct ks0108_module ks0108_rg12864b = { .light_dots = true };

static const struct of_device_id ks0108_of_match[] = {
	{ .compatible = "raystar,rg12864b", .data = &ks0108_rg12864b },
	{ .compatible = "samsung,ks0108", .data = &ks0108_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_of_match);

static struct platform_driver ks0108_driver = {
	.driver = {
		.name = "auxlcd-ks0108",
		.of_match_table = ks0108_of_match,
		.dev_groups = auxlcd_fb_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.probe = ks0108_gpio_probe,
	.shutdown = ks0108_gpio_shutdown,
};
module_platform_driver(ks0108_driver);

MODULE_DESCRIPTION("Framebuffer for KS0108 and NT7108 graphic panels");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
