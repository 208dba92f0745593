/* SPDX-License-Identifier: GPL-2.0 */
/* From lines as they are written to rows of cells as they are seen. */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include <stdio.h>

#include <linux/types.h>

#include "panel.h"

#define MAX_LINE	4096

/* How a panel wants its characters */
struct alphabet {
	bool is_raw;		/* they are ROM codes already */
	bool ascii_only;	/* the panel takes ROM codes, and only ASCII's are known */
	bool has_voicing_marks;	/* its ROM has the marks of kana, in cells of their own */
	bool was_simplified;
};

struct line {
	size_t count;
	u32 chars[MAX_LINE];
};

struct row {
	u32 *cells;		/* from left to right */
	size_t count;
	bool is_reordered;
	bool starts_right;
	bool clears_rest;	/* of the panel's row, where other text may stand */
};

struct rows {
	struct row *at;
	size_t count;
};

struct alphabet alphabet_of(const struct panel *panel, bool is_raw);
void alphabet_write(const struct alphabet *alphabet, const u32 *cells, size_t count, FILE *out);

/* Adds one row or, if @wrap is a width, as many as the line's words need. */
void rows_add(struct rows *rows, struct alphabet *alphabet, const struct line *line, size_t wrap);
/* Removes @count rows from @first on, or as many as there are. */
void rows_drop(struct rows *rows, size_t first, size_t count);
/* The @width cells at the end where reading starts */
struct row row_start(struct row row, size_t width);

#endif
