/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of a screen that is in sight. Pure. */
#ifndef AUXLCD_VISIBLE_H
#define AUXLCD_VISIBLE_H

#include <auxlcd/screen.h>

/* Blanks between the end of a moving row and its start, which follows */
#define AUXLCD_MARQUEE_GAP	3

bool auxlcd_screen_has_two_lines(const struct auxlcd_screen *screen);
unsigned int auxlcd_screen_moving_length(const struct auxlcd_screen *screen, unsigned int row);
void auxlcd_screen_visible(const struct auxlcd_screen *screen, unsigned int row,
			   u32 cells[AUXLCD_MAX_COLUMNS]);
int auxlcd_screen_cursor_column(const struct auxlcd_screen *screen, unsigned int row);
u64 auxlcd_screen_digest(const struct auxlcd_screen *screen);

/* Fowler, Noll and Vo's hash, a word at a time */
static inline u64 auxlcd_digest_add(u64 digest, u32 word)
{
	return (digest ^ word) * 0x100000001b3ULL;
}

#endif
