// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run-time overlays for tests, which mainline gives user space no way to apply.
 * One write() of a blob to /sys/kernel/debug/dtoverlay applies it, and closing
 * the file removes it.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *entry;

static ssize_t overlay_write(struct file *file, const char __user *buffer, size_t size,
			     loff_t *position)
{
	int id = 0, error;
	void *blob;

	if (file->private_data)
		return -EBUSY;
	if (size > SZ_64K)
		return -EFBIG;
	blob = memdup_user(buffer, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
	error = of_overlay_fdt_apply(blob, size, &id, NULL);
	kfree(blob);
	if (error) {
		of_overlay_remove(&id);
		return error;
	}
	file->private_data = (void *)(long)id;
	return size;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	WARN_ON(id && of_overlay_remove(&id));
	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};

static int __init overlay_init(void)
{
	entry = debugfs_create_file("dtoverlay", 0200, NULL, NULL, &overlay_fops);
	return PTR_ERR_OR_ZERO(entry);
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(entry);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Apply device-tree overlays from tests");
MODULE_LICENSE("GPL");
