// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bad input to /dev/fbN and its attributes is refused, and leaves the picture alone.
 *
 * test-board: fb_draw
 * test-also: 6.12-arm64-16k
 * test-boot: --append fbcon=map:9 --shift 1
 */

#include <errno.h>
#include <limits.h>
#include <stddef.h>
#include <sys/ioctl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define VAR(field)	offsetof(struct fb_var_screeninfo, field)
#define BAD_POINTER	((void *)16)

static struct picture picture;

FIXTURE(drawn) {
	struct prng prng;
	struct panel *lcd;
};

FIXTURE_SETUP(drawn)
{
	self->prng.state = 1;
	self->lcd = panel_start("negative");
	ASSERT_EQ(0, screen_draw_noise(self->lcd, &picture, &self->prng));
}

FIXTURE_TEARDOWN(drawn)
{
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_PICTURE(self->lcd, &picture);
	EXPECT_EQ(1, screen_var(self->lcd).bits_per_pixel);
	EXPECT_STREQ("", panel_stop_all());
}

static int put_var(struct panel *lcd, size_t offset, uint32_t value)
{
	struct fb_var_screeninfo var = screen_var(lcd);

	var.activate = FB_ACTIVATE_NOW;
	memcpy((char *)&var + offset, &value, sizeof(value));

	return screen_ioctl(lcd, FBIOPUT_VSCREENINFO, &var);
}

TEST_F(drawn, modes_that_cannot_be_had)
{
	static const struct {
		size_t offset;
		uint32_t value;
	} cases[] = {
		{ VAR(xres), 0 }, { VAR(xres), 127 }, { VAR(xres), 256 }, { VAR(xres), ~0U },
		{ VAR(yres), 32 }, { VAR(yres), 65 }, { VAR(yres), ~0U },
		{ VAR(xres_virtual), 136 }, { VAR(yres_virtual), 129 }, { VAR(yres_virtual), ~0U },
		{ VAR(xoffset), 8 }, { VAR(yoffset), 1 }, { VAR(yoffset), ~0U },
		{ VAR(bits_per_pixel), 0 }, { VAR(bits_per_pixel), 4 }, { VAR(bits_per_pixel), 15 },
		{ VAR(bits_per_pixel), 24 }, { VAR(bits_per_pixel), 64 },
		{ VAR(bits_per_pixel), ~0U }, { VAR(nonstd), FB_NONSTD_REV_PIX_IN_B },
		{ VAR(grayscale), 0x56595559 }, { VAR(rotate), FB_ROTATE_CW }, { VAR(rotate), ~0U },
		{ VAR(vmode), FB_VMODE_DOUBLE }, { VAR(vmode), FB_VMODE_INTERLACED },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-EINVAL, put_var(self->lcd, cases[i].offset, cases[i].value))
			TH_LOG("%u at offset %zu", cases[i].value, cases[i].offset);
	}
}

TEST_F(drawn, any_value_in_any_field_leaves_the_one_mode)
{
	const struct fb_var_screeninfo before = screen_var(self->lcd);
	const char *node = strrchr(panel_node(self->lcd), '/');
	char modes[64];

	snprintf(modes, sizeof(modes), "/sys/class/graphics%s/modes", node);

	for (int round = 0; round < 1000; round++) {
		size_t offset = 4 * prng_below(&self->prng, sizeof(before) / 4);
		uint32_t value = prng_next(&self->prng) >> prng_below(&self->prng, 32);
		struct fb_var_screeninfo after;

		if (offset == offsetof(struct fb_var_screeninfo, bits_per_pixel))
			value |= 64;
		if (offset == VAR(yres_virtual))
			value |= 256;
		put_var(self->lcd, offset, value);

		after = screen_var(self->lcd);
		after.activate = before.activate;
		ASSERT_EQ(0, memcmp(&before, &after, sizeof(before)))
			TH_LOG("%#x at offset %zu", value, offset);
	}
	EXPECT_STREQ("U:128x64p-0", file_get(modes));
}

