/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_LAYOUT_H
#define AUXLCD_LAYOUT_H

#include <linux/types.h>

struct auxlcd_rom;

/**
 * enum auxlcd_large_font - what a panel makes of the large font
 * @AUXLCD_LARGE_TALL: 5x10 dots while it scans one line; a glyph then takes two slots
 * @AUXLCD_LARGE_DOUBLE: one line of double height, in place of two
 * @AUXLCD_LARGE_NONE: it has none, and scans all its rows whatever is asked
 */
enum auxlcd_large_font {
	AUXLCD_LARGE_TALL,
	AUXLCD_LARGE_DOUBLE,
	AUXLCD_LARGE_NONE,
};

/**
 * struct auxlcd_layout - how a character panel is built
 * @rom: its character ROM, or NULL if unknown
 * @columns: cells in a row
 * @rows: rows on the glass
 * @chips: controllers; the second has the third and fourth row
 * @third_row: with one controller, the address of the third row
 * @row_pitch: if not 0, each row starts this many addresses after the one above
 * @slots: how many glyphs the controller holds
 * @split: the one row is wired as two lines
 * @large: its large font
 */
struct auxlcd_layout {
	const struct auxlcd_rom *rom;
	u8 columns;
	u8 rows;
	u8 chips;
	u8 third_row;
	u8 row_pitch;
	u8 slots;
	bool split;
	enum auxlcd_large_font large;
};

#endif
