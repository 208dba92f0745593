/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. drivers/auxdisplay/features.sh sets the flags. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/delay.h>
#include <linux/fb.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/uio.h>

/* hex_to_bin() and hex2bin() have moved here from <linux/kernel.h>. */
#ifdef AUXLCD_HAVE_HEX_H
#include <linux/hex.h>
#endif

#ifndef pm_sleep_ptr
#define pm_sleep_ptr		pm_ptr
#endif

#ifndef SYSTEM_SLEEP_PM_OPS
#define SYSTEM_SLEEP_PM_OPS	SET_SYSTEM_SLEEP_PM_OPS
#endif

/* Before folios, a page had the same members. */
#ifndef page_folio
#define page_folio(page)	(page)
#endif

#ifndef AUXLCD_HAVE_FAULT_IN_READABLE
/* The older call cannot tell how far it came, so a fault anywhere leaves all of @size. */
static inline size_t fault_in_readable(const char __user *start, size_t size)
{
	return fault_in_pages_readable(start, size) ? size : 0;
}
#endif

#ifndef AUXLCD_HAVE_DEFERRED_IO_RESULT
#define fb_deferred_io_init(info)	(fb_deferred_io_init(info), 0)
#endif

/* Older kernels call it by themselves if .fb_mmap is NULL, and do not export it. */
#ifdef AUXLCD_HAVE_IMPLIED_DEFERRED_MMAP
#define fb_deferred_io_mmap	NULL
#endif

/* The member of struct backlight_ops that says if it lights a display, and how to define one */
#ifdef AUXLCD_HAVE_CONTROLS_DEVICE
#define AUXLCD_LIGHTS		controls_device
#define AUXLCD_LIGHTS_FN(name)	bool name(struct backlight_device *light, struct device *display)
#else
#define AUXLCD_LIGHTS		check_fb
#define AUXLCD_LIGHTS_FN(name)	int name(struct backlight_device *light, struct fb_info *display)
#endif

/* Enough for a device that has no other node */
#ifndef AUXLCD_HAVE_ADD_SOFTWARE_NODE
static inline int device_add_software_node(struct device *dev, const struct software_node *node)
{
	return device_add_properties(dev, node->properties);
}

static inline void device_remove_software_node(struct device *dev)
{
	struct fwnode_handle *node = dev_fwnode(dev);

	set_secondary_fwnode(dev, NULL);
	fwnode_remove_software_node(node);
}
#endif

/* The member of struct i2c_driver that takes a probe without an i2c_device_id */
#ifdef AUXLCD_HAVE_I2C_PROBE_NEW
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

/* As i2c_get_match_data(), which older kernels lack */
static inline const void *auxlcd_i2c_match_data(struct i2c_client *client,
						const struct i2c_device_id *ids)
{
	const struct i2c_device_id *id = i2c_match_id(ids, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}

/*
 * Bring in the next page of @from. Return: false if a signal came first. Older
 * kernels have no such wait, and leave it to the copy.
 */
static inline bool auxlcd_wait_for_page(struct iov_iter *from)
{
#if defined(AUXLCD_HAVE_FOLL_INTERRUPTIBLE) && defined(iter_iov_addr)
	struct page *page;
	long ret;

	if (!user_backed_iter(from))
		return true;

	ret = get_user_pages_unlocked((unsigned long)iter_iov_addr(from), 1, &page,
				      FOLL_INTERRUPTIBLE);
	if (ret == 1)
		put_page(page);
	return ret != -EINTR;
#else
	return true;
#endif
}

/* Older kernels keep a GPIO chip's errors to themselves. */
static inline int auxlcd_gpiod_set(struct gpio_desc *line, int value)
{
#ifdef AUXLCD_HAVE_GPIOD_SET_RESULT
	return gpiod_set_value_cansleep(line, value);
#else
	gpiod_set_value_cansleep(line, value);
	return 0;
#endif
}

#endif
