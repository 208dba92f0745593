// SPDX-License-Identifier: GPL-2.0-only
/*
 * A graphic panel repairs itself.
 *
 * test-kernels: 6.12-arm64 5.10-armhf@1us newest
 * test-boot: --append fbcon=map:9 --shift 1 --peers
 */

#include <errno.h>
#include <fcntl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

/* One interval, and time for the timer's slack and the repaint itself */
#define REPAIR_MS	(SCREEN_REFRESH_MS * 5 / 4)

static struct picture picture;

TEST_F(bench, the_picture_comes_back_without_a_write)
{
	static const struct panelsim_action faults[] = {
		{ PANELSIM_POWER_LOSS },
		{ PANELSIM_CHIP_RESET, .chip = 0 },
		{ PANELSIM_CHIP_RESET, .chip = 1 },
		{ PANELSIM_CORRUPT_RAM, .chip = 1 },
		{ PANELSIM_STRAY_BYTE, .arg = 0x3e },
		{ PANELSIM_STRAY_BYTE, .arg = 0xc0 | 21 },
	};
	struct panel *lcd = screen_start_noisy("plain", &picture, &self->prng);

	ASSERT_EQ(0, screen_scroll(lcd, &picture, 11));
	ASSERT_EQ(11, panel_look(lcd)->graphic[0].start_line);

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_act(lcd, faults[i]);
		EXPECT_NE(0, screen_wrong_dots(lcd, &picture))
			TH_LOG("%s did no harm", panel_describe_action(faults[i]));
		sleep_ms(REPAIR_MS);
		EXPECT_PICTURE(lcd, &picture)
			TH_LOG("after %s", panel_describe_action(faults[i]));
	}
}

TEST_F(bench, a_healthy_panel_does_not_blink)
{
	struct panel *lcd = screen_start_noisy("plain", &picture, &self->prng);
	int looks_during_refresh = 0;

	ASSERT_EQ(0, screen_scroll(lcd, &picture, 5));
	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "10"));

	while (panel_counts(lcd)->data < 2 * 1024) {
		ASSERT_PICTURE(lcd, &picture);
		looks_during_refresh += lcd->glass.counts.data % 1024 != 0;
		sleep_ms(2);
	}

	EXPECT_GT(looks_during_refresh, 0);
	EXPECT_EQ(0, panel_counts(lcd)->display_offs);
}

TEST_F(bench, a_blanked_panel_is_kept_dark_and_repaired_when_it_wakes)
{
	struct panel *lcd = screen_start_noisy("plain", &picture, &self->prng);

	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_POWERDOWN));
	PANEL_DO(lcd, PANELSIM_CORRUPT_RAM);
	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x3f);
	ASSERT_NE(0, panel_count_dots(lcd));

	sleep_ms(REPAIR_MS);
	EXPECT_EQ(0, panel_count_dots(lcd));

	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_UNBLANK));
	EXPECT_PICTURE(lcd, &picture);
}

TEST_F(bench, a_stuck_busy_flag_is_reported_once)
{
	struct panel *lcd = panel_power_up("polled");

	/* So slow that the slowest kernel's lines see the flag, and only it can pace the probe */
	PANEL_DO(lcd, PANELSIM_SET_CLOCK, .arg = 5000);
	ASSERT_EQ(0, panel_bind(lcd));
	ASSERT_LE(0, panel_open(lcd, O_RDWR));
	EXPECT_NO_VIOLATIONS(lcd);
	EXPECT_EQ(0, klog_count("busy flag"));

	PANEL_DO(lcd, PANELSIM_SET_CLOCK, .arg = 150000);
	PANEL_DO(lcd, PANELSIM_STUCK_BUSY, .count = PANELSIM_FOREVER);
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);

	panel_reset_counts(lcd);
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);
	EXPECT_EQ(0, panel_counts(lcd)->reads);
	EXPECT_EQ(1, klog_count("busy flag is stuck"));
}

TEST_F(bench, a_busy_flag_that_never_rises_is_reported_once)
{
	for (int kind = PANELSIM_STUCK_LOW; kind <= PANELSIM_NEVER_BUSY; kind++) {
		struct panel *lcd = panel_power_up("polled");

		klog_mark();
		panel_act(lcd, (struct panelsim_action){ kind, .count = PANELSIM_FOREVER });
		ASSERT_EQ(0, panel_bind(lcd));
		ASSERT_LE(0, panel_open(lcd, O_RDWR));
		EXPECT_NO_VIOLATIONS(lcd);

		panel_reset_counts(lcd);
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_PICTURE(lcd, &picture);
		EXPECT_EQ(0, panel_counts(lcd)->reads);
		EXPECT_EQ(1, klog_count("busy flag never rises"));
		EXPECT_NO_VIOLATIONS(lcd);
		panel_stop(lcd);
	}
}

TEST_F(bench, bunched_gpio_writes_break_no_timing)
{
	static const char *const names[] = { "plain", "polled" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);

		PANEL_DO(lcd, PANELSIM_BUNCHING, .arg = 20000, .count = PANELSIM_FOREVER);
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_PICTURE(lcd, &picture);
		EXPECT_NE(0, panel_counts(lcd)->faults);
	}
}

TEST_F(bench, a_bus_error_reaches_the_writer_and_the_picture_is_kept)
{
	struct panel *lcd = panel_find("fragile"), *expander = panel_power_up("spare");

	if (!has_sanitizers())
		SKIP(return, "only the newest kernel's GPIO expander reports errors");

	/* This binds the expander, and then finds no panel on it. */
	ASSERT_EQ(-ENODEV, panel_bind(expander));
	panel_start(lcd->name);
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));

	PANEL_DO(expander, PANELSIM_NACK, .count = PANELSIM_FOREVER);
	for (int frame = 0; frame < 10; frame++)
		EXPECT_EQ(-ENXIO, screen_draw_noise(lcd, &picture, &self->prng));
	lseek(lcd->fd, 0, SEEK_SET);
	EXPECT_EQ(-ENXIO, panel_write(lcd, "\xff", 1));
	memset(picture.dots[0], true, 8);
	EXPECT_GE(klog_count("bus error"), 1);
	EXPECT_LE(klog_count("bus error"), 3);

	PANEL_DO(expander, PANELSIM_HEAL);
	sleep_ms(5000);
	EXPECT_PICTURE(lcd, &picture);
}

TEST_HARNESS_MAIN
