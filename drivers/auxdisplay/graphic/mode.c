// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer's modes: one size, at four depths, with up to two pages. */

#include <linux/fb.h>
#include <linux/minmax.h>

#include "fb.h"

#define GREYS	256

static void describe_colours(struct fb_var_screeninfo *var)
{
	switch (var->bits_per_pixel) {
	case 16:
		var->red = (struct fb_bitfield) { .offset = 11, .length = 5 };
		var->green = (struct fb_bitfield) { .offset = 5, .length = 6 };
		var->blue.length = 5;
		break;
	case 32:
		var->red = (struct fb_bitfield) { .offset = 16, .length = 8 };
		var->green = (struct fb_bitfield) { .offset = 8, .length = 8 };
		var->blue.length = 8;
		break;
	default:
		var->red.length = var->bits_per_pixel;
		var->green = var->red;
		var->blue = var->red;
	}
}

/* Timings mean nothing here, and the core would list each set of them as one more mode. */
static struct fb_var_screeninfo describe(const struct auxlcd_format *format, unsigned int depth)
{
	struct fb_var_screeninfo var = {
		.xres = format->width,
		.yres = format->height,
		.xres_virtual = format->width,
		.yres_virtual = format->height,
		.bits_per_pixel = depth,
		.grayscale = depth == 8,
	};

	describe_colours(&var);
	return var;
}

static u32 visual_of(const struct auxlcd_format *format)
{
	switch (format->depth) {
	case 1:
		return format->light_dots ? FB_VISUAL_MONO10 : FB_VISUAL_MONO01;
	case 8:
		return FB_VISUAL_STATIC_PSEUDOCOLOR;
	default:
		return FB_VISUAL_TRUECOLOR;
	}
}

/* What depth 8 means, for programs that ask */
static void fill_grey_ramp(struct fb_cmap *cmap)
{
	for (unsigned int i = 0; i < GREYS; i++) {
		u16 grey = i << 8 | i;

		cmap->red[i] = grey;
		cmap->green[i] = grey;
		cmap->blue[i] = grey;
	}
}

/* All that follows from info->var */
static void publish_mode(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;
	const struct auxlcd_format *format = &fb->frame.format;

	info->fix.visual = visual_of(format);
	info->fix.line_length = auxlcd_row_bytes(format);
	WRITE_ONCE(info->screen_size, info->fix.line_length * info->var.yres_virtual);
	fb->palette[1] = format->depth == 16 ? 0xffff : 0xffffff;
	fill_grey_ramp(&info->cmap);
}

int auxlcd_fb_init_mode(struct fb_info *info)
{
	const struct auxlcd_fb *fb = info->par;
	int ret;

	ret = fb_alloc_cmap(&info->cmap, GREYS, 0);
	if (ret)
		return ret;

	info->var = describe(&fb->frame.format, fb->frame.format.depth);
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;
	publish_mode(info);
	return 0;
}

static bool has_plain_pixels(const struct fb_var_screeninfo *var)
{
	return auxlcd_is_depth(var->bits_per_pixel) && !var->nonstd && var->grayscale <= 1 &&
	       !var->rotate && !(var->vmode & FB_VMODE_MASK);
}

/* Takes the pages and the offset that @wanted asks for into @mode, if its size fits. */
static int place_rows(struct fb_var_screeninfo *mode, const struct fb_var_screeninfo *wanted,
		      u32 present_offset)
{
	if (wanted->xres_virtual > mode->xres || wanted->xoffset ||
	    wanted->yres_virtual > AUXLCD_PAGES * mode->yres)
		return -EINVAL;

	mode->yres_virtual = max(wanted->yres_virtual, mode->yres);

	if (wanted->yoffset <= mode->yres_virtual - mode->yres) {
		mode->yoffset = wanted->yoffset;
		return 0;
	}

	/* MPlayer gives back its second page without panning away from it. */
	return wanted->yoffset == present_offset ? 0 : -EINVAL;
}

/*
 * The depth decides the colour fields, as programs that change it leave them
 * stale. Anything else that would change how the pixels are read is refused.
 * Only a trial of another size is answered with ours: SDL has no other way to
 * learn it.
 */
int auxlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct auxlcd_fb *fb = info->par;
	struct fb_var_screeninfo mode = describe(&fb->frame.format, var->bits_per_pixel);
	int ret;

	if (!has_plain_pixels(var))
		return -EINVAL;

	if (var->xres == mode.xres && var->yres == mode.yres)
		ret = place_rows(&mode, var, info->var.yoffset);
	else
		ret = (var->activate & FB_ACTIVATE_MASK) == FB_ACTIVATE_TEST ? 0 : -EINVAL;
	if (ret)
		return ret;

	mode.activate = var->activate;
	*var = mode;
	return 0;
}

int auxlcd_fb_set_par(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	/* The console calls this at every switch. */
	if (info->var.bits_per_pixel != fb->frame.format.depth) {
		auxlcd_frame_set_depth(&fb->frame, info->var.bits_per_pixel);
		auxlcd_fb_show_later(info);
	}

	publish_mode(info);
	return 0;
}

/* It holds the console's lock, so it leaves waiting for the glass to fsync(). */
int auxlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	/* The console pans to where it is all the time, and not only where it may sleep. */
	if (var->yoffset == fb->frame.top)
		return 0;

	auxlcd_frame_pan(&fb->frame, var->yoffset);
	auxlcd_fb_show_later(info);
	return 0;
}

/* True colour does not go through the map, which X loads all the same. Grey is fixed. */
int auxlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info)
{
	return info->fix.visual == FB_VISUAL_TRUECOLOR ? 0 : -EINVAL;
}
