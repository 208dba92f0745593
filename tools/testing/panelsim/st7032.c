// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032: its second instruction table, and the voltage that it makes for the glass. */
#include "sim.h"

#define FIRST_INSTRUCTION_NS	(2 * NSEC_PER_MSEC)
#define FOLLOWER_NS		(200 * NSEC_PER_MSEC)
#define BOOSTER_MAX_MICROVOLT	3500000
#define INSTRUCTION		20	/* half periods */

static void reset(struct sim *sim, struct sim_chip *chip)
{
	struct panelsim_text_chip *text = &chip->text;

	sim_text_reset(sim, chip);
	text->extended = false;
	text->icons_on = false;
	text->booster_on = false;
	text->follower_on = false;
	text->follower_ratio = 2;
	text->contrast = 32;
	text->quarter_bias = false;
	text->frame_rate = 4;
}

/* Returns false for an instruction that is the same in both tables. */
static bool instruct_extended(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct panelsim_text_chip *text = &chip->text;

	switch (value >> 4) {
	case 1:
		text->quarter_bias = !!(value & 8);
		text->frame_rate = value & 7;
		return true;
	case 4:
		text->in_cgram = false;
		text->in_icons = true;
		text->address = value & 0xf;
		return true;
	case 5:
		text->icons_on = !!(value & 8);
		text->booster_on = !!(value & 4);
		text->contrast = (value & 3) << 4 | (text->contrast & 0xf);
		if (text->booster_on && sim->config.vdd_microvolt > BOOSTER_MAX_MICROVOLT)
			sim_violate(sim, PANELSIM_BOOSTER_SUPPLY);
		return true;
	case 6:
		if (!text->follower_on)
			chip->follower_since = sim->now;
		text->follower_on = !!(value & 8);
		text->follower_ratio = value & 7;
		return true;
	case 7:
		text->contrast = (text->contrast & 0x30) | (value & 0xf);
		return true;
	default:
		return false;
	}
}

static void set_function(struct sim *sim, struct panelsim_text_chip *text, unsigned int value)
{
	text->extended = value & 1;
	/* Bit 1 is for the maker's tests. */
	if (value & 2)
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
	if (text->two_lines && text->large_font)
		sim_violate(sim, PANELSIM_DOUBLE_HEIGHT);
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct panelsim_text_chip *text = &chip->text;
	bool was_on = text->display_on;

	sim_count_write(sim, value);
	if (text->extended && instruct_extended(sim, chip, value))
		chip->busy_until = sim_after(sim, INSTRUCTION);
	else
		sim_text_execute(sim, chip, value);
	if (value >> 5 == 1)
		set_function(sim, text, value);
	if (text->display_on && !was_on && text->follower_on)
		sim_waited(sim, chip->follower_since + FOLLOWER_NS, PANELSIM_FOLLOWER_WAIT);
	if (chip->cold_instructions && !sim->injecting) {
		chip->cold_instructions = 0;
		chip->settled_at = sim->now + FIRST_INSTRUCTION_NS;
	}
}

/* The follower cannot give more than it gets: VDD, or twice that from the booster. */
static u32 v0_microvolt(struct sim *sim, const struct panelsim_text_chip *text)
{
	static const u16 ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	u64 vdd = sim->config.vdd_microvolt;
	u64 v0 = div_u64(vdd * ratio_percent[text->follower_ratio] * (text->contrast + 36), 10000);

	return text->follower_on ? min(v0, vdd << text->booster_on) : 0;
}

static void draw(struct sim *sim, struct panelsim_snapshot *glass)
{
	glass->v0_microvolt = v0_microvolt(sim, &sim->chips[0].text);
	sim_text_draw(sim, glass, sim->powered && glass->v0_microvolt);
}

const struct sim_model sim_st7032 = {
	.controller = PANELSIM_ST7032,
	.slowest_hz = 350000,
	.vdd_microvolt = 3300000,
	.rom = "st7032-0d",
	.cold_instructions = 1,
	.reset_low_ns = 100 * NSEC_PER_USEC,
	.reset = reset,
	.ready = sim_text_ready,
	.latch = execute,
	.execute = execute,
	.draw = draw,
};
