// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "guest.h"
#include "screen.h"

void picture_randomise(struct picture *picture, struct prng *prng)
{
	uint32_t bits = 0;

	for (int y = 0; y < SCREEN_ROWS; y++) {
		for (int x = 0; x < SCREEN_MAX_WIDTH; x++) {
			bits = x % 32 ? bits >> 1 : prng_next(prng);
			picture->dots[y][x] = bits & 1;
		}
	}
}

void picture_invert(struct picture *picture)
{
	for (int y = 0; y < SCREEN_ROWS; y++)
		for (int x = 0; x < SCREEN_MAX_WIDTH; x++)
			picture->dots[y][x] ^= 1;
}

size_t picture_encode(const struct picture *picture, int width, int depth, void *frame)
{
	size_t size = width * SCREEN_ROWS * depth / 8;
	unsigned char *bytes = frame;
	int bit = 0;

	memset(frame, 0, size);
	for (int y = 0; y < SCREEN_ROWS; y++) {
		for (int x = 0; x < width; x++, bit += depth) {
			if (depth == 1)
				bytes[bit / 8] |= picture->dots[y][x] << bit % 8;
			else if (picture->dots[y][x])
				memset(bytes + bit / 8, 0xff, depth / 8);
		}
	}

	return size;
}

int screen_ioctl(struct panel *panel, unsigned long request, void *argument)
{
	return ioctl(panel->fd, request, argument) < 0 ? -errno : 0;
}

struct fb_var_screeninfo screen_var(struct panel *panel)
{
	struct fb_var_screeninfo var;

	if (screen_ioctl(panel, FBIOGET_VSCREENINFO, &var))
		die("%s: FBIOGET_VSCREENINFO: %m", panel->name);

	return var;
}

struct fb_fix_screeninfo screen_fix(struct panel *panel)
{
	struct fb_fix_screeninfo fix;

	if (screen_ioctl(panel, FBIOGET_FSCREENINFO, &fix))
		die("%s: FBIOGET_FSCREENINFO: %m", panel->name);

	return fix;
}

int screen_set_depth(struct panel *panel, int depth)
{
	struct fb_var_screeninfo var = screen_var(panel);

	var.bits_per_pixel = depth;
	var.activate = FB_ACTIVATE_NOW;

	return screen_ioctl(panel, FBIOPUT_VSCREENINFO, &var);
}

int screen_set_rows(struct panel *panel, int rows)
{
	struct fb_var_screeninfo var = screen_var(panel);

	var.yres_virtual = rows;
	var.activate = FB_ACTIVATE_NOW;

	return screen_ioctl(panel, FBIOPUT_VSCREENINFO, &var);
}

int screen_pan(struct panel *panel, int top)
{
	return screen_ioctl(panel, FBIOPAN_DISPLAY, &(struct fb_var_screeninfo){ .yoffset = top });
}

int screen_sync(struct panel *panel)
{
	if (fsync(panel->fd))
		return -errno;

	return 0;
}

int screen_blank(struct panel *panel, long level)
{
	return screen_ioctl(panel, FBIOBLANK, (void *)level);
}

unsigned char *screen_map(struct panel *panel)
{
	void *pixels = mmap(NULL, screen_fix(panel).smem_len, PROT_READ | PROT_WRITE, MAP_SHARED,
			    panel->fd, 0);

	if (pixels == MAP_FAILED)
		die("%s: mmap: %m", panel->name);

	return pixels;
}

void screen_unmap(struct panel *panel, unsigned char *pixels)
{
	const struct panelsim_snapshot *glass = panel_look(panel);

	munmap(pixels, 2 * glass->width * glass->height * sizeof(uint32_t));
}

int screen_draw(struct panel *panel, const struct picture *picture)
{
	uint32_t frame[SCREEN_MAX_WIDTH * SCREEN_ROWS];
	struct fb_var_screeninfo var = screen_var(panel);
	size_t size = picture_encode(picture, var.xres, var.bits_per_pixel, frame);

	lseek(panel->fd, 0, SEEK_SET);
	return panel_write(panel, frame, size / SCREEN_ROWS * var.yres);
}

int screen_draw_noise(struct panel *panel, struct picture *picture, struct prng *prng)
{
	picture_randomise(picture, prng);

	return screen_draw(panel, picture);
}

struct panel *screen_start_noisy(const char *name, struct picture *picture, struct prng *prng)
{
	struct panel *panel = panel_start(name);

	if (panel_set(panel, "refresh_interval_ms", strf("%d", SCREEN_REFRESH_MS)) ||
	    screen_draw_noise(panel, picture, prng))
		die("%s: cannot draw", name);
	return panel;
}

int screen_scroll(struct panel *panel, struct picture *picture, int rows)
{
	memmove(picture->dots, picture->dots + rows, (SCREEN_ROWS - rows) * sizeof(*picture->dots));

	return screen_draw(panel, picture);
}

int screen_wrong_dots(struct panel *panel, const struct picture *picture)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	int wrong = 0;

	for (int y = 0; y < glass->height; y++)
		for (int x = 0; x < glass->width; x++)
			wrong += panelsim_dot(glass, x, y) != picture->dots[y][x];

	return wrong;
}

int screen_attach_console(struct panel *panel, int number)
{
	struct fb_con2fbmap map = { .console = number };
	struct stat node;

	if (fstat(panel->fd, &node))
		return -errno;
	map.framebuffer = minor(node.st_rdev);

	return screen_ioctl(panel, FBIOPUT_CON2FBMAP, &map);
}
