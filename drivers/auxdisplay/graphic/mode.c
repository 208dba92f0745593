// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer's modes: one size, at four depths. */

#include <linux/fb.h>
#include <linux/kstrtox.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "fbdev.h"

#define GREYS	256

struct pixel_layout {
	unsigned int depth;
	struct fb_bitfield red, green, blue;
};

static const struct pixel_layout layouts[] = {
	{  1, {  0, 1 }, { 0, 1 }, { 0, 1 } },
	{  8, {  0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

static const struct pixel_layout *find_layout(unsigned int depth)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(layouts); i++)
		if (layouts[i].depth == depth)
			return &layouts[i];

	return NULL;
}

static unsigned int first_depth = 1;

static int first_depth_set(const char *text, const struct kernel_param *param)
{
	unsigned int depth;

	if (kstrtouint(text, 10, &depth) || !find_layout(depth)) {
		pr_err(KBUILD_MODNAME ": depth must be 1, 8, 16 or 32\n");
		return -EINVAL;
	}

	WRITE_ONCE(first_depth, depth);
	return 0;
}

static const struct kernel_param_ops first_depth_ops = {
	.set = first_depth_set,
	.get = param_get_uint,
};
module_param_cb(depth, &first_depth_ops, &first_depth, 0644);
MODULE_PARM_DESC(depth, "Bits a pixel that a panel starts with: 1 (default), 8, 16 or 32");

/* The old pixels would be noise at the new depth, so start with no dot driven. */
static void set_depth(struct auxlcd_fb *fb, unsigned int depth)
{
	fb->format.depth = depth;
	fb->palette[1] = depth == 16 ? 0xffff : 0xffffff;
	memset(fb->pixels, depth == 1 || fb->format.light_dots ? 0 : 0xff, fb->size);
}

void auxlcd_fb_init_depth(struct auxlcd_fb *fb)
{
	set_depth(fb, READ_ONCE(first_depth));
}

/* Timings mean nothing here, and the core would list each set of them as one more mode. */
static struct fb_var_screeninfo describe(unsigned int width, const struct pixel_layout *layout)
{
	return (struct fb_var_screeninfo) {
		.xres = width,
		.yres = AUXLCD_DOT_ROWS,
		.xres_virtual = width,
		.yres_virtual = AUXLCD_DOT_ROWS,
		.bits_per_pixel = layout->depth,
		.grayscale = layout->depth == 8,
		.red = layout->red,
		.green = layout->green,
		.blue = layout->blue,
	};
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

static void update_fix(struct fb_info *info, const struct auxlcd_format *format)
{
	info->fix.visual = visual_of(format);
	info->fix.line_length = format->width * format->depth / BITS_PER_BYTE;
	info->screen_size = info->fix.line_length * AUXLCD_DOT_ROWS;
}

int auxlcd_fb_init_mode(struct fb_info *info)
{
	const struct auxlcd_fb *fb = info->par;
	struct fb_cmap *cmap = &info->cmap;
	int ret;

	info->var = describe(fb->format.width, find_layout(fb->format.depth));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	update_fix(info, &fb->format);

	/* What depth 8 means, for programs that ask. It cannot be changed. */
	ret = fb_alloc_cmap(cmap, GREYS, 0);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < GREYS; i++) {
		u16 grey = i << 8 | i;

		cmap->red[i] = grey;
		cmap->green[i] = grey;
		cmap->blue[i] = grey;
	}

	return 0;
}

/*
 * The depth decides the colour fields, as programs that change it leave them
 * stale. Anything else that would change how the pixels are read is refused.
 */
int auxlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct pixel_layout *layout = find_layout(var->bits_per_pixel);
	const struct auxlcd_fb *fb = info->par;
	u32 activate = var->activate;

	if (!layout || var->nonstd || var->grayscale > 1)
		return -EINVAL;
	if (var->xres != fb->format.width || var->yres != AUXLCD_DOT_ROWS)
		return -EINVAL;
	if (var->xres_virtual > var->xres || var->yres_virtual > var->yres)
		return -EINVAL;
	if (var->xoffset || var->yoffset || var->rotate || var->vmode & FB_VMODE_MASK)
		return -EINVAL;

	*var = describe(fb->format.width, layout);
	var->activate = activate;
	return 0;
}

int auxlcd_fb_set_par(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	/* The console calls this at every switch. */
	if (info->var.bits_per_pixel == fb->format.depth)
		return 0;

	mutex_lock(&fb->panel.lock);
	set_depth(fb, info->var.bits_per_pixel);
	mutex_unlock(&fb->panel.lock);

	update_fix(info, &fb->format);
	auxlcd_fb_show_later(info);
	return 0;
}
