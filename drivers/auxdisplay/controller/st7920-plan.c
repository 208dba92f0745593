// SPDX-License-Identifier: GPL-2.0-only
/*
 * The words that take an ST7920 from what it holds to what it should show.
 *
 * Graphics need the extended instruction set, in which a stray 04 to 07 toggles
 * an inversion that no instruction can set right without knowing of it. So each
 * plan ends in the basic set, where a repair undoes whatever noise can do.
 */

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "st7920-plan.h"

/* In both sets */
#define ST7920_FUNCTION		0x20
#define ST7920_EIGHT_BITS	0x10
#define ST7920_EXTENDED		0x04
#define ST7920_GRAPHICS		0x02

/* Basic */
#define ST7920_CLEAR_TEXT	0x01
#define ST7920_HOME		0x02
#define ST7920_COUNT_UP		0x06
#define ST7920_DISPLAY		0x08
#define ST7920_DISPLAY_ON	0x04

/* Extended */
#define ST7920_LOCK_SCROLL	0x02
#define ST7920_UNLOCK_SCROLL	0x03
#define ST7920_SET_SCROLL	0x40
#define ST7920_SET_ADDRESS	0x80

/* 72 us and 1.6 ms at 540 kHz */
#define WORD_CLOCKS		39
#define CLEAR_CLOCKS		864
/* The start sequence asks for more, and any repair may follow a loss of power. */
#define FIRST_WORD_NS		100000U
#define FIRST_CLEAR_NS		10000000U

/* One to end half a byte, then two bytes in nibbles: DL and RE change one at a time. */
#define WAKE_UP_CALLS		5

static u32 clocks_ns(const struct st7920_plan *plan, unsigned int clocks)
{
	return clocks * DIV_ROUND_UP(1000000000U, plan->config.clock_hz);
}

static struct auxlcd_word *add_instruction(struct st7920_plan *plan, u8 value)
{
	struct auxlcd_word *word = &plan->words[plan->length++];

	*word = (struct auxlcd_word) { .value = value, .busy_ns = clocks_ns(plan, WORD_CLOCKS) };
	return word;
}

static void add_lone(struct st7920_plan *plan, u8 value)
{
	struct auxlcd_word *word = add_instruction(plan, value);

	word->lone = true;
	word->busy_ns = max(word->busy_ns, FIRST_WORD_NS);
}

/* The chip has its leftmost dot in the top bit. */
static void add_span(struct st7920_plan *plan, u16 dots)
{
	add_instruction(plan, bitrev8(dots & 0xff))->data = true;
	add_instruction(plan, bitrev8(dots >> 8))->data = true;
}

/* Only one of DL, RE and G may change at a time, so G keeps its value in the basic set. */
static u8 basic_set(const struct st7920_plan *plan)
{
	return ST7920_FUNCTION | (plan->config.bus_width == 8 ? ST7920_EIGHT_BITS : 0) |
	       (plan->state.graphics ? ST7920_GRAPHICS : 0);
}

static void plan_switch(struct st7920_plan *plan, bool on)
{
	if (!plan->state.in_step || plan->state.on != on)
		add_instruction(plan, ST7920_DISPLAY | (on ? ST7920_DISPLAY_ON : 0));

	plan->state.on = on;
	plan->state.in_step = true;
}

/* From either width, either half of a byte and either set. The pulses are an even number. */
static void plan_regain_step(struct st7920_plan *plan)
{
	for (int i = 0; i < WAKE_UP_CALLS; i++)
		add_lone(plan, basic_set(plan) | ST7920_EIGHT_BITS);
	add_lone(plan, basic_set(plan));

	/* Data lines that are not wired may have chosen the extended set. */
	add_instruction(plan, basic_set(plan));
	add_instruction(plan, basic_set(plan));
}

