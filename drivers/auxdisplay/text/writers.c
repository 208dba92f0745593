// SPDX-License-Identifier: GPL-2.0-only
/*
 * Many writers, one screen. They hold its lock only to parse bytes that are in
 * the kernel already, never while they wait for memory or for the bus.
 */
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "parser.h"
#include "writers.h"

static void pass_on_requests(struct auxlcd_text *text)
	__must_hold(&text->lock)
{
	unsigned int requests = text->screen.requests;

	text->screen.requests = 0;
	if (requests & (AUXLCD_WANT_LIGHT | AUXLCD_WANT_DARK))
		auxlcd_panel_set_light(&text->panel, requests & AUXLCD_WANT_LIGHT);
	if (requests & AUXLCD_WANT_FLASH)
		auxlcd_panel_request(&text->panel, AUXLCD_REQUEST_FLASH);
	if (requests & AUXLCD_WANT_REPAIR)
		auxlcd_panel_request(&text->panel, AUXLCD_REQUEST_REPAIR);
}

/* A writer's last bytes are on the glass as ROM codes already, and now stay so. */
static void give_up_unfinished(struct auxlcd_text *text)
	__must_hold(&text->lock)
{
	if (text->unfinished)
		auxlcd_parser_give_up(text->unfinished, &text->screen);
	text->unfinished = NULL;
}

static void parse(struct auxlcd_text *text, struct auxlcd_parser *writer, const u8 *bytes,
		  size_t size)
	__must_hold(&text->lock)
{
	if (text->unfinished != writer)
		give_up_unfinished(text);
	if (text->banner)
		auxlcd_screen_clear(&text->screen);
	text->banner = false;

	for (size_t done = 0; done < size; done += AUXLCD_PIECE_SIZE) {
		if (done)
			cond_resched();
		auxlcd_parser_feed(writer, &text->screen, bytes + done,
				   min_t(size_t, size - done, AUXLCD_PIECE_SIZE));
	}

	text->unfinished = writer->partial_size ? writer : NULL;
	pass_on_requests(text);
}

/* No other writer, reader or flush comes between @bytes. Return: 0, -EINTR or -ENODEV. */
int auxlcd_text_write(struct auxlcd_text *text, struct auxlcd_parser *writer, const u8 *bytes,
		      size_t size)
{
	int ret = mutex_lock_killable(&text->lock);

	if (ret)
		return ret;

	if (text->closed || auxlcd_panel_is_gone(&text->panel))
		ret = -ENODEV;
	else
		parse(text, writer, bytes, size);
	mutex_unlock(&text->lock);
	return ret;
}

/* After this, @writer may be freed. */
void auxlcd_text_leave(struct auxlcd_text *text, struct auxlcd_parser *writer)
{
	mutex_lock(&text->lock);
	if (text->unfinished == writer)
		give_up_unfinished(text);
	mutex_unlock(&text->lock);
}

/* The driver's own @message, which stays until the next write; for good if it is the @last. */
void auxlcd_text_announce(struct auxlcd_text *text, const char *message, bool last)
{
	struct auxlcd_parser parser = { };

	mutex_lock(&text->lock);
	give_up_unfinished(text);
	auxlcd_screen_init(&text->screen, &text->layout, text->screen.utf8);
	auxlcd_parser_feed(&parser, &text->screen, message, strlen(message));
	auxlcd_panel_set_light(&text->panel, true);
	text->banner = true;
	text->closed = last;
	mutex_unlock(&text->lock);
}

/* It is large and seldom needed, so all panels share it. The lock nests inside theirs. */
static struct auxlcd_screen copy;
static DEFINE_MUTEX(copy_lock);

/*
 * The screen with any unfinished bytes as ROM codes, until auxlcd_text_put_view():
 * the last byte of "21.5\xdf" must show now, though a next one could complete it.
 */
const struct auxlcd_screen *auxlcd_text_get_view(struct auxlcd_text *text)
	__must_hold(&text->lock)
{
	struct auxlcd_parser writer;

	if (!text->unfinished)
		return &text->screen;

	writer = *text->unfinished;
	mutex_lock(&copy_lock);
	copy = text->screen;
	auxlcd_parser_give_up(&writer, &copy);
	return &copy;
}

void auxlcd_text_put_view(const struct auxlcd_screen *view)
{
	if (view == &copy)
		mutex_unlock(&copy_lock);
}
