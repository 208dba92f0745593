/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures: in memory, in files and on a graphic panel. */
#ifndef LCDCTL_IMAGE_H
#define LCDCTL_IMAGE_H

#include <stdbool.h>

#include <linux/types.h>

#include "panel.h"

#define BLACK		0
#define WHITE		255
#define MID_GREY	128

/* A character of the font with the gap after it. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

struct image {
	unsigned int width, height;
	u8 pixels[];
};

static inline u8 *image_at(struct image *image, unsigned int x, unsigned int y)
{
	return &image->pixels[(size_t)y * image->width + x];
}

static inline u8 grey_of(unsigned int red, unsigned int green, unsigned int blue)
{
	return (red * 77 + green * 150 + blue * 29) >> 8;
}

/* image.c */
struct image *image_new(unsigned int width, unsigned int height, u8 shade);
/* The whole of @source, as large as fits, in the middle. */
struct image *image_fit(struct image *source, unsigned int width, unsigned int height);
/* Leaves only black and white. */
void image_to_dots(struct image *image, bool dither);
void image_invert(struct image *image);
/* These clip at the edges. */
void image_fill(struct image *image, unsigned int x, unsigned int y, unsigned int width,
		unsigned int height, u8 shade);
void image_draw_char(struct image *image, unsigned int x, unsigned int y, unsigned int scale,
		     u32 ch, u8 shade);

/* image-file.c */
struct image *image_load(const char *path);
bool is_image_name(const char *path);
void image_save(struct image *image, const char *path);

/* framebuffer.c */
struct image *framebuffer_read(const struct panel *panel);
/* @image is the panel's size, and black and white. */
void framebuffer_write(const struct panel *panel, struct image *image);
/* The shade that leaves a dot undriven. */
u8 framebuffer_ground(const struct panel *panel);

#endif
