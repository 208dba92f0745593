// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip that moves one line a call, as a Raspberry Pi's does. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/preempt.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* Writes that have caught up with each other still cross the link one by one. */
#define BUNCH_SPACING_NS	20

static void pay_for_call(struct gpio_chip *gpio, struct sim *sim)
{
	might_sleep_if(gpio->can_sleep);
	if (!sim->config.gpio_delay_ns)
		return;
	if (gpio->can_sleep)
		sim_sleep_until(ktime_get_ns() + sim->config.gpio_delay_ns);
	else
		ndelay(sim->config.gpio_delay_ns);
}

static void arrive_late(struct sim *sim)
{
	u32 most;

	if (sim_fault_strikes(sim, PANELSIM_BUNCHING, &most))
		sim_advance(sim, max(sim->now + BUNCH_SPACING_NS, ktime_get_ns() +
				     prandom_u32_state(&sim->noise) % (most + 1)));
}

/* Each of @output and @level may be -1, to leave it as it is. */
static int change_line(struct gpio_chip *gpio, unsigned int line, int output, int level)
{
	struct sim *sim = gpiochip_get_data(gpio);
	bool atomic = preempt_count() || irqs_disabled();
	unsigned long flags;

	pay_for_call(gpio, sim);
	flags = sim_lock(sim);
	sim->counts.gpio_calls++;
	sim->counts.atomic_writes += atomic;
	if (sim->faults_pending)
		arrive_late(sim);
	if (output >= 0)
		sim->gpio_outputs = (sim->gpio_outputs & ~BIT(line)) | output << line;
	if (level >= 0)
		sim->gpio_levels = (sim->gpio_levels & ~BIT(line)) | level << line;
	sim_pins_update(sim);
	sim_unlock(sim, flags);
	return 0;
}

static int set(struct gpio_chip *gpio, unsigned int line, int level)
{
	return change_line(gpio, line, -1, !!level);
}

static void set_without_result(struct gpio_chip *gpio, unsigned int line, int level)
{
	set(gpio, line, level);
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	return change_line(gpio, line, true, !!level);
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return change_line(gpio, line, false, -1);
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gpio);

	return READ_ONCE(sim->gpio_outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gpio);
	unsigned long flags;
	u64 answered_at;
	u32 levels;

	pay_for_call(gpio, sim);
	flags = sim_lock(sim);
	sim->counts.gpio_calls++;
	levels = BIT(line) & SIM_DATA_LINES ? sim_pins_sample(sim) : sim->levels | sim->rising;
	answered_at = sim->now;
	sim_unlock(sim, flags);

	/* A read queues behind the writes that are still under way. */
	while (ktime_get_ns() < answered_at)
		cpu_relax();
	return !!(levels & BIT(line));
}

static int request(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gpio);
	unsigned long flags = sim_lock(sim);
	bool refused = sim_line_refused(sim, line);

	if (!refused)
		sim->gpio_requested |= BIT(line);
	sim_unlock(sim, flags);
	return refused ? -EIO : 0;
}

/* The line stays as it was left, so that a test can judge that. */
static void release(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(gpio);
	unsigned long flags = sim_lock(sim);

	sim->gpio_requested &= ~BIT(line);
	sim_unlock(sim, flags);
}

/*
 * A kernel with a fixed pool of GPIO numbers has too few for a hundred panels, so go
 * above it. Leave no gap, or it takes that for free space and then refuses it.
 */
static int first_number(void)
{
#ifdef CONFIG_ARCH_NR_GPIO
	static atomic_t next = ATOMIC_INIT(CONFIG_ARCH_NR_GPIO ? CONFIG_ARCH_NR_GPIO : 512);

	return atomic_fetch_add(PANELSIM_LINES, &next);
#else
	return -1;
#endif
}

int sim_add_gpio(struct sim *sim)
{
	struct gpio_chip *gpio;

	if (!device_property_read_bool(sim->dev, "gpio-controller"))
		return 0;
	gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->label = sim->config.label;
	gpio->parent = sim->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = first_number();
	gpio->ngpio = PANELSIM_LINES;
	gpio->can_sleep = device_property_read_bool(sim->dev, "gpio-sleeps");
	gpio->request = request;
	gpio->free = release;
	gpio->get_direction = get_direction;
	gpio->direction_input = direction_input;
	gpio->direction_output = direction_output;
	gpio->get = get;
	gpio->set = __builtin_choose_expr(__same_type(gpio->set, &set), set, set_without_result);
	return devm_gpiochip_add_data(sim->dev, gpio, sim);
}
