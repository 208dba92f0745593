// SPDX-License-Identifier: GPL-2.0-only
/* A module with one fault for each of the newest kernel's checks to find. */
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/rcupdate.h>
#include <linux/slab.h>

static DEFINE_MUTEX(first);
static DEFINE_MUTEX(second);

/* Variables, so that the compiler cannot see the faults. */
static int too_far = 40;
static char *block;

static void lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static int __init planted_init(void)
{
	/* First, since any other report turns lockdep off. */
	lock_both(&first, &second);
	lock_both(&second, &first);

	preempt_disable();
	might_sleep();
	preempt_enable();

	/* Past a command's limit, and short of the boot's */
	rcu_read_lock();
	start_poll_synchronize_rcu();
	ssleep(40);
	rcu_read_unlock();

	/* Several, since a stale pointer on a stack can hide one. */
	for (int i = 0; i < 8; i++)
		WRITE_ONCE(block, kstrdup("leak", GFP_KERNEL));
	pr_info("%d %d\n", 1 << READ_ONCE(too_far), block[READ_ONCE(too_far) / 8]);
	return 0;
}
module_init(planted_init);

MODULE_DESCRIPTION("Faults for the kernel's checks to find");
MODULE_LICENSE("GPL");