TEST_F(drawn, a_trial_mode_is_answered_but_not_set)
{
	struct fb_var_screeninfo var = {
		.xres = 128, .yres = 64, .bits_per_pixel = 16, .activate = FB_ACTIVATE_TEST
	};

	ASSERT_EQ(0, screen_ioctl(self->lcd, FBIOPUT_VSCREENINFO, &var));
	EXPECT_EQ(6, var.green.length);
	EXPECT_EQ(128, var.xres_virtual);
}

TEST_F(drawn, a_trial_of_another_size_is_answered_with_ours)
{
	struct fb_var_screeninfo var = {
		640, 480, 640, 480, .bits_per_pixel = 32, .activate = FB_ACTIVATE_TEST
	};

	ASSERT_EQ(0, screen_ioctl(self->lcd, FBIOPUT_VSCREENINFO, &var));
	EXPECT_TRUE(var.xres == 128 && var.yres == 64 && var.bits_per_pixel == 32);
	EXPECT_TRUE(var.xres_virtual == 128 && var.yres_virtual == 64);
}

TEST_F(drawn, panning_stays_within_the_pages)
{
	ASSERT_EQ(0, screen_set_rows(self->lcd, 128));
	EXPECT_EQ(-EINVAL, screen_pan(self->lcd, 65));
	EXPECT_EQ(-EINVAL, screen_pan(self->lcd, -64));
	EXPECT_EQ(-EINVAL, put_var(self->lcd, VAR(yoffset), 65));
	EXPECT_EQ(-1, pwrite(self->lcd->fd, "x", 1, 2048));
	EXPECT_EQ(ENOSPC, errno);
}

TEST_F(drawn, one_page_pans_nowhere)
{
	struct fb_var_screeninfo var = screen_var(self->lcd);

	EXPECT_EQ(0, screen_ioctl(self->lcd, FBIOPAN_DISPLAY, &var));

	for (uint32_t offset = 1; offset; offset <<= 1) {
		var.xoffset = 0;
		var.yoffset = offset;
		var.vmode ^= FB_VMODE_YWRAP;
		EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOPAN_DISPLAY, &var));
		var.xoffset = offset;
		var.yoffset = 0;
		EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOPAN_DISPLAY, &var));
	}
}

TEST_F(drawn, the_colour_map_is_a_fixed_grey_ramp)
{
	uint16_t red[256] = { 0xffff }, green[256] = { 0 }, blue[256] = { 0 };
	struct fb_cmap cmap = { 0, 256, red, green, blue };

	EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOPUTCMAP, &cmap));
	ASSERT_EQ(0, screen_ioctl(self->lcd, FBIOGETCMAP, &cmap));
	for (int i = 0; i < 256; i++)
		ASSERT_TRUE(red[i] == i * 0x101 && green[i] == red[i] && blue[i] == red[i]);

	cmap.start = 256;
	EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOGETCMAP, &cmap));
	cmap.start = 0;
	cmap.red = BAD_POINTER;
	EXPECT_EQ(-EFAULT, screen_ioctl(self->lcd, FBIOGETCMAP, &cmap));
	cmap.len = INT_MAX;
	EXPECT_GT(0, screen_ioctl(self->lcd, FBIOPUTCMAP, &cmap));
}

TEST_F(drawn, other_ioctls_out_of_range)
{
	struct fb_con2fbmap no_console = { .console = 64 }, no_fb = { 1, .framebuffer = ~0U };
	char anything[256] = "";

	/* An older kernel makes the last level of it, before the driver sees it. */
	if (kernel_is_at_least("6.1")) {
		EXPECT_EQ(-EINVAL, screen_blank(self->lcd, FB_BLANK_POWERDOWN + 1));
	}
	EXPECT_EQ(-EINVAL, screen_blank(self->lcd, -1));
	EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOGET_CON2FBMAP, &no_console));
	EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOPUT_CON2FBMAP, &no_console));
	EXPECT_EQ(-EINVAL, screen_ioctl(self->lcd, FBIOPUT_CON2FBMAP, &no_fb));
	EXPECT_EQ(-ENOTTY, screen_ioctl(self->lcd, FBIO_WAITFORVSYNC, anything));
	EXPECT_EQ(-ENOTTY, screen_ioctl(self->lcd, FBIOGET_VBLANK, anything));
	for (unsigned long request = FBIO_ALLOC; request <= FBIOGET_DISPINFO; request++)
		EXPECT_EQ(-ENOTTY, screen_ioctl(self->lcd, request, anything));
}

