// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is the ST7920's own. The other fb_* tests cover the framebuffer above it.
 *
 * test-kernels: 6.12-arm64 5.10-armhf@1us newest
 * test-boot: --append fbcon=map:9 --shift 1
 */

#include <errno.h>
#include <fcntl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

/* One interval, and time for the timer's slack and the repaint itself */
#define REPAIR_MS	(SCREEN_REFRESH_MS + 2 * SCREEN_SETTLE_MS)

static struct picture picture;

FIXTURE_VARIANT(on) {
	const char *name;
};

BENCH_FIXTURE(on)

FIXTURE_VARIANT_ADD(on, spi) { "serial" };
FIXTURE_VARIANT_ADD(on, four_lines) { "four" };
FIXTURE_VARIANT_ADD(on, eight_lines) { "eight" };

TEST_F(on, starts_blank_then_sends_what_changes_and_blanks)
{
	struct panel *lcd = panel_start(variant->name);

	EXPECT_EQ(0, panel_count_dots(lcd));
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);

	panel_reset_counts(lcd);
	picture.dots[40][100] ^= 1;
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_PICTURE(lcd, &picture);
	EXPECT_EQ(2, panel_counts(lcd)->data);

	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_POWERDOWN));
	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_EQ(0, lcd->glass.backlight);
	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_UNBLANK));
	EXPECT_PICTURE(lcd, &picture);
	EXPECT_NE(0, lcd->glass.backlight);
}

TEST_F(on, a_healthy_panel_does_not_blink)
{
	struct panel *lcd = screen_start_noisy(variant->name, &picture, &self->prng);

	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "10"));
	while (panel_counts(lcd)->data < 1024) {
		ASSERT_PICTURE(lcd, &picture);
		sleep_ms(lcd->glass.counts.data ? 10 : 1);
	}
	EXPECT_EQ(0, panel_counts(lcd)->display_offs);
}

/* Bytes as noise might make them. All together, so that each must be undone. */
static void spoil_modes(struct panel *lcd)
{
	static const uint16_t bytes[] = {
		0x0f, 0x05, 0x1c, 0x80, PANELSIM_RS_BIT | 'A', 0x36, 0x36, 0x03, 0x45, 0x34, 0x01,
	};

	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = bytes[i]);
}

TEST_F_TIMEOUT(on, the_picture_comes_back_without_a_write, 120)
{
	struct panel *lcd = screen_start_noisy(variant->name, &picture, &self->prng);

	lcd->may_violate = true;
	spoil_modes(lcd);
	ASSERT_TRUE(panel_look(lcd)->st7920.scroll && lcd->glass.st7920.standby);
	PANEL_DO(lcd, PANELSIM_STRAY_PULSE);
	sleep_ms(REPAIR_MS);
	EXPECT_PICTURE(lcd, &picture);

	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	ASSERT_EQ(0, panel_count_dots(lcd));
	sleep_ms(REPAIR_MS);
	EXPECT_PICTURE(lcd, &picture);
}

TEST_F(on, sleeps_and_goes_while_in_use)
{
	struct panel *lcd = screen_start_noisy(variant->name, &picture, &self->prng);
	unsigned char *pixels = screen_map(lcd);

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	ASSERT_EQ(0, file_set("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT_EQ(0, file_set("/sys/power/pm_test", "platform"));
	ASSERT_EQ(0, file_set("/sys/power/state", "freeze"));
	EXPECT_FALSE(panel_look_asleep(lcd)->powered && lcd->glass.text[0].display_on);
	EXPECT_EQ(0, lcd->glass.levels & lcd->glass.outputs);
	EXPECT_PICTURE(lcd, &picture);

	/* In the middle of a frame */
	memset(pixels, 0xff, 1024);
	sleep_ms(60);
	ASSERT_EQ(0, panel_unbind(lcd));
	EXPECT_EQ(-ENODEV, panel_write(lcd, "x", 1));
	memset(pixels, 0x55, 1024);
	sleep_ms(SCREEN_SETTLE_MS);
	screen_unmap(lcd, pixels);
	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_EQ(0, lcd->glass.requested);
}

TEST_F_TIMEOUT(bench, starts_warm_from_any_state, 120)
{
	/* The high nibbles that end as a home, a function set and an address */
	static const struct panelsim_action states[] = {
		{ PANELSIM_PRESET_8BIT }, { PANELSIM_PRESET_4BIT },
		{ PANELSIM_PRESET_MID_BYTE, .arg = 0 }, { PANELSIM_PRESET_MID_BYTE, .arg = 2 },
		{ PANELSIM_PRESET_MID_BYTE, .arg = 8 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		struct panel *lcd = panel_power_up("short_pulse");

		panel_act(lcd, states[i]);
		spoil_modes(lcd);
		panel_act(lcd, states[i]);
		ASSERT_EQ(0, panel_bind(lcd));
		ASSERT_LE(0, panel_open(lcd, O_RDWR));

		picture.dots[i][i] = true;
		ASSERT_EQ(0, screen_draw(lcd, &picture));
		EXPECT_PICTURE(lcd, &picture)
			TH_LOG("from %s", panel_describe_action(states[i]));
		EXPECT_NO_VIOLATIONS(lcd);
		panel_stop(lcd);
	}
}

TEST_F(bench, noise_at_rest_cannot_invert_rows_and_a_reset_undoes_what_has)
{
	struct panel *lcd = screen_start_noisy("serial", &picture, &self->prng);

	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x04);
	EXPECT_PICTURE(lcd, &picture);

	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x36);
	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x04);
	ASSERT_NE(0, panel_look(lcd)->st7920.reversed);
	panel_stop(lcd);
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_EQ(0, panel_count_dots(lcd));
}

