// SPDX-License-Identifier: GPL-2.0-only
/* Rows of pixels to columns of dots. */

#include <linux/types.h>

#include "pack.h"

#define MID_GREY	128

/* The weights of ITU-R BT.601, in 256ths. */
static u8 luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/* Repeats the top bits below, so that the greatest value becomes 255. */
static u8 widen(unsigned int value, unsigned int bits)
{
	value &= (1 << bits) - 1;

	return value << (8 - bits) | value >> (2 * bits - 8);
}

static u8 grey_at(const void *pixels, unsigned int depth, unsigned int index)
{
	u32 pixel;

	switch (depth) {
	case 8:
		return ((const u8 *)pixels)[index];
	case 16:
		pixel = ((const u16 *)pixels)[index];
		return luma(widen(pixel >> 11, 5), widen(pixel >> 5, 6), widen(pixel, 5));
	default:
		pixel = ((const u32 *)pixels)[index];
		return luma(pixel >> 16, pixel >> 8, pixel);
	}
}

/*
 * The 8x8 Bayer matrix, scaled to 2..254 so that black and white stay solid.
 * Unlike error diffusion it leaves the dots around a changed pixel as they
 * were, so a small change remains a short flush.
 */
static u8 dither_threshold(unsigned int x, unsigned int y)
{
	unsigned int rank = 0;

	for (unsigned int bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);

	return 4 * rank + 2;
}

static bool is_driven(const struct auxlcd_format *format, const void *pixels,
		      unsigned int x, unsigned int y)
{
	unsigned int index = y * format->width + x;
	u8 threshold;

	if (format->depth == 1)
		return ((const u8 *)pixels)[index / 8] >> (index % 8) & 1;

	threshold = format->dither ? dither_threshold(x, y) : MID_GREY;

	return (grey_at(pixels, format->depth, index) >= threshold) == format->light_dots;
}

/**
 * auxlcd_pack() - work out which dots show a frame
 * @format: the layout of @pixels, and the look wanted
 * @pixels: the frame
 * @picture: receives @format->width columns, from the left of the glass
 */
void auxlcd_pack(const struct auxlcd_format *format, const void *pixels, u64 *picture)
{
	for (unsigned int x = 0; x < format->width; x++) {
		u64 dots = 0;

		for (unsigned int y = 0; y < AUXLCD_DOT_ROWS; y++) {
			u64 dot = is_driven(format, pixels, x, y);

			dots |= dot << (format->upside_down ? AUXLCD_DOT_ROWS - 1 - y : y);
		}

		picture[format->upside_down ? format->width - 1 - x : x] =
			format->invert ? ~dots : dots;
	}
}
