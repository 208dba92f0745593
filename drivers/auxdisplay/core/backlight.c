// SPDX-License-Identifier: GPL-2.0-only
/* Switching the light. How bright it is while on is the backlight class's business. */
#include <linux/backlight.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "core.h"

#define FLASH_MS	4000

void auxlcd_backlight_update(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_backlight *light = &panel->light;
	bool lit = panel->running && !light->blanked &&
		   (READ_ONCE(light->enabled) || READ_ONCE(light->flashing));
	bool changed = lit != light->lit;

	light->lit = lit;

	/* The switch may be on an expander that noise has reached too. */
	if (changed || panel->glass != AUXLCD_GLASS_KNOWN)
		gpiod_set_value_cansleep(light->gpio, lit);

	/* Not at a refresh, which would undo what a user did to bl_power. */
	if (changed && lit)
		backlight_enable(light->dimmer);
	else if (changed)
		backlight_disable(light->dimmer);
}

/**
 * auxlcd_panel_flash() - keep the light on for some seconds, from the next flush
 * @panel: the panel
 */
void auxlcd_panel_flash(struct auxlcd_panel *panel)
{
	auxlcd_panel_queue(panel, &panel->light.flash_end, FLASH_MS);
	WRITE_ONCE(panel->light.flashing, true);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flash);

static void flash_end_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, light.flash_end.work);

	/* It is pending again if a new flash began just now. */
	WRITE_ONCE(panel->light.flashing, delayed_work_pending(&panel->light.flash_end));
	auxlcd_panel_flush(panel);
}

int devm_auxlcd_backlight_init(struct auxlcd_panel *panel)
{
	struct auxlcd_backlight *light = &panel->light;
	struct device *dev = panel->dev;

	light->enabled = true;
	INIT_DELAYED_WORK(&light->flash_end, flash_end_work);

	light->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(light->dimmer))
		return dev_err_probe(dev, PTR_ERR(light->dimmer), "cannot get backlight\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");

	return 0;
}
