// SPDX-License-Identifier: GPL-2.0-only
/* What all character controllers share: their probe, and a flush of the difference. */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>

#include <auxlcd/character.h>

#define ENABLE_PULSE_NS	6000
/* The ST7066U allows no reading of its flag for so long, and may be behind any compatible. */
#define FLAG_QUIET_NS	80000
/* Real modules have been seen to take longer over a clear than their datasheets say. */
#define MIN_CLEAR_NS	3000000U

/* Send the run, and begin a new one. */
int auxlcd_character_send(struct auxlcd_character *lcd, unsigned int chip)
	__must_hold(&lcd->text->panel.lock)
{
	unsigned int count = lcd->run.count;

	lcd->run.count = 0;
	return count ? auxlcd_bus_send(lcd->text->panel.bus, chip, lcd->run.words, count) : 0;
}

static int restart_chips(struct auxlcd_character *lcd, enum auxlcd_glass glass)
	__must_hold(&lcd->text->panel.lock)
{
	int ret = 0;

	for (unsigned int chip = 0; chip < lcd->text->layout.chips && !ret; chip++) {
		lcd->controller->restart(lcd, chip, glass);
		ret = auxlcd_character_send(lcd, chip);
	}
	return ret;
}

/* Restart each controller unless the glass is known, and send it what it lacks. */
int auxlcd_character_flush(struct auxlcd_character *lcd, enum auxlcd_glass glass)
	__must_hold(&lcd->text->panel.lock)
{
	int ret = glass == AUXLCD_GLASS_KNOWN ? 0 : restart_chips(lcd, glass);

	for (unsigned int chip = 0; chip < lcd->text->layout.chips && !ret; chip++) {
		auxlcd_plan_changes(&lcd->run, &lcd->held[chip], &lcd->wanted[chip]);
		ret = auxlcd_character_send(lcd, chip);
	}
	return ret;
}

static void character_take(struct auxlcd_text *text, const struct auxlcd_frame *frame)
{
	struct auxlcd_character *lcd = text->priv;

	for (unsigned int chip = 0; chip < text->layout.chips; chip++) {
		auxlcd_image_render(&lcd->wanted[chip], frame, &text->layout, chip);
		if (text->panel.bus->width == 8 && !lcd->controller->one_width)
			lcd->wanted[chip].function |= AUXLCD_EIGHT_BIT;
	}
}

static int character_flush(struct auxlcd_text *text, enum auxlcd_glass glass)
{
	struct auxlcd_character *lcd = text->priv;

	return (lcd->controller->flush ?: auxlcd_character_flush)(lcd, glass);
}

static void character_blank(struct auxlcd_text *text)
{
	struct auxlcd_character *lcd = text->priv;

	for (unsigned int chip = 0; chip < text->layout.chips; chip++) {
		auxlcd_run_instruction(&lcd->run, AUXLCD_CONTROL);
		auxlcd_character_send(lcd, chip);
	}
}

static const struct auxlcd_text_ops character_ops = {
	.take = character_take,
	.flush = character_flush,
	.blank = character_blank,
};

static u32 at_clock(const struct auxlcd_controller *controller, u32 ns, u32 hz)
{
	return DIV_ROUND_UP_ULL((u64)ns * controller->slowest_hz, hz);
}

static int read_clock(struct auxlcd_character *lcd)
{
	const struct auxlcd_controller *controller = lcd->controller;
	struct auxlcd_times *busy = &lcd->run.busy;
	u32 hz = controller->slowest_hz;
	int ret;

	ret = auxlcd_read_u32(lcd->text->panel.dev, "clock-frequency", AUXLCD_MIN_CLOCK_HZ,
			      AUXLCD_MAX_CLOCK_HZ, &hz);
	if (ret)
		return ret;

	busy->instruction = at_clock(controller, controller->busy.instruction, hz);
	busy->data = at_clock(controller, controller->busy.data, hz);
	busy->clear = max(at_clock(controller, controller->busy.clear, hz), MIN_CLEAR_NS);
	lcd->limits.longest_ns = busy->clear;
	return 0;
}

static int read_properties(struct auxlcd_character *lcd, const struct auxlcd_model *model)
{
	const struct auxlcd_controller *controller = model->controller;
	struct auxlcd_panel *panel = &lcd->text->panel;

	lcd->controller = controller;
	lcd->limits.pulse_ns = ENABLE_PULSE_NS;
	lcd->limits.quiet_ns = FLAG_QUIET_NS;
	lcd->limits.max_i2c_hz = controller->max_i2c_hz;
	lcd->run.lines_apart = controller->lines_apart;
	panel->wake_up_ms = max(panel->wake_up_ms, controller->wake_up_ms);

	return auxlcd_read_geometry(panel->dev, model, &lcd->text->layout) ?: read_clock(lcd) ?:
	       controller->probe ? controller->probe(lcd) : 0;
}

/**
 * devm_auxlcd_character_alloc() - begin the probe of a character panel
 * @dev: the device being probed
 * @model: what its compatible implies; NULL if it was bound by force
 *
 * Return: its controllers, -ENOMEM, or an error that has been reported.
 */
struct auxlcd_character *devm_auxlcd_character_alloc(struct device *dev,
						     const struct auxlcd_model *model)
{
	struct auxlcd_character *lcd;
	int ret;

	if (!model)
		return ERR_PTR(dev_err_probe(dev, -ENODEV, "not a character panel\n"));

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->run.words = lcd->words;
	lcd->text = devm_auxlcd_text_alloc(dev, &character_ops, lcd);
	ret = PTR_ERR_OR_ZERO(lcd->text) ?: read_properties(lcd, model);
	return ret ? ERR_PTR(ret) : lcd;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_character_alloc);

/**
 * devm_auxlcd_character_register() - finish that probe
 * @lcd: the controllers
 * @bus: the way to them
 *
 * Return: 0, or an error that has been reported.
 */
int devm_auxlcd_character_register(struct auxlcd_character *lcd, struct auxlcd_bus *bus)
{
	struct auxlcd_text *text = lcd->text;

	lcd->run.cost = lcd->run.busy;
	if (bus->ops->estimate)
		bus->ops->estimate(bus, &lcd->run.cost);
	text->layout.chips = bus->chips;

	return auxlcd_check_geometry(text->panel.dev, &text->layout) ?:
	       devm_auxlcd_text_register(text, bus);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_character_register);
