// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 and ST7036: their further instruction tables, and the voltage for the glass. */
#include "sim.h"

#define FIRST_INSTRUCTION_NS	(2 * NSEC_PER_MSEC)
#define FOLLOWER_NS		(200 * NSEC_PER_MSEC)
#define BOOSTER_MAX_MICROVOLT	3500000
/* 10 and 410 clocks of 350 kHz */
#define INSTRUCTION_NS		28571
#define CLEAR_NS		1171428

/* The clock's low time sets the speed, since a controller gives both halves the same. */
#define SERIAL_LIMITS(low, hold, hz) {				\
	.half_period = low, .address_lines = BIT(PANELSIM_RS),	\
	.address_hold = hold, .i2c_hz = hz,			\
}

static const struct sim_limits st7032_limits = SERIAL_LIMITS(160, 250, 400000);
static const struct sim_limits st7036_limits = SERIAL_LIMITS(160, 250, 300000);
static const struct sim_limits st7036_limits_5v = SERIAL_LIMITS(120, 150, 400000);

static bool is_st7036(struct sim *sim)
{
	return sim->model->controller == PANELSIM_ST7036;
}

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
	text->double_upper = true;
}

/* Each returns false for an instruction that is the same in all tables. */
static bool instruct_table_1(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct panelsim_text_chip *text = &chip->text;

	switch (value >> 4) {
	case 1:
		text->quarter_bias = !!(value & 8);
		text->frame_rate = value & 7;
		/* Here they are 1, 0, and whether the glass has three rows. */
		if (is_st7036(sim) && text->frame_rate != (sim->config.rows == 3 ? 5 : 4))
			sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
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

static bool instruct_table_2(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	switch (value >> 4) {
	case 1:
		chip->text.double_upper = !!(value & 8);
		return true;
	case 4 ... 7:
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
		return true;
	default:
		return false;
	}
}

static bool instruct_extended(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	if (chip->text.extended == 1)
		return instruct_table_1(sim, chip, value);
	return chip->text.extended && instruct_table_2(sim, chip, value);
}

static void set_function(struct sim *sim, struct panelsim_text_chip *text, unsigned int value)
{
	unsigned int last_table = is_st7036(sim) ? 2 : 1;

	text->extended = value & (is_st7036(sim) ? 3 : 1);
	if ((value & 3) > last_table)
		sim_violate(sim, PANELSIM_BAD_INSTRUCTION);
	if (text->large_font && !panelsim_is_tall(text))
		sim_violate(sim, PANELSIM_DOUBLE_HEIGHT);
}

static void execute(struct sim *sim, struct sim_chip *chip, unsigned int value)
{
	struct panelsim_text_chip *text = &chip->text;
	bool was_on = text->display_on;

	sim_count_write(sim, value);
	if (instruct_extended(sim, chip, value))
		chip->busy_until = sim_after(sim, INSTRUCTION_NS);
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

static int deframe(struct sim *sim, u8 byte)
{
	if (sim->rising & BIT(PANELSIM_RS))
		sim_violate(sim, PANELSIM_ADDRESS_SETUP);
	return byte | (sim->levels & BIT(PANELSIM_RS) ? PANELSIM_RS_BIT : 0);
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
	sim_text_draw_driven(sim, glass, sim->powered && glass->v0_microvolt);
}

#define ST703X								\
	.slowest_hz = 350000,						\
	.vdd_microvolt = 3300000,					\
	.rom = "st7032-0d",						\
	.power_on_ns = 40 * NSEC_PER_MSEC,				\
	.reset_low_ns = 100 * NSEC_PER_USEC,				\
	.times = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS, CLEAR_NS },	\
	.reset = reset,							\
	.ready = sim_text_ready,					\
	.deframe = deframe,						\
	.execute = execute,						\
	.draw = draw

const struct sim_model sim_st7032 = {
	ST703X,
	.controller = PANELSIM_ST7032,
	.i2c_address = 0x3e,
	.most_rows = 2,
	.cold_instructions = 1,
	.limits = &st7032_limits,
};

const struct sim_model sim_st7036 = {
	ST703X,
	.controller = PANELSIM_ST7036,
	.i2c_address = 0x3c,
	.most_rows = 3,
	.limits = &st7036_limits,
	.limits_5v = &st7036_limits_5v,
};
