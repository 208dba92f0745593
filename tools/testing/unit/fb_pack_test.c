// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots. Buffers have their exact size, so ASan sees any stray access. */

#include <stdlib.h>
#include <string.h>

#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "graphic/pack.h"

#define WIDTH	128
#define HEIGHT	64
#define DOTS	(WIDTH * HEIGHT)

static void pack(const struct auxlcd_format *format, const void *pixels, u64 *columns)
{
	struct auxlcd_picture picture = { };

	auxlcd_pack(format, pixels, &picture);
	auxlcd_picture_columns(&picture, 0, format->width, columns);
}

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
	struct auxlcd_format format = {
		WIDTH, HEIGHT, depth, .light_dots = true, .dither = dither
	};
	u8 *pixels = malloc(DOTS * depth / 8);
	u64 picture[WIDTH];

	for (int i = 0; i < DOTS; i++)
		memcpy(pixels + i * depth / 8, &colour, depth / 8);
	pack(&format, pixels, picture);
	free(pixels);

	return count_dots(picture, WIDTH);
}

TEST(leftmost_pixel_is_bit_0)
{
	struct auxlcd_format format = { WIDTH, HEIGHT, 1 };
	u8 pixels[DOTS / 8] = { [0] = 0x01, [16 * 9 + 7] = 0x80, [16 * 63 + 8] = 0x01 };
	u64 picture[WIDTH];

	pack(&format, pixels, picture);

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
	struct auxlcd_format format = { WIDTH, HEIGHT, 8, .light_dots = true, .dither = true };
	u64 picture[WIDTH];
	u8 pixels[DOTS];

	memset(pixels, 128, sizeof(pixels));
	pack(&format, pixels, picture);

	for (int x = 0; x < WIDTH; x++)
		ASSERT_EQ(0x5555555555555555ULL << x % 2, picture[x]);
}

TEST(each_option_does_one_thing_to_any_frame)
{
	static const unsigned int depths[] = { 1, 8, 16, 32 };
	struct prng prng = { 1 };

	for (int round = 0; round < 200; round++) {
		const unsigned int width = 16 * (1 + prng_below(&prng, 16));
		const unsigned int height = round & 8 ? 32 : 64;
		const u64 all_rows = ~0ULL >> (64 - height);
		struct auxlcd_format plain = {
			width, height, depths[round % 4], .dither = round & 4
		};
		const size_t size = width * height * plain.depth / 8;
		struct auxlcd_format inverse = plain, negative = plain, turned = plain;
		u64 expected[width], inverted[width], on_negative[width], rotated[width];
		u8 *pixels = malloc(size);

		inverse.invert = true;
		negative.light_dots = true;
		turned.upside_down = true;

		prng_fill(&prng, pixels, size);
		pack(&plain, pixels, expected);
		pack(&inverse, pixels, inverted);
		pack(&negative, pixels, on_negative);
		pack(&turned, pixels, rotated);
		free(pixels);

		for (unsigned int x = 0; x < width; x++) {
			ASSERT_EQ(expected[x] ^ all_rows, inverted[x]);
			ASSERT_EQ(plain.depth == 1 ? expected[x] : inverted[x], on_negative[x]);
			for (unsigned int y = 0; y < height; y++)
				ASSERT_EQ(expected[x] >> y & 1,
					  rotated[width - 1 - x] >> (height - 1 - y) & 1);
		}
	}
}

TEST(a_change_is_a_dot_and_not_a_pixel)
{
	struct auxlcd_format format = { WIDTH, HEIGHT, 8, .light_dots = true };
	struct auxlcd_picture picture = { };
	u8 pixels[DOTS] = { };

	for (int pixel = 0; pixel < DOTS; pixel += 127) {
		pixels[pixel] = 127;
		ASSERT_FALSE(auxlcd_pack(&format, pixels, &picture));
		pixels[pixel] = 128;
		ASSERT_TRUE(auxlcd_pack(&format, pixels, &picture));
	}
}

TEST_HARNESS_MAIN
