// SPDX-License-Identifier: GPL-2.0-only
/* What each stream leaves on the glass, and how many writes that takes. */
#include "text_example.h"

struct example {
	const char *stream;
	const char *glass;
};

/* Each example, in one write and then a byte at a time */
static void check(struct __test_metadata *_metadata, struct auxlcd_layout layout, const char *rom,
		  const struct example *examples)
{
	for (const struct example *example = examples; example->stream; example++) {
		bench_init(&bench, layout, rom);
		print(example->stream);
		EXPECT_STREQ(example->glass, glass());

		bench_init(&bench, layout, rom);
		for (const char *byte = example->stream; *byte; byte++)
			bench_write(&bench, byte, 1);
		EXPECT_STREQ(example->glass, glass());
	}
}

#define CHECK(layout, rom, ...) \
	check(_metadata, layout, rom, (const struct example[]){ __VA_ARGS__, { } })

TEST(control_bytes)
{
	CHECK(PANEL(16, 2), NULL,
	      { "one\ntwo\nx", "xne|two" },
	      { "one\fx", "x" },
	      { "long line\033[Hab\n", "ab" },
	      { "abc\rX", "Xbc" },
	      { "a\tb", "a b" },
	      { "abc\b\bX", "aX" },
	      { "abc\r\b", " bc" },
	      { FULL_ROW "\nnext", FULL_ROW "|next" },
	      { FULL_ROW "more", FULL_ROW },
	      { FULL_ROW "\b", "0123456789ABCDE" },
	      { FULL_ROW "more\b>", "0123456789ABCDE>" },
	      { "\033[32mone\r\033[0m\ntwo", "one|two" },
	      { "one\r\033[H\ntwo", "|two" },
	      { "one\r\ntwo\r\n", "one|two" },
	      { "one\r\r\ntwo", "one|two" },
	      { "long line\rab\r\n", "ab" },
	      { "one\r\033[Lk", "" });
}

TEST(charlcd_sequences)
{
	CHECK(PANEL(16, 2), NULL,
	      { "\033[Lx10y1;Q", "|          Q" },
	      { "\033[Ly1x2;Q\033[Ly0;R\033[Lx0;S", "S  R|  Q" },
	      { "\033[Lx12y34x1y0;Q", " Q" },
	      { "\033[Lx99999999999999999999999999999y256;Q", "|               Q" },
	      { "ab\033[Lx;c\033[Lxy1;d\033[Lx-1;e", "abcde" },
	      { "abc\033[Ll\033[Ll\033[LrX\033[Ll\033[Ll\033[Lk", "a" },
	      { "ab\033[LC", "ab^" },
	      { FULL_ROW "\033[LB", "0123456789ABCDE^F" },
	      { "ab\033[LC\033[LB\033[Lc\033[Lb", "ab" },
	      { "ab\033[Ld", "" },
	      { "\033[Ldab\033[LD", "ab" },
	      { "ab\ncd\033[Ln", "ab" },
	      { "ab\033[Ln\ncd\033[LN", "ab|cd" },
	      { "ab\ncd\033[LIx", "x^" },
	      { "\033[LG01f;\001", "@" });
}

TEST(shifts)
{
	CHECK(PANEL(16, 4), NULL,
	      { "ab\ncd\nef\ngh\033[LL", "b|d|f|h" },
	      { "ab\ncd\nef\ngh\033[LR", " ab| cd| ef| gh" },
	      { FULL_ROW "xyz\033[LL\033[LL", "23456789ABCDEFxy" },
	      { FULL_ROW FULL_ROW "abcdefghDROPPED\033[LR", "h0123456789ABCDE" },
	      { "ab\033[LC\033[LR", " ab^" },
	      { "\033[LC\033[LL", "" },
	      { "\033[LL\fab", "ab" });
	CHECK(((struct auxlcd_layout){ .columns = 16, .rows = 1, .split = true }), NULL,
	      { FULL_ROW "\033[Ln\033[LL", "123456789ABCDEF" });
}

TEST(terminal_sequences)
{
	CHECK(PANEL(16, 4), "a00",
	      { "\033[2;3Ha\033[;2fb\033[99;99Hc", " b|  a||               c" },
	      { "\033[2Ba\033[Ab\033[3Cc\033[4Dd", "| bd  c|a" },
	      { "ab\033[2Ec\033[Fd\033[5Ge\033[4df", "ab|d   e|c|     f" },
	      { "abcde\033[3G\033[K", "ab" },
	      { "abcde\033[3G\033[1K", "   de" },
	      { "abcde\033[2Kx", "     x" },
	      { "abcde\033[2G\033[2X", "a  de" },
	      { FULL_ROW "\033[K", FULL_ROW },
	      { "ab\ncde\nfg\033[2;2H\033[J", "ab|c" },
	      { "ab\ncde\nfg\033[2;2H\033[1J", "|  e|fg" },
	      { "ab\ncd\033[2Jx\033[3J", "x" },
	      { "a\0337\nb\0338c\033[s\033[4Hd\033[ue", "ace|b||d" },
	      { "a\033[?12;25h", "a^" },
	      { "a\033[LB\033[LC\033[?25l", "a" },
	      { "\033[LC\033[LWab\033c" FULL_ROW "x", FULL_ROW });
}

TEST(other_sequences_are_skipped_whole)
{
	CHECK(PANEL(16, 2), "a00",
	      { "\033[31mred\033[0m", "red" },
	      { "\033[1;38;2;255;128;0;48;2;10;20;30;4:3mx", "x" },
	      { "a\033(B\033[m\017b", "ab" },
	      { "a\033[?1049h\033[>4;2H\033[2 q\033=\033[1Lb", "ab" },
	      { "\033]0;größe\aa\033]8;;file:///x\033\\b\033Pq#0\033\\c", "abc" },
	      { "a\033[Lzb", "ab" },
	      { "a\033[Lx1\nb", "a|b" },
	      { "a\033]0;never ends\fb", "b" },
	      { "a\033[12\033[Lx3;b", "a  b" },
	      { "a\033[°", "a\xdf" },
	      { "\033[Lx1 is skipped 24 bytesfar", "far" });
}

