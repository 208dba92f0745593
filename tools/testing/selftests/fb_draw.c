// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN as programs use it, with the console kept off it.
 *
 * test-also: 6.12-arm64-16k 6.1-arm64 6.12-armhf
 * test-boot: --append fbcon=map:9 --shift 1
 */

#include <errno.h>
#include <fcntl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define FRAME_BYTES	1024
#define DEPTH_PARAMETER	"/sys/module/auxlcd_ks0108/parameters/depth"

static struct picture picture;
static unsigned char frame[128 * 64 * 4];

TEST_F(bench, starts_blank_lit_and_mono)
{
	struct panel *lcd = panel_start("negative");
	struct fb_var_screeninfo var = screen_var(lcd);

	EXPECT_EQ(128, var.xres);
	EXPECT_EQ(64, var.yres);
	EXPECT_EQ(1, var.bits_per_pixel);
	EXPECT_EQ(16, screen_fix(lcd).line_length);
	EXPECT_EQ(FRAME_BYTES, read(lcd->fd, frame, sizeof(frame)));
	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_TRUE(lcd->glass.graphic[0].display_on && lcd->glass.graphic[1].display_on);
	EXPECT_NE(0, lcd->glass.backlight);
}

TEST_F(bench, dots_at_the_seam_go_to_their_chips)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(7, lseek(lcd->fd, 7, SEEK_SET));
	ASSERT_EQ(0, panel_write(lcd, "\x80\x01", 2));
	ASSERT_EQ(0, screen_sync(lcd));

	EXPECT_EQ(2, panel_count_dots(lcd));
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 63, 0));
	EXPECT_TRUE(panelsim_dot(&lcd->glass, 64, 0));
}

TEST_F(bench, rows_written_one_by_one_are_gathered)
{
	struct panel *lcd = panel_start("negative");

	picture_randomise(&picture, &self->prng);
	picture_encode(&picture, 128, 1, frame);
	panel_reset_counts(lcd);
	for (int y = 63; y >= 0; y--)
		ASSERT_EQ(16, pwrite(lcd->fd, frame + 16 * y, 16, 16 * y));
	sleep_ms(SCREEN_SETTLE_MS);

	EXPECT_PICTURE(lcd, &picture);
	EXPECT_LE(panel_counts(lcd)->data, FRAME_BYTES * 9 / 8);
}

TEST_F(bench, read_gives_back_what_was_written)
{
	struct panel *lcd = panel_start("negative");
	unsigned char back[2 * FRAME_BYTES];

	prng_fill(&self->prng, frame, FRAME_BYTES);
	ASSERT_EQ(0, panel_write(lcd, frame, FRAME_BYTES));
	panel_close(lcd);
	panel_open(lcd, O_RDWR | O_TRUNC);

	ASSERT_EQ(FRAME_BYTES, read(lcd->fd, back, sizeof(back)));
	EXPECT_EQ(0, memcmp(frame, back, FRAME_BYTES));
	EXPECT_EQ(0, read(lcd->fd, back, sizeof(back)));
}

TEST_F(bench, a_mapping_shows_by_itself_or_at_fsync)
{
	struct panel *lcd = panel_start("negative");
	unsigned char *pixels = screen_map(lcd);

	/* The mapping is older than each change of depth. */
	for (int depth = 1; depth <= 32; depth = depth == 1 ? 8 : 2 * depth) {
		ASSERT_EQ(0, screen_set_depth(lcd, depth));

		picture_randomise(&picture, &self->prng);
		picture_encode(&picture, 128, depth, pixels);
		ASSERT_EQ(0, screen_sync(lcd));
		EXPECT_PICTURE(lcd, &picture);

		picture_invert(&picture);
		picture_encode(&picture, 128, depth, pixels);
		sleep_ms(SCREEN_SETTLE_MS);
		EXPECT_PICTURE(lcd, &picture);
	}
	screen_unmap(lcd, pixels);
}

