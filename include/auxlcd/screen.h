/* SPDX-License-Identifier: GPL-2.0-only */
/* The text that writers have asked for. Pure: no locks, no sleeping, no device. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include <auxlcd/layout.h>

#define AUXLCD_MAX_COLUMNS	40
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_SLOTS		8
#define AUXLCD_SLOT_ROWS	8
/* Four bytes a cell, and the line ends */
#define AUXLCD_MAX_TEXT_SIZE	(AUXLCD_MAX_ROWS * (4 * AUXLCD_MAX_COLUMNS + 1))

/**
 * struct auxlcd_cell - one character position
 * @ch: the character as it was written, or 0 for a bare code
 * @code: what to show unless it gets a slot
 * @drawn: what to draw in a slot: 0 nothing, 1 @ch, 2 its look-alike, and so on
 */
struct auxlcd_cell {
	u32 ch : 21;
	u32 code : 8;
	u32 drawn : 3;
};

/**
 * struct auxlcd_slots - who has which part of CGRAM
 * @user_rows: the user's glyphs, remembered even while their slots are lent out
 * @lent_to: the font's character in each slot, or 0
 * @defined: a bit for each slot that the user has defined
 * @shown: a bit for each slot whose code is in a cell
 * @unsettled: cells or modes have changed in a way that may move slots
 */
struct auxlcd_slots {
	u8 user_rows[AUXLCD_SLOTS][AUXLCD_SLOT_ROWS];
	u16 lent_to[AUXLCD_SLOTS];
	u8 defined;
	u8 shown;
	bool unsettled;
};

/* What a stream asks of the panel beyond the picture */
#define AUXLCD_WANT_LIGHT	BIT(0)
#define AUXLCD_WANT_DARK	BIT(1)
#define AUXLCD_WANT_FLASH	BIT(2)
#define AUXLCD_WANT_REPAIR	BIT(3)

/**
 * struct auxlcd_screen - a panel's text and modes
 * @layout: the panel
 * @cells: rows keep their full length, so that a shift has text to bring in
 * @slots: the glyphs
 * @row: the cursor; one past the last row while a scroll is due
 * @column: the cursor; past AUXLCD_MAX_COLUMNS once text has been dropped
 * @returned_from: the column before a carriage return, until the cursor next moves
 * @saved_row: for save and restore
 * @saved_column: for save and restore
 * @shift: columns that the display is shifted left
 * @requests: AUXLCD_WANT_*, for the caller to carry out and clear
 * @utf8: the encoding; raw if false
 * @display: the display is on
 * @cursor: an underline shows the cursor
 * @blink: a blinking block shows the cursor
 * @two_lines: as asked for; auxlcd_screen_has_two_lines() has what the panel does
 * @large_font: 5x10 or double height
 * @wrap: a full row runs on into the next
 * @scroll: the last row is followed by a new one, not by the first
 */
struct auxlcd_screen {
	const struct auxlcd_layout *layout;
	struct auxlcd_cell cells[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	struct auxlcd_slots slots;
	u8 row;
	u8 column;
	u8 returned_from;
	u8 saved_row;
	u8 saved_column;
	u8 shift;
	u8 requests;
	bool utf8;
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool large_font;
	bool wrap;
	bool scroll;
};

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout);
void auxlcd_screen_reset_modes(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);

void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 code);
void auxlcd_screen_put_char(struct auxlcd_screen *screen, u32 ch);
void auxlcd_screen_newline(struct auxlcd_screen *screen);
void auxlcd_screen_step_back(struct auxlcd_screen *screen);
void auxlcd_screen_backspace(struct auxlcd_screen *screen);
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int from, unsigned int to);
void auxlcd_screen_erase_rows(struct auxlcd_screen *screen, unsigned int from, unsigned int to);

void auxlcd_screen_set_row(struct auxlcd_screen *screen, int row);
void auxlcd_screen_set_column(struct auxlcd_screen *screen, int column);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int columns_left);

bool auxlcd_screen_has_two_lines(const struct auxlcd_screen *screen);
const struct auxlcd_cell *auxlcd_screen_visible(const struct auxlcd_screen *screen,
						unsigned int row, unsigned int column);
int auxlcd_screen_cursor_column(const struct auxlcd_screen *screen);
size_t auxlcd_screen_text(const struct auxlcd_screen *screen, u8 text[AUXLCD_MAX_TEXT_SIZE]);

#endif
