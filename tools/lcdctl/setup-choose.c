// SPDX-License-Identifier: GPL-2.0
/* Which panel it is, and where. */

#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "doctor-driver.h"
#include "i2c-bus.h"
#include "report.h"
#include "setup.h"
#include "system.h"
#include "util.h"

#define MAX_OPTIONS	64

/* What no look at the bus can tell. */
static const struct question {
	unsigned int traits;
	const char *settled_by;		/* any parameter that starts with one of these */
	const char *text;
	const char *options[5], *answers[4];
} questions[] = {
	{ MANY_MAKES, "pin_ mjkdz lcdxio joyit", "Which make is the backpack?",
	  { "common: most of them, with no maker's name", "mjkdz", "LCDXIO", "Joy-IT" },
	  { "", "mjkdz", "lcdxio", "joyit" } },
	{ BOOSTER | ANY_SIZE, "supply", "What is its supply? A wrong answer can harm the glass.",
	  { "3.3 V", "5 V" }, { "supply=3.3", "supply=5" } },
	{ GRAPHIC, "depth", "Will ffmpeg, mplayer, Xorg, SDL or Qt draw on it?",
	  { "yes: they need depth 32", "no: depth 1 suits lcdctl and the console" },
	  { "depth=32", "" } },
};

static const char *model_line(const struct model *model)
{
	return format("%-11s %s", model->name, model->summary);
}

void list_models(void)
{
	for (const struct model *model = models; model->name; model++)
		puts(model_line(model));
}

void list_parameters(const struct model *model)
{
	printf("# %s, driven by %s\n", model->compatible, model->driver);
	for (const struct parameter *row = parameters; row->name; row++)
		if (model_has(model, row->traits))
			printf("%s%s%s\n", row->name, row->values ? "=" : "", row->values ?: "");
}

static const struct model *ask_model(const struct request *request)
{
	const char *options[MAX_OPTIONS] = { };

	if (request->yes || request->now)
		errx(EXIT_USAGE, "name the module; 'lcdctl setup help' lists them");
	for (unsigned int i = 0; models[i].name && i < MAX_OPTIONS - 1; i++)
		options[i] = model_line(&models[i]);

	return &models[ask_menu("Which module is it?", options)];
}

/* A line of config.txt may be pasted whole. */
const struct model *take_model(const struct request *request, const char **parameters)
{
	const struct model *model;
	const char *name;
	char *rest = format("%s", "");

	*parameters = "";
	if (!request->count)
		return ask_model(request);

	for (int i = 0; i < request->count; i++)
		rest = format("%s%s ", rest, request->words[i]);
	name = strsep(&rest, ", ");
	name = after(name, "dtoverlay=") ?: name;
	model = model_named(after(name, "auxlcd-") ?: name);
	if (!model)
		errx(EXIT_USAGE, "there is no module '%s'; 'lcdctl setup help' lists them", name);
	*parameters = rest;

	return model;
}

static bool has_any(const struct choice *choice, const char *starts)
{
	char *rest = format("%s", starts);

	while (rest) {
		const char *start = strsep(&rest, " ");

		for (const struct setting *one = choice->settings; one; one = one->next)
			if (after(one->name, start))
				return true;
	}

	return false;
}

static void ask_parameters(struct choice *choice, const char *question)
{
	const char *trouble;

	while ((trouble = choice_parse(choice, ask_line(question))))
		puts(trouble);
}

void choose_settings(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	const struct model *model = choice->model;

	if (!setup->may_ask)
		return;

	if (model_has(model, TEXT | ANY_SIZE) && !has_any(choice, "display_"))
		ask_parameters(choice, format("Columns and rows, such as 20x4 [%ux%u]:",
					      model->width, model->height));
	for (const struct question *q = questions; q < questions + ARRAY_SIZE(questions); q++)
		if (model_has(model, q->traits) && !has_any(choice, q->settled_by))
			choice_parse(choice, q->answers[ask_menu(q->text, q->options)]);
}

struct findings {
	unsigned int count, buses[MAX_OPTIONS], addresses[MAX_OPTIONS];
	const char *lines[MAX_OPTIONS + 1];
	bool has_looked;
};

