/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_PLATE_H
#define AUXLCD_PLATE_H

#include <linux/input.h>

#include <auxlcd/expander.h>
#include <auxlcd/panel.h>

/**
 * struct auxlcd_plate - what the keys and colours of a board's wiring are, by pin
 * @keys: the code of each key
 * @colours: the name of each colour
 */
struct auxlcd_plate {
	u16 keys[8];
	const char *colours[16];
};

int devm_auxlcd_plate_register(struct auxlcd_panel *panel, const struct auxlcd_plate *plate);

#endif
