// SPDX-License-Identifier: GPL-2.0-only
/* The AiP31068: the HD44780's instructions on I2C, and a little slower. */
#include "sim.h"

static const struct sim_limits limits = {
	.i2c_hz = 400000,
};

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	sim_count_write(sim, value);
	sim_text_execute(sim, chip, value);
}

const struct sim_model sim_aip31068 = {
	.controller = PANELSIM_AIP31068,
	.slowest_hz = 190000,
	.vdd_microvolt = 5000000,
	.rom = "a00",
	.i2c_address = 0x3e,
	.most_rows = PANELSIM_MAX_ROWS,
	/* The datasheet's 15 ms count from 4.5 V; this is what drivers wait. */
	.power_on_ns = 50 * NSEC_PER_MSEC,
	/* 39 us, 43 us and 1.53 ms at 270 kHz */
	.times = { 55421, 61105, 2174210, 2174210 },
	.limits = &limits,
	.reset = sim_text_reset,
	.ready = sim_text_ready,
	.execute = execute,
	.draw = sim_text_draw,
};
