// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels repair themselves, without a blink, and tell of bus errors.
 *
 * test-kernels: 6.12-arm64 5.10-armhf@1us
 */
#include <fcntl.h>

#include "text_scene.h"

BENCH_FIXTURE(any)
FIXTURE_VARIANT(any) { const char *name; };
FIXTURE_VARIANT_ADD(any, bus4) { "bus4" };
FIXTURE_VARIANT_ADD(any, bus8) { "bus8" };
FIXTURE_VARIANT_ADD(any, polled) { "polled" };
FIXTURE_VARIANT_ADD(any, twin) { "twin" };
FIXTURE_VARIANT_ADD(any, pack) { "pack" };
FIXTURE_VARIANT_ADD(any, one_line) { "one_line" };
FIXTURE_VARIANT_ADD(any, cog) { "cog" };
FIXTURE_VARIANT_ADD(any, cog5v) { "cog5v" };
FIXTURE_VARIANT_ADD(any, mcp) { "mcp" };
FIXTURE_VARIANT_ADD(any, plate) { "plate" };
FIXTURE_VARIANT_ADD(any, grove) { "grove" };
FIXTURE_VARIANT_ADD(any, dog) { "dog" };
FIXTURE_VARIANT_ADD(any, oled4) { "oled4" };
FIXTURE_VARIANT_ADD(any, oled8) { "oled8" };
FIXTURE_VARIANT_ADD(any, oled_pack) { "oled_pack" };

BENCH_FIXTURE(nibbles)
FIXTURE_VARIANT(nibbles) { const char *name; };
FIXTURE_VARIANT_ADD(nibbles, bus4) { "bus4" };
FIXTURE_VARIANT_ADD(nibbles, bus8) { "bus8" };
FIXTURE_VARIANT_ADD(nibbles, polled) { "polled" };
FIXTURE_VARIANT_ADD(nibbles, pack) { "pack" };
FIXTURE_VARIANT_ADD(nibbles, mcp) { "mcp" };
FIXTURE_VARIANT_ADD(nibbles, oled4) { "oled4" };
FIXTURE_VARIANT_ADD(nibbles, oled8) { "oled8" };
FIXTURE_VARIANT_ADD(nibbles, oled_pack) { "oled_pack" };

BENCH_FIXTURE(gpio)
FIXTURE_VARIANT(gpio) { const char *name; };
FIXTURE_VARIANT_ADD(gpio, bus4) { "bus4" };
FIXTURE_VARIANT_ADD(gpio, bus8) { "bus8" };
FIXTURE_VARIANT_ADD(gpio, polled) { "polled" };

BENCH_FIXTURE(i2c)
FIXTURE_VARIANT(i2c) { const char *name; };
FIXTURE_VARIANT_ADD(i2c, pack) { "pack" };
FIXTURE_VARIANT_ADD(i2c, cog) { "cog" };
FIXTURE_VARIANT_ADD(i2c, cog5v) { "cog5v" };
FIXTURE_VARIANT_ADD(i2c, mcp) { "mcp" };
FIXTURE_VARIANT_ADD(i2c, grove) { "grove" };

TEST_F(nibbles, loads_on_a_controller_in_any_state)
{
	for (int state = -2; state < 16; state += has_sanitizers() ? 6 : 1) {
		struct panel *lcd = panel_power_up(variant->name);

		if (state < 0)
			PANEL_DO(lcd, state == -1 ? PANELSIM_PRESET_4BIT : PANELSIM_PRESET_8BIT);
		else
			PANEL_DO(lcd, PANELSIM_PRESET_MID_BYTE, .arg = state);
		ASSERT_EQ(0, panel_bind(lcd));
		ASSERT_LE(0, panel_open(lcd, O_WRONLY));
		ASSERT_EQ(0, panel_print(lcd, "OK"));
		EXPECT_TEXT(lcd, "OK");
		EXPECT_EQ(0, avoidable_violations(lcd))
			TH_LOG("state %d: %s", state, panel_violations(lcd));
	}
}

TEST_F(any, healthy_panel_does_not_blink)
{
	struct panel *lcd = start_scene(variant->name);
	struct panelsim_snapshot right = lcd->glass;

	ASSERT_TRUE(wait_for_repair(lcd));
	EXPECT_TRUE(panel_same_glass(&right, &lcd->glass));
	EXPECT_LE(right.width * right.height, lcd->glass.counts.data);
	EXPECT_EQ(0, lcd->glass.counts.clears);
	EXPECT_EQ(0, lcd->glass.counts.display_offs);
	EXPECT_GT(1000000, lcd->glass.counts.wrong_mode_ns);
}

