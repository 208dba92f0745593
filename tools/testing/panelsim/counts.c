// SPDX-License-Identifier: GPL-2.0-only
/* What is counted of the writes that reach a controller. */
#include "sim.h"

/* The settings that an onlooker would see change */
static u16 chip_mode(const struct sim_chip *chip)
{
	const struct panelsim_text_chip *text = &chip->text;

	return chip->graphic.display_on | text->display_on << 1 | text->cursor_on << 2 |
	       text->blink_on << 3 | text->two_lines << 4 | panelsim_is_tall(text) << 5 |
	       text->graphics << 6 | text->converter_off << 7 | text->font_table << 8 |
	       chip->st7920.shown.graphics_on << 10 | chip->st7920.shown.standby << 11;
}

static u64 visible_mode(struct sim *sim)
{
	u64 mode = 0;

	for (unsigned int i = 0; i < sim->config.chips; i++)
		mode = mode << 16 | chip_mode(&sim->chips[i]);
	return mode;
}

void sim_watch_mode(struct sim *sim)
{
	if (sim->wrong_mode_since)
		sim->counts.wrong_mode_ns = max(sim->counts.wrong_mode_ns,
						sim->now - sim->wrong_mode_since);
	if (visible_mode(sim) == sim->right_mode)
		sim->wrong_mode_since = 0;
	else if (!sim->wrong_mode_since)
		sim->wrong_mode_since = sim->now;
}

void sim_reset_counts(struct sim *sim)
{
	memset(&sim->counts, 0, sizeof(sim->counts));
	sim->right_mode = visible_mode(sim);
	sim->wrong_mode_since = 0;
}

void sim_count_write(struct sim *sim, unsigned int value)
{
	struct panelsim_counts *counts = &sim->counts;

	if (sim->injecting)
		return;
	if (!counts->writes++)
		counts->first_write_ns = sim->now;
	counts->last_write_ns = sim->now;
	if (value & PANELSIM_RS_BIT)
		counts->data++;
	else
		counts->commands++;
}
