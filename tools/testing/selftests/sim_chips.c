// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated chips' instruction sets, with the results that their datasheets give.
 *
 * test-board: sim_bare
 * test-kernels: 6.12-arm64
 */
#include "lib/fixture.h"
#include "lib/wires.h"

#define STATUS(panel)	wires_pulse(panel, RW)

TEST_F(bench, power_on_leaves_noise_and_the_reset_state)
{
	struct panel *lcd = wires_power_up("text");
	struct panelsim_text_chip first = panel_look(lcd)->text[0];

	EXPECT_TRUE(first.eight_bit && first.increment);
	EXPECT_FALSE(first.display_on || first.two_lines || first.cursor_on || first.auto_shift);
	EXPECT_TEXT(lcd, "");
	wires_pulse(lcd, 0x0c);
	EXPECT_STRNE("", panel_row(lcd, 0));

	PANEL_DO(lcd, PANELSIM_POWER_ON, .seed = 2);
	EXPECT_NE(0, memcmp(first.cgram, panel_look(lcd)->text[0].cgram, sizeof(first.cgram)));
	PANEL_DO(lcd, PANELSIM_POWER_ON);
	EXPECT_EQ(0, memcmp(&first, panel_look(lcd)->text, sizeof(first)));
}

TEST_F(bench, addresses_run_on)
{
	static const struct {
		const char *instructions;
		int address;
	} cases[] = {
		{ "\xa7\x14", 0x40 }, { "\xe7\x14", 0x00 }, { "\xc0\x10", 0x27 },
		{ "\x80\x10", 0x67 }, { "\x7f\x14", 0x00 }, { "\x40\x10", 0x3f },
		{ "\x30\xa7\x14", 0x28 }, { "\xcf\x14", 0x00 }, { "\x80\x10", 0x4f },
	};
	struct panel *lcd = wires_ready("text");

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		wires_print(lcd, 0, cases[i].instructions);
		EXPECT_EQ(cases[i].address, STATUS(lcd));
	}
}

TEST_F(bench, entry_modes_shifts_home_and_clear)
{
	struct panel *lcd = wires_ready("text");

	wires_print(lcd, 0, "\x04\x85");
	wires_print(lcd, RS, "abc");
	EXPECT_TEXT(lcd, "   cba");
	wires_print(lcd, 0, "\x07\xc4");
	wires_print(lcd, RS, "xy");
	EXPECT_TEXT(lcd, " cba\n  xy");
	wires_print(lcd, 0, "\x1c\x1c\x1c");
	EXPECT_TEXT(lcd, "    cba\n     xy");
	wires_pulse(lcd, 0x18);
	EXPECT_EQ(0x46, STATUS(lcd));
	wires_print(lcd, 0, "\x18\x02");
	EXPECT_TEXT(lcd, "   cba\n    xy");
	EXPECT_EQ(0, STATUS(lcd));

	wires_print(lcd, 0, "\x04\x18\x85\x01");
	wires_print(lcd, RS, "new");
	EXPECT_TEXT(lcd, "new");
	EXPECT_EQ(1, lcd->glass.counts.clears);
}

TEST_F(bench, display_cursor_and_lines)
{
	struct panel *lcd = wires_ready("text");

	wires_pulse(lcd, 0xc2);
	wires_print(lcd, RS, "a");
	wires_pulse(lcd, 0x0e);
	EXPECT_TRUE(lcd->glass.cursors == 1 && !lcd->glass.text[0].blink_on);
	EXPECT_TRUE(lcd->glass.cursor_row == 1 && lcd->glass.cursor_column == 3);
	wires_pulse(lcd, 0x0d);
	EXPECT_TRUE(lcd->glass.cursors == 1 && !lcd->glass.text[0].cursor_on);
	wires_pulse(lcd, 0x0b);
	EXPECT_TEXT(lcd, "");
	EXPECT_EQ(0, lcd->glass.cursors);
	EXPECT_EQ(1, lcd->glass.counts.display_offs);
	wires_print(lcd, 0, "\x0c\x30");
	EXPECT_TEXT(lcd, "");
	wires_pulse(lcd, 0x38);
	EXPECT_TEXT(lcd, "\n  a");
}

