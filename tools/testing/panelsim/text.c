// SPDX-License-Identifier: GPL-2.0-only
/* The instructions, RAM and glass that the character controllers have in common. */
#include <linux/bitops.h>

#include "sim.h"

#define SECOND_LINE		0x40
#define ONE_OF_THREE_LINES	16

/* Each instruction is known by its highest bit. */
enum { NOTHING, CLEAR, HOME, ENTRY_MODE, DISPLAY, SHIFT, FUNCTION, CGRAM_ADDRESS, DDRAM_ADDRESS };

void sim_text_reset(struct sim *sim, struct sim_chip *chip)
{
	struct panelsim_text_chip *text = &chip->text;

	text->address = 0;
	text->in_cgram = false;
	text->in_icons = false;
	text->shift = 0;
	text->display_on = false;
	text->cursor_on = false;
	text->blink_on = false;
	text->two_lines = false;
	text->three_lines = false;
	text->large_font = false;
	text->increment = true;
	text->auto_shift = false;
	text->eight_bit = true;
	text->mid_byte = false;
}

bool sim_text_ready(struct sim *sim, struct sim_chip *chip)
{
	if (chip->powered_at &&
	    !sim_waited(sim, chip->powered_at + sim->model->power_on_ns, PANELSIM_POWER_ON_WAIT))
		return false;
	if (!sim_waited(sim, chip->settled_at, PANELSIM_INIT_WAIT) ||
	    !sim_waited(sim, chip->busy_until, PANELSIM_BUSY))
		return false;
	sim_waited(sim, chip->address_moves_at, PANELSIM_ADDRESS_UPDATE);
	return true;
}

static unsigned int line_length(struct sim *sim, const struct panelsim_text_chip *text)
{
	bool double_height = panelsim_is_st703x(sim->model->controller) && text->large_font;
	unsigned int cells = sim->model->controller == PANELSIM_WS0010 ? 128 : 80;

	if (text->three_lines)
		return ONE_OF_THREE_LINES;
	return text->two_lines || double_height ? cells / 2 : cells;
}

static bool address_exists(struct sim *sim, const struct panelsim_text_chip *text, u8 address)
{
	if (text->three_lines)
		return address < 3 * ONE_OF_THREE_LINES;
	return (text->two_lines ? address & ~SECOND_LINE : address) < line_length(sim, text);
}

/* Move the address counter by one. */
void sim_text_step(struct sim *sim, struct sim_chip *chip, bool forward)
{
	struct panelsim_text_chip *text = &chip->text;
	u8 line = text->two_lines ? text->address & SECOND_LINE : 0;
	u8 other_line = text->two_lines ? line ^ SECOND_LINE : 0;
	u8 next = text->address + (forward ? 1 : -1);
	u8 last = line_length(sim, text) - 1;

	if (text->in_icons)
		text->address = next % sizeof(text->icons);
	else if (text->in_cgram)
		text->address = next % sizeof(text->cgram);
	else if (text->three_lines)
		text->address = (text->address + (forward ? 1 : 3 * ONE_OF_THREE_LINES - 1)) %
				(3 * ONE_OF_THREE_LINES);
	else if (forward && text->address == line + last)
		text->address = other_line;
	else if (!forward && text->address == line)
		text->address = other_line + last;
	else
		text->address = next % sizeof(text->ddram);
}

/* The byte at the address counter */
u8 *sim_text_ram(struct sim_chip *chip)
{
	struct panelsim_text_chip *text = &chip->text;

	if (text->in_icons)
		return &text->icons[text->address];
	return text->in_cgram ? &text->cgram[text->address] : &text->ddram[text->address];
}

static void shift_display(struct sim *sim, struct panelsim_text_chip *text, bool left)
{
	unsigned int length = line_length(sim, text);

	text->shift = (text->shift + (left ? 1 : length - 1)) % length;
}

static void point_at(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->text.in_icons = false;
	chip->text.in_cgram = cgram;
	chip->text.address = address;
	chip->output = *sim_text_ram(chip);
}

static void write_data(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	struct panelsim_text_chip *text = &chip->text;

	*sim_text_ram(chip) = text->in_icons ? byte & 0x1f : byte;
	chip->output = byte;
	if (text->in_cgram)
		sim->counts.cgram_data += !sim->injecting;
	else if (text->auto_shift && !text->in_icons)
		shift_display(sim, text, text->increment);
	sim_text_step(sim, chip, text->increment);
}

