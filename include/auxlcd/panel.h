/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every panel has, whatever it shows: a lifetime, a supply, a backlight,
 * and a flush that runs on demand, after errors and at each refresh.
 *
 * A driver embeds the panel in its own structure and probes in this order:
 * devm_auxlcd_panel_init(), its bus, devm_auxlcd_panel_start(), its device node.
 */
#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#define AUXLCD_MIN_CLOCK_HZ	10000
#define AUXLCD_MAX_CLOCK_HZ	2000000

struct auxlcd_panel;

/**
 * enum auxlcd_glass - how much is known about the controller
 * @AUXLCD_GLASS_COLD: just powered up or reset, or left by someone else
 * @AUXLCD_GLASS_STALE: probably as we left it, so repair it without a blink
 * @AUXLCD_GLASS_KNOWN: as the last flush left it
 */
enum auxlcd_glass {
	AUXLCD_GLASS_COLD,
	AUXLCD_GLASS_STALE,
	AUXLCD_GLASS_KNOWN,
};

/**
 * struct auxlcd_panel_ops - the first three run under the panel's lock
 * @flush: bring the glass up to date
 * @blank: turn the display off; the next flush finds the glass cold
 * @park: leave the pins safe for as long as nobody drives them
 * @release: free the structure around the panel, perhaps long after the unbind
 */
struct auxlcd_panel_ops {
	int (*flush)(struct auxlcd_panel *panel, enum auxlcd_glass glass);
	void (*blank)(struct auxlcd_panel *panel);
	void (*park)(struct auxlcd_panel *panel);
	void (*release)(struct auxlcd_panel *panel);
};

/**
 * struct auxlcd_backlight - a panel's light
 * @gpio: its switch, if any
 * @dimmer: its device in the backlight class, if any
 * @flash_end: ends a flash
 * @enabled: what the user asked for
 * @flashing: lit for now, whatever @enabled says
 * @blanked: dark for now, whatever the others say; under the panel's lock
 * @lit: what it is set to; a bus that has the switch reads this as it flushes
 */
struct auxlcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	struct delayed_work flash_end;
	bool enabled;
	bool flashing;
	bool blanked;
	bool lit;
};

/**
 * struct auxlcd_panel - one display; the device's driver data points here
 * @dev: its device, valid until @gone
 * @ops: its driver
 * @users: the binding, and open files
 * @label: the property of that name, or NULL
 * @vdd: the supply, or NULL
 * @reset: the reset line, or NULL
 * @light: the backlight
 * @lock: serialises the bus, and protects the next four
 * @glass: what the next flush may assume
 * @running: the bus may be used: started, and neither suspended nor shut down
 * @powered: the supply is on
 * @retry_ms: the pause before the next attempt, 0 if the last flush worked
 * @work_lock: keeps work from being queued once the panel is @gone
 * @gone: unbound or shut down
 * @update: the deferred flush
 * @rested: in jiffies, when @update may run again
 * @refresh: the periodic repaint, and the retry after an error
 * @refresh_ms: its period, 0 for never
 * @complaints: limits this panel's error messages
 */
struct auxlcd_panel {
	struct device *dev;
	const struct auxlcd_panel_ops *ops;
	struct kref users;
	const char *label;
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct auxlcd_backlight light;

	struct mutex lock; /* see above */
	enum auxlcd_glass glass;
	bool running;
	bool powered;
	unsigned int retry_ms;

	spinlock_t work_lock; /* see above */
	bool gone;
	struct delayed_work update;
	unsigned long rested;
	struct delayed_work refresh;
	unsigned int refresh_ms;
	struct ratelimit_state complaints;
};

int devm_auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
			   const struct auxlcd_panel_ops *ops);
int devm_auxlcd_panel_start(struct auxlcd_panel *panel);
void auxlcd_panel_get(struct auxlcd_panel *panel);
void auxlcd_panel_put(struct auxlcd_panel *panel);

int auxlcd_panel_flush(struct auxlcd_panel *panel);
void auxlcd_panel_flush_later(struct auxlcd_panel *panel);

void auxlcd_panel_flash(struct auxlcd_panel *panel);
void auxlcd_panel_shutdown(struct auxlcd_panel *panel);

int auxlcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

/* For a driver's .pm and .dev_groups */
extern const struct dev_pm_ops auxlcd_panel_pm_ops;
extern const struct attribute_group auxlcd_panel_group;

static inline bool auxlcd_panel_is_gone(const struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->gone);
}

/* The light follows at the next flush. */
static inline void auxlcd_panel_set_light(struct auxlcd_panel *panel, bool on)
{
	WRITE_ONCE(panel->light.enabled, on);
}

#endif
