// SPDX-License-Identifier: GPL-2.0-only
/* Simulated LCD panels, one for each device-tree node. See Documentation/simulator.rst. */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

static struct dentry *debugfs_root;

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
	error = sim_configure(sim);
	if (error)
		return error;

	flags = sim_lock(sim);
	sim_start_afresh(sim, 0);
	if (device_property_read_bool(sim->dev, "unplugged"))
		sim_power_off(sim);
	sim_unlock(sim, flags);

	/* A serial bus follows the rest, since the panel on it may ask for any of that. */
	return sim_add_supply(sim) ?: sim_add_dimmer(sim) ?: sim_add_gpio(sim) ?:
	       sim_add_i2c(sim) ?: sim_add_spi(sim) ?: sim_add_debugfs(sim, debugfs_root);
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

	if (!device_property_read_bool(sim->dev, "print-at-shutdown"))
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
	{ .compatible = "panelsim,st7036", .data = &sim_st7036 },
	{ .compatible = "panelsim,ws0010", .data = &sim_ws0010 },
	{ .compatible = "panelsim,aip31068", .data = &sim_aip31068 },
	{ .compatible = "panelsim,ks0108", .data = &sim_ks0108 },
	{ .compatible = "panelsim,st7920", .data = &sim_st7920 },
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
	/* Lets a test stand in an oops, without the report that would fail it. */
	debugfs_create_u32("oops_in_progress", 0600, debugfs_root, (u32 *)&oops_in_progress);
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

MODULE_DESCRIPTION("Character and graphic LCD panels, simulated at their pins");
MODULE_LICENSE("GPL");
