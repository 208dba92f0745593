// SPDX-License-Identifier: GPL-2.0-only
/*
 * One access, with the strictest limits of the HD44780, ST7066U and KS0108:
 *
 *	RS, R/W, selects  ==========X=====================================
 *	E                 ^^^\____________________/^^^^^^^^^^^^\__________
 *	                     | hold |   set-up    |    high    |
 *	                     |< 20 >|<    140    >|<   480    >|        ns
 *	                     |<        450       >|
 *
 * E rises at most once in 1200 ns. Each edge is timed from the end of the GPIO
 * call that made it, so the time spent in later calls counts towards the wait.
 */
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/sched.h>

#include <auxlcd/compat.h>
#include <auxlcd/parallel.h>
#include <auxlcd/wait.h>

#define HOLD_NS		20
#define SETUP_NS	140
#define HIGH_NS		480
#define LOW_NS		450
#define CYCLE_NS	1200
/* A controller still busy this long after it should be ready is not telling the truth. */
#define STUCK_MS	10

#define DATA_LINES	GENMASK(AUXLCD_RS - 1, AUXLCD_DATA)

/* A microsecond on the Raspberry Pi Zero, though the kernel calls its resolution 1 ns. */
static ktime_t measure_tick(void)
{
	ktime_t tick = KTIME_MAX;

	/* The least of several, in case of an interrupt. */
	for (int i = 0; i < 8; i++) {
		ktime_t start = ktime_get(), step;

		do {
			step = ktime_sub(ktime_get(), start);
		} while (!step);
		tick = min(tick, step);
	}
	return tick;
}

/* The clock may be just about to tick, so this is the latest that it can be now. */
static ktime_t latest(const struct auxlcd_parallel *bus)
{
	return ktime_add(ktime_get(), bus->tick);
}

