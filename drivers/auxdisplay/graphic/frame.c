// SPDX-License-Identifier: GPL-2.0-only
/* The frame in memory, and the properties that say how to read it. */

#include <linux/mm.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include <auxlcd/compat.h>
#include <auxlcd/property.h>

#include "frame.h"

static unsigned int first_depth = 1;

static int first_depth_set(const char *text, const struct kernel_param *param)
{
	unsigned int depth;

	if (kstrtouint(text, 10, &depth) || !auxlcd_is_depth(depth)) {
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

static int read_depth(struct device *dev, u32 *depth)
{
	int ret;

	*depth = READ_ONCE(first_depth);
	ret = auxlcd_read_u32(dev, "bits-per-pixel", 0, U32_MAX, depth);
	if (ret)
		return ret;
	if (!auxlcd_is_depth(*depth))
		return dev_err_probe(dev, -EINVAL,
				     "bits-per-pixel must be 1, 8, 16 or 32, not %u\n", *depth);

	return 0;
}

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
 * auxlcd_frame_init() - make an empty frame
 * @frame: zeroed; to be released even if this fails
 * @dev: the panel's device
 * @glass: its size, and whether it is negative unless a property says otherwise
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int auxlcd_frame_init(struct auxlcd_frame *frame, struct device *dev,
		      const struct auxlcd_format *glass)
{
	struct auxlcd_format *format = &frame->format;
	int ret;

	mutex_init(&frame->lock);
	*format = *glass;

	ret = read_glass_type(dev, &format->light_dots) ?:
	      read_rotation(dev, &format->upside_down) ?: read_depth(dev, &format->depth);
	if (ret)
		return ret;

	/* The same in every mode, so that a mapping outlives a change. */
	frame->size = AUXLCD_PAGES * format->width * format->height * sizeof(u32);
	frame->pixels = __vmalloc(PAGE_ALIGN(frame->size), GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	if (!frame->pixels)
		return -ENOMEM;

	auxlcd_frame_set_depth(frame, format->depth);
	return 0;
}

void auxlcd_frame_release(struct auxlcd_frame *frame)
{
	if (!frame->pixels)
		return;

	/* Some kernels, 6.12 among them, leave this set on a page that was mapped and only read. */
	for (size_t offset = 0; offset < frame->size; offset += PAGE_SIZE)
		page_folio(vmalloc_to_page(frame->pixels + offset))->mapping = NULL;

	vfree(frame->pixels);
}

/* The old pixels would be noise at the new depth, so start with no dot driven. */
void auxlcd_frame_set_depth(struct auxlcd_frame *frame, unsigned int depth)
{
	mutex_lock(&frame->lock);
	frame->format.depth = depth;
	memset(frame->pixels, depth == 1 || frame->format.light_dots ? 0 : 0xff, frame->size);
	mutex_unlock(&frame->lock);
}

/* Once this returns nothing reads the old rows, so drawing on them cannot tear a picture. */
void auxlcd_frame_pan(struct auxlcd_frame *frame, unsigned int top)
{
	mutex_lock(&frame->lock);
	WRITE_ONCE(frame->top, top);
	mutex_unlock(&frame->lock);
}

/* Brings @picture up to date, and returns whether that changed it. */
bool auxlcd_frame_render(struct auxlcd_frame *frame, struct auxlcd_picture *picture)
{
	const struct auxlcd_format *format = &frame->format;
	bool changed;

	mutex_lock(&frame->lock);
	changed = auxlcd_pack(format, frame->pixels + frame->top * auxlcd_row_bytes(format),
			      picture);
	mutex_unlock(&frame->lock);

	return changed;
}
