// SPDX-License-Identifier: GPL-2.0
/* From installed to text on the glass: choose the panel, try it, and keep it. */

#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "panel.h"
#include "setup.h"
#include "util.h"

/* By its boot file and not its model, so that a mounted card serves too. */
static void find_board(struct setup *setup)
{
	static const struct board *const boards[] = { &raspberry_pi, &beaglebone };

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		for (const char *const *file = boards[i]->files; *file; file++) {
			setup->boot_file = format("%s%s", setup->root, *file);
			if (!access(setup->boot_file, F_OK)) {
				setup->board = boards[i];
				return;
			}
		}
	}
	if (*setup->root)
		errx(EXIT_FAILURE, "there is no config.txt or uEnv.txt in %s/boot", setup->root);
}

static void take_arguments(struct setup *setup)
{
	const char *parameters, *trouble;

	setup->choice.model = take_model(setup->request, &parameters);
	trouble = choice_parse(&setup->choice, parameters);
	if (trouble)
		errx(EXIT_USAGE, "%s", trouble);
}

/* Returns whether any file was to change. */
static bool carry_out(const struct setup *setup, struct edit **files)
{
	bool changes = false;

	for (struct edit **file = files; *file; file++) {
		if (edit_changes(*file)) {
			edit_show(*file);
			edit_list_others(*file);
			changes = true;
		}
	}
	if (!changes)
		puts("No file needs to change.");
	if (!changes || setup->request->dry_run)
		return changes;

	if (setup->may_ask && !ask_yes("\nMake this change?"))
		errx(EXIT_FAILURE, "no file is changed");
	for (struct edit **file = files; *file; file++)
		if (edit_changes(*file))
			edit_check_access(*file);
	for (struct edit **file = files; *file; file++)
		if (edit_changes(*file))
			edit_save(*file);

	return true;
}

static const char *node_of(const char *device)
{
	for (const struct panel *panel = panel_list(); panel; panel = panel->next)
		if (same_file(panel->device, device))
			return panel->node;

	return NULL;
}

static bool looks_right(const struct setup *setup, const char *node)
{
	putchar('\n');
	command_test(&(struct request){ .device = node, .words = (char *[]){ "size", NULL } });

	return !setup->may_ask || ask_yes("Does the glass show that?");
}

static void ask_correction(struct setup *setup)
{
	const char *answer, *trouble;

	do {
		answer = ask_line("Parameters to try, such as 20x4 or split; Enter gives up:");
		if (!*answer)
			errx(EXIT_FAILURE, "no file is changed");
		trouble = choice_parse(&setup->choice, answer) ?: choice_check(&setup->choice);
		if (trouble)
			puts(trouble);
	} while (trouble);
	choose_place(setup);
}

/* Returns the panel's node, or NULL if it has none yet. */
static const char *try_panel(struct setup *setup)
{
	for (;;) {
		const char *device, *node;

		/* What could not be kept is not tried. */
		plan_keeping(setup);
		device = attach(setup);
		if (!device)
			return NULL;

		node = is_alive(setup, device) ? node_of(device) : NULL;
		if (node ? looks_right(setup, node) :
		    setup->may_ask ? ask_yes("Set it up all the same?") :
				     !access(format("%s/driver", device), F_OK))
			return node;

		detach(setup);
		if (!setup->may_ask)
			errx(EXIT_FAILURE, "no file is changed");
		ask_correction(setup);
	}
}

static void set_up(struct setup *setup)
{
	const struct choice *choice = &setup->choice;
	const char *node;
	bool changes;

	take_arguments(setup);
	choose_settings(setup);
	choose_place(setup);
	node = try_panel(setup);
	changes = carry_out(setup, plan_keeping(setup));

	if (model_has(choice->model, GRAPHIC) && choice_number(choice, "depth", 1) != 32)
		puts("For ffmpeg, mplayer, Xorg, SDL or Qt, run this again with depth=32.");
	if (setup->request->dry_run)
		return;
	if (node)
		printf("The panel is %s. Try: lcdctl -d %s print hello\n", node, basename(node));
	else if (changes)
		puts("Reboot, then run 'lcdctl test size'; if there is no panel, 'lcdctl doctor'.");
}

static int attach_only(struct setup *setup)
{
	const char *device, *trouble;

	take_arguments(setup);
	trouble = choice_check(&setup->choice);
	if (trouble)
		errx(EXIT_USAGE, "%s", trouble);
	choose_place(setup);
	device = attach(setup);
	if (!device)
		errx(EXIT_FAILURE, "this panel cannot be attached without a reboot");

	return is_alive(setup, device) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static void undo(struct setup *setup)
{
	if (setup->request->count)
		take_arguments(setup);
	if (carry_out(setup, plan_undoing(setup)) && setup->may_touch)
		puts("A panel that is attached stays until the next boot.");
}

static void help(const struct request *request)
{
	const char *unused;

	if (request->count == 1)
		list_models();
	else
		list_parameters(take_model(request, &unused));
}

int command_setup(const struct request *request)
{
	struct setup setup = {
		.request = request,
		.root = request->root ?: "",
		.may_ask = !request->yes && !request->now,
		.may_touch = !request->root && !request->dry_run,
	};

	if (request->count && !strcmp(request->words[request->count - 1], "help")) {
		help(request);
		return EXIT_SUCCESS;
	}
	if (request->now && (request->undo || !setup.may_touch))
		errx(EXIT_USAGE, "--now goes with none of --undo, --dry-run and --root");
	if (request->root && !*request->root)
		errx(EXIT_USAGE, "--root needs a folder");
	if (setup.may_touch && geteuid())
		errx(EXIT_FAILURE, "only root may set up a panel: use sudo, or --dry-run");

	/* Messages and findings go to two streams, and must keep their order in a log. */
	setlinebuf(stdout);
	find_board(&setup);
	if (request->now)
		return attach_only(&setup);
	if (request->undo)
		undo(&setup);
	else
		set_up(&setup);

	return EXIT_SUCCESS;
}
