// SPDX-License-Identifier: GPL-2.0-only
/* invert and dither. See Documentation/ABI/testing/sysfs-driver-auxlcd-graphic. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "fb.h"

static struct auxlcd_format *format_of(struct device *dev)
{
	return &to_auxlcd_fb(dev_get_drvdata(dev))->frame.format;
}

static int store_flag(struct device *dev, bool *flag, const char *buf)
{
	struct auxlcd_fb *fb = to_auxlcd_fb(dev_get_drvdata(dev));
	bool value;
	int ret;

	ret = kstrtobool(buf, &value);
	if (ret)
		return ret;

	mutex_lock(&fb->frame.lock);
	WRITE_ONCE(*flag, value);
	mutex_unlock(&fb->frame.lock);

	return auxlcd_panel_flush(&fb->panel);
}

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(format_of(dev)->invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &format_of(dev)->invert, buf) ?: count;
}
static DEVICE_ATTR_RW(invert);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(format_of(dev)->dither));
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &format_of(dev)->dither, buf) ?: count;
}
static DEVICE_ATTR_RW(dither);

static struct attribute *auxlcd_fb_attrs[] = {
	&dev_attr_invert.attr,
	&dev_attr_dither.attr,
	NULL
};

static const struct attribute_group auxlcd_fb_group = {
	.attrs = auxlcd_fb_attrs,
};

const struct attribute_group *auxlcd_fb_groups[] = {
	&auxlcd_panel_group,
	&auxlcd_fb_group,
	NULL
};
