// SPDX-License-Identifier: GPL-2.0-only
/* Screens of text. The kernel's driver gets the same bytes as ours. */
#include <fcntl.h>
#include <string.h>

#include "bench.h"

#define HOME	"\033[H"

/* Limits, in milliseconds. From the first of 80 writes to the last there are 79 waits. */
#define COMMAND(khz)		(10.0 / (khz))
#define SCREEN(khz)		(79 * (11.5 / (khz)))

/*
 * The next run from write() and count an address for each line of the RAM. On an expander
 * that and a character are @each bytes, and RS changes before and after the address.
 */
#define STREAM(header, cells, each, khz)	WIRE((header) + ((cells) + 2) * (each) + 4, khz)
/* The address, a command with its control byte, a control byte and a burst */
#define BURSTS(lines, cells, khz)		WIRE(4 * (lines) + (cells), khz)
#define ST703X_WRITE				(10.0 / 350)
#define WS0010_WRITE(bits)			(0.05 + PULSES(bits) * TEXT_PULSE)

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

static struct panel *start_in_tree(const char *name)
{
	struct panel *panel = panel_power_up(name);

	if (panel_bind_driver(panel, "hd44780") || panel_open(panel, O_WRONLY) < 0)
		die("%s: the in-tree driver does not start", name);
	return panel;
}

static const struct peer in_tree = { "in-tree", start_in_tree };
static const struct peer lcdproc = { "LCDproc", lcdd_start };
static const struct peer luma = { "luma.oled", luma_start };

static void send_screen(struct panel *panel)
{
	if (measured_peer == &lcdproc)
		lcdd_show(panel, cells);
	else if (measured_peer == &luma)
		luma_show(panel, cells);
	else if (panel_print(panel, screen))
		die("%s: the write failed", panel->name);
}

static bool shows_screen(struct panel *panel)
{
	if (measured_peer == &luma)
		return !luma_wrong_dots(panel);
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

#define NEAR_LIMIT(title, panel, least) \
	{ title ", new screen", &new_screen, panel, .limit = least, .over_limit = 1.1 }

static const struct bench_case cases[] = {
	{ "20x4, new screen, 4-bit GPIO", &new_screen, "gpio4", &in_tree, .limit = SCREEN(190),
	  .speedup = 2.4, .cpu_saving = 5 },
	{ "20x4, new screen, 8-bit GPIO", &new_screen, "gpio8", &in_tree, .limit = SCREEN(190) },
	{ "20x4, new screen, busy flag, 270 kHz", &new_screen, "busy", &in_tree,
	  .limit = SCREEN(270) },
	/* A character is four bytes, and a fifth at 400 kHz covers its execution. */
	{ "20x4, new screen, PCF8574 100 kHz", &new_screen, "pcf100", &in_tree, "pcf100_twin",
	  WIRE(79 * 4, 100), .speedup = 3.8 },
	{ "20x4, new screen, PCF8574 400 kHz", &new_screen, "pcf400", &in_tree, "pcf400_twin",
	  WIRE(79 * 5, 400) },
	{ "20x4, one cell, 4-bit GPIO", &one_cell, "gpio4", &in_tree, .limit = COMMAND(190),
	  .speedup = 100 },
	{ "20x4, one cell, 8-bit GPIO", &one_cell, "gpio8", &in_tree, .limit = COMMAND(190),
	  .speedup = 100 },
	{ "20x4, one cell, PCF8574 100 kHz", &one_cell, "pcf100", &in_tree, "pcf100_twin",
	  WIRE(5, 100), .speedup = 100 },
	{ "20x4, one cell, PCF8574 400 kHz", &one_cell, "pcf400", &in_tree, "pcf400_twin",
	  WIRE(5, 400), .speedup = 100 },
	{ "20x4, same screen, 4-bit GPIO", &same_screen, "gpio4", &in_tree, .silent = true },
	{ "20x4, same screen, PCF8574 100 kHz", &same_screen, "pcf100", .silent = true },
	{ "RX1602A5, new screen, 100 kHz", &new_screen, "cog100", .limit = BURSTS(2, 32, 100),
	  .over_limit = 1.15 },
	/* The address, then a control byte before each of 2 commands and 32 characters. */
	{ "RX1602A5, new screen, 400 kHz", &new_screen, "cog400", .limit = WIRE(1 + 2 * 34, 400),
	  .over_limit = 1.15 },
	{ "RX1602A5, one cell, 100 kHz", &one_cell, "cog100", .limit = WIRE(5, 100) },

	NEAR_LIMIT("20x4, MCP23008 100 kHz", "mcp100", STREAM(2, 80, 4, 100)),
	NEAR_LIMIT("20x4, MCP23008 400 kHz", "mcp400", STREAM(2, 80, 5, 400)),
	NEAR_LIMIT("16x2, plate 100 kHz", "plate", STREAM(2, 32, 4, 100)),
	NEAR_LIMIT("16x2, AiP31068 100 kHz", "aip100", BURSTS(2, 32, 100)),
	/* Pairs are too fast for it, so each write has its own address, start and stop. */
	NEAR_LIMIT("16x2, AiP31068 400 kHz", "aip400", 34 * (WIRE(3, 400) + 2.0 / 400)),
	NEAR_LIMIT("16x3, ST7036 I2C 100 kHz", "dogm_i2c", BURSTS(1, 48, 100)),
	NEAR_LIMIT("16x3, ST7036 SPI", "dogm_spi", 49 * ST703X_WRITE),
	NEAR_LIMIT("16x2, ST7032 SPI", "cog_spi", 34 * ST703X_WRITE),
	NEAR_LIMIT("20x4, WS0010 4-bit GPIO", "oled4", 82 * WS0010_WRITE(4)),
	NEAR_LIMIT("20x4, WS0010 8-bit GPIO", "oled8", 82 * WS0010_WRITE(8)),
	NEAR_LIMIT("16x2, WS0010 PCF8574 100 kHz", "oled_pack", STREAM(1, 32, 4, 100)),
};

static const struct bench_case program_cases[] = {
	{ "20x4, new screen, PCF8574 100 kHz", &new_screen, "pcf100", &lcdproc, .speedup = 3 },
	{ "16x2, new screen, plate 100 kHz", &new_screen, "plate", &lcdproc, .speedup = 3 },
	{ "16x2, new screen, WS0010 PCF8574 100 kHz", &new_screen, "oled_pack", &luma },
};

void bench_text(void)
{
	run_cases(cases, ARRAY_SIZE(cases));
}

void bench_programs(void)
{
	run_cases(program_cases, ARRAY_SIZE(program_cases));
}
