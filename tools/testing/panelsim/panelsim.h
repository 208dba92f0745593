/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the simulator and user space exchange in /sys/kernel/debug/panelsim/<label>/:
 * "snapshot" reads as a struct panelsim_snapshot, "control" takes a struct
 * panelsim_action, and "wave" a struct panelsim_step for each change of the pins.
 * All have the same layout on 32-bit and 64-bit machines.
 */
#ifndef PANELSIM_H
#define PANELSIM_H

#include <linux/types.h>

#include "lines.h"

#define PANELSIM_FOLDER		"/sys/kernel/debug/panelsim"
#define PANELSIM_MAGIC		0x6d697370
#define PANELSIM_MAX_CHIPS	4
#define PANELSIM_MAX_ROWS	4
#define PANELSIM_MAX_COLUMNS	40
#define PANELSIM_CHIP_DOTS	64
#define PANELSIM_PAGES		8
#define PANELSIM_MAX_BRIGHTNESS	255

enum panelsim_controller {
	PANELSIM_HD44780,
	PANELSIM_ST7032,
	PANELSIM_KS0108,
	PANELSIM_WS0010,
	PANELSIM_AIP31068,
	PANELSIM_ST7036,
	PANELSIM_ST7920,
};

/* How the host reaches the controller. Up to the expanders, that has a parallel bus. */
enum panelsim_bus {
	PANELSIM_GPIO,
	PANELSIM_PCF8574,
	PANELSIM_MCP23008,
	PANELSIM_MCP23017,
	PANELSIM_I2C,
	PANELSIM_SPI,
};

/* An MCP230xx's registers for one port, by their addresses on the MCP23008 */
enum panelsim_register {
	PANELSIM_IODIR, PANELSIM_IPOL, PANELSIM_GPINTEN, PANELSIM_DEFVAL, PANELSIM_INTCON,
	PANELSIM_IOCON, PANELSIM_GPPU, PANELSIM_INTF, PANELSIM_INTCAP, PANELSIM_PORT,
	PANELSIM_OLAT, PANELSIM_REGISTERS
};

enum panelsim_violation {
	PANELSIM_BUSY,			/* accessed while busy; a write is lost */
	PANELSIM_ADDRESS_UPDATE,	/* accessed after busy, before the address moved */
	PANELSIM_POWER_ON_WAIT,		/* written too soon after power; lost */
	PANELSIM_INIT_WAIT,		/* too soon after one of the first instructions; lost */
	PANELSIM_ENABLE_CYCLE,
	PANELSIM_ENABLE_HIGH,		/* the pulse is lost */
	PANELSIM_ENABLE_LOW,
	PANELSIM_ADDRESS_SETUP,		/* RS, R/W or a select, before E rises */
	PANELSIM_ADDRESS_HOLD,		/* the same lines, while E is high or just after */
	PANELSIM_DATA_SETUP,
	PANELSIM_DATA_HOLD,
	PANELSIM_READ_EARLY,		/* sampled before the data is valid */
	PANELSIM_BUS_CONFLICT,		/* two outputs on one data line */
	PANELSIM_RESET_PULSE,		/* reset too short */
	PANELSIM_RESET_WAIT,		/* written in reset or too soon after; lost */
	PANELSIM_BAD_ADDRESS,		/* a RAM address that does not exist */
	PANELSIM_BAD_INSTRUCTION,	/* not in the datasheet's table */
	PANELSIM_FOLLOWER_WAIT,		/* display on within 200 ms of the follower */
	PANELSIM_BOOSTER_SUPPLY,	/* booster on above 3.5 V */
	PANELSIM_DOUBLE_HEIGHT,		/* double height with two lines */
	PANELSIM_I2C_READ,		/* a read from a chip that is write-only */
	PANELSIM_I2C_SPEED,
	PANELSIM_EARLY_FLAG,		/* an ST7066U's flag read within 80 us of a write */
	PANELSIM_WARM_RESET,		/* 3, 3, 3, 2 to a WS0010 on four bits; it loses step */
	PANELSIM_FONT_TABLE,		/* one that a WS0010 lacks on four bits */
	PANELSIM_FUNCTION_SET,		/* an ST7920's DL, RE and G changed together */
	PANELSIM_FRAMING,		/* a byte that does not fit a serial protocol; lost */
	PANELSIM_SPI_SPEED,		/* the byte is lost */
	PANELSIM_SPI_MODE,		/* bits change as the clock rises; lost */
	PANELSIM_SELECT_LEVEL,		/* a byte while the chip is not selected; lost */
	PANELSIM_VIOLATIONS
};

