// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where the WS0010, AiP31068, ST7036 and ST7920 part ways with the HD44780.
 *
 * test-board: sim_bare
 * test-kernels: 6.12-arm64
 */
#include "lib/fixture.h"
#include "lib/wires.h"

/* From the start of a byte: display on, increment, the second line, and "OK" */
static const char *greet_in_nibbles(struct panel *lcd)
{
	wires_nibbles(lcd, 0, "0c06c0");
	wires_nibbles(lcd, RS, "4f4b");
	return strf("%.2s", panel_row(lcd, 1));
}

TEST_F(bench, ws0010_starts_late_and_backwards)
{
	struct panel *lcd = panel_power_up("oled");

	sleep_ms(496);
	wires_print(lcd, 0, "\x38\x38\x0c\x82");
	EXPECT_STREQ("power-on-wait=1", wires_tripped(lcd));
	wires_print(lcd, RS, "abc");
	EXPECT_EQ(0, strncmp("cba", panel_row(lcd, 0), 3));
}

TEST_F(bench, ws0010_takes_3332_only_cold)
{
	struct panel *lcd = wires_power_up("oled");

	wires_nibbles(lcd, 0, "333228");
	EXPECT_STREQ("OK", greet_in_nibbles(lcd));
	EXPECT_NO_VIOLATIONS(lcd);

	PANEL_DO(lcd, PANELSIM_CORRUPT_RAM);
	wires_nibbles(lcd, 0, "333228");
	EXPECT_STRNE("OK", greet_in_nibbles(lcd));
	EXPECT_EQ(1, lcd->glass.counts.violations[PANELSIM_WARM_RESET]);
	wires_nibbles(lcd, 0, "00000228");
	EXPECT_STREQ("OK", greet_in_nibbles(lcd));
	panel_reset_counts(lcd);
}

TEST_F(bench, ws0010_finds_its_step_after_five_zeros)
{
	struct panel *lcd = panel_power_up("oled");

	for (int state = 0; state < 18; state++) {
		PANEL_DO(lcd, state < 16 ? PANELSIM_PRESET_MID_BYTE :
			 PANELSIM_PRESET_8BIT + state % 2, .arg = state % 16);
		wires_nibbles(lcd, 0, "00000228");
		EXPECT_STREQ("OK", greet_in_nibbles(lcd));
	}
	PANEL_DO(lcd, PANELSIM_PRESET_4BIT);
	wires_nibbles(lcd, 0, "0000228");
	EXPECT_TRUE(lcd->glass.text[0].mid_byte);
}

TEST_F(bench, ws0010_instructions)
{
	struct panel *lcd = wires_ready("oled");
	struct panelsim_snapshot before;

	wires_print(lcd, 0, "\xa7");
	wires_print(lcd, RS, "ab");
	wires_print(lcd, 0, "\xff");
	wires_print(lcd, RS, "cd");
	EXPECT_TEXT(lcd, "d");
	before = lcd->glass;
	wires_pulse(lcd, 0x13);
	EXPECT_TEXT(lcd, "");
	wires_print(lcd, 0, "\x17\x3a");
	EXPECT_TEXT(lcd, "d");
	EXPECT_FALSE(panel_same_glass(&before, &lcd->glass));

	wires_print(lcd, 0, "\x1f\x01");
	sleep_ms(2);
	wires_print(lcd, 0, "\x85\x41");
	wires_print(lcd, RS, "\x01\x80");
	EXPECT_TEXT(lcd, "");
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 5, 8) && panelsim_dot(&lcd->glass, 6, 15));
	EXPECT_EQ(2, panel_count_dots(lcd));
	/* After a header of 10 bytes, and nine rows of 15: the first dot of the second cell */
	EXPECT_EQ(0, run("glass --pbm oled | tail -c +%d | od -An -tx1 -N1 | grep -q 02",
			 10 + 9 * 15 + 1));
	EXPECT_NO_VIOLATIONS(lcd);

	wires_print(lcd, 0, "\xe4\x17\x03\x15\x2f");
	wires_nibbles(lcd, 0, "2a29");
	EXPECT_STREQ("bad-address=1 bad-instruction=2 font-table=1", wires_tripped(lcd));
}

TEST_F(bench, aip31068_needs_pauses_and_hangs_when_read)
{
	struct panel *lcd = wires_ready("aip");
	__u8 byte;

	wires_st7032(lcd, false, "\x28\x0c\x01\xc0");
	/* Pairs are 45 us apart. */
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x3e, 0, 0xc0, 'a', 0xc0, 'b', 0xc0, 'c'));
	EXPECT_TEXT(lcd, "\nac");
	EXPECT_STREQ("busy=1", wires_tripped(lcd));
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x3e, 0, 0x41));
	EXPECT_STREQ("framing=1", wires_tripped(lcd));

	EXPECT_EQ(-ENXIO, wires_i2c(lcd, 0x3e, I2C_M_RD, &byte, 1));
	EXPECT_EQ(-ENXIO, WIRES_I2C(lcd, 0x3e, 0, 0));
	EXPECT_STREQ("i2c-read=1", wires_tripped(lcd));
	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	EXPECT_EQ(0, WIRES_I2C(lcd, 0x3e, 0, 0));
}

