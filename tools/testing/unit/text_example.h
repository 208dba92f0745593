/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel to write to, and its glass as a string. */
#ifndef TEXT_EXAMPLE_H
#define TEXT_EXAMPLE_H

#include "kselftest_harness.h"

#include <auxlcd/font.h>

#include "text_bench.h"

#define PANEL(width, height) \
	((struct auxlcd_layout){ .columns = (width), .rows = (height), .slots = 8 })
#define FULL_ROW	"0123456789ABCDEF"

static struct bench bench;

static inline void print(const char *text)
{
	bench_write(&bench, text, strlen(text));
}

/* Rows joined by "|", without blanks at their ends; "@" for a glyph, "^" before the cursor */
static inline const char *glass(void)
{
	static char text[2 * AUXLCD_MAX_TEXT_SIZE];
	struct sight sight = bench_look(&bench);
	char *end = text;

	for (int row = 0; row < bench.layout.rows; row++) {
		for (int column = 0; column < bench.layout.columns; column++) {
			if (sight.cells[row][column].cursor)
				*end++ = '^';
			*end++ = sight.cells[row][column].code ?: '@';
		}
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	while (end > text && end[-1] == '|')
		end--;
	*end = '\0';
	return text;
}

static inline bool shows_dots(int row, int column, const void *rows)
{
	struct sight sight = bench_look(&bench);

	return !sight.cells[row][column].code && !memcmp(sight.cells[row][column].dots, rows, 8);
}

static inline bool shows(int row, int column, u32 ch)
{
	return shows_dots(row, column, auxlcd_font_glyph(ch));
}

static inline const char *read_back(void)
{
	static u8 text[AUXLCD_MAX_TEXT_SIZE + 1];

	text[auxlcd_read_back(&bench.screen, text)] = '\0';
	return (char *)text;
}

#endif
