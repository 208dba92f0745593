// SPDX-License-Identifier: GPL-2.0
/* Text on its way to a character panel, whose driver lays it out and obeys its sequences. */

#include <fcntl.h>
#include <stdint.h>
#include <sys/param.h>

#include "message.h"
#include "print.h"
#include "util.h"

#define UNKNOWN		-1
/* The driver scrolls only when there is more to show, so the mode need not stay on. */
#define SCROLLING_NEWLINE	"\e[LS\n\e[Ls"

struct relay {
	struct job *job;
	FILE *out;
	int row;		/* of the cursor, or UNKNOWN */
	size_t column;		/* where the run starts, as far as is known */
	bool sets_scroll_mode;
	struct line run;	/* the text since the last control */
	size_t sent;		/* of its cells */
	bool has_grown;
	bool is_reordered;
};

static bool is_below_the_glass(const struct relay *relay)
{
	int height = relay->job->panel->height;

	return height && relay->row >= height;
}

/* More text can move right-to-left text that is shown already, so that is sent anew. */
static void send_run(struct relay *relay)
{
	size_t width = relay->job->panel->width;
	size_t room = width > relay->column ? width - relay->column : SIZE_MAX;
	struct rows rows = { };
	struct row row;

	if (!relay->has_grown)
		return;

	relay->has_grown = false;
	rows_add(&rows, &relay->job->alphabet, &relay->run, 0);
	row = rows.at->starts_right ? row_start(*rows.at, room) : *rows.at;
	relay->is_reordered = row.is_reordered;
	if (row.is_reordered)
		for (relay->sent = MIN(relay->sent, room); relay->sent; relay->sent--)
			fputs("\e[Ll", relay->out);

	if (row.count > relay->sent)
		alphabet_write(&relay->job->alphabet, row.cells + relay->sent,
			       row.count - relay->sent, relay->out);
	relay->sent = row.count;
	rows_drop(&rows, 0, 1);
	free(rows.at);
}

static void end_run(struct relay *relay)
{
	relay->column += relay->sent;
	relay->run.count = 0;
	relay->sent = 0;
	relay->is_reordered = false;
}

static void take_text(struct relay *relay, u32 ch)
{
	if (is_below_the_glass(relay)) {
		relay->job->lost_rows |= ch != ' ';
		return;
	}
	if (relay->run.count == MAX_LINE) {
		send_run(relay);
		end_run(relay);
	}
	relay->run.chars[relay->run.count++] = ch;
	relay->has_grown = true;
}

/* Left to itself the driver goes from the last row to the first, and writes over it. */
static void take_newline(struct relay *relay)
{
	int height = relay->job->panel->height;
	bool may_be_last = relay->row == UNKNOWN || relay->row == height - 1;

	if (is_below_the_glass(relay))
		return;

	fputs(height && may_be_last && !relay->sets_scroll_mode ? SCROLLING_NEWLINE : "\n",
	      relay->out);
	if (!may_be_last ||
	    (relay->row != UNKNOWN && !relay->job->follows && !relay->sets_scroll_mode))
		relay->row++;
}

static void take_control(struct relay *relay, const struct token *token)
{
	if (token->kind == TOKEN_CLEAR)
		relay->row = 0;
	if (token->kind == TOKEN_MOVE)
		relay->row = UNKNOWN;
	if (token->kind == TOKEN_NEWLINE || token->kind == TOKEN_RETURN ||
	    token->kind == TOKEN_CLEAR || token->kind == TOKEN_MOVE)
		relay->column = 0;
	relay->sets_scroll_mode |= token->kind == TOKEN_SCROLL_MODE;

	/* Below the glass, an erase would make it scroll. */
	if (token->kind == TOKEN_NEWLINE)
		take_newline(relay);
	else if (!is_below_the_glass(relay) || token->kind == TOKEN_SETTING)
		fputs(token->bytes, relay->out);
}

static void take(void *taker, const struct token *token)
{
	struct relay *relay = taker;

	if (token->kind == TOKEN_TEXT)
		return take_text(relay, token->ch);

	send_run(relay);
	/* The driver would skip a colour, and words on both sides of it must change places. */
	if (token->kind == TOKEN_COLOUR && relay->is_reordered)
		return;
	end_run(relay);
	take_control(relay, token);
}

static const char *opening_of(struct relay *relay)
{
	const struct job *job = relay->job;

	if (!job->request->at) {
		relay->row = job->request->append ? UNKNOWN : 0;
		return job->request->append ? "" : "\f";
	}

	/* The driver takes a position off the glass for the nearest on it. */
	relay->column = MIN(job->origin[0], job->panel->width - 1);
	relay->row = MIN(job->origin[1], job->panel->height - 1);

	return format("\e[Lx%uy%u;", job->origin[0], job->origin[1]);
}

void print_by_relay(struct job *job)
{
	struct relay *relay = allocate(1, sizeof(*relay));
	struct scanner scanner = scanner_for(job, take, relay);
	int fd = panel_open(job->panel, O_WRONLY);
	const char *opening;
	bool more;

	relay->job = job;
	opening = opening_of(relay);

	/* One write for each read: a pipe's text shows as it comes, and a clear never alone. */
	do {
		struct message message;

		relay->out = message_start(&message);
		fputs(opening, relay->out);
		opening = "";
		more = scanner_read(&scanner, job->input);
		send_run(relay);
		message_send(&message, job->panel, fd);
	} while (more);
}
