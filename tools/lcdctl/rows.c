// SPDX-License-Identifier: GPL-2.0
/* checkpatch-ignore: CAMELCASE, for FriBidi's names */
#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include <fribidi/fribidi.h>

#include <auxlcd/rom.h>
#include <auxlcd/unicode.h>

#include "lcdctl.h"
#include "rows.h"
#include "util.h"

#define TO_KATAKANA		(L'ァ' - L'ぁ')
#define COMBINING_VOICING	0x3099
#define COMBINING_HALF_VOICING	0x309a

/* A line in the order of reading. A kana may take two cells. */
struct paragraph {
	FriBidiParType direction;
	bool is_raw, is_reordered;
	size_t count;
	u32 cells[2 * MAX_LINE];
	FriBidiLevel levels[2 * MAX_LINE];
	FriBidiCharType types[2 * MAX_LINE];
};

struct alphabet alphabet_of(const struct panel *panel, bool is_raw)
{
	const char *encoding = read_line(panel->device, "encoding") ?: "raw";
	const char *name = panel->device ? read_line(panel->device, "character_rom") : "a00";
	const struct auxlcd_rom *rom = auxlcd_rom_find(name ?: "");
	bool is_text = panel->kind == PANEL_TEXT;

	return (struct alphabet){
		.is_raw = is_raw,
		.ascii_only = is_text && panel->device && strcmp(encoding, "utf-8"),
		.has_voicing_marks = is_text && rom && auxlcd_rom_code(rom, L'ﾞ') >= 0,
	};
}

void alphabet_write(const struct alphabet *alphabet, const u32 *cells, size_t count, FILE *out)
{
	for (size_t i = 0; i < count; i++)
		if (alphabet->is_raw || cells[i] <= SCHAR_MAX)
			fputc(cells[i], out);
		else
			fputs(utf8_of(cells[i]), out);
}

static void add_cell(struct paragraph *paragraph, u32 ch, FriBidiLevel level)
{
	paragraph->cells[paragraph->count] = ch;
	paragraph->levels[paragraph->count++] = level;
}

/* Two cells of the ROM are easier to read than one of ours, and take no glyph slot. */
static bool add_voiced_kana(struct paragraph *paragraph, u32 ch, FriBidiLevel level)
{
	ch += ch >= L'ぁ' && ch <= L'ゖ' ? TO_KATAKANA : 0;

	for (u32 mark = COMBINING_VOICING; mark <= COMBINING_HALF_VOICING; mark++) {
		for (u32 base = L'ｦ'; base <= L'ﾝ' && ch >= L'ァ' && ch <= L'ヺ'; base++) {
			if (auxlcd_compose(base, mark) != ch)
				continue;
			add_cell(paragraph, base, level);
			add_cell(paragraph, L'ﾞ' + mark - COMBINING_VOICING, level);
			return true;
		}
	}

	return false;
}

static void add_character(struct paragraph *paragraph, struct alphabet *alphabet, u32 ch,
			  FriBidiLevel level)
{
	while (alphabet->ascii_only && ch > SCHAR_MAX) {
		alphabet->was_simplified = true;
		ch = auxlcd_look_alike(ch) ?: '?';
	}
	if (!alphabet->has_voicing_marks || !add_voiced_kana(paragraph, ch, level))
		add_cell(paragraph, ch, level);
}

/* Direction marks take no cell, so this comes before characters are joined. */
static void find_levels(struct paragraph *paragraph, u32 *chars, size_t count,
			FriBidiLevel *levels)
{
	static FriBidiBracketType brackets[MAX_LINE];
	FriBidiLevel depth;

	fribidi_get_bidi_types(chars, count, paragraph->types);
	fribidi_get_bracket_types(chars, count, paragraph->types, brackets);
	depth = fribidi_get_par_embedding_levels_ex(paragraph->types, brackets, count,
						    &paragraph->direction, levels);
	if (!depth)
		errx(EXIT_FAILURE, "out of memory");
	paragraph->is_reordered = depth > 1;
	fribidi_shape_mirroring(levels, count, chars);
}

