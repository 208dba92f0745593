// SPDX-License-Identifier: GPL-2.0-only
/* The sequences of ECMA-48 that mean something on a panel, and the ends of all others. */
#include <linux/ctype.h>
#include <linux/string.h>

#include "parser.h"

#define MODE_WRAP	7
#define MODE_CURSOR	25

enum erase_part { ERASE_AFTER, ERASE_BEFORE, ERASE_ALL };

static void save_cursor(struct auxlcd_screen *screen)
{
	screen->saved_row = screen->row;
	screen->saved_column = screen->column;
}

static void restore_cursor(struct auxlcd_screen *screen)
{
	/* Not clamped, or a scroll that was due would be forgotten. */
	screen->row = screen->saved_row;
	screen->returned_from = 0;
	screen->column = screen->saved_column;
}

static void erase_in_line(struct auxlcd_screen *screen, unsigned int part)
{
	if (part <= ERASE_ALL)
		auxlcd_screen_erase(screen, part == ERASE_AFTER ? screen->column : 0,
				    part == ERASE_BEFORE ? screen->column + 1 : AUXLCD_MAX_LENGTH);
}

static void erase_in_display(struct auxlcd_screen *screen, unsigned int part)
{
	erase_in_line(screen, part);

	if (part == ERASE_AFTER)
		auxlcd_screen_erase_rows(screen, screen->row + 1, AUXLCD_MAX_ROWS);
	else if (part == ERASE_BEFORE)
		auxlcd_screen_erase_rows(screen, 0, screen->row);
	else if (part == ERASE_ALL)
		auxlcd_screen_clear(screen);	/* and home, as in the kernel's charlcd */
}

static void set_modes(struct auxlcd_screen *screen, const u8 *modes, bool on)
{
	if (memchr(modes, MODE_WRAP, AUXLCD_MAX_PARAMETERS))
		screen->wrap = on;

	if (memchr(modes, MODE_CURSOR, AUXLCD_MAX_PARAMETERS)) {
		screen->cursor = on;
		screen->blink &= on;
	}
}

static void run_control(struct auxlcd_screen *screen, const u8 *numbers, u8 final)
{
	int column = min_t(int, screen->column, screen->layout->columns - 1);
	int count = numbers[0] ?: 1;

	switch (final) {
	case 'A':
	case 'F':
		auxlcd_screen_set_row(screen, screen->row - count);
		auxlcd_screen_set_column(screen, final == 'A' ? column : 0);
		break;
	case 'B':
	case 'E':
		auxlcd_screen_set_row(screen, screen->row + count);
		auxlcd_screen_set_column(screen, final == 'B' ? column : 0);
		break;
	case 'C':
		auxlcd_screen_set_column(screen, column + count);
		break;
	case 'D':
		auxlcd_screen_set_column(screen, column - count);
		break;
	case 'G':
	case '`':
		auxlcd_screen_set_column(screen, count - 1);
		break;
	case 'H':
	case 'f':
		auxlcd_screen_set_row(screen, count - 1);
		auxlcd_screen_set_column(screen, numbers[1] - 1);
		break;
	case 'd':
		auxlcd_screen_set_row(screen, count - 1);
		break;
	case 'J':
		erase_in_display(screen, numbers[0]);
		break;
	case 'K':
		erase_in_line(screen, numbers[0]);
		break;
	case 'X':
		auxlcd_screen_erase(screen, screen->column, screen->column + count);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

static void parameter_byte(struct auxlcd_sequence *sequence, u8 byte)
{
	if (isdigit(byte))
		auxlcd_sequence_add_digit(sequence, byte);
	else if (byte == ';' && sequence->index < AUXLCD_MAX_PARAMETERS - 1)
		sequence->index++;
	else if (byte == '?' && sequence->length == 2)
		sequence->dec_private = true;
	else
		sequence->malformed = true;
}

/* After "ESC[" */
static void control_sequence(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	struct auxlcd_sequence *sequence = &parser->sequence;

	if (byte < '@') {
		parameter_byte(sequence, byte);
		parser->state = control_sequence;
	} else if (byte == 'L' && sequence->length == 2) {
		parser->state = auxlcd_charlcd_escape;
	} else if (sequence->malformed) {
		return;
	} else if (!sequence->dec_private) {
		run_control(screen, sequence->numbers, byte);
	} else if (byte == 'h' || byte == 'l') {
		set_modes(screen, sequence->numbers, byte == 'h');
	}
}

/* As in "ESC(B", which chooses a character set */
static void intermediate(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (byte < '0')
		parser->state = intermediate;
}

void auxlcd_ansi_string(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (byte != '\a')
		parser->state = auxlcd_ansi_string;
}

/* After ESC */
void auxlcd_ansi_escape(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '[':
		parser->state = control_sequence;
		break;
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
		parser->state = auxlcd_ansi_string;
		break;
	case '7':
		save_cursor(screen);
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'c':
		auxlcd_screen_reset_modes(screen);
		auxlcd_screen_clear(screen);
		memset(screen->glyphs, 0, sizeof(screen->glyphs));
		screen->defined = 0;
		break;
	default:
		intermediate(parser, screen, byte);
	}
}
