// SPDX-License-Identifier: GPL-2.0-only
/* From cells to dots and characters. The project's font stands in for the ROMs' shapes. */
#include <string.h>

#include "glass.h"

#include <auxlcd/font.h>
#include <auxlcd/rom.h>

#define FULL_ROW		0x1f
#define UNKNOWN_CHARACTER	0x2592	/* a shaded block */
#define LAST_IN_FONT		0x2fff

static bool is_tall(const struct panelsim_snapshot *glass)
{
	return panelsim_is_tall(&glass->text[0]);
}

/* Only glass of one row has the dots for the 5x10 font. */
static int cell_height(const struct panelsim_snapshot *glass)
{
	return is_tall(glass) && !panelsim_is_st703x(glass->controller) && glass->height == 1 ? 11 :
		AUXLCD_FONT_HEIGHT;
}

int matrix_width(const struct panelsim_snapshot *glass)
{
	return panelsim_is_graphic(glass) ? glass->width : glass->width * (CELL_WIDTH + 1) - 1;
}

int matrix_height(const struct panelsim_snapshot *glass)
{
	if (panelsim_is_graphic(glass))
		return glass->height;
	return glass->height * (cell_height(glass) + 1) - 1;
}

bool has_cursor(const struct panelsim_snapshot *glass, int row, int column)
{
	return glass->cursors && row == glass->cursor_row && column == glass->cursor_column;
}

static uint32_t rom_character(const struct panelsim_snapshot *glass, int row, int column)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(glass->rom);

	return (rom ? auxlcd_rom_char(rom, glass->cells[row][column]) : 0) ?: UNKNOWN_CHARACTER;
}

/* A cell of CGRAM is named by the first character of the font that has its shape. */
uint32_t cell_character(const struct panelsim_snapshot *glass, int row, int column)
{
	const uint8_t *glyph = panelsim_cell_glyph(glass, row, column);
	uint8_t shape[AUXLCD_FONT_HEIGHT];

	if (!glyph)
		return rom_character(glass, row, column);
	for (int y = 0; y < AUXLCD_FONT_HEIGHT; y++)
		shape[y] = glyph[y] & FULL_ROW;
	for (uint32_t ch = ' '; ch <= LAST_IN_FONT; ch++)
		if (auxlcd_font_glyph(ch) && !memcmp(auxlcd_font_glyph(ch), shape, sizeof(shape)))
			return ch;
	return UNKNOWN_CHARACTER;
}

static unsigned int cell_row(const struct panelsim_snapshot *glass, int row, int column, int y)
{
	const struct panelsim_text_chip *chip = panelsim_row_chip(glass, row);
	const uint8_t *glyph = panelsim_cell_glyph(glass, row, column);

	/* A still picture catches a blinking cursor while it is on. */
	if (has_cursor(glass, row, column) && (chip->blink_on || y == cell_height(glass) - 1))
		return FULL_ROW;
	if (glyph)
		return glyph[y];
	if (y >= AUXLCD_FONT_HEIGHT)
		return 0;
	glyph = auxlcd_font_glyph(rom_character(glass, row, column));
	return glyph ? glyph[y] : 0x15 >> y % 2;
}

/* Two rows of the glass show one line. Returns the line, and changes @y to the row in it. */
static int double_height(const struct panelsim_snapshot *glass, int row, int *y)
{
	int first = glass->text[0].three_lines && !glass->text[0].double_upper;

	if (row < first || row > first + 1)
		return !first;
	*y = ((row - first) * AUXLCD_FONT_HEIGHT + *y) / 2;
	return first;
}

enum dot matrix_dot(const struct panelsim_snapshot *glass, int x, int y)
{
	int height = cell_height(glass), row = y / (height + 1), column = x / (CELL_WIDTH + 1);

	if (x >= matrix_width(glass) || y >= matrix_height(glass))
		return DOT_GAP;
	if (panelsim_is_graphic(glass))
		return panelsim_dot(glass, x, y) ? DOT_DRIVEN : DOT_UNDRIVEN;

	x %= CELL_WIDTH + 1;
	y %= height + 1;
	if (x == CELL_WIDTH || y == height)
		return DOT_GAP;
	if (glass->text[0].graphics)
		return panelsim_dot(glass, column * CELL_WIDTH + x, row * height + y) ?
		       DOT_DRIVEN : DOT_UNDRIVEN;
	if (panelsim_is_st703x(glass->controller) && is_tall(glass))
		row = double_height(glass, row, &y);
	return cell_row(glass, row, column, y) << x & 0x10 ? DOT_DRIVEN : DOT_UNDRIVEN;
}
