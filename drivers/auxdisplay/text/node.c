// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd, /dev/lcd1 and so on. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "parser.h"
#include "private.h"

/* Bytes parsed between chances to reschedule */
#define CHUNK_SIZE	64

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

	/* Seldom true, so a killed writer need not wait for another's long write. */
	if (smp_load_acquire(&text->unfinished) == &lcd->parser) {
		mutex_lock(&text->screen_lock);
		if (text->unfinished == &lcd->parser)
			auxlcd_text_give_up_unfinished(text);
		mutex_unlock(&text->screen_lock);
	}

	auxlcd_panel_put(&text->panel);
	kfree(lcd);
	return 0;
}

/* Return: how many bytes were taken, or why none was. */
static ssize_t parse(struct lcd_file *lcd, struct iov_iter *from)
	__must_hold(&lcd->text->screen_lock)
{
	struct auxlcd_text *text = lcd->text;
	ssize_t taken = 0;
	u8 chunk[CHUNK_SIZE];

	do {
		size_t size = copy_from_iter(chunk, sizeof(chunk), from);

		if (!size)
			return taken ?: -EFAULT;

		if (text->banner)
			auxlcd_screen_clear(&text->screen);
		text->banner = false;

		auxlcd_parser_feed(&lcd->parser, &text->screen, chunk, size);
		taken += size;
		cond_resched();
	} while (iov_iter_count(from) && !fatal_signal_pending(current) &&
		 !auxlcd_panel_is_gone(&text->panel));

	return taken;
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

	if (mutex_lock_killable(&text->screen_lock))
		return -EINTR;
	if (text->unfinished != &lcd->parser)
		auxlcd_text_give_up_unfinished(text);
	taken = parse(lcd, from);
	WRITE_ONCE(text->unfinished, lcd->parser.partial_size ? &lcd->parser : NULL);
	auxlcd_text_publish(text);
	mutex_unlock(&text->screen_lock);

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
	u8 rows[AUXLCD_MAX_TEXT_SIZE];
	size_t size;

	if (auxlcd_panel_is_gone(&text->panel))
		return -ENODEV;

	mutex_lock(&text->view_lock);
	size = auxlcd_screen_text(&text->view, rows);
	mutex_unlock(&text->view_lock);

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
