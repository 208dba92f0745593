// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ST7032 and ST7036 have beyond an HD44780.
 *
 * test-kernels: 6.12-arm64
 */
#include <errno.h>
#include <fcntl.h>

#include "lib/fixture.h"

#define NO_ICONS	"00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define SOME_ICONS	"10 00 01 00 00 00 00 1f 00 00 00 00 00 00 00 0a"

/* How far the glass's voltage is from @millivolt */
static int v0_error(struct panel *lcd, int millivolt)
{
	return abs((int)panel_look(lcd)->v0_microvolt / 1000 - millivolt);
}

TEST_F(bench, booster_and_contrast_suit_the_supply)
{
	static const char *const names[] = { "cog", "at_2v7", "at_3v0", "at_3v3", "at_5v0" };
	static const int millivolts[] = { 3300, 2700, 3000, 3300, 5000 };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);

		ASSERT_EQ(0, panel_print(lcd, "hello"));
		EXPECT_TEXT(lcd, "hello");
		EXPECT_GE(40, v0_error(lcd, 4500));
		EXPECT_EQ(millivolts[i] * 1000, lcd->glass.vdd_microvolt);
		EXPECT_EQ(millivolts[i] <= 3500, lcd->glass.text[0].booster_on);
		EXPECT_EQ(0, lcd->glass.text[0].quarter_bias);
		EXPECT_EQ(4, lcd->glass.text[0].frame_rate);
	}
}

