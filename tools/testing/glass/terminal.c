// SPDX-License-Identifier: GPL-2.0-only
/* Panels as framed boxes of UTF-8, side by side as far as the terminal allows. */
#include <string.h>

#include "glass.h"

#define BRAILLE		0x2800
#define FULL_WIDTH	0x3000	/* from here on, two columns each */
#define HALF_WIDTH	0xff61

static void put_character(FILE *out, uint32_t ch)
{
	int more = (ch > 0x7f) + (ch > 0x7ff) + (ch > 0xffff);

	fputc(more ? (0xff80 >> more & 0xff) | ch >> 6 * more : ch, out);
	while (more--)
		fputc(0x80 | (ch >> 6 * more & 0x3f), out);
}

static void repeat(FILE *out, const char *text, int count)
{
	while (count-- > 0)
		fputs(text, out);
}

void print_text(FILE *out, const struct panelsim_snapshot *glass)
{
	for (int row = 0; row < glass->height; row++) {
		int length = glass->width;

		while (length && cell_character(glass, row, length - 1) == ' ')
			length--;
		for (int column = 0; column < length; column++)
			put_character(out, cell_character(glass, row, column));
		fputc('\n', out);
	}
}

static int inner_width(const struct panelsim_snapshot *glass, const struct terminal *terminal)
{
	if (terminal->large_dots)
		return matrix_width(glass);
	return panelsim_is_graphic(glass) ? glass->width / 2 : glass->width;
}

static int inner_height(const struct panelsim_snapshot *glass, const struct terminal *terminal)
{
	if (terminal->large_dots)
		return (matrix_height(glass) + 1) / 2;
	return panelsim_is_graphic(glass) ? glass->height / 4 : glass->height;
}

static bool driven(const struct panelsim_snapshot *glass, int x, int y)
{
	return matrix_dot(glass, x, y) == DOT_DRIVEN;
}

static uint32_t braille(const struct panelsim_snapshot *glass, int row, int column)
{
	static const uint8_t bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	uint32_t dots = 0;

	for (int i = 0; i < 8; i++)
		if (driven(glass, column * 2 + i % 2, row * 4 + i / 2))
			dots |= bits[i / 2][i % 2];
	return dots ? BRAILLE + dots : ' ';
}

static uint32_t character_at(const struct panelsim_snapshot *glass, int row, int column,
			     const struct terminal *terminal)
{
	static const uint32_t halves[] = { ' ', 0x2580, 0x2584, 0x2588 };
	uint32_t ch;

	if (terminal->large_dots)
		return halves[driven(glass, column, row * 2) +
			      driven(glass, column, row * 2 + 1) * 2];
	if (panelsim_is_graphic(glass))
		return braille(glass, row, column);
	ch = cell_character(glass, row, column);
	return ch >= FULL_WIDTH && ch < HALF_WIDTH ? 0x25a1 : ch;
}

static void set_colour(FILE *out, int layer, uint32_t colour)
{
	fprintf(out, "\033[%d;2;%u;%u;%um", layer, colour >> 16, colour >> 8 & 0xff, colour & 0xff);
}

static void draw_row(FILE *out, const struct panelsim_snapshot *glass, int row,
		     const struct terminal *terminal)
{
	fputs("│", out);
	if (terminal->colour) {
		set_colour(out, 38, shades_of(glass).driven);
		set_colour(out, 48, shades_of(glass).ground);
	}
	for (int column = 0; column < inner_width(glass, terminal); column++) {
		bool cursor = terminal->colour && !terminal->large_dots &&
			      has_cursor(glass, row, column);

		if (cursor)
			fputs(panelsim_row_chip(glass, row)->blink_on ? "\033[7m" : "\033[4m", out);
		put_character(out, character_at(glass, row, column, terminal));
		if (cursor)
			fputs("\033[24;27m", out);
	}
	fputs(terminal->colour ? "\033[m│" : "│", out);
}

static void draw_line(FILE *out, const struct panelsim_snapshot *glass, int line,
		      const struct terminal *terminal)
{
	int width = inner_width(glass, terminal);

	if (!line) {
		fprintf(out, "┌%.*s", width, glass->label);
		repeat(out, "─", width - (int)strlen(glass->label));
		fputs("┐", out);
	} else if (line <= inner_height(glass, terminal)) {
		draw_row(out, glass, line - 1, terminal);
	} else {
		fputs("└", out);
		repeat(out, "─", width);
		fputs("┘", out);
	}
}

void draw_panels(FILE *out, const struct panelsim_snapshot *panels, int count,
		 const struct terminal *terminal)
{
	struct box boxes[count];
	int lines;

	for (int i = 0; i < count; i++) {
		boxes[i].width = inner_width(&panels[i], terminal) + 2;
		boxes[i].height = inner_height(&panels[i], terminal) + 2;
	}
	lines = arrange(boxes, count, terminal->columns, 1, 0).height;
	for (int y = 0; y < lines; y++) {
		for (int i = 0, x = 0; i < count; i++) {
			if (y < boxes[i].y || y >= boxes[i].y + boxes[i].height)
				continue;
			repeat(out, " ", boxes[i].x - x);
			draw_line(out, &panels[i], y - boxes[i].y, terminal);
			x = boxes[i].x + boxes[i].width;
		}
		fputc('\n', out);
	}
}
