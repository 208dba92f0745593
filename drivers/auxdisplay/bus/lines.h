/* SPDX-License-Identifier: GPL-2.0-only */
/* The edges of the 6800-style bus, on any GPIO lines. */
#ifndef AUXLCD_LINES_H
#define AUXLCD_LINES_H

#include <linux/device.h>
#include <linux/ktime.h>

#define AUXLCD_MAX_ENABLES	2
#define AUXLCD_MAX_SELECTS	4

enum auxlcd_line {
	AUXLCD_DATA,
	AUXLCD_RS = AUXLCD_DATA + 8,
	AUXLCD_RW,
	AUXLCD_SELECT,
	AUXLCD_ENABLE = AUXLCD_SELECT + AUXLCD_MAX_SELECTS,
	AUXLCD_LINES = AUXLCD_ENABLE + AUXLCD_MAX_ENABLES
};

/**
 * struct auxlcd_lines - the lines; their user serialises all calls
 * @dev: the panel's device
 * @gpios: by enum auxlcd_line, NULL where not wired
 * @wired: a bit for each line in @gpios
 * @levels: a bit for each line that is active
 * @doubtful: a bit for each line whose last change may have failed
 * @width: data lines: 4 or 8
 * @enables: how many enable lines
 * @selects: how many select lines
 * @pulse_ns: E's least high time
 * @read_back: edges may be under way after the GPIO call has returned
 * @listening: the data lines are inputs
 * @fell_at: no earlier than the end of the last enable pulse
 * @may_rise: the earliest start of the next
 */
struct auxlcd_lines {
	struct device *dev;
	struct gpio_desc *gpios[AUXLCD_LINES];
	unsigned long wired;
	unsigned long levels;
	unsigned long doubtful;
	unsigned int width;
	unsigned int enables;
	unsigned int selects;
	u32 pulse_ns;
	bool read_back;
	bool listening;
	ktime_t fell_at;
	ktime_t may_rise;
};

int devm_auxlcd_lines_init(struct auxlcd_lines *lines, struct device *dev, u32 default_pulse_ns);
int auxlcd_lines_set_up(struct auxlcd_lines *lines, unsigned long levels);
int auxlcd_lines_write(struct auxlcd_lines *lines, unsigned int enable, ktime_t until);
int auxlcd_lines_read_db7(struct auxlcd_lines *lines, unsigned int enable);
void auxlcd_lines_park(struct auxlcd_lines *lines);

#endif
