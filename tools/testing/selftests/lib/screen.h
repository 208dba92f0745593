/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures, and a graphic panel's /dev/fbN. Calls that return int give a count, 0 or -errno. */
#ifndef SELFTESTS_SCREEN_H
#define SELFTESTS_SCREEN_H

#include <linux/fb.h>

#include "panel.h"

#define SCREEN_ROWS		64
#define SCREEN_MAX_WIDTH	256
#define SCREEN_REFRESH_MS	2000
/* Longer than any deferred frame takes to reach the glass */
#define SCREEN_SETTLE_MS	(has_sanitizers() ? 1000 : 200)

#define EXPECT_PICTURE(panel, picture)	EXPECT_EQ(0, screen_wrong_dots(panel, picture))
#define ASSERT_PICTURE(panel, picture)	ASSERT_EQ(0, screen_wrong_dots(panel, picture))

/* A smaller panel shows the top left part. */
struct picture {
	bool dots[SCREEN_ROWS][SCREEN_MAX_WIDTH];
};

void picture_randomise(struct picture *picture, struct prng *prng);
void picture_invert(struct picture *picture);
/* As a frame of @depth, a set dot being all ones. Returns its size. */
size_t picture_encode(const struct picture *picture, int width, int depth, void *frame);

int screen_ioctl(struct panel *panel, unsigned long request, void *argument);
struct fb_var_screeninfo screen_var(struct panel *panel);
struct fb_fix_screeninfo screen_fix(struct panel *panel);
int screen_set_depth(struct panel *panel, int depth);
/* Set the virtual height. */
int screen_set_rows(struct panel *panel, int rows);
int screen_pan(struct panel *panel, int top);
/* fsync(), and a pause on kernels where that does not wait */
int screen_sync(struct panel *panel);
int screen_blank(struct panel *panel, long level);
/* All of the framebuffer's memory, shared and writable. */
unsigned char *screen_map(struct panel *panel);
void screen_unmap(struct panel *panel, unsigned char *pixels);
/* Write a whole frame at the current depth. */
int screen_draw(struct panel *panel, const struct picture *picture);
/* Make up a picture and draw it. */
int screen_draw_noise(struct panel *panel, struct picture *picture, struct prng *prng);
/* Start a panel that is repaired every SCREEN_REFRESH_MS, and draw noise on it. */
struct panel *screen_start_noisy(const char *name, struct picture *picture, struct prng *prng);
/* Move the picture up, keeping its last rows as they are, and draw it. */
int screen_scroll(struct panel *panel, struct picture *picture, int rows);
int screen_wrong_dots(struct panel *panel, const struct picture *picture);

/* Show virtual console @number on this panel. */
int screen_attach_console(struct panel *panel, int number);

#endif
