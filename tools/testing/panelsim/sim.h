/* SPDX-License-Identifier: GPL-2.0-only */
/*
 *	The host's side		A link			    The controller's side
 *
 *	gpio.c -----------------------------------+
 *	i2c.c ----+---> pcf8574.c, mcp230xx.c ----+--> pins.c --+--> chips.c --> a model
 *	          +---> control-bytes.c ------------------------+
 *	spi.c --------------------------------------------------+
 *
 * Nothing runs by itself. Whoever moves a pin takes the lock and sets sim->now,
 * and the chips compare that with the times at which they will be ready.
 */
#ifndef PANELSIM_SIM_H
#define PANELSIM_SIM_H

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "panelsim.h"

#define SIM_DATA_LINES		GENMASK(PANELSIM_DB0 + 7, PANELSIM_DB0)
#define SIM_SELECT_LINES	GENMASK(PANELSIM_CS4, PANELSIM_CS1)
#define SIM_MAX_FAULTS		8
#define SIM_KEYS		GENMASK(4, 0)	/* the plate's, by their pins */

struct dentry;
struct device;
struct sim;

/* A WS0010's way to the start of a byte, and its graphic address */
struct sim_ws0010 {
	unsigned int zeros;	/* nibbles in a row */
	bool upset;		/* it has been thrown from four bits to eight */
	u8 column, page;
};

struct sim_st7920 {
	struct panelsim_st7920 shown;
	enum { SIM_TEXT_RAM, SIM_GLYPH_RAM, SIM_GRAPHIC_RAM } target;
	bool row_given;		/* the next graphic address is the word */
	bool mid_word;
	u8 high_byte;
	bool narrowed;		/* the last pulse switched it to four bits */
	bool cleared;		/* since power came */
	bool started;		/* graphics have been on since then */
};

struct sim_chip {
	u64 powered_at;		/* 0 once the chip is known to be warm */
	u64 settled_at;		/* the end of a wait after reset or a first instruction */
	u64 busy_until;
	u64 address_moves_at;
	u64 flag_readable_at;
	u64 follower_since;
	unsigned int cold_instructions;	/* how many more need a long wait */
	u8 output;		/* the register that a data read returns */
	u8 old_address;		/* what a status read shows until address_moves_at */
	u8 high_nibble;
	bool hung;		/* it has been read over I2C */
	struct panelsim_text_chip text;
	struct panelsim_graphic_chip graphic;
	struct sim_ws0010 ws0010;
	struct sim_st7920 st7920;
};

/* Minimum times in ns, and a bus that is missing has none */
struct sim_limits {
	/* Parallel. On SPI, RS is held for address_hold after the clock's last rise. */
	unsigned int cycle, write_high, read_high, low;
	unsigned int address_setup, address_hold;
	unsigned int data_setup, data_hold, data_valid;
	u32 address_lines;
	unsigned int half_period;	/* on SPI */
	u32 i2c_hz;			/* at most */
};

/* How long a controller is busy, in ns with its slowest oscillator */
struct sim_times {
	u32 instruction, data, clear, home;
};

/* A family of controllers. A value is DB0-7 with PANELSIM_RS_BIT. */
struct sim_model {
	enum panelsim_controller controller;
	u32 slowest_hz;
	u32 vdd_microvolt;
	const char *rom;
	u8 i2c_address;
	unsigned int most_rows;		/* 0 for a graphic controller */
	unsigned int cold_instructions;
	unsigned int power_on_ns;
	unsigned int reset_low_ns, reset_wait_ns;	/* 0: there is no reset pin */
	bool select_high;
	struct sim_times times;
	const struct sim_limits *limits;
	const struct sim_limits *limits_5v;		/* if they are wider there */

	/* Set the registers as reset does. */
	void (*reset)(struct sim *sim, struct sim_chip *chip);
	/* Whether a write would be taken now; if not, count why. */
	bool (*ready)(struct sim *sim, struct sim_chip *chip);
	/* One pulse on the parallel bus, which may be half a byte */
	void (*latch)(struct sim *sim, struct sim_chip *chip, unsigned int value);
	/* One byte on SPI. Returns the value that it completes, or -1. */
	int (*deframe)(struct sim *sim, u8 byte);
	void (*execute)(struct sim *sim, struct sim_chip *chip, unsigned int value);
	/* What the chip drives while E is high in a read, and what it does as E falls */
	u8 (*drive)(struct sim *sim, struct sim_chip *chip, bool data);
	void (*end_read)(struct sim *sim, struct sim_chip *chip, bool data);
	void (*draw)(struct sim *sim, struct panelsim_snapshot *glass);
};

