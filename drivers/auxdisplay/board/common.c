// SPDX-License-Identifier: GPL-2.0-only
/* What the drivers of character panels share, beside their controllers and buses. */
#include <linux/export.h>
#include <linux/string.h>

#include <auxlcd/character.h>

#include "../controller/sitronix.h"

const struct attribute_group *auxlcd_character_groups[] = {
	&auxlcd_panel_group,
	&auxlcd_text_group,
	&sitronix_group,
	NULL
};
EXPORT_SYMBOL_GPL(auxlcd_character_groups);

/**
 * devm_auxlcd_backpack_alloc() - begin the probe of a board that takes an LCD or an OLED
 * @dev: the device being probed, whose controller property says which
 * @model: the rest of what its compatible implies
 *
 * Return: as devm_auxlcd_character_alloc().
 */
struct auxlcd_character *devm_auxlcd_backpack_alloc(struct device *dev,
						    const struct auxlcd_model *model)
{
	struct auxlcd_model fitted = *model;
	const char *name = "hd44780";
	int ret;

	ret = devm_auxlcd_add_parameter_properties(dev) ?:
	      auxlcd_read_string(dev, "controller", &name);
	if (ret)
		return ERR_PTR(ret);

	if (!strcmp(name, "hd44780"))
		fitted.controller = &auxlcd_hd44780;
	else if (!strcmp(name, "ws0010"))
		fitted.controller = &auxlcd_ws0010;
	else
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "controller \"%.20s\" is neither hd44780 nor ws0010\n",
					     name));

	return devm_auxlcd_character_alloc(dev, &fitted);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_backpack_alloc);
