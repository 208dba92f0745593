/* SPDX-License-Identifier: GPL-2.0-only */
/* How a run of words gets to a controller. A bus does not know which one it has. */
#ifndef AUXLCD_BUS_H
#define AUXLCD_BUS_H

#include <linux/device.h>
#include <linux/ktime.h>

#include <auxlcd/word.h>

#define AUXLCD_MAX_CHIPS	4

struct auxlcd_bus;

/**
 * struct auxlcd_limits - what a controller asks of whichever bus it is on
 * @pulse_ns: E's high time, unless enable-pulse-ns gives another
 * @quiet_ns: how long after a write the busy flag must not be read
 * @longest_ns: how long a write that nobody meant could keep it busy
 * @max_i2c_hz: the fastest I2C clock, or 0 for any
 * @selects: chips share one enable line, and select lines choose among them
 */
struct auxlcd_limits {
	u32 pulse_ns;
	u32 quiet_ns;
	u32 longest_ns;
	u32 max_i2c_hz;
	bool selects;
};

/**
 * struct auxlcd_bus_ops - all but @send are optional; all run under the panel's lock
 * @send: write words to a chip, each once that chip is done with the one before
 * @estimate: turn the times for which a controller is busy into those on this bus
 * @ping: see if the panel answers, without disturbing it
 * @recover: before a repair, bring the bus itself into a known state
 * @finish: after a flush, switch the light if no word has done so
 * @park: leave the pins safe for as long as nobody drives them
 */
struct auxlcd_bus_ops {
	int (*send)(struct auxlcd_bus *bus, unsigned int chip, const struct auxlcd_word *words,
		    unsigned int count);
	void (*estimate)(const struct auxlcd_bus *bus, struct auxlcd_times *times);
	int (*ping)(struct auxlcd_bus *bus);
	int (*recover)(struct auxlcd_bus *bus);
	int (*finish)(struct auxlcd_bus *bus);
	void (*park)(struct auxlcd_bus *bus);
};

/**
 * struct auxlcd_bus - the part that each kind of bus embeds; it goes with the binding
 * @ops: its kind
 * @width: bits that reach the controller at once: 4 or 8
 * @chips: how many controllers it leads to
 * @lit: the light should be on, for a bus that has its switch
 * @slept: how long the flush in progress has left the processor to others
 * @no_answer: with a ping, what to tell the user if it fails
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	unsigned int width;
	unsigned int chips;
	bool lit;
	ktime_t slept;
	const char *no_answer;
};

/* Each returns the bus, or an error that has been reported. */
struct auxlcd_bus *devm_auxlcd_parallel_bus(struct device *dev, const struct auxlcd_limits *limits);
struct auxlcd_bus *devm_auxlcd_control_byte_bus(struct device *dev,
						const struct auxlcd_limits *limits);
struct auxlcd_bus *devm_auxlcd_spi_bus(struct device *dev);

static inline int auxlcd_bus_send(struct auxlcd_bus *bus, unsigned int chip,
				  const struct auxlcd_word *words, unsigned int count)
{
	return bus->ops->send(bus, chip, words, count);
}

#endif
