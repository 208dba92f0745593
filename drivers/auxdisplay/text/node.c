// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd, /dev/lcd1 and so on. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include <auxlcd/compat.h>

#include "node.h"
#include "parser.h"
#include "readback.h"
#include "writers.h"

/* Longer writes are taken in pieces. */
#define MAX_WHOLE_WRITE	SZ_64K

/* An open file. It has its own parser, so that one's half escape harms no other. */
struct lcd_file {
	struct auxlcd_text *text;
	struct auxlcd_parser parser;
};

static DEFINE_IDA(lcd_indices);

static int lcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd_text *text = container_of(file->private_data, struct auxlcd_text, misc);
	struct lcd_file *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL_ACCOUNT);
	if (!lcd)
		return -ENOMEM;

	/* The misc core keeps the node from going away until this returns. */
	auxlcd_panel_get(&text->panel);
	lcd->text = text;
	file->private_data = lcd;
	return 0;
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct lcd_file *lcd = file->private_data;
	struct auxlcd_text *text = lcd->text;

	auxlcd_text_leave(text, &lcd->parser);
	auxlcd_panel_put(&text->panel);
	kfree(lcd);
	return 0;
}

static size_t copy_resident(u8 *to, size_t size, struct iov_iter *from)
{
	pagefault_disable();
	size = copy_from_iter(to, size, from);
	pagefault_enable();
	return size;
}

/*
 * A plain copy waits for a stalled page through stop signals and the freezer.
 * Return: how many bytes came before the end or a bad address, or why none counts.
 */
static ssize_t copy_in(u8 *to, size_t size, struct iov_iter *from)
{
	size_t done = copy_resident(to, size, from);

	while (done < size) {
		if (!auxlcd_wait_for_page(from))
			return -ERESTARTNOINTR;
		if (!copy_from_iter(to + done, 1, from))
			break;
		done++;
		done += copy_resident(to + done, size - done, from);
	}
	return done ? (ssize_t)done : -EFAULT;
}

static ssize_t take_piece(struct lcd_file *lcd, struct iov_iter *from, u8 *buffer, size_t room)
{
	ssize_t size = copy_in(buffer, min(room, iov_iter_count(from)), from);

	return size < 0 ? size : auxlcd_text_write(lcd->text, &lcd->parser, buffer, size) ?: size;
}

/* Return: how many bytes were taken, or why none was. */
static ssize_t take_all(struct lcd_file *lcd, struct iov_iter *from)
{
	size_t count = iov_iter_count(from);
	size_t room = count <= MAX_WHOLE_WRITE ? count : AUXLCD_PIECE_SIZE;
	u8 *buffer = kvmalloc(room, GFP_KERNEL_ACCOUNT);
	ssize_t taken = 0, size;

	if (!buffer)
		return -ENOMEM;

	do {
		size = take_piece(lcd, from, buffer, room);
		taken += max_t(ssize_t, size, 0);
		cond_resched();
	} while (size > 0 && iov_iter_count(from) && !signal_pending(current));

	kvfree(buffer);
	return taken ?: size;
}

static ssize_t lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd_file *lcd = iocb->ki_filp->private_data;
	struct auxlcd_text *text = lcd->text;
	ssize_t taken;

	if (auxlcd_panel_is_gone(&text->panel))
		return -ENODEV;
	if (!iov_iter_count(from))
		return 0;

	taken = take_all(lcd, from);
	if (taken < 0)
		return taken;

	if (iocb->ki_filp->f_flags & O_NONBLOCK) {
		auxlcd_panel_flush_later(&text->panel);
		return taken;
	}
	return auxlcd_panel_flush(&text->panel) ?: taken;
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcd_file *lcd = file->private_data;

	return auxlcd_panel_flush(&lcd->text->panel);
}

static ssize_t lcd_read(struct file *file, char __user *to, size_t count, loff_t *offset)
{
	struct lcd_file *lcd = file->private_data;
	struct auxlcd_text *text = lcd->text;
	const struct auxlcd_screen *view;
	u8 rows[AUXLCD_MAX_TEXT_SIZE];
	size_t size;

	if (auxlcd_panel_is_gone(&text->panel))
		return -ENODEV;

	mutex_lock(&text->lock);
	view = auxlcd_text_get_view(text);
	size = auxlcd_read_back(view, rows);
	auxlcd_text_put_view(view);
	mutex_unlock(&text->lock);

	return simple_read_from_buffer(to, count, offset, rows, size);
}

static long lcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct lcd_file *lcd = file->private_data;
	struct winsize size = {
		.ws_row = lcd->text->layout.rows,
		.ws_col = lcd->text->layout.columns,
	};

	if (auxlcd_panel_is_gone(&lcd->text->panel))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

/* The offset is the reader's alone; writes go to the cursor. */
static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.release = lcd_release,
	.write_iter = lcd_write_iter,
	.fsync = lcd_fsync,
	.read = lcd_read,
	.llseek = default_llseek,
	.unlocked_ioctl = lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static int register_from(struct auxlcd_text *text, unsigned int first_index)
{
	int ret;

	text->index = ida_alloc_min(&lcd_indices, first_index, GFP_KERNEL);
	if (text->index < 0)
		return text->index;

	snprintf(text->name, sizeof(text->name), text->index ? "lcd%d" : "lcd", text->index);
	text->misc = (struct miscdevice){
		.minor = text->index ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = text->name,
		.fops = &lcd_fops,
		.parent = text->panel.dev,
	};

	ret = misc_register(&text->misc);
	if (ret)
		ida_free(&lcd_indices, text->index);
	return ret;
}

void auxlcd_text_remove_node(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	misc_deregister(&text->misc);
	ida_free(&lcd_indices, text->index);
}

int auxlcd_text_add_node(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);
	int ret = register_from(text, 0);

	/* The kernel's charlcd has /dev/lcd, for some other panel. */
	if (ret == -EBUSY && !text->index)
		ret = register_from(text, 1);
	if (ret)
		return dev_err_probe(text->panel.dev, ret, "cannot make the device node\n");

	return 0;
}