TEST_F(bench, cgram_and_reads)
{
	struct panel *lcd = wires_ready("text");

	wires_pulse(lcd, 0x50);
	wires_print(lcd, RS, "\1\2\3\4\5\6\7\10\11\12\13");
	wires_pulse(lcd, 0x80);
	wires_print(lcd, RS, "\2\12\3Z");
	EXPECT_EQ(11, lcd->glass.counts.cgram_data);
	EXPECT_EQ(8, panelsim_cell_glyph(&lcd->glass, 0, 0)[7]);
	EXPECT_EQ(8, panelsim_cell_glyph(&lcd->glass, 0, 1)[7]);
	EXPECT_EQ(9, panelsim_cell_glyph(&lcd->glass, 0, 2)[0]);
	EXPECT_EQ(NULL, panelsim_cell_glyph(&lcd->glass, 0, 3));
	wires_pulse(lcd, 0x34);
	EXPECT_EQ(11, panelsim_cell_glyph(&lcd->glass, 0, 2)[10]);

	wires_pulse(lcd, 0x52);
	EXPECT_EQ(3, wires_pulse(lcd, RS | RW));
	EXPECT_EQ(4, wires_pulse(lcd, RS | RW));
	EXPECT_EQ(0x14, STATUS(lcd));
	wires_pulse(lcd, 0x83);
	EXPECT_EQ('Z', wires_pulse(lcd, RS | RW));
	/* Straight after a write, a read finds what was written and not what follows it. */
	wires_pulse(lcd, RS | 'q');
	EXPECT_EQ('q', wires_pulse(lcd, RS | RW));
	EXPECT_EQ(' ', wires_pulse(lcd, RS | RW));
}

static int status_after(struct panel *panel, unsigned int lines, unsigned int ns)
{
	unsigned int read = RW | (lines & CS1);
	struct panelsim_step steps[] = {
		wires_step(0, lines), wires_step(500, lines | E1), wires_step(500, lines),
		wires_step(500, read), wires_step(500, read | E1), wires_step(ns - 1000, read | E1),
		wires_step(500, read), wires_step(100000, read),
	};

	steps[5].sample = true;
	panel_play(panel, steps, ARRAY_SIZE(steps));
	return panel_look(panel)->sample;
}

TEST_F(bench, busy_flag_follows_the_clock)
{
	struct panel *lcd = wires_ready("text");

	/* Too early for an ST7066U */
	lcd->may_violate = true;
	EXPECT_EQ(0x80, status_after(lcd, RS, 52000));
	EXPECT_EQ(0x01, status_after(lcd, RS, 53000));
	EXPECT_EQ(0x03, status_after(lcd, RS, 61000));
	PANEL_DO(lcd, PANELSIM_SET_CLOCK, .arg = 270000);
	EXPECT_EQ(0x85, status_after(lcd, 0x85, 37000));
	EXPECT_EQ(0x05, status_after(lcd, 0x85, 37100));
}

TEST_F(bench, four_bit_mode)
{
	struct panel *lcd = wires_ready("text");

	wires_print(lcd, 0, "\x2f\x2f\x8f\xcf\x1f");
	wires_print(lcd, RS, "\x4f\xff\x4f\xbf");
	EXPECT_TEXT(lcd, "\n OK");
	EXPECT_EQ(3, lcd->glass.counts.commands);
	EXPECT_EQ(2, lcd->glass.counts.data);
	EXPECT_EQ(9, lcd->glass.counts.bus_events);
	EXPECT_EQ(0x4f, STATUS(lcd));
	EXPECT_TRUE(lcd->glass.text[0].mid_byte);
	EXPECT_EQ(0x3f, STATUS(lcd));
	wires_print(lcd, 0, "\xcf\x2f");
	EXPECT_EQ(0x4f, wires_pulse(lcd, RS | RW));
	EXPECT_EQ(0xbf, wires_pulse(lcd, RS | RW));
}

