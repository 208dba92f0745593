// SPDX-License-Identifier: GPL-2.0-only
/*
 * Graphic panels of one to four KS0108 or NT7108 chips on GPIO lines.
 *
 *	DB0-7, RS, R/W, E ------+----------+----------+
 *	                     +--+--+    +--+--+    +--+--+
 *	                     |64x64|    |64x64|    | ... |
 *	                     +--+--+    +--+--+    +--+--+
 *	selects, or decoder ----+----------+----------+
 *
 * A chip is busy after each write for far longer than the write takes, and each
 * is busy on its own. They are written in turn, so four take as long as one.
 */

#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include <auxlcd/compat.h>

#include "../graphic/fbdev.h"
#include "ks0108-plan.h"

#define KS0108_CLOCK_HZ		150000
#define KS0108_BUSY_CLOCKS	3

static const struct auxlcd_limits ks0108_limits = {
	.pulse_ns = 2000,
	/* Only the fall of E hands a write over, so the pulse can overlap the end of the wait. */
	.head_start_ns = 2000,
	.selects = true,
};

struct ks0108_module {
	bool light_dots;
};

struct ks0108_chip {
	struct ks0108_state state;
	struct ks0108_plan plan;
};

struct ks0108 {
	struct auxlcd_fb fb;
	unsigned int busy_ns;
	unsigned int chip_count;
	struct ks0108_chip chips[AUXLCD_MAX_CHIPS];
	u64 picture[AUXLCD_MAX_CHIPS * KS0108_COLUMNS];
};

static struct ks0108 *to_ks0108(struct auxlcd_panel *panel)
{
	return container_of(panel, struct ks0108, fb.panel);
}

static int ks0108_write(struct ks0108 *lcd, unsigned int chip, u16 step)
{
	struct auxlcd_word word = {
		.value = step,
		.data = step & KS0108_DATA,
		.busy_ns = lcd->busy_ns,
	};

	return auxlcd_bus_send(lcd->fb.panel.bus, chip, &word, 1);
}

static int ks0108_run_plans(struct ks0108 *lcd)
{
	unsigned int longest = 0;

	for (unsigned int i = 0; i < lcd->chip_count; i++)
		longest = max(longest, lcd->chips[i].plan.length);

	for (unsigned int step = 0; step < longest; step++) {
		for (unsigned int i = 0; i < lcd->chip_count; i++) {
			struct ks0108_chip *chip = &lcd->chips[i];
			int ret;

			if (step >= chip->plan.length)
				continue;

			ret = ks0108_write(lcd, i, chip->plan.steps[step]);
			if (ret)
				return ret;
		}
	}

	return 0;
}

static int ks0108_switch_off(struct ks0108 *lcd)
{
	for (unsigned int i = 0; i < lcd->chip_count; i++)
		ks0108_plan_blank(&lcd->chips[i].state, &lcd->chips[i].plan);

	return ks0108_run_plans(lcd);
}

static bool ks0108_render(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct ks0108 *lcd = to_ks0108(panel);

	auxlcd_pack(&lcd->fb.format, lcd->fb.pixels, lcd->picture);
	return true;
}

static int ks0108_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
	__must_hold(&panel->lock)
{
	struct ks0108 *lcd = to_ks0108(panel);

	if (glass != AUXLCD_GLASS_KNOWN)
		for (unsigned int i = 0; i < lcd->chip_count; i++)
			ks0108_forget(&lcd->chips[i].state);

	if (panel->light.blanked)
		return ks0108_switch_off(lcd);

	for (unsigned int i = 0; i < lcd->chip_count; i++)
		ks0108_plan_picture(&lcd->chips[i].state, &lcd->picture[i * KS0108_COLUMNS],
				    &lcd->chips[i].plan);

	return ks0108_run_plans(lcd);
}

static void ks0108_blank(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	ks0108_switch_off(to_ks0108(panel));
}

static void ks0108_release(struct auxlcd_panel *panel)
{
	struct ks0108 *lcd = to_ks0108(panel);

	auxlcd_fb_release(&lcd->fb);
	kfree(lcd);
}

static const struct auxlcd_panel_ops ks0108_ops = {
	.render = ks0108_render,
	.flush = ks0108_flush,
	.blank = ks0108_blank,
	.release = ks0108_release,
};

static int ks0108_read_clock(struct ks0108 *lcd, struct device *dev)
{
	u32 hz = KS0108_CLOCK_HZ;
	int ret;

	ret = auxlcd_read_u32(dev, "clock-frequency", AUXLCD_MIN_CLOCK_HZ, AUXLCD_MAX_CLOCK_HZ,
			      &hz);
	if (!ret)
		lcd->busy_ns = KS0108_BUSY_CLOCKS * DIV_ROUND_UP(NSEC_PER_SEC, hz);
	return ret;
}

static int ks0108_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct ks0108_module *module = device_get_match_data(dev);
	struct auxlcd_bus *bus;
	struct ks0108 *lcd;
	int ret;

	if (!module)
		return dev_err_probe(dev, -ENODEV, "not a compatible device\n");

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = devm_auxlcd_panel_init(&lcd->fb.panel, dev, &ks0108_ops);
	if (ret)
		return ret;

	ret = ks0108_read_clock(lcd, dev);
	if (ret)
		return ret;

	bus = devm_auxlcd_parallel_bus(dev, &ks0108_limits);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	if (bus->width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");
	lcd->chip_count = bus->chips;

	ret = auxlcd_fb_init(&lcd->fb, lcd->chip_count * KS0108_COLUMNS, module->light_dots);
	if (ret)
		return ret;

	ret = devm_auxlcd_panel_start(&lcd->fb.panel, bus);
	if (ret)
		return ret;

	return devm_auxlcd_fb_register(&lcd->fb);
}

static void ks0108_shutdown(struct platform_device *pdev)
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

static const struct attribute_group *ks0108_groups[] = {
	&auxlcd_panel_group,
	&auxlcd_fb_group,
	NULL
};

static struct platform_driver ks0108_driver = {
	.driver = {
		.name = "auxlcd-ks0108",
		.of_match_table = ks0108_of_match,
		.dev_groups = ks0108_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.probe = ks0108_probe,
	.shutdown = ks0108_shutdown,
};
module_platform_driver(ks0108_driver);

MODULE_DESCRIPTION("Framebuffer for KS0108 and NT7108 graphic panels");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