static inline const char *panelsim_violation_name(enum panelsim_violation violation)
{
	static const char *const names[PANELSIM_VIOLATIONS] = {
		[PANELSIM_BUSY] = "busy",
		[PANELSIM_ADDRESS_UPDATE] = "address-update",
		[PANELSIM_POWER_ON_WAIT] = "power-on-wait",
		[PANELSIM_INIT_WAIT] = "init-wait",
		[PANELSIM_ENABLE_CYCLE] = "enable-cycle",
		[PANELSIM_ENABLE_HIGH] = "enable-high",
		[PANELSIM_ENABLE_LOW] = "enable-low",
		[PANELSIM_ADDRESS_SETUP] = "address-setup",
		[PANELSIM_ADDRESS_HOLD] = "address-hold",
		[PANELSIM_DATA_SETUP] = "data-setup",
		[PANELSIM_DATA_HOLD] = "data-hold",
		[PANELSIM_READ_EARLY] = "read-early",
		[PANELSIM_BUS_CONFLICT] = "bus-conflict",
		[PANELSIM_RESET_PULSE] = "reset-pulse",
		[PANELSIM_RESET_WAIT] = "reset-wait",
		[PANELSIM_BAD_ADDRESS] = "bad-address",
		[PANELSIM_BAD_INSTRUCTION] = "bad-instruction",
		[PANELSIM_FOLLOWER_WAIT] = "follower-wait",
		[PANELSIM_BOOSTER_SUPPLY] = "booster-supply",
		[PANELSIM_DOUBLE_HEIGHT] = "double-height",
		[PANELSIM_I2C_READ] = "i2c-read",
		[PANELSIM_I2C_SPEED] = "i2c-speed",
		[PANELSIM_EARLY_FLAG] = "early-flag",
		[PANELSIM_WARM_RESET] = "warm-reset",
		[PANELSIM_FONT_TABLE] = "font-table",
		[PANELSIM_FUNCTION_SET] = "function-set",
		[PANELSIM_FRAMING] = "framing",
		[PANELSIM_SPI_SPEED] = "spi-speed",
		[PANELSIM_SPI_MODE] = "spi-mode",
		[PANELSIM_SELECT_LEVEL] = "select-level",
	};

	return names[violation];
}

/* All since the last PANELSIM_RESET_COUNTS. Times are CLOCK_MONOTONIC, 0 for never. */
struct panelsim_counts {
	__u64 first_write_ns;
	__u64 last_write_ns;
	__u64 wrong_mode_ns;	/* longest spell with lines, font, display, cursor or blink */
				/* unlike they were when the counts were reset */
	__u64 longest_hold_ns;	/* for which one user had the I2C bus locked */
	__u32 writes;		/* commands + data: whole bytes, not nibbles */
	__u32 commands;
	__u32 data;
	__u32 cgram_data;	/* the part of data that went to CGRAM */
	__u32 reads;		/* E pulses with R/W high */
	__u32 clears;
	__u32 display_offs;	/* instructions that turned a lit display off */
	__u32 bus_events;	/* E pulses on GPIO, bytes on I2C and SPI */
	__u32 gpio_calls;	/* set, get and direction */
	__u32 atomic_writes;	/* GPIO writes with preemption or interrupts off */
	__u32 i2c_transfers;
	__u32 i2c_bytes;	/* address bytes included */
	__u32 spi_transfers;
	__u32 spi_bytes;
	__u32 longest_transfer;	/* on I2C or SPI, in bytes, without addresses */
	__u32 faults;		/* how often a fault struck */
	__u32 violations[PANELSIM_VIOLATIONS];
};

