// SPDX-License-Identifier: GPL-2.0-only
/* The parallel bus as the controllers see it: edges, their timing, and who drives. */
#include <linux/string.h>

#include "sim.h"

#define PULLED_UP	(SIM_DATA_LINES | BIT(PANELSIM_RESET))

static const u8 backpack_lines[SIM_PINS] = {
	[SIM_PIN_RS] = PANELSIM_RS,
	[SIM_PIN_RW] = PANELSIM_RW,
	[SIM_PIN_E] = PANELSIM_E,
	[SIM_PIN_DB4] = PANELSIM_DB0 + 4,
	[SIM_PIN_DB5] = PANELSIM_DB0 + 5,
	[SIM_PIN_DB6] = PANELSIM_DB0 + 6,
	[SIM_PIN_DB7] = PANELSIM_DB0 + 7,
	[SIM_PIN_BACKLIGHT] = PANELSIM_BACKLIGHT,
	[SIM_PIN_E2] = PANELSIM_E2,
};

static void resolve_levels(struct sim *sim)
{
	sim->driven = sim->gpio_outputs;
	sim->levels = (sim->gpio_levels & sim->driven) | (PULLED_UP & ~sim->driven);
	if (!sim->config.backpack)
		return;

	/* A PCF8574 drives only its low bits; the panel can pull the high ones down. */
	for (unsigned int i = 0; i < SIM_PINS; i++) {
		u32 pin = sim->config.pins[i], line = BIT(backpack_lines[i]);

		if (pin >= SIM_PORT_BITS)
			continue;
		if (sim->port & BIT(pin)) {
			sim->levels |= line;
		} else {
			sim->levels &= ~line;
			sim->driven |= line;
		}
	}
}

/* Take the lines as they are, without edges: the chips have only just got power. */
void sim_pins_rest(struct sim *sim)
{
	resolve_levels(sim);
	memset(sim->strobes, 0, sizeof(sim->strobes));
	sim->address_changed_at = 0;
	sim->data_changed_at = 0;
	sim->reset_fell_at = sim->now;
	sim->conflict = false;
}

static unsigned int enables(struct sim *sim)
{
	return sim->model->controller == PANELSIM_HD44780 ? sim->config.chips : 1;
}

static unsigned long addressed_chips(struct sim *sim, unsigned int enable)
{
	u32 selects = (sim->levels & SIM_SELECT_LINES) >> PANELSIM_CS1;
	unsigned long chips = 0;

	if (sim->model->controller == PANELSIM_HD44780)
		return BIT(enable);
	for (unsigned int i = 0; i < sim->config.chips; i++)
		if ((selects & sim->config.select_masks[i]) == sim->config.select_codes[i])
			chips |= BIT(i);
	return chips;
}

static unsigned int bus_value(u32 levels)
{
	return (levels & SIM_DATA_LINES) | (levels & BIT(PANELSIM_RS) ? PANELSIM_RS_BIT : 0);
}

static void follow_address(struct sim *sim, unsigned int enable)
{
	sim->strobes[enable].chips = addressed_chips(sim, enable);
	sim->strobes[enable].reading = sim->levels & BIT(PANELSIM_RW);
}

static void enable_rises(struct sim *sim, unsigned int enable)
{
	const struct sim_limits *limits = sim->model->limits;
	struct sim_strobe *strobe = &sim->strobes[enable];

	if (!sim->config.backpack)
		sim_bus_event(sim);
	sim_waited(sim, strobe->rose_at + limits->cycle, PANELSIM_ENABLE_CYCLE);
	sim_waited(sim, strobe->fell_at + limits->low, PANELSIM_ENABLE_LOW);
	sim_waited(sim, sim->address_changed_at + limits->address_setup, PANELSIM_ADDRESS_SETUP);
	strobe->rose_at = sim->now;
	strobe->active = true;
	follow_address(sim, enable);
	strobe->stuck_busy = strobe->reading && !(sim->levels & BIT(PANELSIM_RS)) &&
			     !sim->chips[enable].text.mid_byte &&
			     sim_fault_strikes(sim, PANELSIM_STUCK_BUSY, NULL);
}

/* E has been high since power came, as behind a PCF8574. No driver can help this edge. */
static void first_fall(struct sim *sim, unsigned int enable, u32 before)
{
	if (sim->model->controller != PANELSIM_HD44780 || before & BIT(PANELSIM_RW))
		return;
	sim->injecting = true;
	sim_write(sim, BIT(enable), bus_value(before));
	sim->injecting = false;
}

