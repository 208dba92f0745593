// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and ST7066U: nibbles, reads, and the waits of a reset by instruction. */
#include "sim.h"

/* In half periods: the address counter moves 1.5 clocks after a RAM access ends. */
#define DATA_READ	20
#define ADDRESS_MOVED	23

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

static void delay_address(struct sim *sim, struct sim_chip *chip)
{
	chip->old_address = chip->text.address;
	chip->address_moves_at = sim_after(sim, ADDRESS_MOVED);
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	sim_count_write(sim, value);
	if (value & PANELSIM_RS_BIT)
		delay_address(sim, chip);
	sim_text_execute(sim, chip, value);
	if (chip->cold_instructions && !sim->injecting)
		chip->settled_at = sim->now + cold_waits_ns[--chip->cold_instructions];
}

/* Reads and writes share one flip-flop. Returns whether this pulse ends a byte. */
static bool byte_complete(struct sim_chip *chip)
{
	chip->text.mid_byte = !chip->text.eight_bit && !chip->text.mid_byte;
	return !chip->text.mid_byte;
}

static void latch(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	u8 nibble = value >> 4 & 0xf;

	if (!byte_complete(chip))
		chip->high_nibble = nibble;
	else if (chip->text.eight_bit)
		execute(sim, chip, value);
	else
		execute(sim, chip, (value & PANELSIM_RS_BIT) | chip->high_nibble << 4 | nibble);
}

static u8 status(struct sim *sim, struct sim_chip *chip)
{
	u8 address = sim->now < chip->address_moves_at ? chip->old_address : chip->text.address;

	return (sim->now < chip->busy_until) << 7 | address;
}

static u8 drive(struct sim *sim, struct sim_chip *chip, bool data)
{
	u8 byte = data ? chip->output : status(sim, chip);

	if (chip->text.eight_bit)
		return byte;
	return (chip->text.mid_byte ? byte << 4 : byte) | 0x0f;
}

static void end_read(struct sim *sim, struct sim_chip *chip, bool data)
{
	if (data && !sim_text_ready(sim, chip))
		return;
	if (!byte_complete(chip) || !data)
		return;
	delay_address(sim, chip);
	sim_text_step(sim, chip, chip->text.increment);
	chip->output = *sim_text_ram(chip);
	chip->busy_until = sim_after(sim, DATA_READ);
}

static void draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	sim_text_draw(sim, glass, sim->powered);
}

const struct sim_model sim_hd44780 = {
	.controller = PANELSIM_HD44780,
	.slowest_hz = 190000,
	.vdd_microvolt = 5000000,
	.rom = "a00",
	.cold_instructions = ARRAY_SIZE(cold_waits_ns),
	.limits = &limits,
	.reset = sim_text_reset,
	.ready = sim_text_ready,
	.latch = latch,
	.execute = execute,
	.drive = drive,
	.end_read = end_read,
	.draw = draw,
};
