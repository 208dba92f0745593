// SPDX-License-Identifier: GPL-2.0-only
/* The AiP31068: an HD44780 that takes whole bytes, and so is never out of step. */
#include <linux/export.h>

#include <auxlcd/character.h>

/* The datasheet asks for one function instruction. Drivers that work in the field send more. */
#define FIRST_FUNCTION_NS	4500000U
#define SECOND_FUNCTION_NS	150000U

static void aip31068_restart(struct auxlcd_character *lcd, unsigned int chip,
			     enum auxlcd_glass glass)
{
	u8 function = lcd->wanted[chip].function;

	auxlcd_run_slow_instruction(&lcd->run, function, FIRST_FUNCTION_NS);
	auxlcd_run_slow_instruction(&lcd->run, function, SECOND_FUNCTION_NS);
	auxlcd_plan_modes(&lcd->run, &lcd->held[chip], function);
}

const struct auxlcd_controller auxlcd_aip31068 = {
	.slowest_hz = 190000,
	.busy = { .instruction = 56000, .data = 62000, .clear = 2180000 },
	.max_i2c_hz = 400000,
	.max_rows = AUXLCD_MAX_ROWS,
	.one_width = true,
	.restart = aip31068_restart,
};
EXPORT_SYMBOL_GPL(auxlcd_aip31068);
