// SPDX-License-Identifier: GPL-2.0
/* mksheet - write every glyph of the 5x8 font, as a PPM picture, to standard output. */

#include <stdio.h>
#include <stdlib.h>

#include <auxlcd/charset-tables.h>

#define GLYPHS_ACROSS	32
#define DOT		4	/* pixels, the last of them a gap */
#define MARGIN		2	/* dots */
#define CELL_WIDTH	(AUXLCD_FONT_WIDTH + MARGIN)
#define CELL_HEIGHT	(AUXLCD_FONT_HEIGHT + MARGIN)

static const u8 ground[] = { 0xb4, 0xd2, 0x50 };
static const u8 dot_off[] = { 0xa8, 0xc6, 0x48 };
static const u8 dot_on[] = { 0x14, 0x22, 0x10 };

static const u8 *colour_of_dot(unsigned int x, unsigned int y)
{
	size_t glyph = y / CELL_HEIGHT * GLYPHS_ACROSS + x / CELL_WIDTH;
	int column = x % CELL_WIDTH - MARGIN, row = y % CELL_HEIGHT - MARGIN;
	u8 dots;

	if (column < 0 || row < 0 || glyph >= auxlcd_font_map.count)
		return ground;
	dots = auxlcd_font_rows[auxlcd_font_map.pairs[glyph].value][row];

	return dots >> (AUXLCD_FONT_WIDTH - 1 - column) & 1 ? dot_on : dot_off;
}

int main(void)
{
	unsigned int lines = (auxlcd_font_map.count + GLYPHS_ACROSS - 1) / GLYPHS_ACROSS;
	unsigned int width = (GLYPHS_ACROSS * CELL_WIDTH + MARGIN) * DOT;
	unsigned int height = (lines * CELL_HEIGHT + MARGIN) * DOT;

	printf("P6\n%u %u\n255\n", width, height);
	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++) {
			bool is_gap = x % DOT == DOT - 1 || y % DOT == DOT - 1;

			fwrite(is_gap ? ground : colour_of_dot(x / DOT, y / DOT), 3, 1, stdout);
		}
	}

	return fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
