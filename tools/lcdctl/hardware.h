/* SPDX-License-Identifier: GPL-2.0 */
/* The modules that setup and doctor know, and their parameters. */
#ifndef LCDCTL_HARDWARE_H
#define LCDCTL_HARDWARE_H

#include <stdbool.h>

enum trait {
	TEXT		= 1 << 0,
	GRAPHIC		= 1 << 1,
	ON_GPIO		= 1 << 2,
	ON_I2C		= 1 << 3,
	ON_SPI		= 1 << 4,
	ANY_SIZE	= 1 << 5,	/* a controller, and not one maker's module */
	LIGHT_LINE	= 1 << 6,	/* a GPIO line can switch the backlight */
	RESET_LINE	= 1 << 7,
	BACKPACK	= 1 << 8,
	MANY_MAKES	= 1 << 9,	/* each with a pin map of its own */
	BOOSTER		= 1 << 10,	/* makes the glass's voltage itself */
	RGB_CHIP	= 1 << 11,
	SELECTS		= 1 << 12,	/* one controller for each 64 columns */
	SIZED_DOTS	= 1 << 13,
	FRAME_RATE	= 1 << 14,
};

struct model {
	const char *name;	/* of the Raspberry Pi's overlay, less "auxlcd-" */
	const char *summary;
	const char *compatible;
	const char *driver;	/* the kernel module */
	unsigned int traits;
	unsigned int width, height;
	const char *i2c_id;
	const char *addresses;	/* the usual ones, a byte each; the first is the overlay's */
	const char *pins;	/* the overlay's pin map, as parameters */
};

struct parameter {
	const char *name;
	unsigned int traits;	/* a model takes it if it has them all */
	const char *values;	/* "MIN-MAX", "a|b", "NAME" or "PATH"; NULL for a flag */
	const char *property;	/* what it is without a device tree, or NULL */
	const char *pins;	/* the pin map that a flag stands for */
};

/* Each ends with a row that has no name. */
extern const struct model models[];
extern const struct parameter parameters[];

/* These return NULL if there is none. */
const struct model *model_named(const char *name);
const struct parameter *parameter_named(const struct model *model, const char *name);
const char *driver_for_compatible(const char *compatible, unsigned int bus);
const char *driver_for_i2c_id(const char *id);

static inline bool model_has(const struct model *model, unsigned int traits)
{
	return (model->traits & traits) == traits;
}

#endif
