// SPDX-License-Identifier: GPL-2.0-only
/*
 * Words through a port expander, whose port takes each byte of a write as a step:
 *
 *	step        | (RS) | high, E | high | low, E | low | (pause) | high, E | ...
 *	E           ________/^^^^^^^^\_______/^^^^^^^\________________/^^^^^^^^
 *
 * RS gets a step of its own when it changes, since it must not move as E rises.
 * A write may end after any step, since that only makes the step longer.
 */
#include <linux/export.h>
#include <linux/minmax.h>

#include <auxlcd/expander.h>

#define PULSE_STEPS	2
#define WORD_STEPS	(2 * PULSE_STEPS)
/* A longer pause ends the write, and leaves the bus to others. */
#define MAX_PAUSE_STEPS	8

static u16 port_pins(unsigned int first, unsigned int count)
{
	return GENMASK(8 * (first + count) - 1, 8 * first);
}

/* Pins without a signal go low, since one may be an R/W that the device tree left out. */
static u16 idle_levels(const struct auxlcd_expander *expander)
{
	const struct auxlcd_pins *pins = &expander->pins;
	u16 lit = expander->i2c.bus.lit ? pins->lights & ~READ_ONCE(expander->colours_off) : 0;

	return pins->light_active_low ? pins->lights & ~lit : lit;
}

/* After an error, the rest of the run is dropped. */
static void end_write(struct auxlcd_expander *expander, u32 busy_ns)
{
	if (!expander->error)
		expander->error = auxlcd_i2c_send(&expander->i2c, busy_ns);
	expander->i2c.size = 0;
}

static int end_run(struct auxlcd_expander *expander, u32 busy_ns)
{
	int ret;

	if (expander->i2c.size)
		end_write(expander, busy_ns);
	ret = expander->error;
	expander->error = 0;
	return ret;
}

static void add_ports(struct auxlcd_expander *expander, u16 levels, unsigned int first,
		      unsigned int count)
{
	struct auxlcd_i2c *i2c = &expander->i2c;
	u16 pins = port_pins(first, count);

	if (auxlcd_i2c_room(i2c) < count)
		end_write(expander, 0);
	if (!i2c->size && expander->chip->latch)
		auxlcd_i2c_add(i2c, expander->chip->latch(expander, first));

	for (unsigned int port = first; port < first + count; port++)
		auxlcd_i2c_add(i2c, levels >> (8 * port));
	expander->levels = (expander->levels & ~pins) | (levels & pins);
}

static void add_step(struct auxlcd_expander *expander, u16 levels)
{
	if (expander->i2c.capacity > expander->ports) {
		add_ports(expander, levels, expander->first_port, expander->ports);
		return;
	}

	/* The adapter has no room for a register and both ports. */
	for (unsigned int port = 0; port < expander->ports; port++)
		add_ports(expander, levels, port, 1);
}

static void add_pulse(struct auxlcd_expander *expander, unsigned int chip, u16 levels, u8 nibble)
{
	levels |= auxlcd_data_pins(&expander->pins, nibble);
	add_step(expander, levels | expander->pins.enables[chip]);
	add_step(expander, levels);
}

static void add_word(struct auxlcd_expander *expander, unsigned int chip,
		     const struct auxlcd_word *word, unsigned int pause)
{
	const struct auxlcd_pins *pins = &expander->pins;
	u16 levels = idle_levels(expander) | (word->data ? pins->rs : 0);

	if (!pause && (levels ^ expander->levels) & (pins->rs | pins->rw))
		pause = 1;
	while (pause--)
		add_step(expander, levels | (expander->levels & auxlcd_data_pins(pins, 0x0f)));

	add_pulse(expander, chip, levels, word->value >> 4);
	if (!word->lone)
		add_pulse(expander, chip, levels, word->value);
}

static u32 step_ns(const struct auxlcd_expander *expander)
{
	return expander->ports * expander->i2c.byte_ns;
}

/* The next pulse takes its two steps anyway. */
static unsigned int pause_steps(const struct auxlcd_expander *expander, u32 busy_ns)
{
	return max_t(u32, DIV_ROUND_UP(busy_ns, step_ns(expander)), PULSE_STEPS) - PULSE_STEPS;
}

static int expander_send(struct auxlcd_bus *bus, unsigned int chip,
			 const struct auxlcd_word *words, unsigned int count)
{
	struct auxlcd_expander *expander = to_auxlcd_expander(bus);
	unsigned int pause = 0;

	for (unsigned int i = 0; i < count && !expander->error; i++) {
		add_word(expander, chip, &words[i], pause);

		/* The start of the next write is a pause too. */
		pause = pause_steps(expander, words[i].busy_ns);
		if (i == count - 1 || pause > MAX_PAUSE_STEPS ||
		    auxlcd_i2c_room(&expander->i2c) < (pause ? pause + PULSE_STEPS : 0)) {
			end_write(expander, words[i].busy_ns);
			pause = 0;
		}
	}
	return end_run(expander, 0);
}

