/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_GLYPHS_H
#define AUXLCD_GLYPHS_H

#include <auxlcd/screen.h>

bool auxlcd_cell_needs_slot(const struct auxlcd_cell *cell);
u16 auxlcd_cell_drawn(const struct auxlcd_cell *cell);

struct auxlcd_cell auxlcd_glyphs_find(const struct auxlcd_rom *rom, u32 ch);
void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count);
void auxlcd_glyphs_settle(struct auxlcd_screen *screen);

u8 auxlcd_glyphs_code(const struct auxlcd_screen *screen, const struct auxlcd_cell *cell);
const u8 *auxlcd_glyphs_rows(const struct auxlcd_screen *screen, unsigned int slot);

#endif
