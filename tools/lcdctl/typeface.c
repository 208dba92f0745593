// SPDX-License-Identifier: GPL-2.0
/* Characters drawn in the driver's fonts. */

#include <limits.h>
#include <string.h>

#include <auxlcd/charset-tables.h>
#include <auxlcd/unicode.h>

#include "image.h"
#include "lcdctl.h"

#define UNKNOWN_CHAR	0xfffd

/* Rows have their left dot in bit 7. Lines and blocks go on through the gap, as on the console. */
static bool get_6x8(u32 ch, u8 *rows)
{
	const u8 *dots = auxlcd_font_glyph(ch);
	u8 continued = ch >= L'░' && ch <= L'▓' ? 2 : ch >= L'─' && ch <= L'▟';

	for (int y = 0; dots && y < AUXLCD_FONT_HEIGHT; y++)
		rows[y] = dots[y] << 3 | !!(dots[y] & continued) << 2;

	return dots;
}

static bool get_4x6(u32 ch, u8 *rows)
{
	u32 index = auxlcd_map_get(&auxlcd_small_map, ch) ?:
		    auxlcd_map_get(&auxlcd_small_map, auxlcd_shape(ch));

	for (int y = 0; y < AUXLCD_FONT_HEIGHT; y++)
		rows[y] = auxlcd_small_rows[index][y] << 4;

	return index;
}

static const struct typeface typefaces[] = {
	{ "6x8", 6, 8, get_6x8 },
	{ "4x6", 4, 6, get_4x6 },
};

const struct typeface *typeface_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(typefaces); i++)
		if (!name || !strcmp(name, typefaces[i].name))
			return &typefaces[i];

	errx(EXIT_USAGE, "the font must be 6x8 or 4x6, not '%s'", name);
}

void pen_draw(const struct pen *pen, struct image *image, unsigned int x, unsigned int y, u32 ch)
{
	u8 rows[AUXLCD_FONT_HEIGHT];

	while (!pen->typeface->get_rows(ch, rows))
		ch = auxlcd_look_alike(ch) ?: ch == UNKNOWN_CHAR ? '?' : UNKNOWN_CHAR;

	for (unsigned int row = 0; row < pen->typeface->height; row++)
		for (unsigned int column = 0; column < pen->typeface->width; column++)
			if (rows[row] << column & 1 << (CHAR_BIT - 1))
				image_fill(image, x + column * pen->scale_x, y + row * pen->scale_y,
					   pen->scale_x, pen->scale_y, pen->shade);
}

void image_draw_char(struct image *image, unsigned int x, unsigned int y, unsigned int scale,
		     u32 ch, u8 shade)
{
	static const struct typeface cell = {
		"5x8", AUXLCD_FONT_WIDTH, AUXLCD_FONT_HEIGHT, get_6x8
	};

	pen_draw(&(struct pen){ &cell, scale, scale, shade }, image, x, y, ch);
}
