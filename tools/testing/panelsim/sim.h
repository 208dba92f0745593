/* SPDX-License-Identifier: GPL-2.0-only */
/*
 *	gpio.c ----------------+--> pins.c --> hd44780.c --+--> text.c
 *	i2c.c --+--> PCF8574 --+           +-> ks0108.c    |
 *	        +----------------------------> st7032.c ---+
 *
 * Nothing runs by itself. Whoever moves a pin takes the lock and sets sim->now,
 * and the chips compare that with the times at which they will be ready.
 */
#ifndef PANELSIM_SIM_H
#define PANELSIM_SIM_H

#include <linux/bits.h>
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "panelsim.h"

#define SIM_DATA_LINES		GENMASK(PANELSIM_DB0 + 7, PANELSIM_DB0)
#define SIM_SELECT_LINES	GENMASK(PANELSIM_CS4, PANELSIM_CS1)
#define SIM_MAX_FAULTS		8
#define SIM_PORT_BITS		8

struct sim;

struct sim_chip {
	u64 powered_at;		/* 0 once the chip is known to be warm */
	u64 settled_at;		/* the end of a wait after reset or a first instruction */
	u64 busy_until;
	u64 address_moves_at;
	u64 follower_since;
	unsigned int cold_instructions;	/* how many more need a long wait */
	u8 output;		/* the register that a data read returns */
	u8 old_address;		/* what a status read shows until address_moves_at */
	u8 high_nibble;
	struct panelsim_text_chip text;
	struct panelsim_graphic_chip graphic;
};

/* Minimum times on the parallel bus, in ns */
struct sim_limits {
	unsigned int cycle, write_high, read_high, low;
	unsigned int address_setup, address_hold;
	unsigned int data_setup, data_hold, data_valid;
	u32 address_lines;
};

/* A family of controllers. A value is DB0-7 with PANELSIM_RS_BIT. */
struct sim_model {
	enum panelsim_controller controller;
	u32 slowest_hz;
	u32 vdd_microvolt;
	const char *rom;
	unsigned int cold_instructions;
	unsigned int reset_low_ns, reset_wait_ns;	/* 0: there is no reset pin */
	const struct sim_limits *limits;		/* NULL: no parallel bus */

	/* Set the registers as reset does. */
	void (*reset)(struct sim *sim, struct sim_chip *chip);
	/* Whether a write would be taken now; if not, count why. */
	bool (*ready)(struct sim *sim, struct sim_chip *chip);
	/* One transfer on the bus, which may be half a byte */
	void (*latch)(struct sim *sim, struct sim_chip *chip, unsigned int value);
	void (*execute)(struct sim *sim, struct sim_chip *chip, unsigned int value);
	/* What the chip drives while E is high in a read, and what it does as E falls */
	u8 (*drive)(struct sim *sim, struct sim_chip *chip, bool data);
	void (*end_read)(struct sim *sim, struct sim_chip *chip, bool data);
	void (*draw)(struct sim *sim, struct panelsim_snapshot *glass);
};

struct sim_strobe {
	u64 rose_at, fell_at;
	unsigned long chips;	/* those that the pulse addresses */
	bool active;		/* E is high, and the chips saw it rise */
	bool reading;
	bool stuck_busy;
};

enum sim_backpack_pin {
	SIM_PIN_RS, SIM_PIN_RW, SIM_PIN_E, SIM_PIN_DB4, SIM_PIN_DB5, SIM_PIN_DB6, SIM_PIN_DB7,
	SIM_PIN_BACKLIGHT, SIM_PIN_E2, SIM_PINS
};

/* What the device tree says */
struct sim_config {
	const char *label, *module, *rom;
	u32 chips, columns, rows, third_row, cgram_glyphs;
	u32 oscillator_hz, vdd_microvolt, gpio_delay_ns;
	u32 i2c_hz, i2c_address;
	u32 pins[SIM_PINS];
	u32 select_masks[PANELSIM_MAX_CHIPS], select_codes[PANELSIM_MAX_CHIPS];
	bool backpack, backlight_active_low, split_row, clear_keeps_address, dimmer;
};

