// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl's commands, and what its test patterns look like on miswired panels.
 *
 * test-kernels: 6.12-arm64 5.10-armhf
 * test-boot: --append fbcon=map:9
 */
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "lib/fixture.h"

#define WIDTH		128
#define HEIGHT		64
#define STEP_WIDTH	8

/* Runs lcdctl on a panel. What it prints is then in output(). */
static int run_on(struct panel *panel, const char *arguments)
{
	return run("lcdctl -d %s %s >/tmp/said 2>&1", panel_node(panel), arguments);
}

static const char *output(void)
{
	return file_get("/tmp/said");
}

static bool contains(const char *text, const char *part)
{
	if (!strstr(text, part))
		fprintf(stderr, "# \"%s\" is not in: %s\n", part, text);

	return strstr(text, part);
}

#define EXPECT_SAID(text) EXPECT_TRUE(contains(output(), text))

static struct panel *show_pattern(const char *name, const char *pattern)
{
	struct panel *panel = panel_start(name);

	if (run_on(panel, strf("test %s", pattern)))
		die("%s", output());

	return panel;
}

/* Garbled commands break the controller's rules, which is no fault of the driver's. */
static struct panel *miswired(const char *name, const char *pattern)
{
	panel_find(name)->may_violate = true;

	return show_pattern(name, pattern);
}

TEST_F(bench, lists_and_chooses_panels)
{
	struct panel *plain = panel_start("plain"), *lcd = panel_start("lcd");

	panel_start("dots");
	ASSERT_EQ(0, run("lcdctl list | tr -s ' ' >/tmp/said"));
	EXPECT_STREQ("NODE SIZE MODEL ROM LABEL\n"
		     "/dev/lcd 16x2 hit,hd44780 unknown -\n"
		     "/dev/lcd1 16x4 powertip,pc1604 st7066-0t front\n"
		     "/dev/fb0 128x64 raystar,rg12864b - -", output());

	EXPECT_EQ(0, run("lcdctl print first && lcdctl -d front print by label"));
	EXPECT_EQ(0, run("lcdctl -d lcd1 print -p 3,2 by name"));
	EXPECT_TEXT(plain, "first");
	EXPECT_TEXT(lcd, "by label\n\n   by name");
	EXPECT_EQ(1, run("lcdctl -d fb0 glyph 0 x 2>/tmp/said"));
	EXPECT_SAID("/dev/fb0 is not a text panel");
}

TEST_F(bench, prints_and_reads_back)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(0, run("echo '\ufeffПривет\r\nok\r\n\r\n\r\n\r' >/tmp/text"));
	EXPECT_EQ(0, run_on(lcd, "print -f /tmp/text"));
	EXPECT_TEXT(lcd, "\xa8p\xb8\263e\xbf\nok");
	EXPECT_EQ(0, run_on(lcd, "screenshot -"));
	EXPECT_SAID(strf("Привет%10s\n%-16s\n", "", "ok"));
	EXPECT_EQ(0, run_on(lcd, "screenshot /tmp/text.pbm"));
	EXPECT_EQ(0, run("head -n 2 /tmp/text.pbm | grep -qx '388 148'"));

	EXPECT_EQ(1, run_on(lcd, "print 'Gr\xf6\xdf'"));
	EXPECT_ROW(lcd, 1, "ok");
	EXPECT_EQ(0, run_on(lcd, "clear"));
	EXPECT_TEXT(lcd, "");
}

TEST_F(bench, an_unknown_rom_gets_ascii)
{
	struct panel *plain = panel_start("plain");

	EXPECT_EQ(0, run_on(plain, "print '“Mu\u0308ller” łza'"));
	EXPECT_TEXT(plain, "\"Muller\" lza");
	EXPECT_SAID("became ASCII");
}

TEST_F(bench, defines_a_glyph)
{
	static const __u8 rows[] = { 0x10, 0x01, 0x0e, 0, 0, 0, 0, 0 };
	struct panel *cog = panel_start("cog");
	const __u8 *shown;

	EXPECT_EQ(0, run_on(cog, "glyph 5 X ....X .XXX."));
	EXPECT_EQ(0, run_on(cog, "print '\5'"));
	shown = panelsim_cell_glyph(panel_look(cog), 0, 0);
	ASSERT_TRUE(!!shown);
	EXPECT_EQ(0, memcmp(rows, shown, sizeof(rows)));
	EXPECT_EQ(1, run_on(cog, "glyph 6 X"));
	EXPECT_SAID("only 6 glyphs");
}

