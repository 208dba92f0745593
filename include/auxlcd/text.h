/* SPDX-License-Identifier: GPL-2.0-only */
/* A character panel as /dev/lcd, whatever its controller. */
#ifndef AUXLCD_TEXT_H
#define AUXLCD_TEXT_H

#include <linux/miscdevice.h>

#include <auxlcd/frame.h>
#include <auxlcd/marquee.h>
#include <auxlcd/panel.h>

struct auxlcd_parser;
struct auxlcd_text;

/**
 * struct auxlcd_text_ops - its controller; all run under the panel's lock
 * @take: note what the next flush is to show
 * @flush: bring the glass up to date
 * @blank: turn the display off
 */
struct auxlcd_text_ops {
	void (*take)(struct auxlcd_text *text, const struct auxlcd_frame *frame);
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
 * @frame: what the last flush was to show; under the panel's lock, like @digest
 * @digest: of the screen that it was made from
 * @lock: protects the rest; nests inside the panel's
 * @unfinished: the writer whose last bytes may yet become a character, or NULL
 * @banner: the screen has the driver's own message
 * @closed: that message is the last
 * @marquee: where the long rows are
 * @screen: the text so far
 */
struct auxlcd_text {
	struct auxlcd_panel panel;
	const struct auxlcd_text_ops *ops;
	void *priv;
	struct auxlcd_layout layout;
	struct miscdevice misc;
	char name[16];
	int index;
	struct auxlcd_frame frame;
	u64 digest;

	struct mutex lock; /* see above */
	struct auxlcd_parser *unfinished;
	bool banner;
	bool closed;
	struct auxlcd_marquee marquee;
	struct auxlcd_screen screen;
};

struct auxlcd_text *devm_auxlcd_text_alloc(struct device *dev, const struct auxlcd_text_ops *ops,
					   void *priv);
int devm_auxlcd_text_register(struct auxlcd_text *text, struct auxlcd_bus *bus);
void auxlcd_text_shutdown(struct device *dev);

/* By whether it is UTF-8 */
extern const char * const auxlcd_encodings[2];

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