/* What lies between the host and the controller. Only those on I2C have functions. */
struct sim_link {
	enum panelsim_bus bus;
	const char *name;
	u8 i2c_address;		/* 0: the controller's */
	unsigned int port_bits;

	/* Set an expander's registers as power does, or to noise. The pins are not told. */
	void (*reset)(struct sim *sim);
	void (*scramble)(struct sim *sim);
	/* Its address has been sent. Returns whether it acknowledges. */
	bool (*start)(struct sim *sim, bool read);
	void (*write)(struct sim *sim, u8 byte);
	u8 (*read)(struct sim *sim);
};

struct sim_strobe {
	u64 rose_at, fell_at;
	unsigned long chips;	/* those that the pulse addresses */
	bool active;		/* E is high, and the chips saw it rise */
	bool reading;
	u8 stuck_high, stuck_low;	/* bits of what is read */
};

enum sim_backpack_pin {
	SIM_PIN_RS, SIM_PIN_RW, SIM_PIN_E, SIM_PIN_DB4, SIM_PIN_DB5, SIM_PIN_DB6, SIM_PIN_DB7,
	SIM_PIN_BACKLIGHT, SIM_PIN_E2, SIM_PINS
};

/* What the device tree says */
struct sim_config {
	const char *label, *module, *rom;
	u32 chips, columns, rows, third_row, cgram_glyphs;
	u32 width, height;	/* of an ST7920's glass */
	u32 oscillator_hz, vdd_microvolt, gpio_delay_ns, rise_ns, clear_ns;
	u32 i2c_hz, i2c_address, spi_hz;
	u32 pins[SIM_PINS];
	u32 select_masks[PANELSIM_MAX_CHIPS], select_codes[PANELSIM_MAX_CHIPS];
	bool backlight_active_low, split_row, clear_keeps_address, dimmer, plate, forgiving;
};

struct sim_expander {
	u16 levels, driven;	/* a pin that is neither high nor driven floats */
	u8 registers[2][PANELSIM_REGISTERS];
	u8 pointer;
	bool upset;		/* a fault has moved its pins, and the panel has yet to see it */
	u8 keys, bouncing;
	u64 keys_settle_at;
};

/* The message on I2C, or the selection on SPI, that is under way */
struct sim_serial {
	bool addressed;		/* the chip takes part in it */
	bool framed;		/* it has had its register address, control or start byte */
	u8 header;		/* the last of those */
	bool mid_byte;
	u8 high_nibble;
	u8 last_byte, stray_clocks;
	u64 clock_rose_at;
};

struct sim {
	struct device *dev;
	const struct sim_model *model;
	const struct sim_link *link;
	const struct sim_limits *limits;
	struct sim_config config;
	struct panelsim_snapshot asleep;	/* at the last system suspend */

	spinlock_t lock;	/* for all below */
	u64 now;		/* may run ahead of the clock, never back */
	u32 oscillator_hz, spi_hz;
	bool supply_off, powered;
	u8 brightness;
	struct rnd_state noise;

	u32 gpio_levels, gpio_outputs, gpio_requested;
	struct sim_expander port;
	struct sim_serial serial;

	u32 levels, driven;	/* at the panel */
	unsigned long rising;	/* lines that are high at the host, but not yet there */
	u64 risen_at[PANELSIM_LINES];
	u64 address_changed_at, data_changed_at, reset_fell_at;
	struct sim_strobe strobes[2];
	bool conflict;
	u8 sample;

	struct sim_chip chips[PANELSIM_MAX_CHIPS];
	union {
		u8 dots[PANELSIM_MAX_CHIPS][PANELSIM_PAGES][PANELSIM_CHIP_DOTS];
		u16 st7920_words[64][16];
		u8 ws0010_columns[2][128];
	};

	struct panelsim_action faults[SIM_MAX_FAULTS];	/* at_event and count run down */
	unsigned int faults_pending;
	bool injecting;		/* a fault is at work, not the driver: judge nothing */

	struct panelsim_counts counts;
	u64 right_mode, wrong_mode_since;
};

