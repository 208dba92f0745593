/* SPDX-License-Identifier: GPL-2.0-only */
/* From a screen to the instructions that the HD44780 and the ST7032 share. Pure. */
#ifndef AUXLCD_PLAN_H
#define AUXLCD_PLAN_H

#include <auxlcd/screen.h>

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

/**
 * struct auxlcd_word - one write to a controller
 * @value: the byte
 * @data: for RAM, as opposed to an instruction
 * @lone: one pulse even on a 4-bit bus, and no busy flag to be had
 * @busy_ns: how long the controller may take over it
 */
struct auxlcd_word {
	u8 value;
	bool data;
	bool lone;
	u32 busy_ns;
};

/**
 * struct auxlcd_times - nanoseconds for each kind of write
 * @instruction: any but clear and home
 * @data: a byte of RAM
 * @clear: clear or home
 */
struct auxlcd_times {
	u32 instruction;
	u32 data;
	u32 clear;
};

/* Every byte of both RAMs, where an address stands in for a byte skipped, and some modes */
#define AUXLCD_MAX_WORDS	(64 + 80 + 24)

/**
 * struct auxlcd_run - words for a bus to send in one go
 * @busy: how long the controller takes
 * @cost: how long the bus takes; an instruction is counted between data
 * @count: how many @words
 * @words: the run, with room for AUXLCD_MAX_WORDS
 */
struct auxlcd_run {
	struct auxlcd_times busy;
	struct auxlcd_times cost;
	unsigned int count;
	struct auxlcd_word *words;
};

void auxlcd_image_forget(struct auxlcd_image *image);
void auxlcd_image_render(struct auxlcd_image *image, const struct auxlcd_screen *screen,
			 unsigned int chip);

void auxlcd_plan_modes(struct auxlcd_run *run, struct auxlcd_image *held, u8 function);
void auxlcd_plan_changes(struct auxlcd_run *run, struct auxlcd_image *held,
			 const struct auxlcd_image *wanted);

static inline struct auxlcd_word *auxlcd_run_instruction(struct auxlcd_run *run, u8 value)
{
	run->words[run->count] = (struct auxlcd_word){
		.value = value,
		.busy_ns = value <= AUXLCD_HOME ? run->busy.clear : run->busy.instruction,
	};
	return &run->words[run->count++];
}

static inline void auxlcd_run_data(struct auxlcd_run *run, u8 value)
{
	run->words[run->count++] = (struct auxlcd_word){
		.value = value,
		.data = true,
		.busy_ns = run->busy.data,
	};
}

#endif
