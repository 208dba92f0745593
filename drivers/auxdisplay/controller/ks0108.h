/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_KS0108_H
#define AUXLCD_KS0108_H

#include <auxlcd/bus.h>

extern const struct auxlcd_limits ks0108_limits;

int ks0108_probe(struct device *dev, struct auxlcd_bus *bus, bool light_dots);

#endif