TEST_F(bench, a_store_just_before_exit_is_shown)
{
	struct panel *lcd = panel_start("negative");
	unsigned char *pixels = screen_map(lcd);

	pixels[0] = 0x07;
	screen_unmap(lcd, pixels);
	panel_close(lcd);
	sleep_ms(SCREEN_SETTLE_MS);

	EXPECT_EQ(3, panel_count_dots(lcd));
}

TEST_F(bench, one_is_driven_and_white_is_light_on_either_glass)
{
	static const char *const names[] = {
		"negative", "positive", "made_negative", "made_positive"
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);
		bool positive = i % 2;

		EXPECT_EQ(positive ? FB_VISUAL_MONO01 : FB_VISUAL_MONO10, screen_fix(lcd).visual);
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_PICTURE(lcd, &picture);

		for (int depth = 8; depth <= 32; depth *= 2) {
			ASSERT_EQ(0, screen_set_depth(lcd, depth));
			ASSERT_EQ(0, screen_sync(lcd));
			EXPECT_EQ(0, panel_count_dots(lcd));

			ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
			if (positive)
				picture_invert(&picture);
			EXPECT_PICTURE(lcd, &picture);
		}
	}
}

TEST_F(bench, the_colour_fields_say_where_the_colours_are)
{
	struct panel *lcd = panel_start("negative");

	for (int depth = 16; depth <= 32; depth *= 2) {
		struct fb_var_screeninfo var;
		const struct fb_bitfield *fields[] = { &var.red, &var.green, &var.blue };

		ASSERT_EQ(0, screen_set_depth(lcd, depth));
		var = screen_var(lcd);
		EXPECT_EQ(128 * depth / 8, screen_fix(lcd).line_length);

		for (int x = 0; x < 3; x++) {
			uint32_t pixel = ((1 << fields[x]->length) - 1) << fields[x]->offset;

			ASSERT_EQ(depth / 8, pwrite(lcd->fd, &pixel, depth / 8, x * depth / 8));
		}
		ASSERT_EQ(0, screen_sync(lcd));

		/* Only green is more than half as bright as white. */
		EXPECT_EQ(1, panel_count_dots(lcd));
		EXPECT_TRUE(panelsim_dot(&lcd->glass, 1, 0));
	}
}

TEST_F(bench, the_parameter_gives_the_first_depth)
{
	struct panel *lcd;

	EXPECT_EQ(-EINVAL, file_set(DEPTH_PARAMETER, "24"));
	EXPECT_EQ(1, klog_count("depth must be 1, 8, 16 or 32"));

	ASSERT_EQ(0, file_set(DEPTH_PARAMETER, "16"));
	lcd = panel_start("positive");
	ASSERT_EQ(0, file_set(DEPTH_PARAMETER, "1"));

	EXPECT_EQ(16, screen_var(lcd).bits_per_pixel);
	EXPECT_EQ(0, panel_count_dots(lcd));
	EXPECT_EQ(128 * 64 * 2, read(lcd->fd, frame, sizeof(frame)));
}

TEST_F(bench, the_property_overrides_the_parameter)
{
	struct panel *lcd;

	ASSERT_EQ(0, file_set(DEPTH_PARAMETER, "16"));
	lcd = panel_start("deep");
	ASSERT_EQ(0, file_set(DEPTH_PARAMETER, "1"));

	EXPECT_EQ(32, screen_var(lcd).bits_per_pixel);
	EXPECT_EQ(sizeof(frame), read(lcd->fd, frame, sizeof(frame)));
	EXPECT_EQ(0, read(lcd->fd, frame, 1));
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);
}

