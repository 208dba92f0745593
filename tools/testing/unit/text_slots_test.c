// SPDX-License-Identifier: GPL-2.0-only
/* Which characters get the eight slots, and what becomes of the others. */
#include <wchar.h>

#include "../selftests/lib/prng.h"
#include "text_example.h"

#define STAIRS		"\1\2\3\4\5\6\7\10"
#define DEFINE(number)	"\033[LG" #number "0102030405060708;"

static void start(const char *text)
{
	bench_init(&bench, PANEL(16, 2), "a00");
	print(text);
}

/* Whether each of @these has its own dots wherever it stands in a row that reads @text */
static bool draws(int row, const wchar_t *text, const wchar_t *these)
{
	for (int column = 0; text[column]; column++)
		if (wcschr(these, text[column]) && !shows(row, column, text[column]))
			return false;
	return true;
}

TEST(bars_come_before_accents)
{
	start("Příliš žluťoučký\n▁▂▃▄▅▆▇█ ██▌");
	EXPECT_STREQ("Prilis zlutoucky|@@@@@@@\xff \xff\xff@", glass());
	EXPECT_TRUE(draws(1, L"▁▂▃▄▅▆▇█ ██▌", L"▁▂▃▄▅▆▇▌"));
}

TEST(letters_without_a_look_alike_come_first)
{
	start("Мягкий южный ветер\nбудет дождь");
	EXPECT_TRUE(draws(0, L"Мягкий южный вет", L"яиюжы"));
	EXPECT_TRUE(draws(1, L"будет дождь", L"дж"));
	/* A letter that loses its mark uses the slot of the plain one. */
	EXPECT_TRUE(shows(0, 5, U'и'));
	EXPECT_STREQ("M@@k@@ @@H@@ Be@|6y@e@ @o@@b", glass());
}

TEST(a_kana_keeps_its_mark_before_a_letter_its_accent)
{
	start("ąćłńśźżę\nパン");
	EXPECT_TRUE(shows(1, 0, U'パ'));
}

TEST(of_equals_the_commonest_get_slots)
{
	start("ąćłńśźżĄęę");
	EXPECT_STREQ("@@@@@@@A@@", glass());
}

TEST(slots_are_lent_and_taken_back)
{
	start("ąćłńśźżĄę");
	EXPECT_STREQ("@@@@@@@@e", glass());

	print("\rx");
	EXPECT_TRUE(draws(0, L"xćłńśźżĄę", L"ćę"));

	print("\fčďěňřšťžčž");
	EXPECT_STREQ("@@@@@@@@@@", glass());
	EXPECT_TRUE(shows(0, 9, U'ž'));
}

TEST(an_equal_need_takes_no_slot_away)
{
	start("\nąćłńśźżĄ");
	print("\033[Hęęę");
	EXPECT_STREQ("eee|@@@@@@@@", glass());
	EXPECT_EQ(4, bench.writes);
}

TEST(text_out_of_sight_takes_no_slot)
{
	bench_init(&bench, PANEL(8, 2), "a00");
	print("12345678ąćłńśźżĄ\1\2\nę");
	EXPECT_TRUE(shows(1, 0, U'ę'));
	print("\033[LL");
	EXPECT_TRUE(shows(0, 7, U'ą'));
}

TEST(a_users_glyph_needs_its_slot_only_while_it_shows)
{
	start(DEFINE(0) DEFINE(1) DEFINE(2) DEFINE(3) DEFINE(4) DEFINE(5) DEFINE(6) DEFINE(7));
	print("\1\2\3\4\5\6\7");
	print("\f21.5°C Größe\nąćłńśźż");
	EXPECT_STREQ("21.5\337C Gr\357@e|@@@@@@@", glass());
	EXPECT_TRUE(shows(0, 10, U'ß'));

	print("\7");
	EXPECT_TRUE(shows_dots(1, 7, STAIRS));
	EXPECT_TRUE(shows(0, 10, U'ß'));
	EXPECT_STREQ("21.5\337C Gr\357@e|@@@@@@z@", glass());
}

