// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920 as a framebuffer, on any bus. Its text layer stays empty. */

#include <linux/err.h>
#include <linux/slab.h>

#include "../graphic/fb.h"
#include "st7920-plan.h"
#include "st7920.h"

#define ST7920_CLOCK_HZ		470000

struct st7920 {
	struct auxlcd_fb fb;
	struct st7920_plan plan;
};

const struct auxlcd_limits st7920_limits = {
	.pulse_ns = 2000,
};

static struct st7920 *to_st7920(struct auxlcd_panel *panel)
{
	return container_of(panel, struct st7920, fb.panel);
}

static int st7920_run_plan(struct st7920 *lcd)
{
	return auxlcd_bus_send(lcd->fb.panel.bus, 0, lcd->plan.words, lcd->plan.length);
}

static int st7920_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
	__must_hold(&panel->lock)
{
	struct st7920 *lcd = to_st7920(panel);

	if (glass != AUXLCD_GLASS_KNOWN)
		st7920_forget(&lcd->plan.state, glass == AUXLCD_GLASS_COLD);

	if (panel->light.blanked)
		st7920_plan_blank(&lcd->plan);
	else
		st7920_plan_picture(&lcd->plan, &lcd->fb.picture);

	return st7920_run_plan(lcd);
}

static void st7920_blank(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct st7920 *lcd = to_st7920(panel);

	/* A flush that failed may have left it in the extended set. */
	st7920_forget(&lcd->plan.state, false);
	st7920_plan_blank(&lcd->plan);
	st7920_run_plan(lcd);
}

static void st7920_release(struct auxlcd_panel *panel)
{
	struct st7920 *lcd = to_st7920(panel);

	auxlcd_frame_release(&lcd->fb.frame);
	kfree(lcd);
}

static const struct auxlcd_panel_ops st7920_ops = {
	.render = auxlcd_fb_render,
	.flush = st7920_flush,
	.blank = st7920_blank,
	.release = st7920_release,
};

static bool st7920_can_drive(unsigned int width, unsigned int height)
{
	const unsigned int longest = ST7920_SPANS * ST7920_SPAN_DOTS;

	if (height == 2 * ST7920_ROWS)
		return width == longest / 2;

	return height == ST7920_ROWS && width && width <= longest && !(width % ST7920_SPAN_DOTS);
}

static int st7920_read_config(struct device *dev, struct st7920_config *config)
{
	int ret;

	config->width = 128;
	config->height = 64;
	config->clock_hz = ST7920_CLOCK_HZ;

	ret = auxlcd_read_u32(dev, "width", 0, U32_MAX, &config->width) ?:
	      auxlcd_read_u32(dev, "height", 0, U32_MAX, &config->height) ?:
	      auxlcd_read_u32(dev, "clock-frequency", AUXLCD_MIN_CLOCK_HZ, AUXLCD_MAX_CLOCK_HZ,
			      &config->clock_hz);
	if (ret)
		return ret;
	if (!st7920_can_drive(config->width, config->height))
		return dev_err_probe(dev, -EINVAL,
				     "width and height must be 128x64, or 16 to 256 in steps of 16 by 32, not %ux%u\n",
				     config->width, config->height);

	return 0;
}

/**
 * st7920_probe() - bind to a panel
 * @dev: its device
 * @bus: the way to its controller, or an error that has been reported
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int st7920_probe(struct device *dev, struct auxlcd_bus *bus)
{
	struct st7920 *lcd;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);
	if (bus->chips != 1)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 line\n");

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;
	lcd->plan.config.bus_width = bus->width;

	ret = devm_auxlcd_panel_init(&lcd->fb.panel, dev, &st7920_ops) ?:
	      st7920_read_config(dev, &lcd->plan.config);
	if (ret)
		return ret;

	return devm_auxlcd_fb_start(&lcd->fb, bus, &(struct auxlcd_format) {
		.width = lcd->plan.config.width,
		.height = lcd->plan.config.height,
	});
}
