// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574: one latch, which takes every byte. */
#include "sim.h"

/* It drives only its low bits; the panel can pull the high ones down. */
static void set_latch(struct sim *sim, u8 byte)
{
	sim->port.levels = byte;
	sim->port.driven = byte ^ 0xff;
}

static void reset(struct sim *sim)
{
	set_latch(sim, 0xff);
}

static void scramble(struct sim *sim)
{
	set_latch(sim, prandom_u32_state(&sim->noise));
}

static bool start(struct sim *sim, bool read)
{
	return true;
}

static void write(struct sim *sim, u8 byte)
{
	set_latch(sim, byte);
	sim_pins_update(sim);
}

static u8 read(struct sim *sim)
{
	return sim_port_sample(sim);
}

const struct sim_link sim_pcf8574 = {
	.bus = PANELSIM_PCF8574,
	.name = "pcf8574",
	.i2c_address = 0x27,
	.port_bits = 8,
	.reset = reset,
	.scramble = scramble,
	.start = start,
	.write = write,
	.read = read,
};