TEST(wrap_and_scroll)
{
	CHECK(PANEL(8, 2), "a00",
	      { "\033[LW0123456789", "01234567|89" },
	      { "\033[?7h01234567\nx", "01234567|x" },
	      { "\033[LW0123456789abcdefX", "X1234567|89abcdef" },
	      { "\033[LW\033[Lw0123456789", "01234567" },
	      { "\033[LSone\ntwo\n", "one|two" },
	      { "\033[LSone\r\ntwo\r\nthree\r\n", "two|three" },
	      { "\033[LSone\ntwo\n\0337\033[Hclock\0338three", "two|three" },
	      { "\033[LSone\ntwo\n\n", "two" },
	      { "\033[LSone\ntwo\n\033[Kx", "two|x" },
	      { "\033[LSone\ntwo\n\033[Ax", "one|xwo" },
	      { "\033[LS\033[LWone\n0123456789\n", "01234567|89" });
	CHECK(PANEL(8, 1), "a00", { "\033[LSone\ntwo\n", "two" });
}

TEST(utf8)
{
	CHECK(PANEL(16, 2), "a00",
	      { "21.5°C", "21.5\337C" },
	      { "21.5\337C", "21.5\337C" },
	      { "21.5\xdf", "21.5\xdf" },
	      { "\xe2\x82x\xc0\xaf\xed\xa0\x80", "\xe2\x82x\xc0\xaf\xed\xa0\x80" },
	      { "\xe0\x80\xf0\x80\xf4\x90\xf5", "\xe0\x80\xf0\x80\xf4\x90\xf5" },
	      { "\ufeffa\u200bb\u200dc\ufe0f\u00add", "abcd" },
	      { "Mu\u0308ller", "M\xf5ller" },
	      { "\u0308q\u0308", "q" },
	      { "“it’s” – ‘a’\u00a0—", "\"it's\" - 'a' -" },
	      { "ｶﾀｶﾅ カタカナ", "\xb6\xc0\xb6\xc5 \xb6\xc0\xb6\xc5" },
	      { "a漢b\u2028c", "a?b|c" },
	      { "C:\\~", "C:@@" });
	CHECK(PANEL(16, 2), "a02", { "“a”", "\022a\023" });
	CHECK(PANEL(16, 2), NULL, { "°\\", "\xc2\xb0\\" });
}

TEST(what_reads_as_one_character_takes_one_cell)
{
	CHECK(PANEL(16, 2), "a00",
	      { "a👨\u200d👩\u200d👧b", "a@b" },
	      { "a👍🏽b❤\ufe0f\u200d🔥c", "a@b@c" },
	      { "🇩🇪🇫🇷x🇩y", "@@xDy" },
	      { "1\ufe0f\u20e3\u0915\u093f\u1112\u1161\u11ab.", "1??." },
	      { "😀😀 😀\u200dx", "@@ @x" },
	      { "\033[LW0123456789ABCDE🇩🇪x", "0123456789ABCDE@|x" });
}

TEST(reading_gives_what_was_written)
{
	bench_init(&bench, PANEL(8, 2), "a00");
	print("e\u0328\xf4\001😀   .\nlong enough");
	EXPECT_STREQ("ęΩ\001😀   .\nlong eno\n", read_back());
	bench.screen.utf8 = false;
	EXPECT_STREQ("e\xf4\001?   .\nlong eno\n", read_back());
}

TEST(reading_gives_a_terminal_no_commands)
{
	bench_init(&bench, PANEL(8, 1), "a00");
	print("\302\233\302\200\302\237\2332J\013.");
	EXPECT_STREQ("\ufffd\ufffd\ufffd\ufffd2J\003.\n", read_back());

	bench_init(&bench, PANEL(8, 1), NULL);
	print("\302\2332J\016\200\237\240");
	EXPECT_STREQ("\302?2J\006??\240\n", read_back());
}

TEST(only_the_difference_is_sent)
{
	bench_init(&bench, PANEL(20, 4), "a00");
	for (int row = 0; row < 4; row++)
		auxlcd_parser_feed(&bench.parser, &bench.screen, FULL_ROW "wxyz\n", 21);
	print("");
	EXPECT_EQ(80, bench.writes);

	print("\033[Lx7y2;#");
	EXPECT_EQ(2, bench.writes);
	print("#");
	EXPECT_EQ(1, bench.writes);
	print("\033[Lx7;##");
	EXPECT_EQ(0, bench.writes);
}

TEST(clearing_and_jumping_go_by_cost)
{
	bench_init(&bench, PANEL(20, 4), "a00");
	print(FULL_ROW);
	print("\f");
	EXPECT_EQ(0, bench.clears);
	print(FULL_ROW "\n" FULL_ROW "\n" FULL_ROW);
	print("\f");
	EXPECT_EQ(1, bench.clears);
	EXPECT_EQ(1, bench.writes);

	/* A cell that stays would blink. */
	print(FULL_ROW "\n" FULL_ROW "\n" FULL_ROW);
	print("\f0");
	EXPECT_EQ(0, bench.clears);

	print("\f");
	print("a   b");
	EXPECT_EQ(4, bench.writes);
	bench.run.cost = burst_costs;
	print("\rc   d");
	EXPECT_EQ(6, bench.writes);
	EXPECT_STREQ("c   d", glass());
}

TEST_HARNESS_MAIN
