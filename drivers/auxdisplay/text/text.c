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
		auxlcd_panel_flash(&text->panel);

	mutex_lock(&text->view_lock);
	if (requests & AUXLCD_WANT_REPAIR)
		text->suspect = true;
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

/**
 * auxlcd_text_send() - send the run, and begin a new one
 * @text: the panel
 * @chip: which controller
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_text_send(struct auxlcd_text *text, unsigned int chip)
	__must_hold(&text->panel.lock)
{
	unsigned int count = text->run.count;

	text->run.count = 0;
	return count ? text->ops->send(text, chip, text->run.words, count) : 0;
}
EXPORT_SYMBOL_GPL(auxlcd_text_send);

/**
 * auxlcd_text_restart() - send the run, set the modes, and forget all else
 * @text: the panel, whose run makes the controller listen whatever its state
 * @chip: which controller
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_text_restart(struct auxlcd_text *text, unsigned int chip)
	__must_hold(&text->panel.lock)
{
	auxlcd_plan_modes(&text->run, &text->held[chip], text->wanted[chip].function);
	return auxlcd_text_send(text, chip);
}
EXPORT_SYMBOL_GPL(auxlcd_text_restart);

/**
 * auxlcd_text_paint() - send each controller what it lacks
 * @text: the panel
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_text_paint(struct auxlcd_text *text)
	__must_hold(&text->panel.lock)
{
	int ret = 0;

	for (unsigned int chip = 0; chip < text->layout.chips && !ret; chip++) {
		auxlcd_plan_changes(&text->run, &text->held[chip], &text->wanted[chip]);
		ret = auxlcd_text_send(text, chip);
	}
	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_text_paint);

static int text_flush(struct auxlcd_panel *panel, enum auxlcd_glass glass)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	mutex_lock(&text->view_lock);
	for (unsigned int chip = 0; chip < text->layout.chips; chip++) {
		auxlcd_image_render(&text->wanted[chip], &text->view, chip);
		text->wanted[chip].function |= text->eight_bit ? AUXLCD_EIGHT_BIT : 0;
	}
	if (text->suspect && glass == AUXLCD_GLASS_KNOWN)
		glass = AUXLCD_GLASS_STALE;
	text->suspect = false;
	mutex_unlock(&text->view_lock);

	return text->ops->flush(text, glass);
}

static void text_blank(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	for (unsigned int chip = 0; chip < text->layout.chips; chip++) {
		auxlcd_run_instruction(&text->run, AUXLCD_CONTROL);
		auxlcd_text_send(text, chip);
	}
}

static void text_park(struct auxlcd_panel *panel)
{
	struct auxlcd_text *text = to_auxlcd_text(panel);

	if (text->ops->park)
		text->ops->park(text);
}

static void text_release(struct auxlcd_panel *panel)
{
	kfree(to_auxlcd_text(panel));
}

static const struct auxlcd_panel_ops text_panel_ops = {
	.flush = text_flush,
	.blank = text_blank,
	.park = text_park,
	.release = text_release,
};

/**
 * devm_auxlcd_text_alloc() - begin the probe of a character panel
 * @dev: the device being probed
 * @ops: its driver
 * @priv_size: the size of the driver's own zeroed structure
 *
 * Return: the panel, or an error that has been reported.
 */
struct auxlcd_text *devm_auxlcd_text_alloc(struct device *dev, const struct auxlcd_text_ops *ops,
					   size_t priv_size)
{
	void *priv = devm_kzalloc(dev, priv_size, GFP_KERNEL);
	struct auxlcd_word *words;
	struct auxlcd_text *text;
	int ret;

	/* Apart from the rest, which then fits in 4 KiB. */
	words = devm_kcalloc(dev, AUXLCD_MAX_WORDS, sizeof(*words), GFP_KERNEL);
	if (!priv || !words)
		return ERR_PTR(-ENOMEM);

	text = kzalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return ERR_PTR(-ENOMEM);

	text->ops = ops;
	text->priv = priv;
	text->run.words = words;
	text->layout.chips = 1;
	mutex_init(&text->screen_lock);
	mutex_init(&text->view_lock);

	ret = devm_auxlcd_panel_init(&text->panel, dev, &text_panel_ops);
	return ret ? ERR_PTR(ret) : text;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_text_alloc);

/**
 * devm_auxlcd_text_register() - show the banner and make the device node
 * @text: a panel whose bus is ready
 * @model: what its compatible implies; NULL if it was bound by force
 *
 * Return: 0, or an error that has been reported.
 */
int devm_auxlcd_text_register(struct auxlcd_text *text, const struct auxlcd_model *model)
{
	const struct auxlcd_layout *layout = &text->layout;
	char banner[32];
	int ret;

	if (!model)
		return dev_err_probe(text->panel.dev, -ENODEV, "not a character panel\n");

	ret = auxlcd_text_read_layout(text->panel.dev, model, &text->layout);
	if (ret)
		return ret;

	/* The size, since a wrong one is the commonest mistake in an overlay. */
	snprintf(banner, sizeof(banner), "auxlcd%c%ux%u", layout->rows > 1 ? '\n' : ' ',
		 layout->columns, layout->rows);
	announce(text, banner);
	text->banner = true;

	return devm_auxlcd_panel_start(&text->panel) ?: devm_auxlcd_text_add_node(text);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_text_register);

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