TEST_F(bench, geometries)
{
	struct panel *split = wires_ready("split"), *clone = wires_ready("clone");
	struct panel *twin = wires_ready("twin");

	wires_print(split, RS, "01234567lost");
	wires_pulse(split, 0xc0);
	wires_print(split, RS, "89");
	EXPECT_TEXT(split, "0123456789");

	wires_print(clone, 0, "\x90\x01");
	wires_print(clone, RS, "third");
	wires_pulse(clone, 0xd0);
	wires_print(clone, RS, "fourth");
	EXPECT_TEXT(clone, "\n\nthird\nfourth");

	wires_print(twin, RS, "top");
	wires_print(twin, E2, "\xc0\x0e");
	wires_print(twin, RS | E2, "bottom");
	EXPECT_TEXT(twin, "top\n\n\nbottom");
	EXPECT_EQ(3, twin->glass.cursor_row);
	wires_pulse(twin, 0x0e);
	EXPECT_EQ(2, twin->glass.cursors);
}

TEST_F(bench, backpack_with_another_pin_map)
{
	struct panel *lcd = wires_ready("mjkdz");
	__u8 port;

	EXPECT_EQ(0xff, panel_look(lcd)->port);
	EXPECT_EQ(0, lcd->glass.backlight);
	EXPECT_EQ(-ENXIO, WIRES_I2C(lcd, 0x27, 0, 0));
	/* RS is bit 6, R/W 5, E 4. In 8-bit mode DB0-3 float high, so nibble 4 is an O. */
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x20, 0, 0xef, 0x44, 0x54, 0x44, 0x44, 0x44, 0x2f, 0x3f));
	EXPECT_TEXT(lcd, "O");
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);
	ASSERT_EQ(0, wires_i2c(lcd, 0x20, I2C_M_RD, &port, 1));
	EXPECT_EQ(0x30, port);
}

TEST_F(bench, i2c_takes_its_wire_time)
{
	struct panel *lcd = wires_ready("pack");
	__u8 bytes[99];
	uint64_t start = now_ns();

	memset(bytes, 0xff, sizeof(bytes));
	ASSERT_EQ(0, wires_i2c(lcd, 0x27, 0, bytes, sizeof(bytes)));
	EXPECT_LE(9000000, now_ns() - start);
	EXPECT_EQ(100, panel_counts(lcd)->i2c_bytes);
	EXPECT_EQ(1, panel_counts(lcd)->i2c_transfers);

	lcd = wires_ready("cog");
	wires_st7032(lcd, false, "\x38");
	panel_reset_counts(lcd);
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x3e, 0, 0x40, 1, 2, 3));
	panel_look(lcd);
	EXPECT_EQ(2 * 90000, lcd->glass.counts.last_write_ns - lcd->glass.counts.first_write_ns);
}

static struct panel *start_st7032(const char *name, const char *sequence)
{
	struct panel *cog = wires_ready(name);

	wires_st7032(cog, false, sequence);
	sleep_ms(200);
	wires_st7032(cog, false, "\x0c\x01");
	wires_st7032(cog, true, "hi");
	return cog;
}

TEST_F(bench, st7032_voltages)
{
	/* The two sequences of the RX1602A5's datasheet */
	struct panel *cog = start_st7032("cog", "\x38\x39\x14\x74\x54\x6f");
	struct panel *cog5v = start_st7032("cog5v", "\x38\x39\x14\x79\x50\x6c");

	EXPECT_TEXT(cog, "hi");
	EXPECT_TEXT(cog5v, "hi");
	EXPECT_EQ(4500000, cog->glass.v0_microvolt);
	EXPECT_EQ(4500000, cog5v->glass.v0_microvolt);
	wires_st7032(cog, false, "\x57");
	EXPECT_EQ(6000000, panel_look(cog)->v0_microvolt);
	wires_st7032(cog, false, "\x50");
	EXPECT_EQ(3000000, panel_look(cog)->v0_microvolt);
	wires_st7032(cog, false, "\x67");
	EXPECT_TEXT(cog, "");
}

