// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and ST7066U: their timing, and the waits of a reset by instruction. */
#include "sim.h"

/* At 190 kHz. The address counter moves 1.5 clocks after a RAM access ends. */
#define TEN_CLOCKS_NS		52631
#define ADDRESS_MOVED_NS	60526
#define CLEAR_NS		2157894

#define FLAG_WAIT_NS		(80 * NSEC_PER_USEC)

/* The stricter of the two chips' figures, at 3 V or 5 V */
static const struct sim_limits limits = {
	.cycle = 1200,
	.write_high = 460,
	.read_high = 480,
	.address_setup = 60,
	.address_hold = 20,
	.data_setup = 195,
	.data_hold = 10,
	.data_valid = 320,
	.address_lines = BIT(PANELSIM_RS) | BIT(PANELSIM_RW),
};

/* After the second instruction since power came, and after the first */
static const unsigned int cold_waits_ns[] = { 100 * NSEC_PER_USEC, 4100 * NSEC_PER_USEC };

static void delay_address(struct sim *sim, struct sim_chip *chip, u8 old_address)
{
	chip->old_address = old_address;
	chip->address_moves_at = sim_after(sim, ADDRESS_MOVED_NS);
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	sim_count_write(sim, value);
	if (value & PANELSIM_RS_BIT)
		delay_address(sim, chip, chip->text.address);
	sim_text_execute(sim, chip, value);
	if (sim->injecting)
		return;
	chip->flag_readable_at = sim->now + FLAG_WAIT_NS;
	if (chip->cold_instructions)
		chip->settled_at = sim->now + cold_waits_ns[--chip->cold_instructions];
}

static void end_read(struct sim *sim, struct sim_chip *chip, bool data)
{
	u8 address = chip->text.address;

	sim_nibble_end_read(sim, chip, data);
	if (chip->text.address != address)
		delay_address(sim, chip, address);
}

const struct sim_model sim_hd44780 = {
	.controller = PANELSIM_HD44780,
	.slowest_hz = 190000,
	.vdd_microvolt = 5000000,
	.rom = "a00",
	.most_rows = PANELSIM_MAX_ROWS,
	.cold_instructions = ARRAY_SIZE(cold_waits_ns),
	.power_on_ns = 40 * NSEC_PER_MSEC,
	.times = { TEN_CLOCKS_NS, TEN_CLOCKS_NS, CLEAR_NS, CLEAR_NS },
	.limits = &limits,
	.reset = sim_text_reset,
	.ready = sim_text_ready,
	.latch = sim_nibble_latch,
	.execute = execute,
	.drive = sim_nibble_drive,
	.end_read = end_read,
	.draw = sim_text_draw,
};
