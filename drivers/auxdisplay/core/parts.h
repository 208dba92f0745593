/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's files, each of which calls only those listed after it. */
#ifndef AUXLCD_CORE_PARTS_H
#define AUXLCD_CORE_PARTS_H

#include <auxlcd/panel.h>

/* Any shorter, and a slow bus would do nothing but repairs. */
#define AUXLCD_MIN_REFRESH_MS	10
#define AUXLCD_MAX_INTERVAL_MS	(24 * 60 * 60 * 1000)

/* power.c */
int devm_auxlcd_power_init(struct auxlcd_panel *panel);

/* flush.c */
void auxlcd_flush_work(struct work_struct *work);
void auxlcd_set_refresh(struct auxlcd_panel *panel, unsigned int ms) __must_hold(&panel->lock);

/* backlight.c */
int devm_auxlcd_backlight_init(struct auxlcd_panel *panel);
void auxlcd_backlight_update(struct auxlcd_panel *panel) __must_hold(&panel->lock);

/* dimmer.c */
struct backlight_device *devm_auxlcd_dimmer_get(struct device *dev);

/* schedule.c */
int auxlcd_workqueue_create(void);
void auxlcd_workqueue_destroy(void);
void auxlcd_schedule_init(struct auxlcd_schedule *sched, work_func_t flush);
void auxlcd_schedule_by(struct auxlcd_schedule *sched, unsigned long due);
void auxlcd_schedule_repair(struct auxlcd_schedule *sched, unsigned int ms);
bool auxlcd_schedule_begin(struct auxlcd_schedule *sched);
void auxlcd_schedule_end(struct auxlcd_schedule *sched, int result, ktime_t length,
			 ktime_t slept);
void auxlcd_schedule_close(struct auxlcd_schedule *sched);

#endif