TEST(a_users_glyph_comes_before_all_else)
{
	start("▁▂▃▄▅▆▇▌");
	print(DEFINE(7) "\7");
	EXPECT_TRUE(shows_dots(0, 8, STAIRS));

	print("\033[LG71f 1e1;");
	EXPECT_TRUE(shows_dots(0, 8, "\37\36\3\4\5\6\7\10"));

	print("\033[LI\033[Lb\033[Lcę\007");
	EXPECT_TRUE(shows(0, 0, U'ę'));
	EXPECT_TRUE(shows_dots(0, 1, "\37\36\3\4\5\6\7\10"));

	print("\033c\007");
	EXPECT_TRUE(shows_dots(0, 0, "\0\0\0\0\0\0\0"));
}

TEST(tall_font_has_four_slots)
{
	bench_init(&bench, PANEL(8, 1), "a00");
	print("\033[LFąćłńę");
	EXPECT_STREQ("@@@@e", glass());
	EXPECT_TRUE(shows(0, 3, U'ń'));
	EXPECT_EQ(0, memcmp("\0\0", bench_look(&bench).cells[0][3].dots + 8, 3));

	print(DEFINE(6) "\033[LG7111213;\7");
	EXPECT_EQ(0, memcmp(STAIRS "\21\22\23", bench_look(&bench).cells[0][5].dots, 11));
}

TEST(scripts_and_pictures_are_drawn)
{
	start("Phở Thư Қ Ө Ү ♯♭");
	EXPECT_STREQ("Ph@ Th@ @ @ Y @@", glass());
	EXPECT_TRUE(draws(0, L"Phở Thư Қ Ө Ү ♯♭", L"ởưҚӨ♯♭"));
	print("\f\u05e9\u05dc🎵⭐✅🔋⛅⏭【\u0661\u0662】");
	EXPECT_STREQ("@@@@@@@@[12]", glass());
	EXPECT_TRUE(draws(0, L"\u05e9\u05dc♪★✓🔋⛅⏭",
			  L"\u05e9\u05dc♪★✓🔋⛅⏭"));
}

static struct sight before, after;
static unsigned int flickers;

/* The second row is not written to, so it may show only what it did or what it will. */
static void watch_second_row(const struct bench *bench)
{
	struct sight now = bench_look(bench);

	for (int i = 0; i < bench->layout.columns; i++)
		flickers += memcmp(&now.cells[1][i], &before.cells[1][i], sizeof(**now.cells)) &&
			    memcmp(&now.cells[1][i], &after.cells[1][i], sizeof(**now.cells));
}

static void add_pieces(char *text, struct prng *prng)
{
	static const char *const pieces[] = {
		"ą", "ć", "ł", "ń", "ś", "ź", "ę", "г", "н", "д", "ж", "я",
		"▁", "▃", "▅", "▌", "\1", "\5", "\6", "\7", "x", " ",
	};

	for (int count = prng_below(prng, 17); count; count--)
		strcat(text, pieces[prng_below(prng, ARRAY_SIZE(pieces))]);
}

TEST(a_cell_that_stays_does_not_flicker)
{
	struct prng prng = { 1 };

	start(DEFINE(1) DEFINE(5) DEFINE(6) DEFINE(7));
	for (int round = 0; round < 600; round++) {
		char text[128] = "\033[H\033[K";
		struct bench saved;

		if (round % 10 == 0) {
			snprintf(text, sizeof(text), "\f\n");
			add_pieces(text, &prng);
			print(text);
			continue;
		}

		add_pieces(text, &prng);
		saved = bench;
		before = bench_look(&bench);
		print(text);
		after = bench_look(&bench);

		bench = saved;
		bench.watch = watch_second_row;
		print(text);
		bench.watch = NULL;
		ASSERT_EQ(0, flickers)
			TH_LOG("round %d", round);
	}
}

TEST_HARNESS_MAIN
