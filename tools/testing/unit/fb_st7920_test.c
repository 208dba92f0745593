// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ST7920's plans cost, and what they leave in a model of its graphic RAM.
 * Modes and timing are judged by the simulator.
 */

#include <stdlib.h>
#include <string.h>

#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "controller/st7920-plan.h"

/* Each test runs in a process of its own. */
static struct prng prng = { 1 };
static struct auxlcd_picture picture;
static struct st7920_plan plan = { .config = { 128, 64, 470000, 8 } };
static struct {
	u8 ram[64][32];
	u8 row, byte;
	bool extended, row_given;
} model;

static void execute(const struct auxlcd_word *word)
{
	bool address = !word->data && model.extended && word->value & 0x80;

	if (word->data)
		model.ram[model.row % 64][model.byte++ % 32] = word->value;
	else if (word->value >> 5 == 1)
		model.extended = word->value & 4;
	else if (address && model.row_given)
		model.byte = 2 * (word->value & 15);
	else if (address)
		model.row = word->value & 63;
	model.row_given = address && !model.row_given;
}

/* Returns how many words it took. */
static unsigned int show(void)
{
	st7920_plan_picture(&plan, &picture);
	for (unsigned int i = 0; i < plan.length; i++)
		execute(&plan.words[i]);

	return plan.length;
}

static void flip(unsigned int x, unsigned int y)
{
	picture.rows[y][x / 8] ^= 1 << x % 8;
}

static int wrong_dots(void)
{
	int wrong = 0;

	for (unsigned int y = 0; y < plan.config.height; y++)
		for (unsigned int x = 0; x < plan.config.width; x++)
			wrong += (model.ram[y % 32][y / 32 * 16 + x / 8] >> (7 - x % 8) & 1) !=
				 (picture.rows[y][x / 8] >> x % 8 & 1);

	return wrong;
}

TEST(the_same_picture_costs_nothing_and_any_dot_six_words)
{
	show();
	EXPECT_EQ(0, show());

	for (int dot = 0; dot < 128 * 64; dot += 7) {
		flip(dot % 128, dot / 128);
		ASSERT_EQ(6, show());
	}
	EXPECT_EQ(0, wrong_dots());
}

TEST(a_gap_of_one_span_is_written_over)
{
	show();
	flip(0, 3);
	flip(32, 3);
	show();

	/* An address in between would cost two more sync bytes on SPI. */
	ASSERT_EQ(10, plan.length);
	for (int i = 3; i < 9; i++)
		EXPECT_TRUE(plan.words[i].data);
}

TEST(any_history_ends_in_the_picture_and_the_basic_set)
{
	static const unsigned int sizes[][2] = {
		{ 128, 64 }, { 16, 32 }, { 144, 32 }, { 256, 32 },
	};

	for (int round = 0; round < 1000; round++) {
		if (round % 10 == 0) {
			plan.config.width = sizes[round / 10 % 4][0];
			plan.config.height = sizes[round / 10 % 4][1];
			prng_fill(&prng, &model.ram, sizeof(model.ram));
			st7920_forget(&plan.state, round % 3);
		}
		if (!prng_below(&prng, 8))
			st7920_plan_blank(&plan);
		for (int dots = prng_below(&prng, 2 << round % 12); dots; dots--)
			flip(prng_below(&prng, 256), prng_below(&prng, 64));

		ASSERT_LE(show(), ST7920_MAX_WORDS);
		ASSERT_FALSE(model.extended);
		ASSERT_EQ(0, wrong_dots())
			TH_LOG("round %d", round);
	}
}

TEST_HARNESS_MAIN
