// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a panel is flushed. Each has one work item, which runs at the earliest time
 * that anyone has asked for, and serves all who asked before it began.
 *
 * One rule paces it: after a flush, a panel rests until it has had at most a third
 * of a processor, but no longer than MAX_REST_NS. So a bus that spins leaves time
 * to others, and one that sleeps loses none.
 */
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "parts.h"

#define PROCESSOR_SHARES	3
#define MAX_REST_NS		(20 * NSEC_PER_MSEC)
/* Time to finish a picture that has been begun. The liquid crystal is several times slower. */
#define GATHER_MS		20

/* Unbound, since a flush may spin; not freezable, since the console waits for it in suspend. */
static struct workqueue_struct *auxlcd_workqueue;

int auxlcd_workqueue_create(void)
{
	auxlcd_workqueue = alloc_workqueue("auxlcd", WQ_UNBOUND, 0);

	return auxlcd_workqueue ? 0 : -ENOMEM;
}

void auxlcd_workqueue_destroy(void)
{
	destroy_workqueue(auxlcd_workqueue);
}

void auxlcd_schedule_init(struct auxlcd_schedule *sched, work_func_t flush)
{
	INIT_DELAYED_WORK(&sched->work, flush);
	init_waitqueue_head(&sched->wait);
	spin_lock_init(&sched->lock);
}

static void arm(struct auxlcd_schedule *sched)
	__must_hold(&sched->lock)
{
	bool repair_first = sched->repairing &&
			    (!sched->queued || time_before(sched->repair_due, sched->due));
	unsigned long due = repair_first ? sched->repair_due : sched->due;

	if (!sched->gone && (sched->queued || sched->repairing))
		mod_delayed_work(auxlcd_workqueue, &sched->work, max_t(long, due - jiffies, 0));
	else
		cancel_delayed_work(&sched->work);
}

static void queue_by(struct auxlcd_schedule *sched, unsigned long due)
	__must_hold(&sched->lock)
{
	if (sched->queued && !time_before(due, sched->due))
		return;

	sched->queued = true;
	sched->due = due;
	arm(sched);
}

/* Have a flush no later than @due, in jiffies. An earlier one cancels it, and must ask again. */
void auxlcd_schedule_by(struct auxlcd_schedule *sched, unsigned long due)
{
	unsigned long flags;

	spin_lock_irqsave(&sched->lock, flags);
	queue_by(sched, due);
	spin_unlock_irqrestore(&sched->lock, flags);
}

/* Have the next repair in @ms, whenever it was due before; or none, for 0. */
void auxlcd_schedule_repair(struct auxlcd_schedule *sched, unsigned int ms)
{
	spin_lock_irq(&sched->lock);
	sched->repairing = ms;
	sched->repair_due = jiffies + msecs_to_jiffies(ms);
	arm(sched);
	spin_unlock_irq(&sched->lock);
}

/* In the work item: rest, and take on all that has been asked. Returns if a repair is due. */
bool auxlcd_schedule_begin(struct auxlcd_schedule *sched)
{
	ktime_t rest = ktime_sub(sched->rested, ktime_get());
	bool repair;

	if (rest > 0)
		wait_event_hrtimeout(sched->wait, READ_ONCE(sched->urgent), rest);

	spin_lock_irq(&sched->lock);
	repair = sched->repairing && time_is_before_eq_jiffies(sched->repair_due);
	sched->repairing &= !repair;
	sched->queued = false;
	sched->urgent = false;
	/* Not later, or this flush would draw a frame that an unblank then waits for twice. */
	sched->blank = sched->wants_blank;
	sched->started++;
	arm(sched);
	spin_unlock_irq(&sched->lock);

	return repair;
}

/* In the work item: a flush took @length, and left the processor to others for @slept. */
void auxlcd_schedule_end(struct auxlcd_schedule *sched, int result, ktime_t length,
			 ktime_t slept)
{
	s64 rest = PROCESSOR_SHARES * (length - slept) - length;

	sched->rested = ktime_add_ns(ktime_get(), clamp_t(s64, rest, 0, MAX_REST_NS));

	spin_lock_irq(&sched->lock);
	sched->result = result;
	sched->finished = sched->started;
	spin_unlock_irq(&sched->lock);
	wake_up_all(&sched->wait);
}