static void look(const struct choice *choice, unsigned int bus, struct findings *found)
{
	const char *addresses = choice_get(choice, "addr") ? format("%c", choice_address(choice)) :
							     choice->model->addresses;

	for (; *addresses && found->count < MAX_OPTIONS - 1; addresses++) {
		enum answer answer = bus_ask(bus, *addresses);

		if (answer == CANNOT_ASK)
			return;
		found->has_looked = true;
		if (answer == SILENT)
			continue;
		found->buses[found->count] = bus;
		found->addresses[found->count] = *addresses;
		found->lines[found->count++] = format("0x%02x on i2c-%u, %s", *addresses, bus,
						      bus_name(bus));
	}
}

static void take(struct setup *setup, const struct findings *found, unsigned int index)
{
	setup->bus = found->buses[index];
	choice_set(&setup->choice, "addr", format("0x%02x", found->addresses[index]));
}

/* An answer shows that some chip is there, and not which. So a script must name the bus. */
static void choose_finding(struct setup *setup, struct findings *found)
{
	unsigned int index;

	if (setup->may_ask) {
		found->lines[found->count] = "none of these";
		index = ask_menu("Something answers here. Which is the panel?", found->lines);
		if (index == found->count)
			errx(EXIT_FAILURE, "check its wires, or give its addr= and i2c_bus=");
		take(setup, found, index);
		return;
	}

	for (unsigned int i = 0; i < found->count; i++)
		printf("Something answers at %s.\n", found->lines[i]);
	if (found->count > 1 || setup->bus == NO_BUS)
		errx(EXIT_FAILURE, "say which is the panel, with addr= and i2c_bus=");
	take(setup, found, 0);
}

static noreturn void give_up(const struct setup *setup, bool has_looked)
{
	if (has_looked) {
		problem("nothing answers at the module's usual addresses");
		suggest_i2c_checks(model_has(setup->choice.model, BOOSTER));
	} else {
		problem("there is no I2C bus that %s can search", geteuid() ? "you" : "setup");
	}
	for (int bus = bus_from(0); bus >= 0; bus = bus_from(bus + 1))
		evidence("i2c_bus=%d is %s", bus, bus_name(bus));
	errx(EXIT_FAILURE, "to set it up all the same, give its addr=%s",
	     setup->bus == NO_BUS ? " and i2c_bus=" : "");
}

static void search(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	bool has_one_address = !choice->model->addresses[1];
	struct findings found = { };

	for (int bus = bus_from(0); bus >= 0 && !*setup->root; bus = bus_from(bus + 1))
		if (setup->bus == NO_BUS || bus == setup->bus)
			look(choice, bus, &found);

	if (found.count)
		choose_finding(setup, &found);
	else if (setup->bus == NO_BUS || (found.has_looked && !has_one_address))
		give_up(setup, found.has_looked);
	else if (!has_one_address && setup->may_ask)
		ask_parameters(choice, format("Its bus cannot be searched. Address [0x%02x]:",
					      choice_address(choice)));
	else if (!has_one_address)
		printf("Its bus cannot be searched, so 0x%02x is taken; addr= gives another.\n",
		       choice_address(choice));
}

/* Raspberry Pi OS ships with the header's bus off, and has a tool to turn it on. */
static void start_bus(const struct setup *setup)
{
	if (setup->board == &raspberry_pi && setup->bus == raspberry_pi.header_bus &&
	    setup->may_touch && !bus_name(setup->bus) && run_program("dtparam", "i2c_arm=on"))
		run_program("udevadm", "settle");
}

static bool is_board_bus(const struct setup *setup)
{
	const struct board *board = setup->board;

	return board && (setup->bus == board->header_bus ||
			 (board->last_bus && setup->bus <= board->last_bus));
}

void choose_place(struct setup *setup)
{
	struct choice *choice = &setup->choice;
	int usual = choice->adapter ? setup->bus : setup->board ? setup->board->header_bus : NO_BUS;

	setup->bus = NO_BUS;
	choice->adapter = NULL;
	if (!model_has(choice->model, ON_I2C) || has_any(choice, "i2c_gpio i2c-path"))
		return;

	setup->bus = choice_number(choice, "i2c_bus", usual);
	start_bus(setup);
	if (setup->bus == NO_BUS || !choice_get(choice, "addr"))
		search(setup);

	if (!is_board_bus(setup)) {
		if (*setup->root || !bus_name(setup->bus))
			errx(EXIT_FAILURE, "there is no bus i2c-%d; 'i2cdetect -l' lists them",
			     setup->bus);
		choice->adapter = bus_identity(setup->bus);
	}
	if (choice->adapter || setup->bus == setup->board->header_bus)
		choice_set(choice, "i2c_bus", NULL);
}
