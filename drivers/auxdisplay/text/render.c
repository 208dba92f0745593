// SPDX-License-Identifier: GPL-2.0-only
/* From the part of a screen that is in sight to codes and glyphs. */
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/font.h>

#include "slots.h"
#include "visible.h"

static void render_row(struct auxlcd_frame *frame, const struct auxlcd_screen *screen,
		       unsigned int row)
{
	u32 cells[AUXLCD_MAX_COLUMNS];

	auxlcd_screen_visible(screen, row, cells);
	for (unsigned int i = 0; i < screen->layout->columns; i++)
		frame->codes[row][i] = auxlcd_slots_code(frame->holders, screen, cells[i]);
}

/* What a slot should hold, or NULL if that does not matter */
static const u8 *rows_for(const struct auxlcd_frame *frame, const struct auxlcd_screen *screen,
			  unsigned int slot)
{
	static const u8 empty[AUXLCD_GLYPH_ROWS];
	unsigned int half = auxlcd_slots_are_paired(screen) ? slot % 2 : 0;
	u32 glyph = frame->holders[slot - half];

	if (glyph >= AUXLCD_CODE)
		return screen->glyphs[glyph - AUXLCD_CODE + half];
	if (glyph)
		return half ? empty : auxlcd_font_glyph(glyph);
	/* Ready for its byte, which then costs one write. */
	return screen->defined & BIT(slot) ? screen->glyphs[slot] : NULL;
}

static void render_glyphs(struct auxlcd_frame *frame, const struct auxlcd_screen *screen)
{
	frame->loaded = 0;
	for (unsigned int slot = 0; slot < screen->layout->slots; slot++) {
		const u8 *rows = rows_for(frame, screen, slot);

		if (rows) {
			memcpy(frame->glyphs[slot], rows, AUXLCD_GLYPH_ROWS);
			frame->loaded |= BIT(slot);
		}
	}
}

static void render_cursor(struct auxlcd_frame *frame, const struct auxlcd_screen *screen)
{
	unsigned int row = min_t(unsigned int, screen->row, screen->layout->rows - 1);
	int column = auxlcd_screen_cursor_column(screen, row);

	frame->cursor_row = row;
	frame->cursor_column = max(column, 0);
	frame->cursor = screen->cursor && column >= 0;
	frame->blink = screen->blink && column >= 0;
}

/**
 * auxlcd_render() - make the next frame
 * @frame: the last one, for what the slots hold; afterwards the new one
 * @screen: what has been written
 */
void auxlcd_render(struct auxlcd_frame *frame, const struct auxlcd_screen *screen)
{
	auxlcd_slots_choose(frame->holders, screen);
	for (unsigned int row = 0; row < screen->layout->rows; row++)
		render_row(frame, screen, row);
	render_glyphs(frame, screen);
	render_cursor(frame, screen);

	frame->display = screen->display;
	frame->two_lines = auxlcd_screen_has_two_lines(screen);
	frame->large_font = screen->large_font && screen->layout->large != AUXLCD_LARGE_NONE;
}
