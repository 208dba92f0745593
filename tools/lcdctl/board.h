/* SPDX-License-Identifier: GPL-2.0 */
/* A board whose boot loader applies overlays. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "choice.h"
#include "edit.h"

struct board {
	const char *files[3];		/* where its boot file may be, the likelier first */
	int header_bus;			/* the I2C bus of the wiring tables */
	int last_bus;			/* its overlays reach those from 0 to this as well */
	bool has_parameters;
	/* Why no installed overlay describes @choice, or NULL. */
	const char *(*lacks)(const char *root, const struct edit *file,
			     const struct choice *choice);
	/* Replaces the user's own lines for a panel at @place. */
	void (*replace)(struct edit *file, const char *place);
	/* The lines of the block. */
	const char *(*describe)(const struct edit *file, const struct choice *choice);
};

extern const struct board raspberry_pi, beaglebone;

#endif
