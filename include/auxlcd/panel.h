/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What every panel has, whatever it shows: a lifetime, a supply, a backlight,
 * and a flush that runs on demand, after errors and at each refresh.
 *
 * A driver embeds the panel in its own structure and probes in this order:
 * devm_auxlcd_panel_init(), its bus, devm_auxlcd_panel_start().
 */
#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <auxlcd/bus.h>
#include <auxlcd/property.h>

struct auxlcd_panel;

/**
 * enum auxlcd_glass - how much is known about the controller
 * @AUXLCD_GLASS_COLD: just powered up or reset, or left by someone else
 * @AUXLCD_GLASS_SUSPECT: the bus has failed, or a user has asked for a repair
 * @AUXLCD_GLASS_STALE: probably as we left it, but a periodic repair is due
 * @AUXLCD_GLASS_KNOWN: as the last flush left it
 */
enum auxlcd_glass {
	AUXLCD_GLASS_COLD,
	AUXLCD_GLASS_SUSPECT,
	AUXLCD_GLASS_STALE,
	AUXLCD_GLASS_KNOWN,
};

/**
 * struct auxlcd_panel_ops - the first four run under the panel's lock
 * @render: take the picture for this flush; returns whether a user has changed it
 * @flush: bring the glass up to date; a repair must not blink
 * @blank: turn the display off; the next flush finds the glass cold
 * @add_node: optional: make the device node, once the panel has answered
 * @remove_node: with @add_node: undo it
 * @release: free the structure around the panel, perhaps long after the unbind
 */
struct auxlcd_panel_ops {
	bool (*render)(struct auxlcd_panel *panel);
	int (*flush)(struct auxlcd_panel *panel, enum auxlcd_glass glass);
	void (*blank)(struct auxlcd_panel *panel);
	int (*add_node)(struct auxlcd_panel *panel);
	void (*remove_node)(struct auxlcd_panel *panel);
	void (*release)(struct auxlcd_panel *panel);
};

/* What may be asked from any context, and is carried out by the next flush */
enum auxlcd_request {
	AUXLCD_REQUEST_LIGHT,
	AUXLCD_REQUEST_FLASH,
	AUXLCD_REQUEST_WAKE,
	AUXLCD_REQUEST_REPAIR,
};

/**
 * struct auxlcd_backlight - a panel's light
 * @gpio: its switch, if any
 * @dimmer: its device in the backlight class, if any
 * @enabled: what the user asked for
 * @timeout_ms: how long it stays on after a change, 0 for ever
 * @blanked: dark for now, whatever the others say; under the panel's lock, like the rest
 * @flashing: lit until @flash_end, whatever @enabled and @idle say
 * @idle: @timeout_ms has run out
 * @lit: what it is set to
 * @flash_end: in jiffies
 * @woken: in jiffies, the last change or key
 */
struct auxlcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	bool enabled;
	unsigned int timeout_ms;

	bool blanked;
	bool flashing;
	bool idle;
	bool lit;
	unsigned long flash_end;
	unsigned long woken;
};

/**
 * struct auxlcd_schedule - when a panel is next flushed, and who waits for that
 * @work: the flush
 * @wait: for the end of a flush, or of a rest
 * @rested: when the next flush may start; @work's own
 * @lock: protects the rest, in any context
 * @due: in jiffies, when a flush is wanted, if one is @queued
 * @repair_due: the same for a repair, if it is @repairing
 * @started: how many flushes have begun
 * @finished: how many have ended
 * @result: that of the last
 * @queued: a flush has been asked for since the last began
 * @repairing: a repair is to come
 * @urgent: the next flush need not wait for @rested
 * @wants_blank: the display is to be off
 * @blank: @wants_blank when the last flush began; only the work item uses it
 * @gone: unbound or shut down, so nothing more is queued
 */
struct auxlcd_schedule {
	struct delayed_work work;
	wait_queue_head_t wait;
	ktime_t rested;

	spinlock_t lock; /* see above */
	unsigned long due;
	unsigned long repair_due;
	unsigned int started;
	unsigned int finished;
	int result;
	bool queued;
	bool repairing;
	bool urgent;
	bool wants_blank;
	bool blank;
	bool gone;
};

/**
 * struct auxlcd_panel - one display; the device's driver data points here
 * @dev: its device, valid until it is gone
 * @ops: its driver
 * @bus: the way to its controller, from its start until it is gone
 * @users: the binding, and open files
 * @label: the property of that name, or NULL
 * @vdd: the supply, or NULL
 * @reset: the reset line, or NULL
 * @wake_up_ms: from power to the first word; a driver may raise it before the start
 * @requests: a bit for each enum auxlcd_request
 * @light: the backlight
 * @schedule: its flushes
 * @lock: serialises the bus, and protects the rest
 * @glass: what the next flush may assume
 * @running: the bus may be used: started, and neither suspended nor shut down
 * @powered: the supply is on
 * @awaited: it did not answer at the probe, and has not since
 * @found: it has been painted once
 * @has_node: @ops->add_node has worked
 * @refresh_ms: the period of repairs, 0 for never
 * @retry_ms: the pause before the next attempt, 0 if the last flush worked
 * @complaints: limits this panel's error messages
 */
struct auxlcd_panel {
	struct device *dev;
	const struct auxlcd_panel_ops *ops;
	struct auxlcd_bus *bus;
	struct kref users;
	const char *label;
	struct regulator *vdd;
	struct gpio_desc *reset;
	unsigned int wake_up_ms;
	unsigned long requests;
	struct auxlcd_backlight light;
	struct auxlcd_schedule schedule;

	struct mutex lock; /* see above */
	enum auxlcd_glass glass;
	bool running;
	bool powered;
	bool awaited;
	bool found;
	bool has_node;
	unsigned int refresh_ms;
	unsigned int retry_ms;
	struct ratelimit_state complaints;
};

int devm_auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
			   const struct auxlcd_panel_ops *ops);
int devm_auxlcd_panel_start(struct auxlcd_panel *panel, struct auxlcd_bus *bus);
void auxlcd_panel_shutdown(struct auxlcd_panel *panel);
void auxlcd_panel_get(struct auxlcd_panel *panel);
void auxlcd_panel_put(struct auxlcd_panel *panel);
int auxlcd_panel_read_vdd(struct auxlcd_panel *panel, u32 *microvolt);

int auxlcd_panel_flush(struct auxlcd_panel *panel);
void auxlcd_panel_flush_later(struct auxlcd_panel *panel);
void auxlcd_panel_flush_in(struct auxlcd_panel *panel, unsigned int ms);
int auxlcd_panel_set_blank(struct auxlcd_panel *panel, bool blank, bool wait);

/* For a driver's .pm and .dev_groups */
extern const struct dev_pm_ops auxlcd_panel_pm_ops;
extern const struct attribute_group auxlcd_panel_group;

static inline bool auxlcd_panel_is_gone(const struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->schedule.gone);
}

static inline void auxlcd_panel_request(struct auxlcd_panel *panel, enum auxlcd_request request)
{
	set_bit(request, &panel->requests);
}

/* The light follows at the next flush. */
static inline void auxlcd_panel_set_light(struct auxlcd_panel *panel, bool on)
{
	WRITE_ONCE(panel->light.enabled, on);
	if (on)
		auxlcd_panel_request(panel, AUXLCD_REQUEST_LIGHT);
}

#endif
