// SPDX-License-Identifier: GPL-2.0
/* The font, ROM and Unicode tables, through the look-ups that the driver uses. */

#include <linux/kernel.h>
#include <wchar.h>

#include <auxlcd/charset-tables.h>
#include <auxlcd/unicode.h>

#include "kselftest_harness.h"

#define LAST_CHAR	0x10ffff
#define BASELINE	6

#define for_each_ch(text) for (const wchar_t *ch = (text); *ch; ch++)

static void fail_for(struct __test_metadata *_metadata, u32 ch)
{
	EXPECT_TRUE(false)
		TH_LOG("for U+%04X", ch);
}

static int code_of(const char *rom, u32 ch)
{
	return auxlcd_rom_code(auxlcd_rom_find(rom), ch);
}

static u32 plainest(u32 ch)
{
	while (ch >= 0x80 && auxlcd_look_alike(ch))
		ch = auxlcd_look_alike(ch);

	return ch;
}

static int dots_in(u32 ch)
{
	const u8 *rows = auxlcd_font_glyph(ch);
	int dots = 0;

	for (int y = 0; y < AUXLCD_FONT_HEIGHT; y++)
		dots += __builtin_popcount(rows[y]);

	return dots;
}

static const struct auxlcd_pair promised[] = {
	{ ' ', '~' }, { 0xa0, 0xac }, { 0xae, 0x17f }, { L'Ș', L'ț' },
	{ L'Έ', L'Ί' }, { L'Ύ', L'Ρ' }, { L'Σ', L'ώ' },
	{ L'Ά', L'Ά' }, { L'Ό', L'Ό' },
	{ L'Ѐ', L'џ' }, { L'Ґ', L'ґ' },
	{ L'Ơ', L'ơ' }, { L'Ư', L'ư' }, { L'Ạ', L'ả' }, { L'Ỳ', L'ỹ' },
	{ L'Ғ', L'ғ' }, { L'Җ', L'қ' }, { L'Ҡ', L'ң' }, { L'Ү', L'ҳ' }, { L'Ҷ', L'ҷ' },
	{ L'Һ', L'һ' }, { L'Ә', L'ә' }, { L'Ө', L'ө' }, { 0x5d0, 0x5ea }, { L'♭', L'♯' },
	{ L'€', L'€' }, { L'←', L'↙' }, { L'▀', L'▟' },
};

TEST(promised_scripts_have_glyphs_and_ascii_look_alikes)
{
	for (size_t i = 0; i < ARRAY_SIZE(promised); i++) {
		for (u32 ch = promised[i].key; ch <= promised[i].value; ch++) {
			/* Any one character in place of a fraction would mislead. */
			bool has_plain_form = plainest(ch) < 0x80 || wcschr(L"¼½¾", ch);

			if (!auxlcd_font_glyph(ch) || !has_plain_form)
				fail_for(_metadata, ch);
		}
	}
}

TEST(missing_characters_have_no_glyph)
{
	EXPECT_EQ(NULL, auxlcd_font_glyph(0));
	EXPECT_EQ(NULL, auxlcd_font_glyph('\n'));
	EXPECT_EQ(NULL, auxlcd_font_glyph(L'漢'));
	EXPECT_EQ(NULL, auxlcd_font_glyph(0xffffffff));
}

TEST(glyphs_run_from_the_top_with_bit_4_leftmost)
{
	static const u8 ell[] = { 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1f, 0 };

	EXPECT_EQ(0, memcmp(ell, auxlcd_font_glyph('L'), sizeof(ell)));
}

TEST(letters_stand_on_the_baseline)
{
	for_each_ch(L"AHZaexz059ÄÉÖßàéñøčłśžΓΩαπωБЖЯбжяЄїґ€") {
		const u8 *rows = auxlcd_font_glyph(*ch);

		if (!rows[BASELINE] || rows[BASELINE + 1])
			fail_for(_metadata, *ch);
	}
}

