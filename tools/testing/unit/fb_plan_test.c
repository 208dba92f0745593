// SPDX-License-Identifier: GPL-2.0-only
/* Plans are run on a model of the chip, made from its datasheet, and judged by its glass. */

#include <stdlib.h>
#include <string.h>

#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "controller/ks0108-plan.h"

#define FRAME_WRITES	(512 + 8 + 1)

/* Each test runs in a process of its own. */
static struct prng prng = { 1 };
static struct ks0108_state state;
static u64 picture[64];
static struct {
	u8 ram[8][64];
	u8 page, column, start_line, on;
} model;

FIXTURE(chip) {
};

static void execute(const struct ks0108_plan *plan)
{
	for (unsigned int i = 0; i < plan->length; i++) {
		u8 byte = plan->steps[i];

		if (plan->steps[i] & KS0108_DATA)
			model.ram[model.page % 8][model.column++ % 64] = byte;
		else if (byte >> 1 == 0x1f)
			model.on = byte & 1;
		else if (byte >> 6 == 1)
			model.column = byte & 63;
		else if (byte >> 3 == 0x17)
			model.page = byte & 7;
		else if (byte >> 6 == 3)
			model.start_line = byte & 63;
		else
			abort();
	}
}

static int wrong_dots(void)
{
	int wrong = 0;

	for (int y = 0; y < 64; y++) {
		int row = (y + model.start_line) % 64;

		for (int x = 0; x < 64; x++) {
			bool driven = model.on && model.ram[row / 8][x] >> row % 8 & 1;

			wrong += driven != (picture[x] >> y & 1);
		}
	}

	return wrong;
}

/* These two return how many writes it took. */
static unsigned int show(void)
{
	struct ks0108_plan plan;

	ks0108_plan_picture(&state, picture, &plan);
	execute(&plan);
	return plan.length;
}

static unsigned int blank(void)
{
	struct ks0108_plan plan;

	ks0108_plan_blank(&state, &plan);
	execute(&plan);
	return plan.length;
}

/* Moves the top @height rows up by @rows, or down if negative, and fills the gap with noise. */
static void scroll(int rows, int height)
{
	u64 area = ~0ULL >> (64 - height);
	u64 kept = rows > 0 ? area >> rows : area & area << -rows;

	for (int x = 0; x < 64; x++) {
		u64 moved = rows > 0 ? picture[x] >> rows : picture[x] << -rows;
		u64 noise;

		prng_fill(&prng, &noise, sizeof(noise));
		picture[x] = (moved & kept) | (noise & area & ~kept);
	}
}

FIXTURE_SETUP(chip)
{
	prng_fill(&prng, &model, sizeof(model));
	prng_fill(&prng, picture, sizeof(picture));
	show();
}

FIXTURE_TEARDOWN(chip)
{
}

TEST_F(chip, first_plan_overwrites_any_state)
{
	EXPECT_EQ(0, wrong_dots());
}

TEST_F(chip, same_picture_costs_nothing)
{
	EXPECT_EQ(0, show());
}

TEST_F(chip, any_one_dot_costs_three_writes)
{
	for (int dot = 0; dot < 64 * 64; dot++) {
		picture[dot % 64] ^= 1ULL << dot / 64;
		ASSERT_EQ(3, show());
	}
	EXPECT_EQ(0, wrong_dots());
}

TEST_F(chip, new_picture_sets_the_column_once)
{
	for (int x = 0; x < 64; x++)
		picture[x] = ~picture[x];

	EXPECT_EQ(FRAME_WRITES, show());
	EXPECT_EQ(0, model.start_line);
	EXPECT_EQ(0, wrong_dots());
}

TEST_F(chip, scrolling_a_line_costs_its_pages)
{
	for (int line = 0; line < 20; line++) {
		scroll(line < 12 ? 8 : -8, 64);
		ASSERT_LE(show(), 3 + 64);
		ASSERT_EQ(0, wrong_dots());
	}
}

TEST_F(chip, scrolling_six_rows_above_a_margin_costs_two_pages)
{
	scroll(6, 60);
	show();

	for (int line = 0; line < 40; line++) {
		scroll(6, 60);
		ASSERT_LE(show(), 4 + 2 * 64);
		ASSERT_EQ(0, wrong_dots());
	}
}

TEST_F(chip, repair_moves_nothing_on_a_healthy_chip)
{
	struct ks0108_plan plan, one = { .length = 1 };

	scroll(5, 64);
	show();
	ks0108_forget(&state);
	ks0108_plan_picture(&state, picture, &plan);

	ASSERT_EQ(KS0108_MAX_STEPS, plan.length);
	for (unsigned int i = 0; i < plan.length; i++) {
		one.steps[0] = plan.steps[i];
		execute(&one);
		ASSERT_EQ(0, wrong_dots());
	}
}

TEST_F(chip, noise_is_overwritten_before_the_display_comes_on)
{
	struct ks0108_plan plan;

	model.on = false;
	ks0108_forget(&state);
	ks0108_plan_picture(&state, picture, &plan);
	plan.length--;
	execute(&plan);

	EXPECT_FALSE(model.on);
}

TEST_F(chip, blanking_costs_one_write_each_way)
{
	EXPECT_EQ(1, blank());
	EXPECT_FALSE(model.on);
	EXPECT_EQ(0, blank());
	EXPECT_EQ(1, show());
	EXPECT_EQ(0, wrong_dots());
}

static void do_something(void)
{
	switch (prng_below(&prng, 8)) {
	case 0:
		prng_fill(&prng, picture, sizeof(picture));
		break;
	case 1:
		scroll((int)prng_below(&prng, 127) - 63, 1 + prng_below(&prng, 64));
		break;
	case 2:
		memset(picture, prng_next(&prng), prng_below(&prng, sizeof(picture)));
		break;
	case 3:
		prng_fill(&prng, &model, sizeof(model));
		ks0108_forget(&state);
		break;
	case 4:
		blank();
		break;
	case 5:
		model.page = prng_next(&prng);
		model.column = prng_next(&prng);
		break;
	default:
		for (int dots = prng_below(&prng, 300); dots; dots--)
			picture[prng_below(&prng, 64)] ^= 1ULL << prng_below(&prng, 64);
	}
}

TEST_F(chip, any_history_ends_in_the_picture)
{
	for (int round = 0; round < 5000; round++) {
		for (int changes = prng_below(&prng, 4); changes; changes--)
			do_something();

		ASSERT_LE(show(), KS0108_MAX_STEPS);
		ASSERT_EQ(0, wrong_dots())
			TH_LOG("round %d", round);
	}
}

TEST_HARNESS_MAIN
