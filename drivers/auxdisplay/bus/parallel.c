// SPDX-License-Identifier: GPL-2.0-only
/*
 * Words on GPIO lines, to up to four chips that are each busy on their own.
 *
 * Every word is given the time that its controller asks for. The busy flag, where
 * it is read, can only lengthen that, so a flag that lies does no harm.
 */
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include <auxlcd/bus.h>
#include <auxlcd/wait.h>

#include "lines.h"

/* A controller still busy this long after it should be ready is not telling the truth. */
#define STUCK_MS	10
/* Reads that came too late to expect the flag, before it is given up all the same */
#define MAX_LATE_READS	16

/**
 * struct chip - one of a panel's controllers
 * @enable: which enable line it has
 * @select: the levels that choose it
 * @last: the word that it is working on
 * @since: when it got that
 */
struct chip {
	unsigned int enable;
	unsigned long select;
	struct auxlcd_word last;
	ktime_t since;
};

/**
 * struct parallel - the bus
 * @bus: the common part
 * @lines: its GPIOs
 * @limits: the controller's
 * @chips: by the number that the controller knows them by
 * @read_busy: the busy flag may be read, and has not failed
 * @flag_seen: it has been high since the last repair began
 * @late_reads: how often it has been looked for in vain since then
 */
struct parallel {
	struct auxlcd_bus bus;
	struct auxlcd_lines lines;
	struct auxlcd_limits limits;
	struct chip chips[AUXLCD_MAX_CHIPS];
	bool read_busy;
	bool flag_seen;
	unsigned int late_reads;
};

static struct parallel *to_parallel(struct auxlcd_bus *bus)
{
	return container_of(bus, struct parallel, bus);
}

static void give_up_flag(struct parallel *parallel, const char *why)
{
	dev_warn(parallel->lines.dev, "the busy flag %s, check R/W and DB7; using timed waits\n",
		 why);
	parallel->read_busy = false;
}

/* Return: the busy flag as it is no earlier than @when, or an error. */
static int read_flag(struct parallel *parallel, const struct chip *chip, ktime_t when)
{
	struct auxlcd_lines *lines = &parallel->lines;
	int busy, ret;

	ret = auxlcd_lines_set_up(lines, BIT(AUXLCD_RW) | chip->select);
	if (ret)
		return ret;

	when = max(when, ktime_add_ns(chip->since, parallel->limits.quiet_ns));
	parallel->bus.slept += auxlcd_wait_until(when);
	busy = auxlcd_lines_read_db7(lines, chip->enable);

	/* The low nibble is of no use, but the controller counts on its pulse. */
	if (lines->width == 4)
		ret = auxlcd_lines_read_db7(lines, chip->enable);
	return ret < 0 ? ret : busy;
}

/* Right after a write. The fastest chip is busy for a third of the slowest's time. */
static int check_that_flag_rises(struct parallel *parallel, const struct chip *chip)
{
	ktime_t surely_busy = ktime_add_ns(chip->since, chip->last.busy_ns / 3);
	int busy;

	if (parallel->flag_seen || chip->last.busy_ns / 3 <= parallel->limits.quiet_ns)
		return 0;

	busy = read_flag(parallel, chip, 0);
	parallel->flag_seen = busy > 0;
	if (!busy && ktime_before(parallel->lines.fell_at, surely_busy))
		give_up_flag(parallel, "never rises");
	else if (!busy && ++parallel->late_reads >= MAX_LATE_READS)
		give_up_flag(parallel, "never rises, or these lines are too slow to see it");
	return min(busy, 0);
}

/* Moves @ready on, if the chip is slower than it should be. */
static int wait_for_flag(struct parallel *parallel, const struct chip *chip, ktime_t *ready)
{
	ktime_t limit = ktime_add_ms(max(*ready, ktime_get()), STUCK_MS);
	int busy = read_flag(parallel, chip, 0);
	bool was_busy = busy > 0, overdue = false;
	ktime_t now, took;

	while (busy > 0 && !overdue) {
		/* Before the read, so that being preempted does not look like a stuck flag. */
		overdue = ktime_after(ktime_get(), limit);
		busy = read_flag(parallel, chip, *ready);
	}
	if (busy > 0)
		give_up_flag(parallel, "is stuck high");

	/* The address counter moves 15 % later than the flag falls, which may be long ago. */
	now = ktime_get();
	took = min_t(s64, now - chip->since, was_busy ? STUCK_MS * NSEC_PER_MSEC :
							2 * chip->last.busy_ns);
	if (chip->last.data)
		*ready = max(*ready, ktime_add_ns(now, (u32)took / 6));
	return min(busy, 0);
}

/* The lines are set while the chip is still busy. */
static int write_bits(struct parallel *parallel, const struct chip *chip, bool data, u8 bits,
		      ktime_t ready)
{
	int ret = auxlcd_lines_set_up(&parallel->lines, bits | data << AUXLCD_RS | chip->select);

	if (ret)
		return ret;

	parallel->bus.slept += auxlcd_wait_until(ktime_sub_us(ready, chip->last.overlap_us));
	return auxlcd_lines_write(&parallel->lines, chip->enable, ready);
}