static void read_characters(struct paragraph *paragraph, struct alphabet *alphabet,
			    const struct line *line)
{
	static FriBidiLevel levels[MAX_LINE];
	static u32 chars[MAX_LINE];
	struct auxlcd_cluster cluster = { };
	size_t count = 0;

	memcpy(chars, line->chars, line->count * sizeof(*chars));
	find_levels(paragraph, chars, line->count, levels);

	for (size_t i = 0; i < line->count; i++) {
		if (!auxlcd_cluster_add(&cluster, chars[i]))
			levels[count++] = levels[i];
		if (count)
			chars[count - 1] = cluster.ch;
	}
	for (size_t i = 0; i < count; i++)
		add_character(paragraph, alphabet, chars[i], levels[i]);
	fribidi_get_bidi_types(paragraph->cells, paragraph->count, paragraph->types);
}

static void read_line_into(struct paragraph *paragraph, struct alphabet *alphabet,
			   const struct line *line)
{
	paragraph->direction = FRIBIDI_PAR_ON;
	paragraph->is_raw = alphabet->is_raw;
	paragraph->is_reordered = false;
	paragraph->count = 0;

	if (!alphabet->is_raw)
		read_characters(paragraph, alphabet, line);
	for (size_t i = 0; alphabet->is_raw && i < line->count; i++)
		add_cell(paragraph, line->chars[i], 0);
}

static bool is_blank(const struct paragraph *paragraph, size_t at)
{
	u32 ch = paragraph->cells[at];

	return (paragraph->is_raw ? ch : auxlcd_canonical(ch)) == ' ';
}

static bool is_between_words(const struct paragraph *paragraph, size_t at)
{
	const u32 *cell = &paragraph->cells[at];

	return cell[0] == ' ' || cell[0] == L'　' || (at > 1 && cell[-1] == '-' && cell[-2] > ' ');
}

static bool parts_no_kana(const struct paragraph *paragraph, size_t at)
{
	return paragraph->cells[at] != L'ﾞ' && paragraph->cells[at] != L'ﾟ';
}

/* How many cells from @first on go into a row of @width */
static size_t row_length(const struct paragraph *paragraph, size_t first, size_t width)
{
	/* From best to worst: even a no-break space is better than the middle of a word. */
	static bool (*const breaks[])(const struct paragraph *, size_t) = {
		is_between_words, is_blank, parts_no_kana,
	};

	if (!width || paragraph->count - first <= width)
		return paragraph->count - first;

	for (size_t i = 0; i < ARRAY_SIZE(breaks); i++)
		for (size_t length = width; length; length--)
			if (breaks[i](paragraph, first + length))
				return length;

	return width;
}

static void add_row(struct rows *rows, struct paragraph *paragraph, size_t first, size_t count)
{
	struct row row = {
		.cells = allocate(count + 1, sizeof(*row.cells)),
		.count = count,
		.is_reordered = paragraph->is_reordered,
		.starts_right = FRIBIDI_IS_RTL(paragraph->direction),
	};

	if (row.is_reordered &&
	    !fribidi_reorder_line(0, paragraph->types + first, count, 0, paragraph->direction,
				  paragraph->levels + first, paragraph->cells + first, NULL))
		errx(EXIT_FAILURE, "out of memory");
	memcpy(row.cells, paragraph->cells + first, count * sizeof(*row.cells));

	rows->at = reallocate(rows->at, rows->count + 1, sizeof(row));
	rows->at[rows->count++] = row;
}

void rows_add(struct rows *rows, struct alphabet *alphabet, const struct line *line, size_t wrap)
{
	static struct paragraph paragraph;
	size_t first = 0;

	read_line_into(&paragraph, alphabet, line);
	do {
		size_t length = row_length(&paragraph, first, wrap);
		size_t shown = length;

		while (wrap && shown && is_blank(&paragraph, first + shown - 1))
			shown--;
		add_row(rows, &paragraph, first, shown);
		first += length;
		while (first < paragraph.count && is_blank(&paragraph, first))
			first++;
	} while (first < paragraph.count);
}

void rows_drop(struct rows *rows, size_t first, size_t count)
{
	if (first >= rows->count)
		return;

	count = MIN(count, rows->count - first);
	for (size_t i = first; i < first + count; i++)
		free(rows->at[i].cells);
	rows->count -= count;
	memmove(rows->at + first, rows->at + first + count,
		(rows->count - first) * sizeof(*rows->at));
}

struct row row_start(struct row row, size_t width)
{
	if (row.count > width) {
		row.cells += row.starts_right ? row.count - width : 0;
		row.count = width;
	}

	return row;
}
