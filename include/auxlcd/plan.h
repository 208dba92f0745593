/* SPDX-License-Identifier: GPL-2.0-only */
/* From a screen to the instructions that character controllers share. Pure. */
#ifndef AUXLCD_PLAN_H
#define AUXLCD_PLAN_H

#include <linux/minmax.h>

#include <auxlcd/frame.h>
#include <auxlcd/word.h>

#define AUXLCD_CLEAR		0x01
#define AUXLCD_HOME		0x02
#define AUXLCD_ENTRY_FORWARD	0x06
#define AUXLCD_CONTROL		0x08
#define   AUXLCD_DISPLAY_ON	BIT(2)
#define   AUXLCD_CURSOR_ON	BIT(1)
#define   AUXLCD_BLINK_ON	BIT(0)
#define AUXLCD_FUNCTION		0x20
#define   AUXLCD_EIGHT_BIT	BIT(4)
#define   AUXLCD_TWO_LINES	BIT(3)
#define   AUXLCD_LARGE_FONT	BIT(2)

/* An address here is the instruction that sets it, so both RAMs are one range. */
#define AUXLCD_CGRAM		0x40
#define AUXLCD_DDRAM		0x80
#define AUXLCD_SECOND_LINE	0xc0
#define AUXLCD_ADDRESS_END	0x100

/* In what is wanted: anything will do. In what is held: it could be anything. */
#define AUXLCD_ANY		(-1)

/**
 * struct auxlcd_image - one controller's state; any member may be AUXLCD_ANY
 * @ram: by address, from AUXLCD_CGRAM
 * @address: the address counter, which is also the cursor
 * @function: the last function instruction
 * @control: the last control instruction
 */
struct auxlcd_image {
	s16 ram[AUXLCD_ADDRESS_END - AUXLCD_CGRAM];
	s16 address;
	s16 function;
	s16 control;
};

#define AUXLCD_RAM(image, address)	((image)->ram[(address) - AUXLCD_CGRAM])

/* Every byte of both RAMs, an address for each cell, and some modes */
#define AUXLCD_MAX_WORDS	(64 + 2 * 80 + 24)

/**
 * struct auxlcd_run - words for a bus to send in one go
 * @busy: how long the controller takes
 * @cost: how long the bus takes; an instruction is counted between data
 * @lines_apart: the address counter cannot be trusted past the end of a line
 * @one_range: all rows are one range of addresses, whatever the function says
 * @count: how many @words
 * @words: the run, with room for AUXLCD_MAX_WORDS
 */
struct auxlcd_run {
	struct auxlcd_times busy;
	struct auxlcd_times cost;
	bool lines_apart;
	bool one_range;
	unsigned int count;
	struct auxlcd_word *words;
};

void auxlcd_image_forget(struct auxlcd_image *image);
void auxlcd_image_render(struct auxlcd_image *image, const struct auxlcd_frame *frame,
			 const struct auxlcd_layout *layout, unsigned int chip);

void auxlcd_plan_forget(struct auxlcd_run *run, struct auxlcd_image *held, u8 function);
void auxlcd_plan_modes(struct auxlcd_run *run, struct auxlcd_image *held, u8 function);
void auxlcd_plan_changes(struct auxlcd_run *run, struct auxlcd_image *held,
			 const struct auxlcd_image *wanted);

static inline void auxlcd_run_slow_instruction(struct auxlcd_run *run, u8 value, u32 at_least_ns)
{
	bool slow = value == AUXLCD_CLEAR || value == AUXLCD_HOME;

	run->words[run->count++] = (struct auxlcd_word){
		.value = value,
		.busy_ns = max(slow ? run->busy.clear : run->busy.instruction, at_least_ns),
	};
}

static inline void auxlcd_run_instruction(struct auxlcd_run *run, u8 value)
{
	auxlcd_run_slow_instruction(run, value, 0);
}

/* On a 4-bit bus, only the upper half of @value */
static inline void auxlcd_run_pulse(struct auxlcd_run *run, u8 value, u32 at_least_ns)
{
	auxlcd_run_slow_instruction(run, value, at_least_ns);
	run->words[run->count - 1].lone = true;
}

/* Data is busy only as long as an instruction. For the rest, the address counter moves. */
static inline void auxlcd_run_data(struct auxlcd_run *run, u8 value)
{
	run->words[run->count++] = (struct auxlcd_word){
		.value = value,
		.data = true,
		.overlap_us = (run->busy.data - run->busy.instruction) / 1000,
		.busy_ns = run->busy.data,
	};
}

#endif
