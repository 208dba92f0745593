// SPDX-License-Identifier: GPL-2.0-only
/* A panel's lock and clock, and its snapshot. */
#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "sim.h"

unsigned long sim_lock(struct sim *sim) __acquires(&sim->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim_advance(sim, ktime_get_ns());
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

/* Transfers and waves are played ahead of the clock: let that catch up. */
void sim_unlock_and_wait(struct sim *sim, unsigned long flags) __releases(&sim->lock)
{
	u64 end = sim->now;

	sim_unlock(sim, flags);
	sim_sleep_until(end);
}

/* The pins of an expander that sink current */
static u16 sinking(struct sim *sim)
{
	return sim->powered ? sim->port.driven & ~sim->port.levels : 0;
}

/* Red, green and blue are on A6, A7 and B0. */
static u8 colours(struct sim *sim)
{
	return sim->config.plate ? sinking(sim) >> 6 & 7 : 0;
}

static bool is_lit(struct sim *sim)
{
	const struct sim_config *config = &sim->config;
	u32 pin = config->pins[SIM_PIN_BACKLIGHT];

	if (sim->gpio_outputs & BIT(PANELSIM_BACKLIGHT))
		return sim->gpio_levels & BIT(PANELSIM_BACKLIGHT);
	if (pin >= sim->link->port_bits)
		return config->dimmer || colours(sim);
	if (config->backlight_active_low)
		return sinking(sim) & BIT(pin);
	return sim->powered && sim->port.levels & BIT(pin);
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
	glass->i2c_address = config->i2c_address;
	glass->spi_hz = sim->spi_hz;
	glass->vdd_microvolt = config->vdd_microvolt;
	glass->levels = sim->levels;
	glass->outputs = sim->gpio_outputs;
	glass->requested = sim->gpio_requested;
	glass->chips = config->chips;
	glass->powered = sim->powered;
	glass->backlight = is_lit(sim) ? sim->brightness : 0;
	glass->colours = colours(sim);
	glass->bus = sim->link->bus;
	glass->port = sim->port.levels;
	memcpy(glass->registers, sim->port.registers, sizeof(glass->registers));
	glass->sample = sim->sample;
	glass->faults_pending = sim->faults_pending;
	glass->cursor_row = -1;
	glass->cursor_column = -1;
	sim->model->draw(sim, glass);
}
