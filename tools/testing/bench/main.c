// SPDX-License-Identifier: GPL-2.0-only
/* Usage: bench PART.... Runs in the guest, where an instruction takes a nanosecond. */
#include <stdio.h>
#include <string.h>

#include "bench.h"

static const struct {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "text", bench_text },
	{ "graphic", bench_graphic },
	{ "programs", bench_programs },
	{ "sharing", bench_sharing },
	{ "drm", bench_drm },
	{ "log", bench_log },
	{ "memory", bench_memory },
	{ "status", bench_status },
};

static void run_part(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(name, parts[i].name))
			return parts[i].run();
	die("there is no part '%s'", name);
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);
	for (int i = 1; i < argc; i++)
		run_part(argv[i]);
	return report_targets();
}
