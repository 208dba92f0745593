// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a panel is flushed: for a writer, soon after one, at each refresh, and
 * again after an error. Repair needs no path of its own. It marks the glass
 * stale, and flushes.
 */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>

#include "core.h"

#define DEFAULT_REFRESH_MS	10000
#define FIRST_RETRY_MS		100U
#define LAST_RETRY_MS		2000U
/* Between deferred flushes. The liquid crystal is several times slower. */
#define REST_MS			20

/* Unbound, since a flush may spin for milliseconds. */
static struct workqueue_struct *auxlcd_workqueue;

/* Run @work in @ms, whenever it was due before. */
void auxlcd_panel_queue(struct auxlcd_panel *panel, struct delayed_work *work, unsigned int ms)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->work_lock, flags);
	if (!panel->gone)
		mod_delayed_work(auxlcd_workqueue, work, msecs_to_jiffies(ms));
	spin_unlock_irqrestore(&panel->work_lock, flags);
}

static void schedule_refresh(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	unsigned int ms = min_not_zero(panel->retry_ms, panel->refresh_ms);

	if (ms)
		auxlcd_panel_queue(panel, &panel->refresh, ms);
	else
		cancel_delayed_work(&panel->refresh);
}

void auxlcd_panel_set_refresh(struct auxlcd_panel *panel, unsigned int ms)
{
	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->refresh_ms, ms);
	schedule_refresh(panel);
	mutex_unlock(&panel->lock);
}

int auxlcd_panel_paint(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	enum auxlcd_glass before = panel->glass;
	int ret;

	if (auxlcd_panel_is_gone(panel))
		return -ENODEV;
	/* Writers are frozen while it is suspended, so its supply has failed to come back. */
	if (!panel->running)
		return -EHOSTDOWN;

	auxlcd_backlight_update(panel);
	ret = panel->ops->flush(panel, before);
	if (ret) {
		if (before == AUXLCD_GLASS_KNOWN)
			panel->glass = AUXLCD_GLASS_STALE;
		panel->retry_ms = clamp(2 * panel->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS);
	} else {
		panel->glass = AUXLCD_GLASS_KNOWN;
		panel->retry_ms = 0;
	}

	if (ret || before != AUXLCD_GLASS_KNOWN)
		schedule_refresh(panel);
	return ret;
}

static int flush_as(struct auxlcd_panel *panel, enum auxlcd_glass at_best)
{
	int ret;

	ret = mutex_lock_killable(&panel->lock);
	if (ret) {
		/* What the dying writer changed should still be seen. */
		auxlcd_panel_flush_later(panel);
		return ret;
	}

	panel->glass = min(panel->glass, at_best);
	ret = auxlcd_panel_paint(panel);
	if (ret && panel->running && !auxlcd_panel_is_gone(panel) &&
	    __ratelimit(&panel->complaints))
		dev_err(panel->dev, "bus error %d (%pe), will keep trying\n", ret, ERR_PTR(ret));
	mutex_unlock(&panel->lock);

	return ret;
}

/**
 * auxlcd_panel_flush() - bring the glass up to date, and wait for that
 * @panel: the panel
 *
 * Return: 0, -ENODEV once unbound, -EINTR if killed, or the bus's error.
 */
int auxlcd_panel_flush(struct auxlcd_panel *panel)
{
	return flush_as(panel, AUXLCD_GLASS_KNOWN);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flush);

/**
 * auxlcd_panel_flush_later() - flush as soon as the bus has had its rest
 * @panel: the panel
 *
 * Context: Any.
 */
void auxlcd_panel_flush_later(struct auxlcd_panel *panel)
{
	unsigned long rest = READ_ONCE(panel->rested) - jiffies;
	unsigned long flags;

	/* Unsigned, so a time in the past is a long way off. */
	if (rest > msecs_to_jiffies(REST_MS))
		rest = 0;

	spin_lock_irqsave(&panel->work_lock, flags);
	if (!panel->gone)
		queue_delayed_work(auxlcd_workqueue, &panel->update, rest);
	spin_unlock_irqrestore(&panel->work_lock, flags);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flush_later);

static void update_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, update.work);

	auxlcd_panel_flush(panel);
	WRITE_ONCE(panel->rested, jiffies + msecs_to_jiffies(REST_MS));

	/* Asked for during this flush, it would follow without a rest. */
	if (delayed_work_pending(&panel->update))
		auxlcd_panel_queue(panel, &panel->update, REST_MS);
}

static void refresh_work(struct work_struct *work)
{
	flush_as(container_of(work, struct auxlcd_panel, refresh.work), AUXLCD_GLASS_STALE);
}

/* After this no flush starts. One may still be running, under the lock. */
void auxlcd_panel_retire(struct auxlcd_panel *panel)
{
	spin_lock_irq(&panel->work_lock);
	WRITE_ONCE(panel->gone, true);
	spin_unlock_irq(&panel->work_lock);

	cancel_delayed_work_sync(&panel->light.flash_end);
	cancel_delayed_work_sync(&panel->update);
	cancel_delayed_work_sync(&panel->refresh);
}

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

static void put_panel(void *panel)
{
	auxlcd_panel_put(panel);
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
	int ret;

	panel->dev = dev;
	panel->ops = ops;
	panel->refresh_ms = DEFAULT_REFRESH_MS;
	panel->rested = jiffies;
	kref_init(&panel->users);
	mutex_init(&panel->lock);
	spin_lock_init(&panel->work_lock);
	INIT_DELAYED_WORK(&panel->update, update_work);
	INIT_DELAYED_WORK(&panel->refresh, refresh_work);
	ratelimit_state_init(&panel->complaints, 60 * HZ, 3);
	ratelimit_set_flags(&panel->complaints, RATELIMIT_MSG_ON_RELEASE);
	device_property_read_string(dev, "label", &panel->label);
	dev_set_drvdata(dev, panel);

	ret = devm_add_action_or_reset(dev, put_panel, panel);
	if (ret)
		return ret;

	ret = devm_auxlcd_power_init(panel);
	if (ret)
		return ret;

	return devm_auxlcd_backlight_init(panel);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_panel_init);

static int __init auxlcd_init(void)
{
	auxlcd_workqueue = alloc_workqueue("auxlcd", WQ_UNBOUND | WQ_FREEZABLE, 0);

	return auxlcd_workqueue ? 0 : -ENOMEM;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	destroy_workqueue(auxlcd_workqueue);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Core of the auxlcd drivers for small LCD modules");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
