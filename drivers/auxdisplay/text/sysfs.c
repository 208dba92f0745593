// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of character panels; see Documentation/ABI/testing/sysfs-driver-auxlcd. */
#include <linux/export.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <auxlcd/rom.h>

#include "private.h"

static const char * const encodings[] = { [false] = "raw", [true] = "utf-8" };

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_auxlcd_text(dev)->layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_auxlcd_text(dev)->layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t cgram_glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_auxlcd_text(dev)->layout.slots);
}
static DEVICE_ATTR_RO(cgram_glyphs);

static ssize_t character_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_rom *rom = dev_to_auxlcd_text(dev)->layout.rom;

	return sysfs_emit(buf, "%s\n", rom ? rom->name : "unknown");
}
static DEVICE_ATTR_RO(character_rom);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", encodings[READ_ONCE(dev_to_auxlcd_text(dev)->screen.utf8)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxlcd_text *text = dev_to_auxlcd_text(dev);
	int utf8 = sysfs_match_string(encodings, buf);

	if (utf8 < 0)
		return utf8;

	if (mutex_lock_killable(&text->screen_lock))
		return -EINTR;
	WRITE_ONCE(text->screen.utf8, utf8);
	auxlcd_text_publish(text);
	mutex_unlock(&text->screen_lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static struct attribute *auxlcd_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_cgram_glyphs.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_encoding.attr,
	NULL
};

const struct attribute_group auxlcd_text_group = {
	.attrs = auxlcd_text_attrs,
};
