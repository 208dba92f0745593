// SPDX-License-Identifier: GPL-2.0-only
#include <linux/export.h>
#include <linux/property.h>

#include <auxlcd/property.h>

/**
 * auxlcd_read_u32() - read a number from the device tree, and check it
 * @dev: the device being probed
 * @name: the property
 * @min: its least value
 * @max: its greatest value
 * @value: the default, replaced by the property; below @min if there is none
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int auxlcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return *value < min ? dev_err_probe(dev, -EINVAL, "%s is missing\n", name) : 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u, not %u\n",
				     name, min, max, *value);
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_read_u32);

/**
 * auxlcd_read_string() - read a string from the device tree, if it is there
 * @dev: the device being probed
 * @name: the property
 * @value: the default, replaced by the property
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int auxlcd_read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_read_string);
