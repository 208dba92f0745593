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
#define MAX_PIXELS	(64 << 20)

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
	return (red * 77 + green * 150 + blue * 29 + 128) >> 8;
}

static inline u8 dot_of(int grey)
{
	return grey < MID_GREY ? BLACK : WHITE;
}

/* image.c */
struct image *image_new(unsigned int width, unsigned int height, u8 shade);
void image_invert(struct image *image);
/* All drawing clips at the edges. */
void image_fill(struct image *image, unsigned int x, unsigned int y, unsigned int width,
		unsigned int height, u8 shade);

/* typeface.c */
struct typeface {
	const char *name;
	unsigned int width, height;	/* of a cell, with the gap to the next */
	bool (*get_rows)(u32 ch, u8 *rows);
};

struct pen {
	const struct typeface *typeface;
	unsigned int scale_x, scale_y;
	u8 shade;
};

/* Without a @name, the 6x8. */
const struct typeface *typeface_find(const char *name);
void pen_draw(const struct pen *pen, struct image *image, unsigned int x, unsigned int y, u32 ch);
/* In 5x8 dots, as on a character panel */
void image_draw_char(struct image *image, unsigned int x, unsigned int y, unsigned int scale,
		     u32 ch, u8 shade);

/* fit.c */
/* @source in the middle, with @scale dots to a pixel or, for 0, as large as fits. */
struct image *image_fit(struct image *source, unsigned int width, unsigned int height,
			unsigned int scale, bool line_art);
/* Leaves only black and white. */
void image_to_dots(struct image *image, bool dither);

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
