// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010 and RS0010 of character OLEDs. They have no reset pin. */
#include <linux/export.h>

#include <auxlcd/character.h>

/* The datasheet gives a time for clear alone. The others are the longest that drivers wait. */
#define INSTRUCTION_NS	50000
#define MODE_NS		500000U
#define CLEAR_NS	6200000

#define ZEROS_TO_SYNCHRONISE	5
/* Characters, with the converter for the glass's voltage on */
#define TEXT_MODE	0x17

/* Whatever came before, a chip in 4-bit mode takes the nibble after these as a lower one. */
static void add_zeros(struct auxlcd_run *run)
{
	for (unsigned int i = 0; i < ZEROS_TO_SYNCHRONISE; i++)
		auxlcd_run_pulse(run, 0, 0);
}

/* In 4-bit mode this 2 completes a home; in 8-bit mode it asks for four bits. */
static void synchronise_nibbles(struct auxlcd_run *run)
{
	add_zeros(run);
	auxlcd_run_pulse(run, AUXLCD_FUNCTION, run->busy.clear);
}

/*
 * Only noise puts a chip on eight lines into 4-bit mode. There the first of these
 * completes a control instruction, and the others make one that asks for eight bits.
 * To a healthy chip they are an address and its own function.
 */
static void synchronise_bytes(struct auxlcd_run *run, const struct auxlcd_image *wanted)
{
	add_zeros(run);
	auxlcd_run_pulse(run, (AUXLCD_CONTROL | (wanted->control & AUXLCD_DISPLAY_ON)) << 4, 0);
	auxlcd_run_pulse(run, wanted->function, 0);
	auxlcd_run_pulse(run, wanted->function, 0);
}

static void ws0010_restart(struct auxlcd_character *lcd, unsigned int chip, enum auxlcd_glass glass)
{
	const struct auxlcd_image *wanted = &lcd->wanted[chip];
	struct auxlcd_run *run = &lcd->run;

	if (wanted->function & AUXLCD_EIGHT_BIT)
		synchronise_bytes(run, wanted);
	else
		synchronise_nibbles(run);

	auxlcd_run_instruction(run, wanted->function);
	auxlcd_run_slow_instruction(run, TEXT_MODE, MODE_NS);
	auxlcd_plan_forget(run, &lcd->held[chip], wanted->function);
}

/* The number of lines and the font may change only while the display is off. */
static int ws0010_flush(struct auxlcd_character *lcd, enum auxlcd_glass glass)
{
	int ret = 0;

	for (unsigned int chip = 0; chip < lcd->text->layout.chips && !ret; chip++) {
		if (glass < AUXLCD_GLASS_STALE ||
		    lcd->held[chip].function == lcd->wanted[chip].function)
			continue;
		auxlcd_run_instruction(&lcd->run, AUXLCD_CONTROL);
		lcd->held[chip].control = AUXLCD_CONTROL;
		ret = auxlcd_character_send(lcd, chip);
	}
	return ret ?: auxlcd_character_flush(lcd, glass);
}

const struct auxlcd_controller auxlcd_ws0010 = {
	.slowest_hz = 250000,
	.busy = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS },
	.wake_up_ms = 500,
	.max_rows = AUXLCD_MAX_ROWS,
	.lines_apart = true,
	.restart = ws0010_restart,
	.flush = ws0010_flush,
};
EXPORT_SYMBOL_GPL(auxlcd_ws0010);
