// SPDX-License-Identifier: GPL-2.0
/* XBM: C source with a width, a height and an array of rows, the left pixel in bit 0. */

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define WORD_SIZE	256

/* NULs are the other halves of UTF-16. */
static int next_char(FILE *file)
{
	int ch;

	do {
		ch = getc_unlocked(file);
	} while (!ch);

	return ch;
}

static void skip_comment(FILE *file)
{
	int kind = next_char(file), last = 0, ch;

	for (; (ch = next_char(file)) != EOF; last = ch)
		if (kind == '/' ? ch == '\n' : last == '*' && ch == '/')
			return;
}

/* A name, a number or a brace; empty at the end. */
static const char *next_word(FILE *file)
{
	static char word[WORD_SIZE];
	size_t size = 0;
	int ch;

	while ((ch = next_char(file)) != EOF && size < sizeof(word) - 1) {
		bool is_brace = ch == '{' || ch == '}';

		if (isalnum(ch) || ch == '_' || (is_brace && !size)) {
			word[size++] = ch;
			if (is_brace)
				break;
		} else if (size) {
			ungetc(ch, file);
			break;
		} else if (ch == '/') {
			skip_comment(file);
		}
	}
	word[size] = '\0';

	return word;
}

static unsigned long next_number(FILE *file, unsigned long max)
{
	const char *word = next_word(file);
	char *end;
	unsigned long number = strtoul(word, &end, 0);

	if (!*word || *word == '}')
		picture_cut_short();
	if (*end || number > max)
		picture_fail(format("'%s' is not a number from 0 to %lu", word, max));

	return number;
}

/* Returns the bits in an element of the array: X10 had 16. */
static unsigned int read_header(struct canvas *canvas, FILE *file)
{
	unsigned int width = 0, height = 0, bits = CHAR_BIT;

	for (const char *word = next_word(file); *word != '{'; word = next_word(file)) {
		if (!*word)
			return 0;
		if (ends_with(word, "width"))
			width = next_number(file, INT_MAX);
		else if (ends_with(word, "height"))
			height = next_number(file, INT_MAX);
		else if (!strcmp(word, "short"))
			bits = 2 * CHAR_BIT;
	}
	if (!width || !height)
		return 0;
	canvas_start(canvas, width, height);

	return bits;
}

bool decode_xbm(struct canvas *canvas, FILE *file)
{
	unsigned int bits = strcmp(next_word(file), "define") ? 0 : read_header(canvas, file);
	unsigned long element = 0;

	for (unsigned int y = 0; bits && y < canvas->grey->height; y++) {
		for (unsigned int x = 0; x < canvas->grey->width; x++) {
			if (x % bits == 0)
				element = next_number(file, (1UL << bits) - 1);
			canvas_put(canvas, x, y, element >> x % bits & 1 ? BLACK : WHITE, OPAQUE);
		}
	}

	return bits;
}
