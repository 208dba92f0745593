// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing for the console, in any context.
 *
 * Its colours are reduced to two as they are drawn, since a threshold applied
 * afterwards would lose blue text on black and a dither would shred it. Black
 * is the bare glass, whichever kind that is, and text is the opposite of its
 * background.
 */

#include <linux/fb.h>

#include "fb.h"

/* Of the console's 16 colours: light grey, and the bright ones from green on */
#define LIGHT_COLOURS	(BIT(7) | GENMASK(15, 10))

static const struct auxlcd_format *format_of(const struct fb_info *info)
{
	const struct auxlcd_fb *fb = info->par;

	return &fb->frame.format;
}

static bool background_is_driven(const struct auxlcd_format *format, u32 colour)
{
	/* On positive glass a mono console's black is 1, yet it clears its margins with 0. */
	if (format->depth == 1)
		return format->light_dots && colour;

	return LIGHT_COLOURS & BIT(colour % 16);
}

static u32 colour_of_dot(const struct auxlcd_format *format, bool driven)
{
	bool white = driven == format->light_dots;

	switch (format->depth) {
	case 1:
		return driven;
	case 8:
		return white ? 0xff : 0;
	default:
		/* An index into the pseudo palette */
		return white;
	}
}

void auxlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	const struct auxlcd_format *format = format_of(info);
	struct fb_fillrect reduced = *rect;

	reduced.color = colour_of_dot(format, background_is_driven(format, rect->color));
	sys_fillrect(info, &reduced);
	auxlcd_fb_show_later(info);
}

void auxlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	auxlcd_fb_show_later(info);
}

void auxlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	const struct auxlcd_format *format = format_of(info);
	bool background = background_is_driven(format, image->bg_color);
	struct fb_image reduced = *image;

	reduced.bg_color = colour_of_dot(format, background);
	reduced.fg_color = colour_of_dot(format, !background);
	sys_imageblit(info, &reduced);
	auxlcd_fb_show_later(info);
}
