// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every way to wire a graphic panel, and the ways to get its node wrong.
 *
 * test-kernels: 6.12-arm64 5.10-armhf@1us
 * test-boot: --append fbcon=map:9
 */

#include <errno.h>

#include "lib/fixture.h"
#include "lib/screen.h"

static struct picture picture;

FIXTURE_VARIANT(wired) {
	const char *name;
	int width;
};

BENCH_FIXTURE(wired)

FIXTURE_VARIANT_ADD(wired, cs_1) { "cs_1", 64 };
FIXTURE_VARIANT_ADD(wired, cs_10_01) { "cs_10_01", 128 };
FIXTURE_VARIANT_ADD(wired, cs_01_10) { "cs_01_10", 128 };
FIXTURE_VARIANT_ADD(wired, cs_0_1) { "cs_0_1", 128 };
FIXTURE_VARIANT_ADD(wired, cs_00_10_01) { "cs_00_10_01", 192 };
FIXTURE_VARIANT_ADD(wired, cs_00_01_10) { "cs_00_01_10", 192 };
FIXTURE_VARIANT_ADD(wired, cs_011_101_110) { "cs_011_101_110", 192 };
FIXTURE_VARIANT_ADD(wired, cs_100_010_001) { "cs_100_010_001", 192 };
FIXTURE_VARIANT_ADD(wired, cs_00_10_11_01) { "cs_00_10_11_01", 256 };
FIXTURE_VARIANT_ADD(wired, one_of_four) { "one_of_four", 256 };
FIXTURE_VARIANT_ADD(wired, swapped_lines) { "swapped_lines", 128 };
FIXTURE_VARIANT_ADD(wired, swapped_codes) { "swapped_codes", 128 };
FIXTURE_VARIANT_ADD(wired, every_line) { "every_line", 128 };
FIXTURE_VARIANT_ADD(wired, slowest) { "slowest", 128 };
FIXTURE_VARIANT_ADD(wired, nominal) { "nominal", 128 };
FIXTURE_VARIANT_ADD(wired, expander) { "expander", 128 };
FIXTURE_VARIANT_ADD(wired, polled) { "polled", 128 };
FIXTURE_VARIANT_ADD(wired, polled_expander) { "polled_expander", 128 };
FIXTURE_VARIANT_ADD(wired, shifted) { "shifted", 128 };
FIXTURE_VARIANT_ADD(wired, long_wires) { "long_wires", 128 };

TEST_F(wired, shows_a_dot_in_each_chip_and_then_any_picture)
{
	struct panel *lcd = panel_start(variant->name);

	ASSERT_EQ(variant->width, screen_var(lcd).xres);

	for (int x = 0; x < variant->width; x += 65)
		picture.dots[0][x] = true;
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_PICTURE(lcd, &picture);

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);

	/* A 5 V panel that is read would harm the SoC. */
	EXPECT_EQ(!strncmp(variant->name, "polled", 6), panel_counts(lcd)->reads > 0);
	/* Lines that slow cannot be turned round in time to see the flag. */
	EXPECT_EQ(!strcmp(variant->name, "polled_expander"), klog_count("busy flag"));
}

TEST_F(bench, long_wires_do_need_the_longer_pulse)
{
	struct panel *lcd = panel_start("hurried");

	lcd->may_violate = true;
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_NE(0, screen_wrong_dots(lcd, &picture));
}

TEST_F(bench, a_wrong_property_is_named)
{
	static const char *const cases[][2] = {
		{ "no_selects", "cs-gpios is missing" },
		{ "no_data", "data-gpios is missing" },
		{ "no_rs", "rs-gpios is missing" },
		{ "no_enable", "enable-gpios is missing" },
		{ "four_bits", "data-gpios must have 8 lines" },
		{ "two_enables", "enable-gpios must have 1 line" },
		{ "five_selects", "cs-gpios has 5 lines" },
		{ "no_codes", "cs-codes must be 1 to 4 numbers" },
		{ "five_codes", "cs-codes must be 1 to 4 numbers" },
		{ "wide_code", "cs-codes has 4," },
		{ "huge_code", "cs-codes has 4294967295," },
		{ "same_codes", "cs-codes has 1 twice" },
		{ "sideways", "rotation must be 0 or 180" },
		{ "green_glass", "glass-type must be positive or negative" },
		{ "odd_depth", "bits-per-pixel must be 1, 8, 16 or 32" },
		{ "no_clock", "clock-frequency must be" },
		{ "fast_clock", "clock-frequency must be" },
		{ "flag_without_rw", "read-busy-flag needs rw-gpios" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *lcd = panel_power_up(cases[i][0]);

		klog_mark();
		EXPECT_EQ(bind_error(-EINVAL), panel_bind(lcd))
			TH_LOG("%s", lcd->name);
		EXPECT_EQ(1, klog_count(cases[i][1]))
			TH_LOG("%s", lcd->name);
		EXPECT_EQ(0, panel_look(lcd)->requested);
		EXPECT_EQ(0, lcd->glass.counts.writes);
	}
}

TEST_F(bench, each_line_may_be_refused)
{
	struct panel *lcd = panel_start("every_line");
	uint32_t lines = panel_look(lcd)->requested;

	ASSERT_EQ(15, __builtin_popcount(lines));
	panel_stop(lcd);

	for (; lines; lines &= lines - 1) {
		PANEL_DO(lcd, PANELSIM_REFUSE_LINE, .arg = __builtin_ctz(lines));
		klog_mark();
		EXPECT_EQ(bind_error(-EIO), panel_bind(lcd));
		EXPECT_EQ(1, klog_count("-gpios"));
		EXPECT_EQ(0, panel_look(lcd)->requested);
		EXPECT_FALSE(lcd->glass.powered);
		EXPECT_TRUE(!file_find("/dev/fb*"));
	}

	EXPECT_EQ(0, panel_bind(lcd));
}

TEST_F(bench, a_backlight_yet_to_come_defers_the_probe)
{
	struct panel *lcd = panel_power_up("late_light");

	EXPECT_EQ(bind_error(-EAGAIN), panel_bind(lcd));
	EXPECT_EQ(0, panel_look(lcd)->requested);
}

TEST_HARNESS_MAIN
