// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots. Buffers have their exact size, so ASan sees any stray access. */

#include <stdlib.h>
#include <string.h>

#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "graphic/pack.h"

#define WIDTH	128
#define DOTS	(WIDTH * AUXLCD_DOT_ROWS)

static int count_dots(const u64 *picture, int width)
{
	int count = 0;

	for (int x = 0; x < width; x++)
		count += __builtin_popcountll(picture[x]);

	return count;
}

/* The dots driven on negative glass for a frame of one colour. */
static int dots_for(unsigned int depth, u32 colour, bool dither)
{
	struct auxlcd_format format = { WIDTH, depth, .light_dots = true, .dither = dither };
	u8 *pixels = malloc(DOTS * depth / 8);
	u64 picture[WIDTH];

	for (int i = 0; i < DOTS; i++)
		memcpy(pixels + i * depth / 8, &colour, depth / 8);
	auxlcd_pack(&format, pixels, picture);
	free(pixels);

	return count_dots(picture, WIDTH);
}

TEST(leftmost_pixel_is_bit_0)
{
	struct auxlcd_format format = { WIDTH, 1 };
	u8 pixels[DOTS / 8] = { [0] = 0x01, [16 * 9 + 7] = 0x80, [16 * 63 + 8] = 0x01 };
	u64 picture[WIDTH];

	auxlcd_pack(&format, pixels, picture);

	EXPECT_EQ(1ULL, picture[0]);
	EXPECT_EQ(1ULL << 9, picture[63]);
	EXPECT_EQ(1ULL << 63, picture[64]);
	EXPECT_EQ(3, count_dots(picture, WIDTH));
}

TEST(threshold_is_half_brightness)
{
	static const struct {
		unsigned int depth;
		u32 colour;
		bool light;
	} cases[] = {
		{ 8, 0, false }, { 8, 127, false }, { 8, 128, true }, { 8, 255, true },
		{ 16, 0x0000, false }, { 16, 0xffff, true },
		{ 16, 0xf800, false }, { 16, 0x07e0, true }, { 16, 0x001f, false },
		{ 16, 0x7bef, false }, { 16, 0x8410, true },
		{ 32, 0x000000, false }, { 32, 0xffffff, true },
		{ 32, 0xff0000, false }, { 32, 0x00ff00, true }, { 32, 0x0000ff, false },
		{ 32, 0x7f7f7f, false }, { 32, 0x808080, true },
		{ 32, 0xff6000, true }, { 32, 0x0060ff, false }, { 32, 0xff000000, false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(cases[i].light * DOTS, dots_for(cases[i].depth, cases[i].colour, false))
			TH_LOG("%x at depth %u", cases[i].colour, cases[i].depth);
	}
}

TEST(dither_keeps_the_brightness)
{
	for (int grey = 0; grey < 256; grey++) {
		EXPECT_LE(abs(dots_for(8, grey, true) - grey * DOTS / 255), DOTS / 64)
			TH_LOG("grey %d", grey);
	}
}

TEST(dither_leaves_black_and_white_solid)
{
	for (unsigned int depth = 8; depth <= 32; depth *= 2) {
		EXPECT_EQ(0, dots_for(depth, 0, true));
		EXPECT_EQ(DOTS, dots_for(depth, ~0U, true));
	}
}

TEST(dithered_mid_grey_is_a_chequerboard)
{
	struct auxlcd_format format = { WIDTH, 8, .light_dots = true, .dither = true };
	u64 picture[WIDTH];
	u8 pixels[DOTS];

	memset(pixels, 128, sizeof(pixels));
	auxlcd_pack(&format, pixels, picture);

	for (int x = 0; x < WIDTH; x++)
		ASSERT_EQ(0x5555555555555555ULL << x % 2, picture[x]);
}

TEST(each_option_does_one_thing_to_any_frame)
{
	static const unsigned int depths[] = { 1, 8, 16, 32 };
	struct prng prng = { 1 };

	for (int round = 0; round < 200; round++) {
		const unsigned int width = 64 * (1 + prng_below(&prng, 4));
		struct auxlcd_format plain = { width, depths[round % 4], .dither = round & 4 };
		const size_t size = width * AUXLCD_DOT_ROWS * plain.depth / 8;
		struct auxlcd_format inverse = plain, negative = plain, turned = plain;
		u64 expected[width], inverted[width], on_negative[width], rotated[width];
		u8 *pixels = malloc(size);

		inverse.invert = true;
		negative.light_dots = true;
		turned.upside_down = true;

		prng_fill(&prng, pixels, size);
		auxlcd_pack(&plain, pixels, expected);
		auxlcd_pack(&inverse, pixels, inverted);
		auxlcd_pack(&negative, pixels, on_negative);
		auxlcd_pack(&turned, pixels, rotated);
		free(pixels);

		for (unsigned int x = 0; x < width; x++) {
			ASSERT_EQ(~expected[x], inverted[x]);
			ASSERT_EQ(plain.depth == 1 ? expected[x] : ~expected[x], on_negative[x]);
			for (int y = 0; y < AUXLCD_DOT_ROWS; y++)
				ASSERT_EQ(expected[x] >> y & 1,
					  rotated[width - 1 - x] >> (63 - y) & 1);
		}
	}
}

TEST_HARNESS_MAIN
