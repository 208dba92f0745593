// SPDX-License-Identifier: GPL-2.0-only
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include <auxlcd/wait.h>

/* Under this, two context switches cost as much as they save. */
#define MIN_SLEEP_US	25
/* Waking takes time, so wake this early and spin for the rest. */
#define WAKE_UP_US	5
/* No controller asks for half as much, so no slip in a sum can hang a flush. */
#define MAX_WAIT_NS	(500 * NSEC_PER_MSEC)

static unsigned int tick_ns;

/* A microsecond on the Raspberry Pi Zero, though the kernel calls its resolution 1 ns. */
void auxlcd_measure_tick(void)
{
	ktime_t tick = KTIME_MAX;

	/* The least of several, in case of an interrupt. */
	for (int i = 0; i < 8; i++) {
		ktime_t start = ktime_get(), step;

		do {
			step = ktime_sub(ktime_get(), start);
		} while (!step);
		tick = min(tick, step);
	}
	WRITE_ONCE(tick_ns, tick);
}

/**
 * auxlcd_latest() - read the clock, to time something from now
 *
 * Return: the latest that it can be, since the clock may be just about to tick.
 */
ktime_t auxlcd_latest(void)
{
	return ktime_add_ns(ktime_get(), READ_ONCE(tick_ns));
}
EXPORT_SYMBOL_GPL(auxlcd_latest);

/**
 * auxlcd_wait_until() - wait for a moment on the monotonic clock
 * @deadline: the moment, which may have passed
 *
 * Context: Process context. Offers to reschedule at every call. Signals do not
 * cut it short, since the controller would lose the next byte.
 *
 * Return: how long it slept.
 */
ktime_t auxlcd_wait_until(ktime_t deadline)
{
	ktime_t now, slept = 0;

	cond_resched();

	now = ktime_get();
	if (!ktime_before(now, deadline))
		return 0;
	deadline = min(deadline, ktime_add_ns(now, MAX_WAIT_NS));

	if (deadline - now >= MIN_SLEEP_US * NSEC_PER_USEC) {
		unsigned long us = ktime_us_delta(deadline, now) - WAKE_UP_US;

		usleep_range(us - 1, us);
		slept = ktime_sub(ktime_get(), now);
	}

	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
	return slept;
}
EXPORT_SYMBOL_GPL(auxlcd_wait_until);
