// SPDX-License-Identifier: GPL-2.0-only
/* What "lcdctl status" costs while nothing happens, its flushes included. */
#include <math.h>
#include <stdio.h>

#include "bench.h"

#define WATCH_MS	30000

static double percent_of_core(void)
{
	double before = cpu_ms();

	sleep_ms(WATCH_MS);
	return 100 * (cpu_ms() - before) / WATCH_MS;
}

static double status_percent(const char *name)
{
	struct panel *panel = start_ours(name);
	double idle, percent;

	run("printf '\\033[?25l' >/dev/tty1");
	idle = percent_of_core();
	panel_reset_counts(panel);
	run("lcdctl -d %s status >/dev/null 2>&1 & echo $! >/tmp/status", panel_node(panel));
	sleep_ms(1000);
	percent = percent_of_core() - idle;
	if (run("kill $(cat /tmp/status)") || !panel_counts(panel)->writes)
		note_fault(name, "the status page is not being shown");

	printf("  %-14s %9.4f\n", name, percent);
	sleep_ms(1000);
	panel_stop(panel);
	return percent;
}

void bench_status(void)
{
	static const char *const panels[] = { "gpio4", "plate", "ks150", "st8" };
	double most = 0;

	printf("\n%-16s %9s\n", "lcdctl status", "% of core");
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		most = fmax(most, status_percent(panels[i]));
	target_at_most("lcdctl status, idle", most, 0.1, "% of a core");
}
