/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_GLYPHS_H
#define AUXLCD_GLYPHS_H

#include <auxlcd/screen.h>

struct auxlcd_cell auxlcd_glyphs_find(const struct auxlcd_rom *rom, u32 ch);
void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count);
void auxlcd_glyphs_note_code(struct auxlcd_screen *screen, u8 code);
void auxlcd_glyphs_settle(struct auxlcd_screen *screen);

u8 auxlcd_glyphs_code(const struct auxlcd_screen *screen, const struct auxlcd_cell *cell);
const u8 *auxlcd_glyphs_rows(const struct auxlcd_screen *screen, unsigned int slot);

#endif
