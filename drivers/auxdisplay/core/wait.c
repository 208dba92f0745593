// SPDX-License-Identifier: GPL-2.0-only
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/sched.h>

#include <auxlcd/wait.h>

/* Under this, two context switches cost as much as they save. */
#define MIN_SLEEP_US	25
/* Waking takes time, so wake this early and spin for the rest. */
#define WAKE_UP_US	5

/**
 * auxlcd_wait_until() - wait for a moment on the monotonic clock
 * @deadline: the moment, which may have passed
 *
 * Context: Process context. Offers to reschedule at every call. Signals do not
 * cut it short, since the controller would lose the next byte.
 */
void auxlcd_wait_until(ktime_t deadline)
{
	ktime_t left;

	cond_resched();

	left = ktime_sub(deadline, ktime_get());
	if (left <= 0)
		return;

	if (left >= MIN_SLEEP_US * NSEC_PER_USEC) {
		unsigned long us = ktime_to_us(left) - WAKE_UP_US;

		usleep_range_state(us, us, TASK_UNINTERRUPTIBLE);
	}

	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}
EXPORT_SYMBOL_GPL(auxlcd_wait_until);