/* Text shows over the graphics, and clearing it leaves them alone. */
static void plan_no_text(struct st7920_plan *plan)
{
	add_instruction(plan, ST7920_CLEAR_TEXT)->busy_ns =
		max(clocks_ns(plan, CLEAR_CLOCKS), FIRST_CLEAR_NS);
	add_instruction(plan, ST7920_HOME);
	add_instruction(plan, ST7920_COUNT_UP);
}

/* In the extended set */
static void plan_graphic_modes(struct st7920_plan *plan)
{
	plan->state.graphics = true;
	add_instruction(plan, basic_set(plan) | ST7920_EXTENDED);
	add_instruction(plan, ST7920_UNLOCK_SCROLL);
	add_instruction(plan, ST7920_SET_SCROLL | 0);
	add_instruction(plan, ST7920_LOCK_SCROLL);
}

static unsigned int spans_in_row(const struct st7920_config *config)
{
	return config->width / ST7920_SPAN_DOTS * (config->height / ST7920_ROWS);
}

/* The lower half of a tall glass is the right half of the chip's rows. */
static u16 span_of(const struct st7920_config *config, const struct auxlcd_picture *picture,
		   unsigned int row, unsigned int span)
{
	unsigned int across = config->width / ST7920_SPAN_DOTS;
	const u8 *bytes = &picture->rows[row + span / across * ST7920_ROWS][span % across * 2];

	return bytes[1] << 8 | bytes[0];
}

/* One span that has not changed costs no more than the address that would skip it. */
static void plan_row(struct st7920_plan *plan, const struct auxlcd_picture *picture,
		     unsigned int row)
{
	u16 *ram = plan->state.ram[row];
	int next = -2;

	for (int span = 0; span < (int)spans_in_row(&plan->config); span++) {
		u16 dots = span_of(&plan->config, picture, row, span);

		if (plan->state.picture_known && dots == ram[span])
			continue;

		if (span - next == 1) {
			add_span(plan, ram[next]);
		} else if (span != next) {
			add_instruction(plan, ST7920_SET_ADDRESS | row);
			add_instruction(plan, ST7920_SET_ADDRESS | span);
		}
		add_span(plan, dots);
		ram[span] = dots;
		next = span + 1;
	}
}

static void plan_graphics(struct st7920_plan *plan, const struct auxlcd_picture *picture)
{
	unsigned int start = plan->length;

	add_instruction(plan, basic_set(plan) | ST7920_EXTENDED);
	if (!plan->state.picture_known)
		plan_graphic_modes(plan);
	for (unsigned int row = 0; row < ST7920_ROWS; row++)
		plan_row(plan, picture, row);

	if (plan->length == start + 1)
		plan->length = start;
	else
		add_instruction(plan, basic_set(plan));
}

/**
 * st7920_forget() - make the next plan send everything
 * @state: the chip's state
 * @cold: it has been reset, and is not just in doubt
 */
void st7920_forget(struct st7920_state *state, bool cold)
{
	state->in_step = false;
	state->picture_known = false;
	state->graphics &= !cold;
}

/**
 * st7920_plan_picture() - plan to show a picture
 * @plan: receives the words; none if the chip shows @picture already
 * @picture: the picture
 */
void st7920_plan_picture(struct st7920_plan *plan, const struct auxlcd_picture *picture)
{
	plan->length = 0;

	if (!plan->state.in_step)
		plan_regain_step(plan);
	if (!plan->state.picture_known)
		plan_no_text(plan);

	plan_graphics(plan, picture);
	plan->state.picture_known = true;

	/* Last, or a chip that has lost power would show the noise in its RAM. */
	plan_switch(plan, true);
}

/**
 * st7920_plan_blank() - plan to switch the display off, leaving RAM alone
 * @plan: receives the words
 */
void st7920_plan_blank(struct st7920_plan *plan)
{
	plan->length = 0;

	if (!plan->state.in_step)
		plan_regain_step(plan);
	plan_switch(plan, false);
}
