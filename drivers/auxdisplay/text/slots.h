/* SPDX-License-Identifier: GPL-2.0-only */
/* Where each cell's dots come from. Pure. */
#ifndef AUXLCD_SLOTS_H
#define AUXLCD_SLOTS_H

#include <auxlcd/frame.h>

bool auxlcd_slots_are_paired(const struct auxlcd_screen *screen);
void auxlcd_slots_choose(u32 holders[AUXLCD_SLOTS], const struct auxlcd_screen *screen);
u8 auxlcd_slots_code(const u32 holders[AUXLCD_SLOTS], const struct auxlcd_screen *screen,
		     u32 cell);

#endif
