// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's console on a graphic panel. The dots expected come from the font files.
 *
 * test-boot: --shift 1
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <sys/ioctl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define FRAME_WRITES	(2 * (512 + 8 + 1))
#define RESET_NO_CURSOR	"\033c\033[?25l"

struct psf {
	uint32_t magic, version, header_size, flags, glyphs, glyph_size, height, width;
	unsigned char data[65536];
};

static struct psf font;
static struct picture picture;
static int tty;

static void load_font(const char *size)
{
	const char *path = strf("/usr/share/consolefonts/auxlcd-%s.psf", size);
	int fd = open(path, O_RDONLY);

	if (read(fd, &font, sizeof(font)) <= 0 || run("setfont -C /dev/tty1 %s", path))
		die("cannot load %s", path);
	close(fd);
}

static const unsigned char *find_glyph(const char *utf8, size_t length)
{
	const unsigned char *table = font.data + font.glyphs * font.glyph_size;

	for (uint32_t glyph = 0; glyph < font.glyphs; glyph++) {
		const unsigned char *end = rawmemchr(table, 0xff);

		if (memmem(table, end - table, utf8, length))
			return font.data + glyph * font.glyph_size;
		table = end + 1;
	}

	die("the font lacks %.*s", (int)length, utf8);
}

/* Text in UTF-8, with '\n' between rows and '\b' to turn reverse video on or off. */
static const struct picture *typeset(const char *text)
{
	uint32_t left = 0, top = 0;
	bool reverse = false;

	memset(&picture, 0, sizeof(picture));

	for (size_t length; *text; text += length) {
		const unsigned char *rows;

		for (length = 1; (text[length] & 0xc0) == 0x80;)
			length++;

		if (*text == '\n') {
			left = 0;
			top += font.height;
		} else if (*text == '\b') {
			reverse = !reverse;
		} else {
			rows = find_glyph(text, length);
			for (uint32_t y = 0; y < font.height; y++)
				for (uint32_t x = 0; x < font.width; x++)
					picture.dots[top + y][left + x] =
						(rows[y] >> (7 - x) & 1) != reverse;
			left += font.width;
		}
	}

	return &picture;
}

static void type(const char *text)
{
	if (write(tty, text, strlen(text)) != (ssize_t)strlen(text))
		die("cannot write to the console: %m");
	sleep_ms(SCREEN_SETTLE_MS);
}

static struct panel *start_console(const char *name, int depth, const char *font_size)
{
	struct panel *lcd = panel_start(name);

	tty = open("/dev/tty1", O_RDWR | O_NOCTTY);
	if (tty < 0 || screen_set_depth(lcd, depth) || panel_set(lcd, "refresh_interval_ms", "0"))
		die("cannot set up the console on %s", name);
	load_font(font_size);
	type(RESET_NO_CURSOR);

	return lcd;
}

FIXTURE_VARIANT(console) {
	const char *panel;
	int depth;
	const char *font;
	int columns, rows;
};

BENCH_FIXTURE(console)

FIXTURE_VARIANT_ADD(console, negative_1_6x8) { "negative", 1, "6x8", 21, 8 };
FIXTURE_VARIANT_ADD(console, positive_1_4x6) { "positive", 1, "4x6", 32, 10 };
FIXTURE_VARIANT_ADD(console, negative_8_4x6) { "negative", 8, "4x6", 32, 10 };
FIXTURE_VARIANT_ADD(console, positive_16_6x8) { "positive", 16, "6x8", 21, 8 };
FIXTURE_VARIANT_ADD(console, negative_32_6x8) { "negative", 32, "6x8", 21, 8 };

TEST_F(console, shows_text_in_any_colours)
{
	struct panel *lcd = start_console(variant->panel, variant->depth, variant->font);
	struct winsize size;

	ASSERT_EQ(0, ioctl(tty, TIOCGWINSZ, &size));
	EXPECT_EQ(variant->columns, size.ws_col);
	EXPECT_EQ(variant->rows, size.ws_row);

	ASSERT_EQ(0, panel_set(lcd, "dither", "1"));
	type("21.5°C Größe ┌─┐\n");
	type("\033[31m1\033[32m2\033[33m3\033[34m4\033[35m5\033[36m6\033[37m7");
	type("\n\033[37;44mon blue \033[30;42mon green\033[m\n\033[7mreverse\033[m");

	EXPECT_PICTURE(lcd, typeset("21.5°C Größe ┌─┐\n"
				    "1234567\non blue on green\n\breverse"));
}

static const char *log_line(int number, int columns)
{
	struct prng prng = { number };
	char line[64] = "";

	for (int x = 0; x < columns; x++)
		line[x] = '!' + prng_below(&prng, 94);

	return strf("%s", line);
}

