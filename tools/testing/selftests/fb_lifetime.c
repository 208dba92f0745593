// SPDX-License-Identifier: GPL-2.0-only
/*
 * A graphic panel goes away, or to sleep, while it is in use.
 *
 * test-board: fb_recovery
 * test-also: 6.12-arm64-16k 6.1-arm64
 * test-boot: --append fbcon=map:9 --shift 1
 */

#include <errno.h>
#include <fcntl.h>
#include <sys/wait.h>

#include "lib/fixture.h"
#include "lib/screen.h"

static struct picture picture;

TEST_F(bench, unbinding_darkens_the_panel_and_lets_go_of_it)
{
	struct panel *lcd = panel_start("plain");

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	ASSERT_EQ(0, panel_unbind(lcd));

	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_EQ(0, lcd->glass.backlight);
	EXPECT_EQ(0, lcd->glass.requested);
}

TEST_F(bench, an_open_file_outlives_the_device)
{
	struct panel *lcd = panel_start("plain");
	struct fb_var_screeninfo var;
	char byte;

	/* This one is still waiting for its flush. */
	ASSERT_EQ(0, panel_write(lcd, "x", 1));
	ASSERT_EQ(0, panel_unbind(lcd));

	/* It does not come to life with the next device of its number, either. */
	for (int bound = 0; bound < 2; bound++) {
		EXPECT_EQ(-ENODEV, panel_write(lcd, "x", 1));
		EXPECT_EQ(-ENODEV, screen_ioctl(lcd, FBIOGET_VSCREENINFO, &var));
		EXPECT_EQ(ENODEV, read(lcd->fd, &byte, 1) < 0 ? errno : 0);
		EXPECT_TRUE(mmap(NULL, 1024, PROT_READ, MAP_SHARED, lcd->fd, 0) == MAP_FAILED);
		/* The kernel asks no driver, so it cannot fail. It must not hang, or draw. */
		EXPECT_EQ(0, fsync(lcd->fd));
		if (!bound) {
			ASSERT_EQ(0, panel_bind(lcd));
		}
	}

	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_EQ(0, panel_count_dots(lcd));
}

TEST_F(bench, a_mapping_outlives_the_device)
{
	struct panel *lcd = panel_start("plain");
	unsigned char *pixels = screen_map(lcd);
	size_t size = screen_fix(lcd).smem_len;

	pixels[0] = 1;
	panel_close(lcd);
	ASSERT_EQ(0, panel_unbind(lcd));
	panel_reset_counts(lcd);

	/* Both a page that is mapped already, and those that fault now */
	for (int round = 0; round < 2; round++) {
		memset(pixels, 0xff, size);
		sleep_ms(SCREEN_SETTLE_MS);
	}
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);

	ASSERT_EQ(0, panel_bind(lcd));
	memset(pixels, 0x55, size);
	screen_unmap(lcd, pixels);
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_EQ(0, panel_count_dots(lcd));
}

TEST_F(bench, the_module_stays_until_the_last_mapping_is_gone)
{
	struct panel *lcd = panel_start("plain");
	unsigned char *pixels = screen_map(lcd);

	pixels[0] = 1;
	panel_close(lcd);
	EXPECT_NE(0, run("rmmod auxlcd_ks0108 2>/dev/null"));

	screen_unmap(lcd, pixels);
	EXPECT_EQ(0, run("rmmod auxlcd_ks0108"));
	EXPECT_EQ(0, panel_look(lcd)->requested);
	ASSERT_EQ(0, run("modprobe auxlcd-ks0108"));
}