TEST(no_two_letters_of_an_alphabet_share_a_glyph)
{
	static const struct auxlcd_pair alphabets[] = {
		{ ' ', 0x17f }, { L'Ά', L'ώ' }, { L'Ѐ', L'ӹ' }, { L'ァ', L'ヴ' },
		{ 0x5d0, 0x5ea }, { L'Ạ', L'ỹ' },
	};
	const struct auxlcd_pair *set;

	for (set = alphabets; set < alphabets + ARRAY_SIZE(alphabets); set++) {
		for (u32 a = set->key; a <= set->value; a++) {
			for (u32 b = set->key; b < a; b++) {
				const u8 *left = auxlcd_font_glyph(a);
				const u8 *right = auxlcd_font_glyph(b);

				if (left && right && left != right &&
				    !memcmp(left, right, AUXLCD_FONT_HEIGHT))
					fail_for(_metadata, a);
			}
		}
	}
}

TEST(bars_grow_step_by_step)
{
	for (int eighths = 1; eighths <= 8; eighths++) {
		EXPECT_EQ(eighths * AUXLCD_FONT_WIDTH, dots_in(L'▁' + eighths - 1));
	}
	for (int columns = 1; columns <= AUXLCD_FONT_WIDTH; columns++) {
		EXPECT_EQ(columns * AUXLCD_FONT_HEIGHT, dots_in(L"▏▍▌▊█"[columns - 1]));
	}
	for (u32 ch = L'█'; ch < L'▏'; ch++) {
		EXPECT_GE(dots_in(ch), dots_in(ch + 1));
	}
}

TEST(roms_are_found_by_their_whole_name)
{
	static const char *const names[] = { "a00", "a02", "st7066-0b", "st7066-0t", "st7032-0d" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		EXPECT_STREQ(names[i], auxlcd_rom_find(names[i])->name);
	}
	EXPECT_EQ(NULL, auxlcd_rom_find("a0"));
	EXPECT_EQ(NULL, auxlcd_rom_find(""));
}

TEST(every_rom_character_has_a_glyph_and_maps_to_its_lowest_code)
{
	for (const struct auxlcd_rom *rom = auxlcd_roms; rom->name; rom++) {
		for (int code = 0; code < 256; code++) {
			u32 ch = auxlcd_rom_char(rom, code);
			int back = auxlcd_rom_code(rom, ch);

			if (!ch)
				continue;
			if (code < 0x10 || back > code || auxlcd_rom_char(rom, back) != ch ||
			    !auxlcd_font_glyph(ch))
				fail_for(_metadata, ch);
		}
	}
}

