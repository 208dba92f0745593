/* SPDX-License-Identifier: GPL-2.0 */
/* A grid of cells, on a panel of either kind. */
#ifndef LCDCTL_SURFACE_H
#define LCDCTL_SURFACE_H

#include "image.h"
#include "lcdctl.h"
#include "rows.h"

struct surface {
	const struct panel *panel;
	const struct alphabet *alphabet;
	unsigned int columns, rows;
	bool centres;

	int fd;
	bool is_part;		/* of the screen, whose rest is left as it is */
	unsigned int left, top;
	size_t *covered;	/* for each row of a part, the cells that were ever drawn */
	struct pen pen;
};

/* The panel that the request names or suits, with the size that it gives to a stand-in. */
const struct panel *surface_choose_panel(const struct request *request);

/* From the cell @origin to the bottom right, or without it the whole screen */
struct surface *surface_open(const struct request *request, const struct panel *panel,
			     const struct alphabet *alphabet, const unsigned int *origin);

/* A character panel first gets @escapes, and may be given rows that are wider than it. */
void surface_show(struct surface *surface, const char *escapes, const struct row *rows,
		  size_t count);

/* On a graphic panel: the first row as large as the others leave room for. False if too long. */
bool surface_show_enlarged(struct surface *surface, const struct row *rows, size_t count);

/* big.c: the same on either kind of panel */
bool show_big(struct surface *surface, const struct row *rows, size_t count);

#endif
