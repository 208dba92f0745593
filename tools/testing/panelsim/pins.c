// SPDX-License-Identifier: GPL-2.0-only
/* The parallel bus as the controllers see it: edges, their timing, and who drives. */
#include "sim.h"

#define BUSY_FLAG	0x80

static unsigned int enables(struct sim *sim)
{
	return sim->model->controller == PANELSIM_KS0108 ? 1 : sim->config.chips;
}

static unsigned long addressed_chips(struct sim *sim, unsigned int enable)
{
	u32 selects = (sim->levels & SIM_SELECT_LINES) >> PANELSIM_CS1;
	unsigned long chips = 0;

	if (sim->model->controller != PANELSIM_KS0108)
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

/* The second nibble of a status has no flag, but a dead line stays dead. */
static void begin_status_read(struct sim *sim, struct sim_strobe *strobe, struct sim_chip *chip)
{
	if (chip->text.mid_byte) {
		strobe->stuck_high = 0;
		strobe->stuck_low = strobe->stuck_low == 0xff ? 0xff : 0;
		return;
	}
	sim_waited(sim, chip->flag_readable_at, PANELSIM_EARLY_FLAG);
	strobe->stuck_high = sim_fault_strikes(sim, PANELSIM_STUCK_BUSY, NULL) ? BUSY_FLAG : 0;
	strobe->stuck_low = sim_fault_strikes(sim, PANELSIM_NEVER_BUSY, NULL) ? BUSY_FLAG : 0;
	if (sim_fault_strikes(sim, PANELSIM_STUCK_LOW, NULL))
		strobe->stuck_low = 0xff;
}

/* A chip may see a slow edge early on: what must precede it is judged by its start. */
static void enable_rises(struct sim *sim, unsigned int enable)
{
	const struct sim_limits *limits = sim->limits;
	struct sim_strobe *strobe = &sim->strobes[enable];
	u32 edge = sim->config.rise_ns;

	if (sim->link->bus == PANELSIM_GPIO)
		sim_bus_event(sim);
	sim_waited(sim, strobe->rose_at + limits->cycle, PANELSIM_ENABLE_CYCLE);
	sim_waited(sim, strobe->fell_at + limits->low + edge, PANELSIM_ENABLE_LOW);
	sim_waited(sim, sim->address_changed_at + limits->address_setup + edge,
		   PANELSIM_ADDRESS_SETUP);
	strobe->rose_at = sim->now;
	strobe->active = true;
	follow_address(sim, enable);
	if (strobe->reading && !(sim->levels & BIT(PANELSIM_RS)))
		begin_status_read(sim, strobe, &sim->chips[enable]);
}

/* E has been high since power came, as behind a PCF8574. No driver can help this edge. */
static void first_fall(struct sim *sim, unsigned int enable, u32 before)
{
	bool injecting = sim->injecting;

	if (sim->model->controller == PANELSIM_KS0108 || before & BIT(PANELSIM_RW))
		return;
	sim->injecting = true;
	sim_write(sim, BIT(enable), bus_value(before));
	sim->injecting = injecting;
}

static void enable_falls(struct sim *sim, unsigned int enable, u32 before)
{
	const struct sim_limits *limits = sim->limits;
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
	sim_waited(sim, sim->rising & SIM_DATA_LINES ? U64_MAX :
		   sim->data_changed_at + limits->data_setup, PANELSIM_DATA_SETUP);
	sim_write(sim, strobe->chips, bus_value(before));
}

static void check_holds(struct sim *sim, const struct sim_strobe *strobe, u32 changed)
{
	const struct sim_limits *limits = sim->limits;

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
	if (changed & sim->limits->address_lines)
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

static void lines_become(struct sim *sim, u32 levels)
{
	u32 before = sim->levels, changed = before ^ levels;

	sim->levels = levels;
	if (!sim->powered)
		return;
	if (changed & BIT(PANELSIM_RESET) && sim->model->reset_low_ns)
		reset_moves(sim);
	if (sim_is_parallel(sim))
		bus_moves(sim, before, changed);
	else if (changed & sim->limits->address_lines && sim->link->bus == PANELSIM_SPI)
		sim_waited(sim, sim->serial.clock_rose_at + sim->limits->address_hold,
			   PANELSIM_ADDRESS_HOLD);
}

/* Those of the rising lines that get there first, and when */
static u32 next_to_rise(struct sim *sim, u64 *time)
{
	unsigned int line;
	u32 lines = 0;

	*time = U64_MAX;
	for_each_set_bit(line, &sim->rising, PANELSIM_LINES) {
		if (sim->risen_at[line] < *time)
			lines = 0;
		*time = min(*time, sim->risen_at[line]);
		if (sim->risen_at[line] == *time)
			lines |= BIT(line);
	}
	return lines;
}

/* Let time pass. Slow edges arrive on the way. */
void sim_advance(struct sim *sim, u64 time)
{
	while (sim->rising) {
		u64 risen_at;
		u32 lines = next_to_rise(sim, &risen_at);

		if (risen_at > time)
			break;
		sim->now = max(sim->now, risen_at);
		sim->rising &= ~lines;
		lines_become(sim, sim->levels | lines);
	}
	sim->now = max(sim->now, time);
}

/* Returns the levels as they are at the panel: a line falls at once, but takes time to rise. */
static u32 slow_edges(struct sim *sim, u32 levels)
{
	unsigned long starting = levels & ~sim->levels & ~sim->rising;
	unsigned int line;

	if (sim->rising & ~levels & (BIT(PANELSIM_E) | BIT(PANELSIM_E2)))
		sim_violate(sim, PANELSIM_ENABLE_HIGH);
	for_each_set_bit(line, &starting, PANELSIM_LINES)
		sim->risen_at[line] = sim->now + sim->config.rise_ns;
	sim->rising = levels & ~sim->levels;
	return levels & sim->levels;
}

/* A GPIO or an expander's port may have changed. */
void sim_pins_update(struct sim *sim)
{
	u32 levels = sim_host_levels(sim);

	lines_become(sim, sim->config.rise_ns ? slow_edges(sim, levels) : levels);
}

/* The edges that a fault of the expander has made are not the driver's. */
void sim_pins_follow_fault(struct sim *sim)
{
	if (!sim->port.upset)
		return;
	sim->port.upset = false;
	sim->injecting = true;
	sim_pins_update(sim);
	sim->injecting = false;
}

/* The levels of all lines, with what the chips put on DB0-7 */
u32 sim_pins_sample(struct sim *sim)
{
	bool data = sim->levels & BIT(PANELSIM_RS);
	u32 levels = sim->levels;
	unsigned int chip;

	for (unsigned int i = 0; i < ARRAY_SIZE(sim->strobes); i++) {
		struct sim_strobe *strobe = &sim->strobes[i];
		u64 valid_at = strobe->rose_at + sim->limits->data_valid + sim->config.rise_ns;

		if (sim->rising & BIT(PANELSIM_E + i) && sim->levels & BIT(PANELSIM_RW))
			sim_violate(sim, PANELSIM_READ_EARLY);
		if (!strobe->active || !strobe->reading ||
		    !sim_waited(sim, valid_at, PANELSIM_READ_EARLY))
			continue;
		for_each_set_bit(chip, &strobe->chips, PANELSIM_MAX_CHIPS) {
			u8 byte = sim->model->drive(sim, &sim->chips[chip], data);

			if (!data)
				byte = (byte | strobe->stuck_high) & ~strobe->stuck_low;
			levels &= ~SIM_DATA_LINES | byte;
		}
	}
	return levels;
}

/* The levels of an expander's pins, where those on DB4-7 that it leaves alone follow the panel */
u16 sim_port_sample(struct sim *sim)
{
	u32 lines = sim_pins_sample(sim), levels = sim->port.levels;

	for (unsigned int i = 0; i < 4; i++) {
		u32 pin = BIT(sim->config.pins[SIM_PIN_DB4 + i]) & ~sim->port.driven;

		levels = lines & BIT(PANELSIM_DB0 + 4 + i) ? levels | pin : levels & ~pin;
	}
	return levels;
}
