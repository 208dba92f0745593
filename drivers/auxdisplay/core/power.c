// SPDX-License-Identifier: GPL-2.0-only
/* Powering a panel up and down: probe, unbind, suspend, resume and shutdown. */
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include <auxlcd/compat.h>

#include "parts.h"

/* The KS0108's, which cover the other LCD controllers too */
#define RESET_US	5000
#define WAKE_UP_MS	50

int devm_auxlcd_power_init(struct auxlcd_panel *panel)
{
	struct device *dev = panel->dev;

	panel->wake_up_ms = WAKE_UP_MS;

	/* Asked first, or the kernel would make up a supply, and warn of that. */
	if (device_property_present(dev, "vdd-supply")) {
		panel->vdd = devm_regulator_get(dev, "vdd");
		if (IS_ERR(panel->vdd))
			return dev_err_probe(dev, PTR_ERR(panel->vdd), "cannot get vdd-supply\n");
	}

	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset), "cannot get reset-gpios\n");

	return 0;
}

static int power_up(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	if (panel->vdd) {
		int ret = regulator_enable(panel->vdd);

		if (ret)
			return dev_err_probe(panel->dev, ret, "cannot switch vdd-supply on\n");
	}
	panel->powered = true;

	if (panel->reset) {
		fsleep(RESET_US);
		gpiod_set_value_cansleep(panel->reset, 0);
	}
	msleep(panel->wake_up_ms);

	panel->glass = AUXLCD_GLASS_COLD;
	panel->running = true;
	auxlcd_panel_request(panel, AUXLCD_REQUEST_WAKE);
	return 0;
}

static void park(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_bus *bus = panel->bus;

	if (!bus->ops->park || panel->awaited)
		return;
	if (panel->glass == AUXLCD_GLASS_KNOWN || !bus->ops->recover || !bus->ops->recover(bus))
		bus->ops->park(bus);
}

static void power_down(struct auxlcd_panel *panel)
{
	mutex_lock(&panel->lock);
	if (panel->powered) {
		panel->running = false;
		auxlcd_backlight_update(panel);
		/* A controller in an unknown state could take this for anything. */
		if (panel->glass == AUXLCD_GLASS_KNOWN)
			panel->ops->blank(panel);
		park(panel);

		gpiod_set_value_cansleep(panel->reset, 1);
		if (panel->vdd)
			regulator_disable(panel->vdd);
		panel->powered = false;
	}
	mutex_unlock(&panel->lock);
}

static void stop_panel(void *data)
{
	struct auxlcd_panel *panel = data;

	auxlcd_schedule_close(&panel->schedule);
	if (panel->has_node)
		panel->ops->remove_node(panel);
	power_down(panel);
}

static int switch_on(struct auxlcd_panel *panel)
{
	int ret;

	mutex_lock(&panel->lock);
	ret = power_up(panel);
	mutex_unlock(&panel->lock);

	return ret;
}

/**
 * devm_auxlcd_panel_start() - power a panel up, paint it, and make its device node
 * @panel: the panel
 * @bus: the way to its controller
 *
 * If the bus can tell that nobody answers, the last two are put off until somebody
 * does. At unbind the display and the light go off, and flushes return -ENODEV.
 *
 * Return: 0, or an error that has been reported.
 */
int devm_auxlcd_panel_start(struct auxlcd_panel *panel, struct auxlcd_bus *bus)
{
	panel->bus = bus;

	return devm_add_action_or_reset(panel->dev, stop_panel, panel) ?: switch_on(panel) ?:
	       auxlcd_panel_flush(panel);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_panel_start);

/**
 * auxlcd_panel_shutdown() - stop using the bus, but leave the picture up
 * @panel: the panel
 */
void auxlcd_panel_shutdown(struct auxlcd_panel *panel)
{
	auxlcd_schedule_close(&panel->schedule);

	mutex_lock(&panel->lock);
	if (panel->running)
		park(panel);
	panel->running = false;
	mutex_unlock(&panel->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_shutdown);

static int auxlcd_panel_suspend(struct device *dev)
{
	power_down(dev_get_drvdata(dev));
	return 0;
}

static int auxlcd_panel_resume(struct device *dev)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	int ret = switch_on(panel);

	/* A bus error is logged and retried; it need not fail the resume. */
	auxlcd_panel_flush(panel);
	return ret;
}

const struct dev_pm_ops auxlcd_panel_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(auxlcd_panel_suspend, auxlcd_panel_resume)
};
EXPORT_SYMBOL_GPL(auxlcd_panel_pm_ops);