struct sim {
	struct device *dev;
	const struct sim_model *model;
	struct sim_config config;
	struct gpio_chip gpio;
	struct i2c_adapter adapter;
	struct panelsim_snapshot asleep;	/* at the last system suspend */
	struct debugfs_blob_wrapper asleep_file;

	spinlock_t lock;	/* for all below */
	u64 now;		/* may run ahead of the clock, never back */
	u32 oscillator_hz;
	bool supply_off, powered;
	u8 brightness;
	struct rnd_state noise;

	u32 gpio_levels, gpio_outputs, gpio_requested;
	u8 port;
	bool addressed;		/* the I2C chip takes part in this message */
	u8 control_byte;
	bool expect_control;

	u32 levels, driven;	/* at the panel */
	u64 address_changed_at, data_changed_at, reset_fell_at;
	struct sim_strobe strobes[2];
	bool conflict;
	u8 sample;

	struct sim_chip chips[PANELSIM_MAX_CHIPS];
	u8 dots[PANELSIM_MAX_CHIPS][PANELSIM_PAGES][PANELSIM_CHIP_DOTS];

	struct panelsim_action faults[SIM_MAX_FAULTS];	/* at_event and count run down */
	unsigned int faults_pending;
	bool injecting;		/* a fault is at work, not the driver: judge nothing */

	struct panelsim_counts counts;
	u32 right_mode;
	u64 wrong_mode_since;
};

extern const struct sim_model sim_hd44780, sim_st7032, sim_ks0108;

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

/* The time after some half periods of the oscillator. A fault's own write takes none. */
static inline u64 sim_after(struct sim *sim, unsigned int half_clocks)
{
	if (sim->injecting)
		return sim->now;
	return sim->now + div_u64((u64)half_clocks * (NSEC_PER_SEC / 2), sim->oscillator_hz);
}

static inline bool sim_in_reset(struct sim *sim)
{
	return sim->model->reset_low_ns && !(sim->levels & BIT(PANELSIM_RESET));
}

/* bench.c */
unsigned long sim_lock(struct sim *sim) __acquires(&sim->lock);
void sim_unlock(struct sim *sim, unsigned long flags) __releases(&sim->lock);
void sim_sleep_until(u64 time);
void sim_scramble_ram(struct sim *sim, unsigned int index);
void sim_restart_chip(struct sim *sim, unsigned int index);
void sim_power_on(struct sim *sim, bool cold);
void sim_power_off(struct sim *sim);
void sim_start_afresh(struct sim *sim, u32 seed);
void sim_reset_counts(struct sim *sim);
void sim_watch_mode(struct sim *sim);
void sim_count_write(struct sim *sim, unsigned int value);
void sim_write(struct sim *sim, unsigned long chips, unsigned int value);
void sim_snapshot(struct sim *sim, struct panelsim_snapshot *glass);

/* faults.c */
int sim_act(struct sim *sim, const struct panelsim_action *action);
void sim_bus_event(struct sim *sim);
bool sim_fault_strikes(struct sim *sim, enum panelsim_action_kind kind, u32 *arg);
bool sim_line_refused(struct sim *sim, unsigned int line);

/* pins.c */
void sim_pins_rest(struct sim *sim);
void sim_pins_update(struct sim *sim);
u32 sim_pins_sample(struct sim *sim);

/* text.c */
void sim_text_reset(struct sim *sim, struct sim_chip *chip);
bool sim_text_ready(struct sim *sim, struct sim_chip *chip);
void sim_text_step(struct sim *sim, struct sim_chip *chip, bool forward);
u8 *sim_text_ram(struct sim_chip *chip);
void sim_text_execute(struct sim *sim, struct sim_chip *chip, unsigned int value);
void sim_text_draw(struct sim *sim, struct panelsim_snapshot *glass, bool driven);

int sim_add_debugfs(struct sim *sim, struct dentry *root);
int sim_add_dimmer(struct sim *sim);
int sim_add_gpio(struct sim *sim);
int sim_add_i2c(struct sim *sim);
int sim_add_supply(struct sim *sim);

#endif
