/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include <linux/device.h>
#include <linux/mutex.h>

#include "pack.h"

/* One to show, and one to draw on meanwhile */
#define AUXLCD_PAGES	2

/**
 * struct auxlcd_frame - the pixels that programs draw on
 * @lock: protects changes to the next two; never held while the bus is used
 * @format: how to read @pixels
 * @top: the row of @pixels that is at the top of the glass
 * @pixels: room for all pages at the greatest depth
 * @size: the size of @pixels
 */
struct auxlcd_frame {
	struct mutex lock; /* see above */
	struct auxlcd_format format;
	unsigned int top;
	void *pixels;
	size_t size;
};

static inline bool auxlcd_is_depth(unsigned int bits)
{
	return bits == 1 || bits == 8 || bits == 16 || bits == 32;
}

int auxlcd_frame_init(struct auxlcd_frame *frame, struct device *dev,
		      const struct auxlcd_format *glass);
void auxlcd_frame_release(struct auxlcd_frame *frame);
void auxlcd_frame_set_depth(struct auxlcd_frame *frame, unsigned int depth);
void auxlcd_frame_pan(struct auxlcd_frame *frame, unsigned int top);
bool auxlcd_frame_render(struct auxlcd_frame *frame, struct auxlcd_picture *picture);

#endif
