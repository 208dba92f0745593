/* SPDX-License-Identifier: GPL-2.0-only */
/* Graphic panels with their drivers' nodes. The last arguments go to the driver. */
#ifndef BOARDS_GRAPHIC_H
#define BOARDS_GRAPHIC_H

#include "panelsim.h"

#define ON_RG12864B(name, ...)							\
	ON_GPIO(name, "raystar,rg12864b", BUS8(name) SELECTS(name, 2, LINE_LOW) __VA_ARGS__)
#define ON_KS0108(name, ...)							\
	ON_GPIO(name, "samsung,ks0108", BUS8(name) __VA_ARGS__)

#define RG12864B(name, ...)							\
	SIM_RG12864B(name) ON_RG12864B(name, __VA_ARGS__)
#define KS0108(name, chips, ...)						\
	SIM_KS0108(name, chips) ON_KS0108(name, SELECTS(name, chips, LINE) __VA_ARGS__)

#endif
