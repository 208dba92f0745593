// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920: 64 rows of 16 words, with a layer of text over them. */
#include <linux/bitops.h>

#include "sim.h"

/* 72 us and 1.6 ms at 540 kHz */
#define INSTRUCTION_NS		82723
#define CLEAR_NS		1838297
/* From the datasheet's start sequence */
#define FIRST_INSTRUCTION_NS	(100 * NSEC_PER_USEC)
#define FIRST_CLEAR_NS		(10 * NSEC_PER_MSEC)

#define ROWS		64
#define WORDS		16
#define LINE_ROWS	16
#define SCANNED_ROWS	32

#define START_BYTE	0xf8
#define START_DATA	0x02

/* The time until a read is valid is taken from the HD44780. */
#define AT_ANY_SUPPLY									\
	.address_setup = 10, .address_hold = 20, .data_setup = 40, .data_hold = 20,	\
	.data_valid = 320, .address_lines = BIT(PANELSIM_RS) | BIT(PANELSIM_RW)

static const struct sim_limits limits = {
	AT_ANY_SUPPLY, .cycle = 1800, .write_high = 160, .read_high = 160, .half_period = 300,
};

static const struct sim_limits limits_5v = {
	AT_ANY_SUPPLY, .cycle = 1200, .write_high = 140, .read_high = 140, .half_period = 200,
};

static void reset(struct sim *sim, struct sim_chip *chip)
{
	sim_text_reset(sim, chip);
	memset(&chip->st7920, 0, sizeof(chip->st7920));
	if (sim->config.forgiving)
		memset(chip->text.ddram, ' ', sizeof(chip->text.ddram));
}

/* Whether a driver can know the old setting, and has a line for each bit of the new one */
static bool starts_cold(struct sim *sim, struct sim_chip *chip)
{
	return chip->powered_at && !chip->st7920.started &&
	       (!sim_is_parallel(sim) || sim->driven & BIT(PANELSIM_DB0));
}

/* Of DL, RE and G, only the first that differs changes. G goes on only along with RE. */
static void set_function(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	struct panelsim_st7920 *shown = &chip->st7920.shown;
	bool width = chip->text.eight_bit != !!(byte & 0x10);
	bool table = shown->extended != !!(byte & 4);
	bool graphics = shown->graphics_on ? !(byte & 2) : (byte & 6) == 6;

	if (width + table + graphics > 1 && starts_cold(sim, chip))
		sim_violate(sim, PANELSIM_FUNCTION_SET);
	chip->text.eight_bit ^= width;
	shown->extended ^= table && !width;
	shown->graphics_on ^= graphics && !width && (!table || sim->config.forgiving);
	chip->st7920.started |= shown->graphics_on;
}

static void point_at(struct sim *sim, struct sim_chip *chip, bool glyphs, u8 address)
{
	if (address >= sizeof(chip->text.ddram) / 2)
		sim_violate(sim, PANELSIM_BAD_ADDRESS);
	chip->st7920.target = glyphs ? SIM_GLYPH_RAM : SIM_TEXT_RAM;
	chip->text.address = address % (sizeof(chip->text.ddram) / 2);
}

static void instruct_basic(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	if (byte >= 0x40) {
		point_at(sim, chip, byte < 0x80, byte & (byte < 0x80 ? 0x3f : 0x7f));
		return;
	}
	/* The rest are the HD44780's. */
	sim_text_execute(sim, chip, byte);
	point_at(sim, chip, false, chip->text.address % (sizeof(chip->text.ddram) / 2));
	if (byte != 1 || sim->injecting)
		return;
	if (chip->powered_at && !chip->st7920.cleared)
		chip->settled_at = sim->now + FIRST_CLEAR_NS;
	chip->st7920.cleared = true;
}

static void set_graphic_address(struct sim *sim, struct sim_st7920 *state, u8 address, bool word)
{
	if (address >= (word ? WORDS : ROWS))
		sim_violate(sim, PANELSIM_BAD_ADDRESS);
	if (word)
		state->shown.word = address % WORDS;
	else
		state->shown.row = address % ROWS;
	state->row_given = !word;
	state->target = SIM_GRAPHIC_RAM;
}

static void instruct_extended(struct sim *sim, struct sim_st7920 *state, u8 byte, bool row_given)
{
	struct panelsim_st7920 *shown = &state->shown;

	switch (byte) {
	case 0x01:
		shown->standby = true;
		break;
	case 0x02 ... 0x03:
		shown->scroll_selected = byte & 1;
		break;
	case 0x04 ... 0x07:
		shown->reversed ^= BIT(byte & 3);
		break;
	case 0x40 ... 0x7f:
		if (shown->scroll_selected)
			shown->scroll = byte % ROWS;
		break;
	case 0x80 ... 0xff:
		set_graphic_address(sim, state, byte & 0x7f, row_given);
		break;
	default:
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
	}
}

