// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010 of character OLEDs: nearly an HD44780, with graphics and its own way into step. */
#include "sim.h"

/* The datasheet gives a time for clear alone. The others are what drivers wait. */
#define INSTRUCTION_NS	(50 * NSEC_PER_USEC)
#define MODE_NS		(500 * NSEC_PER_USEC)
#define CLEAR_NS	(6200 * NSEC_PER_USEC)

#define ZEROS_TO_SYNCHRONISE	5
#define GRAPHIC_COLUMNS		100

static const struct sim_limits limits = {
	.cycle = 500,
	.write_high = 250,
	.read_high = 250,
	.address_setup = 20,
	.data_setup = 40,
	.data_hold = 20,
	.data_valid = 180,
	.address_lines = BIT(PANELSIM_RS) | BIT(PANELSIM_RW),
};

static void reset(struct sim *sim, struct sim_chip *chip)
{
	sim_text_reset(sim, chip);
	chip->text.increment = false;
}

/*
 * Reports say that 3, 3, 3, 2 garbles a warm chip, but not how. Here a chip that has
 * been thrown out of 4-bit mode comes back into it a nibble out of step.
 */
static void set_function(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	struct panelsim_text_chip *text = &chip->text;
	bool was_eight_bit = text->eight_bit;

	sim_text_execute(sim, chip, byte);
	text->font_table = byte & 3;
	if (!was_eight_bit && text->eight_bit) {
		chip->ws0010.upset = true;
	} else if (!was_eight_bit && text->font_table & 1) {
		sim_violate(sim, PANELSIM_FONT_TABLE);
	} else if (chip->ws0010.upset && !text->eight_bit) {
		sim_violate(sim, PANELSIM_WARM_RESET);
		chip->ws0010.upset = false;
		text->mid_byte = true;
	}
}

static void set_mode(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	chip->text.graphics = !!(byte & 8);
	chip->text.converter_off = !(byte & 4);
	chip->busy_until = sim_after(sim, MODE_NS);
}

/* Returns false for a value that means the same as with text. */
static bool execute_graphic(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct sim_ws0010 *oled = &chip->ws0010;

	if (value & PANELSIM_RS_BIT) {
		sim->ws0010_columns[oled->page][oled->column] = value;
		oled->column = (oled->column + (chip->text.increment ? 1 : GRAPHIC_COLUMNS - 1)) %
			       GRAPHIC_COLUMNS;
	} else if (value & 0x80) {
		oled->column = value & 0x7f;
		if (oled->column >= GRAPHIC_COLUMNS)
			sim_violate(sim, PANELSIM_BAD_ADDRESS);
	} else if (value & 0x40) {
		oled->page = value & 1;
	} else if (value == 1) {
		memset(sim->ws0010_columns, 0, sizeof(sim->ws0010_columns));
	}
	return value >= 0x40;
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	sim_count_write(sim, value);
	chip->busy_until = sim_after(sim, INSTRUCTION_NS);
	if (!value || (chip->text.graphics && execute_graphic(sim, chip, value)))
		return;
	if (value >> 5 == 1)
		set_function(sim, chip, value);
	else if (value >> 4 == 1 && (value & 3) == 3)
		set_mode(sim, chip, value);
	else if (value == 3 || (value >> 4 == 1 && value & 3))
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
	else
		sim_text_execute(sim, chip, value);
}

/* After five zeros, the next nibble is the lower one. */
static void latch(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct sim_ws0010 *oled = &chip->ws0010;

	sim_nibble_latch(sim, chip, value);
	oled->zeros = value >> 4 ? 0 : oled->zeros + 1;
	if (oled->zeros < ZEROS_TO_SYNCHRONISE)
		return;
	oled->upset = false;
	chip->text.mid_byte = !chip->text.eight_bit;
	chip->high_nibble = 0;
}

static void draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	const struct panelsim_text_chip *text = &sim->chips[0].text;
	bool driven = sim->powered && !text->converter_off;

	sim_text_draw_driven(sim, glass, driven && !text->graphics);
	if (!driven || !text->graphics || !text->display_on)
		return;
	for (unsigned int page = 0; page < ARRAY_SIZE(sim->ws0010_columns); page++)
		memcpy(glass->dots[page], sim->ws0010_columns[page], GRAPHIC_COLUMNS);
}

const struct sim_model sim_ws0010 = {
	.controller = PANELSIM_WS0010,
	.slowest_hz = 250000,
	.vdd_microvolt = 5000000,
	.rom = "a00",
	.most_rows = PANELSIM_MAX_ROWS,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.times = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS, INSTRUCTION_NS },
	.limits = &limits,
	.reset = reset,
	.ready = sim_text_ready,
	.latch = latch,
	.execute = execute,
	.drive = sim_nibble_drive,
	.end_read = sim_nibble_end_read,
	.draw = draw,
};