TEST_F(bench, sets_the_contrast_of_the_panel_that_has_one)
{
	struct panel *lcd = panel_start("lcd"), *cog = panel_start("cog");

	EXPECT_EQ(0, run("lcdctl contrast 21 && lcdctl contrast >/tmp/said"));
	EXPECT_EQ(21, panel_look(cog)->text[0].contrast);
	EXPECT_STREQ("21", output());
	EXPECT_EQ(1, run_on(lcd, "contrast 21"));
	EXPECT_SAID("potentiometer");
}

TEST_F(bench, switches_and_dims_the_backlight)
{
	struct panel *lcd = panel_start("lcd"), *plain = panel_start("plain");

	EXPECT_EQ(0, run_on(plain, "backlight off"));
	EXPECT_EQ(0, panel_look(plain)->backlight);
	EXPECT_EQ(0, run_on(plain, "backlight on"));
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, panel_look(plain)->backlight);
	EXPECT_EQ(1, run_on(plain, "backlight 40%"));
	EXPECT_SAID("cannot be dimmed");

	EXPECT_EQ(0, run_on(lcd, "backlight 0"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	EXPECT_EQ(0, run_on(lcd, "backlight 40%"));
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS * 40 / 100, panel_look(lcd)->backlight);
	EXPECT_EQ(0, run_on(lcd, "backlight"));
	EXPECT_STREQ("40%", output());
}

TEST_F(bench, reports_a_panel_that_stops_answering)
{
	struct panel *cog = panel_start("cog");

	PANEL_DO(cog, PANELSIM_POWER_OFF);
	EXPECT_EQ(1, run_on(cog, "print x"));
	EXPECT_SAID("lcdctl doctor");
	EXPECT_EQ(0, run("lcdctl doctor | grep -A 2 /cog >/tmp/said"));
	EXPECT_SAID("has stopped answering");
	EXPECT_SAID("check power");
}

/* The picture is black, but for a white top left quarter. */
static bool shows_quarter(struct panel *panel, bool white_is_driven, bool turned)
{
	const struct panelsim_snapshot *glass = panel_look(panel);

	for (int y = 0; y < HEIGHT; y++) {
		for (int x = 0; x < WIDTH; x++) {
			bool white = (x < WIDTH / 2) != turned && (y < HEIGHT / 2) != turned;

			if (panelsim_dot(glass, x, y) != (white_is_driven ? white : !white))
				return false;
		}
	}

	return true;
}

TEST_F(bench, shows_and_saves_pictures_at_every_depth)
{
	struct panel *dots = panel_start("dots"), *turned = panel_start("turned");
	static const char *const depths[] = { "1", "8", "16", "32" };

	ASSERT_EQ(0, run("echo P1 4 2 0011 1111 | lcdctl convert - /tmp/in.png"));
	ASSERT_EQ(0, run("lcdctl convert /tmp/in.png /tmp/in.pbm"));

	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		for (int negative = 0; negative < 2; negative++) {
			struct panel *panel = negative ? dots : turned;

			panel_stop(panel);
			ASSERT_EQ(0, file_set("/sys/module/auxlcd_ks0108/parameters/depth",
					      depths[i]));
			ASSERT_EQ(0, panel_bind(panel));
			EXPECT_EQ(0, run_on(panel, "show /tmp/in.png"));
			EXPECT_TRUE(shows_quarter(panel, negative, !negative));
			EXPECT_EQ(0, run_on(panel, "screenshot - | cmp - /tmp/in.pbm"));
			EXPECT_EQ(0, run_on(panel, "clear"));
			EXPECT_EQ(0, panel_count_dots(panel));
		}
	}
	file_set("/sys/module/auxlcd_ks0108/parameters/depth", "1");
}

