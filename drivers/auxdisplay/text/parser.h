/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes in, changes to a screen out. Documentation/text.rst has the protocol. */
#ifndef AUXLCD_PARSER_H
#define AUXLCD_PARSER_H

#include <linux/minmax.h>

#include <auxlcd/screen.h>

#include "utf8.h"

#define AUXLCD_MAX_PARAMETERS	8

struct auxlcd_parser;

/* Takes one byte of a sequence, which ends there unless this sets a state for the next. */
typedef void auxlcd_state(struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte);

/**
 * struct auxlcd_sequence - what an escape sequence has said so far
 * @length: bytes since ESC, up to a limit
 * @malformed: it is to be skipped
 * @dec_private: it began with "ESC[?"
 * @index: the parameter, coordinate or hex digit that comes next
 * @given: a bit for each of @numbers that has had a digit
 * @numbers: parameters; or column and row; or a glyph's number
 * @rows: a glyph's rows
 */
struct auxlcd_sequence {
	u8 length;
	bool malformed;
	bool dec_private;
	u8 index;
	u8 given;
	u8 numbers[AUXLCD_MAX_PARAMETERS];
	u8 rows[AUXLCD_GLYPH_ROWS];
};

/**
 * struct auxlcd_parser - one writer's place in its stream; zero to begin
 * @state: NULL outside escape sequences
 * @sequence: the one under way
 * @partial: the first bytes of a character
 * @partial_size: how many
 */
struct auxlcd_parser {
	auxlcd_state *state;
	struct auxlcd_sequence sequence;
	u8 partial[AUXLCD_UTF8_MAX];
	u8 partial_size;
};

void auxlcd_parser_feed(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			const void *bytes, size_t size);
void auxlcd_parser_give_up(struct auxlcd_parser *parser, struct auxlcd_screen *screen);

auxlcd_state auxlcd_ansi_escape;
auxlcd_state auxlcd_ansi_string;
auxlcd_state auxlcd_charlcd_escape;

/* Numbers stop at 255, which is off every panel. */
static inline void auxlcd_sequence_add_digit(struct auxlcd_sequence *sequence, u8 digit)
{
	u8 *number = &sequence->numbers[sequence->index];

	*number = min(10 * *number + digit - '0', 255);
	sequence->given |= BIT(sequence->index);
}

#endif
