// SPDX-License-Identifier: GPL-2.0-only
/* A panel's structure, from the probe until its last user has gone. */
#include <linux/module.h>
#include <linux/property.h>

#include <auxlcd/wait.h>

#include "parts.h"

#define DEFAULT_REFRESH_MS	10000

void auxlcd_panel_get(struct auxlcd_panel *panel)
{
	kref_get(&panel->users);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_get);

static void release_panel(struct kref *users)
{
	struct auxlcd_panel *panel = container_of(users, struct auxlcd_panel, users);

	panel->ops->release(panel);
}

void auxlcd_panel_put(struct auxlcd_panel *panel)
{
	kref_put(&panel->users, release_panel);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_put);

static void put_panel(void *data)
{
	struct auxlcd_panel *panel = data;

	/* In case the probe failed before the start, with a flush asked for */
	auxlcd_schedule_close(&panel->schedule);
	auxlcd_panel_put(panel);
}

static int read_properties(struct auxlcd_panel *panel)
{
	struct device *dev = panel->dev;
	int ret;

	device_property_read_string(dev, "label", &panel->label);

	panel->refresh_ms = DEFAULT_REFRESH_MS;
	ret = auxlcd_read_u32(dev, "refresh-interval-ms", 0, AUXLCD_MAX_INTERVAL_MS,
			      &panel->refresh_ms);
	if (!ret && panel->refresh_ms && panel->refresh_ms < AUXLCD_MIN_REFRESH_MS)
		return dev_err_probe(dev, -EINVAL, "refresh-interval-ms must be 0 or at least %u\n",
				     AUXLCD_MIN_REFRESH_MS);
	return ret;
}

/**
 * devm_auxlcd_panel_init() - set a panel up, without touching its bus
 * @panel: zeroed, and from now on freed by @ops->release, even if this fails
 * @dev: the device being probed
 * @ops: the driver's callbacks
 *
 * Return: 0, or an error that has been reported.
 */
int devm_auxlcd_panel_init(struct auxlcd_panel *panel, struct device *dev,
			   const struct auxlcd_panel_ops *ops)
{
	panel->dev = dev;
	panel->ops = ops;
	kref_init(&panel->users);
	mutex_init(&panel->lock);
	auxlcd_schedule_init(&panel->schedule, auxlcd_flush_work);
	ratelimit_state_init(&panel->complaints, 60 * HZ, 3);
	ratelimit_set_flags(&panel->complaints, RATELIMIT_MSG_ON_RELEASE);
	dev_set_drvdata(dev, panel);
	auxlcd_measure_tick();

	return devm_add_action_or_reset(dev, put_panel, panel) ?: read_properties(panel) ?:
	       devm_auxlcd_power_init(panel) ?: devm_auxlcd_backlight_init(panel);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_panel_init);

static int __init auxlcd_init(void)
{
	return auxlcd_workqueue_create();
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	auxlcd_workqueue_destroy();
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Core of the auxlcd drivers for small LCD modules");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
