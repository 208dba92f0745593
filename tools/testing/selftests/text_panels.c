// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every size and every wiring, each on the slowest controller that it allows.
 *
 * test-boot: --peers
 * test-kernels: 6.12-arm64 5.10-armhf@1us
 */
#include <fcntl.h>

#include <sys/ioctl.h>

#include "lib/fixture.h"

#define GLYPH		"\e[LG001020408101f0a15;"

static const __u8 glyph[] = { 1, 2, 4, 8, 16, 31, 10, 21 };

BENCH_FIXTURE(wiring)

FIXTURE_VARIANT(wiring) {
	const char *name;
	bool unlit;
};

FIXTURE_VARIANT_ADD(wiring, rc1601a) { "rc1601a" };
FIXTURE_VARIANT_ADD(wiring, rc2002a) { "rc2002a" };
FIXTURE_VARIANT_ADD(wiring, pc1604) { "pc1604" };
FIXTURE_VARIANT_ADD(wiring, rx1602a5) { "rx1602a5" };
FIXTURE_VARIANT_ADD(wiring, rx_fast) { "rx_fast" };
FIXTURE_VARIANT_ADD(wiring, rx_slow_clock) { "rx_slow_clock" };
FIXTURE_VARIANT_ADD(wiring, lcd8x1) { "lcd8x1" };
FIXTURE_VARIANT_ADD(wiring, lcd8x2) { "lcd8x2" };
FIXTURE_VARIANT_ADD(wiring, linear) { "linear" };
FIXTURE_VARIANT_ADD(wiring, split) { "split" };
FIXTURE_VARIANT_ADD(wiring, lcd20x4) { "lcd20x4" };
FIXTURE_VARIANT_ADD(wiring, lcd24x2) { "lcd24x2" };
FIXTURE_VARIANT_ADD(wiring, lcd40x1) { "lcd40x1" };
FIXTURE_VARIANT_ADD(wiring, lcd40x2) { "lcd40x2" };
FIXTURE_VARIANT_ADD(wiring, lcd40x4) { "lcd40x4" };
FIXTURE_VARIANT_ADD(wiring, wide_buffer) { "wide_buffer" };
FIXTURE_VARIANT_ADD(wiring, clone) { "clone" };
FIXTURE_VARIANT_ADD(wiring, sleepy) { "sleepy" };
FIXTURE_VARIANT_ADD(wiring, polled4) { "polled4" };
FIXTURE_VARIANT_ADD(wiring, polled8) { "polled8" };
FIXTURE_VARIANT_ADD(wiring, polled40x4) { "polled40x4" };
FIXTURE_VARIANT_ADD(wiring, overridden) { "overridden" };
FIXTURE_VARIANT_ADD(wiring, common) { "common" };
FIXTURE_VARIANT_ADD(wiring, common_fast) { "common_fast" };
FIXTURE_VARIANT_ADD(wiring, common_clone) { "common_clone" };
FIXTURE_VARIANT_ADD(wiring, lcm1602) { "lcm1602" };
FIXTURE_VARIANT_ADD(wiring, mjkdz) { "mjkdz" };
FIXTURE_VARIANT_ADD(wiring, lcdxio) { "lcdxio" };
FIXTURE_VARIANT_ADD(wiring, backpack40x4) { "backpack40x4" };
FIXTURE_VARIANT_ADD(wiring, expander) { "expander" };
FIXTURE_VARIANT_ADD(wiring, adafruit) { "adafruit" };
FIXTURE_VARIANT_ADD(wiring, wide_hk) { "wide_hk" };
FIXTURE_VARIANT_ADD(wiring, mcp_port_b) { "mcp_port_b" };
FIXTURE_VARIANT_ADD(wiring, mcp_both_ports) { "mcp_both_ports" };
FIXTURE_VARIANT_ADD(wiring, plate) { "plate" };
FIXTURE_VARIANT_ADD(wiring, grove) { "grove" };
FIXTURE_VARIANT_ADD(wiring, grove_fast) { "grove_fast" };
FIXTURE_VARIANT_ADD(wiring, dogm081) { "dogm081" };
FIXTURE_VARIANT_ADD(wiring, dogm162) { "dogm162" };
FIXTURE_VARIANT_ADD(wiring, dogm163) { "dogm163" };
FIXTURE_VARIANT_ADD(wiring, dog_i2c) { "dog_i2c" };
FIXTURE_VARIANT_ADD(wiring, dog_i2c_5v) { "dog_i2c_5v" };
FIXTURE_VARIANT_ADD(wiring, dog_bitbang) { "dog_bitbang" };
FIXTURE_VARIANT_ADD(wiring, cog_spi) { "cog_spi" };
FIXTURE_VARIANT_ADD(wiring, oled4) { "oled4" };
FIXTURE_VARIANT_ADD(wiring, oled8) { "oled8" };
FIXTURE_VARIANT_ADD(wiring, oled_polled) { "oled_polled" };
FIXTURE_VARIANT_ADD(wiring, oled_pack) { "oled_pack" };
FIXTURE_VARIANT_ADD(wiring, oled_mcp) { "oled_mcp" };
FIXTURE_VARIANT_ADD(wiring, joy_it) { "joy_it", .unlit = true };

