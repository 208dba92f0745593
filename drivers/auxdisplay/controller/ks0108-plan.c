// SPDX-License-Identifier: GPL-2.0-only
/*
 * The writes that take one KS0108 from what it holds to what it should show.
 *
 * The chip shows its RAM rotated upwards by the start line. A picture that has
 * scrolled is therefore mostly in RAM already, and trying every start line
 * finds it there, whoever drew it and whatever the height of their font.
 */

#include <linux/bitops.h>
#include <linux/types.h>

#include "ks0108-plan.h"

#define KS0108_DISPLAY		0x3e
#define KS0108_SET_COLUMN	0x40
#define KS0108_SET_PAGE		0xb8
#define KS0108_SET_START_LINE	0xc0

/* Up to this many changed bytes go out sooner than a better start line is found. */
#define FEW_BYTES		8

static void add_step(struct ks0108_plan *plan, u16 step)
{
	plan->steps[plan->length++] = step;
}

static unsigned int nonzero_bytes(u64 word)
{
	const u64 low_bits = 0x0101010101010101ULL;

	word |= word >> 4;
	word |= word >> 2;
	word |= word >> 1;

	/* The product gathers the sum of all bytes in its top one. */
	return (word & low_bits) * low_bits >> 56;
}

/* Stops counting at @enough. */
static unsigned int changed_bytes(const struct ks0108_state *state, const u64 *picture,
				  unsigned int start_line, unsigned int enough)
{
	unsigned int count = 0;

	for (unsigned int x = 0; x < KS0108_COLUMNS && count < enough; x++)
		count += nonzero_bytes(rol64(picture[x], start_line) ^ state->ram[x]);

	return count;
}

static unsigned int best_start_line(const struct ks0108_state *state, const u64 *picture)
{
	unsigned int best = state->start_line;
	unsigned int to_beat = changed_bytes(state, picture, best, KS0108_MAX_STEPS);

	if (to_beat <= FEW_BYTES)
		return best;

	/* A move shakes the whole picture for a moment, so a chance saving is not enough. */
	to_beat -= to_beat / 4;

	for (unsigned int line = 0; line < KS0108_ROWS; line++) {
		unsigned int count = changed_bytes(state, picture, line, to_beat);

		if (count < to_beat) {
			to_beat = count;
			best = line;
		}
	}

	return best;
}

/*
 * Each plan sets its own addresses, so that a stray pulse which moved them
 * spoils nothing later. Within a plan the column counts up and wraps.
 */
static void plan_ram(struct ks0108_state *state, const u64 *picture, struct ks0108_plan *plan)
{
	unsigned int at_column = KS0108_COLUMNS, at_page = KS0108_PAGES;

	for (unsigned int page = 0; page < KS0108_PAGES; page++) {
		for (unsigned int x = 0; x < KS0108_COLUMNS; x++) {
			u8 byte = rol64(picture[x], state->start_line) >> (8 * page);

			if (state->picture_known && byte == (u8)(state->ram[x] >> (8 * page)))
				continue;

			if (at_page != page)
				add_step(plan, KS0108_SET_PAGE | page);
			if (at_column != x)
				add_step(plan, KS0108_SET_COLUMN | x);
			add_step(plan, KS0108_DATA | byte);

			at_page = page;
			at_column = (x + 1) % KS0108_COLUMNS;
		}
	}

	for (unsigned int x = 0; x < KS0108_COLUMNS; x++)
		state->ram[x] = rol64(picture[x], state->start_line);
}

static void plan_switch(struct ks0108_state *state, bool on, struct ks0108_plan *plan)
{
	if (!state->on_known || state->on != on)
		add_step(plan, KS0108_DISPLAY | on);

	state->on = on;
	state->on_known = true;
}

/**
 * ks0108_forget() - make the next plan send everything
 * @state: the chip's state
 *
 * The start line keeps its value, so that a healthy chip is sent exactly what
 * it holds and nothing on the glass moves.
 */
void ks0108_forget(struct ks0108_state *state)
{
	state->picture_known = false;
	state->on_known = false;
}

/**
 * ks0108_plan_picture() - plan to show a picture
 * @state: the chip's state, which becomes the one after the plan
 * @picture: the chip's %KS0108_COLUMNS columns
 * @plan: receives the steps; none if the chip shows @picture already
 */
void ks0108_plan_picture(struct ks0108_state *state, const u64 *picture, struct ks0108_plan *plan)
{
	u8 start_line = state->picture_known ? best_start_line(state, picture) : state->start_line;

	plan->length = 0;

	if (!state->picture_known || state->start_line != start_line)
		add_step(plan, KS0108_SET_START_LINE | start_line);
	state->start_line = start_line;

	plan_ram(state, picture, plan);
	state->picture_known = true;

	/* Last, or a chip that has lost power would show the noise in its RAM. */
	plan_switch(state, true, plan);
}

/**
 * ks0108_plan_blank() - plan to switch the display off, leaving RAM alone
 * @state: the chip's state, which becomes the one after the plan
 * @plan: receives the steps
 */
void ks0108_plan_blank(struct ks0108_state *state, struct ks0108_plan *plan)
{
	plan->length = 0;
	plan_switch(state, false, plan);
}
