// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character panel's life and its flush.
 *
 *	write() -> screen -> view -> wanted -> run -> the driver's bus
 *	           screen_lock       panel.lock
 *	                     view_lock
 *
 * The view is a copy between the two, so a long write never holds up a refresh,
 * and a slow bus never holds up a writer who does not want to wait.
 */
#include <linux/err.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "parser.h"
#include "private.h"

/* Let the flush see the screen, and pass on what else the writer asked for. */
void auxlcd_text_publish(struct auxlcd_text *text)
	__must_hold(&text->screen_lock)
{
	unsigned int requests = text->screen.requests;

	text->screen.requests = 0;
	if (requests & (AUXLCD_WANT_LIGHT | AUXLCD_WANT_DARK))
		auxlcd_panel_set_light(&text->panel, requests & AUXLCD_WANT_LIGHT);
	if (requests & AUXLCD_WANT_FLASH)
		auxlcd_panel_request(&text->panel, AUXLCD_REQUEST_FLASH);
	if (requests & AUXLCD_WANT_REPAIR)
		auxlcd_panel_request(&text->panel, AUXLCD_REQUEST_REPAIR);

	mutex_lock(&text->view_lock);
	text->view = text->screen;
	/* The last byte of "21.5\xdf" must show now, though a next one could complete it. */
	if (text->unfinished) {
		struct auxlcd_parser copy = *text->unfinished;

		auxlcd_parser_give_up(&copy, &text->view);
	}
	mutex_unlock(&text->view_lock);
}

/* A writer's last bytes are on the glass as ROM codes already, and now stay so. */
void auxlcd_text_give_up_unfinished(struct auxlcd_text *text)
	__must_hold(&text->screen_lock)
{
	if (text->unfinished)
		auxlcd_parser_give_up(text->unfinished, &text->screen);
	/* Pairs with lcd_release(), which may then free that parser without the lock. */
	smp_store_release(&text->unfinished, NULL);
}

static void announce(struct auxlcd_text *text, const char *message)
{
	struct auxlcd_parser parser = { };

	mutex_lock(&text->screen_lock);
	auxlcd_text_give_up_unfinished(text);
	auxlcd_screen_init(&text->screen, &text->layout);
	auxlcd_parser_feed(&parser, &text->screen, message, strlen(message));
	auxlcd_panel_set_light(&text->panel, true);
	auxlcd_text_publish(text);
	mutex_unlock(&text->screen_lock);
}

static bool text_render(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	mutex_lock(&text->view_lock);
	text->ops->take(text, &text->view);
	mutex_unlock(&text->view_lock);

	return true;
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
	mutex_init(&text->screen_lock);
	mutex_init(&text->view_lock);

	ret = devm_auxlcd_panel_init(&text->panel, dev, &text_panel_ops);
	return ret ? ERR_PTR(ret) : text;
}

/* With the layout filled in, show the banner and make the device node. */
int devm_auxlcd_text_register(struct auxlcd_text *text, struct auxlcd_bus *bus)
{
	const struct auxlcd_layout *layout = &text->layout;
	char banner[32];

	/* The size, since a wrong one is the commonest mistake in an overlay. */
	snprintf(banner, sizeof(banner), "auxlcd%c%ux%u", layout->rows > 1 ? '\n' : ' ',
		 layout->columns, layout->rows);
	announce(text, banner);
	text->banner = true;

	return devm_auxlcd_panel_start(&text->panel, bus);
}

/**
 * auxlcd_text_shutdown() - say why the system stops, as the kernel's charlcd does
 * @dev: the panel's device
 */
void auxlcd_text_shutdown(struct device *dev)
{
	struct auxlcd_text *text = dev_to_auxlcd_text(dev);

	if (system_state == SYSTEM_HALT)
		announce(text, "System Halted.");
	else if (system_state == SYSTEM_POWER_OFF)
		announce(text, "Power off.");
	else
		announce(text, text->layout.rows > 1 ? "Reloading\nSystem..." : "Reloading...");

	auxlcd_panel_flush(&text->panel);
	auxlcd_panel_shutdown(&text->panel);
}
EXPORT_SYMBOL_GPL(auxlcd_text_shutdown);

MODULE_DESCRIPTION("Character LCDs as /dev/lcd");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
