// SPDX-License-Identifier: GPL-2.0-only
/*
 * One access, in parts of the pulse's length:
 *
 *	RS, R/W, selects  ==========X=====================================
 *	E                 ^^^\____________________/^^^^^^^^^^^^\__________
 *	                     | hold |   set-up    |    high    |
 *	                     |<1/4 >|<    1/2    >|<    1     >|
 *	                     |<        1/2       >|
 *
 * The default pulses are several times what the datasheets ask, since those assume
 * edges of 25 ns, and a level shifter or a long wire takes hundreds. The shortest
 * pulse still keeps to the strictest of them all.
 *
 * Each edge is timed from the end of the GPIO call that made it, so the time spent
 * in later calls counts towards the wait.
 */
#include <linux/bitops.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include <auxlcd/compat.h>
#include <auxlcd/property.h>
#include <auxlcd/wait.h>

#include "lines.h"

#define MIN_PULSE_NS	480
#define MAX_PULSE_NS	100000
#define MIN_LOW_NS	450U
#define MIN_CYCLE_NS	1800

#define DATA_LINES	GENMASK(AUXLCD_RS - 1, AUXLCD_DATA)

static void spin_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

static void rise_no_sooner(struct auxlcd_lines *lines, ktime_t from, u32 ns)
{
	lines->may_rise = max(lines->may_rise, ktime_add_ns(from, ns));
}

/* Each line may be a call or even an I2C transfer, so touch only those that change. */
static int set_levels(struct auxlcd_lines *lines, unsigned long levels)
{
	unsigned long changed = ((levels ^ lines->levels) | lines->doubtful) & lines->wired;
	struct gpio_desc *gpios[AUXLCD_LINES];
	unsigned long values = 0;
	unsigned int line, count = 0;
	int ret;

	if (lines->listening)
		changed &= ~DATA_LINES;
	lines->levels = levels;
	if (!changed)
		return 0;

	for_each_set_bit(line, &changed, AUXLCD_LINES) {
		values |= (levels >> line & 1) << count;
		gpios[count++] = lines->gpios[line];
	}

	ret = count == 1 ? auxlcd_gpiod_set(gpios[0], values) :
			   gpiod_set_array_value_cansleep(count, gpios, NULL, &values);
	lines->doubtful = ret ? changed : 0;

	/*
	 * Writes that cross PCIe, as on the Raspberry Pi 5, can arrive together
	 * whatever the delay between them. A read cannot overtake them.
	 */
	if (lines->read_back && changed & ~DATA_LINES)
		gpiod_get_value_cansleep(lines->gpios[AUXLCD_ENABLE]);

	return ret;
}

static int listen(struct auxlcd_lines *lines, bool listening)
{
	int ret = 0;

	if (lines->listening == listening)
		return 0;

	for (unsigned int line = 0; line < lines->width && !ret; line++)
		ret = listening ? gpiod_direction_input(lines->gpios[line]) :
				  gpiod_direction_output(lines->gpios[line],
							 lines->levels >> line & 1);

	/* After a failure some may be inputs, so the next write must turn all round. */
	lines->listening = listening || ret;
	return ret;
}

/* Set all lines but E for the next access. With R/W high, the data lines are let go. */
int auxlcd_lines_set_up(struct auxlcd_lines *lines, unsigned long levels)
{
	bool addressing = ((levels ^ lines->levels) | lines->doubtful) & ~DATA_LINES;
	/* Data counts only as E falls, so it moves during the set-up time, if calls are cheap. */
	unsigned long later = addressing && lines->read_back ? DATA_LINES : 0;
	bool reading = levels & BIT(AUXLCD_RW);
	int ret;

	spin_until(ktime_add_ns(lines->fell_at, lines->pulse_ns / 4));
	ret = (reading ? listen(lines, true) : 0) ?:
	      set_levels(lines, (levels & ~later) | (lines->levels & later));
	if (addressing)
		rise_no_sooner(lines, auxlcd_latest(), DIV_ROUND_UP(lines->pulse_ns, 2));

	return ret ?: set_levels(lines, levels) ?: listen(lines, reading);
}

/* Returns when it may fall again, and not before @until. */
static int raise_enable(struct auxlcd_lines *lines, unsigned int enable, ktime_t until)
{
	ktime_t rose_at;
	int ret;

	spin_until(lines->may_rise);
	ret = set_levels(lines, lines->levels | BIT(AUXLCD_ENABLE + enable));
	rose_at = auxlcd_latest();
	rise_no_sooner(lines, rose_at, MIN_CYCLE_NS);
	spin_until(max(ktime_add_ns(rose_at, lines->pulse_ns), until));

	return ret;
}

