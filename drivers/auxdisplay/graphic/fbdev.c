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

#include <auxlcd/compat.h>

#include "fb.h"

/* Time for a program or the console to finish a picture that it has begun. */
#define SETTLE_MS	20

/* For a controller's &auxlcd_panel_ops.render */
bool auxlcd_fb_render(struct auxlcd_panel *panel)
	__must_hold(&panel->lock)
{
	struct auxlcd_fb *fb = to_auxlcd_fb(panel);

	return auxlcd_frame_render(&fb->frame, &fb->picture);
}

static void auxlcd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct auxlcd_fb *fb = info->par;

	auxlcd_panel_flush(&fb->panel);
}

static bool covers_last_shown_byte(const struct auxlcd_frame *frame, loff_t start, loff_t end)
{
	loff_t bottom = (READ_ONCE(frame->top) + frame->format.height) *
			auxlcd_row_bytes(&frame->format);

	return start < bottom && end >= bottom;
}

/*
 * A write that reaches the end of the page on show waits for the glass. Others
 * may be one of many parts of a picture, so they are gathered, unless the bus
 * is failing: fsync() has no way to tell of that, so write() must.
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

	if (!covers_last_shown_byte(&fb->frame, *ppos - written, *ppos) &&
	    !READ_ONCE(fb->panel.retry_ms)) {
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
	if (blanked == READ_ONCE(fb->panel.schedule.wants_blank))
		return 0;

	/* An oops unblanks the console from wherever it happened, and the bus sleeps. */
	return auxlcd_panel_set_blank(&fb->panel, blanked, !oops_in_progress);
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
	.fb_setcmap	= auxlcd_fb_setcmap,
	.fb_blank	= auxlcd_fb_blank,
	.fb_pan_display	= auxlcd_fb_pan_display,
	.fb_fillrect	= auxlcd_fb_fillrect,
	.fb_copyarea	= auxlcd_fb_copyarea,
	.fb_imageblit	= auxlcd_fb_imageblit,
	.fb_destroy	= auxlcd_fb_destroy,
};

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

static int devm_register(struct auxlcd_fb *fb)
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
	info->screen_buffer = fb->frame.pixels;
	info->fix.smem_len = fb->frame.size;
	strscpy(info->fix.id, dev_driver_string(dev), sizeof(info->fix.id));

	ret = auxlcd_fb_init_mode(info) ?: init_deferred_io(fb, info) ?: register_framebuffer(info);
	if (ret) {
		auxlcd_fb_destroy(info);
		return dev_err_probe(dev, ret, "cannot register the framebuffer\n");
	}

	return devm_add_action_or_reset(dev, unregister_fb, info);
}

/**
 * devm_auxlcd_fb_start() - start a panel, and offer it as /dev/fbN
 * @fb: the panel, whose release calls auxlcd_frame_release()
 * @bus: the way to its controller
 * @glass: its size, and whether it is negative unless a property says otherwise
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int devm_auxlcd_fb_start(struct auxlcd_fb *fb, struct auxlcd_bus *bus,
			 const struct auxlcd_format *glass)
{
	return auxlcd_frame_init(&fb->frame, fb->panel.dev, glass) ?:
	       devm_auxlcd_panel_start(&fb->panel, bus) ?: devm_register(fb);
}