TEST_F(bench, st7036_has_three_rows_and_three_tables)
{
	struct panel *lcd = wires_ready("dogm");

	wires_st7032(lcd, false, "\x39\x15\x55\x6e\x72");
	sleep_ms(200);
	wires_st7032(lcd, false, "\x38\x01\x0c\x8f");
	wires_st7032(lcd, true, "ab");
	wires_st7032(lcd, false, "\xaf");
	wires_st7032(lcd, true, "cd");
	EXPECT_TEXT(lcd, "d              a\nb\n               c");
	EXPECT_EQ(5346000, lcd->glass.v0_microvolt);
	wires_st7032(lcd, false, "\x3e\x10");
	EXPECT_TRUE(panelsim_is_tall(panel_look(lcd)->text) && !lcd->glass.text[0].double_upper);
	EXPECT_NO_VIOLATIONS(lcd);

	wires_st7032(lcd, false, "\x50\x3b\x39\x14\xc0");
	EXPECT_STREQ("bad-address=1 bad-instruction=3", wires_tripped(lcd));
	lcd = wires_ready("dogm400");
	wires_st7032(lcd, false, "\x3c");
	EXPECT_STREQ("double-height=1 i2c-speed=1", wires_tripped(lcd));
}

/* Graphics are on and blank, and the extended instructions are chosen. */
static struct panel *blank_st7920(const char *name)
{
	struct panel *lcd = wires_ready(name);

	wires_print(lcd, 0, "\x30\x0c\x01");
	sleep_ms(10);
	wires_print(lcd, 0, "\x34\x36");
	for (int row = 0; row < 64; row++) {
		struct panelsim_step steps[3 * (2 + 32)];

		for (int i = 0; i < 2 + 32; i++) {
			unsigned int value = i < 2 ? 0x80 | (i ? 0 : row) : RS;

			steps[3 * i] = wires_step(100000, value);
			steps[3 * i + 1] = wires_step(500, value | E1);
			steps[3 * i + 2] = wires_step(500, value);
		}
		panel_play(lcd, steps, ARRAY_SIZE(steps));
	}
	sleep_ms(1);
	return lcd;
}

TEST_F(bench, st7920_folds_its_rows)
{
	struct panel *lcd = blank_st7920("st7920"), *wide = blank_st7920("wide");

	wires_print(lcd, 0, "\x83\x8f");
	wires_print(lcd, RS, "\x80\x01\x40\x02\xff");
	EXPECT_EQ(4, panel_count_dots(lcd));
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 112, 35) && panelsim_dot(&lcd->glass, 127, 35));
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 1, 3) && panelsim_dot(&lcd->glass, 14, 3));
	wires_print(lcd, 0, "\x41\x03\x42\x02");
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 1, 1));

	/* Another instruction between the two addresses starts them anew. */
	wires_print(wide, 0, "\x81\x36\x9f\x8b");
	wires_print(wide, RS, "\x01\x01");
	EXPECT_TRUE(panelsim_dot(&wide->glass, 191, 31));
	wires_print(wide, 0, "\xc0\x90\x0c");
	EXPECT_STREQ("bad-address=2 bad-instruction=1", wires_tripped(wide));
}

TEST_F(bench, st7920_modes_show)
{
	static const struct {
		const char *spoil, *mend;
	} cases[] = {
		{ "\x04", "\x04" }, { "\x01", "\x36" }, { "\x34", "\x36" },
		{ "\x32\x0e", "\x0c\x36" }, { "\x32\x08", "\x0c\x36" },
	};
	struct panel *lcd = blank_st7920("st7920");

	wires_print(lcd, 0, "\x80\x80");
	wires_print(lcd, RS, "\1\1");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		wires_print(lcd, 0, cases[i].spoil);
		EXPECT_NE(2, panel_count_dots(lcd));
		wires_print(lcd, 0, cases[i].mend);
		EXPECT_EQ(2, panel_count_dots(lcd));
	}
	wires_print(lcd, 0, "\x32\x80");
	wires_print(lcd, RS, "A");
	EXPECT_LT(2, panel_count_dots(lcd));
	wires_pulse(lcd, 0x01);
	EXPECT_EQ(2, panel_count_dots(lcd));
}

TEST_F(bench, st7920_changes_one_setting_at_a_time)
{
	struct panel *lcd = wires_ready("st7920");

	wires_pulse(lcd, 0x36);
	EXPECT_TRUE(lcd->glass.st7920.extended && !lcd->glass.st7920.graphics_on);
	EXPECT_STREQ("function-set=1", wires_tripped(lcd));
}

TEST_F(bench, st7920_on_four_bits)
{
	static const char *const starts[] = { "2020", "333220" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		struct panel *lcd = wires_ready("st7920");

		wires_nibbles(lcd, 0, strf("%s0c24268583", starts[i]));
		EXPECT_TRUE(lcd->glass.text[0].display_on && lcd->glass.st7920.graphics_on);
		EXPECT_TRUE(lcd->glass.st7920.row == 5 && lcd->glass.st7920.word == 3);
		/* These pulses drive DB0-3, so their ones count against them. */
		panel_reset_counts(lcd);
	}
}

TEST_HARNESS_MAIN
