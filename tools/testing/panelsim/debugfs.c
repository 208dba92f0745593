// SPDX-License-Identifier: GPL-2.0-only
/* The files through which tests watch a panel and act on it. See panelsim.h. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

static ssize_t read_snapshot(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct sim *sim = file->private_data;
	struct panelsim_snapshot *glass;
	unsigned long flags;
	ssize_t result;

	glass = kmalloc(sizeof(*glass), GFP_KERNEL);
	if (!glass)
		return -ENOMEM;
	flags = sim_lock(sim);
	sim_snapshot(sim, glass);
	sim_unlock_and_wait(sim, flags);
	result = simple_read_from_buffer(buffer, size, position, glass, sizeof(*glass));
	kfree(glass);
	return result;
}

static ssize_t read_asleep(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct sim *sim = file->private_data;

	return simple_read_from_buffer(buffer, size, position, &sim->asleep, sizeof(sim->asleep));
}

static ssize_t write_control(struct file *file, const char __user *buffer, size_t size,
			     loff_t *position)
{
	struct sim *sim = file->private_data;
	struct panelsim_action action;
	unsigned long flags;
	int error;

	if (size != sizeof(action))
		return -EINVAL;
	if (copy_from_user(&action, buffer, size))
		return -EFAULT;
	flags = sim_lock(sim);
	error = sim_act(sim, &action);
	sim_pins_follow_fault(sim);
	sim_unlock_and_wait(sim, flags);
	return error ?: size;
}

static void play(struct sim *sim, const struct panelsim_step *step)
{
	sim_advance(sim, sim->now + step->after_ns);
	sim->gpio_levels = step->levels;
	sim->gpio_outputs = step->outputs & GENMASK(PANELSIM_LINES - 1, 0);
	sim_pins_update(sim);
	if (step->sample)
		sim->sample = sim_pins_sample(sim);
}

static ssize_t write_wave(struct file *file, const char __user *buffer, size_t size,
			  loff_t *position)
{
	struct sim *sim = file->private_data;
	struct panelsim_step *steps;
	size_t count = size / sizeof(*steps);
	unsigned long flags;

	if (size % sizeof(*steps) || count > PANELSIM_MAX_STEPS)
		return -EINVAL;
	steps = memdup_user(buffer, size);
	if (IS_ERR(steps))
		return PTR_ERR(steps);
	flags = sim_lock(sim);
	for (size_t i = 0; i < count; i++)
		play(sim, &steps[i]);
	sim_unlock_and_wait(sim, flags);
	kfree(steps);
	return size;
}

static const struct file_operations snapshot_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = read_snapshot,
	.llseek = default_llseek,
};

static const struct file_operations asleep_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = read_asleep,
	.llseek = default_llseek,
};

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = write_control,
};

static const struct file_operations wave_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = write_wave,
};

static void remove_folder(void *folder)
{
	debugfs_remove_recursive(folder);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	struct dentry *folder = debugfs_create_dir(sim->config.label, root);

	if (IS_ERR(folder))
		return PTR_ERR(folder);
	debugfs_create_file("snapshot", 0400, folder, sim, &snapshot_fops);
	debugfs_create_file("asleep", 0400, folder, sim, &asleep_fops);
	debugfs_create_file("control", 0200, folder, sim, &control_fops);
	debugfs_create_file("wave", 0200, folder, sim, &wave_fops);
	return devm_add_action_or_reset(sim->dev, remove_folder, folder);
}
