// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of character panels; see Documentation/ABI/testing/sysfs-driver-auxlcd. */
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <auxlcd/rom.h>
#include <auxlcd/text.h>

#define MIN_STEP_MS	20
#define MAX_STEP_MS	60000

const char * const auxlcd_encodings[] = { [false] = "raw", [true] = "utf-8" };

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
	bool utf8 = READ_ONCE(dev_to_auxlcd_text(dev)->screen.utf8);

	return sysfs_emit(buf, "%s\n", auxlcd_encodings[utf8]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxlcd_text *text = dev_to_auxlcd_text(dev);
	int utf8 = sysfs_match_string(auxlcd_encodings, buf);

	if (utf8 < 0)
		return utf8;

	mutex_lock(&text->lock);
	WRITE_ONCE(text->screen.utf8, utf8);
	mutex_unlock(&text->lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t marquee_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_auxlcd_text(dev)->marquee.step_ms));
}

static ssize_t marquee_step_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct auxlcd_text *text = dev_to_auxlcd_text(dev);
	unsigned int ms;
	int ret = kstrtouint(buf, 10, &ms);

	if (ret)
		return ret;
	if (ms < MIN_STEP_MS || ms > MAX_STEP_MS)
		return -ERANGE;

	mutex_lock(&text->lock);
	WRITE_ONCE(text->marquee.step_ms, ms);
	mutex_unlock(&text->lock);

	/* The next step may be far off at the old pace. */
	auxlcd_panel_flush_later(&text->panel);
	return count;
}
static DEVICE_ATTR_RW(marquee_step_ms);

static struct attribute *auxlcd_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_cgram_glyphs.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_encoding.attr,
	&dev_attr_marquee_step_ms.attr,
	NULL
};

const struct attribute_group auxlcd_text_group = {
	.attrs = auxlcd_text_attrs,
};
