// SPDX-License-Identifier: GPL-2.0
/* Defining one of the user's glyphs from text art, or from numbers as programs have them. */

#include <string.h>
#include <wctype.h>

#include <auxlcd/font.h>

#include "input.h"
#include "panel.h"
#include "util.h"

#define LAST_GLYPH	7
#define FULL_ROW	((1 << AUXLCD_FONT_WIDTH) - 1)
#define MAX_CHARS	0x4000

#define DOTS		L"#*@1OXox█■●"
#define BLANKS		L" \t\r\xa0"
#define GAPS		L".-0_·░□○" BLANKS
#define PUNCTUATION	L",;{}[]()"
#define BETWEEN_NUMBERS	PUNCTUATION BLANKS L"\n"
#define HEX_DIGITS	L"0123456789abcdefABCDEF"

struct glyph {
	const char *source;	/* for messages */
	unsigned int count;
	u8 rows[AUXLCD_FONT_HEIGHT];
};

static bool is_one_of(const wchar_t *set, wchar_t ch)
{
	return ch && wcschr(set, ch);
}

static bool has_only(const wchar_t *word, const wchar_t *set)
{
	return *word && !word[wcsspn(word, set)];
}

static const char *quoted(const wchar_t *word)
{
	const char *text = "";

	for (int i = 0; word[i] && i < 2 * AUXLCD_FONT_HEIGHT; i++)
		text = format("%s%s", text, iswcntrl(word[i]) ? "?" : utf8_of(word[i]));

	return format("'%s'", text);
}

static noreturn void refuse(const struct glyph *glyph, const char *reason)
{
	errx(EXIT_FAILURE, "%s, row %u: %s", glyph->source, glyph->count + 1, reason);
}

static noreturn void refuse_size(const struct glyph *glyph)
{
	refuse(glyph, format("a glyph has at most %d rows of %d dots",
			     AUXLCD_FONT_HEIGHT, AUXLCD_FONT_WIDTH));
}

static void read_art(struct glyph *glyph, const wchar_t *text)
{
	for (unsigned int column = 0; *text; text++) {
		bool is_inside = glyph->count < AUXLCD_FONT_HEIGHT && column < AUXLCD_FONT_WIDTH;

		column = *text == '\n' ? 0 : column + 1;
		if (*text == '\n')
			glyph->count++;
		else if (!is_one_of(DOTS GAPS, *text))
			refuse(glyph, format("%s is neither a dot (#) nor a gap (.)",
					     quoted((wchar_t []){ *text, 0 })));
		else if (!is_inside && !is_one_of(BLANKS, *text))
			refuse_size(glyph);
		else if (is_one_of(DOTS, *text))
			glyph->rows[glyph->count] |= 1 << (AUXLCD_FONT_WIDTH - column);
	}
}

/* Blanks @text from each @start to the next @end. */
static void blank_out(wchar_t *text, const wchar_t *start, const wchar_t *end)
{
	while ((text = wcsstr(text, start))) {
		wchar_t *last = wcsstr(text + wcslen(start), end);

		wmemset(text, ' ', last ? last + wcslen(end) - text : wcslen(text));
	}
}

/* Where the next list that is assigned to something starts, or NULL */
static wchar_t *find_list(wchar_t *text)
{
	for (; (text = wcschr(text, '=')); text++) {
		wchar_t *value = text + 1 + wcsspn(text + 1, BLANKS L"\nbytearray");

		if (is_one_of(L"{[(", *value))
			return value;
	}

	return NULL;
}

/* Of a piece of C or Python, leaves the list of numbers. */
static wchar_t *strip_source(const struct glyph *glyph, wchar_t *text)
{
	wchar_t *list;

	blank_out(text, L"/*", L"*/");
	blank_out(text, L"//", L"\n");
	blank_out(text, L"# ", L"\n");
	list = find_list(text);
	if (!list)
		return text;

	if (find_list(list))
		errx(EXIT_FAILURE, "there is more than one list in %s", glyph->source);
	list[wcscspn(list, L";")] = '\0';

	return list;
}

/* The words of @text, and then NULL */
static wchar_t **split(const wchar_t *text)
{
	wchar_t **words = allocate(wcslen(text) + 1, sizeof(*words));
	wchar_t *rest, **word = words;

	*word = wcstok(wcsdup(text), BETWEEN_NUMBERS, &rest);
	while (*word++)
		*word = wcstok(NULL, BETWEEN_NUMBERS, &rest);

	return words;
}

static bool is_hex(const wchar_t *word)
{
	return !wcsncasecmp(word, L"0x", 2) && has_only(word + 2, HEX_DIGITS);
}

