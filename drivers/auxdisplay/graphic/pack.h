/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_PACK_H
#define AUXLCD_PACK_H

#include <linux/types.h>

#define AUXLCD_MAX_DOTS_ACROSS	256
#define AUXLCD_MAX_DOTS_DOWN	64

/**
 * struct auxlcd_format - how pixels turn into dots
 * @width: pixels in a row, a multiple of 8; rows follow each other with no gap
 * @height: rows
 * @depth: bits in a pixel: 1 (a dot), 8 (grey), 16 (RGB565) or 32 (XRGB8888)
 * @light_dots: a driven dot is lighter than the ground
 * @upside_down: the glass is mounted turned by 180 degrees
 * @invert: drive the dots that would be left alone, and no others
 * @dither: render grey as a pattern, not as the nearer of dark and light
 */
struct auxlcd_format {
	unsigned int width;
	unsigned int height;
	unsigned int depth;
	bool light_dots;
	bool upside_down;
	bool invert;
	bool dither;
};

/**
 * struct auxlcd_picture - the dots of a glass, from its top left
 * @rows: the leftmost dot of a byte is bit 0, and 1 is a driven dot
 */
struct auxlcd_picture {
	u8 rows[AUXLCD_MAX_DOTS_DOWN][AUXLCD_MAX_DOTS_ACROSS / 8];
};

static inline unsigned int auxlcd_row_bytes(const struct auxlcd_format *format)
{
	return format->width / 8 * format->depth;
}

bool auxlcd_pack(const struct auxlcd_format *format, const void *pixels,
		 struct auxlcd_picture *picture);
void auxlcd_picture_columns(const struct auxlcd_picture *picture, unsigned int left,
			    unsigned int count, u64 *columns);

#endif