TEST_F(any, comes_back_without_a_write)
{
	static const struct panelsim_action faults[] = {
		{ PANELSIM_STRAY_PULSE, PANELSIM_RS_BIT | 'X' },
		{ PANELSIM_STRAY_PULSE, 0x01 },
		{ PANELSIM_STRAY_BYTE, 0x0f },	/* cursor and blink */
		{ PANELSIM_STRAY_BYTE, 0x08 },	/* off */
		{ PANELSIM_STRAY_BYTE, 0x18 },	/* shifted */
		{ PANELSIM_STRAY_BYTE, 0x05 },	/* writes go backwards, and shift */
		{ PANELSIM_STRAY_BYTE, 0x25 },	/* 4 bits, one tall line, IS */
		{ PANELSIM_STRAY_BYTE, 0x38 },
		{ PANELSIM_CORRUPT_CGRAM },
		{ PANELSIM_CORRUPT_RAM },
		{ PANELSIM_POWER_LOSS },
	};
	struct panel *lcd = start_scene(variant->name);
	struct panelsim_snapshot right = lcd->glass;

	for (size_t i = 0; i < ARRAY_SIZE(faults); i += has_sanitizers() ? 5 : 1) {
		struct panelsim_action fault = faults[i];

		for (fault.chip = 0; fault.chip < right.chips; fault.chip++)
			panel_act(lcd, fault);
		EXPECT_TRUE(wait_for_repair(lcd));
		EXPECT_TRUE(panel_same_glass(&right, panel_look(lcd)))
			TH_LOG("%s left \"%s\"", panel_describe_action(fault), panel_text(lcd));
		EXPECT_EQ(right.backlight, lcd->glass.backlight);
		EXPECT_EQ(0, lcd->glass.counts.clears);
		EXPECT_EQ(0, lcd->glass.counts.display_offs);
		EXPECT_NO_VIOLATIONS(lcd);
	}
}

TEST_F(bench, interval_is_ten_seconds_or_never)
{
	struct panel *lcd = panel_start("bus4");

	ASSERT_EQ(0, panel_print(lcd, "kept"));
	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	sleep_ms(9500);
	EXPECT_TEXT(lcd, "");
	sleep_ms(1200);
	EXPECT_TEXT(lcd, "kept");

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	panel_reset_counts(lcd);
	sleep_ms(12000);
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);
}

TEST_F(bench, steady_writer_does_not_put_the_repair_off)
{
	struct panel *lcd = start_scene("bus4");

	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	lcd->may_violate = true;
	for (int ms = 0; ms < INTERVAL_MS + REPAIR_MS; ms += 50, sleep_ms(50))
		ASSERT_EQ(0, panel_printf(lcd, "\fat %d", ms));
	EXPECT_TEXT(lcd, strf("at %d", INTERVAL_MS + REPAIR_MS - 50));
}

TEST_F(any, reinitialise_repairs_at_once)
{
	struct panel *lcd = start_scene(variant->name);

	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	ASSERT_EQ(0, panel_print(lcd, "\e[LIback"));
	EXPECT_TEXT(lcd, "back");
}

TEST_F(gpio, bunched_writes)
{
	static const unsigned int lateness_ns[] = { 300, 1500, 20000 };

	for (size_t i = 0; i < ARRAY_SIZE(lateness_ns); i++) {
		struct panel *lcd = panel_power_up(variant->name);

		PANEL_DO(lcd, PANELSIM_BUNCHING, .arg = lateness_ns[i], .count = PANELSIM_FOREVER);
		ASSERT_EQ(0, panel_bind(lcd));
		ASSERT_LE(0, panel_open(lcd, O_WRONLY));
		for (int round = 0; round < 4; round++) {
			const char *text = strf("%08x#%d\n%08x", prng_next(&self->prng), round,
						prng_next(&self->prng));

			ASSERT_EQ(0, panel_printf(lcd, "\f%s", text));
			EXPECT_TEXT(lcd, text);
		}
		EXPECT_LT(500, lcd->glass.counts.faults);
		EXPECT_NO_VIOLATIONS(lcd);
	}
}

