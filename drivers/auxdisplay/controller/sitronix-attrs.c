// SPDX-License-Identifier: GPL-2.0-only
/* Contrast and icons; see Documentation/ABI/testing/sysfs-driver-auxlcd. */
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <auxlcd/compat.h>

#include "sitronix.h"

static struct sitronix *dev_to_sitronix(struct device *dev)
{
	struct auxlcd_character *lcd = dev_to_auxlcd_text(dev)->priv;

	return lcd->sitronix;
}

static int change(struct device *dev, u8 *setting, const u8 *value, size_t size)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	if (mutex_lock_killable(&panel->lock))
		return -EINTR;
	memcpy(setting, value, size);
	dev_to_sitronix(dev)->changed = true;
	mutex_unlock(&panel->lock);

	return auxlcd_panel_flush(panel);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_sitronix(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	u8 contrast;
	int ret;

	ret = kstrtou8(buf, 10, &contrast);
	if (ret)
		return ret;
	if (contrast > SITRONIX_MAX_CONTRAST)
		return -ERANGE;

	return change(dev, &dev_to_sitronix(dev)->contrast, &contrast, 1) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	ssize_t size;

	if (mutex_lock_killable(&panel->lock))
		return -EINTR;
	size = sysfs_emit(buf, "%*ph\n", SITRONIX_ICON_BYTES, dev_to_sitronix(dev)->icons);
	mutex_unlock(&panel->lock);

	return size;
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	u8 icons[SITRONIX_ICON_BYTES];

	for (unsigned int i = 0; i < sizeof(icons); i++, buf += 2) {
		buf = skip_spaces(buf);
		if (hex2bin(&icons[i], buf, 1))
			return -EINVAL;
		if (icons[i] & ~SITRONIX_ICON_BITS)
			return -ERANGE;
	}
	if (*skip_spaces(buf))
		return -EINVAL;

	return change(dev, dev_to_sitronix(dev)->icons, icons, sizeof(icons)) ?: count;
}
static DEVICE_ATTR_RW(icons);

static struct attribute *sitronix_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_icons.attr,
	NULL
};

static umode_t sitronix_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	return dev_to_sitronix(kobj_to_dev(kobj)) ? attr->mode : 0;
}

const struct attribute_group sitronix_group = {
	.attrs = sitronix_attrs,
	.is_visible = sitronix_attr_mode,
};
