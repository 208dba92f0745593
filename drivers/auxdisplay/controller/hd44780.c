// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780, and clones such as the ST7066U. */
#include <linux/export.h>

#include <auxlcd/character.h>

#define SLOWEST_HZ	190000
/* 10 clocks; after data, the address counter takes another 1.5 to move. */
#define INSTRUCTION_NS	52632
#define DATA_NS		60527
/* The datasheet's 410 clocks are 2.16 ms, but modules have taken more. */
#define CLEAR_NS	3000000
#define OLED_CLEAR_NS	6200000
#define OLED_WAKE_UP_MS	500

#define FIRST_RESET_NS	4100000U
#define LATER_RESET_NS	100000U

/*
 * Three pulses of "8-bit" leave the controller in that mode, from any mode and
 * from the middle of a byte. There the first ends an unknown instruction, which
 * could be home. A healthy 4-bit panel is in a wrong mode only from the second,
 * so the long wait does not show.
 */
static void hd44780_restart(struct auxlcd_character *lcd, unsigned int chip,
			    enum auxlcd_glass glass)
{
	u8 function = lcd->wanted[chip].function;
	u8 eight_bit = function | AUXLCD_EIGHT_BIT;
	struct auxlcd_run *run = &lcd->run;

	auxlcd_run_pulse(run, eight_bit, max(FIRST_RESET_NS, run->busy.clear));
	auxlcd_run_pulse(run, eight_bit, LATER_RESET_NS);
	auxlcd_run_pulse(run, eight_bit, LATER_RESET_NS);
	if (function != eight_bit)
		auxlcd_run_pulse(run, function, LATER_RESET_NS);

	auxlcd_plan_modes(run, &lcd->held[chip], function);
}

const struct auxlcd_controller auxlcd_hd44780 = {
	.slowest_hz = SLOWEST_HZ,
	.busy = { INSTRUCTION_NS, DATA_NS, CLEAR_NS },
	.max_rows = AUXLCD_MAX_ROWS,
	.restart = hd44780_restart,
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780);

/*
 * Character OLEDs are sold as HD44780s. Those pulses garble a warm one, and it
 * wants no function instruction while it is lit. So unless there is a reason to
 * think that something is wrong, trust that it is still in step.
 */
static void gentle_restart(struct auxlcd_character *lcd, unsigned int chip, enum auxlcd_glass glass)
{
	if (glass == AUXLCD_GLASS_STALE)
		auxlcd_plan_forget(&lcd->run, &lcd->held[chip], lcd->held[chip].function);
	else
		hd44780_restart(lcd, chip, glass);
}

/* For a node that could be either: the slower and more careful of the two in everything */
const struct auxlcd_controller auxlcd_hd44780_or_oled = {
	.slowest_hz = SLOWEST_HZ,
	.busy = { INSTRUCTION_NS, DATA_NS, OLED_CLEAR_NS },
	.wake_up_ms = OLED_WAKE_UP_MS,
	.max_rows = AUXLCD_MAX_ROWS,
	.lines_apart = true,
	.restart = gentle_restart,
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780_or_oled);
