/* SPDX-License-Identifier: GPL-2.0 */
/* Sorts characters into text, controls and the escape sequences of /dev/lcd. */
#ifndef LCDCTL_SCANNER_H
#define LCDCTL_SCANNER_H

#include <linux/types.h>

#include "input.h"

#define MAX_SEQUENCE	255

enum token_kind {
	TOKEN_TEXT,
	TOKEN_NEWLINE,
	TOKEN_RETURN,
	TOKEN_BACKSPACE,
	TOKEN_CLEAR,
	TOKEN_COLOUR,
	TOKEN_MOVE,		/* may take the cursor to another row */
	TOKEN_SCROLL_MODE,
	TOKEN_SETTING,		/* of the light, the cursor, a glyph and the like */
	TOKEN_OTHER,
};

struct token {
	enum token_kind kind;
	u32 ch;			/* of text */
	const char *bytes;	/* of all others */
};

struct scanner {
	void (*take)(void *taker, const struct token *token);
	void *taker;
	bool is_literal;	/* controls are spelt out as text */
	bool is_raw;
	bool spaces_erase;	/* so a line of them is not blank */

	bool at_line_start;
	bool return_is_held;
	size_t held_newlines, held_spaces;
	size_t length;		/* of the sequence under way, or 0 */
	char sequence[MAX_SEQUENCE + 1];
};

/*
 * Reads what has come and hands over its tokens; false at the end. Left out are blank
 * lines at the end, returns before a line end, and sequences that never finish.
 */
bool scanner_read(struct scanner *scanner, struct input *input);

#endif
