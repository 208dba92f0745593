// SPDX-License-Identifier: GPL-2.0-only
/* What all panels have in common: time, power, counters and the snapshot. */
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "sim.h"

unsigned long sim_lock(struct sim *sim) __acquires(&sim->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->now = max(sim->now, ktime_get_ns());
	return flags;
}

void sim_unlock(struct sim *sim, unsigned long flags) __releases(&sim->lock)
{
	spin_unlock_irqrestore(&sim->lock, flags);
}

void sim_sleep_until(u64 time)
{
	ktime_t expiry = ns_to_ktime(time);

	while (ktime_get_ns() < time) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&expiry, HRTIMER_MODE_ABS);
	}
}

/* All that shows on the glass, which is not CGRAM */
void sim_scramble_ram(struct sim *sim, unsigned int index)
{
	struct panelsim_text_chip *text = &sim->chips[index].text;

	if (sim->model->controller == PANELSIM_KS0108) {
		prandom_bytes_state(&sim->noise, sim->dots[index], sizeof(sim->dots[index]));
		return;
	}
	prandom_bytes_state(&sim->noise, text->ddram, sizeof(text->ddram));
	if (sim->model->controller == PANELSIM_ST7032)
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
	sim->port = 0xff;
	sim->addressed = false;
	sim_pins_rest(sim);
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
	sim->oscillator_hz = sim->config.oscillator_hz;
	sim->gpio_outputs &= sim->gpio_requested;
	sim_power_on(sim, true);
	sim_reset_counts(sim);
}

/* A byte for each chip, of the settings that an onlooker would see change */
static u32 visible_mode(struct sim *sim)
{
	u32 mode = 0;

	for (unsigned int i = 0; i < sim->config.chips; i++) {
		const struct panelsim_text_chip *text = &sim->chips[i].text;

		mode = mode << 8 | sim->chips[i].graphic.display_on | text->display_on << 1 |
		       text->cursor_on << 2 | text->blink_on << 3 | text->two_lines << 4 |
		       (text->large_font && !text->two_lines) << 5;
	}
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
	for_each_set_bit(i, &chips, PANELSIM_MAX_CHIPS)
		if (sim->model->ready(sim, &sim->chips[i]))
			sim->model->latch(sim, &sim->chips[i], value);
	if (!(value & PANELSIM_RS_BIT) || sim->wrong_mode_since)
		sim_watch_mode(sim);
}

static u8 backlight(struct sim *sim)
{
	const struct sim_config *config = &sim->config;
	u32 pin = config->pins[SIM_PIN_BACKLIGHT];
	bool lit = config->dimmer;

	if (sim->gpio_outputs & BIT(PANELSIM_BACKLIGHT))
		lit = sim->gpio_levels & BIT(PANELSIM_BACKLIGHT);
	else if (config->backpack && pin < SIM_PORT_BITS)
		lit = sim->powered && !(sim->port & BIT(pin)) == config->backlight_active_low;
	return lit ? sim->brightness : 0;
}

void sim_snapshot(struct sim *sim, struct panelsim_snapshot *glass)
{
	const struct sim_config *config = &sim->config;

	sim_watch_mode(sim);
	memset(glass, 0, sizeof(*glass));
	glass->magic = PANELSIM_MAGIC;
	glass->controller = sim->model->controller;
	glass->time_ns = sim->now;
	glass->counts = sim->counts;
	strscpy(glass->label, config->label, sizeof(glass->label));
	strscpy(glass->model, config->module, sizeof(glass->model));
	strscpy(glass->rom, config->rom, sizeof(glass->rom));
	glass->oscillator_hz = sim->oscillator_hz;
	glass->i2c_hz = config->i2c_hz;
	glass->vdd_microvolt = config->vdd_microvolt;
	glass->levels = sim->levels;
	glass->outputs = sim->gpio_outputs;
	glass->requested = sim->gpio_requested;
	glass->chips = config->chips;
	glass->powered = sim->powered;
	glass->backlight = backlight(sim);
	glass->port = sim->port;
	glass->sample = sim->sample;
	glass->faults_pending = sim->faults_pending;
	glass->cursor_row = -1;
	glass->cursor_column = -1;
	sim->model->draw(sim, glass);
}
