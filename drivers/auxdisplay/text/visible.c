// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which cells the shift and the marquee have brought into sight. Both move the
 * cells: a controller's own shift would spill rows into each other.
 */
#include <linux/kernel.h>

#include "visible.h"

bool auxlcd_screen_has_two_lines(const struct auxlcd_screen *screen)
{
	if (screen->layout->large == AUXLCD_LARGE_NONE)
		return screen->layout->rows > 1;
	if (screen->large_font && screen->layout->large == AUXLCD_LARGE_DOUBLE)
		return false;
	return screen->two_lines || screen->layout->split;
}

/* Of a row that the marquee moves, without the blanks at its end; else 0 */
unsigned int auxlcd_screen_moving_length(const struct auxlcd_screen *screen, unsigned int row)
{
	const struct auxlcd_line *line = &screen->lines[row];
	unsigned int length = screen->marquee ? line->length : 0;

	while (length && line->cells[length - 1] % AUXLCD_CODE == ' ')
		length--;
	return length > screen->layout->columns ? length : 0;
}

/* A row is a ring of @size places, the first @length of them text, seen from place @start. */
struct ring {
	unsigned int size;
	unsigned int length;
	unsigned int start;
};

static struct ring ring_of(const struct auxlcd_screen *screen, unsigned int row)
{
	struct ring ring = { .length = auxlcd_screen_moving_length(screen, row) };

	if (ring.length) {
		ring.size = ring.length + AUXLCD_MARQUEE_GAP;
		ring.start = screen->offsets[row] % ring.size;
	} else {
		ring.size = auxlcd_screen_has_two_lines(screen) ? AUXLCD_MAX_COLUMNS :
								  AUXLCD_ONE_LINE_COLUMNS;
		ring.length = min_t(unsigned int, screen->lines[row].length, AUXLCD_MAX_COLUMNS);
		ring.start = screen->shift % ring.size;
	}
	return ring;
}

void auxlcd_screen_visible(const struct auxlcd_screen *screen, unsigned int row,
			   u32 cells[AUXLCD_MAX_COLUMNS])
{
	struct ring ring = ring_of(screen, row);
	unsigned int place = ring.start;

	for (unsigned int column = 0; column < screen->layout->columns; column++) {
		cells[column] = place < ring.length ? screen->lines[row].cells[place] : ' ';
		if (++place == ring.size)
			place = 0;
	}
}

/* It waits on a full row's last cell, unless a shift follows the text beyond. */
static unsigned int resting_cursor(const struct auxlcd_screen *screen)
{
	unsigned int column = min_t(unsigned int, screen->column, AUXLCD_MAX_COLUMNS - 1);
	unsigned int columns = screen->layout->columns;

	return column == columns || (column > columns && !screen->shift) ? columns - 1 : column;
}

/* Where the cursor is on the glass, or -1 if it has been moved out of sight */
int auxlcd_screen_cursor_column(const struct auxlcd_screen *screen, unsigned int row)
{
	unsigned int length = auxlcd_screen_moving_length(screen, row);
	unsigned int place = length ? min_t(unsigned int, screen->column, length) :
				      resting_cursor(screen);
	struct ring ring = ring_of(screen, row);
	unsigned int column = (place + ring.size - ring.start) % ring.size;

	return column < screen->layout->columns ? (int)column : -1;
}

static u64 add_cells(u64 digest, const struct auxlcd_screen *screen, const u32 *cells,
		     unsigned int count)
{
	for (const u32 *cell = cells; cell < cells + count; cell++) {
		/* A blank is the same whether it was written or left. */
		digest = auxlcd_digest_add(digest, *cell == AUXLCD_CODE + ' ' ? ' ' : *cell);
		if (!auxlcd_cell_is_users(*cell))
			continue;
		for (unsigned int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
			digest = auxlcd_digest_add(digest,
						   screen->glyphs[*cell % AUXLCD_USER_GLYPHS][y]);
	}
	return digest;
}

static u64 add_row(u64 digest, const struct auxlcd_screen *screen, unsigned int row)
{
	unsigned int length = auxlcd_screen_moving_length(screen, row);
	u32 cells[AUXLCD_MAX_COLUMNS];

	if (length)
		return add_cells(digest, screen, screen->lines[row].cells, length);

	auxlcd_screen_visible(screen, row, cells);
	return add_cells(digest, screen, cells, screen->layout->columns);
}

/* A number that changes with the picture, but not with the marquee's steps */
u64 auxlcd_screen_digest(const struct auxlcd_screen *screen)
{
	u64 digest = screen->cursor | screen->blink << 1 | screen->large_font << 2 |
		     auxlcd_screen_has_two_lines(screen) << 3;

	if (!screen->display)
		return 0;
	if (screen->cursor || screen->blink)
		digest = auxlcd_digest_add(digest, screen->row << 24 | screen->column << 8);
	for (unsigned int row = 0; row < screen->layout->rows; row++)
		digest = add_row(digest, screen, row);
	return digest;
}