/* The digits of 0b10101 or B10101, or NULL */
static const wchar_t *binary_digits(const wchar_t *word)
{
	word += *word == '0';

	return towlower(*word) == 'b' && has_only(word + 1, L"01") ? word + 1 : NULL;
}

static bool is_decimal(const wchar_t *word)
{
	return has_only(word, L"0123456789") && (*word != '0' || !word[1]);
}

static bool is_full_row_of_art(const wchar_t *word)
{
	return has_only(word, DOTS GAPS) && wcslen(word) == AUXLCD_FONT_WIDTH;
}

static unsigned long value_of(const struct glyph *glyph, const wchar_t *word)
{
	if (is_hex(word))
		return wcstoul(word, NULL, 16);
	if (binary_digits(word))
		return wcstoul(binary_digits(word), NULL, 2);
	if (has_only(word, L"01") && is_full_row_of_art(word))
		return wcstoul(word, NULL, 2);
	if (is_decimal(word))
		return wcstoul(word, NULL, 10);

	refuse(glyph, format("%s is %s; write a row as 0x15, 0b10101, B10101 or 21", quoted(word),
			     has_only(word, HEX_DIGITS) ? "ambiguous" : "not a number"));
}

static void read_numbers(struct glyph *glyph, wchar_t **words)
{
	for (; *words; words++) {
		unsigned long value = value_of(glyph, *words);

		if (glyph->count == AUXLCD_FONT_HEIGHT)
			refuse_size(glyph);
		if (value > FULL_ROW)
			refuse(glyph, format("%s is more than %d, which is all %d dots",
					     quoted(*words), FULL_ROW, AUXLCD_FONT_WIDTH));
		glyph->rows[glyph->count++] = value;
	}
	if (!glyph->count)
		errx(EXIT_FAILURE, "there are no rows in %s", glyph->source);
}

/* Art has 0, 1 and x too, but nobody draws with 0x10 unless the row has all its five dots. */
static bool has_numbers(const wchar_t *text)
{
	for (wchar_t **word = split(text); *word; word++)
		if (is_hex(*word) && !is_full_row_of_art(*word))
			return true;

	return wcspbrk(text, PUNCTUATION L"23456789bB");
}

/* Rows of 0, 1, 10 and 11 alone are as good as numbers as they are as art. */
static void check_art_is_no_list(const struct glyph *glyph, const wchar_t *text)
{
	for (wchar_t **word = split(text); *word; word++)
		if (!is_decimal(*word) || wcstoul(*word, NULL, 10) > FULL_ROW)
			return;

	if (wcschr(text, '1'))
		errx(EXIT_FAILURE, "%s: the rows could be numbers or dots; %s", glyph->source,
		     "put commas between numbers, or give all five dots of a row");
}

static wchar_t *read_text(struct input *input)
{
	wchar_t *text = allocate(MAX_CHARS + 1, sizeof(*text));
	size_t count, size = 0;

	for (; (count = input_read(input)); size += count) {
		if (size + count > MAX_CHARS)
			errx(EXIT_FAILURE, "there is too much text for a glyph in %s", input->name);
		wmemcpy(text + size, input->chars, count);
	}
	if (wcslen(text) < size)
		errx(EXIT_FAILURE, "there is a NUL in %s; name the encoding", input->name);
	if (!size)
		errx(EXIT_FAILURE, "there are no rows in %s", input->name);

	return text;
}

static struct glyph read_glyph(struct input *input)
{
	struct glyph glyph = { .source = input->name };
	wchar_t *text = read_text(input);

	if (has_numbers(text)) {
		read_numbers(&glyph, split(strip_source(&glyph, text)));
	} else {
		check_art_is_no_list(&glyph, text);
		read_art(&glyph, text);
	}

	return glyph;
}

int command_glyph(const struct request *request)
{
	unsigned int number = parse_number(request->words[0], LAST_GLYPH, "the glyph");
	struct input *input = input_open(request, 1, '\n');
	const struct panel *panel = panel_choose(request->device, PANEL_TEXT, NULL);
	const char *capacity = read_line(panel->device, "cgram_glyphs");
	const char *escape = format("\e[LG%u", number);
	struct glyph glyph;

	if (capacity && number >= strtoul(capacity, NULL, 10))
		errx(EXIT_FAILURE, "%s holds only %s glyphs", panel->node, capacity);

	glyph = read_glyph(input);
	for (int row = 0; row < AUXLCD_FONT_HEIGHT; row++)
		escape = format("%s%02x", escape, glyph.rows[row]);
	panel_send(panel, format("%s;", escape));

	return EXIT_SUCCESS;
}