/* The registers and RAM of a character controller. An ST7920 has the common part too. */
struct panelsim_text_chip {
	__u8 ddram[128];	/* by address */
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;		/* the address counter points there */
	__u8 shift;		/* columns that the display is shifted left */
	__u8 display_on, cursor_on, blink_on;
	__u8 two_lines;
	__u8 large_font;	/* 5x10, or double height on an ST703x */
	__u8 increment, auto_shift;
	__u8 eight_bit;
	__u8 mid_byte;
	/* ST7032 and ST7036 */
	__u8 icons[16];		/* five bits each; S1 is bit 4 of the first */
	__u8 in_icons;
	__u8 extended;		/* the instruction table */
	__u8 icons_on, booster_on, follower_on;
	__u8 follower_ratio;	/* Rab */
	__u8 contrast;
	__u8 quarter_bias;	/* BS */
	__u8 frame_rate;	/* F2-F0, or 1, 0 and FX */
	__u8 three_lines;
	__u8 double_upper;	/* UD */
	/* WS0010 */
	__u8 font_table;
	__u8 graphics;		/* it shows dots in place of cells */
	__u8 converter_off;
	__u8 reserved[6];
};

struct panelsim_st7920 {
	__u8 extended, graphics_on, standby;
	__u8 scroll_selected, scroll;
	__u8 reversed;		/* a bit for each line of 16 rows */
	__u8 row, word;		/* the graphic address */
};

struct panelsim_graphic_chip {
	__u8 display_on, start_line, page, column;
};

struct panelsim_snapshot {
	__u32 magic;
	__u32 controller;	/* enum panelsim_controller */
	__u64 time_ns;
	struct panelsim_counts counts;
	char label[32];
	char model[16];		/* which module to draw it as; may be empty */
	char rom[16];
	__u32 oscillator_hz;
	__u32 i2c_hz;		/* 0 on GPIO and SPI */
	__u32 spi_hz;		/* of the last transfer */
	__u32 vdd_microvolt;
	__u32 v0_microvolt;	/* ST703x: what drives the glass */
	__u32 levels;		/* BIT(line): high at the panel, behind a backpack too */
	__u32 outputs;		/* BIT(line): the GPIO is an output */
	__u32 requested;	/* BIT(line): the GPIO has a consumer */
	__u16 width, height;	/* in cells, or in dots on a graphic panel */
	__u16 port;		/* the levels that an expander sets; B0 is bit 8 */
	__u8 bus;		/* enum panelsim_bus */
	__u8 chips;
	__u8 powered;
	__u8 backlight;		/* 0 to PANELSIM_MAX_BRIGHTNESS */
	__u8 colours;		/* lit on the plate: red 1, green 2, blue 4 */
	__u8 split_row;
	__u8 cgram_glyphs;
	__u8 faults_pending;	/* armed, or with strikes left */
	__u8 cursors;		/* how many chips show a cursor or blink on the glass */
	/* The cell at the address counter, -1 if none; of two chips, the one that shows it */
	__s8 cursor_row, cursor_column;
	__u8 sample;		/* DB0-7 as the last sampling panelsim_step found them */
	__u8 registers[2][PANELSIM_REGISTERS];	/* of an MCP230xx's ports A and B */
	__u8 i2c_address;
	__u8 reserved[6];
	/* What the glass shows: spaces, or no dots, wherever it is off or not driven */
	__u8 cells[PANELSIM_MAX_ROWS][PANELSIM_MAX_COLUMNS];
	__u8 dots[PANELSIM_PAGES][PANELSIM_MAX_CHIPS * PANELSIM_CHIP_DOTS];
	struct panelsim_text_chip text[2];				/* top, bottom */
	struct panelsim_graphic_chip graphic[PANELSIM_MAX_CHIPS];	/* left to right */
	struct panelsim_st7920 st7920;
};

static inline int panelsim_is_graphic(const struct panelsim_snapshot *glass)
{
	return glass->controller == PANELSIM_KS0108 || glass->controller == PANELSIM_ST7920;
}

static inline int panelsim_is_st703x(enum panelsim_controller controller)
{
	return controller == PANELSIM_ST7032 || controller == PANELSIM_ST7036;
}

static inline int panelsim_is_expander(enum panelsim_bus bus)
{
	return bus >= PANELSIM_PCF8574 && bus <= PANELSIM_MCP23017;
}

/* The large font is ignored with two lines. */
static inline int panelsim_is_tall(const struct panelsim_text_chip *chip)
{
	return chip->large_font && (!chip->two_lines || chip->three_lines);
}

static inline int panelsim_dot(const struct panelsim_snapshot *glass, int x, int y)
{
	return glass->dots[y / 8][x] >> y % 8 & 1;
}

static inline const struct panelsim_text_chip *
panelsim_row_chip(const struct panelsim_snapshot *glass, int row)
{
	return &glass->text[glass->chips > 1 && row >= glass->height / 2];
}