static void enable_falls(struct sim *sim, unsigned int enable, u32 before)
{
	const struct sim_limits *limits = sim->model->limits;
	struct sim_strobe *strobe = &sim->strobes[enable];
	unsigned int high = strobe->reading ? limits->read_high : limits->write_high;
	unsigned int i;

	if (!strobe->active) {
		first_fall(sim, enable, before);
		return;
	}
	strobe->active = false;
	strobe->fell_at = sim->now;
	if (!sim_waited(sim, strobe->rose_at + high, PANELSIM_ENABLE_HIGH))
		return;
	if (strobe->reading) {
		sim->counts.reads++;
		for_each_set_bit(i, &strobe->chips, PANELSIM_MAX_CHIPS)
			sim->model->end_read(sim, &sim->chips[i], before & BIT(PANELSIM_RS));
		return;
	}
	sim_waited(sim, sim->data_changed_at + limits->data_setup, PANELSIM_DATA_SETUP);
	sim_write(sim, strobe->chips, bus_value(before));
}

static void check_holds(struct sim *sim, const struct sim_strobe *strobe, u32 changed)
{
	const struct sim_limits *limits = sim->model->limits;

	if (changed & limits->address_lines)
		sim_waited(sim, strobe->active ? U64_MAX : strobe->fell_at + limits->address_hold,
			   PANELSIM_ADDRESS_HOLD);
	if (changed & SIM_DATA_LINES && !strobe->reading)
		sim_waited(sim, strobe->fell_at + limits->data_hold, PANELSIM_DATA_HOLD);
}

static void check_conflict(struct sim *sim)
{
	unsigned int chips = 0;
	bool conflict;

	for (unsigned int i = 0; i < ARRAY_SIZE(sim->strobes); i++)
		if (sim->strobes[i].active && sim->strobes[i].reading)
			chips += hweight_long(sim->strobes[i].chips);
	conflict = chips > 1 || (chips && sim->driven & SIM_DATA_LINES);
	if (conflict && !sim->conflict)
		sim_violate(sim, PANELSIM_BUS_CONFLICT);
	sim->conflict = conflict;
}

/* Of lines that move together, a falling E counts as the first and a rising E as the last. */
static void bus_moves(struct sim *sim, u32 before, u32 changed)
{
	unsigned int i, count = enables(sim);

	for (i = 0; i < count; i++) {
		if (changed & before & BIT(PANELSIM_E + i))
			enable_falls(sim, i, before);
		check_holds(sim, &sim->strobes[i], changed);
		if (sim->strobes[i].active)
			follow_address(sim, i);
	}
	if (changed & sim->model->limits->address_lines)
		sim->address_changed_at = sim->now;
	if (changed & SIM_DATA_LINES)
		sim->data_changed_at = sim->now;
	for (i = 0; i < count; i++)
		if (changed & ~before & BIT(PANELSIM_E + i))
			enable_rises(sim, i);
	check_conflict(sim);
}

static void reset_moves(struct sim *sim)
{
	if (sim_in_reset(sim))
		sim->reset_fell_at = sim->now;
	else
		sim_waited(sim, sim->reset_fell_at + sim->model->reset_low_ns,
			   PANELSIM_RESET_PULSE);
	for (unsigned int i = 0; i < sim->config.chips; i++) {
		sim->model->reset(sim, &sim->chips[i]);
		sim->chips[i].settled_at = sim->now + sim->model->reset_wait_ns;
	}
	sim_watch_mode(sim);
}

/* A GPIO or the PCF8574's port may have changed. */
void sim_pins_update(struct sim *sim)
{
	u32 before = sim->levels, changed;

	resolve_levels(sim);
	changed = before ^ sim->levels;
	if (!sim->powered)
		return;
	if (changed & BIT(PANELSIM_RESET) && sim->model->reset_low_ns)
		reset_moves(sim);
	if (sim->model->limits)
		bus_moves(sim, before, changed);
}

/* The levels of all lines, with what the chips put on DB0-7 */
u32 sim_pins_sample(struct sim *sim)
{
	u32 levels = sim->levels;
	unsigned int chip;

	for (unsigned int i = 0; i < ARRAY_SIZE(sim->strobes); i++) {
		struct sim_strobe *strobe = &sim->strobes[i];

		if (!strobe->active || !strobe->reading ||
		    !sim_waited(sim, strobe->rose_at + sim->model->limits->data_valid,
				PANELSIM_READ_EARLY))
			continue;
		for_each_set_bit(chip, &strobe->chips, PANELSIM_MAX_CHIPS) {
			u8 data = sim->model->drive(sim, &sim->chips[chip],
						    sim->levels & BIT(PANELSIM_RS));

			levels &= ~SIM_DATA_LINES | data | (strobe->stuck_busy ? 0x80 : 0);
		}
	}
	return levels;
}