TEST_F_TIMEOUT(bench, any_size_host_and_clock, 120)
{
	static const struct {
		const char *name;
		int width, height;
	} panels[] = {
		{ "mode_3", 192, 32 }, { "bit_banged", 256, 32 }, { "rounded_up", 128, 64 },
		{ "slow_clone", 128, 64 }, { "polled", 160, 32 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		struct fb_var_screeninfo var;
		struct panel *lcd;

		/* The sanitizers add more to a transfer's time than that host takes off. */
		if (has_sanitizers() && !strcmp(panels[i].name, "rounded_up"))
			continue;
		lcd = panel_start(panels[i].name);
		var = screen_var(lcd);
		EXPECT_TRUE(var.xres == panels[i].width && var.yres == panels[i].height);
		EXPECT_EQ(0, panel_count_dots(lcd));
		/* Only a long transfer shows that, and what it loses is sent again. */
		if (!strcmp(lcd->name, "rounded_up"))
			panel_reset_counts(lcd);

		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_PICTURE(lcd, &picture)
			TH_LOG("%s", lcd->name);
		EXPECT_NO_VIOLATIONS(lcd);
		panel_stop(lcd);
	}
	EXPECT_EQ(has_sanitizers() ? 1 : 2, klog_count("faster than asked"));
}

TEST_F(bench, a_turned_panel_shows_the_picture_upright)
{
	struct panel *lcd = panel_start("turned");

	picture.dots[1][2] = true;
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_EQ(1, panel_count_dots(lcd));
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 141, 30));
}

TEST_F(bench, a_bus_error_reaches_the_writer_and_the_picture_is_kept)
{
	struct panel *lcd = screen_start_noisy("plain", &picture, &self->prng);

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	PANEL_DO(lcd, PANELSIM_SPI_ERROR, .at_event = 301, .count = 1);
	EXPECT_EQ(-EIO, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_EQ(1, klog_count("bus error"));

	sleep_ms(100 + 2 * SCREEN_SETTLE_MS);
	EXPECT_PICTURE(lcd, &picture);
	/* Others on the bus get their turn after each row. */
	EXPECT_LE(panel_counts(lcd)->longest_transfer, 80);
}

TEST_F(bench, a_wrong_property_is_named)
{
	static const char *const cases[][2] = {
		{ "too_wide", "not 192x64" },
		{ "odd_width", "not 122x32" },
		{ "no_width", "not 0x32" },
		{ "odd_height", "not 128x48" },
		{ "odd_depth", "bits-per-pixel must be 1, 8, 16 or 32, not 24" },
		{ "two_enables", "enable-gpios must have 1 line" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *lcd = panel_power_up(cases[i][0]);

		klog_mark();
		EXPECT_GT(0, panel_bind(lcd));
		EXPECT_EQ(1, klog_count(cases[i][1]))
			TH_LOG("%s", lcd->name);
		EXPECT_EQ(0, panel_look(lcd)->requested);
		EXPECT_EQ(0, lcd->glass.counts.writes);
	}
}

TEST_F(bench, each_module_has_a_depth_of_its_own)
{
	const char *parameter = "/sys/module/auxlcd_st7920/parameters/depth";

	ASSERT_EQ(0, file_set(parameter, "8"));
	EXPECT_EQ(8, screen_var(panel_start("plain")).bits_per_pixel);
	EXPECT_STREQ("1", file_get("/sys/module/auxlcd_ks0108/parameters/depth"));
	ASSERT_EQ(0, file_set(parameter, "1"));
}

TEST_HARNESS_MAIN
