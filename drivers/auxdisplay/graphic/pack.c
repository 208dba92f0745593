// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots. */

#include <linux/bitrev.h>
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

/* As eight_dots(), but @left and @y count from the top left of the glass. */
static u8 eight_dots_as_mounted(const struct auxlcd_format *format, const void *pixels,
				unsigned int left, unsigned int y)
{
	if (!format->upside_down)
		return eight_dots(format, pixels, left, y);

	return bitrev8(eight_dots(format, pixels, format->width - 8 - left,
				  format->height - 1 - y));
}

/**
 * auxlcd_pack() - work out which dots show a frame
 * @format: the layout of @pixels, and the look wanted
 * @pixels: the frame
 * @picture: the dots so far, to be replaced
 *
 * Return: whether any dot has changed.
 */
bool auxlcd_pack(const struct auxlcd_format *format, const void *pixels,
		 struct auxlcd_picture *picture)
{
	u8 negative = format->invert ? 0xff : 0;
	u8 changes = 0;

	for (unsigned int y = 0; y < format->height; y++) {
		for (unsigned int left = 0; left < format->width; left += 8) {
			u8 dots = eight_dots_as_mounted(format, pixels, left, y) ^ negative;

			changes |= picture->rows[y][left / 8] ^ dots;
			picture->rows[y][left / 8] = dots;
		}
	}

	return changes;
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

/* Eight columns from @left and eight rows from @top, a byte for each column */
static u64 block_by_column(const struct auxlcd_picture *picture, unsigned int left,
			   unsigned int top)
{
	u64 rows = 0;

	for (unsigned int y = top; y < top + 8; y++)
		rows = rows >> 8 | (u64)picture->rows[y][left / 8] << 56;

	return transpose(rows);
}

/**
 * auxlcd_picture_columns() - read a picture as controllers with upright bytes hold it
 * @picture: the picture
 * @left: the first column, a multiple of 8
 * @count: how many, a multiple of 8
 * @columns: receives them, with the top dot in bit 0
 */
void auxlcd_picture_columns(const struct auxlcd_picture *picture, unsigned int left,
			    unsigned int count, u64 *columns)
{
	memset(columns, 0, count * sizeof(*columns));

	for (unsigned int top = 0; top < AUXLCD_MAX_DOTS_DOWN; top += 8) {
		for (unsigned int first = 0; first < count; first += 8) {
			u64 block = block_by_column(picture, left + first, top);

			for (unsigned int x = first; x < first + 8; x++, block >>= 8)
				columns[x] |= (block & 0xff) << top;
		}
	}
}
