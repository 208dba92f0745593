// SPDX-License-Identifier: GPL-2.0-only
/* From a device-tree node to a panel. Documentation/simulator.rst lists the properties. */
#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>

#include "sim.h"

#define CELLS_PER_CHIP		80
#define FIVE_VOLT_LIMITS_FROM	4500000

static const struct sim_link gpio_link = { .bus = PANELSIM_GPIO, .name = "gpio" };
static const struct sim_link spi_link = { .bus = PANELSIM_SPI, .name = "spi" };
static const struct sim_link *const links[] = {
	&gpio_link, &sim_pcf8574, &sim_mcp23008, &sim_mcp23017, &sim_control_bytes, &spi_link,
};

static u32 number(struct sim *sim, const char *name, u32 fallback)
{
	device_property_read_u32(sim->dev, name, &fallback);
	return fallback;
}

static const char *string(struct sim *sim, const char *name, const char *fallback)
{
	device_property_read_string(sim->dev, name, &fallback);
	return fallback;
}

static bool flag(struct sim *sim, const char *name)
{
	return device_property_read_bool(sim->dev, name);
}

static int refuse(struct sim *sim, const char *name)
{
	return dev_err_probe(sim->dev, -EINVAL, "%s is missing or out of range\n", name);
}

static int configure_text(struct sim *sim)
{
	struct sim_config *config = &sim->config;

	config->columns = number(sim, "columns", 0);
	config->rows = number(sim, "rows", 0);
	if (!config->columns || config->columns > PANELSIM_MAX_COLUMNS)
		return refuse(sim, "columns");
	if (!config->rows || config->rows > sim->model->most_rows)
		return refuse(sim, "rows");
	config->chips = config->rows == 4 && config->columns * 4 > CELLS_PER_CHIP ? 2 : 1;
	if (config->chips > 1 && !sim_is_parallel(sim))
		return refuse(sim, "columns");
	config->third_row = number(sim, "internal-buffer-width", config->columns);
	config->cgram_glyphs = min(number(sim, "cgram-glyphs", 8), 8U);
	config->split_row = flag(sim, "split-row");
	config->clear_keeps_address = flag(sim, "clear-keeps-address");
	config->clear_ns = number(sim, "clear-ns", 0);
	return 0;
}

static int configure_ks0108(struct sim *sim)
{
	struct sim_config *config = &sim->config;
	bool coded = device_property_present(sim->dev, "select-codes");
	u32 all_lines = 0;

	config->chips = number(sim, "chips", 0);
	if (!config->chips || config->chips > PANELSIM_MAX_CHIPS)
		return refuse(sim, "chips");
	if (coded && device_property_read_u32_array(sim->dev, "select-codes", config->select_codes,
						    config->chips))
		return refuse(sim, "select-codes");

	for (unsigned int i = 0; i < config->chips; i++)
		all_lines |= config->select_codes[i];
	for (unsigned int i = 0; i < config->chips; i++) {
		config->select_masks[i] = coded ? all_lines : BIT(i);
		if (!coded && !flag(sim, "select-active-low"))
			config->select_codes[i] = BIT(i);
	}
	return 0;
}

static int configure_st7920(struct sim *sim)
{
	struct sim_config *config = &sim->config;

	config->chips = 1;
	config->forgiving = flag(sim, "forgiving");
	config->width = number(sim, "width", 128);
	config->height = number(sim, "height", 64);
	if (config->height != 32 && config->height != 64)
		return refuse(sim, "height");
	if (!config->width || config->width % 16 || config->width > 256 * 32 / config->height)
		return refuse(sim, "width");
	return 0;
}

static int configure_expander(struct sim *sim)
{
	static const u32 common_pins[] = { 0, 1, 2, 4, 5, 6, 7, 3, PANELSIM_UNWIRED };
	static const u32 adafruit_pins[] = { 1, PANELSIM_UNWIRED, 2, 3, 4, 5, 6, 7,
					     PANELSIM_UNWIRED };
	static const u32 plate_pins[] = { 15, 14, 13, 12, 11, 10, 9, PANELSIM_UNWIRED,
					  PANELSIM_UNWIRED };
	struct sim_config *config = &sim->config;
	int count = device_property_count_u32(sim->dev, "pins");

	config->plate = sim->link == &sim_mcp23017 && flag(sim, "plate");
	memcpy(config->pins, config->plate ? plate_pins :
	       sim->link == &sim_pcf8574 ? common_pins : adafruit_pins, sizeof(config->pins));
	config->backlight_active_low = flag(sim, "backlight-active-low");
	if (!device_property_present(sim->dev, "pins"))
		return 0;
	if (count < SIM_PIN_E2 || count > SIM_PINS)
		return refuse(sim, "pins");
	device_property_read_u32_array(sim->dev, "pins", config->pins, count);
	for (int i = 0; i < count; i++)
		if (config->pins[i] > PANELSIM_UNWIRED)
			return refuse(sim, "pins");
	return 0;
}

static bool has_bus(struct sim *sim)
{
	if (sim_is_parallel(sim))
		return sim->model->latch;
	return sim->link->bus == PANELSIM_SPI ? sim->limits->half_period : sim->limits->i2c_hz;
}

static const char *default_bus(struct sim *sim)
{
	if (of_device_is_compatible(dev_of_node(sim->dev), "panelsim,backpack"))
		return "pcf8574";
	return sim->model->latch ? "gpio" : "i2c";
}

static int configure_bus(struct sim *sim)
{
	const char *name = string(sim, "bus", default_bus(sim));
	struct sim_config *config = &sim->config;

	for (unsigned int i = 0; i < ARRAY_SIZE(links); i++)
		if (!strcmp(name, links[i]->name))
			sim->link = links[i];
	if (!sim->link || !has_bus(sim))
		return refuse(sim, "bus");
	config->spi_hz = number(sim, "fixed-spi-hz", 0);
	if (!sim->link->write)
		return 0;

	config->i2c_address = number(sim, "address",
				     sim->link->i2c_address ?: sim->model->i2c_address);
	config->i2c_hz = number(sim, "clock-frequency", 100000);
	if (!config->i2c_hz)
		return refuse(sim, "clock-frequency");
	return sim->link->port_bits ? configure_expander(sim) : 0;
}

static int configure_glass(struct sim *sim)
{
	if (sim->model->most_rows)
		return configure_text(sim);
	return sim->model == &sim_ks0108 ? configure_ks0108(sim) : configure_st7920(sim);
}

int sim_configure(struct sim *sim)
{
	const struct sim_model *model = sim->model;
	struct sim_config *config = &sim->config;

	config->label = string(sim, "label", dev_name(sim->dev));
	config->module = string(sim, "model", "");
	config->rom = string(sim, "character-rom", model->rom);
	config->vdd_microvolt = number(sim, "vdd-microvolt", model->vdd_microvolt);
	config->gpio_delay_ns = number(sim, "gpio-delay-ns", 0);
	config->rise_ns = number(sim, "rise-time-ns", 0);
	config->dimmer = flag(sim, "dimmer");
	config->oscillator_hz = number(sim, "oscillator-hz", model->slowest_hz);
	if (!config->oscillator_hz)
		return refuse(sim, "oscillator-hz");
	sim->supply_off = flag(sim, "switched-supply");
	sim->limits = model->limits;
	if (model->limits_5v && config->vdd_microvolt >= FIVE_VOLT_LIMITS_FROM)
		sim->limits = model->limits_5v;
	return configure_bus(sim) ?: configure_glass(sim);
}
