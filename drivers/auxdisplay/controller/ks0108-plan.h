/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_KS0108_PLAN_H
#define AUXLCD_KS0108_PLAN_H

#include <linux/types.h>

#define KS0108_COLUMNS		64
#define KS0108_ROWS		64
#define KS0108_PAGES		8

/* In a step of a plan: the low byte is for display RAM, not an instruction. */
#define KS0108_DATA		0x100

/* The start line, a column and the display switch; for each page, its address and bytes. */
#define KS0108_MAX_STEPS	(3 + KS0108_PAGES * (1 + KS0108_COLUMNS))

/**
 * struct ks0108_state - what one chip is known to hold; all zeroes is "nothing"
 * @ram: display RAM by column, page 0 in the low byte
 * @start_line: the row of RAM that shows at the top
 * @picture_known: @ram and @start_line can be trusted
 * @on: the display is switched on
 * @on_known: @on can be trusted
 */
struct ks0108_state {
	u64 ram[KS0108_COLUMNS];
	u8 start_line;
	bool picture_known;
	bool on;
	bool on_known;
};

struct ks0108_plan {
	unsigned int length;
	u16 steps[KS0108_MAX_STEPS];
};

void ks0108_forget(struct ks0108_state *state);
void ks0108_plan_picture(struct ks0108_state *state, const u64 *picture, struct ks0108_plan *plan);
void ks0108_plan_blank(struct ks0108_state *state, struct ks0108_plan *plan);

#endif
