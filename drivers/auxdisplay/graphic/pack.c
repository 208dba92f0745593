// SPDX-License-Identifier: GPL-2.0-only
/* Rows of pixels to columns of dots. */

#include <linux/string.h>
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

/* The dots for eight pixels of a row, that of @left in bit 0. */
static u8 eight_dots(const struct auxlcd_format *format, const void *pixels,
		     unsigned int left, unsigned int y)
{
	unsigned int index = y * format->width + left;
	u8 light = 0;

	if (format->depth == 1)
		return ((const u8 *)pixels)[index / 8];

	for (unsigned int x = 0; x < 8; x++) {
		u8 threshold = format->dither ? dither_threshold(x, y) : MID_GREY;

		light |= (grey_at(pixels, format->depth, index + x) >= threshold) << x;
	}

	return format->light_dots ? light : ~light;
}

static u64 swap_bits(u64 word, u64 mask, unsigned int distance)
{
	u64 different = (word ^ word >> distance) & mask;

	return word ^ different ^ different << distance;
}

/* Bit x of byte y changes places with bit y of byte x: by ones, by twos, by fours. */
static u64 transpose(u64 block)
{
	block = swap_bits(block, 0x00aa00aa00aa00aaULL, 7);
	block = swap_bits(block, 0x0000cccc0000ccccULL, 14);

	return swap_bits(block, 0x00000000f0f0f0f0ULL, 28);
}

/* Eight rows of the glass from @top, for the frame's eight columns from @left: a byte each. */
static u64 pack_block(const struct auxlcd_format *format, const void *pixels,
		      unsigned int left, unsigned int top)
{
	u64 rows = 0;

	for (unsigned int row = top; row < top + 8; row++) {
		unsigned int y = format->upside_down ? AUXLCD_DOT_ROWS - 1 - row : row;

		rows = rows >> 8 | (u64)eight_dots(format, pixels, left, y) << 56;
	}

	return transpose(format->invert ? ~rows : rows);
}

/**
 * auxlcd_pack() - work out which dots show a frame
 * @format: the layout of @pixels, and the look wanted
 * @pixels: the frame
 * @picture: receives @format->width columns, from the left of the glass
 */
void auxlcd_pack(const struct auxlcd_format *format, const void *pixels, u64 *picture)
{
	memset(picture, 0, format->width * sizeof(*picture));

	for (unsigned int top = 0; top < AUXLCD_DOT_ROWS; top += 8) {
		for (unsigned int left = 0; left < format->width; left += 8) {
			u64 block = pack_block(format, pixels, left, top);

			for (unsigned int x = left; x < left + 8; x++, block >>= 8)
				picture[format->upside_down ? format->width - 1 - x : x] |=
					(block & 0xff) << top;
		}
	}
}
