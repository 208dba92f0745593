// SPDX-License-Identifier: GPL-2.0-only
/* The table of costs, and the list of targets that follows it. */
#include <math.h>
#include <stdio.h>

#include "bench.h"

const struct peer *measured_peer;

static char *target_text;
static size_t target_size;
static FILE *targets;
static unsigned int met, missed, faults;
static double worst_stretch;

static void target(bool ok, const char *what, double value, const char *relation, double bound,
		   const char *unit)
{
	if (!targets)
		targets = open_memstream(&target_text, &target_size);
	fprintf(targets, "%-6s %-58s %7.2f %s %g %s\n", ok ? "met" : "MISSED", what, value,
		relation, bound, unit);
	met += ok;
	missed += !ok;
}

void target_at_least(const char *what, double value, double least, const char *unit)
{
	target(value >= least, what, value, ">=", least, unit);
}

void target_at_most(const char *what, double value, double most, const char *unit)
{
	target(value <= most, what, value, "<=", most, unit);
}

void note_stretch(double stretch)
{
	worst_stretch = fmax(worst_stretch, stretch);
}

void note_fault(const char *title, const char *fault)
{
	printf("FAULT: %s: %s\n", title, fault);
	faults++;
}

static void print_cost(const char *driver, const struct cost *cost)
{
	printf("  %-14s %9.3f %9.3f %9.3f %9.0f %9.2f%s%s\n", driver, cost->bus, cost->latency,
	       cost->cpu, cost->writes, cost->stretch,
	       cost->violations ? "  timing faults" : "", cost->wrong_glass ? "  wrong glass" : "");
}

static void print_ratio(double theirs, double ours)
{
	if (ours > 0)
		printf(" %8.1fx", theirs / ours);
	else
		printf(" %9s", "-");
}

static void print_comparison(const char *name, const struct cost *ours, const struct cost *peer)
{
	print_cost(name, peer);
	printf("  %-14s", "ratio");
	print_ratio(peer->bus, ours->bus);
	print_ratio(peer->latency, ours->latency);
	print_ratio(peer->cpu, ours->cpu);
	print_ratio(peer->writes, ours->writes);
	printf("\n");
}

static void judge(const struct bench_case *c, const struct cost *ours, const struct cost *peer)
{
	if (ours->violations)
		note_fault(c->title, "the controller's timing was broken");
	if (ours->wrong_glass)
		note_fault(c->title, "the glass does not show what was written");
	note_stretch(ours->stretch);

	if (c->speedup)
		target_at_least(strf("%s: speed", c->title), peer->bus / ours->bus, c->speedup,
				strf("x %s", c->peer->name));
	if (c->cpu_saving)
		target_at_least(strf("%s: CPU", c->title), peer->cpu / ours->cpu, c->cpu_saving,
				"x less");
	if (c->over_limit)
		target_at_most(strf("%s: latency", c->title), ours->latency / c->limit,
			       c->over_limit, "x limit");
	if (c->most_writes || c->silent)
		target_at_most(c->title, ours->writes, c->most_writes, "writes");
}

static struct cost measure_and_stop(struct panel *panel, const struct work *work)
{
	struct cost cost = measure(panel, work);

	foreign_stop();
	panel_stop(panel);
	return cost;
}

void run_cases(const struct bench_case *cases, size_t count)
{
	printf("\n%-16s %9s %9s %9s %9s %9s\n", "Simulated ms", "bus", "latency", "CPU", "writes",
	       "stretch");
	for (const struct bench_case *c = cases; c < cases + count; c++) {
		struct cost ours = measure_and_stop(start_ours(c->panel), c->work), peer = {};

		printf("%s\n", c->title);
		print_cost("auxlcd", &ours);
		if (c->peer) {
			measured_peer = c->peer;
			peer = measure_and_stop(c->peer->start(c->peer_panel ?: c->panel), c->work);
			measured_peer = NULL;
			print_comparison(c->peer->name, &ours, &peer);
		}
		/* Under the figure that it bounds */
		if (c->limit)
			printf("  %-14s %*.3f\n", "limit", c->over_limit ? 19 : 9, c->limit);
		judge(c, &ours, &peer);
	}
}

/* A missed target is news; only a lost byte or a timing fault is a failure. */
int report_targets(void)
{
	if (worst_stretch)
		target_at_most("Longest stretch without a chance to reschedule", worst_stretch, 1,
			       "ms");
	fclose(targets);
	printf("\n%s\n%u targets met, %u missed, %u faults\n", target_text, met, missed, faults);
	return faults > 0;
}