/* The maker's settings for its DOGM modules come to these. */
TEST_F(bench, st7036_glass_suits_its_rows_and_supply)
{
	static const struct {
		const char *name;
		int millivolts;
	} glasses[] = {
		{ "dog1", 4700 }, { "dog2", 4950 }, { "dog3", 5350 },
		{ "dog1_5v", 4200 }, { "dog2_5v", 4500 }, { "dog3_5v", 4800 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(glasses); i++) {
		struct panel *lcd = panel_start(glasses[i].name);

		EXPECT_GE(50, v0_error(lcd, glasses[i].millivolts));
		EXPECT_EQ(i < 3, lcd->glass.text[0].booster_on);
		EXPECT_EQ(i >= 3, lcd->glass.text[0].quarter_bias);
		EXPECT_EQ(i % 3 == 2, lcd->glass.text[0].frame_rate & 1);
		ASSERT_EQ(0, panel_set(lcd, "contrast", "7"));
		EXPECT_EQ(7, panel_look(lcd)->text[0].contrast);
	}
}

TEST_F(bench, three_rows_stay_whatever_font_is_asked)
{
	struct panel *lcd = panel_start("dog3");

	ASSERT_EQ(0, panel_print(lcd, "a\nb\n0123456789abcdef\e[LF\e[Ln"));
	EXPECT_TEXT(lcd, "a\nb\n0123456789abcdef");
}

TEST_F(bench, other_controllers_have_no_contrast)
{
	EXPECT_EQ(NULL, panel_get(panel_start("grove"), "contrast"));
}

TEST_F(bench, properties_tune_the_glass)
{
	struct panel *lcd = panel_start("tuned");

	EXPECT_GE(40, v0_error(lcd, 5200));
	EXPECT_EQ(1, lcd->glass.text[0].quarter_bias);
	EXPECT_EQ(7, lcd->glass.text[0].frame_rate);
}

TEST_F(bench, contrast)
{
	struct panel *lcd = panel_start("cog");

	EXPECT_EQ(panel_look(lcd)->text[0].contrast, atoi(panel_get(lcd, "contrast")));
	for (int contrast = 0; contrast < 64; contrast += 9) {
		ASSERT_EQ(0, panel_set(lcd, "contrast", strf("%d\n", contrast)));
		EXPECT_EQ(contrast, panel_look(lcd)->text[0].contrast);
	}

	EXPECT_EQ(-ERANGE, panel_set(lcd, "contrast", "64"));
	EXPECT_EQ(-EINVAL, panel_set(lcd, "contrast", "dark"));
	EXPECT_EQ(63, panel_look(lcd)->text[0].contrast);
	EXPECT_EQ(1, lcd->glass.text[0].booster_on);
	EXPECT_EQ(0, lcd->glass.text[0].icons_on);
}

TEST_F(bench, icons)
{
	static const __u8 segments[16] = { [0] = 0x10, [2] = 0x01, [7] = 0x1f, [15] = 0x0a };
	struct panel *lcd = panel_start("cog");

	ASSERT_EQ(0, panel_print(lcd, "\e[LCab"));
	ASSERT_EQ(0, panel_set(lcd, "icons", SOME_ICONS "\n"));
	EXPECT_EQ(0, memcmp(segments, panel_look(lcd)->text[0].icons, 16));
	EXPECT_EQ(1, lcd->glass.text[0].icons_on);
	EXPECT_EQ(2, lcd->glass.cursor_column);

	/* A CGRAM address is an icon's or the booster's, unless the driver has switched back. */
	ASSERT_EQ(0, panel_print(lcd, "\e[LG21f;\2c"));
	EXPECT_TEXT(lcd, "ab\2c");
	EXPECT_EQ(0x1f, panelsim_cell_glyph(&lcd->glass, 0, 2)[0]);

	EXPECT_EQ(-EINVAL, panel_set(lcd, "icons", "10 00"));
	EXPECT_EQ(-EINVAL, panel_set(lcd, "icons", NO_ICONS " 00"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "icons", "20 " NO_ICONS));
	EXPECT_STREQ(SOME_ICONS, panel_get(lcd, "icons"));

	ASSERT_EQ(0, panel_set(lcd, "icons", NO_ICONS));
	EXPECT_EQ(0, panel_look(lcd)->text[0].icons_on);
}

TEST_F(bench, double_height)
{
	struct panel *lcd = panel_start("cog");

	ASSERT_EQ(0, panel_print(lcd, "big\nsmall\e[LF\e[LN"));
	EXPECT_ROW(lcd, 0, "big");
	EXPECT_EQ(1, lcd->glass.text[0].large_font);
	ASSERT_EQ(0, panel_print(lcd, "\e[Lf"));
	EXPECT_TEXT(lcd, "big\nsmall");
}

TEST_F(bench, glass_with_fewer_glyphs)
{
	struct panel *six = panel_start("aqm0802a"), *none = panel_start("no_cgram");

	ASSERT_EQ(0, panel_print(six, "ąćłńśźżę"));
	EXPECT_TEXT(six, "\5\4\3\2\1\bze");
	ASSERT_EQ(0, panel_print(none, "\e[LG01f;ąćłńśźżę"));
	EXPECT_TEXT(none, "aclnszze");
	EXPECT_EQ(0, none->glass.counts.cgram_data);
}

TEST_F(bench, a_weak_acknowledge_needs_the_opt_in)
{
	struct panel *plain = panel_power_up("cog"), *weak = panel_power_up("weak");

	PANEL_DO(plain, PANELSIM_WEAK_ACK, .count = PANELSIM_FOREVER);
	ASSERT_EQ(0, panel_bind(plain));
	EXPECT_EQ(NULL, panel_node(plain));
	EXPECT_EQ(1, klog_count("address 0x3e: check the wiring and the pull-ups"));

	PANEL_DO(weak, PANELSIM_WEAK_ACK, .count = PANELSIM_FOREVER);
	ASSERT_EQ(0, panel_bind(weak));
	ASSERT_LE(0, panel_open(weak, O_WRONLY));
	ASSERT_EQ(0, panel_print(weak, "heard"));
	EXPECT_TEXT(weak, "heard");
}

TEST_F(bench, works_without_a_device_tree_node)
{
	struct panel *lcd = panel_power_up("no_node");
	char *bus = strdup(file_find("/sys/bus/platform/devices/no_node_sim/i2c-*"));
	const char *client;

	ASSERT_EQ(0, file_set(strf("%s/new_device", bus), "rx1602a5 0x3e"));
	client = strrchr(file_find(strf("%s/*-003e", bus)), '/') + 1;
	EXPECT_EQ(0, file_set("/sys/bus/i2c/drivers/auxlcd-st7032/bind", client));
	EXPECT_TEXT(lcd, "auxlcd\n16x2");
	EXPECT_EQ(0, file_set(strf("%s/delete_device", bus), "0x3e"));
	free(bus);
}

TEST_HARNESS_MAIN
