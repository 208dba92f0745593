// SPDX-License-Identifier: GPL-2.0-only
/*
 * One to four KS0108 or NT7108 chips as a framebuffer.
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

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/slab.h>

#include "../graphic/fb.h"
#include "ks0108-plan.h"
#include "ks0108.h"

#define KS0108_CLOCK_HZ		150000
#define KS0108_BUSY_CLOCKS	3

const struct auxlcd_limits ks0108_limits = {
	.pulse_ns = 2000,
	.selects = true,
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
	u64 columns[KS0108_COLUMNS];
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
		/* Only the fall of E hands a write over, so it may rise in the last half clock. */
		.overlap_us = lcd->busy_ns / (2 * KS0108_BUSY_CLOCKS * NSEC_PER_USEC),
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

static int ks0108_show(struct ks0108 *lcd)
{
	for (unsigned int i = 0; i < lcd->chip_count; i++) {
		auxlcd_picture_columns(&lcd->fb.picture, i * KS0108_COLUMNS, KS0108_COLUMNS,
				       lcd->columns);
		ks0108_plan_picture(&lcd->chips[i].state, lcd->columns, &lcd->chips[i].plan);
	}

	return ks0108_run_plans(lcd);
}

static int ks0108_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
	__must_hold(&panel->lock)
{
	struct ks0108 *lcd = to_ks0108(panel);

	if (glass != AUXLCD_GLASS_KNOWN)
		for (unsigned int i = 0; i < lcd->chip_count; i++)
			ks0108_forget(&lcd->chips[i].state);

	return panel->light.blanked ? ks0108_switch_off(lcd) : ks0108_show(lcd);
}

static void ks0108_blank(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	ks0108_switch_off(to_ks0108(panel));
}

static void ks0108_release(struct auxlcd_panel *panel)
{
	struct ks0108 *lcd = to_ks0108(panel);

	auxlcd_frame_release(&lcd->fb.frame);
	kfree(lcd);
}

static const struct auxlcd_panel_ops ks0108_ops = {
	.render = auxlcd_fb_render,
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

/**
 * ks0108_probe() - bind to a panel
 * @dev: its device
 * @bus: the way to its chips, or an error that has been reported
 * @light_dots: the glass is negative, unless a property says otherwise
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int ks0108_probe(struct device *dev, struct auxlcd_bus *bus, bool light_dots)
{
	struct ks0108 *lcd;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);
	if (bus->width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;
	lcd->chip_count = bus->chips;

	ret = devm_auxlcd_panel_init(&lcd->fb.panel, dev, &ks0108_ops) ?:
	      ks0108_read_clock(lcd, dev);
	if (ret)
		return ret;

	return devm_auxlcd_fb_start(&lcd->fb, bus, &(struct auxlcd_format) {
		.width = lcd->chip_count * KS0108_COLUMNS,
		.height = KS0108_ROWS,
		.light_dots = light_dots,
	});
}
