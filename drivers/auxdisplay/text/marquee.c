// SPDX-License-Identifier: GPL-2.0-only
/*
 * Long rows scroll by themselves. A row keeps its place for as long as its text
 * is the same, however that text got there.
 */
#include <linux/kernel.h>

#include <auxlcd/marquee.h>

#include "visible.h"

/* The steps for which a row rests at its start */
#define REST_STEPS	5
/* A script may send "\f" and the text in writes of their own. */
#define REWRITE_MS	500

/* All digits are alike, or a row with a clock in it would never get going. */
static u64 digest_of(const struct auxlcd_line *line, unsigned int length)
{
	u64 digest = length;

	for (const u32 *cell = line->cells; cell < line->cells + length; cell++) {
		u32 ch = *cell % AUXLCD_CODE;

		digest = auxlcd_digest_add(digest, ch >= '0' && ch <= '9' ? '0' : *cell);
	}
	return digest;
}

/* Return: whether the row has the text that it had. */
static bool follow(struct auxlcd_marquee_row *row, const struct auxlcd_line *line,
		   unsigned int length, s64 now)
{
	bool given_up = row->awaited_until && now >= row->awaited_until;
	u64 digest = digest_of(line, length);

	if (!given_up && digest == row->digest) {
		row->awaited_until = 0;
		return true;
	}

	if (!given_up && length < row->length)
		row->awaited_until = row->awaited_until ?: now + REWRITE_MS;
	else
		*row = (struct auxlcd_marquee_row){ .digest = digest, .length = length };
	return false;
}

static void step(struct auxlcd_marquee_row *row)
{
	if (++row->steps == REST_STEPS + row->length + AUXLCD_MARQUEE_GAP - 1)
		row->steps = 0;
}

static unsigned int offset_of(const struct auxlcd_marquee_row *row)
{
	return row->awaited_until || row->steps < REST_STEPS ? 0 : row->steps - REST_STEPS + 1;
}

/* The beat is kept if it can be, but steps that were missed are not made up. */
static unsigned int time_to_next_step(struct auxlcd_marquee *marquee, s64 now)
{
	if (marquee->due <= now)
		marquee->due += marquee->step_ms;
	if (marquee->due <= now || marquee->due > now + marquee->step_ms)
		marquee->due = now + marquee->step_ms;
	return marquee->due - now;
}

/**
 * auxlcd_marquee_run() - note what the rows hold, and take a step if one is due
 * @marquee: its state
 * @screen: gets new offsets
 * @now_ms: a monotonic time
 *
 * Return: the milliseconds until the next step, or 0 if nothing moves.
 */
unsigned int auxlcd_marquee_run(struct auxlcd_marquee *marquee, struct auxlcd_screen *screen,
				s64 now_ms)
{
	bool due = screen->display && now_ms >= marquee->due;
	bool moving = false;

	for (unsigned int i = 0; i < screen->layout->rows; i++) {
		unsigned int length = auxlcd_screen_moving_length(screen, i);
		struct auxlcd_marquee_row *row = &marquee->rows[i];

		if (follow(row, &screen->lines[i], length, now_ms) && length && due)
			step(row);
		screen->offsets[i] = offset_of(row);
		moving |= length > 0;
	}
	return moving && screen->display ? time_to_next_step(marquee, now_ms) : 0;
}
