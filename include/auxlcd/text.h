/* SPDX-License-Identifier: GPL-2.0-only */
/* A character panel as /dev/lcd, whatever its controller. */
#ifndef AUXLCD_TEXT_H
#define AUXLCD_TEXT_H

#include <linux/miscdevice.h>

#include <auxlcd/panel.h>
#include <auxlcd/screen.h>

struct auxlcd_parser;
struct auxlcd_text;

/**
 * struct auxlcd_text_ops - its controller; all run under the panel's lock
 * @take: note what the next flush is to show
 * @flush: bring the glass up to date
 * @blank: turn the display off
 */
struct auxlcd_text_ops {
	void (*take)(struct auxlcd_text *text, const struct auxlcd_screen *screen);
	int (*flush)(struct auxlcd_text *text, enum auxlcd_glass glass);
	void (*blank)(struct auxlcd_text *text);
};

/**
 * struct auxlcd_text - a character panel, which outlives its driver while open
 * @panel: the common part
 * @ops: the driver, until the panel is gone
 * @priv: the driver's own, until the panel is gone
 * @layout: fixed once registered
 * @misc: the device node
 * @name: the node's name
 * @index: the number in that name
 * @screen_lock: held for the whole of a write(); protects the next three
 * @screen: the text so far
 * @unfinished: the writer whose last bytes may yet become a character, or NULL
 * @banner: nothing has been written yet
 * @view_lock: protects @view, and is never held for long
 * @view: @screen as of the last whole write(), with unfinished bytes as ROM codes
 */
struct auxlcd_text {
	struct auxlcd_panel panel;
	const struct auxlcd_text_ops *ops;
	void *priv;
	struct auxlcd_layout layout;
	struct miscdevice misc;
	char name[16];
	int index;

	struct mutex screen_lock; /* see above */
	struct auxlcd_screen screen;
	struct auxlcd_parser *unfinished;
	bool banner;

	struct mutex view_lock; /* see above */
	struct auxlcd_screen view;
};

struct auxlcd_text *devm_auxlcd_text_alloc(struct device *dev, const struct auxlcd_text_ops *ops,
					   void *priv);
int devm_auxlcd_text_register(struct auxlcd_text *text, struct auxlcd_bus *bus);
void auxlcd_text_shutdown(struct device *dev);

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
