// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>

#include "report.h"

static unsigned int problems;

static void report(const char *heading, const char *pattern, va_list args)
{
	printf("  %-9s", heading);
	vprintf(pattern, args);
	putchar('\n');
}

void problem(const char *pattern, ...)
{
	va_list args;

	problems++;
	va_start(args, pattern);
	report("Problem:", pattern, args);
	va_end(args);
}

void evidence(const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	report("Seen:", pattern, args);
	va_end(args);
}

void remedy(const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	report("Remedy:", pattern, args);
	va_end(args);
}

unsigned int problems_reported(void)
{
	return problems;
}
