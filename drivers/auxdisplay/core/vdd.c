// SPDX-License-Identifier: GPL-2.0-only
/* The voltage of a panel's supply, for controllers whose settings depend on it. */
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include <auxlcd/panel.h>

/* A kernel without regulators has none to ask, but a fixed one's node tells as much. */
static int fixed_supply_voltage(struct device *dev)
{
	struct device_node *supply = of_parse_phandle(dev_of_node(dev), "vdd-supply", 0);
	u32 least = 0, most = 0;

	of_property_read_u32(supply, "regulator-min-microvolt", &least);
	of_property_read_u32(supply, "regulator-max-microvolt", &most);
	of_node_put(supply);

	return least && least == most ? least : -EINVAL;
}

/**
 * auxlcd_panel_read_vdd() - learn the voltage from vdd-supply or vdd-microvolt
 * @panel: the panel being probed
 * @microvolt: the default, replaced if either states a voltage; by the higher if both do
 *
 * Return: 0, or an error that has been reported.
 */
int auxlcd_panel_read_vdd(struct auxlcd_panel *panel, u32 *microvolt)
{
	struct device *dev = panel->dev;
	int supplied = 0, ret;
	u32 stated = 0;

	ret = auxlcd_read_u32(dev, "vdd-microvolt", 0, INT_MAX, &stated);
	if (ret)
		return ret;

	if (panel->vdd)
		supplied = regulator_get_voltage(panel->vdd);
	else if (device_property_present(dev, "vdd-supply"))
		supplied = fixed_supply_voltage(dev);

	/* No guess is safe: what suits 3.3 V can exceed a chip's rating at 5 V. */
	if (supplied < 0 && !stated)
		return dev_err_probe(dev, supplied,
				     "vdd-supply does not tell its voltage; give vdd-microvolt\n");

	*microvolt = max_t(int, supplied, stated) ?: *microvolt;
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_panel_read_vdd);