static const char *random_screen(const struct panelsim_snapshot *glass, struct prng *prng)
{
	static char text[PANELSIM_MAX_ROWS * (PANELSIM_MAX_COLUMNS + 1)];
	char *end = text;

	for (int row = 0; row < glass->height; row++) {
		for (int column = 0; column < glass->width; column++)
			*end++ = 'A' + prng_below(prng, 26);
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

static void check_size(struct __test_metadata *_metadata, struct panel *lcd)
{
	struct winsize size;

	ASSERT_EQ(0, ioctl(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(lcd->glass.width, size.ws_col);
	EXPECT_EQ(lcd->glass.height, size.ws_row);
	EXPECT_EQ(lcd->glass.width, atoi(panel_get(lcd, "columns")));
	EXPECT_EQ(lcd->glass.height, atoi(panel_get(lcd, "rows")));
}

static void check_differences(struct __test_metadata *_metadata, struct panel *lcd,
			      struct prng *prng)
{
	const char *text = random_screen(&lcd->glass, prng);

	ASSERT_EQ(0, panel_printf(lcd, "\f%s", text));
	EXPECT_TEXT(lcd, text);

	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_printf(lcd, "\f%s", text));
	/* A plate reads its keys all the time. */
	EXPECT_EQ(0, lcd->glass.colours ? panel_counts(lcd)->writes :
					  panel_counts(lcd)->bus_events);

	ASSERT_EQ(0, panel_printf(lcd, "\fa%s", text + 1));
	EXPECT_TEXT(lcd, strf("a%s", text + 1));
	EXPECT_EQ(1, lcd->glass.counts.data);
	EXPECT_GE(2, lcd->glass.counts.writes);
	EXPECT_EQ(0, lcd->glass.counts.atomic_writes);

	ASSERT_EQ(0, panel_print(lcd, "\f x"));
	EXPECT_TEXT(lcd, " x");
}

static void check_each_row(struct __test_metadata *_metadata, struct panel *lcd)
{
	int last = lcd->glass.width - 1;

	ASSERT_EQ(0, panel_print(lcd, "\f" GLYPH "\e[LC"));
	for (int row = 0; row < lcd->glass.height; row++) {
		ASSERT_EQ(0, panel_printf(lcd, "\e[Lx0y%d;%c%c\e[Lx%d;", row, 'A' + row, 0, last));
		EXPECT_ROW(lcd, row, strf("%c\b", 'A' + row));
		EXPECT_EQ(0, memcmp(glyph, panelsim_cell_glyph(&lcd->glass, row, 1), 8));
		EXPECT_EQ(1, lcd->glass.cursors);
		EXPECT_EQ(row, lcd->glass.cursor_row);
		EXPECT_EQ(last, lcd->glass.cursor_column);
	}

	ASSERT_EQ(0, panel_print(lcd, "\e[LR"));
	for (int row = 0; row < lcd->glass.height; row++)
		EXPECT_ROW(lcd, row, strf(" %c\b", 'A' + row));
}

/* One test, since a probe is the slow part. */
TEST_F(wiring, works)
{
	struct panel *lcd = panel_start(variant->name);
	int lit = variant->unlit ? 0 : PANELSIM_MAX_BRIGHTNESS;

	EXPECT_EQ(0, strncmp("auxlcd", panel_row(lcd, 0), 6));
	EXPECT_EQ(lit, lcd->glass.backlight);
	EXPECT_EQ(0, lcd->glass.cursors);
	EXPECT_NO_VIOLATIONS(lcd);

	check_size(_metadata, lcd);
	check_differences(_metadata, lcd, &self->prng);
	check_each_row(_metadata, lcd);

	ASSERT_EQ(0, panel_print(lcd, "\e[L-"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	ASSERT_EQ(0, panel_print(lcd, "\e[L+\e[LIagain"));
	EXPECT_TEXT(lcd, "again");
	EXPECT_EQ(lit, lcd->glass.backlight);
	EXPECT_EQ(!!strstr(variant->name, "polled"), lcd->glass.counts.reads > 0);

	ASSERT_EQ(0, panel_unbind(lcd));
	EXPECT_TEXT(lcd, "");
	EXPECT_EQ(0, lcd->glass.backlight);
}

TEST_F(bench, tall_font)
{
	struct panel *lcd = panel_start("linear");

	ASSERT_EQ(0, panel_printf(lcd, "\e[LF" GLYPH "\e[LG1111213;g%cę", 0));
	EXPECT_EQ(1, panel_look(lcd)->text[0].large_font);
	EXPECT_EQ(0, lcd->glass.text[0].two_lines);
	EXPECT_EQ(0, memcmp("\1\2\4\10\20\37\12\25\21\22\23",
			    panelsim_cell_glyph(&lcd->glass, 0, 1), 11));
	EXPECT_EQ(0, memcmp("\0\0", panelsim_cell_glyph(&lcd->glass, 0, 2) + 8, 3));

	ASSERT_EQ(0, panel_print(lcd, "\e[Lf"));
	EXPECT_EQ(0, panel_look(lcd)->text[0].large_font);
}

TEST_F(bench, a_screen_is_streamed_to_a_backpack)
{
	static const char *const names[] = { "common", "adafruit", "mcp_port_b" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);

		panel_reset_counts(lcd);
		ASSERT_EQ(0, panel_print(lcd, random_screen(&lcd->glass, &self->prng)));
		panel_look(lcd);
		EXPECT_GE(lcd->glass.counts.writes / 6, lcd->glass.counts.i2c_transfers);
	}
}

TEST_F(bench, oled_changes_its_lines_with_the_display_off)
{
	struct panel *lcd = panel_start("oled4");

	ASSERT_EQ(0, panel_print(lcd, "one\ntwo"));
	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_print(lcd, "\e[Ln"));
	EXPECT_TEXT(lcd, "one");
	EXPECT_EQ(1, lcd->glass.counts.display_offs);
}

TEST_F(bench, several_panels_at_once)
{
	struct panel *first = panel_start("rc1601a");
	struct panel *second = panel_start("rx1602a5");
	struct panel *third = panel_start("common");

	EXPECT_STREQ("/dev/lcd", panel_node(first));
	EXPECT_STREQ("/dev/lcd1", panel_node(second));
	EXPECT_STREQ("/dev/lcd2", panel_node(third));
	EXPECT_STREQ("10:156", file_get("/sys/class/misc/lcd/dev"));

	ASSERT_EQ(0, panel_print(first, "0123456789ABCDEF"));
	ASSERT_EQ(0, panel_print(second, "second"));
	ASSERT_EQ(0, panel_print(third, "A\nB\nC\nD"));
	EXPECT_TEXT(first, "0123456789ABCDEF");
	EXPECT_TEXT(second, "second");
	EXPECT_TEXT(third, "A\nB\nC\nD");
}

TEST_HARNESS_MAIN