/* After this no flush runs, and nobody waits for one. */
void auxlcd_schedule_close(struct auxlcd_schedule *sched)
{
	spin_lock_irq(&sched->lock);
	WRITE_ONCE(sched->gone, true);
	spin_unlock_irq(&sched->lock);

	wake_up_all(&sched->wait);
	cancel_delayed_work_sync(&sched->work);
}

static bool has_ended(struct auxlcd_schedule *sched, unsigned int flush, int *result)
{
	bool ended;

	spin_lock_irq(&sched->lock);
	ended = sched->gone || (int)(sched->finished - flush) >= 0;
	*result = sched->gone ? -ENODEV : sched->result;
	spin_unlock_irq(&sched->lock);

	return ended;
}

/* Return: the number of a flush that is yet to begin, and will as soon as it may. */
static unsigned int ask_now(struct auxlcd_schedule *sched)
	__must_hold(&sched->lock)
{
	queue_by(sched, jiffies);
	return sched->started + 1;
}

static int wait_for_flush(struct auxlcd_schedule *sched, unsigned int flush)
{
	int result;

	return wait_event_killable(sched->wait, has_ended(sched, flush, &result)) ? -EINTR : result;
}

/**
 * auxlcd_panel_flush() - bring the glass up to date, and wait for that
 * @panel: the panel, whose lock the caller does not hold
 *
 * However many others wait, this takes no longer than the flush in progress, a
 * rest and one more flush.
 *
 * Return: 0, -ENODEV once unbound, -EHOSTDOWN while suspended, -EINTR if killed,
 * or the bus's error.
 */
int auxlcd_panel_flush(struct auxlcd_panel *panel)
{
	struct auxlcd_schedule *sched = &panel->schedule;
	unsigned int flush;

	spin_lock_irq(&sched->lock);
	flush = ask_now(sched);
	spin_unlock_irq(&sched->lock);

	return wait_for_flush(sched, flush);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flush);

/**
 * auxlcd_panel_flush_in() - have a flush no later than so long from now
 * @panel: the panel
 * @ms: the time; an earlier flush settles the request
 *
 * Context: Any.
 */
void auxlcd_panel_flush_in(struct auxlcd_panel *panel, unsigned int ms)
{
	auxlcd_schedule_by(&panel->schedule, jiffies + msecs_to_jiffies(ms));
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flush_in);

/**
 * auxlcd_panel_flush_later() - flush soon, together with whatever changes meanwhile
 * @panel: the panel
 *
 * Context: Any.
 */
void auxlcd_panel_flush_later(struct auxlcd_panel *panel)
{
	auxlcd_panel_flush_in(panel, GATHER_MS);
}
EXPORT_SYMBOL_GPL(auxlcd_panel_flush_later);

/**
 * auxlcd_panel_set_blank() - have the display and its light off, or on again
 * @panel: the panel
 * @blank: off
 * @wait: for the glass
 *
 * The flush that does it starts without a rest, since a caller who waits for it
 * holds the console's lock.
 *
 * Context: Any, without @wait.
 *
 * Return: 0, or with @wait as auxlcd_panel_flush().
 */
int auxlcd_panel_set_blank(struct auxlcd_panel *panel, bool blank, bool wait)
{
	struct auxlcd_schedule *sched = &panel->schedule;
	unsigned long flags;
	unsigned int flush;

	spin_lock_irqsave(&sched->lock, flags);
	WRITE_ONCE(sched->wants_blank, blank);
	WRITE_ONCE(sched->urgent, true);
	flush = ask_now(sched);
	spin_unlock_irqrestore(&sched->lock, flags);
	wake_up_all(&sched->wait);

	return wait ? wait_for_flush(sched, flush) : 0;
}
EXPORT_SYMBOL_GPL(auxlcd_panel_set_blank);
