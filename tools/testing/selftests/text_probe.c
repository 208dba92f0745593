// SPDX-License-Identifier: GPL-2.0-only
/*
 * A wrong or missing property fails the probe, with a message that names it.
 *
 * test-kernels: 6.12-arm64 newest
 */
#include "lib/fixture.h"

static const struct {
	const char *name;
	const char *message;
} mistakes[] = {
	{ "no_data", "data-gpios is missing" },
	{ "no_rs", "rs-gpios is missing" },
	{ "no_enable", "enable-gpios is missing" },
	{ "five_data", "data-gpios must have 4 or 8 lines, not 5" },
	{ "pin_twice", "cannot get line 0 of data-gpios" },
	{ "spare_enable", "two enable lines need display-height-chars" },
	{ "no_width", "display-width-chars is missing" },
	{ "no_height", "display-height-chars is missing" },
	{ "zero_width", "display-width-chars must be from 1 to 40, not 0" },
	{ "huge_width", "display-width-chars must be from 1 to 40, not 4294967295" },
	{ "text_width", "display-width-chars must be one number" },
	{ "five_rows", "display-height-chars must be from 1 to 4, not 5" },
	{ "one_enable", "needs two enable lines" },
	{ "narrow_buffer", "internal-buffer-width must be from 20 to 20" },
	{ "split_rows", "split-row needs" },
	{ "strange_rom", "character-rom \"a01\" is none of" },
	{ "nine_glyphs", "cgram-glyphs must be from 0 to 8" },
	{ "no_clock", "clock-frequency must be from" },
	{ "no_rw", "read-busy-flag needs rw-gpios" },
	{ "pin_eight", "rs-pin: the port has no pin 8" },
	{ "three_pins", "data-pins has the wrong number of pins" },
	{ "shared_pin", "backlight-pin: pin 2 has another signal" },
	{ "strange_chip", "controller \"ws10\" is neither hd44780 nor ws0010" },
	{ "short_pulse", "enable-pulse-ns must be from 480 to 100000, not 6" },
	{ "hasty_refresh", "refresh-interval-ms must be 0 or at least 10" },
	{ "pin_sixteen", "data-pins: the port has no pin 16" },
	{ "pin_of_key", "rs-pin: pin 0 has another signal" },
	{ "fast_grove", "the bus runs at 1000000 Hz, but this controller takes at most 400000" },
	{ "fast_dog", "the bus runs at 400000 Hz, but this controller takes at most 300000" },
	{ "wide_dog", "display-width-chars must be at most 16 on 3 rows" },
	{ "tall_dog", "display-height-chars must be from 1 to 3, not 4" },
	{ "spi_without_rs", "cannot get rs-gpios" },
	{ "cog_rows", "display-height-chars must be from 1 to 2" },
	{ "cog_bias", "sitronix,bias must be from 4 to 5" },
	{ "cog_rate", "sitronix,frame-rate-hz must be" },
	{ "cog_vlcd", "sitronix,vlcd-microvolt must be from" },
	{ "cog_supply", "vdd-supply or vdd-microvolt gives 1800 mV" },
};

TEST_F(bench, mistakes_are_named)
{
	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++) {
		struct panel *lcd = panel_power_up(mistakes[i].name);

		klog_mark();
		EXPECT_GT(0, panel_bind(lcd));
		EXPECT_EQ(1, klog_count(mistakes[i].message))
			TH_LOG("%s did not say: %s", mistakes[i].name, mistakes[i].message);
		EXPECT_EQ(NULL, panel_node(lcd));
		EXPECT_EQ(0, panel_look(lcd)->requested);
		EXPECT_EQ(0, lcd->glass.counts.writes);
	}
}

TEST_HARNESS_MAIN
