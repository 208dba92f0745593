// SPDX-License-Identifier: GPL-2.0-only
/*
 * What "lcdctl print" and "lcdctl status" put on the glass.
 *
 * test-kernels: 6.12-arm64
 * test-boot: --append fbcon=map:9
 */
#include "lib/fixture.h"

#define START(command)	"(" command ") >/dev/null & echo $! >/tmp/pid"
#define STOP		"kill $(cat /tmp/pid)"

/* Runs a shell command in which $on is lcdctl for that panel. */
static int run_on(struct panel *panel, const char *command)
{
	return run("on='lcdctl -d %s'; exec 2>/tmp/said; %s", panel_node(panel), command);
}

/* Whether the glass has the dots that a stand-in of its size gets from these arguments */
static bool shows(struct panel *panel, const char *arguments)
{
	const struct panelsim_snapshot *glass = panel_look(panel);

	run("glass --pbm %s >/tmp/glass", panel->name);

	return !run("lcdctl -d /proc/self/fd/1 -s %ux%u %s | cmp -s - /tmp/glass", glass->width,
		    glass->height, arguments);
}

static bool comes_to_row(struct panel *panel, int row, const char *text)
{
	for (int i = 0; i < 200; i++, sleep_ms(50))
		if (!strncmp(panel_row(panel, row), text, strlen(text)))
			return true;

	return false;
}

TEST_F(bench, no_row_is_overwritten_out_of_order)
{
	struct panel *lcd = panel_start("lcd"), *three = panel_start("three");

	EXPECT_EQ(1, run_on(lcd, "$on print 'line 1\nline 2\nline 3'"));
	EXPECT_TEXT(lcd, "line 1\nline 2");
	EXPECT_TRUE(!!strstr(file_get("/tmp/said"), "does not fit"));

	EXPECT_EQ(0, run_on(lcd, "printf 'first\\r\\nb\\r\\nc\\r\\n' | $on print"));
	EXPECT_TEXT(lcd, "b\nc");
	EXPECT_EQ(0, run_on(lcd, "echo d | $on print -a && echo e | $on print -a"));
	EXPECT_TEXT(lcd, "d\ne");
	EXPECT_EQ(0, run_on(three, "seq 5 | $on print"));
	EXPECT_TEXT(three, "3\n4\n5");

	/* The driver's own way is as before. */
	ASSERT_EQ(0, panel_print(lcd, "\f1\n2\n3"));
	EXPECT_TEXT(lcd, "3\n2");
}

TEST_F(bench, voiced_kana_keep_their_marks)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(0, run_on(lcd, "$on print 'ガギグゲゴザジズ\nパン'"));
	EXPECT_TEXT(lcd, "\xb6\xde\xb7\xde\xb8\xde\xb9\xde\xba\xde\xbb\xde\xbc\xde\xbd\xde\n"
		    "\xca\xdf\xdd");
}

TEST_F(bench, hebrew_reads_from_the_right_however_it_comes)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(0, run_on(lcd, "(printf 'שלום '; sleep 1; echo 12) | $on print"));
	EXPECT_EQ(0, strncmp(panel_row(lcd, 0), "12 ", 3));
	EXPECT_EQ(0, run_on(lcd, "$on screenshot - | grep -q '^12 םולש  '"));
}

TEST_F(bench, a_title_stays_text)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(0, run_on(lcd, "$on print -l 'a\033[Ld\fb'"));
	EXPECT_TEXT(lcd, "a^[[Ld^Lb");
}

TEST_F(bench, pages_take_turns)
{
	struct panel *three = panel_start("three");

	EXPECT_EQ(0, run_on(three, START("exec $on print -Pc 'a\nb\nc\nthe second page'")));
	sleep_ms(2500);
	EXPECT_TEXT(three, "       a\n       b\n       c");
	sleep_ms(1500);
	EXPECT_TEXT(three, "the second page");
	run(STOP);
}

