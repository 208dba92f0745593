/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways that "print" has to a panel. */
#ifndef LCDCTL_PRINT_H
#define LCDCTL_PRINT_H

#include "rows.h"
#include "scanner.h"

struct job {
	const struct request *request;
	const struct panel *panel;
	struct input *input;
	struct alphabet alphabet;
	unsigned int origin[2];		/* column and row */
	bool follows;			/* the last rows count, as on a terminal; else the first */

	bool lost_rows, lost_columns, stayed_small;
};

static inline struct scanner scanner_for(const struct job *job,
					 void (*take)(void *, const struct token *), void *taker)
{
	return (struct scanner){
		.take = take,
		.taker = taker,
		.is_literal = job->request->literal,
		.is_raw = job->alphabet.is_raw,
		.spaces_erase = job->request->at || job->request->append,
	};
}

/* Both return at the end of the input, unless there are rows that they must keep moving. */
void print_by_relay(struct job *job);
void print_by_layout(struct job *job);

#endif
