// SPDX-License-Identifier: GPL-2.0-only
/* The "ESC[L" sequences of the kernel's charlcd, and three of our own. */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/compat.h>

#include "parser.h"

/* Nonsense in a sequence is skipped up to its ";", but no further than charlcd would. */
#define MAX_NONSENSE_LENGTH	24

enum coordinate { COLUMN, ROW };

static void position(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	struct auxlcd_sequence *sequence = &parser->sequence;
	bool awaits_digit = !(sequence->given & BIT(sequence->index));

	if (isdigit(byte)) {
		auxlcd_sequence_add_digit(sequence, byte);
	} else if (awaits_digit || (byte != 'x' && byte != 'y' && byte != ';')) {
		sequence->malformed = true;
	} else if (byte != ';') {
		sequence->index = byte == 'x' ? COLUMN : ROW;
		sequence->numbers[sequence->index] = 0;
		sequence->given &= ~BIT(sequence->index);
	}

	if (byte != ';') {
		if (!sequence->malformed || sequence->length < MAX_NONSENSE_LENGTH)
			parser->state = position;
	} else if (!sequence->malformed) {
		if (sequence->given & BIT(COLUMN))
			auxlcd_screen_set_column(screen, sequence->numbers[COLUMN]);
		if (sequence->given & BIT(ROW))
			auxlcd_screen_set_row(screen, sequence->numbers[ROW]);
	}
}

static void glyph_rows(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	struct auxlcd_sequence *sequence = &parser->sequence;
	unsigned int glyph = sequence->numbers[0];
	unsigned int row = sequence->index / 2;
	int digit = hex_to_bin(byte);

	if (byte == ';') {
		if (glyph < AUXLCD_USER_GLYPHS) {
			memcpy(screen->glyphs[glyph], sequence->rows, row);
			screen->defined |= BIT(glyph);
		}
		return;
	}

	if (digit >= 0 && row < AUXLCD_GLYPH_ROWS) {
		sequence->rows[row] = sequence->rows[row] << 4 | digit;
		sequence->index++;
	}
	if (digit >= 0 || byte == ' ' || sequence->length < MAX_NONSENSE_LENGTH)
		parser->state = glyph_rows;
}

static void glyph_number(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	parser->sequence.numbers[0] = byte - '0';
	if (byte != ';')
		parser->state = glyph_rows;
}

static void switch_light(struct auxlcd_screen *screen, u8 request)
{
	screen->requests &= ~(AUXLCD_WANT_LIGHT | AUXLCD_WANT_DARK);
	screen->requests |= request;
}

/* The user's glyphs survive, as they do in the kernel's driver. */
static void reinitialise(struct auxlcd_screen *screen)
{
	auxlcd_screen_reset_modes(screen);
	auxlcd_screen_clear(screen);
	screen->cursor = true;
	screen->blink = true;
	screen->requests |= AUXLCD_WANT_REPAIR;
}

/* The mode that a capital turns on and its small letter off, or NULL */
static bool *mode_of(struct auxlcd_screen *screen, u8 letter)
{
	switch (tolower(letter)) {
	case 'd':
		return &screen->display;
	case 'c':
		return &screen->cursor;
	case 'b':
		return &screen->blink;
	case 'f':
		return &screen->large_font;
	case 'n':
		return &screen->two_lines;
	case 'w':
		return &screen->wrap;
	case 's':
		return &screen->scroll;
	case 'm':
		return &screen->marquee;
	default:
		return NULL;
	}
}

/* After "ESC[L" */
void auxlcd_charlcd_escape(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	bool *mode = mode_of(screen, byte);

	screen->returned_from = 0;
	if (mode)
		*mode = isupper(byte);

	switch (byte) {
	case '+':
		switch_light(screen, AUXLCD_WANT_LIGHT);
		break;
	case '-':
		switch_light(screen, AUXLCD_WANT_DARK);
		break;
	case '*':
		screen->requests |= AUXLCD_WANT_FLASH;
		break;
	case 'l':
		auxlcd_screen_step_back(screen);
		break;
	case 'r':
		screen->column += screen->column < screen->layout->columns;
		break;
	case 'L':
		auxlcd_screen_shift(screen, 1);
		break;
	case 'R':
		auxlcd_screen_shift(screen, -1);
		break;
	case 'k':
		auxlcd_screen_erase(screen, screen->column, AUXLCD_MAX_LENGTH);
		break;
	case 'I':
		reinitialise(screen);
		break;
	case 'G':
		parser->state = glyph_number;
		break;
	case 'x':
	case 'y':
		parser->sequence.index = byte == 'x' ? COLUMN : ROW;
		parser->state = position;
		break;
	}
}