TEST_F(bench, long_rows_scroll)
{
	struct panel *lcd = panel_start("lcd"), *dots = panel_start("dots");
	int tries = 0;

	EXPECT_EQ(0, run_on(lcd, "timeout 5 $on print -S 'abcdefghijklmnopqrstuvwxyz\nstill'"));
	EXPECT_TEXT(lcd, "abcdefghijklmnop\nstill");
	EXPECT_TRUE(comes_to_row(lcd, 0, "defghijklmnopqrs"));
	EXPECT_ROW(lcd, 1, "still");

	EXPECT_EQ(0, run_on(dots, START("exec $on print -S -x 4 -I 1 'abcdefg\nok'")));
	for (; tries < 20 && !shows(dots, "print -x 4 'cdefg\nok'"); tries++)
		sleep_ms(400);
	EXPECT_LT(tries, 20);
	EXPECT_EQ(0, run(STOP));
}

/* A cell as # if it is full, ^ _ or = for its bars, and o for anything else */
static char piece_at(const struct panelsim_snapshot *glass, int row, int column)
{
	const __u8 *dots = panelsim_cell_glyph(glass, row, column);

	if (!dots)
		return glass->cells[row][column];

	return dots[3] == 0x1f ? '#' : "o^_="[(dots[0] == 0x1f) + 2 * (dots[7] == 0x1f)];
}

static const char *pieces_of(struct panel *panel, int row)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	const char *pieces = "";

	for (int column = 0; column < glass->width; column++)
		pieces = strf("%s%c", pieces, piece_at(glass, row, column));

	return pieces;
}

TEST_F(bench, big_digits_need_no_known_rom)
{
	struct panel *lcd = panel_start("lcd"), *plain = panel_start("plain");

	EXPECT_EQ(0, run_on(lcd, "$on print -b 20:48"));
	EXPECT_STREQ("==# #^#o#_# #=# ", pieces_of(lcd, 0));
	EXPECT_STREQ("#__ #_#o  # #_# ", pieces_of(lcd, 1));

	EXPECT_EQ(0, run_on(plain, "$on print -b 20:48"));
	EXPECT_STREQ("^^^# #^^# #  # #^^# ", pieces_of(plain, 0));
	EXPECT_STREQ("#    #  #o   # #  # ", pieces_of(plain, 2));
}

TEST_F(bench, prints_on_a_graphic_panel)
{
	struct panel *dots = panel_start("dots");

	EXPECT_EQ(0, run("lcdctl print 'Größe\n100 °C'"));
	EXPECT_GT(panel_count_dots(dots), 100);
	EXPECT_TRUE(shows(dots, "print 'Größe\n100 °C'"));
	EXPECT_EQ(0, run("lcdctl print -p 0,1 ' 99' && echo l | lcdctl print -p 2,0"));
	EXPECT_TRUE(shows(dots, "print 'Grl\n 99 °C'"));
	EXPECT_EQ(0, run("lcdctl depth 32 >/dev/null && lcdctl print -b 12:34"));
	EXPECT_TRUE(shows(dots, "print -b 12:34"));
}

TEST_F(bench, status_follows_the_network_without_root)
{
	struct panel *lcd = panel_start("lcd"), *plain = panel_start("plain");

	ASSERT_EQ(0, run("hostname board && ip link set lo up"));
	ASSERT_EQ(0, run("mount -t tmpfs t /sys/class/thermal"));
	ASSERT_EQ(0, run("mkdir /sys/class/thermal/thermal_zone0"));
	ASSERT_EQ(0, run("echo 47600 >/sys/class/thermal/thermal_zone0/temp"));
	ASSERT_EQ(0, run("mkdir -p /etc && echo user:x:1000:44::/:/bin/sh >>/etc/passwd"));
	ASSERT_EQ(0, run("chown 0:44 /dev/lcd && chmod 660 /dev/lcd"));

	EXPECT_EQ(0, run(START("exec su user -c 'exec /usr/local/bin/lcdctl status'")));
	sleep_ms(1000);
	EXPECT_TEXT(lcd, "board\nno network");
	EXPECT_TRUE(comes_to_row(lcd, 0, "48\337C load "));
	EXPECT_EQ(0, run("ip address add 192.0.2.7/32 dev lo"));
	sleep_ms(200);
	EXPECT_TEXT(lcd, "board\n192.0.2.7");
	EXPECT_EQ(0, run(STOP));

	EXPECT_EQ(0, run_on(plain, "$on status --once"));
	EXPECT_ROW(plain, 1, "192.0.2.7");
	EXPECT_EQ(0, strncmp(panel_row(plain, 2), "48C load ", strlen("48C load ")));
}

TEST_HARNESS_MAIN
