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

#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include <auxlcd/parallel.h>

#include "fbdev.h"
#include "plan.h"

#define KS0108_MAX_CHIPS	4
#define KS0108_CLOCK_HZ		150000
#define KS0108_BUSY_CLOCKS	3
/* Only the fall of E hands a write over, so the pulse can overlap the end of the wait. */
#define KS0108_HEAD_START_NS	2000

struct ks0108_module {
	bool light_dots;
};

struct ks0108_chip {
	u32 select;
	ktime_t ready;
	struct ks0108_state state;
	struct ks0108_plan plan;
};

struct ks0108 {
	struct auxlcd_fb fb;
	struct auxlcd_parallel bus;
	unsigned int busy_ns;
	unsigned int chip_count;
	struct ks0108_chip chips[KS0108_MAX_CHIPS];
	u64 picture[KS0108_MAX_CHIPS * KS0108_COLUMNS];
};

static struct ks0108 *to_ks0108(struct auxlcd_panel *panel)
{
	return container_of(panel, struct ks0108, fb.panel);
}

static int ks0108_write(struct ks0108 *lcd, struct ks0108_chip *chip, u16 step)
{
	struct auxlcd_parallel *bus = &lcd->bus;
	int ret;

	bus->select = chip->select;

	if (bus->read_busy) {
		ret = auxlcd_parallel_poll(bus, 0, 0, chip->ready);
		if (ret < 0)
			return ret;
		chip->ready = 0;
	}

	ret = auxlcd_parallel_write(bus, BIT(0), step & KS0108_DATA, step, chip->ready);
	chip->ready = ktime_add_ns(bus->fell_at, lcd->busy_ns);

	return ret;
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

			ret = ks0108_write(lcd, chip, chip->plan.steps[step]);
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

static int ks0108_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
	__must_hold(&panel->lock)
{
	struct ks0108 *lcd = to_ks0108(panel);

	if (glass != AUXLCD_GLASS_KNOWN)
		for (unsigned int i = 0; i < lcd->chip_count; i++)
			ks0108_forget(&lcd->chips[i].state);

	if (panel->light.blanked)
		return ks0108_switch_off(lcd);

	auxlcd_pack(&lcd->fb.format, lcd->fb.pixels, lcd->picture);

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

static void ks0108_park(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	auxlcd_parallel_park(&to_ks0108(panel)->bus);
}

static void ks0108_release(struct auxlcd_panel *panel)
{
	struct ks0108 *lcd = to_ks0108(panel);

	auxlcd_fb_release(&lcd->fb);
	kfree(lcd);
}

static const struct auxlcd_panel_ops ks0108_ops = {
	.flush = ks0108_flush,
	.blank = ks0108_blank,
	.park = ks0108_park,
	.release = ks0108_release,
};

static int ks0108_read_selects(struct ks0108 *lcd, struct device *dev)
{
	u32 codes[KS0108_MAX_CHIPS] = { BIT(0), BIT(1), BIT(2), BIT(3) };
	unsigned int lines = lcd->bus.selects;
	unsigned long taken = 0;
	int count = lines;

	if (device_property_present(dev, "cs-codes")) {
		count = device_property_count_u32(dev, "cs-codes");
		if (count < 1 || count > KS0108_MAX_CHIPS ||
		    device_property_read_u32_array(dev, "cs-codes", codes, count))
			return dev_err_probe(dev, -EINVAL, "cs-codes must be 1 to %d numbers\n",
					     KS0108_MAX_CHIPS);
	}

	for (int i = 0; i < count; i++) {
		if (codes[i] >= BIT(lines))
			return dev_err_probe(dev, -EINVAL,
					     "cs-codes has %u, too much for %u cs-gpios\n",
					     codes[i], lines);
		if (__test_and_set_bit(codes[i], &taken))
			return dev_err_probe(dev, -EINVAL, "cs-codes has %u twice\n", codes[i]);

		lcd->chips[i].select = codes[i];
	}

	lcd->chip_count = count;
	return 0;
}

static int ks0108_init_bus(struct ks0108 *lcd, struct device *dev)
{
	u32 hz = KS0108_CLOCK_HZ;
	int ret;

	ret = auxlcd_read_u32(dev, "clock-frequency", AUXLCD_MIN_CLOCK_HZ, AUXLCD_MAX_CLOCK_HZ,
			      &hz);
	if (ret)
		return ret;
	lcd->busy_ns = KS0108_BUSY_CLOCKS * DIV_ROUND_UP(NSEC_PER_SEC, hz);
	lcd->bus.head_start_ns = KS0108_HEAD_START_NS;

	ret = devm_auxlcd_parallel_init(&lcd->bus, dev);
	if (ret)
		return ret;
	if (lcd->bus.width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");
	if (lcd->bus.enables != 1)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 line\n");
	if (!lcd->bus.selects)
		return dev_err_probe(dev, -EINVAL, "cs-gpios is missing or malformed\n");

	return ks0108_read_selects(lcd, dev);
}

static int ks0108_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct ks0108_module *module = device_get_match_data(dev);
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

	ret = ks0108_init_bus(lcd, dev);
	if (ret)
		return ret;

	ret = auxlcd_fb_init(&lcd->fb, lcd->chip_count * KS0108_COLUMNS, module->light_dots);
	if (ret)
		return ret;

	ret = devm_auxlcd_panel_start(&lcd->fb.panel);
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
