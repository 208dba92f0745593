/* SPDX-License-Identifier: GPL-2.0-only */
/* The text that writers have asked for. Pure: no locks, no sleeping, no device. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include <auxlcd/layout.h>

#define AUXLCD_MAX_COLUMNS	40
#define AUXLCD_MAX_ROWS		4
/* Of a row's text, in sight or not */
#define AUXLCD_MAX_LENGTH	256
#define AUXLCD_USER_GLYPHS	8
#define AUXLCD_GLYPH_ROWS	8

/* A cell holds a character, or this, the first number after Unicode, plus a bare code. */
#define AUXLCD_CODE		0x110000

/* What a stream asks of the panel beyond the picture */
#define AUXLCD_WANT_LIGHT	BIT(0)
#define AUXLCD_WANT_DARK	BIT(1)
#define AUXLCD_WANT_FLASH	BIT(2)
#define AUXLCD_WANT_REPAIR	BIT(3)

/**
 * struct auxlcd_line - the text of one row
 * @length: how many of @cells count; the rest are blank, whatever they hold
 * @cells: from the left
 */
struct auxlcd_line {
	unsigned int length;
	u32 cells[AUXLCD_MAX_LENGTH];
};

/**
 * struct auxlcd_screen - a panel's text and modes
 * @layout: the panel
 * @row: the cursor; one past the last row while a scroll is due
 * @column: the cursor; past AUXLCD_MAX_LENGTH once text has been dropped
 * @returned_from: the column before a carriage return, until the cursor next moves
 * @saved_row: for save and restore
 * @saved_column: for save and restore
 * @shift: columns that the display is shifted left
 * @offsets: columns that the marquee has moved each long row left
 * @requests: AUXLCD_WANT_*, for the caller to carry out and clear
 * @joining: the last character was a joiner
 * @utf8: the encoding; raw if false
 * @display: the display is on
 * @cursor: an underline shows the cursor
 * @blink: a blinking block shows the cursor
 * @two_lines: as asked for; auxlcd_screen_has_two_lines() has what the panel does
 * @large_font: 5x10 or double height
 * @wrap: a full row runs on into the next
 * @scroll: the last row is followed by a new one, not by the first
 * @marquee: rows that are wider than the panel move by themselves
 * @defined: a bit for each of @glyphs that has been defined
 * @glyphs: the user's own
 * @lines: the text
 */
struct auxlcd_screen {
	const struct auxlcd_layout *layout;
	u16 row;
	u16 column;
	u16 returned_from;
	u16 saved_row;
	u16 saved_column;
	u16 shift;
	u16 offsets[AUXLCD_MAX_ROWS];
	u8 requests;
	bool joining;
	bool utf8;
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool large_font;
	bool wrap;
	bool scroll;
	bool marquee;
	u8 defined;
	u8 glyphs[AUXLCD_USER_GLYPHS][AUXLCD_GLYPH_ROWS];
	struct auxlcd_line lines[AUXLCD_MAX_ROWS];
};

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout,
			bool utf8);
void auxlcd_screen_reset_modes(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);

void auxlcd_screen_put_ascii(struct auxlcd_screen *screen, const u8 *text, size_t count);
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

/* A shift goes round one line of the controller's RAM, which is twice as long alone. */
#define AUXLCD_ONE_LINE_COLUMNS	(2 * AUXLCD_MAX_COLUMNS)

/* Codes 0 to 7 are the user's glyphs, and 8 to 15 the same again. */
static inline bool auxlcd_cell_is_users(u32 cell)
{
	return cell >= AUXLCD_CODE && cell < AUXLCD_CODE + 2 * AUXLCD_USER_GLYPHS;
}

#endif
