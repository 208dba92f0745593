/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_ST7920_H
#define AUXLCD_ST7920_H

#include <auxlcd/bus.h>

extern const struct auxlcd_limits st7920_limits;

int st7920_probe(struct device *dev, struct auxlcd_bus *bus);

#endif
