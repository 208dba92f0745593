// SPDX-License-Identifier: GPL-2.0-only
/* Simulated LCD panels, one for each device-tree node. See Documentation/simulator.rst. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

#define CELLS_PER_CHIP	80

static struct dentry *debugfs_root;

static u32 number(struct sim *sim, const char *name, u32 fallback)
{
	device_property_read_u32(sim->dev, name, &fallback);
	return fallback;
}

static const char *string(struct sim *sim, const char *name, const char *fallback)
{
	device_property_read_string(sim->dev, name, &fallback);
	return fallback;
}

static bool flag(struct sim *sim, const char *name)
{
	return device_property_read_bool(sim->dev, name);
}

static int refuse(struct sim *sim, const char *name)
{
	return dev_err_probe(sim->dev, -EINVAL, "%s is missing or out of range\n", name);
}

static int configure_text(struct sim *sim)
{
	struct sim_config *config = &sim->config;

	config->columns = number(sim, "columns", 0);
	config->rows = number(sim, "rows", 0);
	if (!config->columns || config->columns > PANELSIM_MAX_COLUMNS)
		return refuse(sim, "columns");
	if (!config->rows || config->rows > (sim->model == &sim_st7032 ? 2 : PANELSIM_MAX_ROWS))
		return refuse(sim, "rows");
	config->chips = config->rows == 4 && config->columns * 4 > CELLS_PER_CHIP ? 2 : 1;
	config->third_row = number(sim, "internal-buffer-width", config->columns);
	config->cgram_glyphs = min(number(sim, "cgram-glyphs", 8), 8U);
	config->split_row = flag(sim, "split-row");
	config->clear_keeps_address = flag(sim, "clear-keeps-address");
	return 0;
}

static int configure_graphic(struct sim *sim)
{
	struct sim_config *config = &sim->config;
	bool coded = device_property_present(sim->dev, "select-codes");
	u32 all_lines = 0;

	config->chips = number(sim, "chips", 0);
	if (!config->chips || config->chips > PANELSIM_MAX_CHIPS)
		return refuse(sim, "chips");
	if (coded && device_property_read_u32_array(sim->dev, "select-codes", config->select_codes,
						    config->chips))
		return refuse(sim, "select-codes");

	for (unsigned int i = 0; i < config->chips; i++)
		all_lines |= config->select_codes[i];
	for (unsigned int i = 0; i < config->chips; i++) {
		config->select_masks[i] = coded ? all_lines : BIT(i);
		if (!coded && !flag(sim, "select-active-low"))
			config->select_codes[i] = BIT(i);
	}
	return 0;
}

static int configure_backpack(struct sim *sim)
{
	static const u32 common_pins[SIM_PINS] = { 0, 1, 2, 4, 5, 6, 7, 3, SIM_PORT_BITS };
	struct sim_config *config = &sim->config;
	int count = device_property_count_u32(sim->dev, "pins");

	memcpy(config->pins, common_pins, sizeof(common_pins));
	config->backlight_active_low = flag(sim, "backlight-active-low");
	if (!device_property_present(sim->dev, "pins"))
		return 0;
	if (count < SIM_PIN_E2 || count > SIM_PINS)
		return refuse(sim, "pins");
	device_property_read_u32_array(sim->dev, "pins", config->pins, count);
	for (int i = 0; i < count; i++)
		if (config->pins[i] > SIM_PORT_BITS)
			return refuse(sim, "pins");
	return 0;
}

static int configure(struct sim *sim)
{
	struct sim_config *config = &sim->config;

	config->label = string(sim, "label", dev_name(sim->dev));
	config->module = string(sim, "model", "");
	config->rom = string(sim, "character-rom", sim->model->rom);
	config->vdd_microvolt = number(sim, "vdd-microvolt", sim->model->vdd_microvolt);
	config->gpio_delay_ns = number(sim, "gpio-delay-ns", 0);
	config->dimmer = flag(sim, "dimmer");
	config->backpack = of_device_is_compatible(dev_of_node(sim->dev), "panelsim,backpack");
	config->oscillator_hz = number(sim, "oscillator-hz", sim->model->slowest_hz);
	if (!config->oscillator_hz)
		return refuse(sim, "oscillator-hz");
	if (config->backpack || sim->model == &sim_st7032) {
		config->i2c_address = number(sim, "address", config->backpack ? 0x27 : 0x3e);
		config->i2c_hz = number(sim, "clock-frequency", I2C_MAX_STANDARD_MODE_FREQ);
		if (!config->i2c_hz)
			return refuse(sim, "clock-frequency");
	}
	if (config->backpack && configure_backpack(sim))
		return -EINVAL;
	return sim->model == &sim_ks0108 ? configure_graphic(sim) : configure_text(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim *sim = devm_kzalloc(&pdev->dev, sizeof(*sim), GFP_KERNEL);
	unsigned long flags;
	int error;

	if (!sim)
		return -ENOMEM;
	platform_set_drvdata(pdev, sim);
	sim->dev = &pdev->dev;
	sim->model = device_get_match_data(sim->dev);
	spin_lock_init(&sim->lock);
	error = configure(sim);
	if (error)
		return error;

	sim->supply_off = flag(sim, "switched-supply");
	flags = sim_lock(sim);
	sim_start_afresh(sim, 0);
	sim_unlock(sim, flags);

	/* The I2C bus follows the rest, since the panel on it may ask for any of that. */
	return sim_add_supply(sim) ?: sim_add_dimmer(sim) ?: sim_add_gpio(sim) ?:
	       sim_add_i2c(sim) ?: sim_add_debugfs(sim, debugfs_root);
}

