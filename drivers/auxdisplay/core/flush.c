// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a flush does. Repair needs no path of its own: it is a flush that knows
 * less about the glass. Nor does a panel that is plugged in late.
 */
#include <linux/delay.h>
#include <linux/minmax.h>

#include "parts.h"

#define FIRST_RETRY_MS	100U
#define LAST_RETRY_MS	2000U
#define AWAIT_MS	1000

static void schedule_repair(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	auxlcd_schedule_repair(&panel->schedule, min_not_zero(panel->retry_ms, panel->refresh_ms));
}

void auxlcd_set_refresh(struct auxlcd_panel *panel, unsigned int ms)
	__must_hold(&panel->lock)
{
	WRITE_ONCE(panel->refresh_ms, ms);
	schedule_repair(panel);
}

static void doubt_glass(struct auxlcd_panel *panel, enum auxlcd_glass at_best)
	__must_hold(&panel->lock)
{
	panel->glass = min(panel->glass, at_best);
}

static int send_picture(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_bus *bus = panel->bus;
	int ret = 0;

	if (panel->glass != AUXLCD_GLASS_KNOWN && bus->ops->recover)
		ret = bus->ops->recover(bus);
	if (!ret)
		ret = panel->ops->flush(panel, panel->glass);
	if (!ret && bus->ops->finish)
		ret = bus->ops->finish(bus);
	return ret;
}

static int paint(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	if (panel->ops->render(panel))
		auxlcd_panel_request(panel, AUXLCD_REQUEST_WAKE);
	if (test_and_clear_bit(AUXLCD_REQUEST_REPAIR, &panel->requests))
		doubt_glass(panel, AUXLCD_GLASS_SUSPECT);

	auxlcd_backlight_update(panel);
	return send_picture(panel);
}

static int update(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	int ret = paint(panel);
	bool repaired = panel->glass != AUXLCD_GLASS_KNOWN;

	if (ret) {
		doubt_glass(panel, AUXLCD_GLASS_SUSPECT);
		WRITE_ONCE(panel->retry_ms,
			   clamp(2 * panel->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS));
		if (__ratelimit(&panel->complaints))
			dev_err(panel->dev, "bus error %d (%pe), will keep trying\n", ret,
				ERR_PTR(ret));
	} else {
		panel->glass = AUXLCD_GLASS_KNOWN;
		WRITE_ONCE(panel->retry_ms, 0);
	}

	if (ret || repaired)
		schedule_repair(panel);
	return ret;
}

/* Adapters do not agree on which of these a missing acknowledge is. */
static bool is_silence(const struct auxlcd_bus *bus, int error)
{
	return bus->ops->ping && (error == -ENXIO || error == -EREMOTEIO || error == -EIO ||
				  error == -ETIMEDOUT || error == -EAGAIN);
}

/* It may have had power for only a moment when it first answers. */
static int check_for_answer(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	int ret = panel->bus->ops->ping(panel->bus);

	if (!ret)
		msleep(panel->wake_up_ms);
	return ret;
}

static int await(struct auxlcd_panel *panel, int error)
	__must_hold(&panel->lock)
{
	if (!panel->awaited && !is_silence(panel->bus, error))
		return dev_err_probe(panel->dev, error, "cannot initialise the controller\n");
	if (!panel->awaited)
		dev_warn(panel->dev, "%s; waiting for it\n", panel->bus->no_answer);

	WRITE_ONCE(panel->awaited, true);
	auxlcd_panel_flush_in(panel, AWAIT_MS);
	return 0;
}

static int make_first_contact(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	int ret = panel->awaited ? check_for_answer(panel) : 0;

	if (!ret)
		ret = paint(panel);
	if (ret)
		return await(panel, ret);

	panel->glass = AUXLCD_GLASS_KNOWN;
	panel->found = true;
	schedule_repair(panel);

	if (panel->ops->add_node) {
		ret = panel->ops->add_node(panel);
		panel->has_node = !ret;
	}
	WRITE_ONCE(panel->awaited, false);
	return ret;
}

void auxlcd_flush_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, schedule.work.work);
	bool repair = auxlcd_schedule_begin(&panel->schedule);
	ktime_t start, slept = 0;
	int ret = -EHOSTDOWN;

	mutex_lock(&panel->lock);
	if (repair)
		doubt_glass(panel, AUXLCD_GLASS_STALE);

	start = ktime_get();
	/* The console draws during suspend too. That is no fault to log: resume repaints. */
	if (panel->running) {
		panel->bus->slept = 0;
		ret = panel->found ? update(panel) : make_first_contact(panel);
		slept = panel->bus->slept;
	}
	mutex_unlock(&panel->lock);

	auxlcd_schedule_end(&panel->schedule, ret, ktime_sub(ktime_get(), start), slept);
}
