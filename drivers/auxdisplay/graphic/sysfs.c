// SPDX-License-Identifier: GPL-2.0-only
/* See Documentation/ABI/testing/sysfs-driver-auxlcd-ks0108. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "fbdev.h"

static struct auxlcd_format *format_of(struct device *dev)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return &container_of(panel, struct auxlcd_fb, panel)->format;
}

static int store_flag(struct device *dev, bool *flag, const char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	bool value;
	int ret;

	ret = kstrtobool(buf, &value) ?: mutex_lock_killable(&panel->lock);
	if (ret)
		return ret;

	WRITE_ONCE(*flag, value);
	mutex_unlock(&panel->lock);

	return auxlcd_panel_flush(panel);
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

const struct attribute_group auxlcd_fb_group = {
	.attrs = auxlcd_fb_attrs,
};