TEST_F(bench, true_colour_takes_any_colour_map_and_grey_keeps_its_own)
{
	struct panel *lcd = panel_start("deep");
	uint16_t black = 0;
	struct fb_cmap cmap = { 255, 1, &black, &black, &black };

	ASSERT_EQ(0, screen_ioctl(lcd, FBIOPUTCMAP, &cmap));
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	EXPECT_PICTURE(lcd, &picture);

	ASSERT_EQ(0, screen_set_depth(lcd, 8));
	EXPECT_EQ(-EINVAL, screen_ioctl(lcd, FBIOPUTCMAP, &cmap));
	ASSERT_EQ(0, screen_ioctl(lcd, FBIOGETCMAP, &cmap));
	EXPECT_EQ(0xffff, black);
}

TEST_F(bench, panning_shows_any_rows_of_two_pages_and_no_others)
{
	struct panel *lcd = panel_start("negative");
	unsigned char *pixels = screen_map(lcd);
	static struct picture second, both;

	for (int depth = 1; depth <= 32; depth *= 32) {
		size_t page_size = FRAME_BYTES * depth;

		ASSERT_EQ(0, screen_set_depth(lcd, depth));
		ASSERT_EQ(0, screen_set_rows(lcd, 128));
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));

		picture_randomise(&second, &self->prng);
		picture_encode(&second, 128, depth, pixels + page_size);
		sleep_ms(SCREEN_SETTLE_MS);
		EXPECT_PICTURE(lcd, &picture);

		ASSERT_EQ(0, screen_pan(lcd, 5));
		ASSERT_EQ(0, screen_sync(lcd));
		memcpy(both.dots, picture.dots + 5, 59 * sizeof(*both.dots));
		memcpy(both.dots + 59, second.dots, 5 * sizeof(*both.dots));
		EXPECT_PICTURE(lcd, &both);

		ASSERT_EQ(0, screen_pan(lcd, 64));
		memset(pixels, 0xff, page_size);
		sleep_ms(SCREEN_SETTLE_MS);
		EXPECT_PICTURE(lcd, &second);

		/* It is the end of the page on show that a write waits at. */
		picture_encode(&picture, 128, depth, frame);
		ASSERT_EQ(page_size, pwrite(lcd->fd, frame, page_size, page_size));
		EXPECT_PICTURE(lcd, &picture);

		/* Giving the second page back shows the first. */
		ASSERT_EQ(0, screen_set_rows(lcd, 64));
		ASSERT_EQ(0, screen_sync(lcd));
		EXPECT_EQ(128 * 64, panel_count_dots(lcd));
	}
	screen_unmap(lcd, pixels);
}

TEST_F(bench, grey_is_dithered_on_request)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, screen_set_depth(lcd, 8));
	memset(frame, 64, 128 * 64);
	ASSERT_EQ(0, panel_write(lcd, frame, 128 * 64));
	EXPECT_STREQ("0", panel_get(lcd, "dither"));
	EXPECT_EQ(0, panel_count_dots(lcd));

	ASSERT_EQ(0, panel_set(lcd, "dither", "1\n"));
	EXPECT_STREQ("1", panel_get(lcd, "dither"));
	EXPECT_EQ(128 * 64 / 4, panel_count_dots(lcd));
}

TEST_F(bench, invert_shows_the_negative)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	for (int invert = 1; invert >= 0; invert--) {
		ASSERT_EQ(0, panel_set(lcd, "invert", strf("%d", invert)));
		EXPECT_STREQ(strf("%d", invert), panel_get(lcd, "invert"));
		picture_invert(&picture);
		EXPECT_PICTURE(lcd, &picture);
	}
}

TEST_F(bench, a_turned_panel_shows_the_picture_upright)
{
	struct panel *lcd = panel_start("turned");
	static struct picture turned;

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));

	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 192; x++)
			turned.dots[63 - y][191 - x] = picture.dots[y][x];
	EXPECT_PICTURE(lcd, &turned);
}