static void spin_until(ktime_t deadline)
{
	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

/* Each line may be a call or even an I2C transfer, so touch only those that change. */
static int set_lines(struct auxlcd_parallel *bus, unsigned long levels)
{
	unsigned long changed = ((levels ^ bus->levels) | bus->doubtful) & bus->wired;
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned long values = 0;
	unsigned int line, count = 0;
	int ret;

	if (bus->listening)
		changed &= ~DATA_LINES;
	bus->levels = levels;
	if (!changed)
		return 0;

	for_each_set_bit(line, &changed, AUXLCD_LINES) {
		values |= (levels >> line & 1) << count;
		lines[count++] = bus->lines[line];
	}

	ret = count == 1 ? auxlcd_gpiod_set(lines[0], values) :
			   gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	bus->doubtful = ret ? changed : 0;

	/*
	 * Writes that cross PCIe, as on the Raspberry Pi 5, can arrive together
	 * whatever the delay between them. A read cannot overtake them.
	 */
	if (bus->read_back && changed & ~DATA_LINES)
		gpiod_get_value_cansleep(bus->lines[AUXLCD_ENABLE]);

	return ret;
}

/* Set the lines other than E for the next access. */
static int set_up(struct auxlcd_parallel *bus, unsigned long levels)
{
	bool addressing = ((levels ^ bus->levels) | bus->doubtful) & ~DATA_LINES;
	int ret;

	spin_until(ktime_add_ns(bus->fell_at, HOLD_NS));
	ret = set_lines(bus, levels);
	if (addressing)
		bus->may_rise = max(bus->may_rise, ktime_add_ns(latest(bus), SETUP_NS));
	return ret;
}

/* Returns when they may fall again, and not before @until. */
static int raise_enables(struct auxlcd_parallel *bus, unsigned int enables, ktime_t until)
{
	ktime_t rose_at;
	int ret;

	spin_until(bus->may_rise);
	ret = set_lines(bus, bus->levels | enables << AUXLCD_ENABLE);
	rose_at = latest(bus);
	bus->may_rise = ktime_add_ns(rose_at, CYCLE_NS);
	spin_until(max(ktime_add_ns(rose_at, HIGH_NS), until));

	return ret;
}

static int drop_enables(struct auxlcd_parallel *bus)
{
	int ret = set_lines(bus, bus->levels & (BIT(AUXLCD_ENABLE) - 1));

	bus->fell_at = latest(bus);
	bus->may_rise = max(bus->may_rise, ktime_add_ns(bus->fell_at, LOW_NS));
	return ret;
}

static int listen(struct auxlcd_parallel *bus, bool listening)
{
	int ret = 0;

	if (bus->listening == listening)
		return 0;

	spin_until(ktime_add_ns(bus->fell_at, HOLD_NS));
	for (unsigned int line = 0; line < bus->width && !ret; line++)
		ret = listening ? gpiod_direction_input(bus->lines[line]) :
				  gpiod_direction_output(bus->lines[line], bus->levels >> line & 1);

	/* After a failure some may be inputs, so the next write must turn all round. */
	bus->listening = listening || ret;
	return ret;
}

/**
 * auxlcd_parallel_write() - put a value on the data lines and pulse E
 * @bus: the bus
 * @enables: a bit for each enable line to pulse
 * @rs: data, as opposed to an instruction
 * @value: as many bits as there are data lines
 * @not_before: when the controller will be ready; the lines are set meanwhile
 *
 * Return: 0, or the GPIO chip's error.
 */
int auxlcd_parallel_write(struct auxlcd_parallel *bus, unsigned int enables, bool rs, u8 value,
			  ktime_t not_before)
{
	int ret;

	ret = set_up(bus, value | rs << AUXLCD_RS | bus->select << AUXLCD_SELECT) ?:
	      listen(bus, false);
	if (ret)
		return ret;

	auxlcd_wait_until(ktime_sub_ns(not_before, bus->head_start_ns));
	ret = raise_enables(bus, enables, not_before);
	return drop_enables(bus) ?: ret;
}
EXPORT_SYMBOL_GPL(auxlcd_parallel_write);

/* Return: the busy flag, or an error. */
static int read_busy_flag(struct auxlcd_parallel *bus, unsigned int enable)
{
	int busy, ret;

	busy = raise_enables(bus, BIT(enable), 0) ?:
	       gpiod_get_value_cansleep(bus->lines[bus->width - 1]);
	bus->read_at = latest(bus);
	ret = drop_enables(bus);

	/* The low nibble is of no use, but the controller counts on its pulse. */
	if (!ret && bus->width == 4) {
		ret = raise_enables(bus, BIT(enable), 0);
		ret = drop_enables(bus) ?: ret;
	}
	return ret ?: busy;
}

/**
 * auxlcd_parallel_poll() - wait until the selected controller says that it is ready
 * @bus: a bus whose read_busy is set
 * @enable: which enable line
 * @first: when to ask first
 * @ready: when the slowest controller would be ready
 *
 * If the flag sticks, this says so, clears read_busy and returns well after @ready.
 *
 * Return: 0 if it was ready when first asked, 1 if later, or the GPIO chip's error.
 */
int auxlcd_parallel_poll(struct auxlcd_parallel *bus, unsigned int enable, ktime_t first,
			 ktime_t ready)
{
	bool was_busy = false;
	ktime_t limit;
	int ret;

	ret = listen(bus, true) ?: set_up(bus, BIT(AUXLCD_RW) | bus->select << AUXLCD_SELECT);
	if (ret)
		return ret;

	auxlcd_wait_until(first);
	limit = ktime_add_ms(max(ready, ktime_get()), STUCK_MS);

	for (;;) {
		/* Before the read, so that being preempted does not look like a stuck flag. */
		bool overdue = ktime_after(ktime_get(), limit);

		ret = read_busy_flag(bus, enable);
		if (ret <= 0)
			return ret ?: was_busy;
		was_busy = true;
		if (overdue)
			break;
		cond_resched();
	}

	dev_warn(bus->dev, "the busy flag is stuck, check R/W and DB7; using timed waits\n");
	bus->read_busy = false;
	return 1;
}
EXPORT_SYMBOL_GPL(auxlcd_parallel_poll);

/**
 * auxlcd_parallel_park() - leave the bus so that the panel cannot drive it
 * @bus: the bus
 *
 * No line stays high, since it would feed a panel whose supply is off.
 */
void auxlcd_parallel_park(struct auxlcd_parallel *bus)
{
	unsigned long levels = 0;

	for (unsigned int line = AUXLCD_SELECT; line < AUXLCD_SELECT + bus->selects; line++)
		if (gpiod_is_active_low(bus->lines[line]))
			levels |= BIT(line);

	if (!set_up(bus, levels))
		listen(bus, false);
}
EXPORT_SYMBOL_GPL(auxlcd_parallel_park);

static void put_lines(void *data)
{
	struct auxlcd_parallel *bus = data;
	unsigned int line;

	for_each_set_bit(line, &bus->wired, AUXLCD_LINES)
		gpiod_put(bus->lines[line]);
}

/* Return: how many lines the property has, or an error. */
static int get_lines(struct auxlcd_parallel *bus, const char *name, enum auxlcd_line first,
		     bool required, int most)
{
	int count = max(gpiod_count(bus->dev, name), 0);

	if (!count && required)
		return dev_err_probe(bus->dev, -EINVAL, "%s-gpios is missing or malformed\n", name);
	if (count > most)
		return dev_err_probe(bus->dev, -EINVAL, "%s-gpios has %d lines, more than %d\n",
				     name, count, most);

	for (int i = 0; i < count; i++) {
		struct gpio_desc *line = gpiod_get_index(bus->dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return dev_err_probe(bus->dev, PTR_ERR(line),
					     "cannot get line %d of %s-gpios\n", i, name);
		bus->lines[first + i] = line;
		bus->wired |= BIT(first + i);
	}
	return count;
}

/**
 * devm_auxlcd_parallel_init() - take the lines that the device tree names
 * @bus: zeroed
 * @dev: the device being probed
 *
 * The caller checks that @bus's width, enables and selects suit its controller.
 *
 * Return: 0, or an error that has been reported.
 */
int devm_auxlcd_parallel_init(struct auxlcd_parallel *bus, struct device *dev)
{
	int ret;

	bus->dev = dev;
	bus->tick = measure_tick();

	/* One action, since a managed line takes 192 bytes on arm64. */
	ret = devm_add_action(dev, put_lines, bus);
	if (ret)
		return ret;

	/* E and then R/W go low first, so the panel lets go of the data lines. */
	ret = get_lines(bus, "enable", AUXLCD_ENABLE, true, AUXLCD_MAX_ENABLES);
	if (ret < 0)
		return ret;
	bus->enables = ret;
	bus->read_back = !gpiod_cansleep(bus->lines[AUXLCD_ENABLE]);

	ret = get_lines(bus, "rw", AUXLCD_RW, false, 1);
	if (ret < 0)
		return ret;
	bus->read_busy = device_property_read_bool(dev, "read-busy-flag");
	if (bus->read_busy && !ret)
		return dev_err_probe(dev, -EINVAL, "read-busy-flag needs rw-gpios\n");

	ret = get_lines(bus, "rs", AUXLCD_RS, true, 1);
	if (ret < 0)
		return ret;

	ret = get_lines(bus, "cs", AUXLCD_SELECT, false, AUXLCD_MAX_SELECTS);
	if (ret < 0)
		return ret;
	bus->selects = ret;

	ret = get_lines(bus, "data", AUXLCD_DATA, true, 8);
	if (ret < 0)
		return ret;
	if (ret != 4 && ret != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines, not %d\n",
				     ret);
	bus->width = ret;

	return 0;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_parallel_init);
