// SPDX-License-Identifier: GPL-2.0
/*
 * Big digits. A character panel gets seven segments, made of the user's glyphs
 * so that they need no known ROM. An upright is a whole cell wide.
 */

#include <string.h>
#include <sys/param.h>

#include "surface.h"
#include "util.h"

#define LEAST_WIDTH	3

enum piece { FULL, TOP, BOTTOM, MIDDLE, DOT, POINT, PIECES };

#define COMMON_PIECES	"\e[LG01f1f1f1f1f1f1f1f;\e[LG40000000e0e0e0000;\e[LG500000000000e0e0e;"

/* In two rows the middle bar shares its cell with the top one, and MIDDLE has both. */
static const char low_pieces[] =
	COMMON_PIECES "\e[LG11f1f000000000000;\e[LG20000000000001f1f;\e[LG31f1f000000001f1f;";
static const char tall_pieces[] =
	COMMON_PIECES "\e[LG11f1f1f0000000000;\e[LG200000000001f1f1f;\e[LG30000001f1f1f0000;";

/*
 *  aaa
 * f   b
 *  ggg
 * e   c
 *  ddd
 */
static const char *segments_of(u32 ch)
{
	static const char * const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};

	return ch >= '0' && ch <= '9' ? digits[ch - '0'] : ch == '-' || ch == L'−' ? "g" : NULL;
}

struct shape {
	unsigned int width, height;	/* of a digit, in cells */
	unsigned int gap;		/* between two digits */
};

static bool is_on_upright(const char *segments, struct shape shape, unsigned int x, unsigned int y)
{
	const char *pair = x == 0 ? "fe" : x == shape.width - 1 ? "bc" : NULL;

	return pair && ((2 * y < shape.height && strchr(segments, pair[0])) ||
			(y >= shape.height / 2 && strchr(segments, pair[1])));
}

static u32 digit_cell(const char *segments, struct shape shape, unsigned int x, unsigned int y)
{
	bool top = y == 0 && strchr(segments, 'a');

	if (is_on_upright(segments, shape, x, y))
		return FULL;
	if (y == (shape.height - 1) / 2 && strchr(segments, 'g'))
		return top || shape.height % 2 ? MIDDLE : BOTTOM;

	return top ? TOP : y == shape.height - 1 && strchr(segments, 'd') ? BOTTOM : ' ';
}

/* A colon, a point, or any other character at its usual size, such as a unit */
static u32 narrow_cell(u32 ch, struct shape shape, unsigned int y)
{
	if (ch == ':')
		return y == shape.height / 2 - 1 || y == (shape.height + 1) / 2 ? DOT : ' ';
	if (y != shape.height - 1)
		return ' ';

	return ch == '.' || ch == ',' ? POINT : ch;
}

/* Returns the width of row @y of the big text, and writes its cells if @cells is given. */
static size_t draw(const struct row *text, struct shape shape, unsigned int y, u32 *cells)
{
	size_t count = 0;

	for (size_t i = 0; i < text->count; i++) {
		const char *segments = segments_of(text->cells[i]);
		int x = segments && i && segments_of(text->cells[i - 1]) ? -shape.gap : 0;

		for (; x < (segments ? (int)shape.width : 1); x++, count++)
			if (cells)
				cells[count] = x < 0 ? ' ' :
					       segments ? digit_cell(segments, shape, x, y) :
							  narrow_cell(text->cells[i], shape, y);
	}

	return count;
}

/* Narrower digits first, and digits that touch as a last resort */
static bool fit(struct shape *shape, const struct row *text, unsigned int columns)
{
	while (draw(text, *shape, 0, NULL) > columns) {
		if (shape->width > LEAST_WIDTH)
			shape->width--;
		else if (!shape->gap--)
			return false;
	}

	return true;
}

static bool has_room_for_pieces(const struct panel *panel)
{
	char *capacity = read_line(panel->device, "cgram_glyphs");
	bool enough = !capacity || atoi(capacity) >= PIECES;

	free(capacity);

	return enough;
}

static bool show_segments(struct surface *surface, const struct row *rows, size_t count)
{
	unsigned int height = surface->rows - (count - 1);
	struct shape shape = { MAX(height, LEAST_WIDTH), height, 1 };
	u32 cells[surface->rows][surface->columns];
	struct row shown[surface->rows];

	if (height < 2 || !fit(&shape, rows, surface->columns) ||
	    !has_room_for_pieces(surface->panel))
		return false;

	for (unsigned int y = 0; y < surface->rows; y++)
		shown[y] = y < height ? (struct row){ cells[y], draw(rows, shape, y, cells[y]) } :
					rows[y - height + 1];
	surface_show(surface, height == 2 ? low_pieces : tall_pieces, shown, surface->rows);

	return true;
}

bool show_big(struct surface *surface, const struct row *rows, size_t count)
{
	return surface->panel->kind == PANEL_TEXT ? show_segments(surface, rows, count) :
						    surface_show_enlarged(surface, rows, count);
}