static int send_word(struct parallel *parallel, struct chip *chip, const struct auxlcd_word *word)
{
	ktime_t ready = ktime_add_ns(chip->since, chip->last.busy_ns);
	unsigned int width = parallel->bus.width;
	int ret = 0;

	if (parallel->read_busy && !word->lone && !chip->last.lone)
		ret = wait_for_flag(parallel, chip, &ready);
	if (ret)
		return ret;

	ret = write_bits(parallel, chip, word->data, word->value >> (8 - width), ready);
	if (!ret && width == 4 && !word->lone)
		ret = write_bits(parallel, chip, word->data, word->value & 0x0f, 0);
	chip->last = *word;
	chip->since = parallel->lines.fell_at;

	if (!ret && parallel->read_busy && !word->lone)
		ret = check_that_flag_rises(parallel, chip);
	return ret;
}

static int parallel_send(struct auxlcd_bus *bus, unsigned int chip,
			 const struct auxlcd_word *words, unsigned int count)
{
	struct parallel *parallel = to_parallel(bus);
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++)
		ret = send_word(parallel, &parallel->chips[chip], &words[i]);
	return ret;
}

static void parallel_estimate(const struct auxlcd_bus *bus, struct auxlcd_times *times)
{
	u32 pulse_ns = container_of(bus, const struct parallel, bus)->lines.pulse_ns;
	u32 word_ns = bus->width == 4 ? 5 * pulse_ns / 2 : pulse_ns;

	times->instruction += word_ns;
	times->data += word_ns;
	times->clear += word_ns;
}

static int parallel_recover(struct auxlcd_bus *bus)
{
	struct parallel *parallel = to_parallel(bus);

	if (parallel->flag_seen)
		parallel->late_reads = 0;
	parallel->flag_seen = false;
	return 0;
}

static void parallel_park(struct auxlcd_bus *bus)
{
	auxlcd_lines_park(&to_parallel(bus)->lines);
}

static const struct auxlcd_bus_ops parallel_ops = {
	.send = parallel_send,
	.estimate = parallel_estimate,
	.recover = parallel_recover,
	.park = parallel_park,
};

static int set_select_codes(struct parallel *parallel, const u32 *codes, unsigned int count)
{
	struct device *dev = parallel->lines.dev;
	unsigned int selects = parallel->lines.selects;
	unsigned long taken = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (codes[i] >= BIT(selects))
			return dev_err_probe(dev, -EINVAL,
					     "cs-codes has %u, too much for %u cs-gpios\n",
					     codes[i], selects);
		if (__test_and_set_bit(codes[i], &taken))
			return dev_err_probe(dev, -EINVAL, "cs-codes has %u twice\n", codes[i]);

		parallel->chips[i].select = codes[i] << AUXLCD_SELECT;
	}

	parallel->bus.chips = count;
	return 0;
}

static int find_chips_by_select(struct parallel *parallel)
{
	u32 codes[AUXLCD_MAX_CHIPS] = { BIT(0), BIT(1), BIT(2), BIT(3) };
	struct device *dev = parallel->lines.dev;
	int count = parallel->lines.selects;

	if (parallel->lines.enables != 1)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 line\n");
	if (!count)
		return dev_err_probe(dev, -EINVAL, "cs-gpios is missing or malformed\n");

	if (device_property_present(dev, "cs-codes")) {
		count = device_property_count_u32(dev, "cs-codes");
		if (count < 1 || count > AUXLCD_MAX_CHIPS ||
		    device_property_read_u32_array(dev, "cs-codes", codes, count))
			return dev_err_probe(dev, -EINVAL, "cs-codes must be 1 to %d numbers\n",
					     AUXLCD_MAX_CHIPS);
	}
	return set_select_codes(parallel, codes, count);
}

static int find_chips(struct parallel *parallel)
{
	if (parallel->limits.selects)
		return find_chips_by_select(parallel);

	parallel->bus.chips = parallel->lines.enables;
	for (unsigned int i = 0; i < parallel->bus.chips; i++)
		parallel->chips[i].enable = i;
	return 0;
}

static int read_flag_property(struct parallel *parallel)
{
	struct device *dev = parallel->lines.dev;

	parallel->read_busy = device_property_read_bool(dev, "read-busy-flag");
	if (parallel->read_busy && !parallel->lines.gpios[AUXLCD_RW])
		return dev_err_probe(dev, -EINVAL, "read-busy-flag needs rw-gpios\n");
	return 0;
}

struct auxlcd_bus *devm_auxlcd_parallel_bus(struct device *dev, const struct auxlcd_limits *limits)
{
	struct parallel *parallel = devm_kzalloc(dev, sizeof(*parallel), GFP_KERNEL);
	int ret;

	if (!parallel)
		return ERR_PTR(-ENOMEM);

	parallel->limits = *limits;
	ret = devm_auxlcd_lines_init(&parallel->lines, dev, limits->pulse_ns) ?:
	      read_flag_property(parallel) ?: find_chips(parallel);
	if (ret)
		return ERR_PTR(ret);

	parallel->bus.ops = &parallel_ops;
	parallel->bus.width = parallel->lines.width;
	return &parallel->bus;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_parallel_bus);
