/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controllers of character panels, which all speak dialects of one language.
 *
 * A driver calls devm_auxlcd_character_alloc() with a row of its table, makes a bus
 * that keeps the limits it then finds, and calls devm_auxlcd_character_register().
 */
#ifndef AUXLCD_CHARACTER_H
#define AUXLCD_CHARACTER_H

#include <auxlcd/plan.h>
#include <auxlcd/text.h>

#define AUXLCD_MAX_TEXT_CHIPS	2

struct auxlcd_character;

/**
 * struct auxlcd_controller - one kind of chip
 * @slowest_hz: the slowest oscillator that its datasheet allows
 * @busy: how long it takes at that
 * @wake_up_ms: from power to the first word, if that is longer than usual
 * @max_i2c_hz: its own I2C interface's limit, or 0
 * @max_rows: how many rows it can drive
 * @large: its large font
 * @one_width: its function instruction has no bit for the width of the bus
 * @lines_apart: the address does not surely run on from one line into the other
 * @probe: optional: read its own properties, once the size is known
 * @restart: add to the run what makes it listen whatever its state, and sets its modes
 * @flush: optional: in place of auxlcd_character_flush(), for a chip with more to send
 */
struct auxlcd_controller {
	u32 slowest_hz;
	struct auxlcd_times busy;
	unsigned int wake_up_ms;
	u32 max_i2c_hz;
	u8 max_rows;
	enum auxlcd_large_font large;
	bool one_width;
	bool lines_apart;
	int (*probe)(struct auxlcd_character *lcd);
	void (*restart)(struct auxlcd_character *lcd, unsigned int chip, enum auxlcd_glass glass);
	int (*flush)(struct auxlcd_character *lcd, enum auxlcd_glass glass);
};

/**
 * struct auxlcd_model - what a compatible implies; properties override it
 * @controller: its chip
 * @columns: cells in a row, or 0 to require the property
 * @rows: rows, or 0 to require the property
 * @split: the one row is wired as two lines
 * @rom: the character ROM's name, or NULL if unknown
 */
struct auxlcd_model {
	const struct auxlcd_controller *controller;
	u8 columns;
	u8 rows;
	bool split;
	const char *rom;
};

/**
 * struct auxlcd_character - a panel's controllers; it goes with the binding
 * @text: the panel, whose lock protects the rest
 * @controller: their kind
 * @limits: what they ask of the bus
 * @sitronix: the settings of a chip that makes the glass's voltage, else NULL
 * @wanted: what each should hold
 * @held: what each holds
 * @run: the writes being planned
 * @words: room for them
 */
struct auxlcd_character {
	struct auxlcd_text *text;
	const struct auxlcd_controller *controller;
	struct auxlcd_limits limits;
	struct sitronix *sitronix;
	struct auxlcd_image wanted[AUXLCD_MAX_TEXT_CHIPS];
	struct auxlcd_image held[AUXLCD_MAX_TEXT_CHIPS];
	struct auxlcd_run run;
	struct auxlcd_word words[AUXLCD_MAX_WORDS];
};

struct auxlcd_character *devm_auxlcd_character_alloc(struct device *dev,
						     const struct auxlcd_model *model);
int devm_auxlcd_character_register(struct auxlcd_character *lcd, struct auxlcd_bus *bus);
struct auxlcd_character *devm_auxlcd_backpack_alloc(struct device *dev,
						    const struct auxlcd_model *model);

/* For controllers; under the panel's lock */
int auxlcd_character_send(struct auxlcd_character *lcd, unsigned int chip);
int auxlcd_character_flush(struct auxlcd_character *lcd, enum auxlcd_glass glass);

/* geometry.c */
int auxlcd_read_geometry(struct device *dev, const struct auxlcd_model *model,
			 struct auxlcd_layout *layout);
int auxlcd_check_geometry(struct device *dev, const struct auxlcd_layout *layout);

extern const struct auxlcd_controller auxlcd_hd44780;
extern const struct auxlcd_controller auxlcd_hd44780_or_oled;
extern const struct auxlcd_controller auxlcd_ws0010;
extern const struct auxlcd_controller auxlcd_aip31068;
extern const struct auxlcd_controller auxlcd_st7032;
extern const struct auxlcd_controller auxlcd_st7036;

/* For a driver's .dev_groups */
extern const struct attribute_group *auxlcd_character_groups[];

#endif
