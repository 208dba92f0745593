/* SPDX-License-Identifier: GPL-2.0 */
/* A module with its parameters, as the user gives them: "pcf8574,addr=0x3f 20x4". */
#ifndef LCDCTL_CHOICE_H
#define LCDCTL_CHOICE_H

#include "hardware.h"

struct setting {
	struct setting *next;
	const char *name;
	const char *value;	/* "" for a flag */
};

struct choice {
	const struct model *model;
	struct setting *settings;	/* in the order of the table */
	const char *adapter;		/* names an I2C bus that is not the board's own, or NULL */
};

/* The value of the parameter @name, or NULL. */
const char *choice_get(const struct choice *choice, const char *name);
unsigned int choice_number(const struct choice *choice, const char *name, unsigned int fallback);
/* Sets it or, with a @value of NULL, takes it away. */
void choice_set(struct choice *choice, const char *name, const char *value);

/* Takes parameters with commas or blanks between them. Returns what is wrong, or NULL. */
const char *choice_parse(struct choice *choice, const char *text);
/* The same for what a boot file has, right or wrong. */
void choice_read(struct choice *choice, const char *text);
/* What is wrong with the parameters as a whole, or NULL. */
const char *choice_check(const struct choice *choice);

/* "name=value", or the name of a flag. */
const char *setting_word(const struct setting *setting);

unsigned int choice_width(const struct choice *choice);
unsigned int choice_height(const struct choice *choice);
unsigned int choice_address(const struct choice *choice);
/* Where the panel is. Two panels cannot have one place, whatever their modules. */
const char *choice_place(const struct choice *choice);
/* Its entry in the core module's parameter "properties", after the device's name. */
const char *choice_properties(const struct choice *choice);

#endif
