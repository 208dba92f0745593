// SPDX-License-Identifier: GPL-2.0-only
/* Sorts a stream into characters, control bytes and escape sequences. */
#include <linux/string.h>

#include "parser.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define ESC		0x1b
#define DEL		0x7f

#define NEXT_LINE		0x0085
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* The bytes that were to be a character are none, so they are ROM codes. */
void auxlcd_parser_give_up(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	for (unsigned int i = 0; i < parser->partial_size; i++)
		auxlcd_screen_put_code(screen, parser->partial[i]);
	parser->partial_size = 0;
}

static void continue_character(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			       u8 byte)
{
	u32 ch;

	parser->partial[parser->partial_size++] = byte;
	if (parser->partial_size < auxlcd_utf8_size(parser->partial[0]))
		return;

	ch = auxlcd_utf8_decode(parser->partial, parser->partial_size);
	parser->partial_size = 0;

	if (ch == NEXT_LINE || ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR)
		auxlcd_screen_newline(screen);
	else
		auxlcd_screen_put_char(screen, ch);
}

static bool is_printable(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

static void print(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (!screen->utf8)
		auxlcd_screen_put_code(screen, byte);
	else if (is_printable(byte))
		auxlcd_screen_put_char(screen, byte);
	else if (auxlcd_utf8_size(byte) > 1)
		parser->partial[parser->partial_size++] = byte;
	else if (byte != SHIFT_OUT && byte != SHIFT_IN)	/* part of "colours off" */
		auxlcd_screen_put_code(screen, byte);
}

static void plain_byte(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	u16 reached = screen->column ?: screen->returned_from;

	/* A line of a CRLF file may have been put in colours. */
	if (byte != ESC)
		screen->returned_from = 0;

	switch (byte) {
	case ESC:
		memset(&parser->sequence, 0, sizeof(parser->sequence));
		parser->state = auxlcd_ansi_escape;
		break;
	case '\r':
		screen->returned_from = reached;
		screen->column = 0;
		break;
	case '\n':
		/* Undo a carriage return, or "\r\n" would erase the line that it ends. */
		screen->column = reached;
		auxlcd_screen_newline(screen);
		break;
	case '\b':
		auxlcd_screen_backspace(screen);
		break;
	case '\f':
		auxlcd_screen_clear(screen);
		break;
	case '\t':
		print(parser, screen, ' ');
		break;
	default:
		print(parser, screen, byte);
	}
}

/* A byte that cannot be part of the sequence ends it, and then counts as usual. */
static bool sequence_takes(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	auxlcd_state *state = parser->state;
	/* A string, such as a window's title, is any text up to a bell or an ESC. */
	bool in_string = state == auxlcd_ansi_string && (byte >= ' ' || byte == '\a');

	parser->state = NULL;
	if (!is_printable(byte) && !in_string)
		return false;

	parser->sequence.length = min(parser->sequence.length + 1, 255);
	state(parser, screen, byte);
	return true;
}

static void feed_byte(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (parser->partial_size) {
		if (auxlcd_utf8_continues(parser->partial, parser->partial_size, byte)) {
			continue_character(parser, screen, byte);
			return;
		}
		auxlcd_parser_give_up(parser, screen);
	}

	if (!parser->state || !sequence_takes(parser, screen, byte))
		plain_byte(parser, screen, byte);
}

/* Return: how many bytes were plain text, and have gone to the screen in one piece. */
static size_t feed_ascii(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			 const u8 *bytes, size_t size)
{
	size_t count = 0;

	if (parser->state || parser->partial_size)
		return 0;

	while (count < size && is_printable(bytes[count]))
		count++;
	if (count) {
		screen->returned_from = 0;
		auxlcd_screen_put_ascii(screen, bytes, count);
	}
	return count;
}

void auxlcd_parser_feed(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			const void *bytes, size_t size)
{
	const u8 *next = bytes, *end = next + size;

	while (next < end) {
		next += feed_ascii(parser, screen, next, end - next);
		if (next < end)
			feed_byte(parser, screen, *next++);
	}
}