TEST_F(console, scrolls_in_a_quarter_of_a_frame)
{
	struct panel *lcd = start_console(variant->panel, variant->depth, variant->font);
	const int lines = variant->rows + 4;
	char expected[512] = "";

	for (int line = 0; line < lines; line++) {
		panel_reset_counts(lcd);
		type(strf("\n%s", log_line(line, variant->columns)));
		EXPECT_LE(panel_counts(lcd)->writes, FRAME_WRITES / 4)
			TH_LOG("line %d", line);

		if (line >= lines - variant->rows)
			strcat(expected, strf("%s\n", log_line(line, variant->columns)));
	}

	EXPECT_PICTURE(lcd, typeset(expected));
}

TEST_F(bench, shows_other_alphabets)
{
	struct panel *lcd = start_console("negative", 1, "6x8");
	const char *text = "Привет, їжак\nΩμέγα żółć €";

	type(text);
	EXPECT_PICTURE(lcd, typeset(text));
}

TEST_F(bench, shows_a_login_prompt)
{
	struct panel *lcd = start_console("negative", 1, "6x8");

	ASSERT_EQ(0, run("hostname pi; setsid getty -i 38400 tty1 & echo $! >/run/getty.pid"));
	sleep_ms(2000);
	EXPECT_PICTURE(lcd, typeset("pi login: "));
	ASSERT_EQ(0, run("kill $(cat /run/getty.pid)"));
}

TEST_F(bench, shows_the_end_of_dmesg)
{
	struct panel *lcd = start_console("negative", 1, "4x6");

	/* Its last nine rows, folded as the console must fold them */
	ASSERT_EQ(0, run("dmesg | tail -n 30 >/tmp/log && cat /tmp/log >/dev/tty1"));
	ASSERT_EQ(0, run("fold -w 32 /tmp/log | tail -n 9 >/tmp/end"));
	sleep_ms(SCREEN_SETTLE_MS);

	EXPECT_GT(panel_count_dots(lcd), 200);
	EXPECT_PICTURE(lcd, typeset(file_get("/tmp/end")));
}

TEST_F(bench, the_cursor_blinks_and_nothing_else_is_sent)
{
	struct panel *lcd = start_console("negative", 1, "6x8");
	int lit = 0, dark = 0;

	type("\033[?25h");
	panel_reset_counts(lcd);
	for (int look = 0; look < 20; look++) {
		sleep_ms(50);
		lit += panel_count_dots(lcd) > 0;
		dark += panel_count_dots(lcd) == 0;
	}

	EXPECT_TRUE(lit && dark);
	EXPECT_LT(panel_counts(lcd)->writes, FRAME_WRITES / 8);
}

TEST_F(bench, the_console_blanks_and_wakes)
{
	struct panel *lcd = start_console("negative", 1, "6x8");
	char request = TIOCL_BLANKSCREEN;

	type("asleep");
	ASSERT_LE(0, ioctl(tty, TIOCLINUX, &request));
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_EQ(0, lcd->glass.backlight);

	request = TIOCL_UNBLANKSCREEN;
	ASSERT_LE(0, ioctl(tty, TIOCLINUX, &request));
	type("\rawake!");
	EXPECT_PICTURE(lcd, typeset("awake!"));
	EXPECT_NE(0, lcd->glass.backlight);
}

TEST_F_TIMEOUT(bench, the_console_moves_between_panels_and_survives_their_going, 120)
{
	struct panel *first = start_console("negative", 1, "6x8");
	struct panel *second = panel_start("positive");

	ASSERT_EQ(0, screen_attach_console(second, 1));
	load_font("6x8");
	type(RESET_NO_CURSOR "second");
	EXPECT_PICTURE(second, typeset("second"));

	/* The console holds the module. */
	panel_close(first);
	panel_close(second);
	EXPECT_NE(0, run("rmmod auxlcd_ks0108 2>/dev/null"));

	ASSERT_EQ(0, run("while usleep 50000; do echo flood; done >/dev/tty1 & echo $! >/run/pid"));
	for (int round = 0; round < 2; round++) {
		ASSERT_EQ(0, panel_unbind(round % 2 ? first : second));
		ASSERT_EQ(0, panel_unbind(round % 2 ? second : first));
		ASSERT_EQ(0, panel_bind(first));
		ASSERT_EQ(0, panel_bind(second));
	}
	ASSERT_EQ(0, run("kill $(cat /run/pid)"));

	load_font("6x8");
	type(RESET_NO_CURSOR "back");
	EXPECT_PICTURE(first, typeset("back"));
}

TEST_HARNESS_MAIN
