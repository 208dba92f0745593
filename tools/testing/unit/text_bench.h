/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The pure text code from end to end: bytes go in, and the planned words go to a
 * model of the controller's registers. What that model shows is the result.
 */
#ifndef TEXT_BENCH_H
#define TEXT_BENCH_H

#include <assert.h>

#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/marquee.h>
#include <auxlcd/plan.h>
#include <auxlcd/rom.h>

#include "text/parser.h"
#include "text/readback.h"
#include "text/visible.h"

#define BENCH_STEP_MS	300

struct model {
	u8 ddram[128];
	u8 cgram[64];
	u8 address;
	bool in_cgram;
	u8 function;
	u8 control;
};

struct bench {
	struct auxlcd_layout layout;
	struct auxlcd_screen screen;
	struct auxlcd_parser parser;
	struct auxlcd_marquee marquee;
	struct auxlcd_frame frame;
	struct auxlcd_image held[2];
	struct auxlcd_run run;
	struct auxlcd_word words[AUXLCD_MAX_WORDS];
	struct model chips[2];
	unsigned int writes;		/* in the last flush */
	unsigned int clears;
	unsigned int bad_addresses;	/* ever */
	s64 now_ms;
	unsigned int timer_ms;		/* what the marquee last asked for */
	void (*watch)(const struct bench *bench);	/* optional: after each word */
};

/* What an eye would see, with nothing else in it, so that two can be compared */
struct sight {
	struct {
		u8 code;		/* 0 for any of CGRAM */
		u8 dots[11];
		u8 cursor;
	} cells[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 function;
};

static const struct auxlcd_times gpio_costs = { 53, 61, 2160 };
static const struct auxlcd_times backpack_costs = { 540, 360, 2700 };
static const struct auxlcd_times burst_costs = { 360, 90, 1530 };

static inline bool model_address_exists(const struct model *chip)
{
	return chip->function & 0x08 ? (chip->address & 0x3f) < 0x28 : chip->address < 0x50;
}

static inline void model_data(struct bench *bench, struct model *chip, u8 value)
{
	if (chip->in_cgram) {
		chip->cgram[chip->address++ & 0x3f] = value;
		return;
	}

	bench->bad_addresses += !model_address_exists(chip);
	chip->ddram[chip->address++ & 0x7f] = value;
	if (!model_address_exists(chip))
		chip->address = chip->address == 0x28 ? 0x40 : 0;
}

static inline void model_instruction(struct bench *bench, struct model *chip, u8 value)
{
	if (value & 0xc0) {
		chip->in_cgram = !(value & 0x80);
		chip->address = value & (chip->in_cgram ? 0x3f : 0x7f);
		bench->bad_addresses += !chip->in_cgram && !model_address_exists(chip);
	} else if (value & 0x20) {
		/* As harsh as a chip could be */
		if ((chip->function ^ value) & 0x08)
			memset(chip->ddram, 0xa5, sizeof(chip->ddram));
		chip->function = value;
	} else if (value & 0x08) {
		chip->control = value;
	} else if (value == 0x01) {
		/* A clone, which keeps its address */
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		bench->clears++;
	}
}

static inline void model_word(struct bench *bench, struct model *chip,
			      const struct auxlcd_word *word)
{
	(word->data ? model_data : model_instruction)(bench, chip, word->value);
	if (bench->watch)
		bench->watch(bench);
}

static inline void bench_flush_as(struct bench *bench, bool repair)
{
	struct auxlcd_parser parser = bench->parser;
	struct auxlcd_screen view;
	struct auxlcd_run *run = &bench->run;
	struct auxlcd_image wanted;

	bench->timer_ms = auxlcd_marquee_run(&bench->marquee, &bench->screen, bench->now_ms);
	view = bench->screen;
	auxlcd_parser_give_up(&parser, &view);
	auxlcd_render(&bench->frame, &view);
	bench->writes = 0;
	bench->clears = 0;

	for (int chip = 0; chip < bench->layout.chips; chip++) {
		auxlcd_image_render(&wanted, &bench->frame, &bench->layout, chip);
		run->count = 0;
		if (repair)
			auxlcd_plan_modes(run, &bench->held[chip], wanted.function);
		auxlcd_plan_changes(run, &bench->held[chip], &wanted);

		for (struct auxlcd_word *word = run->words; word < run->words + run->count; word++)
			model_word(bench, &bench->chips[chip], word);
		assert(run->count <= AUXLCD_MAX_WORDS);
		bench->writes += run->count;
	}
}

/* Fill the controllers with noise, and paint them from nothing. */
static inline void bench_repaint(struct bench *bench)
{
	for (int chip = 0; chip < 2; chip++) {
		memset(bench->chips[chip].ddram, 0x5a, sizeof(bench->chips[chip].ddram));
		memset(bench->chips[chip].cgram, 0x15, sizeof(bench->chips[chip].cgram));
		bench->chips[chip].control = 0x0b;
	}
	bench_flush_as(bench, true);
}

static inline void bench_init(struct bench *bench, struct auxlcd_layout layout, const char *rom)
{
	memset(bench, 0, sizeof(*bench));
	bench->layout = layout;
	bench->layout.rom = rom ? auxlcd_rom_find(rom) : NULL;
	bench->layout.chips = layout.rows * layout.columns > 80 ? 2 : 1;
	bench->layout.third_row = layout.columns;
	bench->run.words = bench->words;
	bench->run.cost = gpio_costs;
	bench->marquee.step_ms = BENCH_STEP_MS;
	auxlcd_screen_init(&bench->screen, &bench->layout, rom);
	bench_repaint(bench);
}

static inline void bench_write(struct bench *bench, const void *bytes, size_t size)
{
	auxlcd_parser_feed(&bench->parser, &bench->screen, bytes, size);
	bench_flush_as(bench, false);
}

static inline void look_at_cell(const struct bench *bench, int row, int column, struct sight *sight)
{
	const struct auxlcd_layout *layout = &bench->layout;
	const struct model *chip = &bench->chips[layout->chips > 1 && row > 1];
	__typeof__(sight->cells[0][0]) *cell = &sight->cells[row][column];
	bool tall = (chip->function & 0x0c) == 0x04 && layout->large == AUXLCD_LARGE_TALL;
	int address = row % 2 * 0x40 + (row > 1 && layout->chips == 1) * layout->columns + column;

	if (layout->split && column >= layout->columns / 2)
		address += 0x40 - layout->columns / 2;

	cell->code = ' ';
	if (!(chip->control & 0x04) || (address >= 0x40 && !(chip->function & 0x08)))
		return;

	if (!chip->in_cgram && chip->address == address)
		cell->cursor = chip->control & 0x03;
	cell->code = chip->ddram[address];
	if (cell->code < 16 && cell->code % 8 < layout->slots) {
		memcpy(cell->dots, &chip->cgram[(cell->code & (tall ? 6 : 7)) * 8], tall ? 11 : 8);
		cell->code = 0;
	}
}

static inline struct sight bench_look(const struct bench *bench)
{
	struct sight sight = { .function = bench->chips[0].function };

	for (int row = 0; row < bench->layout.rows; row++)
		for (int column = 0; column < bench->layout.columns; column++)
			look_at_cell(bench, row, column, &sight);
	return sight;
}

#endif
