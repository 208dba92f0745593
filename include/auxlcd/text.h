/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character panel as /dev/lcd. Its driver calls devm_auxlcd_text_alloc(), sets
 * up its bus, fills in the times of the run, and calls devm_auxlcd_text_register().
 */
#ifndef AUXLCD_TEXT_H
#define AUXLCD_TEXT_H

#include <linux/miscdevice.h>

#include <auxlcd/panel.h>
#include <auxlcd/plan.h>

#define AUXLCD_MAX_TEXT_CHIPS	2

struct auxlcd_parser;
struct auxlcd_text;

/**
 * struct auxlcd_model - what a compatible implies; properties override it
 * @columns: cells in a row, or 0 to require the property
 * @rows: rows, or 0 to require the property
 * @split: the one row is wired as two lines
 * @rom: the character ROM's name, or NULL if unknown
 */
struct auxlcd_model {
	u8 columns;
	u8 rows;
	bool split;
	const char *rom;
};

/**
 * struct auxlcd_text_ops - a controller on a bus; all run under the panel's lock
 * @flush: bring the glass up to date, with auxlcd_text_paint()
 * @send: write words to one of the controllers, each in its time
 * @park: optional: leave the pins safe
 */
struct auxlcd_text_ops {
	int (*flush)(struct auxlcd_text *text, enum auxlcd_glass glass);
	int (*send)(struct auxlcd_text *text, unsigned int chip, const struct auxlcd_word *words,
		    unsigned int count);
	void (*park)(struct auxlcd_text *text);
};

/**
 * struct auxlcd_text - a character panel, which outlives its driver while open
 * @panel: the common part
 * @ops: the driver, until the panel is gone
 * @priv: the driver's own, until the panel is gone
 * @layout: fixed once registered
 * @eight_bit: the controller takes whole bytes
 * @misc: the device node
 * @name: the node's name
 * @index: the number in that name
 * @screen_lock: held for the whole of a write(); protects the next three
 * @screen: the text so far
 * @unfinished: the writer whose last bytes may yet become a character, or NULL
 * @banner: nothing has been written yet
 * @view_lock: protects the next two, and is never held for long
 * @view: @screen as of the last whole write(), with unfinished bytes as ROM codes
 * @suspect: the next flush is to repair the controller
 * @wanted: @view as the controllers see it; under the panel's lock, like the rest
 * @held: what they hold
 * @run: the writes being planned
 */
struct auxlcd_text {
	struct auxlcd_panel panel;
	const struct auxlcd_text_ops *ops;
	void *priv;
	struct auxlcd_layout layout;
	bool eight_bit;
	struct miscdevice misc;
	char name[16];
	int index;

	struct mutex screen_lock; /* see above */
	struct auxlcd_screen screen;
	struct auxlcd_parser *unfinished;
	bool banner;

	struct mutex view_lock; /* see above */
	struct auxlcd_screen view;
	bool suspect;

	struct auxlcd_image wanted[AUXLCD_MAX_TEXT_CHIPS];
	struct auxlcd_image held[AUXLCD_MAX_TEXT_CHIPS];
	struct auxlcd_run run;
};

struct auxlcd_text *devm_auxlcd_text_alloc(struct device *dev, const struct auxlcd_text_ops *ops,
					   size_t priv_size);
int devm_auxlcd_text_register(struct auxlcd_text *text, const struct auxlcd_model *model);
void auxlcd_text_shutdown(struct device *dev);

int auxlcd_text_read_clock(struct auxlcd_text *text, u32 default_hz);
int auxlcd_text_send(struct auxlcd_text *text, unsigned int chip) __must_hold(&text->panel.lock);
int auxlcd_text_restart(struct auxlcd_text *text, unsigned int chip)
	__must_hold(&text->panel.lock);
int auxlcd_text_paint(struct auxlcd_text *text) __must_hold(&text->panel.lock);

/* For a driver's .dev_groups, beside auxlcd_panel_group */
extern const struct attribute_group auxlcd_text_group;

static inline struct auxlcd_text *to_auxlcd_text(struct auxlcd_panel *panel)
{
	return container_of(panel, struct auxlcd_text, panel);
}

static inline struct auxlcd_text *dev_to_auxlcd_text(struct device *dev)
{
	return to_auxlcd_text(dev_get_drvdata(dev));
}

#endif
