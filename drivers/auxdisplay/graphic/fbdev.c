// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN: its lifetime, and when its pixels go to the glass.
 *
 * Nothing tracks which pixels have changed. A frame is often less than a page,
 * so the flush compares all of it with the glass.
 */

#include <linux/fb.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/pagemap.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include <auxlcd/compat.h>

#include "fbdev.h"

/* Time for a program or the console to finish a picture that it has begun. */
#define SETTLE_MS	20

static void auxlcd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct auxlcd_fb *fb = info->par;

	auxlcd_panel_flush(&fb->panel);
}

/*
 * A write that reaches the frame's end waits for the glass. Others may be one
 * of many parts of a picture, so they are gathered, unless the bus is failing:
 * fsync() has no way to tell of that, so write() must.
 */
static ssize_t auxlcd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	struct auxlcd_fb *fb = info->par;
	size_t size = READ_ONCE(info->screen_size);
	ssize_t written;

	/*
	 * The helper cuts the position to a long and zeroes the pixels that it
	 * cannot copy. In 6.1 it also stores a long write and then fails it.
	 */
	if (*ppos >= size)
		return *ppos > size ? -EFBIG : -ENOSPC;
	count = min_t(size_t, count, size - *ppos);
	if (fault_in_readable(buf, count))
		return -EFAULT;

	written = fb_sys_write(info, buf, count, ppos);
	if (written <= 0)
		return written;

	if (*ppos < size && !READ_ONCE(fb->panel.retry_ms)) {
		auxlcd_fb_show_later(info);
		return written;
	}

	return auxlcd_panel_flush(&fb->panel) ?: written;
}

static int auxlcd_fb_blank(int level, struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;
	bool blanked = level != FB_BLANK_UNBLANK;

	if (level < FB_BLANK_UNBLANK)
		return -EINVAL;
	if (blanked == READ_ONCE(fb->panel.light.wants_blank))
		return 0;

	auxlcd_panel_set_blank(&fb->panel, blanked);
	/* An oops unblanks the console from wherever it happened, and the bus sleeps. */
	return oops_in_progress ? 0 : auxlcd_panel_flush(&fb->panel);
}

/* The core has refused every offset but 0, 0, to which programs pan as they start. */
static int auxlcd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return 0;
}

/* Runs once the device is unbound and the last file and mapping are gone. */
static void auxlcd_fb_destroy(struct fb_info *info)
{
	struct auxlcd_fb *fb = info->par;

	if (info->fbdefio) {
		cancel_delayed_work_sync(&info->deferred_work);
		fb_deferred_io_cleanup(info);
	}
	fb_dealloc_cmap(&info->cmap);
	framebuffer_release(info);
	auxlcd_panel_put(&fb->panel);
}

static const struct fb_ops auxlcd_fb_ops = {
	.owner		= THIS_MODULE,
	.fb_read	= fb_sys_read,
	.fb_write	= auxlcd_fb_write,
	.fb_mmap	= fb_deferred_io_mmap,
	.fb_check_var	= auxlcd_fb_check_var,
	.fb_set_par	= auxlcd_fb_set_par,
	.fb_blank	= auxlcd_fb_blank,
	.fb_pan_display	= auxlcd_fb_pan_display,
	.fb_fillrect	= auxlcd_fb_fillrect,
	.fb_copyarea	= auxlcd_fb_copyarea,
	.fb_imageblit	= auxlcd_fb_imageblit,
	.fb_destroy	= auxlcd_fb_destroy,
};

static int read_glass_type(struct device *dev, bool *light_dots)
{
	const char *type = "";

	if (!device_property_present(dev, "glass-type"))
		return 0;

	device_property_read_string(dev, "glass-type", &type);
	*light_dots = !strcmp(type, "negative");
	if (!*light_dots && strcmp(type, "positive"))
		return dev_err_probe(dev, -EINVAL, "glass-type must be positive or negative\n");

	return 0;
}

static int read_rotation(struct device *dev, bool *upside_down)
{
	u32 degrees = 0;
	int ret;

	ret = auxlcd_read_u32(dev, "rotation", 0, U32_MAX, &degrees);
	if (ret)
		return ret;
	if (degrees != 0 && degrees != 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180, not %u\n", degrees);

	*upside_down = degrees;
	return 0;
}

/**
 * auxlcd_fb_init() - make an empty frame, before the panel is started
 * @fb: zeroed but for its panel, whose release calls auxlcd_fb_release()
 * @width: dots in a row
 * @light_dots: the glass is negative, unless a property says otherwise
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int auxlcd_fb_init(struct auxlcd_fb *fb, unsigned int width, bool light_dots)
{
	struct device *dev = fb->panel.dev;
	int ret;

	fb->format.width = width;
	fb->format.light_dots = light_dots;

	ret = read_glass_type(dev, &fb->format.light_dots) ?:
	      read_rotation(dev, &fb->format.upside_down);
	if (ret)
		return ret;

	/* The same at every depth, so that a mapping outlives a change of mode. */
	fb->size = width * AUXLCD_DOT_ROWS * sizeof(u32);
	fb->pixels = __vmalloc(PAGE_ALIGN(fb->size), GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!fb->pixels)
		return -ENOMEM;

	auxlcd_fb_init_depth(fb);
	return 0;
}

void auxlcd_fb_release(struct auxlcd_fb *fb)
{
	if (!fb->pixels)
		return;

	/* Some kernels, 6.12 among them, leave this set on a page that was mapped and only read. */
	for (size_t offset = 0; offset < fb->size; offset += PAGE_SIZE)
		page_folio(vmalloc_to_page(fb->pixels + offset))->mapping = NULL;

	vfree(fb->pixels);
}

static int init_deferred_io(struct auxlcd_fb *fb, struct fb_info *info)
{
	int ret;

	fb->defio.delay = msecs_to_jiffies(SETTLE_MS);
	fb->defio.deferred_io = auxlcd_fb_deferred_io;
	info->fbdefio = &fb->defio;

	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
}

static void unregister_fb(void *info)
{
	unregister_framebuffer(info);
}

/**
 * devm_auxlcd_fb_register() - offer a started panel as /dev/fbN
 * @fb: the panel
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int devm_auxlcd_fb_register(struct auxlcd_fb *fb)
{
	struct device *dev = fb->panel.dev;
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(0, dev);
	if (!info)
		return -ENOMEM;

	auxlcd_panel_get(&fb->panel);
	info->par = fb;
	info->fbops = &auxlcd_fb_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->pseudo_palette = fb->palette;
	info->screen_buffer = fb->pixels;
	info->fix.smem_len = fb->size;
	strscpy(info->fix.id, dev_driver_string(dev), sizeof(info->fix.id));

	ret = auxlcd_fb_init_mode(info) ?: init_deferred_io(fb, info) ?: register_framebuffer(info);
	if (ret) {
		auxlcd_fb_destroy(info);
		return dev_err_probe(dev, ret, "cannot register the framebuffer\n");
	}

	return devm_add_action_or_reset(dev, unregister_fb, info);
}
