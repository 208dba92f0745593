// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of every panel; see Documentation/ABI/testing/sysfs-driver-auxlcd. */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "parts.h"

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(panel->refresh_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;
	if (ms && (ms < AUXLCD_MIN_REFRESH_MS || ms > AUXLCD_MAX_INTERVAL_MS))
		return -ERANGE;

	if (mutex_lock_killable(&panel->lock))
		return -EINTR;
	auxlcd_set_refresh(panel, ms);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t backlight_enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(panel->light.enabled));
}

static ssize_t backlight_enable_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	bool on;
	int ret;

	ret = kstrtobool(buf, &on);
	if (ret)
		return ret;

	auxlcd_panel_set_light(panel, on);
	return auxlcd_panel_flush(panel) ?: count;
}
static DEVICE_ATTR_RW(backlight_enable);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(panel->light.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;
	if (ms > AUXLCD_MAX_INTERVAL_MS)
		return -ERANGE;

	auxlcd_panel_request(panel, AUXLCD_REQUEST_WAKE);
	WRITE_ONCE(panel->light.timeout_ms, ms);
	return auxlcd_panel_flush(panel) ?: count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t awaited_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(panel->awaited));
}
static DEVICE_ATTR_RO(awaited);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_panel *panel = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", panel->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *auxlcd_panel_attrs[] = {
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_backlight_enable.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_awaited.attr,
	&dev_attr_label.attr,
	NULL
};

static umode_t auxlcd_panel_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct auxlcd_panel *panel = dev_get_drvdata(kobj_to_dev(kobj));

	return attr == &dev_attr_label.attr && !panel->label ? 0 : attr->mode;
}

const struct attribute_group auxlcd_panel_group = {
	.attrs = auxlcd_panel_attrs,
	.is_visible = auxlcd_panel_attr_mode,
};
EXPORT_SYMBOL_GPL(auxlcd_panel_group);
