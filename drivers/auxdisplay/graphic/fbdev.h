/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_FBDEV_H
#define AUXLCD_FBDEV_H

#include <linux/fb.h>
#include <linux/ktime.h>
#include <linux/mutex.h>

#include <auxlcd/panel.h>

#include "pack.h"

/**
 * struct auxlcd_fb - a panel that is a framebuffer
 * @panel: the panel, whose lock protects changes to @format
 * @format: how to read @pixels
 * @pixels: the frame, with room for the greatest depth
 * @size: the size of @pixels
 * @palette: the console's pixels at depths 16 and 32: black, then white
 * @defio: notices stores to a mapping; its work item is what fsync() waits for
 */
struct auxlcd_fb {
	struct auxlcd_panel panel;
	struct auxlcd_format format;
	void *pixels;
	size_t size;
	u32 palette[16];
	struct fb_deferred_io defio;
};

/* fbdev.c */
int auxlcd_fb_init(struct auxlcd_fb *fb, unsigned int width, bool light_dots);
int devm_auxlcd_fb_register(struct auxlcd_fb *fb);
void auxlcd_fb_release(struct auxlcd_fb *fb);

/* Context: Any. */
static inline void auxlcd_fb_show_later(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

/* mode.c */
void auxlcd_fb_init_depth(struct auxlcd_fb *fb);
int auxlcd_fb_init_mode(struct fb_info *info);
int auxlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int auxlcd_fb_set_par(struct fb_info *info);

/* console.c */
void auxlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void auxlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void auxlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* sysfs.c */
extern const struct attribute_group auxlcd_fb_group;

#endif
