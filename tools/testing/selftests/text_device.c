// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd as a file: writers, readers, attributes, encodings and bad input.
 *
 * test-also: 6.12-armhf
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>

#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "lib/fixture.h"

static int put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == strlen(text) ? 0 : -errno;
}

static const char *read_back(struct panel *lcd)
{
	static char text[1024];
	ssize_t size = pread(lcd->fd, text, sizeof(text) - 1, 0);

	text[size > 0 ? size : 0] = '\0';
	return text;
}

TEST_F(bench, banner_stays_until_the_first_write)
{
	struct panel *lcd = panel_start("lcd");

	ASSERT_EQ(0, panel_write(lcd, "", 0));
	EXPECT_TEXT(lcd, "auxlcd\n16x2");
	ASSERT_EQ(0, panel_print(lcd, "a"));
	EXPECT_TEXT(lcd, "a");
}

TEST_F(bench, text_and_cursor_survive_close)
{
	struct panel *lcd = panel_start("lcd");

	ASSERT_EQ(0, panel_print(lcd, "one\nt\e[Lx1"));
	panel_close(lcd);
	ASSERT_LE(0, panel_open(lcd, O_WRONLY | O_TRUNC | O_APPEND));
	ASSERT_EQ(0, panel_print(lcd, "wo"));
	EXPECT_TEXT(lcd, "one\ntwo");
}

TEST_F(bench, a_sequence_may_be_split_and_belongs_to_its_file)
{
	struct panel *lcd = panel_start("lcd");
	int other = panel_open(lcd, O_WRONLY);

	for (const char *byte = "\e[Lx10y1;Q"; *byte; byte++) {
		ASSERT_EQ(0, put(other, *byte == 'Q' ? "" : "-"));
		ASSERT_EQ(0, panel_write(lcd, byte, 1));
	}
	EXPECT_TEXT(lcd, "---------\n          Q");
}

TEST_F(bench, a_character_may_be_split)
{
	struct panel *lcd = panel_start("lcd");
	int other = panel_open(lcd, O_WRONLY);

	ASSERT_EQ(0, panel_print(lcd, "a\xc3"));
	ASSERT_EQ(0, panel_print(lcd, "\274b\xdf"));
	EXPECT_TEXT(lcd, "a\365b\xdf");

	/* A last byte that could start a character stays, whoever writes next. */
	ASSERT_EQ(0, put(other, "C\xe4"));
	close(other);
	ASSERT_EQ(0, panel_print(lcd, "m"));
	EXPECT_TEXT(lcd, "a\365b\337C\xe4m");
}

static void on_alarm(int number)
{
}

TEST_F(bench, signals_cut_no_wait_short)
{
	struct itimerval often = { { 0, 300 }, { 0, 300 } }, never = { };
	struct sigaction action = { .sa_handler = on_alarm };
	struct panel *lcd = panel_start("pc1604");

	ASSERT_EQ(0, panel_printf(lcd, "%016d\n%016d\n%016d\n%016d", 1, 2, 3, 4));
	ASSERT_EQ(0, sigaction(SIGALRM, &action, NULL));
	ASSERT_EQ(0, setitimer(ITIMER_REAL, &often, NULL));
	EXPECT_EQ(0, panel_print(lcd, "\fA"));
	setitimer(ITIMER_REAL, &never, NULL);
	EXPECT_TEXT(lcd, "A");
	EXPECT_EQ(1, lcd->glass.counts.clears);
}

/* Returns whether the glass showed its field right after each write. */
static bool count_in_field(struct panel *lcd, int row, char letter)
{
	int fd = panel_open(lcd, O_WRONLY);

	for (int i = 1; i <= 1000; i++) {
		char position[16], field[16];
		struct iovec parts[] = {
			{ position, sprintf(position, "\e[Lx0y%d;", row) },
			{ field, sprintf(field, "%c %4d %c", letter, i, letter) },
		};

		if (writev(fd, parts, 2) < 0 || (i % 20 == 0 && strcmp(field, panel_row(lcd, row))))
			return false;
	}
	return true;
}

