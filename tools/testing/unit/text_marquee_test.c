// SPDX-License-Identifier: GPL-2.0-only
/* Long rows that move by themselves, on a clock that the test turns. */
#include "text_example.h"

#define TITLE	"abcdefghijkl"
#define REST	5

static void start(const char *text)
{
	bench_init(&bench, PANEL(8, 2), "a00");
	print("\033[LM");
	print(text);
}

/* Flush whenever the marquee asks. */
static void pass_ms(unsigned int ms)
{
	s64 end = bench.now_ms + ms;

	while (bench.timer_ms && bench.now_ms + bench.timer_ms <= end) {
		bench.now_ms += bench.timer_ms;
		print("");
	}
	bench.timer_ms -= bench.timer_ms ? end - bench.now_ms : 0;
	bench.now_ms = end;
}

static void pass_steps(unsigned int steps)
{
	pass_ms(steps * BENCH_STEP_MS);
}

TEST(a_long_row_rests_goes_round_and_rests_again)
{
	start(TITLE "\nfits too");
	for (int round = 0; round < 2; round++) {
		pass_steps(REST - 1);
		EXPECT_STREQ("abcdefgh|fits too", glass());
		pass_steps(1);
		EXPECT_STREQ("bcdefghi|fits too", glass());
		pass_steps(9);
		EXPECT_STREQ("kl   abc|fits too", glass());
		EXPECT_STREQ("kl   abc\nfits too\n", read_back());
		pass_steps(5);
		EXPECT_STREQ("abcdefgh|fits too", glass());
	}
}

TEST(each_row_moves_on_its_own)
{
	start(TITLE);
	pass_steps(REST + 1);
	print("\nABCDEFGHI");
	EXPECT_STREQ("cdefghij|ABCDEFGH", glass());
	pass_steps(REST);
	EXPECT_STREQ("hijkl|BCDEFGHI", glass());
}

TEST(a_row_holds_256_characters)
{
	start("");
	for (int i = 0; i < 254; i++)
		print("ą");
	print("yzDROPPED");
	pass_steps(REST - 1 + 252);
	EXPECT_STREQ("@@yz   @", glass());
}

TEST(the_same_text_does_not_start_again)
{
	start(TITLE);
	for (int tenth = 0; tenth < REST * 3 + 3; tenth++) {
		pass_ms(100);
		print(tenth % 2 ? "\f" TITLE "  \t\nodd" : "\033[H" TITLE "\neven\n");
	}
	EXPECT_STREQ("cdefghij|odd", glass());

	/* Not even a byte at a time, with a step due in the middle */
	for (const char *byte = "\f" TITLE; *byte; byte++, pass_ms(25))
		bench_write(&bench, byte, 1);
	EXPECT_STREQ("cdefghij", glass());
	pass_steps(1);
	EXPECT_STREQ("defghijk", glass());
}

TEST(a_row_with_a_clock_in_it_keeps_going)
{
	start("up 09:59 days");
	pass_steps(REST);
	print("\fup 10:00 days");
	EXPECT_STREQ("p 10:00", glass());
}

TEST(other_text_starts_at_its_start)
{
	static const char *const others[] = { "\fabcdefghijkL", "\f" TITLE "m", "\fabcdefghij" };

	for (size_t i = 0; i < ARRAY_SIZE(others); i++) {
		start(TITLE);
		pass_steps(REST + 2);
		print(others[i]);
		pass_steps(REST - 1);
		EXPECT_STREQ("abcdefgh", glass());
		for (int step = 0; step < 3 && glass()[0] == 'a'; step++)
			pass_steps(1);
		EXPECT_STREQ("bcdefghi", glass());
	}
}

TEST(text_that_has_been_away_starts_again)
{
	start(TITLE);
	pass_steps(REST + 2);
	print("\fpaused");
	pass_ms(1000);
	print("\f" TITLE);
	EXPECT_STREQ("abcdefgh", glass());
}

TEST(no_timer_runs_while_nothing_moves)
{
	static const char *const ends[] = {
		"\033[Lm", "\033[Ld", "\f", "\033[H12345678     \t\n",
		"\033[LI" TITLE, "\033c" TITLE,
	};

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++) {
		start(TITLE);
		EXPECT_EQ(BENCH_STEP_MS, bench.timer_ms);
		print(ends[i]);
		EXPECT_EQ(0, bench.timer_ms);
	}
}

TEST(it_is_off_until_asked_for)
{
	bench_init(&bench, PANEL(8, 2), "a00");
	print(TITLE);
	EXPECT_EQ(0, bench.timer_ms);
	print("\033[LM");
	pass_steps(REST + 3);
	EXPECT_STREQ("efghijkl", glass());
	print("\033[Lm");
	EXPECT_STREQ("abcdefgh", glass());
}

TEST(glyphs_and_cursor_follow_what_is_visible)
{
	start("ąćłńśźżĄęč\033[LC");
	EXPECT_STREQ("@@@@@@@@", glass());
	pass_steps(REST + 2);
	EXPECT_STREQ("@@@@@@@^", glass());
	EXPECT_TRUE(shows(0, 0, U'ń') && shows(0, 5, U'ę') && shows(0, 6, U'č'));
}

static bool changes_picture(const char *text)
{
	u64 before = auxlcd_screen_digest(&bench.screen);

	print(text);
	pass_steps(3);
	return before != auxlcd_screen_digest(&bench.screen);
}

TEST(moving_is_no_change_of_the_picture)
{
	start(TITLE "1\n\1");
	pass_steps(REST);
	EXPECT_FALSE(changes_picture(""));
	EXPECT_FALSE(changes_picture("\f" TITLE "1\n\1   "));
	EXPECT_FALSE(changes_picture("\033[LG21f;"));
	EXPECT_TRUE(changes_picture("\033[LG11f;"));
	EXPECT_TRUE(changes_picture("\f" TITLE "2\n\1"));
	EXPECT_TRUE(changes_picture("x"));
	EXPECT_TRUE(changes_picture("\033[LC"));
	EXPECT_TRUE(changes_picture("\033[H"));
	EXPECT_TRUE(changes_picture("\033[Lm\033[Lc"));
	EXPECT_FALSE(changes_picture("abcdefghOUT OF SIGHT"));
	EXPECT_TRUE(changes_picture("\033[Ld"));
}

TEST_HARNESS_MAIN
