/* SPDX-License-Identifier: GPL-2.0 */
/* Text as people save or type it, as characters. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <iconv.h>
#include <wchar.h>

#include "lcdctl.h"

#define INPUT_CHUNK	0x10000

struct input {
	const char *name;		/* for messages */
	const char *encoding;		/* NULL until the first bytes have told */
	int fd;				/* -1 once everything is in bytes[] */
	bool is_raw;			/* each "character" is a byte, not to be changed */
	bool is_file;
	bool started;
	unsigned int line;
	iconv_t decoder;
	size_t held;
	char bytes[INPUT_CHUNK];
	wchar_t chars[INPUT_CHUNK];
};

/* The request's words from the @first on, with @separator between; else its file; else stdin. */
struct input *input_open(const struct request *request, int first, char separator);

/* Whether input_read() has something to do, after waiting up to @ms for it */
bool input_wait(const struct input *input, unsigned int ms);

/* Puts what has come so far in input->chars, waiting if nothing has. 0 at the end. */
size_t input_read(struct input *input);

#endif
