// SPDX-License-Identifier: GPL-2.0-only
#include <linux/export.h>
#include <linux/minmax.h>

#include <auxlcd/hd44780.h>

#define SLOWEST_CLOCK_HZ	190000
#define FIRST_RESET_NS		4100000U
#define LATER_RESET_NS		100000U

/**
 * auxlcd_hd44780_read_clock() - work out how long the controller stays busy
 * @text: the panel being probed
 *
 * Return: 0, or an error that has been reported.
 */
int auxlcd_hd44780_read_clock(struct auxlcd_text *text)
{
	struct auxlcd_times *busy = &text->run.busy;
	int ret = auxlcd_text_read_clock(text, SLOWEST_CLOCK_HZ);

	/* The address counter moves 1.5 clocks after the instruction's 10. */
	busy->data += DIV_ROUND_UP(3 * busy->instruction, 20);
	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_hd44780_read_clock);

static void add_pulse(struct auxlcd_run *run, u8 value, u32 at_least_ns)
{
	struct auxlcd_word *word = auxlcd_run_instruction(run, value);

	word->lone = true;
	word->busy_ns = max(word->busy_ns, at_least_ns);
}

/*
 * Three pulses of "8-bit" leave the controller in that mode, from any mode and
 * from the middle of a byte. There the first ends an unknown instruction, which
 * could be home. A healthy 4-bit panel is in a wrong mode only from the second,
 * so the long wait does not show.
 */
static void plan_resync(struct auxlcd_run *run, u8 function)
{
	u8 eight_bit = function | AUXLCD_EIGHT_BIT;

	add_pulse(run, eight_bit, max(FIRST_RESET_NS, run->busy.clear));
	add_pulse(run, eight_bit, LATER_RESET_NS);
	add_pulse(run, eight_bit, LATER_RESET_NS);
	if (function != eight_bit)
		add_pulse(run, function, LATER_RESET_NS);
}

/**
 * auxlcd_hd44780_flush() - the flush of struct auxlcd_text_ops
 * @text: the panel
 * @glass: what is known about it
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_hd44780_flush(struct auxlcd_text *text, enum auxlcd_glass glass)
	__must_hold(&text->panel.lock)
{
	int ret = 0;

	if (glass != AUXLCD_GLASS_KNOWN) {
		for (unsigned int chip = 0; chip < text->layout.chips && !ret; chip++) {
			plan_resync(&text->run, text->wanted[chip].function);
			ret = auxlcd_text_restart(text, chip);
		}
	}
	return ret ?: auxlcd_text_paint(text);
}
EXPORT_SYMBOL_GPL(auxlcd_hd44780_flush);

const struct attribute_group *auxlcd_hd44780_groups[] = {
	&auxlcd_panel_group,
	&auxlcd_text_group,
	NULL
};
EXPORT_SYMBOL_GPL(auxlcd_hd44780_groups);