/* The CGRAM rows that a cell shows (8, or 11 in the 5x10 font); none for a ROM code. */
static inline const __u8 *panelsim_cell_glyph(const struct panelsim_snapshot *glass,
					      int row, int column)
{
	const struct panelsim_text_chip *chip = panelsim_row_chip(glass, row);
	unsigned int code = glass->cells[row][column];

	if (panelsim_is_st703x(glass->controller))
		return code < glass->cgram_glyphs ? &chip->cgram[code * 8] : (const __u8 *)0;
	if (code >= 16)
		return (const __u8 *)0;
	return &chip->cgram[(code & (panelsim_is_tall(chip) ? 6 : 7)) * 8];
}

enum panelsim_action_kind {
	/* The bench */
	PANELSIM_POWER_ON,	/* from cold: noise from seed, no faults, counts reset */
	PANELSIM_POWER_OFF,	/* and stay off; I2C is not acknowledged */
	PANELSIM_RESET_COUNTS,
	PANELSIM_SET_CLOCK,	/* arg: Hz, until the next PANELSIM_POWER_ON */
	PANELSIM_HEAL,		/* drop all pending faults */
	PANELSIM_SET_KEYS,	/* arg: those held on the plate; count: us for which they bounce */
	/* A chip with a 4-bit mode as another program left it, long after power-on */
	PANELSIM_PRESET_8BIT,
	PANELSIM_PRESET_4BIT,
	PANELSIM_PRESET_MID_BYTE,	/* arg: the high nibble that it holds */
	/* Faults that strike once */
	PANELSIM_POWER_LOSS,	/* power is back and the chips are through their reset */
	PANELSIM_CHIP_RESET,	/* the same for one chip: off, with noise in its RAM */
	PANELSIM_STRAY_PULSE,	/* arg: DB0-7 and RS (bit 8) as the pulse finds them; */
				/* on SPI a clock, which shifts all until the next select */
	PANELSIM_STRAY_BYTE,	/* arg: a whole byte and RS; 0x0e turns the cursor on */
	PANELSIM_CORRUPT_CGRAM,
	PANELSIM_CORRUPT_RAM,	/* DDRAM and icons, or a graphic panel's dots */
	PANELSIM_PORT_RESET,	/* the expander alone has lost power */
	PANELSIM_CORRUPT_PORT,	/* noise in all its registers */
	/* Faults that strike count times */
	PANELSIM_LOST_PULSE,	/* a write is missed: an E pulse, or a serial byte */
	PANELSIM_FLIP_BITS,	/* arg: the bits of a write to invert; RS is bit 8 */
	PANELSIM_NACK,		/* an I2C byte is refused */
	PANELSIM_WEAK_ACK,	/* an I2C byte is taken, but reads as refused */
	PANELSIM_I2C_ERROR,	/* arg: the errno that ends the transfer; 0 for EIO */
	PANELSIM_SPI_ERROR,	/* the same on SPI */
	PANELSIM_STUCK_BUSY,	/* a status read shows busy */
	PANELSIM_STUCK_LOW,	/* all its bits are low, as behind a one-way level shifter */
	PANELSIM_NEVER_BUSY,	/* its flag alone is */
	PANELSIM_BUNCHING,	/* arg: a GPIO write is up to this many ns late, in order; */
				/* reading any line waits for those under way */
	PANELSIM_REFUSE_LINE,	/* arg: the line whose request fails with EIO */
	PANELSIM_ACTION_KINDS
};

#define PANELSIM_RS_BIT		0x100
#define PANELSIM_FOREVER	0xffffffff

struct panelsim_action {
	__u32 kind;
	__u32 arg;
	__u32 at_event;		/* 0: now; n: just before the nth bus event from now */
	__u32 count;		/* 0 means 1; or PANELSIM_FOREVER */
	__u32 chip;		/* for faults that strike one chip once */
	__u32 seed;
};

/* The steps of one write() are played to the nanosecond, in place of the GPIO chip. */
struct panelsim_step {
	__u32 after_ns;		/* since the step before */
	__u32 levels;		/* BIT(line) */
	__u32 outputs;		/* BIT(line): driven; the others float */
	__u32 sample;		/* not 0: then read the data lines */
};

#define PANELSIM_MAX_STEPS	256

#endif