static void expander_estimate(const struct auxlcd_bus *bus, struct auxlcd_times *times)
{
	const struct auxlcd_expander *expander =
		container_of(bus, const struct auxlcd_expander, i2c.bus);
	unsigned int pause = pause_steps(expander, times->data);

	times->data = (WORD_STEPS + pause) * step_ns(expander);
	/* RS changes before it and after it, which a pause would hide. */
	times->instruction = times->data + (pause ? 0 : 2 * step_ns(expander));
	times->clear += times->instruction;
}

/* Write each port that has one of the @doubtful pins, or that differs from @levels. */
static int set_ports(struct auxlcd_expander *expander, u16 levels, u16 doubtful, u32 busy_ns)
{
	u16 changed = (levels ^ expander->levels) | doubtful;

	for (unsigned int port = 0; port < expander->chip->ports; port++) {
		if (!(changed & port_pins(port, 1)))
			continue;
		add_ports(expander, levels, port, 1);
		end_write(expander, busy_ns);
	}
	return end_run(expander, 0);
}

static u16 with_lights(const struct auxlcd_expander *expander, u16 levels)
{
	return (levels & ~expander->pins.lights) | idle_levels(expander);
}

static int expander_ping(struct auxlcd_bus *bus)
{
	return min(i2c_smbus_read_byte(to_auxlcd_expander(bus)->i2c.client), 0);
}

/*
 * After power-up or a broken write E may be high. It has to fall alone, so the
 * other pins must be known; and as it falls, the controller may start on a clear.
 */
static int expander_recover(struct auxlcd_bus *bus)
{
	struct auxlcd_expander *expander = to_auxlcd_expander(bus);
	const struct auxlcd_port_chip *chip = expander->chip;
	u16 enables = expander->pins.enables[0] | expander->pins.enables[1];
	int levels = chip->find(expander);

	if (levels < 0)
		return levels;

	return set_ports(expander, with_lights(expander, levels & ~enables), U16_MAX,
			 expander->longest_ns) ?: chip->drive ? chip->drive(expander) : 0;
}

/* The light goes along with any text, so this is mostly empty. */
static int expander_finish(struct auxlcd_bus *bus)
{
	struct auxlcd_expander *expander = to_auxlcd_expander(bus);

	return set_ports(expander, with_lights(expander, expander->levels), 0, 0);
}

static void expander_park(struct auxlcd_bus *bus)
{
	struct auxlcd_expander *expander = to_auxlcd_expander(bus);

	set_ports(expander, idle_levels(expander), 0, 0);
}

static const struct auxlcd_bus_ops expander_ops = {
	.send = expander_send,
	.estimate = expander_estimate,
	.ping = expander_ping,
	.recover = expander_recover,
	.finish = expander_finish,
	.park = expander_park,
};

static void find_ports(struct auxlcd_expander *expander)
{
	const struct auxlcd_pins *pins = &expander->pins;
	u16 signals = pins->taken & ~pins->lights & ~pins->keys;

	expander->first_port = __ffs(signals) / 8;
	expander->ports = __fls(signals) / 8 - expander->first_port + 1;
	/* The address, any register, and a step that raises E */
	expander->i2c.lead_in = expander->chip->latch ? 3 : 2;
}

/**
 * devm_auxlcd_expander_bus() - make the bus of a backpack
 * @dev: the I2C client being probed
 * @limits: the controller's
 * @chip: the kind of expander
 * @wiring: the board's usual pins
 *
 * Return: the bus, -ENOMEM, or an error that has been reported.
 */
struct auxlcd_bus *devm_auxlcd_expander_bus(struct device *dev, const struct auxlcd_limits *limits,
					    const struct auxlcd_port_chip *chip,
					    const struct auxlcd_wiring *wiring)
{
	struct auxlcd_expander *expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);
	struct auxlcd_bus *bus;
	int ret;

	if (!expander)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_i2c_init(&expander->i2c, dev, limits, chip->advice) ?:
	      auxlcd_read_pins(dev, wiring, 8 * chip->ports, &expander->pins);
	if (ret)
		return ERR_PTR(ret);

	expander->chip = chip;
	expander->longest_ns = limits->longest_ns;
	find_ports(expander);

	bus = &expander->i2c.bus;
	bus->ops = &expander_ops;
	bus->width = AUXLCD_NIBBLE_PINS;
	bus->chips = expander->pins.enables[1] ? 2 : 1;
	return bus;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_expander_bus);
