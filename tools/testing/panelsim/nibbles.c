// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's bus of four or eight bits, which other controllers have taken over. */
#include "sim.h"

/* Reads and writes share one flip-flop. Returns whether this pulse ends a byte. */
static bool byte_complete(struct sim_chip *chip)
{
	chip->text.mid_byte = !chip->text.eight_bit && !chip->text.mid_byte;
	return !chip->text.mid_byte;
}

void sim_nibble_latch(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	u8 nibble = value >> 4 & 0xf;

	if (!byte_complete(chip))
		chip->high_nibble = nibble;
	else if (chip->text.eight_bit)
		sim->model->execute(sim, chip, value);
	else
		sim->model->execute(sim, chip,
				    (value & PANELSIM_RS_BIT) | chip->high_nibble << 4 | nibble);
}

static u8 status(struct sim *sim, struct sim_chip *chip)
{
	u8 address = sim->now < chip->address_moves_at ? chip->old_address : chip->text.address;

	return (sim->now < chip->busy_until) << 7 | address;
}

u8 sim_nibble_drive(struct sim *sim, struct sim_chip *chip, bool data)
{
	u8 byte = data ? chip->output : status(sim, chip);

	if (chip->text.eight_bit)
		return byte;
	return (chip->text.mid_byte ? byte << 4 : byte) | 0x0f;
}

void sim_nibble_end_read(struct sim *sim, struct sim_chip *chip, bool data)
{
	if (data && !sim_text_ready(sim, chip))
		return;
	if (!byte_complete(chip) || !data)
		return;
	sim_text_step(sim, chip, chip->text.increment);
	chip->output = *sim_text_ram(chip);
	chip->busy_until = sim_after(sim, sim->model->times.data);
}
