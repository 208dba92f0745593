// SPDX-License-Identifier: GPL-2.0-only
/* Switching the light. How bright it is while on is the backlight class's business. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>

#include "parts.h"

#define FLASH_MS	4000

/* Whether @end is still to come. If so, a flush will be there to see it. */
static bool lasts_until(struct auxlcd_panel *panel, unsigned long end)
{
	if (time_is_before_eq_jiffies(end))
		return false;

	auxlcd_schedule_by(&panel->schedule, end);
	return true;
}

static void update_flash(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_backlight *light = &panel->light;

	if (test_and_clear_bit(AUXLCD_REQUEST_FLASH, &panel->requests)) {
		light->flashing = true;
		light->flash_end = jiffies + msecs_to_jiffies(FLASH_MS);
	}
	light->flashing = light->flashing && lasts_until(panel, light->flash_end);
}

static void update_idleness(struct auxlcd_panel *panel, bool asked_for)
	__must_hold(&panel->lock)
{
	struct auxlcd_backlight *light = &panel->light;
	unsigned int timeout_ms = READ_ONCE(light->timeout_ms);

	if (test_and_clear_bit(AUXLCD_REQUEST_WAKE, &panel->requests) || asked_for || !timeout_ms) {
		light->idle = false;
		light->woken = jiffies;
	}
	if (timeout_ms && !light->idle)
		light->idle = !lasts_until(panel, light->woken + msecs_to_jiffies(timeout_ms));
}

static bool should_be_lit(struct auxlcd_panel *panel, bool asked_for)
	__must_hold(&panel->lock)
{
	struct auxlcd_backlight *light = &panel->light;
	bool was_blanked = light->blanked;

	light->blanked = panel->schedule.blank;
	update_flash(panel);
	update_idleness(panel, asked_for || was_blanked);

	return !light->blanked && (light->flashing || (READ_ONCE(light->enabled) && !light->idle));
}

void auxlcd_backlight_update(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_backlight *light = &panel->light;
	bool asked_for = test_and_clear_bit(AUXLCD_REQUEST_LIGHT, &panel->requests);
	bool lit = panel->running && should_be_lit(panel, asked_for);
	bool changed = lit != light->lit;

	light->lit = lit;
	panel->bus->lit = lit;

	/* The switch may be on an expander that noise has reached too. */
	if (changed || panel->glass != AUXLCD_GLASS_KNOWN)
		gpiod_set_value_cansleep(light->gpio, lit);

	/* Not at a refresh, which would undo what a user did to bl_power. */
	if (lit && (changed || asked_for))
		backlight_enable(light->dimmer);
	else if (changed)
		backlight_disable(light->dimmer);
}

int devm_auxlcd_backlight_init(struct auxlcd_panel *panel)
{
	struct auxlcd_backlight *light = &panel->light;
	struct device *dev = panel->dev;

	light->enabled = true;

	light->dimmer = devm_auxlcd_dimmer_get(dev);
	if (IS_ERR(light->dimmer))
		return dev_err_probe(dev, PTR_ERR(light->dimmer), "cannot get backlight\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	return 0;
}