static int drop_enable(struct auxlcd_lines *lines)
{
	int ret = set_levels(lines, lines->levels & (BIT(AUXLCD_ENABLE) - 1));

	lines->fell_at = auxlcd_latest();
	rise_no_sooner(lines, lines->fell_at, max(DIV_ROUND_UP(lines->pulse_ns, 2), MIN_LOW_NS));
	return ret;
}

/* Pulse an enable line, so that it falls no earlier than @until. */
int auxlcd_lines_write(struct auxlcd_lines *lines, unsigned int enable, ktime_t until)
{
	int ret = raise_enable(lines, enable, until);

	return drop_enable(lines) ?: ret;
}

/* Return: the level of DB7 during a pulse, or an error. */
int auxlcd_lines_read_db7(struct auxlcd_lines *lines, unsigned int enable)
{
	int level = raise_enable(lines, enable, 0) ?:
		    gpiod_get_value_cansleep(lines->gpios[lines->width - 1]);

	return drop_enable(lines) ?: level;
}

/* No line stays high, since it would feed a panel whose supply is off. */
void auxlcd_lines_park(struct auxlcd_lines *lines)
{
	unsigned long levels = 0;

	for (unsigned int line = AUXLCD_SELECT; line < AUXLCD_SELECT + lines->selects; line++)
		if (gpiod_is_active_low(lines->gpios[line]))
			levels |= BIT(line);

	auxlcd_lines_set_up(lines, levels);
}

static void put_gpios(void *data)
{
	struct auxlcd_lines *lines = data;
	unsigned int line;

	for_each_set_bit(line, &lines->wired, AUXLCD_LINES)
		gpiod_put(lines->gpios[line]);
}

static int get_gpios(struct auxlcd_lines *lines, const char *name, enum auxlcd_line first,
		     bool required, int most)
{
	struct device *dev = lines->dev;
	int count = max(gpiod_count(dev, name), 0);

	if (!count && required)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is missing or malformed\n", name);
	if (count > most)
		return dev_err_probe(dev, -EINVAL, "%s-gpios has %d lines, more than %d\n",
				     name, count, most);

	for (int i = 0; i < count; i++) {
		struct gpio_desc *gpio = gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(gpio))
			return dev_err_probe(dev, PTR_ERR(gpio), "cannot get line %d of %s-gpios\n",
					     i, name);
		lines->gpios[first + i] = gpio;
		lines->wired |= BIT(first + i);
	}
	return 0;
}

static int get_all_gpios(struct auxlcd_lines *lines)
{
	/* One action, since a managed line takes 192 bytes on arm64. */
	int ret = devm_add_action(lines->dev, put_gpios, lines);

	/* E and then R/W go low first, so the panel lets go of the data lines. */
	return ret ?: get_gpios(lines, "enable", AUXLCD_ENABLE, true, AUXLCD_MAX_ENABLES) ?:
	       get_gpios(lines, "rw", AUXLCD_RW, false, 1) ?:
	       get_gpios(lines, "rs", AUXLCD_RS, true, 1) ?:
	       get_gpios(lines, "cs", AUXLCD_SELECT, false, AUXLCD_MAX_SELECTS) ?:
	       get_gpios(lines, "data", AUXLCD_DATA, true, 8);
}

/* Take the lines that the device tree names. Return: 0, or an error that has been reported. */
int devm_auxlcd_lines_init(struct auxlcd_lines *lines, struct device *dev, u32 default_pulse_ns)
{
	int ret;

	lines->dev = dev;
	lines->pulse_ns = default_pulse_ns;
	ret = auxlcd_read_u32(dev, "enable-pulse-ns", MIN_PULSE_NS, MAX_PULSE_NS,
			      &lines->pulse_ns) ?: get_all_gpios(lines);
	if (ret)
		return ret;

	lines->width = hweight_long(lines->wired & DATA_LINES);
	lines->selects = hweight_long(lines->wired & GENMASK(AUXLCD_ENABLE - 1, AUXLCD_SELECT));
	lines->enables = hweight_long(lines->wired >> AUXLCD_ENABLE);
	lines->read_back = !gpiod_cansleep(lines->gpios[AUXLCD_ENABLE]);

	if (lines->width != 4 && lines->width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines, not %u\n",
				     lines->width);
	return 0;
}
