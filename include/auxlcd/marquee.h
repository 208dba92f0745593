/* SPDX-License-Identifier: GPL-2.0-only */
/* How far each long row has moved. Pure: the caller has the clock and the timer. */
#ifndef AUXLCD_MARQUEE_H
#define AUXLCD_MARQUEE_H

#include <auxlcd/screen.h>

/**
 * struct auxlcd_marquee_row - the text that a row is moving
 * @digest: tells it from another
 * @awaited_until: while it is being written again, when it will be given up; else 0
 * @length: its cells
 * @steps: taken in this round, those of the rest included
 */
struct auxlcd_marquee_row {
	u64 digest;
	s64 awaited_until;
	u16 length;
	u16 steps;
};

/**
 * struct auxlcd_marquee - zero to begin, but for @step_ms
 * @rows: each moves on its own
 * @due: when they next do
 * @step_ms: the time from one step to the next
 */
struct auxlcd_marquee {
	struct auxlcd_marquee_row rows[AUXLCD_MAX_ROWS];
	s64 due;
	unsigned int step_ms;
};

unsigned int auxlcd_marquee_run(struct auxlcd_marquee *marquee, struct auxlcd_screen *screen,
				s64 now_ms);

#endif