TEST_F(bench, size_pattern_tells_wrong_sizes_apart)
{
	struct panel *crossed;

	EXPECT_TEXT(show_pattern("plain", "size"), "A23456789012345>\nB23456789012345>");
	EXPECT_SAID("    A23456789012345>\n    B23456789012345>\n");

	EXPECT_ROW(show_pattern("too_wide", "size"), 0, "A234567890123456");
	EXPECT_ROW(show_pattern("too_narrow", "size"), 0, "A23456789012345>C234");
	EXPECT_TEXT(show_pattern("unsplit", "size"), "A2345678");

	crossed = show_pattern("crossed", "size");
	for (int row = 0; row < 4; row++) {
		EXPECT_EQ("CDAB"[row], *panel_row(crossed, row));
	}
}

TEST_F(bench, rom_pattern_names_each_rom)
{
	EXPECT_TEXT(show_pattern("plain", "rom"), "\xe0 \xe4 \xe6");
	EXPECT_TEXT(show_pattern("lcd", "rom"), "\xe0 \xe4 \xe6");
	EXPECT_SAID("    α μ ρ    a00\n    à ä æ    a02\n    á ¢ ¥    st7032-0d\n"
		    "    β ζ θ    st7066-0b\n    Д ф щ    st7066-0t (set now)\n");
}

TEST_F(bench, data_pattern_names_the_line_of_a_text_panel)
{
	EXPECT_TEXT(show_pattern("plain", "data"), "@ABDHP`0");
	EXPECT_TRUE(contains(panel_text(miswired("text_low", "data")), "@@BDHP`0"));
	EXPECT_TRUE(contains(panel_text(miswired("text_open", "data")), "BCBFJRb2"));
	EXPECT_TRUE(contains(panel_text(miswired("text_swap", "data")), "@ABDH`P0"));
	EXPECT_FALSE(!!strstr(panel_text(miswired("nibble_swap", "data")), "@ABDHP`0"));
}

/* Whether each step of a staircase is these lines, on a page that the fault lets be written. */
static bool shows_steps(struct panel *panel, int page, const char *steps)
{
	const struct panelsim_snapshot *glass = panel_look(panel);

	for (int step = 0; step < 8; step++)
		if (glass->dots[page][step * STEP_WIDTH + STEP_WIDTH / 2] != (__u8)steps[step])
			return false;

	return true;
}

TEST_F(bench, data_pattern_names_the_line_of_a_graphic_panel)
{
	EXPECT_TRUE(shows_steps(show_pattern("dots", "data"), 0, "\1\2\4\x8\x10\x20\x40\x80"));
	EXPECT_TRUE(shows_steps(miswired("dots_swap", "data"), 0, "\1\4\2\x8\x10\x20\x40\x80"));
	/* DB2 is in the addresses too, which moves the stairs four rows up. */
	EXPECT_TRUE(shows_steps(miswired("dots_open", "data"), 5,
				"\x50\x60\x40\xc0\x41\x42\x44\x48"));
	/* "Display on" needs DB0 to DB5 high. */
	EXPECT_EQ(0, panel_count_dots(miswired("dots_low", "data")));
}

TEST_F(bench, halves_pattern_shows_swapped_selects)
{
	const struct panelsim_snapshot *good = panel_look(show_pattern("dots", "halves"));
	const struct panelsim_snapshot *bad = panel_look(show_pattern("halves", "halves"));

	EXPECT_SAID("left to right: 1 2\n");
	for (int page = 1; page < 6; page++) {
		EXPECT_NE(0, memcmp(good->dots[page], bad->dots[page], WIDTH));
		EXPECT_EQ(0, memcmp(good->dots[page], bad->dots[page] + WIDTH / 2, WIDTH / 2));
	}
}

TEST_F(bench, size_pattern_frames_a_graphic_panel)
{
	const struct panelsim_snapshot *glass = panel_look(show_pattern("dots", "size"));

	for (int x = 0; x < WIDTH; x++) {
		EXPECT_TRUE(panelsim_dot(glass, x, 0) && panelsim_dot(glass, x, HEIGHT - 1));
		EXPECT_EQ(x == 0 || x == WIDTH - 1, panelsim_dot(glass, x, 5));
	}
}

TEST_F(bench, without_a_name_all_patterns_that_suit_show)
{
	EXPECT_EQ(0, run_on(panel_start("cog"), "test </dev/null | grep -o \"pattern '.*\""));
	EXPECT_STREQ("pattern 'size'\npattern 'rom'", output());
}