TEST_F(bench, repair_restores_the_expander)
{
	static const char *const names[] = { "mcp", "plate", "split_mcp" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = start_scene(names[i]);
		struct panelsim_snapshot right = lcd->glass;

		/* Noise in the port is noise on the panel's pins too. */
		lcd->may_violate = true;
		for (int seed = 0; seed < (has_sanitizers() ? 2 : 6); seed++) {
			PANEL_DO(lcd, seed ? PANELSIM_CORRUPT_PORT : PANELSIM_PORT_RESET,
				 .seed = seed);
			ASSERT_TRUE(wait_for_repair(lcd));
			EXPECT_TRUE(panel_same_glass(&right, &lcd->glass))
				TH_LOG("%s, seed %d: \"%s\"", names[i], seed, panel_text(lcd));
			EXPECT_EQ(right.backlight, lcd->glass.backlight);
			EXPECT_EQ(right.colours, lcd->glass.colours);
		}
		panel_stop(lcd);
	}
}

TEST_F(bench, spi_error_reaches_the_writer_and_is_mended)
{
	struct panel *lcd = panel_start("dog");

	PANEL_DO(lcd, PANELSIM_SPI_ERROR, .at_event = 3);
	EXPECT_EQ(-EIO, panel_print(lcd, "kept\nall\nthe same"));
	sleep_ms(200 + REPAIR_MS);
	EXPECT_TEXT(lcd, "kept\nall\nthe same");
}

TEST_F(i2c, error_reaches_the_writer_and_the_text_is_kept)
{
	struct panel *lcd = panel_start(variant->name);
	int quick = panel_open(lcd, O_WRONLY | O_NONBLOCK);

	/* With no periodic refresh to help */
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	PANEL_DO(lcd, PANELSIM_POWER_OFF);
	EXPECT_EQ(-ENXIO, panel_print(lcd, "kept"));
	EXPECT_EQ(1, klog_count("bus error"));
	EXPECT_EQ(4, write(quick, "\ntoo", 4));
	EXPECT_EQ(-1, fsync(quick));
	EXPECT_EQ(ENXIO, errno);

	for (int i = 0; i < 40; i++, sleep_ms(100))
		EXPECT_EQ(-ENXIO, panel_print(lcd, "\e[H"));
	EXPECT_GE(10, klog_count("bus error"));

	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	sleep_ms(2500);
	EXPECT_TEXT(lcd, "kept\ntoo");
	EXPECT_EQ(0, fsync(quick));
	close(quick);
}

/* Plugged in again at any moment: a retry may find the controller still in its reset. */
TEST_F(i2c, survives_a_cold_start_under_a_writer)
{
	struct panel *lcd = start_scene(variant->name);
	struct panelsim_snapshot right = lcd->glass;

	lcd->may_violate = true;
	PANEL_DO(lcd, PANELSIM_POWER_OFF);
	EXPECT_EQ(-ENXIO, panel_print(lcd, scenes[1]));
	PANEL_DO(lcd, PANELSIM_POWER_ON);
	EXPECT_EQ(0, panel_print(lcd, scenes[0]));
	EXPECT_TRUE(wait_for_repair(lcd));
	EXPECT_TRUE(panel_same_glass(&right, panel_look(lcd)));
}

TEST_F(i2c, error_at_any_byte_is_mended_by_the_next_flush)
{
	static const struct panelsim_action faults[] = {
		{ PANELSIM_WEAK_ACK }, { PANELSIM_I2C_ERROR, ETIMEDOUT },
	};
	struct panel *lcd = panel_start(variant->name);
	unsigned int bytes;

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	ASSERT_EQ(0, panel_print(lcd, "\fab\ncd"));
	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_print(lcd, "\f12\n34"));
	bytes = panel_counts(lcd)->bus_events;

	for (unsigned int i = 0; i < bytes * ARRAY_SIZE(faults); i += has_sanitizers() ? 5 : 1) {
		struct panelsim_action fault = faults[i / bytes];

		ASSERT_EQ(0, panel_print(lcd, "\fab\ncd"));
		fault.at_event = 1 + i % bytes;
		panel_act(lcd, fault);
		EXPECT_GT(0, panel_print(lcd, "\f12\n34"));
		EXPECT_EQ(0, fsync(lcd->fd));
		EXPECT_TEXT(lcd, "12\n34");
		EXPECT_EQ(0, lcd->glass.counts.clears + lcd->glass.counts.display_offs);
		ASSERT_EQ(0, avoidable_violations(lcd))
			TH_LOG("%s: %s", panel_describe_action(fault), panel_violations(lcd));
		panel_reset_counts(lcd);
	}
}

TEST_HARNESS_MAIN
