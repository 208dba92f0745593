// SPDX-License-Identifier: GPL-2.0
/* Defining one of the user's glyphs from text art. */

#include <auxlcd/font.h>

#include "input.h"
#include "panel.h"
#include "util.h"

#define LAST_GLYPH	7
#define DOTS		L"#*@1OXox█■●"
#define BLANKS		L" \t\r\xa0"
#define GAPS		L".-0_·░□○" BLANKS

struct art {
	unsigned int row, column;
	u8 rows[AUXLCD_FONT_HEIGHT];
};

static bool is_one_of(const wchar_t *set, wchar_t ch)
{
	return ch && wcschr(set, ch);
}

static void add_to_art(struct art *art, wchar_t ch, const char *source)
{
	bool is_inside = art->row < AUXLCD_FONT_HEIGHT && art->column < AUXLCD_FONT_WIDTH;

	if (ch == '\n') {
		art->row++;
		art->column = 0;
		return;
	}

	if (!is_one_of(DOTS GAPS, ch))
		errx(EXIT_FAILURE, "%s, row %u: '%s' is neither a dot (#) nor a gap (.)",
		     source, art->row + 1, utf8_of(ch));
	if (!is_inside && !is_one_of(BLANKS, ch))
		errx(EXIT_FAILURE, "%s, row %u: a glyph has at most %d rows of %d dots",
		     source, art->row + 1, AUXLCD_FONT_HEIGHT, AUXLCD_FONT_WIDTH);

	art->column++;
	if (is_one_of(DOTS, ch))
		art->rows[art->row] |= 1 << (AUXLCD_FONT_WIDTH - art->column);
}

int command_glyph(const struct request *request)
{
	unsigned int number = parse_number(request->words[0], LAST_GLYPH, "the glyph");
	struct input *input = input_open(request, 1, '\n');
	const struct panel *panel = panel_choose(request->device, PANEL_TEXT, NULL);
	const char *capacity = read_line(panel->device, "cgram_glyphs");
	const char *escape = format("\e[LG%u", number);
	struct art art = { };
	size_t count;

	if (capacity && number >= strtoul(capacity, NULL, 10))
		errx(EXIT_FAILURE, "%s holds only %s glyphs", panel->node, capacity);

	while ((count = input_read(input)))
		for (size_t i = 0; i < count; i++)
			add_to_art(&art, input->chars[i], input->name);
	if (!art.row && !art.column)
		errx(EXIT_FAILURE, "there are no rows in %s", input->name);

	for (int row = 0; row < AUXLCD_FONT_HEIGHT; row++)
		escape = format("%s%02x", escape, art.rows[row]);
	panel_send(panel, format("%s;", escape));

	return EXIT_SUCCESS;
}
