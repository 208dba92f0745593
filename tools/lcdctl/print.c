// SPDX-License-Identifier: GPL-2.0
/* The command "print": which way the text goes, and what became of it. */

#include "print.h"
#include "surface.h"
#include "util.h"

#define MAX_POSITION	999

static bool asks_for_layout(const struct request *request)
{
	return request->wrap || request->centre || request->page || request->scroll || request->big;
}

static void check_options(const struct request *request, const struct job *job)
{
	bool is_graphic = job->panel->kind == PANEL_GRAPHIC;

	if ((request->wrap || request->page) + request->scroll + request->big > 1)
		errx(EXIT_USAGE, "choose one of --wrap or --page, --scroll and --big");
	if (request->interval_ms && !request->page && !request->scroll)
		errx(EXIT_USAGE, "--interval needs --page or --scroll");
	if (request->append && (is_graphic || asks_for_layout(request)))
		errx(EXIT_USAGE, "%s; use --position in place of --append",
		     is_graphic ? "a graphic panel has no cursor" : "a layout needs a known start");
	if (is_graphic && job->input->is_raw)
		errx(EXIT_USAGE, "%s has no ROM codes; name the text's encoding", job->panel->node);
}

static int report(const struct job *job)
{
	const char *node = job->panel->node;

	if (job->alphabet.was_simplified)
		warnx("%s takes only ROM codes, so the text became ASCII; see 'lcdctl test rom'",
		      node);
	if (job->lost_columns)
		warnx("long rows were cut at the edge of %s; see --wrap and --scroll", node);
	if (job->lost_rows)
		warnx("the text does not fit on %s, which shows its first rows; see --page", node);
	if (job->stayed_small)
		warnx("big digits do not fit on %s, which shows small ones", node);

	return job->lost_rows || job->stayed_small ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_print(const struct request *request)
{
	struct job job = { .request = request };

	if (request->at)
		parse_pair(request->at, ',', MAX_POSITION, "--position", job.origin);
	job.input = input_open(request, 0, ' ');
	job.panel = surface_choose_panel(request);
	job.alphabet = alphabet_of(job.panel, job.input->is_raw);
	job.follows = job.input->fd >= 0 && !job.input->is_file;
	check_options(request, &job);

	if (job.panel->kind == PANEL_GRAPHIC || asks_for_layout(request))
		print_by_layout(&job);
	else
		print_by_relay(&job);

	return report(&job);
}
