// SPDX-License-Identifier: GPL-2.0-only
/* The regulator and the dimmer that a board may have beside the panel. */
#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "sim.h"

static int switch_supply(struct regulator_dev *regulator, bool on)
{
	struct sim *sim = rdev_get_drvdata(regulator);
	unsigned long flags = sim_lock(sim);

	if (sim->supply_off == on) {
		sim->supply_off = !on;
		sim_power_on(sim, true);
	}
	sim_unlock(sim, flags);
	return 0;
}

static int supply_enable(struct regulator_dev *regulator)
{
	return switch_supply(regulator, true);
}

static int supply_disable(struct regulator_dev *regulator)
{
	return switch_supply(regulator, false);
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	struct sim *sim = rdev_get_drvdata(regulator);

	return !READ_ONCE(sim->supply_off);
}

static int supply_get_voltage(struct regulator_dev *regulator)
{
	struct sim *sim = rdev_get_drvdata(regulator);

	return sim->config.vdd_microvolt;
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
	.get_voltage = supply_get_voltage,
};

static const struct regulator_desc supply_desc = {
	.name = "vdd",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &supply_ops,
};

static const struct regulator_init_data fixed_supply = {
	.constraints.always_on = true,
};

static const struct regulator_init_data switched_supply = {
	.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
};

int sim_add_supply(struct sim *sim)
{
	struct regulator_config config = {
		.dev = sim->dev,
		.of_node = dev_of_node(sim->dev),
		.driver_data = sim,
		.init_data = sim->supply_off ? &switched_supply : &fixed_supply,
	};

	if (!sim->supply_off && !device_property_read_bool(sim->dev, "supply"))
		return 0;
	return PTR_ERR_OR_ZERO(devm_regulator_register(sim->dev, &supply_desc, &config));
}

static int dim(struct backlight_device *dimmer)
{
	struct sim *sim = bl_get_data(dimmer);
	unsigned long flags = sim_lock(sim);

	sim->brightness = backlight_get_brightness(dimmer);
	sim_unlock(sim, flags);
	return 0;
}

static const struct backlight_ops dimmer_ops = {
	.update_status = dim,
};

int sim_add_dimmer(struct sim *sim)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = PANELSIM_MAX_BRIGHTNESS,
		.max_brightness = PANELSIM_MAX_BRIGHTNESS,
	};

	/* Dark until somebody switches it on */
	sim->brightness = sim->config.dimmer ? 0 : PANELSIM_MAX_BRIGHTNESS;
	if (!sim->config.dimmer)
		return 0;
	return PTR_ERR_OR_ZERO(devm_backlight_device_register(sim->dev, sim->config.label, sim->dev,
							      sim, &dimmer_ops, &properties));
}
