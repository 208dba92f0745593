/* SPDX-License-Identifier: GPL-2.0-only */
/* The 6800-style bus of the HD44780 and the KS0108, on any GPIO lines. */
#ifndef AUXLCD_PARALLEL_H
#define AUXLCD_PARALLEL_H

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
 * struct auxlcd_parallel - the bus; its user serialises all calls
 * @dev: the panel's device
 * @lines: by enum auxlcd_line, NULL where not wired
 * @wired: a bit for each line in @lines
 * @levels: a bit for each line that is active
 * @doubtful: a bit for each line whose last change may have failed
 * @width: data lines: 4 or 8
 * @enables: how many enable lines
 * @selects: how many select lines
 * @select: the value that the select lines take at the next access
 * @head_start_ns: how long before the controller is ready E may rise for a write
 * @read_back: edges may be under way after the GPIO call has returned
 * @read_busy: the busy flag may be read, and has not stuck
 * @listening: the data lines are inputs
 * @tick: the step of the kernel's clock
 * @fell_at: no earlier than the end of the last enable pulse
 * @may_rise: the earliest start of the next
 * @read_at: no earlier than the last reading of the busy flag
 */
struct auxlcd_parallel {
	struct device *dev;
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned long wired;
	unsigned long levels;
	unsigned long doubtful;
	unsigned int width;
	unsigned int enables;
	unsigned int selects;
	unsigned int select;
	unsigned int head_start_ns;
	bool read_back;
	bool read_busy;
	bool listening;
	ktime_t tick;
	ktime_t fell_at;
	ktime_t may_rise;
	ktime_t read_at;
};

int devm_auxlcd_parallel_init(struct auxlcd_parallel *bus, struct device *dev);
int auxlcd_parallel_write(struct auxlcd_parallel *bus, unsigned int enables, bool rs, u8 value,
			  ktime_t not_before);
int auxlcd_parallel_poll(struct auxlcd_parallel *bus, unsigned int enable, ktime_t first,
			 ktime_t ready);
void auxlcd_parallel_park(struct auxlcd_parallel *bus);

#endif
