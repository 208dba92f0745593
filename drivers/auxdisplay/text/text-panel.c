// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character panel's life and its flush.
 *
 *	write() -> screen -> frame -> the controller -> its bus
 *	           text->lock
 *	                     panel.lock
 *
 * A flush holds the screen only to render it, so a slow bus never holds up a
 * writer who does not want to wait.
 */
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "node.h"
#include "visible.h"
#include "writers.h"

#define DEFAULT_STEP_MS	300

static void run_marquee(struct auxlcd_text *text)
	__must_hold(&text->lock)
{
	unsigned int ms = auxlcd_marquee_run(&text->marquee, &text->screen,
					     ktime_to_ms(ktime_get()));

	if (ms)
		auxlcd_panel_flush_in(&text->panel, ms);
}

static bool text_render(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);
	const struct auxlcd_screen *view;
	u64 before = text->digest;

	mutex_lock(&text->lock);
	run_marquee(text);
	view = auxlcd_text_get_view(text);
	auxlcd_render(&text->frame, view);
	text->digest = auxlcd_screen_digest(view);
	auxlcd_text_put_view(view);
	mutex_unlock(&text->lock);

	text->ops->take(text, &text->frame);
	return text->digest != before;
}

static int text_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	return text->ops->flush(text, glass);
}

static void text_blank(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	text->ops->blank(text);
}

static void text_release(struct auxlcd_panel *panel)
{
	kfree(to_auxlcd_text(panel));
}

static const struct auxlcd_panel_ops text_panel_ops = {
	.render = text_render,
	.flush = text_flush,
	.blank = text_blank,
	.add_node = auxlcd_text_add_node,
	.remove_node = auxlcd_text_remove_node,
	.release = text_release,
};

/* Begin a probe. Return: the panel, -ENOMEM, or an error that has been reported. */
struct auxlcd_text *devm_auxlcd_text_alloc(struct device *dev, const struct auxlcd_text_ops *ops,
					   void *priv)
{
	struct auxlcd_text *text;
	int ret;

	text = kzalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return ERR_PTR(-ENOMEM);

	text->ops = ops;
	text->priv = priv;
	text->marquee.step_ms = DEFAULT_STEP_MS;
	mutex_init(&text->lock);

	ret = devm_auxlcd_panel_init(&text->panel, dev, &text_panel_ops);
	return ret ? ERR_PTR(ret) : text;
}

static int read_encoding(struct auxlcd_text *text)
{
	const char *name = auxlcd_encodings[!!text->layout.rom];
	struct device *dev = text->panel.dev;
	int ret = auxlcd_read_string(dev, "encoding", &name);

	if (ret)
		return ret;

	ret = match_string(auxlcd_encodings, ARRAY_SIZE(auxlcd_encodings), name);
	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "encoding must be \"raw\" or \"utf-8\", not \"%.20s\"\n",
				     name);
	text->screen.utf8 = ret;
	return 0;
}

/* With the layout filled in, show the banner and make the device node. */
int devm_auxlcd_text_register(struct auxlcd_text *text, struct auxlcd_bus *bus)
{
	const struct auxlcd_layout *layout = &text->layout;
	int ret = read_encoding(text);
	char banner[32];

	if (ret)
		return ret;

	/* The size, since a wrong one is the commonest mistake in an overlay. */
	snprintf(banner, sizeof(banner), "auxlcd%c%ux%u", layout->rows > 1 ? '\n' : ' ',
		 layout->columns, layout->rows);
	auxlcd_text_announce(text, banner, false);

	return devm_auxlcd_panel_start(&text->panel, bus);
}

static const char *farewell(const struct auxlcd_layout *layout)
{
	if (system_state == SYSTEM_HALT)
		return "System Halted.";
	if (system_state == SYSTEM_POWER_OFF)
		return "Power off.";
	return layout->rows > 1 ? "Reloading\nSystem..." : "Reloading...";
}

/**
 * auxlcd_text_shutdown() - say why the system stops, as the kernel's charlcd does
 * @dev: the panel's device
 */
void auxlcd_text_shutdown(struct device *dev)
{
	struct auxlcd_text *text = dev_to_auxlcd_text(dev);

	auxlcd_text_announce(text, farewell(&text->layout), true);
	auxlcd_panel_flush(&text->panel);
	auxlcd_panel_shutdown(&text->panel);
}
EXPORT_SYMBOL_GPL(auxlcd_text_shutdown);

MODULE_DESCRIPTION("Character LCDs as /dev/lcd");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
