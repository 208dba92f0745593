/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel that is a framebuffer. Its controller embeds this, and calls
 * devm_auxlcd_panel_init() and then devm_auxlcd_fb_start().
 */
#ifndef AUXLCD_FB_H
#define AUXLCD_FB_H

#include <linux/fb.h>

#include <auxlcd/panel.h>

#include "frame.h"

/**
 * struct auxlcd_fb - a panel that is a framebuffer
 * @panel: the panel
 * @frame: what programs have drawn
 * @picture: what the controller is to show; under the panel's lock
 * @palette: the console's pixels at depths 16 and 32: black, then white
 * @defio: notices stores to a mapping; its work item is what fsync() waits for
 */
struct auxlcd_fb {
	struct auxlcd_panel panel;
	struct auxlcd_frame frame;
	struct auxlcd_picture picture;
	u32 palette[16];
	struct fb_deferred_io defio;
};

static inline struct auxlcd_fb *to_auxlcd_fb(struct auxlcd_panel *panel)
{
	return container_of(panel, struct auxlcd_fb, panel);
}

/* Context: Any. */
static inline void auxlcd_fb_show_later(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

/* fbdev.c */
int devm_auxlcd_fb_start(struct auxlcd_fb *fb, struct auxlcd_bus *bus,
			 const struct auxlcd_format *glass);
bool auxlcd_fb_render(struct auxlcd_panel *panel);

/* mode.c */
int auxlcd_fb_init_mode(struct fb_info *info);
int auxlcd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int auxlcd_fb_set_par(struct fb_info *info);
int auxlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int auxlcd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* console.c */
void auxlcd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void auxlcd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void auxlcd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* look-attrs.c, for a driver's .dev_groups */
extern const struct attribute_group *auxlcd_fb_groups[];

#endif