TEST_F(bench, blanking_turns_off_display_and_light)
{
	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		struct panel *lcd = panel_start(level % 2 ? "negative" : "dimmed");

		ASSERT_EQ(0, screen_blank(lcd, level));
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_EQ(0, panel_count_dots(lcd));
		EXPECT_FALSE(lcd->glass.graphic[0].display_on || lcd->glass.graphic[1].display_on);
		EXPECT_EQ(0, lcd->glass.backlight);

		ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_UNBLANK));
		EXPECT_PICTURE(lcd, &picture);
		EXPECT_NE(0, lcd->glass.backlight);
		EXPECT_NO_VIOLATIONS(lcd);
		panel_stop(lcd);
	}
}

TEST_F(bench, blanking_keeps_the_users_choice_of_light)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_NORMAL));
	EXPECT_STREQ("1", panel_get(lcd, "backlight_enable"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_enable", "0"));
	ASSERT_EQ(0, screen_blank(lcd, FB_BLANK_UNBLANK));

	EXPECT_EQ(0, panel_look(lcd)->backlight);
}

TEST_F(bench, the_light_times_out_until_a_dot_changes)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "4000"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", "5000"));
	for (int round = 0; round < 2; round++) {
		picture.dots[9][9] ^= 1;
		ASSERT_EQ(0, screen_draw(lcd, &picture));
		sleep_ms(3500);
		EXPECT_NE(0, panel_look(lcd)->backlight);
	}

	/* Neither the same picture nor its repair is a change. */
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	sleep_ms(2500);
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_EQ(0, panel_look(lcd)->backlight);

	picture.dots[63][127] = true;
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_NE(0, panel_look(lcd)->backlight);
}

/* Starts or stops a trace of the work that could flush a panel; returns how much ran. */
static int trace_work(bool on)
{
	const char *tracing = "/sys/kernel/tracing";

	if (run("echo %d >%s/events/workqueue/workqueue_execute_start/enable", on, tracing))
		die("cannot trace work items");

	return run("exit $(grep -cE 'fb_deferred_io|auxlcd' %s/trace; : >%s/trace)",
		   tracing, tracing);
}

TEST_F(bench, an_idle_panel_wakes_only_to_refresh)
{
	struct panel *lcd = panel_start("negative");
	unsigned char *pixels = screen_map(lcd);
	bool can_trace = file_find("/sys/kernel/tracing/events/workqueue");

	pixels[0] = 1;
	sleep_ms(SCREEN_SETTLE_MS);
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "10000"));
	panel_reset_counts(lcd);
	if (can_trace)
		trace_work(true);

	sleep_ms(9000);
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);
	sleep_ms(3000);
	EXPECT_EQ(FRAME_BYTES, panel_counts(lcd)->data);

	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "0"));
	sleep_ms(12000);
	EXPECT_EQ(FRAME_BYTES, panel_counts(lcd)->data);
	if (can_trace) {
		EXPECT_EQ(1, trace_work(false));
	}
	screen_unmap(lcd, pixels);
}

TEST_F(bench, only_changes_are_sent)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
	panel_reset_counts(lcd);
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);

	picture.dots[40][100] ^= 1;
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_EQ(3, panel_counts(lcd)->writes);

	panel_reset_counts(lcd);
	picture_invert(&picture);
	ASSERT_EQ(0, screen_draw(lcd, &picture));
	EXPECT_EQ(2 * (512 + 8 + 1), panel_counts(lcd)->writes);
	EXPECT_EQ(0, panel_counts(lcd)->atomic_writes);
	EXPECT_PICTURE(lcd, &picture);
}

TEST_F(bench, panels_side_by_side_keep_their_own_pictures)
{
	struct panel *narrow = panel_start("narrow"), *wide = panel_start("positive");
	static struct picture other;

	ASSERT_EQ(0, screen_draw_noise(narrow, &picture, &self->prng));
	ASSERT_EQ(0, screen_draw_noise(wide, &other, &self->prng));

	EXPECT_PICTURE(narrow, &picture);
	EXPECT_PICTURE(wide, &other);
}

TEST_HARNESS_MAIN
