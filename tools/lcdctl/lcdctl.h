/* SPDX-License-Identifier: GPL-2.0 */
/* The commands. Each returns an exit status, or ends the program with a message. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>

#define EXIT_USAGE	2
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

/* What the command line asked for. Options that it lacks are NULL or false. */
struct request {
	const char *device, *encoding, *file, *at, *size;
	bool append, invert, threshold;
	const char *root;
	bool yes, dry_run, undo, now;
	const char *font;
	bool big, centre, literal, once, page, scroll, wrap;
	unsigned int interval_ms, scale;
	char **words;
	int count;
};

int command_backlight(const struct request *request);
int command_clear(const struct request *request);
int command_console(const struct request *request);
int command_contrast(const struct request *request);
int command_convert(const struct request *request);
int command_depth(const struct request *request);
int command_doctor(const struct request *request);
int command_glyph(const struct request *request);
int command_list(const struct request *request);
int command_print(const struct request *request);
int command_screenshot(const struct request *request);
int command_setup(const struct request *request);
int command_show(const struct request *request);
int command_status(const struct request *request);
int command_test(const struct request *request);

#endif