TEST_F(bench, the_node_can_leave_the_device_tree)
{
	struct panel *lcd = panel_power_up("overlaid");
	unsigned char *pixels;
	int overlay;

	if (!overlay_supported())
		SKIP(return, "this kernel has no run-time overlays");

	overlay = overlay_apply("overlays/fb_lifetime.dtbo");
	ASSERT_LE(0, overlay);
	ASSERT_EQ(0, panel_bind(lcd));
	ASSERT_LE(0, panel_open(lcd, O_RDWR));
	pixels = screen_map(lcd);
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);

	ASSERT_EQ(0, overlay_remove(overlay));
	EXPECT_EQ(-ENODEV, panel_write(lcd, "x", 1));
	pixels[0]++;
	sleep_ms(SCREEN_SETTLE_MS);
	screen_unmap(lcd, pixels);
	EXPECT_EQ(0, panel_look(lcd)->requested);
}

TEST_F(bench, suspend_parks_the_pins_and_resume_restores_the_picture)
{
	struct panel *lcd = panel_start("switched");

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));

	/* The last stage is left out, as nothing would wake the guest. */
	ASSERT_EQ(0, file_set("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT_EQ(0, file_set("/sys/power/pm_test", "platform"));
	ASSERT_EQ(0, file_set("/sys/power/state", "freeze"));

	/* A high line would feed the panel while its supply is off. */
	EXPECT_FALSE(panel_look_asleep(lcd)->powered);
	EXPECT_EQ(0, lcd->glass.levels & lcd->glass.outputs);

	EXPECT_PICTURE(lcd, &picture);
	EXPECT_NE(0, lcd->glass.backlight);
	EXPECT_EQ(0, klog_count("bus error"));
}

TEST_F(bench, a_busy_writer_leaves_most_of_the_time_and_can_be_killed)
{
	struct panel *lcd = panel_start("plain");
	uint64_t start;
	pid_t child;

	panel_reset_counts(lcd);
	child = fork();
	while (!child) {
		picture_invert(&picture);
		screen_draw(lcd, &picture);
	}

	/* A frame takes 10 ms at the least, and its rest 20. */
	start = now_ns();
	while (panel_counts(lcd)->data < 4 * 1024)
		sleep_ms(5);
	EXPECT_GE(now_ns() - start, 3 * 30 * 1000000ULL);

	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);
}

/* A new picture at each write, until it is killed */
static pid_t start_writer(struct panel *lcd, int seed)
{
	struct prng prng = { seed };
	unsigned char frame[1024];
	pid_t child = fork();

	if (child)
		return child;

	do {
		sleep_ms(20);
		prng_fill(&prng, frame, sizeof(frame));
	} while (pwrite(lcd->fd, frame, sizeof(frame), 0) > 0);
	_exit(1);
}

TEST_F_TIMEOUT(bench, blanking_waits_for_one_frame_however_many_write, 120)
{
	struct panel *lcd = panel_start("plain");
	pid_t writers[100];

	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = start_writer(lcd, i + 1);

	for (int round = 0; round < 8; round++) {
		bool blank = round % 2 == 0;
		uint64_t start;

		sleep_ms(50 + prng_below(&self->prng, 30));
		panel_reset_counts(lcd);
		start = now_ns();
		EXPECT_EQ(0, screen_blank(lcd, blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK));
		EXPECT_LT(now_ns() - start, SCREEN_SETTLE_MS * 1000000ULL / 2);
		/* Under the sanitizers the next frame has begun before this can look. */
		EXPECT_LE(panel_counts(lcd)->data, blank || !has_sanitizers() ? 1024 : 2048);
		EXPECT_EQ(blank, !panel_count_dots(lcd));
	}

	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		kill(writers[i], SIGKILL);
	while (wait(NULL) > 0)
		;
}

TEST_F(bench, an_unblank_during_an_oops_is_put_off)
{
	const char *oops = "/sys/kernel/debug/panelsim/oops_in_progress";
	struct panel *lcd = panel_start("plain");

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_POWERDOWN));

	ASSERT_EQ(0, file_set(oops, "1"));
	screen_blank(lcd, FB_BLANK_UNBLANK);
	ASSERT_EQ(0, file_set(oops, "0"));

	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_PICTURE(lcd, &picture);
	EXPECT_NE(0, lcd->glass.backlight);
}

TEST_HARNESS_MAIN
