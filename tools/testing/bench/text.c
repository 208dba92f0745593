// SPDX-License-Identifier: GPL-2.0-only
/* Screens of text. Both drivers get the same bytes. */
#include <fcntl.h>
#include <string.h>

#include "bench.h"

#define HOME	"\033[H"

/* Limits, in milliseconds. From the first of 80 writes to the last there are 79 waits. */
#define COMMAND(khz)		(10.0 / (khz))
#define SCREEN(khz)		(79 * (11.5 / (khz)))
#define WIRE(bytes, khz)	((bytes) * 9.0 / (khz))

static char screen[sizeof(HOME) + PANELSIM_MAX_ROWS * (PANELSIM_MAX_COLUMNS + 1)] = HOME;
static char *const cells = screen + sizeof(HOME) - 1;

/* Another @seed changes every cell. */
static void compose(struct panel *panel, unsigned int seed)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	char *cell = cells;

	for (int row = 0; row < glass->height; row++) {
		for (int column = 0; column < glass->width; column++)
			*cell++ = 'a' + (seed + 7 * row + column) % 26;
		*cell++ = '\n';
	}
	cell[-1] = '\0';
}

static void send_screen(struct panel *panel)
{
	if (panel_print(panel, screen))
		die("%s: the write failed", panel->name);
}

static bool shows_screen(struct panel *panel)
{
	return !strcmp(cells, panel_text(panel));
}

static void prepare_same(struct panel *panel, unsigned int round)
{
	compose(panel, 2 * round);
	send_screen(panel);
}

static void prepare_new(struct panel *panel, unsigned int round)
{
	prepare_same(panel, round);
	compose(panel, 2 * round + 1);
}

static void prepare_one_cell(struct panel *panel, unsigned int round)
{
	prepare_same(panel, round);
	strchr(cells, '\n')[5 + round] = '#';
}

static const struct work new_screen = { prepare_new, send_screen, shows_screen };
static const struct work one_cell = { prepare_one_cell, send_screen, shows_screen };
static const struct work same_screen = { prepare_same, send_screen, shows_screen };

static const struct bench_case cases[] = {
	{ "20x4, new screen, 4-bit GPIO", &new_screen, "gpio4", "gpio4", SCREEN(190),
	  .speedup = 2.8, .cpu_saving = 5 },
	{ "20x4, new screen, 8-bit GPIO", &new_screen, "gpio8", "gpio8", SCREEN(190),
	  .cpu_saving = 5 },
	{ "20x4, new screen, busy flag, 270 kHz", &new_screen, "busy", "busy", SCREEN(270),
	  .speedup = 3.6 },
	/* A character is four bytes, and a fifth at 400 kHz covers its execution. */
	{ "20x4, new screen, PCF8574 100 kHz", &new_screen, "pcf100", "pcf100_twin",
	  WIRE(79 * 4, 100), .speedup = 3.8 },
	{ "20x4, new screen, PCF8574 400 kHz", &new_screen, "pcf400", "pcf400_twin",
	  WIRE(79 * 5, 400), .speedup = 4.5 },
	{ "20x4, one cell, 4-bit GPIO", &one_cell, "gpio4", "gpio4", COMMAND(190), .speedup = 100 },
	{ "20x4, one cell, 8-bit GPIO", &one_cell, "gpio8", "gpio8", COMMAND(190), .speedup = 100 },
	{ "20x4, one cell, busy flag, 270 kHz", &one_cell, "busy", "busy", COMMAND(270),
	  .speedup = 100 },
	{ "20x4, one cell, PCF8574 100 kHz", &one_cell, "pcf100", "pcf100_twin", WIRE(5, 100),
	  .speedup = 100 },
	{ "20x4, one cell, PCF8574 400 kHz", &one_cell, "pcf400", "pcf400_twin", WIRE(5, 400),
	  .speedup = 100 },
	{ "20x4, same screen, 4-bit GPIO", &same_screen, "gpio4", "gpio4", .silent = true },
	{ "20x4, same screen, PCF8574 100 kHz", &same_screen, "pcf100", .silent = true },
	/* For each row: the address, a command with its control byte, a control byte, a burst. */
	{ "RX1602A5, new screen, 100 kHz", &new_screen, "cog100", NULL, WIRE(2 * (4 + 16), 100),
	  .over_limit = 1.15 },
	/* The address, then a control byte before each of 2 commands and 32 characters. */
	{ "RX1602A5, new screen, 400 kHz", &new_screen, "cog400", NULL, WIRE(1 + 2 * 34, 400),
	  .over_limit = 1.15 },
	{ "RX1602A5, one cell, 100 kHz", &one_cell, "cog100", NULL, WIRE(5, 100) },
};

static struct panel *start_peer(const char *name)
{
	struct panel *panel = panel_power_up(name);

	if (panel_bind_driver(panel, "hd44780") || panel_open(panel, O_WRONLY) < 0)
		die("%s: the in-tree driver does not start", name);
	return panel;
}

void bench_text(void)
{
	run_cases(cases, ARRAY_SIZE(cases), start_peer);
}
