// SPDX-License-Identifier: GPL-2.0-only
/* What a controller must hold to show a frame. */
#include <linux/kernel.h>

#include <auxlcd/plan.h>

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
static int cell_address(const struct auxlcd_frame *frame, const struct auxlcd_layout *layout,
			unsigned int chip, unsigned int row, unsigned int column)
{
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

	if (row % 2 && !frame->two_lines)
		return AUXLCD_ANY;
	if (row >= 2)
		column += layout->third_row;
	return (row % 2 ? AUXLCD_SECOND_LINE : AUXLCD_DDRAM) + column;
}

static void render_cells(struct auxlcd_image *image, const struct auxlcd_frame *frame,
			 const struct auxlcd_layout *layout, unsigned int chip)
{
	for (unsigned int row = 0; row < layout->rows; row++) {
		for (unsigned int column = 0; column < layout->columns; column++) {
			int address = cell_address(frame, layout, chip, row, column);

			if (address != AUXLCD_ANY)
				AUXLCD_RAM(image, address) = frame->codes[row][column];
		}
	}
}

static void render_glyphs(struct auxlcd_image *image, const struct auxlcd_frame *frame)
{
	for (unsigned int slot = 0; slot < AUXLCD_SLOTS; slot++)
		for (unsigned int y = 0; frame->loaded & BIT(slot) && y < AUXLCD_GLYPH_ROWS; y++)
			image->ram[slot * AUXLCD_GLYPH_ROWS + y] =
				frame->glyphs[slot][y] & GLYPH_DOTS;
}

static void render_cursor(struct auxlcd_image *image, const struct auxlcd_frame *frame,
			  const struct auxlcd_layout *layout, unsigned int chip)
{
	if (!frame->cursor && !frame->blink)
		return;

	image->address = cell_address(frame, layout, chip, frame->cursor_row, frame->cursor_column);
	if (image->address != AUXLCD_ANY)
		image->control |= (frame->cursor ? AUXLCD_CURSOR_ON : 0) |
				  (frame->blink ? AUXLCD_BLINK_ON : 0);
}

void auxlcd_image_render(struct auxlcd_image *image, const struct auxlcd_frame *frame,
			 const struct auxlcd_layout *layout, unsigned int chip)
{
	auxlcd_image_forget(image);

	image->function = AUXLCD_FUNCTION | (frame->two_lines ? AUXLCD_TWO_LINES : 0) |
			  (frame->large_font ? AUXLCD_LARGE_FONT : 0);
	image->control = AUXLCD_CONTROL | (frame->display ? AUXLCD_DISPLAY_ON : 0);

	render_cells(image, frame, layout, chip);
	render_glyphs(image, frame);
	render_cursor(image, frame, layout, chip);
}
