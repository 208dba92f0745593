/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_PACK_H
#define AUXLCD_PACK_H

#include <linux/types.h>

/* A picture is one u64 for each column: the top dot in bit 0, 1 for a driven dot. */
#define AUXLCD_DOT_ROWS		64

/**
 * struct auxlcd_format - how pixels turn into dots
 * @width: pixels in a row, a multiple of 8; rows follow each other with no gap
 * @depth: bits in a pixel: 1 (a dot), 8 (grey), 16 (RGB565) or 32 (XRGB8888)
 * @light_dots: a driven dot is lighter than the ground
 * @upside_down: the glass is mounted turned by 180 degrees
 * @invert: drive the dots that would be left alone, and no others
 * @dither: render grey as a pattern, not as the nearer of dark and light
 */
struct auxlcd_format {
	unsigned int width;
	unsigned int depth;
	bool light_dots;
	bool upside_down;
	bool invert;
	bool dither;
};

void auxlcd_pack(const struct auxlcd_format *format, const void *pixels, u64 *picture);

#endif
