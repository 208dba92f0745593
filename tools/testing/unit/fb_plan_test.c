// SPDX-License-Identifier: GPL-2.0-only
/* Plans are run on a model of the chip, made from its datasheet, and judged by its glass. */

#include <string.h>

#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "graphic/plan.h"

#define FRAME_WRITES	(512 + 8 + 1)

FIXTURE(chip) {
	struct prng prng;
	struct ks0108_state state;
	u64 picture[64];

	struct {
		u8 ram[8][64];
		u8 page, column, start_line, on;
	} model;
	unsigned int unknown_instructions;
};

static void execute(FIXTURE_DATA(chip) *self, const struct ks0108_plan *plan)
{
	for (unsigned int i = 0; i < plan->length; i++) {
		u8 byte = plan->steps[i];

		if (plan->steps[i] & KS0108_DATA)
			self->model.ram[self->model.page % 8][self->model.column++ % 64] = byte;
		else if (byte >> 1 == 0x1f)
			self->model.on = byte & 1;
		else if (byte >> 6 == 1)
			self->model.column = byte & 63;
		else if (byte >> 3 == 0x17)
			self->model.page = byte & 7;
		else if (byte >> 6 == 3)
			self->model.start_line = byte & 63;
		else
			self->unknown_instructions++;
	}
}

static int wrong_dots(const FIXTURE_DATA(chip) *self)
{
	int wrong = 0;

	for (int y = 0; y < 64; y++) {
		int row = (y + self->model.start_line) % 64;

		for (int x = 0; x < 64; x++) {
			bool driven = self->model.on && self->model.ram[row / 8][x] >> row % 8 & 1;

			wrong += driven != (self->picture[x] >> y & 1);
		}
	}

	return wrong;
}

/* These two return how many writes it took. */
static unsigned int show(FIXTURE_DATA(chip) *self)
{
	struct ks0108_plan plan;

	ks0108_plan_picture(&self->state, self->picture, &plan);
	execute(self, &plan);
	return plan.length;
}

static unsigned int blank(FIXTURE_DATA(chip) *self)
{
	struct ks0108_plan plan;

	ks0108_plan_blank(&self->state, &plan);
	execute(self, &plan);
	return plan.length;
}

/* Moves the top @height rows up by @rows, or down if negative, and fills the gap with noise. */
static void scroll(FIXTURE_DATA(chip) *self, int rows, int height)
{
	u64 area = ~0ULL >> (64 - height);
	u64 kept = rows > 0 ? area >> rows : area & area << -rows;

	for (int x = 0; x < 64; x++) {
		u64 moved = rows > 0 ? self->picture[x] >> rows : self->picture[x] << -rows;
		u64 noise;

		prng_fill(&self->prng, &noise, sizeof(noise));
		self->picture[x] = (moved & kept) | (noise & area & ~kept);
	}
}

FIXTURE_SETUP(chip)
{
	self->prng.state = 1;
	prng_fill(&self->prng, &self->model, sizeof(self->model));
	prng_fill(&self->prng, self->picture, sizeof(self->picture));
	show(self);
}

FIXTURE_TEARDOWN(chip)
{
	EXPECT_EQ(0, self->unknown_instructions);
}

TEST_F(chip, first_plan_overwrites_any_state)
{
	EXPECT_EQ(0, wrong_dots(self));
}

TEST_F(chip, same_picture_costs_nothing)
{
	EXPECT_EQ(0, show(self));
}

TEST_F(chip, any_one_dot_costs_three_writes)
{
	for (int dot = 0; dot < 64 * 64; dot++) {
		self->picture[dot % 64] ^= 1ULL << dot / 64;
		ASSERT_EQ(3, show(self));
	}
	EXPECT_EQ(0, wrong_dots(self));
}

TEST_F(chip, new_picture_sets_the_column_once)
{
	for (int x = 0; x < 64; x++)
		self->picture[x] = ~self->picture[x];

	EXPECT_EQ(FRAME_WRITES, show(self));
	EXPECT_EQ(0, self->model.start_line);
	EXPECT_EQ(0, wrong_dots(self));
}

TEST_F(chip, scrolling_a_line_costs_its_pages)
{
	for (int line = 0; line < 20; line++) {
		scroll(self, line < 12 ? 8 : -8, 64);
		ASSERT_LE(show(self), 3 + 64);
		ASSERT_EQ(0, wrong_dots(self));
	}
}

TEST_F(chip, scrolling_six_rows_above_a_margin_costs_two_pages)
{
	scroll(self, 6, 60);
	show(self);

	for (int line = 0; line < 40; line++) {
		scroll(self, 6, 60);
		ASSERT_LE(show(self), 4 + 2 * 64);
		ASSERT_EQ(0, wrong_dots(self));
	}
}

TEST_F(chip, repair_moves_nothing_on_a_healthy_chip)
{
	struct ks0108_plan plan, one = { .length = 1 };

	scroll(self, 5, 64);
	show(self);
	ks0108_forget(&self->state);
	ks0108_plan_picture(&self->state, self->picture, &plan);

	ASSERT_EQ(KS0108_MAX_STEPS, plan.length);
	for (unsigned int i = 0; i < plan.length; i++) {
		one.steps[0] = plan.steps[i];
		execute(self, &one);
		ASSERT_EQ(0, wrong_dots(self));
	}
}

TEST_F(chip, noise_is_overwritten_before_the_display_comes_on)
{
	struct ks0108_plan plan;

	self->model.on = false;
	ks0108_forget(&self->state);
	ks0108_plan_picture(&self->state, self->picture, &plan);
	plan.length--;
	execute(self, &plan);

	EXPECT_FALSE(self->model.on);
}

TEST_F(chip, blanking_costs_one_write_each_way)
{
	EXPECT_EQ(1, blank(self));
	EXPECT_FALSE(self->model.on);
	EXPECT_EQ(0, blank(self));
	EXPECT_EQ(1, show(self));
	EXPECT_EQ(0, wrong_dots(self));
}

static void do_something(FIXTURE_DATA(chip) *self)
{
	struct prng *prng = &self->prng;

	switch (prng_below(prng, 8)) {
	case 0:
		prng_fill(prng, self->picture, sizeof(self->picture));
		break;
	case 1:
		scroll(self, (int)prng_below(prng, 127) - 63, 1 + prng_below(prng, 64));
		break;
	case 2:
		memset(self->picture, prng_next(prng), prng_below(prng, sizeof(self->picture)));
		break;
	case 3:
		prng_fill(prng, &self->model, sizeof(self->model));
		ks0108_forget(&self->state);
		break;
	case 4:
		blank(self);
		break;
	case 5:
		self->model.page = prng_next(prng);
		self->model.column = prng_next(prng);
		break;
	default:
		for (int dots = prng_below(prng, 300); dots; dots--)
			self->picture[prng_below(prng, 64)] ^= 1ULL << prng_below(prng, 64);
	}
}

TEST_F(chip, any_history_ends_in_the_picture)
{
	for (int round = 0; round < 5000; round++) {
		for (int changes = prng_below(&self->prng, 4); changes; changes--)
			do_something(self);

		ASSERT_LE(show(self), KS0108_MAX_STEPS);
		ASSERT_EQ(0, wrong_dots(self))
			TH_LOG("round %d", round);
	}
}

TEST_HARNESS_MAIN
