/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_ST7920_PLAN_H
#define AUXLCD_ST7920_PLAN_H

#include <linux/types.h>

#include <auxlcd/word.h>

#include "../graphic/pack.h"

/* The part of graphic RAM that is shown: rows of spans, each of 16 dots */
#define ST7920_ROWS		32
#define ST7920_SPANS		16
#define ST7920_SPAN_DOTS	16

/* Modes before and after; for each row, its address and bytes. */
#define ST7920_MAX_WORDS	(20 + ST7920_ROWS * (2 + 2 * ST7920_SPANS))

/**
 * struct st7920_config - a panel
 * @width: its dots across
 * @height: its dots down: %ST7920_ROWS, or twice that
 * @clock_hz: its oscillator at the slowest
 * @bus_width: bits that reach it at once: 4 or 8
 */
struct st7920_config {
	unsigned int width;
	unsigned int height;
	unsigned int clock_hz;
	unsigned int bus_width;
};

/**
 * struct st7920_state - what the chip is known to hold; all zeroes is "nothing"
 * @ram: graphic RAM, as it is in a picture
 * @in_step: it takes words whole, in the basic set, and @on can be trusted
 * @picture_known: @ram can be trusted, and nothing else is on the glass
 * @graphics: G has been set since the last cold start
 * @on: the display is switched on
 */
struct st7920_state {
	u16 ram[ST7920_ROWS][ST7920_SPANS];
	bool in_step;
	bool picture_known;
	bool graphics;
	bool on;
};

/**
 * struct st7920_plan - a chip, and the words for its next change
 * @config: the panel
 * @state: as it will be after @words
 * @length: how many @words
 * @words: to be sent in this order
 */
struct st7920_plan {
	struct st7920_config config;
	struct st7920_state state;
	unsigned int length;
	struct auxlcd_word words[ST7920_MAX_WORDS];
};

void st7920_forget(struct st7920_state *state, bool cold);
void st7920_plan_picture(struct st7920_plan *plan, const struct auxlcd_picture *picture);
void st7920_plan_blank(struct st7920_plan *plan);

#endif
