// SPDX-License-Identifier: GPL-2.0
/* What brings the panel back at each boot: an overlay where one fits, else a rule for udev. */

#include <string.h>

#include "doctor-driver.h"
#include "i2c-bus.h"
#include "setup.h"
#include "util.h"

#define SETUP_OPTIONS	"/etc/modprobe.d/auxlcd-setup.conf"
/* udev sets none. It finds modprobe, and lcdctl from a clone or from a package. */
#define RULE_PATH	"PATH=/usr/local/bin:/usr/bin:/sbin"

/* Only a board has the last. */
enum { RULES, OPTIONS, BOOT, FILES };

static struct edit **open_files(const struct setup *setup)
{
	struct edit **files = allocate(FILES + 1, sizeof(*files));

	files[RULES] = edit_open(format("%s" SETUP_RULES, setup->root), true);
	files[OPTIONS] = edit_open(format("%s" SETUP_OPTIONS, setup->root), true);
	if (setup->board)
		files[BOOT] = edit_open(setup->boot_file, false);

	return files;
}

/* Why the panel needs a device tree, or NULL. */
static const char *needs_tree(const struct setup *setup)
{
	const struct choice *choice = &setup->choice;

	if (!model_has(choice->model, ON_I2C))
		return format("%s needs an overlay, and /boot has no config.txt or uEnv.txt",
			      choice->model->name);

	for (const struct setting *setting = choice->settings; setting; setting = setting->next) {
		const struct parameter *parameter = parameter_named(choice->model, setting->name);

		if (!parameter->property && !parameter->pins && strcmp(setting->name, "addr"))
			return format("%s needs an overlay for this bus", setting->name);
	}

	return *setup->root || !bus_name(setup->bus) ? "its bus is not there" : NULL;
}

/* Bus numbers can change, so the rule finds the adapter and has lcdctl do the rest. */
static const char *rule_for(const struct setup *setup)
{
	const char *words = setup->choice.model->name;

	for (const struct setting *one = setup->choice.settings; one; one = one->next)
		words = format("%s,%s", words, setting_word(one));

	return format("ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-[0-9]*\", %s, \\\n"
		      "  RUN+=\"/bin/sh -c '" RULE_PATH " lcdctl setup --now %s,i2c_bus=%%n'\"\n",
		      bus_rule_keys(setup->bus), words);
}

static void add_overlay(const struct setup *setup, struct edit **files, const char *place)
{
	const struct choice *choice = &setup->choice;
	const char *name = choice->model->name, *depth = choice_get(choice, "depth");

	edit_add_block(files[BOOT], name, place, setup->board->describe(files[BOOT], choice));
	if (depth && !setup->board->has_parameters)
		edit_add_block(files[OPTIONS], name, place,
			       format("options %s depth=%s\n", choice->model->driver, depth));
}

struct edit **plan_keeping(const struct setup *setup)
{
	const struct choice *choice = &setup->choice;
	const struct board *board = choice->adapter ? NULL : setup->board;
	const char *place = choice_place(choice), *trouble = choice_check(choice);
	struct edit **files = open_files(setup);

	if (trouble)
		errx(EXIT_USAGE, "%s", trouble);

	for (struct edit **file = files; *file; file++)
		edit_vacate(*file, place);
	if (board) {
		board->replace(files[BOOT], place);
		trouble = board->lacks(setup->root, files[BOOT], choice);
	}

	if (board && !trouble)
		add_overlay(setup, files, place);
	else if (!needs_tree(setup))
		edit_add_block(files[RULES], choice->model->name, place, rule_for(setup));
	else
		errx(EXIT_FAILURE, "%s", trouble ?: needs_tree(setup));

	return files;
}

struct edit **plan_undoing(const struct setup *setup)
{
	const struct choice *choice = &setup->choice;
	const char *start = "", *places = "";
	struct edit **files = open_files(setup);

	if (choice->model)
		start = format("%s at %s", choice->model->name,
			       choice_get(choice, "addr") ?: choice_get(choice, "node") ?: "");

	for (struct edit **file = files; *file; file++)
		edit_remove_blocks(*file, start, &places);
	if (setup->board)
		edit_restore(files[BOOT], places);

	return files;
}