TEST(rom_codes)
{
	static const struct {
		const char *rom;
		u32 ch;
		int code;
	} cases[] = {
		{ "a00", L'°', 0xdf }, { "a02", L'°', 0xb0 }, { "st7066-0b", L'°', 0xb2 },
		{ "st7032-0d", L'°', 0xf2 }, { "st7066-0t", L'°', -1 },
		{ "a00", '\\', -1 }, { "a00", '~', -1 }, { "a00", L'¥', 0x5c }, { "a00", 0, -1 },
		{ "st7066-0t", '~', 0xe9 }, { "st7066-0t", L'¢', -1 }, { "st7066-0t", '|', -1 },
		{ "st7066-0t", L'П', 0xa8 }, { "st7066-0t", L'р', 'p' },
		{ "st7066-0t", L'ë', 0xb5 },
		{ "a00", L'ｶ', 0xb6 }, { "a00", L'カ', 0xb6 }, { "a00", L'ガ', -1 },
		{ "a00", L'µ', 0xe4 }, { "a02", L'μ', 0xb5 }, { "a00", 0x2126, 0xf4 },
		{ "a02", L'“', 0x12 }, { "a00", L'“', '"' }, { "a00", L'—', '-' },
		{ "st7032-0d", L'Υ', 0x1b }, { "st7032-0d", 'Y', 'Y' },
		{ "a00", L'ß', -1 }, { "a02", L'Ь', -1 }, { "a02", L'Ø', -1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		if (code_of(cases[i].rom, cases[i].ch) != cases[i].code)
			fail_for(_metadata, cases[i].ch);
}

TEST(near_codes_are_only_approximate)
{
	const struct auxlcd_rom *a00 = auxlcd_rom_find("a00"), *a02 = auxlcd_rom_find("a02");

	EXPECT_EQ(0xe2, auxlcd_rom_near_code(a00, L'ß'));
	EXPECT_EQ('b', auxlcd_rom_near_code(a02, L'Ь'));
	EXPECT_EQ(code_of("a02", L'Ж'), auxlcd_rom_near_code(a02, L'ж'));
	EXPECT_GT(0, auxlcd_rom_near_code(a00, L'ж'));
	EXPECT_GT(0, auxlcd_rom_near_code(a00, L'ę'));
}

TEST(marks_compose)
{
	EXPECT_EQ(L'ü', auxlcd_compose('u', 0x308));
	EXPECT_EQ(L'й', auxlcd_compose(L'и', 0x306));
	EXPECT_EQ(L'ά', auxlcd_compose(L'α', 0x301));
	EXPECT_EQ(L'ệ', auxlcd_compose(auxlcd_compose('e', 0x323), 0x302));
	EXPECT_EQ(L'ệ', auxlcd_compose(auxlcd_compose('e', 0x302), 0x323));
	EXPECT_EQ(L'ガ', auxlcd_compose(L'カ', 0x3099));
	EXPECT_EQ(L'パ', auxlcd_compose(L'ﾊ', 0x309a));
	EXPECT_EQ(0, auxlcd_compose('q', 0x308));
	EXPECT_EQ(0, auxlcd_compose('u', 'e'));
	EXPECT_EQ(0, auxlcd_compose(0x10000 + 'u', 0x308));
	EXPECT_EQ(0, auxlcd_compose('t', 0x10308));
}

TEST(invisible_characters_take_no_cell)
{
	for_each_ch(L"\xad\x300\x36f\x200b\x200d\x202e\x2060\x2069\x3099\xfe0f\xfeff") {
		EXPECT_TRUE(auxlcd_is_zero_width(*ch));
	}
	EXPECT_TRUE(auxlcd_is_zero_width(0x1f3fd));
	for_each_ch(L" a\xa0\xac\xae\x2ff\x370\x200a\x2010\xff9e\xfffd") {
		EXPECT_FALSE(auxlcd_is_zero_width(*ch));
	}
}

TEST(variants_have_an_ordinary_form)
{
	const wchar_t *ordinary = L"    ''\"\"\"---A9!ｱｰ｡Ωéx";

	for_each_ch(L"\xa0\x2009\x202f\x3000‘’“”„–—−Ａ９！アー。\x2126éx") {
		EXPECT_EQ((u32)*ordinary++, auxlcd_canonical(*ch));
	}
}

TEST(look_alikes_get_plainer_one_step_at_a_time)
{
	const wchar_t *plainer = L"elsOêeカガи#E";

	for_each_ch(L"ęłšØệêガがй≠€") {
		EXPECT_EQ((u32)*plainer++, auxlcd_look_alike(*ch));
	}
	EXPECT_EQ(0, auxlcd_look_alike('e'));
	EXPECT_EQ(0, auxlcd_look_alike(L'漢'));
}

/* The first character on the way from @ch that the font draws */
static u32 drawn_for(u32 ch)
{
	while (ch && !auxlcd_font_char(ch))
		ch = auxlcd_look_alike(ch);

	return auxlcd_font_char(ch);
}

TEST(stand_ins_come_from_unicodes_data)
{
	static const wchar_t *const kinds[] = {
		L"1\u0661\u06f1\u0967\u0e51①❶𝟏", L"A𝐀ⒶＡ🅰ᴀ", L"kƙⱪ",
		L"[【〔⟦", L"]】〕⟧", L"<《",
		L",\u060c", L"?\u061f❓", L"-\u05be➖",
		L"┌┍╒", L"┼╪", L"→⇨➤", L"¤₦",
		L"♪🎵🎧♩", L"★⭐🌟✩", L"✓✅✔", L"✗❌",
		L"☀🌞☼", L"⛅🌤", L"🌧🌦", L"❄🌨⛄", L"⚡⛈🌩",
		L"☾🌙", L"■⏹", L"●⏺🔴", L"○🟢", L"⏭", L"⏯",
		L"🔊🔉", L"🔋", L"🪫", L"☺😀🙂",
		L"☹😢", L"♥💙", L"⚑🏁", L"ơ", L"ƠỞ", L"ガが",
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		for_each_ch(kinds[i])
			if (drawn_for(*ch) != (u32)kinds[i][0])
				fail_for(_metadata, *ch);

	/* One character in place of these would say something else. */
	for_each_ch(L"⑫⅔㎏Ⅲ∉漢") {
		EXPECT_EQ(0, drawn_for(*ch));
	}
}

TEST(stand_ins_say_what_is_lost)
{
	static const wchar_t *const losing[] = {
		[AUXLCD_LOSS_NONE] = L"Р“",
		[AUXLCD_LOSS_ACCENT] = L"řłởйқ",
		[AUXLCD_LOSS_SHAPE] = L"гнтьß€",
		[AUXLCD_LOSS_LETTER] = L"джыюяパ\u05d0🔋",
		[AUXLCD_LOSS_ALL] = L"▁▃▇▌▚漢",
	};

	for (unsigned int loss = 0; loss < ARRAY_SIZE(losing); loss++)
		for_each_ch(losing[loss])
			if (auxlcd_stand_in(*ch).loss != loss)
				fail_for(_metadata, *ch);
}

static unsigned int cells_for(char *code_points)
{
	struct auxlcd_cluster cluster = { };
	unsigned int cells = 0;
	u32 next;

	while ((next = strtoul(code_points, &code_points, 16)))
		cells += !auxlcd_cluster_add(&cluster, next);

	return cells;
}

TEST(every_emoji_of_unicodes_list_takes_one_cell)
{
	FILE *list = fopen("/usr/share/unicode/emoji/emoji-test.txt", "r");
	unsigned int count = 0;
	char line[256];

	ASSERT_NE(NULL, list);
	while (fgets(line, sizeof(line), list)) {
		if (line[0] == '#' || !strstr(line, "; fully-qualified"))
			continue;
		count++;
		EXPECT_EQ(1, cells_for(line))
			TH_LOG("%s", line);
	}
	fclose(list);
	EXPECT_LT(3000, count);
}

TEST(clusters_end_where_a_reader_sees_another_character)
{
	EXPECT_EQ(2, cells_for("1F1E9 1F1EA 1F1EB 1F1F7"));
	EXPECT_EQ(2, cells_for("1F1E9 1F1EA 1F1EB"));
	EXPECT_EQ(2, cells_for("1F600 1F600"));
	EXPECT_EQ(2, cells_for("61 200D 1F600"));
	EXPECT_EQ(2, cells_for("1F600 200D 61"));
	EXPECT_EQ(2, cells_for("1F468 200D 1F469 1F467"));
	EXPECT_EQ(1, cells_for("915 93F"));
	EXPECT_EQ(1, cells_for("1112 1161 11AB"));
}

TEST(every_chain_ends)
{
	for (u32 first = 0; first <= LAST_CHAR; first++) {
		u32 ordinary = auxlcd_canonical(first), ch = first;

		for (int steps = 0; ch && steps < 8; steps++)
			ch = auxlcd_look_alike(ch);
		if (ch || auxlcd_canonical(ordinary) != ordinary)
			fail_for(_metadata, first);
	}
}

TEST_HARNESS_MAIN