TEST_F(bench, st7032_tables_and_reset)
{
	struct panel *cog = start_st7032("cog", "\x38\x39\x1b\x75\x5e\x6d\x4f");
	const struct panelsim_text_chip *chip = cog->glass.text;
	struct panelsim_step reset = wires_step(0, RESET);

	wires_st7032(cog, false, "\x4f");
	wires_st7032(cog, true, "\xf1\x02");
	EXPECT_TEXT(cog, "hi");
	EXPECT_TRUE(chip->quarter_bias && chip->icons_on && chip->booster_on);
	EXPECT_TRUE(chip->frame_rate == 3 && chip->contrast == 0x25 && chip->follower_ratio == 5);
	EXPECT_TRUE(chip->icons[15] == 0x11 && chip->icons[0] == 2);

	wires_st7032(cog, false, "\x38\x18\x4f");
	wires_st7032(cog, true, "\x15");
	EXPECT_TEXT(cog, "i");
	EXPECT_TRUE(chip->cgram[15] == 0x15 && chip->icons[15] == 0x11);

	wires_st7032(cog, false, "\x34\xa7\x14");
	EXPECT_EQ(0, panel_look(cog)->text[0].address);

	panel_play(cog, &reset, 1);
	EXPECT_EQ(-ENXIO, WIRES_I2C(cog, 0x3e, 0, 0, 0x38));
	EXPECT_TEXT(cog, "");
	EXPECT_FALSE(chip->display_on || chip->booster_on || chip->follower_on || chip->large_font);
}

static struct panel *blank_ks0108(const char *name, const unsigned int *selects, int count)
{
	struct panel *panel = wires_ready(name);

	for (int i = 0; i < count * 8 * 65; i++) {
		unsigned int lines = selects[i / 520] | (i % 65 ? RS : 0xb8 + i / 65 % 8);
		struct panelsim_step steps[] = {
			wires_step(20000, lines), wires_step(500, lines | E1),
			wires_step(500, lines),
		};

		panel_play(panel, steps, ARRAY_SIZE(steps));
	}
	sleep_ms(1);
	for (int i = 0; i < count; i++)
		wires_print(panel, selects[i], "\x3f\xb8\x40");
	return panel;
}

TEST_F(bench, ks0108_instructions_and_reads)
{
	struct panel *panel = blank_ks0108("dots", (unsigned int[]){ CS1 | CS2 }, 1);
	struct panelsim_step reset[] = { wires_step(0, RESET), wires_step(5000000, 0) };

	wires_print(panel, CS2, "\xb9\x7f");
	wires_print(panel, CS2 | RS, "\x01\x80");
	EXPECT_EQ(2, panel_count_dots(panel));
	EXPECT_TRUE(panelsim_dot(&panel->glass, 127, 8) && panelsim_dot(&panel->glass, 64, 15));
	wires_pulse(panel, CS2 | 0xc0 | 11);
	EXPECT_TRUE(panelsim_dot(&panel->glass, 127, 61) && panelsim_dot(&panel->glass, 64, 4));

	wires_pulse(panel, CS2 | 0x7f);
	EXPECT_EQ(0, wires_pulse(panel, CS2 | RS | RW));
	EXPECT_EQ(0x01, wires_pulse(panel, CS2 | RS | RW));
	EXPECT_EQ(0x80, wires_pulse(panel, CS2 | RS | RW));

	EXPECT_EQ(0x80, status_after(panel, CS1 | 0x40, 19000));
	EXPECT_EQ(0x20, status_after(panel, CS1 | 0x3e, 21000));
	EXPECT_EQ(0xff, STATUS(panel));

	panel_play(panel, reset, ARRAY_SIZE(reset));
	EXPECT_EQ(0x30, wires_pulse(panel, CS2 | RW));
	EXPECT_EQ(0, panel_count_dots(panel));
	sleep_ms(50);
	wires_pulse(panel, CS2 | 0x3f);
	EXPECT_TRUE(panelsim_dot(&panel->glass, 127, 8));
}

TEST_F(bench, ks0108_select_codes)
{
	static const unsigned int selects[] = { 0, CS2, CS1 };
	struct panel *panel = blank_ks0108("coded", selects, 3);

	for (int chip = 0; chip < 3; chip++) {
		wires_pulse(panel, selects[chip] | RS | 1 << chip);
		EXPECT_TRUE(panelsim_dot(&panel->glass, 64 * chip, chip));
	}
	wires_pulse(panel, CS1 | CS2 | RS | 0xff);
	EXPECT_EQ(3, panel_count_dots(panel));
}

TEST_HARNESS_MAIN
