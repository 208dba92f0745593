// SPDX-License-Identifier: GPL-2.0-only
/* What all controllers have in common: power, and the way of a write to them. */
#include "sim.h"

/* All that shows on the glass, which is not CGRAM */
void sim_scramble_ram(struct sim *sim, unsigned int index)
{
	struct panelsim_text_chip *text = &sim->chips[index].text;

	if (sim->model->controller == PANELSIM_KS0108) {
		prandom_bytes_state(&sim->noise, sim->dots[index], sizeof(sim->dots[index]));
		return;
	}
	prandom_bytes_state(&sim->noise, text->ddram, sizeof(text->ddram));
	if (sim->model->controller == PANELSIM_ST7920 || sim->model->controller == PANELSIM_WS0010)
		prandom_bytes_state(&sim->noise, sim->dots, sizeof(sim->dots));
	if (panelsim_is_st703x(sim->model->controller))
		for (unsigned int i = 0; i < ARRAY_SIZE(text->icons); i++)
			text->icons[i] = prandom_u32_state(&sim->noise) & 0x1f;
}

void sim_restart_chip(struct sim *sim, unsigned int index)
{
	struct sim_chip *chip = &sim->chips[index];

	memset(chip, 0, sizeof(*chip));
	prandom_bytes_state(&sim->noise, chip->text.cgram, sizeof(chip->text.cgram));
	sim_scramble_ram(sim, index);
	sim->model->reset(sim, chip);
}

void sim_power_on(struct sim *sim, bool cold)
{
	sim->powered = !sim->supply_off;
	if (sim->link->reset)
		sim->link->reset(sim);
	sim->serial.framed = false;
	/* A select is a level, but an I2C address is forgotten. */
	sim->serial.addressed &= sim->link->bus == PANELSIM_SPI;
	sim_lines_rest(sim);
	for (unsigned int i = 0; i < sim->config.chips; i++) {
		sim_restart_chip(sim, i);
		if (cold) {
			sim->chips[i].powered_at = sim->now;
			sim->chips[i].cold_instructions = sim->model->cold_instructions;
		}
	}
	sim_watch_mode(sim);
}

void sim_power_off(struct sim *sim)
{
	sim_power_on(sim, true);
	sim->powered = false;
}

void sim_start_afresh(struct sim *sim, u32 seed)
{
	prandom_seed_state(&sim->noise, seed);
	sim->faults_pending = 0;
	sim->port.keys = 0;
	sim->oscillator_hz = sim->config.oscillator_hz;
	sim->gpio_outputs &= sim->gpio_requested;
	sim_power_on(sim, true);
	sim_reset_counts(sim);
}

/* The driver's write reaches some chips, unless a fault or their state is in the way. */
void sim_write(struct sim *sim, unsigned long chips, unsigned int value)
{
	unsigned int i;
	u32 flipped;

	if (sim_fault_strikes(sim, PANELSIM_LOST_PULSE, NULL))
		return;
	if (sim_fault_strikes(sim, PANELSIM_FLIP_BITS, &flipped))
		value ^= flipped;
	if (sim_in_reset(sim)) {
		sim_violate(sim, PANELSIM_RESET_WAIT);
		return;
	}
	for_each_set_bit(i, &chips, PANELSIM_MAX_CHIPS) {
		if (!sim->model->ready(sim, &sim->chips[i]))
			continue;
		if (sim_is_parallel(sim))
			sim->model->latch(sim, &sim->chips[i], value);
		else
			sim->model->execute(sim, &sim->chips[i], value);
	}
	if (!(value & PANELSIM_RS_BIT) || sim->wrong_mode_since)
		sim_watch_mode(sim);
}