/* Text is stored byte by byte, but a word of graphics only when it is whole. */
static void write_data(struct sim *sim, struct sim_chip *chip, u8 byte)
{
	struct panelsim_text_chip *text = &chip->text;
	struct sim_st7920 *state = &chip->st7920;
	struct panelsim_st7920 *shown = &state->shown;

	if (state->target == SIM_TEXT_RAM)
		text->ddram[text->address * 2 + state->mid_word] = byte;
	state->mid_word ^= 1;
	if (state->mid_word) {
		state->high_byte = byte;
	} else if (state->target == SIM_GRAPHIC_RAM) {
		sim->st7920_words[shown->row][shown->word] = state->high_byte << 8 | byte;
		shown->word = (shown->word + 1) % WORDS;
	} else {
		text->address = (text->address + (text->increment ? 1 : -1)) & 0x3f;
	}
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct sim_st7920 *state = &chip->st7920;
	bool row_given = state->row_given;

	sim_count_write(sim, value);
	chip->busy_until = sim_after(sim, INSTRUCTION_NS);
	state->row_given = false;
	if (value & PANELSIM_RS_BIT) {
		write_data(sim, chip, value);
		return;
	}
	state->mid_word = false;
	state->shown.standby = false;
	if (value >> 5 == 1)
		set_function(sim, chip, value);
	else if (state->shown.extended)
		instruct_extended(sim, state, value, row_given);
	else
		instruct_basic(sim, chip, value);
	if (chip->cold_instructions && !sim->injecting) {
		chip->cold_instructions = 0;
		chip->settled_at = max(chip->settled_at, sim->now + FIRST_INSTRUCTION_NS);
	}
}

/*
 * The datasheet starts a 4-bit bus with the two nibbles of 0x20, though the first of them
 * is a whole instruction to a chip in 8-bit mode. So a 0 that follows it is passed over.
 */
static bool ready(struct sim *sim, struct sim_chip *chip)
{
	return chip->st7920.narrowed || sim_text_ready(sim, chip);
}

static void latch(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	bool narrowed = chip->st7920.narrowed, was_eight_bit = chip->text.eight_bit;

	chip->st7920.narrowed = false;
	if (narrowed && (!(value >> 4) || !sim_text_ready(sim, chip)))
		return;
	sim_nibble_latch(sim, chip, value);
	chip->st7920.narrowed = was_eight_bit && !chip->text.eight_bit;
}

/* Only the status can be read. */
static void end_read(struct sim *sim, struct sim_chip *chip, bool data)
{
	sim_nibble_end_read(sim, chip, false);
}

/* A start byte, then any number of values: each nibble in the upper half of a byte */
static int deframe(struct sim *sim, u8 byte)
{
	struct sim_serial *serial = &sim->serial;

	if ((byte & ~START_DATA) == START_BYTE) {
		serial->header = byte;
		serial->framed = true;
		serial->mid_byte = false;
		return -1;
	}
	if (!serial->framed || byte & 0xf) {
		sim_violate(sim, PANELSIM_FRAMING);
		serial->framed = false;
		return -1;
	}
	serial->mid_byte ^= 1;
	if (serial->mid_byte) {
		serial->high_nibble = byte;
		return -1;
	}
	return serial->high_nibble | byte >> 4 |
	       (serial->header & START_DATA ? PANELSIM_RS_BIT : 0);
}

/* There is no font here: a character is a pattern made of its code. */
static u16 text_word(const struct panelsim_text_chip *text, unsigned int row, unsigned int word)
{
	unsigned int line = row / LINE_ROWS, address = line * WORDS + (word + text->shift) % WORDS;
	u16 dots = 0;

	for (unsigned int i = 0; i < 2; i++) {
		u8 code = text->ddram[address * 2 + i];

		dots = dots << 8 | (code == ' ' ? 0 : rol8(code | 1, row));
	}
	if (address != text->address)
		return dots;
	if (text->blink_on || (text->cursor_on && row % LINE_ROWS == LINE_ROWS - 1))
		dots = ~dots;
	return dots;
}

static u16 shown_word(struct sim *sim, unsigned int scanned_row, unsigned int word)
{
	const struct panelsim_st7920 *shown = &sim->chips[0].st7920.shown;
	unsigned int row = (scanned_row + shown->scroll) % ROWS;
	u16 dots = text_word(&sim->chips[0].text, row, word);

	if (shown->graphics_on)
		dots ^= sim->st7920_words[row][word];
	return shown->reversed & BIT(row / LINE_ROWS) ? ~dots : dots;
}

/* Glass of 64 rows is the 32 that are scanned, with their right half folded under the left. */
static void draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	glass->width = sim->config.width;
	glass->height = sim->config.height;
	glass->text[0] = sim->chips[0].text;
	glass->st7920 = sim->chips[0].st7920.shown;
	if (!sim->powered || !glass->text[0].display_on || glass->st7920.standby)
		return;
	for (unsigned int y = 0; y < glass->height; y++) {
		for (unsigned int x = 0; x < glass->width; x += 16) {
			u16 dots = shown_word(sim, y % SCANNED_ROWS,
					      x / 16 + y / SCANNED_ROWS * WORDS / 2);

			for (u8 *column = &glass->dots[y / 8][x]; dots; dots <<= 1)
				*column++ |= dots >> 15 << y % 8;
		}
	}
}

const struct sim_model sim_st7920 = {
	.controller = PANELSIM_ST7920,
	.slowest_hz = 470000,
	.vdd_microvolt = 5000000,
	.rom = "",
	.cold_instructions = 1,
	.power_on_ns = 40 * NSEC_PER_MSEC,
	.reset_low_ns = 10 * NSEC_PER_USEC,
	.select_high = true,
	.times = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS, INSTRUCTION_NS },
	.limits = &limits,
	.limits_5v = &limits_5v,
	.reset = reset,
	.ready = ready,
	.latch = latch,
	.deframe = deframe,
	.execute = execute,
	.drive = sim_nibble_drive,
	.end_read = end_read,
	.draw = draw,
};
