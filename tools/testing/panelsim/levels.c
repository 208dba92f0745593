// SPDX-License-Identifier: GPL-2.0-only
/* The levels that GPIO lines or a port expander put on the panel's lines. */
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

/* Also notes which of them are driven. */
u32 sim_host_levels(struct sim *sim)
{
	u32 high = sim->gpio_levels & sim->gpio_outputs;

	sim->driven = sim->gpio_outputs;
	for (unsigned int i = 0; i < SIM_PINS && sim->link->port_bits; i++) {
		u32 pin = BIT(sim->config.pins[i]), line = BIT(backpack_lines[i]);

		if (sim->port.levels & pin)
			high |= line;
		if (sim->port.driven & pin)
			sim->driven |= line;
	}
	return high | (PULLED_UP & ~sim->driven);
}

/* Take the lines as they are, without edges: the chips have only just got power. */
void sim_lines_rest(struct sim *sim)
{
	sim->levels = sim_host_levels(sim);
	sim->rising = 0;
	memset(sim->strobes, 0, sizeof(sim->strobes));
	sim->address_changed_at = 0;
	sim->data_changed_at = 0;
	sim->reset_fell_at = sim->now;
	sim->conflict = false;
}
