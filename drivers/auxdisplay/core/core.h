/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_CORE_H
#define AUXLCD_CORE_H

#include <auxlcd/panel.h>

void auxlcd_panel_queue(struct auxlcd_panel *panel, struct delayed_work *work,
			unsigned int ms);
void auxlcd_panel_set_refresh(struct auxlcd_panel *panel, unsigned int ms);
int auxlcd_panel_paint(struct auxlcd_panel *panel) __must_hold(&panel->lock);
void auxlcd_panel_retire(struct auxlcd_panel *panel);

int devm_auxlcd_power_init(struct auxlcd_panel *panel);

int devm_auxlcd_backlight_init(struct auxlcd_panel *panel);
void auxlcd_backlight_update(struct auxlcd_panel *panel) __must_hold(&panel->lock);

#endif
