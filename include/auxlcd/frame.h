/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen as any character controller can show it. Pure. */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include <auxlcd/screen.h>

#define AUXLCD_SLOTS	8

/**
 * struct auxlcd_frame - what the glass is to show; zero to begin
 * @holders: what each slot draws, as a cell would name it, or 0
 * @codes: for each place on the glass
 * @glyphs: the rows of each slot, bit 4 leftmost
 * @loaded: a bit for each slot whose @glyphs matter
 * @cursor_row: where the cursor is
 * @cursor_column: where the cursor is
 * @cursor: an underline shows it
 * @blink: a blinking block shows it
 * @display: the display is on
 * @two_lines: the controller scans two lines
 * @large_font: the layout's large font is on
 */
struct auxlcd_frame {
	u32 holders[AUXLCD_SLOTS];
	u8 codes[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 glyphs[AUXLCD_SLOTS][AUXLCD_GLYPH_ROWS];
	u8 loaded;
	u8 cursor_row;
	u8 cursor_column;
	bool cursor;
	bool blink;
	bool display;
	bool two_lines;
	bool large_font;
};

void auxlcd_render(struct auxlcd_frame *frame, const struct auxlcd_screen *screen);

#endif
