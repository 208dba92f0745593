// SPDX-License-Identifier: GPL-2.0
/* mkpsf 6x8|4x6 - write a console font, as PSF2 with a Unicode table, to standard output. */

#include <endian.h>
#include <err.h>
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include <auxlcd/charset-tables.h>
#include <auxlcd/unicode.h>

#define PSF2_MAGIC		0x864ab572
#define PSF2_HAS_UNICODE	1
#define PSF2_END_OF_GLYPH	0xff
#define MAX_GLYPHS		512
#define CONSOLE_CHARS		0x10000

/* With 512 glyphs, a monochrome console erases with this one: a space plus its intensity bit. */
#define MONO_BLANK		0x120

struct font {
	const char *name;
	unsigned int width, height;
	unsigned int glyphs;		/* fbcon takes 256 or 512 */
	const struct auxlcd_map *map;
	u8 (*row)(u32 ch, unsigned int index, unsigned int y);
};

struct range {
	u32 first, last;
};

/* The font has more glyphs than a console takes. Those listed last lose out. */
static const struct range by_priority[] = {
	{ 0xfffd, 0xfffd },	/* stands for whatever is missing */
	{ 0x00a0, 0x017f },	/* Latin */
	{ 0x0192, 0x0192 },	/* florin */
	{ 0x0218, 0x021b },	/* Romanian */
	{ 0x0370, 0x0491 },	/* Greek and Cyrillic */
	{ 0x2500, 0x2593 },	/* boxes and bars */
	{ 0x2190, 0x2195 },	/* the plain arrows */
	{ 0x20ac, 0x20ac }, { 0x20b4, 0x20b4 }, { 0x20b9, 0x20bd },	/* currencies */
	{ 0x2020, 0x2026 },	/* bullet and ellipsis */
	{ 0x25a0, 0x2600 },	/* shapes */
	{ 0x2605, 0x2605 }, { 0x2639, 0x263a },				/* star and faces */
	{ 0x2660, 0x2660 }, { 0x2663, 0x266c }, { 0x2713, 0x2717 },	/* suits, notes, ticks */
	{ 0x2200, 0x22ff },	/* mathematics */
};

/* The character that each glyph is drawn from, or 0. */
static u32 drawn[MAX_GLYPHS];

/* The sixth column is a gap, but lines and blocks must reach the next cell. */
static u8 row_6x8(u32 ch, unsigned int index, unsigned int y)
{
	u8 dots = auxlcd_font_rows[index][y];
	bool is_shade = ch >= L'░' && ch <= L'▓';
	bool joins = ch >= L'─' && ch <= L'▟';
	bool sixth = joins && dots & (is_shade ? 2 : 1);

	return dots << 3 | sixth << 2;
}

static u8 row_4x6(u32 ch, unsigned int index, unsigned int y)
{
	return auxlcd_small_rows[index][y] << 4;
}

static const struct font fonts[] = {
	{ "6x8", 6, 8, 512, &auxlcd_font_map, row_6x8 },
	{ "4x6", 4, 6, 256, &auxlcd_small_map, row_4x6 },
	{ }
};

static int position_of(const struct font *font, u32 ch)
{
	for (unsigned int position = 0; position < font->glyphs; position++)
		if (drawn[position] == ch)
			return position;

	return -1;
}

static void choose_glyphs(const struct font *font)
{
	/* What is on the screen already stays readable only if ASCII keeps its places. */
	for (u32 ch = ' '; ch <= '~'; ch++)
		drawn[ch] = ch;
	drawn[MONO_BLANK] = ' ';

	for (size_t i = 0; i < sizeof(by_priority) / sizeof(*by_priority); i++) {
		for (u32 ch = by_priority[i].first; ch <= by_priority[i].last; ch++) {
			int unused = position_of(font, 0);

			if (unused >= 0 && auxlcd_map_get(font->map, ch))
				drawn[unused] = ch;
		}
	}
}

/* The glyph of @ch, of its shape or of its nearest look-alike; -1 if none. */
static int glyph_for(const struct font *font, u32 ch)
{
	int position = -1;

	for (; ch && position < 0; ch = auxlcd_look_alike(ch)) {
		position = position_of(font, ch);
		if (position < 0)
			position = position_of(font, auxlcd_shape(ch));
	}

	return position;
}

static void write_header(const struct font *font)
{
	const u32 header[] = {
		htole32(PSF2_MAGIC), 0, htole32(sizeof(header[0]) * 8), htole32(PSF2_HAS_UNICODE),
		htole32(font->glyphs), htole32(font->height), htole32(font->height),
		htole32(font->width),
	};

	fwrite(header, sizeof(header), 1, stdout);
}

static void write_glyphs(const struct font *font)
{
	for (const u32 *ch = drawn; ch < drawn + font->glyphs; ch++)
		for (unsigned int y = 0; y < font->height; y++)
			putchar(font->row(*ch, auxlcd_map_get(font->map, *ch), y));
}

static void write_unicode_table(const struct font *font)
{
	static int glyph[CONSOLE_CHARS];
	char utf8[MB_LEN_MAX];

	for (u32 ch = 0; ch < CONSOLE_CHARS; ch++)
		glyph[ch] = glyph_for(font, ch);

	for (int position = 0; position < (int)font->glyphs; position++) {
		for (u32 ch = 0; ch < CONSOLE_CHARS; ch++)
			if (glyph[ch] == position)
				fwrite(utf8, wcrtomb(utf8, ch, NULL), 1, stdout);
		putchar(PSF2_END_OF_GLYPH);
	}
}

int main(int argc, char **argv)
{
	const struct font *font = fonts;

	while (font->name && (argc != 2 || strcmp(argv[1], font->name)))
		font++;
	if (!font->name)
		errx(EXIT_FAILURE, "usage: mkpsf 6x8|4x6 > FILE");
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "the locale C.UTF-8 is missing");

	choose_glyphs(font);
	write_header(font);
	write_glyphs(font);
	write_unicode_table(font);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return EXIT_SUCCESS;
}
