// SPDX-License-Identifier: GPL-2.0-only
/* What a test can do to a panel: set the bench up, and make things go wrong. */
#include <linux/err.h>

#include "sim.h"

#define LONGEST_LATENESS_NS	(100 * NSEC_PER_USEC)

static bool strikes_once(u32 kind)
{
	return kind < PANELSIM_LOST_PULSE;
}

static void preset(struct sim *sim, const struct panelsim_action *action)
{
	sim_power_on(sim, false);
	for (unsigned int i = 0; i < sim->config.chips; i++) {
		struct sim_chip *chip = &sim->chips[i];

		chip->text.display_on = true;
		chip->text.two_lines = true;
		chip->text.eight_bit = action->kind == PANELSIM_PRESET_8BIT;
		chip->text.mid_byte = action->kind == PANELSIM_PRESET_MID_BYTE;
		chip->high_nibble = action->arg;
	}
}

static void set_keys(struct sim *sim, const struct panelsim_action *action)
{
	sim->port.bouncing = sim->port.keys ^ action->arg;
	sim->port.keys = action->arg;
	sim->port.keys_settle_at = sim->now + (u64)action->count * NSEC_PER_USEC;
}

static void stray_pulse(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	if (sim_is_parallel(sim))
		sim->model->latch(sim, chip, value);
	else if (sim->link->bus == PANELSIM_SPI)
		sim->serial.stray_clocks++;
	else
		sim->model->execute(sim, chip, value);
}

static void befall(struct sim *sim, const struct panelsim_action *action)
{
	struct sim_chip *chip = &sim->chips[action->chip];

	if (action->seed)
		prandom_seed_state(&sim->noise, action->seed);
	sim->counts.faults += action->kind >= PANELSIM_POWER_LOSS;
	sim->injecting = true;
	switch (action->kind) {
	case PANELSIM_POWER_OFF:
		sim_power_off(sim);
		break;
	case PANELSIM_SET_CLOCK:
		sim->oscillator_hz = action->arg;
		break;
	case PANELSIM_SET_KEYS:
		set_keys(sim, action);
		break;
	case PANELSIM_PRESET_8BIT ... PANELSIM_PRESET_MID_BYTE:
		preset(sim, action);
		break;
	case PANELSIM_POWER_LOSS:
		sim_power_on(sim, false);
		break;
	case PANELSIM_CHIP_RESET:
		sim_restart_chip(sim, action->chip);
		break;
	case PANELSIM_STRAY_PULSE:
		stray_pulse(sim, chip, action->arg);
		break;
	case PANELSIM_STRAY_BYTE:
		sim->model->execute(sim, chip, action->arg);
		break;
	case PANELSIM_CORRUPT_CGRAM:
		prandom_bytes_state(&sim->noise, chip->text.cgram, sizeof(chip->text.cgram));
		break;
	case PANELSIM_CORRUPT_RAM:
		sim_scramble_ram(sim, action->chip);
		break;
	case PANELSIM_PORT_RESET:
		sim->link->reset(sim);
		sim->serial.addressed = false;
		sim->port.upset = true;
		break;
	case PANELSIM_CORRUPT_PORT:
		sim->link->scramble(sim);
		sim->port.upset = true;
		break;
	}
	sim->injecting = false;
	sim_watch_mode(sim);
}

static bool valid(struct sim *sim, const struct panelsim_action *action)
{
	if (action->chip >= sim->config.chips)
		return false;

	switch (action->kind) {
	case PANELSIM_POWER_ON:
	case PANELSIM_RESET_COUNTS:
	case PANELSIM_HEAL:
		return !action->at_event;
	case PANELSIM_SET_CLOCK:
		return action->arg;
	case PANELSIM_PRESET_8BIT ... PANELSIM_PRESET_MID_BYTE:
		return sim_is_parallel(sim) && sim->model->controller != PANELSIM_KS0108 &&
		       action->arg <= 0xf;
	case PANELSIM_SET_KEYS:
		return sim->config.plate && !(action->arg & ~SIM_KEYS);
	case PANELSIM_PORT_RESET:
	case PANELSIM_CORRUPT_PORT:
		return panelsim_is_expander(sim->link->bus);
	case PANELSIM_STRAY_PULSE:
	case PANELSIM_STRAY_BYTE:
	case PANELSIM_FLIP_BITS:
		return action->arg <= (PANELSIM_RS_BIT | 0xff);
	case PANELSIM_NACK ... PANELSIM_I2C_ERROR:
		return sim->config.i2c_hz && action->arg <= MAX_ERRNO;
	case PANELSIM_SPI_ERROR:
		return sim->link->bus == PANELSIM_SPI && action->arg <= MAX_ERRNO;
	case PANELSIM_BUNCHING:
		return action->arg <= LONGEST_LATENESS_NS;
	case PANELSIM_REFUSE_LINE:
		return action->arg < PANELSIM_LINES;
	default:
		return action->kind < PANELSIM_ACTION_KINDS;
	}
}

int sim_act(struct sim *sim, const struct panelsim_action *action)
{
	if (!valid(sim, action))
		return -EINVAL;
	if (action->at_event || !strikes_once(action->kind))
		return sim_arm(sim, action);

	if (action->kind == PANELSIM_POWER_ON)
		sim_start_afresh(sim, action->seed);
	else if (action->kind == PANELSIM_RESET_COUNTS)
		sim_reset_counts(sim);
	else if (action->kind == PANELSIM_HEAL)
		sim->faults_pending = 0;
	else
		befall(sim, action);
	return 0;
}

/* An E pulse or a serial byte is about to happen. */
void sim_bus_event(struct sim *sim)
{
	sim->counts.bus_events++;
	for (unsigned int i = sim->faults_pending; i--;) {
		struct panelsim_action *fault = &sim->faults[i];

		if (!fault->at_event || --fault->at_event || !strikes_once(fault->kind))
			continue;
		befall(sim, fault);
		sim_disarm(sim, i);
	}
}
