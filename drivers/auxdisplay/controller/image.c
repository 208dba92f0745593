// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a controller must hold to show a screen. A shift is made here, by moving
 * the cells: the controller's own would spill rows into each other.
 */
#include <linux/kernel.h>

#include <auxlcd/plan.h>

#include "../text/glyphs.h"

#define ROWS_PER_CHIP	2
#define GLYPH_DOTS	0x1f

void auxlcd_image_forget(struct auxlcd_image *image)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(image->ram); i++)
		image->ram[i] = AUXLCD_ANY;
	image->address = AUXLCD_ANY;
	image->function = AUXLCD_ANY;
	image->control = AUXLCD_ANY;
}

/* AUXLCD_ANY if the cell is another chip's, or on a line that is not being driven */
static int cell_address(const struct auxlcd_screen *screen, unsigned int chip, unsigned int row,
			unsigned int column)
{
	const struct auxlcd_layout *layout = screen->layout;
	unsigned int half = DIV_ROUND_UP(layout->columns, 2);

	if (layout->row_pitch)
		return AUXLCD_DDRAM + row * layout->row_pitch + column;

	if (layout->chips > 1) {
		if (row / ROWS_PER_CHIP != chip)
			return AUXLCD_ANY;
		row %= ROWS_PER_CHIP;
	} else if (layout->split && column >= half) {
		row++;
		column -= half;
	}

	if (row % 2 && !auxlcd_screen_has_two_lines(screen))
		return AUXLCD_ANY;
	if (row >= 2)
		column += layout->third_row;
	return (row % 2 ? AUXLCD_SECOND_LINE : AUXLCD_DDRAM) + column;
}

static void render_cells(struct auxlcd_image *image, const struct auxlcd_screen *screen,
			 unsigned int chip)
{
	for (unsigned int row = 0; row < screen->layout->rows; row++) {
		for (unsigned int column = 0; column < screen->layout->columns; column++) {
			const struct auxlcd_cell *cell = auxlcd_screen_visible(screen, row, column);
			int address = cell_address(screen, chip, row, column);

			if (address != AUXLCD_ANY)
				AUXLCD_RAM(image, address) = auxlcd_glyphs_code(screen, cell);
		}
	}
}

static void render_glyphs(struct auxlcd_image *image, const struct auxlcd_screen *screen)
{
	for (unsigned int slot = 0; slot < AUXLCD_SLOTS; slot++) {
		const u8 *rows = auxlcd_glyphs_rows(screen, slot);

		for (unsigned int i = 0; rows && i < AUXLCD_SLOT_ROWS; i++)
			image->ram[slot * AUXLCD_SLOT_ROWS + i] = rows[i] & GLYPH_DOTS;
	}
}

static void render_cursor(struct auxlcd_image *image, const struct auxlcd_screen *screen,
			  unsigned int chip)
{
	unsigned int row = min_t(unsigned int, screen->row, screen->layout->rows - 1);
	int column = auxlcd_screen_cursor_column(screen);

	if (column < 0 || !(screen->cursor || screen->blink))
		return;

	image->address = cell_address(screen, chip, row, column);
	if (image->address != AUXLCD_ANY)
		image->control |= (screen->cursor ? AUXLCD_CURSOR_ON : 0) |
				  (screen->blink ? AUXLCD_BLINK_ON : 0);
}

void auxlcd_image_render(struct auxlcd_image *image, const struct auxlcd_screen *screen,
			 unsigned int chip)
{
	auxlcd_image_forget(image);

	image->function = AUXLCD_FUNCTION |
			  (auxlcd_screen_has_two_lines(screen) ? AUXLCD_TWO_LINES : 0) |
			  (screen->large_font && screen->layout->large != AUXLCD_LARGE_NONE ?
			   AUXLCD_LARGE_FONT : 0);
	image->control = AUXLCD_CONTROL | (screen->display ? AUXLCD_DISPLAY_ON : 0);

	render_cells(image, screen, chip);
	render_glyphs(image, screen);
	render_cursor(image, screen, chip);
}