TEST_F(bench, two_writers_keep_their_fields)
{
	struct panel *lcd = panel_start("lcd");
	pid_t child;
	int status;

	/* Or a look could fall in the moment of a repair when one line is shown. */
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	child = fork();
	if (!child)
		_exit(!count_in_field(lcd, 1, 'b'));
	EXPECT_TRUE(count_in_field(lcd, 0, 'a'));
	ASSERT_EQ(child, waitpid(child, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_TEXT(lcd, "a 1000 a\nb 1000 b");
}

TEST_F(bench, nonblocking_writes_do_not_wait_for_the_bus)
{
	struct panel *lcd = panel_start("backpack");
	int fd = panel_open(lcd, O_WRONLY | O_NONBLOCK);

	panel_reset_counts(lcd);
	for (int i = 0; i < 100; i++)
		ASSERT_EQ(0, put(fd, strf("\f%020d", i * 1111111)));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_TEXT(lcd, "00000000000109999989");
	EXPECT_GT(50, lcd->glass.counts.i2c_transfers);

	ASSERT_EQ(0, put(fd, "\fwithout fsync"));
	sleep_ms(200);
	EXPECT_TEXT(lcd, "without fsync");
}

TEST_F(bench, reading_gives_the_screen)
{
	struct panel *lcd = panel_start("lcd");
	char part[20];

	ASSERT_EQ(0, panel_print(lcd, "Gro\u0308ße ę        .\n0123456789ABCDEFhidden"));
	EXPECT_STREQ("Größe ę        .\n0123456789ABCDEF\n", read_back(lcd));

	EXPECT_EQ(20, read(lcd->fd, part, sizeof(part)));
	EXPECT_EQ(17, read(lcd->fd, part, sizeof(part)));
	EXPECT_EQ(0, read(lcd->fd, part, sizeof(part)));
	EXPECT_EQ(0, lseek(lcd->fd, 0, SEEK_SET));
	EXPECT_EQ(1, read(lcd->fd, part, 1));
	EXPECT_EQ('G', part[0]);
}

TEST_F(bench, degree_sign_on_each_rom)
{
	static const char *const expected[][2] = {
		{ "lcd", "30\337C" },
		{ "rom_a02", "30\260C" },
		{ "rom_0b", "30\262C" },
		{ "rx1602a5", "30\362C" },
		{ "pc1604", "30\7C" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(expected); i++) {
		struct panel *lcd = panel_start(expected[i][0]);

		ASSERT_EQ(0, panel_print(lcd, "30°C"));
		EXPECT_TEXT(lcd, expected[i][1]);
	}
}

TEST_F(bench, other_scripts_come_from_the_rom)
{
	struct panel *cyrillic = panel_start("pc1604");
	struct panel *kana = panel_start("rc1601a");

	ASSERT_EQ(0, panel_print(cyrillic, "Привет, мир"));
	EXPECT_TEXT(cyrillic, "\xa8p\xb8\263e\xbf, \xbc\xb8p");
	ASSERT_EQ(0, panel_print(kana, "\ufeffコンニチハ ｾｶｲ\r\n"));
	EXPECT_TEXT(kana, "\xba\xdd\xc6\xc1\xca \xbe\xb6\xb2");
}

TEST_F(bench, nine_letters_that_the_rom_lacks)
{
	struct panel *lcd = panel_start("lcd");
	__u8 first[8];

	ASSERT_EQ(0, panel_print(lcd, "ąćłńśźżĄę"));
	EXPECT_TEXT(lcd, "\7\6\5\4\3\2\1\be");
	memcpy(first, panelsim_cell_glyph(&lcd->glass, 0, 0), 8);

	ASSERT_EQ(0, panel_print(lcd, "\fęą"));
	EXPECT_TEXT(lcd, "\6\7");
	EXPECT_EQ(0, memcmp(first, panelsim_cell_glyph(&lcd->glass, 0, 1), 8));
	EXPECT_NE(0, memcmp(first, panelsim_cell_glyph(&lcd->glass, 0, 0), 8));
}

TEST_F(bench, encoding_follows_the_rom_and_can_be_set)
{
	struct panel *known = panel_start("lcd"), *unknown = panel_start("unknown");

	EXPECT_STREQ("a00", panel_get(known, "character_rom"));
	EXPECT_STREQ("utf-8", panel_get(known, "encoding"));
	ASSERT_EQ(0, panel_set(known, "encoding", "raw\n"));
	ASSERT_EQ(0, panel_print(known, "°~"));
	EXPECT_TEXT(known, "\xc2\xb0~");

	EXPECT_STREQ("unknown", panel_get(unknown, "character_rom"));
	EXPECT_STREQ("raw", panel_get(unknown, "encoding"));
	ASSERT_EQ(0, panel_set(unknown, "encoding", "utf-8"));
	ASSERT_EQ(0, panel_print(unknown, "30°C"));
	EXPECT_TEXT(unknown, "30\7C");
}

TEST_F(bench, raw_from_the_start_counts_bytes_as_columns)
{
	struct panel *lcd = panel_start("raw");

	EXPECT_STREQ("raw", panel_get(lcd, "encoding"));
	ASSERT_EQ(0, panel_print(lcd, "\302\2601C\e[Lx2y0;2\e[2H\337\245\e[Lx2;!"));
	EXPECT_TEXT(lcd, "\302\2602C\n\337\245!");

	EXPECT_STREQ("utf-8", panel_get(panel_start("utf8"), "encoding"));
	EXPECT_GT(0, panel_bind(panel_power_up("latin1")));
	EXPECT_EQ(1, klog_count("encoding must be \"raw\" or \"utf-8\""));
}

TEST_F(bench, reading_gives_no_c1_control)
{
	struct panel *known = panel_start("lcd"), *unknown = panel_start("unknown");

	ASSERT_EQ(0, panel_print(known, "\302\2332J"));
	EXPECT_EQ(0, strncmp("\ufffd2J ", read_back(known), 6));
	ASSERT_EQ(0, panel_print(unknown, "\302\2332J"));
	EXPECT_EQ(0, strncmp("\302?2J ", read_back(unknown), 5));
}

#define TITLE	"abcdefghijklmnopqrstuvwxyz"

/* How far the first row has moved */
static int moved(struct panel *lcd)
{
	return panel_row(lcd, 0)[0] - 'a';
}

TEST_F(bench, long_rows_scroll_beside_a_clock)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_STREQ("300", panel_get(lcd, "marquee_step_ms"));
	ASSERT_EQ(0, panel_set(lcd, "marquee_step_ms", "200"));
	ASSERT_EQ(0, panel_print(lcd, "\e[LM" TITLE));
	sleep_ms(900);
	EXPECT_EQ(0, moved(lcd));

	for (int second = 1; second <= 2; second++) {
		ASSERT_EQ(0, panel_print(lcd, "\f"));
		ASSERT_EQ(0, panel_printf(lcd, TITLE "\n12:00:0%d", second));
		sleep_ms(1000);
		EXPECT_GE(1, abs(5 * second - moved(lcd)));
		EXPECT_ROW(lcd, 1, strf("12:00:0%d", second));
	}
	EXPECT_GE(1, abs(read_back(lcd)[0] - 'a' - moved(lcd)));

	/* A new pace does not wait for the old one's next step. */
	ASSERT_EQ(0, panel_set(lcd, "marquee_step_ms", "60000"));
	sleep_ms(300);
	panel_reset_counts(lcd);
	sleep_ms(1000);
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);
	ASSERT_EQ(0, panel_set(lcd, "marquee_step_ms", "50"));
	sleep_ms(200);
	EXPECT_LT(12, moved(lcd));
}

TEST_F(bench, scrolling_does_not_keep_the_light_on)
{
	struct panel *lcd = panel_start("lcd");

	ASSERT_EQ(0, panel_set(lcd, "marquee_step_ms", "100"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", "700"));
	ASSERT_EQ(0, panel_print(lcd, "\e[LM" TITLE));
	sleep_ms(500);
	EXPECT_NE(0, panel_look(lcd)->backlight);
	ASSERT_EQ(0, panel_print(lcd, "\f" TITLE));
	sleep_ms(500);
	EXPECT_LT(0, moved(lcd));
	EXPECT_EQ(0, lcd->glass.backlight);
	ASSERT_EQ(0, panel_print(lcd, "\n!"));
	EXPECT_NE(0, panel_look(lcd)->backlight);
}

TEST_F(bench, attributes_refuse_nonsense)
{
	struct panel *lcd = panel_start("lcd");

	EXPECT_EQ(-EINVAL, panel_set(lcd, "encoding", "latin1"));
	EXPECT_EQ(-EINVAL, panel_set(lcd, "marquee_step_ms", "fast"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "marquee_step_ms", "0"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "marquee_step_ms", "60001"));
	EXPECT_EQ(-EINVAL, panel_set(lcd, "backlight_enable", "maybe"));
	EXPECT_EQ(-EINVAL, panel_set(lcd, "refresh_interval_ms", "-1"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "refresh_interval_ms", "1"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "refresh_interval_ms", "4294967295"));
	EXPECT_STREQ("10000", panel_get(lcd, "refresh_interval_ms"));
	EXPECT_STREQ("8", panel_get(lcd, "cgram_glyphs"));
	EXPECT_STREQ("front", panel_get(lcd, "label"));
	EXPECT_EQ(NULL, panel_get(panel_start("unknown"), "label"));
}

TEST_F(bench, backlight_flashes_for_four_seconds)
{
	struct panel *lcd = panel_start("lcd");

	ASSERT_EQ(0, panel_set(lcd, "backlight_enable", "0"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	ASSERT_EQ(0, panel_print(lcd, "\e[L*"));
	sleep_ms(3800);
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, panel_look(lcd)->backlight);
	sleep_ms(800);
	EXPECT_EQ(0, panel_look(lcd)->backlight);

	ASSERT_EQ(0, panel_print(lcd, "\e[L*\e[L+"));
	sleep_ms(4600);
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, panel_look(lcd)->backlight);
	EXPECT_STREQ("1", panel_get(lcd, "backlight_enable"));
}

TEST_F(bench, backlight_class_dims)
{
	struct panel *lcd = panel_start("dimmed");

	ASSERT_EQ(0, file_set(file_find("/sys/class/backlight/*/brightness"), "100"));
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	ASSERT_EQ(0, panel_print(lcd, "\e[L-"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	ASSERT_EQ(0, panel_print(lcd, "\e[L+"));
	EXPECT_EQ(100, panel_look(lcd)->backlight);
}

TEST_F(bench, bad_pointers_are_refused)
{
	size_t page = getpagesize();
	char *end = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
	struct panel *lcd = panel_start("lcd");

	end += page;
	ASSERT_EQ(0, mprotect(end, page, PROT_NONE));
	EXPECT_EQ(-EFAULT, panel_write(lcd, end, 10));
	EXPECT_TEXT(lcd, "auxlcd\n16x2");
	EXPECT_EQ(EFAULT, read(lcd->fd, end, 10) < 0 ? errno : 0);
	EXPECT_EQ(EFAULT, ioctl(lcd->fd, TIOCGWINSZ, end) < 0 ? errno : 0);
	EXPECT_EQ(ENOTTY, ioctl(lcd->fd, TIOCSWINSZ, end) < 0 ? errno : 0);

	/* What comes before the fault is shown, and counted. */
	memset(end - 128, '\f', 128);
	memcpy(end - 2, "ok", 2);
	EXPECT_EQ(128, write(lcd->fd, end - 128, 256));
	EXPECT_TEXT(lcd, "ok");
}

TEST_F(bench, reinitialising_undoes_any_noise)
{
	static const char *const names[] = { "lcd", "unknown", "backpack", "rx1602a5" };
	static const char letters[] = "\e[LIąćłńśźżĄ\nand a row that is far too long";

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);
		struct panelsim_snapshot clean;
		char noise[512];

		ASSERT_EQ(0, panel_print(lcd, letters));
		clean = *panel_look(lcd);

		for (int round = 0; round < 40; round++) {
			prng_fill(&self->prng, noise, sizeof(noise));
			for (size_t at = 0; at + 8 < sizeof(noise); at += 8)
				memcpy(noise + at, "\e[L", 3);
			ASSERT_EQ(0, panel_write(lcd, noise, sizeof(noise)));
			EXPECT_EQ(clean.v0_microvolt, panel_look(lcd)->v0_microvolt);
			EXPECT_EQ(clean.text[0].booster_on, lcd->glass.text[0].booster_on);
		}

		ASSERT_EQ(0, panel_printf(lcd, "\e[L+%s", letters));
		EXPECT_TRUE(panel_same_glass(&clean, panel_look(lcd)));
	}
}

TEST_HARNESS_MAIN