static void clear(struct sim *sim, struct sim_chip *chip)
{
	struct panelsim_text_chip *text = &chip->text;

	sim->counts.clears += !sim->injecting;
	memset(text->ddram, ' ', sizeof(text->ddram));
	text->increment = true;
	text->shift = 0;
	if (!sim->config.clear_keeps_address)
		point_at(chip, false, 0);
}

static void instruct(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	struct panelsim_text_chip *text = &chip->text;

	switch (fls(byte)) {
	case NOTHING:
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
		break;
	case CLEAR:
		clear(sim, chip);
		break;
	case HOME:
		text->shift = 0;
		point_at(chip, false, 0);
		break;
	case ENTRY_MODE:
		text->increment = !!(byte & 2);
		text->auto_shift = byte & 1;
		break;
	case DISPLAY:
		sim->counts.display_offs += text->display_on && !(byte & 4) && !sim->injecting;
		text->display_on = !!(byte & 4);
		text->cursor_on = !!(byte & 2);
		text->blink_on = byte & 1;
		break;
	case SHIFT:
		if (byte & 8)
			shift_display(sim, text, !(byte & 4));
		else
			sim_text_step(sim, chip, byte & 4);
		chip->output = *sim_text_ram(chip);
		break;
	case FUNCTION:
		text->eight_bit = !!(byte & 0x10);
		text->two_lines = !!(byte & 8);
		text->three_lines = text->two_lines && sim->config.rows == 3 &&
				    sim->model->controller == PANELSIM_ST7036;
		text->large_font = !!(byte & 4);
		break;
	case CGRAM_ADDRESS:
		point_at(chip, true, byte & 0x3f);
		break;
	case DDRAM_ADDRESS:
		if (!address_exists(sim, text, byte & 0x7f))
			sim_violate(sim, PANELSIM_BAD_ADDRESS);
		point_at(chip, false, byte & 0x7f);
		break;
	}
}

static u32 execution_ns(struct sim *sim, unsigned int value)
{
	const struct sim_times *times = &sim->model->times;

	if (fls(value) == CLEAR || fls(value) == HOME)
		return sim->config.clear_ns ?: value == 1 ? times->clear : times->home;
	return value & PANELSIM_RS_BIT ? times->data : times->instruction;
}

void sim_text_execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	if (value & PANELSIM_RS_BIT)
		write_data(sim, chip, value);
	else
		instruct(sim, chip, value);
	chip->busy_until = sim_after(sim, execution_ns(sim, value));
}

/* The DDRAM address that a cell shows, or -1 if its line is not scanned */
static int cell_address(struct sim *sim, const struct panelsim_text_chip *text,
			unsigned int row, unsigned int column)
{
	const struct sim_config *config = &sim->config;
	unsigned int half = config->columns / 2;

	if (text->three_lines)
		return row * ONE_OF_THREE_LINES + (column + text->shift) % ONE_OF_THREE_LINES;
	if (config->split_row && column >= half) {
		row = 1;
		column -= half;
	}
	if (row & 2)
		column += config->third_row;
	if (row & 1 && !text->two_lines)
		return -1;
	return (row & 1) * SECOND_LINE + (column + text->shift) % line_length(sim, text);
}

static void draw_chip(struct sim *sim, struct panelsim_snapshot *glass, unsigned int index,
		      bool driven)
{
	const struct panelsim_text_chip *text = &sim->chips[index].text;
	unsigned int rows = glass->height / glass->chips;
	bool lit = driven && text->display_on;
	bool cursor = lit && (text->cursor_on || text->blink_on);

	for (unsigned int i = 0; i < rows * glass->width; i++) {
		unsigned int row = i / glass->width, column = i % glass->width;
		int address = cell_address(sim, text, row, column);

		if (address < 0)
			continue;
		row += index * rows;
		if (lit)
			glass->cells[row][column] = text->ddram[address];
		if (address != text->address || text->in_cgram || text->in_icons)
			continue;
		if (cursor || glass->cursor_row < 0) {
			glass->cursor_row = row;
			glass->cursor_column = column;
		}
		glass->cursors += cursor;
	}
	glass->text[index] = *text;
}

void sim_text_draw_driven(struct sim *sim, struct panelsim_snapshot *glass, bool driven)
{
	glass->width = sim->config.columns;
	glass->height = sim->config.rows;
	glass->split_row = sim->config.split_row;
	glass->cgram_glyphs = sim->config.cgram_glyphs;
	memset(glass->cells, ' ', sizeof(glass->cells));
	for (unsigned int i = 0; i < glass->chips; i++)
		draw_chip(sim, glass, i, driven);
}

void sim_text_draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	sim_text_draw_driven(sim, glass, sim->powered);
}