TEST_F(bench, an_st7920_gets_pictures_and_patterns_of_its_own)
{
	const struct panelsim_snapshot *glass = panel_look(show_pattern("across", "data"));
	struct panel *serial = panel_start("serial");

	for (int x = 0; x < 8; x++) {
		EXPECT_TRUE(panelsim_dot(glass, x, 4 * x) && !panelsim_dot(glass, x, 4 * x + 4));
	}
	EXPECT_EQ(0, run_on(serial, "test </dev/null | grep -o \"pattern '.*\""));
	EXPECT_STREQ("pattern 'size'", output());
	EXPECT_EQ(1, run_on(serial, "test halves"));
	EXPECT_SAID("no selects");
	EXPECT_EQ(1, run_on(panel_find("across"), "test pins"));

	ASSERT_EQ(0, run("echo P1 4 2 0011 1111 >/tmp/quarter.pbm"));
	EXPECT_EQ(0, run_on(serial, "show /tmp/quarter.pbm"));
	EXPECT_TRUE(shows_quarter(serial, false, false));
}

TEST_F(bench, pictures_go_to_the_page_that_shows)
{
	struct panel *dots = panel_start("dots");
	struct fb_var_screeninfo var;

	ASSERT_EQ(0, ioctl(dots->fd, FBIOGET_VSCREENINFO, &var));
	var.bits_per_pixel = 32;
	var.yres_virtual = 2 * HEIGHT;
	ASSERT_EQ(0, ioctl(dots->fd, FBIOPUT_VSCREENINFO, &var));
	var.yoffset = HEIGHT;
	ASSERT_EQ(0, ioctl(dots->fd, FBIOPAN_DISPLAY, &var));

	ASSERT_EQ(0, run("echo P1 4 2 0011 1111 | lcdctl convert - /tmp/quarter.pbm"));
	EXPECT_EQ(0, run_on(dots, "show /tmp/quarter.pbm"));
	EXPECT_TRUE(shows_quarter(dots, true, false));
	EXPECT_EQ(0, run_on(dots, "screenshot - | cmp - /tmp/quarter.pbm"));
}

/* Plays the user with the meter. Returns the data pins that were ever wrong. */
static unsigned int measure_pins(struct panel *panel, int lines)
{
	const char *heading = lines == 4 ? "with 4 data lines" : "with 8 data lines";
	unsigned int wrong = 0, steps = 0;
	char line[256];
	FILE *said;

	mkfifo("/tmp/keys", 0600);
	said = popen(strf("lcdctl -d %s test pins <>/tmp/keys", panel_node(panel)), "r");
	while (fgets(line, sizeof(line), said)) {
		if (strstr(line, "Press Enter"))
			file_set("/tmp/keys", "\n");
		if (!strstr(line, heading))
			continue;

		/* Long enough for a refresh to have moved them. */
		sleep_ms(250);
		steps++;
		for (const char *pin = line; (pin = strstr(pin, "DB")); pin++)
			if ((panel_look(panel)->levels >> (pin[2] - '0') & 1) != pin[4] - '0')
				wrong |= 1 << (pin[2] - '0');
	}
	if (pclose(said) || steps != 4)
		die("lcdctl test pins gave %u steps", steps);

	return wrong;
}

TEST_F(bench, pins_pattern_finds_any_data_line)
{
	static const struct {
		const char *name;
		int lines;
		unsigned int wrong;
	} cases[] = {
		{ "lcd", 4, 0 }, { "plain", 8, 0 }, { "dots", 8, 0 }, { "turned", 8, 0 },
		{ "nibble_swap", 4, 0x30 }, { "text_open", 8, 0x02 }, { "dots_low", 8, 0x04 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *panel = panel_start(cases[i].name);

		panel->may_violate = cases[i].wrong;
		ASSERT_EQ(0, panel_set(panel, "refresh_interval_ms", "100"));
		EXPECT_EQ(cases[i].wrong, measure_pins(panel, cases[i].lines))
			TH_LOG("on %s", cases[i].name);
		EXPECT_STREQ("100", panel_get(panel, "refresh_interval_ms"));
		panel_stop(panel);
	}
}

TEST_F(bench, an_interrupted_pins_pattern_restores_the_refresh)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(0, run("sleep 2 | lcdctl test pins >/dev/null & sleep 1; kill $!; wait"));
	EXPECT_STREQ("10000", panel_get(lcd, "refresh_interval_ms"));
}

TEST_HARNESS_MAIN