/* No test can look while the system sleeps, so keep what the driver has left. */
static int sim_suspend_late(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);
	unsigned long flags = sim_lock(sim);

	sim_snapshot(sim, &sim->asleep);
	sim_unlock(sim, flags);
	return 0;
}

static const struct dev_pm_ops sim_pm_ops = {
	.suspend_late = sim_suspend_late,
};

/* A supplier shuts down after its consumers, so this is what stays on the glass. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);
	const struct panelsim_snapshot *glass = &sim->asleep;
	unsigned int violations = 0;

	if (!flag(sim, "print-at-shutdown"))
		return;
	sim_suspend_late(sim->dev);
	for (unsigned int i = 0; i < PANELSIM_VIOLATIONS; i++)
		violations += glass->counts.violations[i];
	/* At a level that reaches a quiet console */
	pr_emerg("panelsim: %s: backlight=%u cursors=%u enable=%u rw=%u violations=%u\n",
		 glass->label, glass->backlight, glass->cursors,
		 glass->levels >> PANELSIM_E & 1, glass->levels >> PANELSIM_RW & 1, violations);
	for (unsigned int row = 0; row < sim->config.rows; row++)
		pr_emerg("panelsim: %s: row %u |%*pE|\n", glass->label, row, glass->width,
			 glass->cells[row]);
}

static const struct of_device_id sim_matches[] = {
	{ .compatible = "panelsim,hd44780", .data = &sim_hd44780 },
	{ .compatible = "panelsim,backpack", .data = &sim_hd44780 },
	{ .compatible = "panelsim,st7032", .data = &sim_st7032 },
	{ .compatible = "panelsim,ks0108", .data = &sim_ks0108 },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_matches);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "panelsim",
		.of_match_table = sim_matches,
		.pm = &sim_pm_ops,
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int error;

	debugfs_root = debugfs_create_dir("panelsim", NULL);
	error = platform_driver_register(&sim_driver);
	if (error)
		debugfs_remove(debugfs_root);
	return error;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("HD44780, ST7032 and KS0108 panels, simulated at their pins");
MODULE_LICENSE("GPL");
