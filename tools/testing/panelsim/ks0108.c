// SPDX-License-Identifier: GPL-2.0-only
/* The KS0108 and NT7108: 64 columns of eight pages each. */
#include "sim.h"

#define THREE_CLOCKS_NS	20000

static const struct sim_limits limits = {
	.cycle = 1000,
	.write_high = 450,
	.read_high = 450,
	.low = 450,
	.address_setup = 140,
	.address_hold = 10,
	.data_setup = 140,
	.data_hold = 10,
	.data_valid = 320,
	.address_lines = BIT(PANELSIM_RS) | BIT(PANELSIM_RW) | SIM_SELECT_LINES,
};

static void reset(struct sim *sim, struct sim_chip *chip)
{
	chip->graphic.display_on = false;
	chip->graphic.start_line = 0;
}

static bool ready(struct sim *sim, struct sim_chip *chip)
{
	return sim_waited(sim, chip->settled_at, PANELSIM_RESET_WAIT) &&
	       sim_waited(sim, chip->busy_until, PANELSIM_BUSY);
}

/* The byte at the address, which moves on */
static u8 *next_byte(struct sim *sim, struct sim_chip *chip)
{
	struct panelsim_graphic_chip *graphic = &chip->graphic;
	u8 *byte = &sim->dots[chip - sim->chips][graphic->page][graphic->column];

	graphic->column = (graphic->column + 1) % PANELSIM_CHIP_DOTS;
	return byte;
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct panelsim_graphic_chip *graphic = &chip->graphic;

	sim_count_write(sim, value);
	chip->busy_until = sim_after(sim, THREE_CLOCKS_NS);
	switch (value) {
	case 0x3e ... 0x3f:
		sim->counts.display_offs += graphic->display_on && !(value & 1) && !sim->injecting;
		graphic->display_on = value & 1;
		break;
	case 0x40 ... 0x7f:
		graphic->column = value & 0x3f;
		break;
	case 0xb8 ... 0xbf:
		graphic->page = value & 7;
		break;
	case 0xc0 ... 0xff:
		graphic->start_line = value & 0x3f;
		break;
	case PANELSIM_RS_BIT ... PANELSIM_RS_BIT + 0xff:
		*next_byte(sim, chip) = value;
		break;
	default:
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
	}
}

static u8 drive(struct sim *sim, struct sim_chip *chip, bool data)
{
	bool resetting = sim_in_reset(sim) || sim->now < chip->settled_at;

	if (data)
		return chip->output;
	return (sim->now < chip->busy_until) << 7 | !chip->graphic.display_on << 5 | resetting << 4;
}

/* A read fetches the byte that the next one returns, hence the dummy read. */
static void end_read(struct sim *sim, struct sim_chip *chip, bool data)
{
	if (!data || !ready(sim, chip))
		return;
	chip->output = *next_byte(sim, chip);
	chip->busy_until = sim_after(sim, THREE_CLOCKS_NS);
}

static void draw_chip(struct sim *sim, struct panelsim_snapshot *glass, unsigned int index)
{
	unsigned int start = sim->chips[index].graphic.start_line;

	for (unsigned int page = 0; page < PANELSIM_PAGES; page++) {
		const u8 *upper = sim->dots[index][(page + start / 8) % PANELSIM_PAGES];
		const u8 *lower = sim->dots[index][(page + start / 8 + 1) % PANELSIM_PAGES];
		u8 *shown = &glass->dots[page][index * PANELSIM_CHIP_DOTS];

		for (unsigned int x = 0; x < PANELSIM_CHIP_DOTS; x++)
			shown[x] = (lower[x] << 8 | upper[x]) >> start % 8;
	}
}

static void draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	glass->width = glass->chips * PANELSIM_CHIP_DOTS;
	glass->height = PANELSIM_CHIP_DOTS;
	for (unsigned int i = 0; i < glass->chips; i++) {
		glass->graphic[i] = sim->chips[i].graphic;
		if (sim->powered && glass->graphic[i].display_on)
			draw_chip(sim, glass, i);
	}
}

const struct sim_model sim_ks0108 = {
	.controller = PANELSIM_KS0108,
	.slowest_hz = 150000,
	.vdd_microvolt = 5000000,
	.rom = "",
	.reset_low_ns = 5 * NSEC_PER_MSEC,
	.reset_wait_ns = 50 * NSEC_PER_MSEC,
	.limits = &limits,
	.reset = reset,
	.ready = ready,
	.latch = execute,
	.execute = execute,
	.drive = drive,
	.end_read = end_read,
	.draw = draw,
};