extern const struct sim_model sim_hd44780, sim_ws0010, sim_aip31068, sim_st7032, sim_st7036;
extern const struct sim_model sim_ks0108, sim_st7920;
extern const struct sim_link sim_pcf8574, sim_mcp23008, sim_mcp23017, sim_control_bytes;

static inline void sim_violate(struct sim *sim, enum panelsim_violation violation)
{
	if (!sim->injecting)
		sim->counts.violations[violation]++;
}

/* Returns whether @deadline has passed, and counts @violation if not. */
static inline bool sim_waited(struct sim *sim, u64 deadline, enum panelsim_violation violation)
{
	if (sim->now < deadline)
		sim_violate(sim, violation);
	return sim->now >= deadline;
}

/* The end of what takes @ns with the slowest oscillator. A fault's own write takes no time. */
static inline u64 sim_after(struct sim *sim, u32 ns)
{
	if (sim->injecting)
		return sim->now;
	return sim->now + div_u64((u64)ns * sim->model->slowest_hz, sim->oscillator_hz);
}

static inline bool sim_in_reset(struct sim *sim)
{
	return sim->model->reset_low_ns && !(sim->levels & BIT(PANELSIM_RESET));
}

static inline bool sim_is_parallel(struct sim *sim)
{
	return sim->link->bus < PANELSIM_I2C;
}

/* Each file calls only those that follow it here. */

int sim_configure(struct sim *sim);
int sim_add_debugfs(struct sim *sim, struct dentry *root);
int sim_add_dimmer(struct sim *sim);
int sim_add_gpio(struct sim *sim);
int sim_add_i2c(struct sim *sim);
int sim_add_spi(struct sim *sim);
int sim_add_supply(struct sim *sim);

/* bench.c */
unsigned long sim_lock(struct sim *sim) __acquires(&sim->lock);
void sim_unlock(struct sim *sim, unsigned long flags) __releases(&sim->lock);
void sim_unlock_and_wait(struct sim *sim, unsigned long flags) __releases(&sim->lock);
void sim_sleep_until(u64 time);
void sim_snapshot(struct sim *sim, struct panelsim_snapshot *glass);

/* pins.c */
void sim_advance(struct sim *sim, u64 time);
void sim_pins_update(struct sim *sim);
void sim_pins_follow_fault(struct sim *sim);
u32 sim_pins_sample(struct sim *sim);
u16 sim_port_sample(struct sim *sim);

/* faults.c */
int sim_act(struct sim *sim, const struct panelsim_action *action);
void sim_bus_event(struct sim *sim);

/* chips.c */
void sim_scramble_ram(struct sim *sim, unsigned int index);
void sim_restart_chip(struct sim *sim, unsigned int index);
void sim_power_on(struct sim *sim, bool cold);
void sim_power_off(struct sim *sim);
void sim_start_afresh(struct sim *sim, u32 seed);
void sim_write(struct sim *sim, unsigned long chips, unsigned int value);

/* levels.c */
u32 sim_host_levels(struct sim *sim);
void sim_lines_rest(struct sim *sim);

/* nibbles.c */
void sim_nibble_latch(struct sim *sim, struct sim_chip *chip, unsigned int value);
u8 sim_nibble_drive(struct sim *sim, struct sim_chip *chip, bool data);
void sim_nibble_end_read(struct sim *sim, struct sim_chip *chip, bool data);

/* text.c */
void sim_text_reset(struct sim *sim, struct sim_chip *chip);
bool sim_text_ready(struct sim *sim, struct sim_chip *chip);
void sim_text_step(struct sim *sim, struct sim_chip *chip, bool forward);
u8 *sim_text_ram(struct sim_chip *chip);
void sim_text_execute(struct sim *sim, struct sim_chip *chip, unsigned int value);
void sim_text_draw_driven(struct sim *sim, struct panelsim_snapshot *glass, bool driven);
void sim_text_draw(struct sim *sim, struct panelsim_snapshot *glass);

/* armed.c */
int sim_arm(struct sim *sim, const struct panelsim_action *action);
void sim_disarm(struct sim *sim, unsigned int index);
bool sim_fault_strikes(struct sim *sim, enum panelsim_action_kind kind, u32 *arg);
int sim_transfer_error(struct sim *sim, enum panelsim_action_kind kind);
bool sim_line_refused(struct sim *sim, unsigned int line);

/* counts.c */
void sim_reset_counts(struct sim *sim);
void sim_watch_mode(struct sim *sim);
void sim_count_write(struct sim *sim, unsigned int value);

#endif
