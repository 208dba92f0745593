/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780 and its clones, on whatever bus. */
#ifndef AUXLCD_HD44780_H
#define AUXLCD_HD44780_H

#include <auxlcd/text.h>

int auxlcd_hd44780_read_clock(struct auxlcd_text *text);
int auxlcd_hd44780_flush(struct auxlcd_text *text, enum auxlcd_glass glass)
	__must_hold(&text->panel.lock);

/* For a driver's .dev_groups */
extern const struct attribute_group *auxlcd_hd44780_groups[];

#endif