TEST_F(drawn, bad_pointers)
{
	static const unsigned long requests[] = {
		FBIOGET_VSCREENINFO, FBIOPUT_VSCREENINFO, FBIOGET_FSCREENINFO, FBIOGETCMAP,
		FBIOPUTCMAP, FBIOPAN_DISPLAY, FBIOGET_CON2FBMAP, FBIOPUT_CON2FBMAP,
	};
	void *nowhere = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	for (size_t i = 0; i < ARRAY_SIZE(requests); i++)
		EXPECT_EQ(-EFAULT, screen_ioctl(self->lcd, requests[i], nowhere));

	EXPECT_EQ(-1, pread(self->lcd->fd, nowhere, 1024, 0));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, pwrite(self->lcd->fd, nowhere, 1024, 0));
	EXPECT_EQ(EFAULT, errno);

	/* A later frame must not show that the failed write wiped any pixels. */
	EXPECT_EQ(0, panel_set(self->lcd, "invert", "0"));
}

TEST_F(drawn, writes_past_the_end)
{
	EXPECT_EQ(-1, pwrite(self->lcd->fd, "x", 1, 1024));
	EXPECT_EQ(ENOSPC, errno);
	EXPECT_EQ(-1, pwrite(self->lcd->fd, "x", 1, 1 << 30));
	EXPECT_EQ(EFBIG, errno);
	EXPECT_EQ(-1, pwrite(self->lcd->fd, "x", 1, 1LL << 32));
	EXPECT_EQ(EFBIG, errno);
}

TEST_F(drawn, attributes_take_only_yes_or_no)
{
	static const char *const values[] = { "2", "-1", "\n", "grey" };

	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		EXPECT_EQ(-EINVAL, panel_set(self->lcd, "invert", values[i]));
		EXPECT_EQ(-EINVAL, panel_set(self->lcd, "dither", values[i]));
	}
}

TEST_F(bench, endless_noise_stops_after_one_frame)
{
	struct panel *lcd = panel_start("negative");

	for (int depth = 1; depth <= 32; depth *= 32) {
		ASSERT_EQ(0, screen_set_depth(lcd, depth));
		ASSERT_EQ(0, screen_sync(lcd));
		panel_reset_counts(lcd);

		EXPECT_EQ(1, run("cat /dev/urandom >%s 2>/dev/null", panel_node(lcd)));
		EXPECT_GT(panel_count_dots(lcd), 3000);
		EXPECT_LE(panel_counts(lcd)->data, 2 * 1024);
	}
}

TEST_F(bench, new_memory_holds_nothing_of_its_last_use)
{
	for (int round = 0; round < 4; round++) {
		struct panel *lcd = panel_start(round % 2 ? "narrow" : "turned");
		size_t page = getpagesize();
		size_t size = (screen_fix(lcd).smem_len + page - 1) / page * page;
		unsigned char *pixels = screen_map(lcd);

		for (size_t i = 0; i < size; i++)
			ASSERT_EQ(0, pixels[i]);

		memset(pixels, 0xa5, size);
		screen_unmap(lcd, pixels);
		panel_stop(lcd);
	}
}

TEST_F(drawn, a_mapping_ends_with_the_memory)
{
	size_t size = screen_fix(self->lcd).smem_len;
	char *pixels = mmap(NULL, 2 * size, PROT_READ, MAP_SHARED, self->lcd->fd, 0);
	int pipe_ends[2];

	ASSERT_TRUE(pixels != MAP_FAILED);
	ASSERT_EQ(0, pipe(pipe_ends));

	/* Through the kernel, where a load of our own would end in SIGBUS */
	EXPECT_EQ(1, write(pipe_ends[1], pixels + size - 1, 1));
	EXPECT_EQ(-1, write(pipe_ends[1], pixels + size, 1));
	munmap(pixels, 2 * size);
}

TEST_HARNESS_MAIN
