// SPDX-License-Identifier: GPL-2.0-only
/* Usage: bench [PART]. Runs in the guest, where an instruction takes a nanosecond. */
#include <stdio.h>
#include <string.h>

#include "bench.h"

static const struct {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "text", bench_text },
	{ "graphic", bench_graphic },
	{ "log", bench_log },
	{ "memory", bench_memory },
};

int main(int argc, char **argv)
{
	bool found = false;

	setlinebuf(stdout);
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		if (argc > 1 && strcmp(argv[1], parts[i].name))
			continue;
		found = true;
		parts[i].run();
	}
	if (!found)
		die("there is no part '%s'; choose text, graphic, log or memory", argv[1]);
	return report_targets();
}
