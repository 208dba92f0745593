// SPDX-License-Identifier: GPL-2.0
/* The panel on the running system, until the next boot. */

#include <string.h>
#include <unistd.h>

#include "doctor-driver.h"
#include "i2c-bus.h"
#include "setup.h"
#include "system.h"
#include "util.h"

#define MAX_WORDS	64

static bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

static bool load_driver(const struct model *model)
{
	if (!exists("/sys/module", model->driver))
		run_program("modprobe", "-q", model->driver);

	return !explain_not_loaded(model->driver);
}

static const char *attach_to_bus(const struct setup *setup)
{
	const char *device = bus_device(setup->bus, choice_address(&setup->choice));

	if (!bus_name(setup->bus) || exists(device, "of_node") || !load_driver(setup->choice.model))
		return NULL;
	bus_attach(setup->bus, &setup->choice);

	return device;
}

/* With Raspberry Pi OS's own tool. An overlay cannot replace a node that the boot has made. */
static const char *apply_overlay(const struct choice *choice)
{
	const char *device = format("/sys/bus/platform/devices/%s", choice_place(choice));
	const char *words[MAX_WORDS] = { "dtoverlay", format("auxlcd-%s", choice->model->name) };
	int count = 2;

	for (const struct setting *setting = choice->settings; setting; setting = setting->next)
		words[count++] = setting_word(setting);

	if (!access(device, F_OK) || !load_driver(choice->model))
		return NULL;

	return run_words(words) ? device : NULL;
}

const char *attach(const struct setup *setup)
{
	if (!setup->may_touch)
		return NULL;
	if (setup->bus != NO_BUS)
		return attach_to_bus(setup);
	if (setup->board == &raspberry_pi && model_has(setup->choice.model, ON_GPIO))
		return apply_overlay(&setup->choice);

	return NULL;
}

bool is_alive(const struct setup *setup, const char *device)
{
	if (exists(device, "driver"))
		return !explain_awaited(device);

	explain_unbound(device, setup->choice.model->driver);

	return false;
}

void detach(const struct setup *setup)
{
	if (setup->bus != NO_BUS)
		bus_detach(setup->bus, choice_address(&setup->choice));
	else
		run_program("dtoverlay", "-r", format("auxlcd-%s", setup->choice.model->name));
}
