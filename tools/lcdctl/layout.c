// SPDX-License-Identifier: GPL-2.0
/* Text that lcdctl lays out itself: wrapped, centred, paged, scrolled or big. */

#include <poll.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include "print.h"
#include "surface.h"
#include "util.h"

#define PAGE_MS		3000
#define STEP_MS		300
#define RESTING_STEPS	4
#define GAP_CELLS	3
/* What the driver's own scrolling takes */
#define MARQUEE_CELLS	256
#define MARQUEE_MIN_MS	20
#define MARQUEE_MAX_MS	60000

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

/* A row that is sent again unchanged goes on from where it is. */
struct motion {
	u32 digest;
	u64 first_step;
};

struct layout {
	struct job *job;
	const struct request *request;
	struct surface *surface;
	unsigned int interval_ms;
	size_t capacity;	/* in rows */
	struct rows rows;	/* of the lines that have ended */
	struct line line;	/* the one that has not */
	bool has_returned;	/* so more text replaces it */
	bool has_turned;
	bool driver_can_scroll;
	bool is_moving;
	struct motion *motions;
};

static u32 digest_of(const struct row *row)
{
	u32 digest = 0;

	for (size_t i = 0; i < row->count; i++)
		digest = digest * 31 + row->cells[i];

	return digest;
}

/* The row goes round with a gap after it, and rests whenever its start shows. */
static struct row window_on(struct layout *layout, size_t y, struct row row, u32 *cells)
{
	size_t width = layout->surface->columns, round = row.count + GAP_CELLS, offset;
	struct motion *motion = &layout->motions[y];
	u64 step = now_ms() / layout->interval_ms;

	if (motion->digest != digest_of(&row))
		*motion = (struct motion){ digest_of(&row), step };
	offset = (step - motion->first_step) % (round + RESTING_STEPS);
	offset -= MIN(offset, RESTING_STEPS);
	if (row.starts_right)
		offset = round + row.count - width - offset;

	for (size_t x = 0; x < width; x++)
		cells[x] = (offset + x) % round < row.count ? row.cells[(offset + x) % round] : ' ';
	layout->is_moving = true;

	return (struct row){ cells, width };
}

/* The driver's rows move to the left, and from edge to edge. */
static bool driver_scrolls(const struct layout *layout, const struct row *rows, size_t count)
{
	for (size_t y = 0; y < count; y++)
		if (rows[y].count > layout->surface->columns &&
		    (rows[y].starts_right || rows[y].count > MARQUEE_CELLS))
			return false;

	return layout->driver_can_scroll;
}

static struct row fit_row(struct layout *layout, size_t y, struct row row, u32 *window)
{
	if (row.count <= layout->surface->columns) {
		layout->motions[y].digest = 0;
		return row;
	}
	if (layout->request->scroll)
		return window_on(layout, y, row, window);

	layout->job->lost_columns = true;

	return row_start(row, layout->surface->columns);
}

static void show_rows(struct layout *layout, const struct row *rows, size_t count)
{
	struct surface *surface = layout->surface;
	struct row shown[surface->rows];
	u32 *windows;

	layout->is_moving = false;
	if (driver_scrolls(layout, rows, count))
		return surface_show(surface, "\e[LM", rows, count);

	windows = allocate(surface->rows * surface->columns, sizeof(*windows));
	for (size_t y = 0; y < count; y++)
		shown[y] = fit_row(layout, y, rows[y], windows + y * surface->columns);
	if (!layout->request->big || !count || !show_big(surface, shown, count)) {
		layout->job->stayed_small |= layout->request->big && count;
		surface_show(surface, "", shown, count);
	}
	free(windows);
}

/* Spaces that nobody sees must not count as text that does not fit. */
static void trim(struct line *line, bool at_start_too)
{
	size_t first = 0;

	while (line->count && line->chars[line->count - 1] == ' ')
		line->count--;
	while (at_start_too && first < line->count && line->chars[first] == ' ')
		first++;
	line->count -= first;
	memmove(line->chars, line->chars + first, line->count * sizeof(*line->chars));
}

static void add_line(struct layout *layout, bool has_ended)
{
	const struct request *request = layout->request;
	bool wraps = request->wrap || request->page;
	bool is_plain = !wraps && !request->scroll && !layout->surface->centres && !has_ended;
	size_t first = layout->rows.count, room = layout->surface->columns;
	struct line line = layout->line;

	if (!is_plain || line.count > room)
		trim(&line, layout->surface->centres);
	rows_add(&layout->rows, &layout->job->alphabet, &line, wraps ? room : 0);
	for (size_t y = first; y < layout->rows.count; y++)
		layout->rows.at[y].clears_rest = !is_plain;
}

static void turn_page(struct layout *layout)
{
	show_rows(layout, layout->rows.at, MIN(layout->rows.count, layout->capacity));
	poll(NULL, 0, layout->interval_ms);
	rows_drop(&layout->rows, 0, layout->capacity);
	layout->has_turned = true;
}

static void end_line(struct layout *layout, bool has_ended)
{
	struct rows *rows = &layout->rows;

	add_line(layout, has_ended);
	layout->line.count = 0;

	while (rows->count > layout->capacity) {
		if (layout->request->page) {
			turn_page(layout);
		} else if (layout->job->follows) {
			rows_drop(rows, 0, rows->count - layout->capacity);
		} else {
			layout->job->lost_rows |= rows->at[rows->count - 1].count;
			rows_drop(rows, rows->count - 1, 1);
		}
	}
}

/* With the line that is still coming */
static void show(struct layout *layout)
{
	struct rows *rows = &layout->rows;
	size_t ended = rows->count, count;
	bool shows_last = layout->job->follows && !layout->request->page;

	if (layout->line.count)
		add_line(layout, false);
	count = MIN(rows->count, layout->capacity);
	show_rows(layout, shows_last && count ? rows->at + rows->count - count : rows->at, count);
	rows_drop(rows, ended, SIZE_MAX);
}

static void take_text(struct layout *layout, u32 ch)
{
	struct line *line = &layout->line;

	if (layout->has_returned)
		line->count = 0;
	layout->has_returned = false;
	if (line->count == MAX_LINE && (layout->request->wrap || layout->request->page))
		end_line(layout, true);

	if (line->count == MAX_LINE)
		layout->job->lost_columns = true;
	else if (ch != SHIFT_OUT && ch != SHIFT_IN)	/* part of "colours off" */
		line->chars[line->count++] = ch;
}

static void clear(struct layout *layout)
{
	if (layout->request->page && layout->line.count)
		end_line(layout, true);
	if (layout->request->page && layout->rows.count)
		turn_page(layout);
	rows_drop(&layout->rows, 0, SIZE_MAX);
	layout->line.count = 0;
}

static void take(void *taker, const struct token *token)
{
	struct layout *layout = taker;
	const struct panel *panel = layout->job->panel;

	if (token->kind == TOKEN_TEXT)
		take_text(layout, token->ch);
	else if (token->kind == TOKEN_NEWLINE)
		end_line(layout, true);
	else if (token->kind == TOKEN_RETURN)
		layout->has_returned = true;
	else if (token->kind == TOKEN_BACKSPACE)
		layout->line.count -= !!layout->line.count;
	else if (token->kind == TOKEN_CLEAR)
		clear(layout);
	else if (token->kind == TOKEN_SETTING && panel->kind == PANEL_TEXT)
		panel_write(panel, layout->surface->fd, token->bytes, strlen(token->bytes));
}

static void offer_scrolling_to_driver(struct layout *layout)
{
	const struct panel *panel = layout->job->panel;
	const char *step = panel->device ? read_line(panel->device, "marquee_step_ms") : "";

	layout->driver_can_scroll = panel->kind == PANEL_TEXT && step && !layout->request->at &&
				    layout->interval_ms >= MARQUEE_MIN_MS &&
				    layout->interval_ms <= MARQUEE_MAX_MS;
	if (layout->driver_can_scroll && panel->device && layout->request->interval_ms)
		attribute_set(panel->device, "marquee_step_ms", layout->interval_ms);
}

static struct layout *layout_new(struct job *job)
{
	struct layout *layout = allocate(1, sizeof(*layout));
	const struct request *request = job->request;

	layout->job = job;
	layout->request = request;
	layout->surface = surface_open(request, job->panel, &job->alphabet,
				       request->at ? job->origin : NULL);
	layout->interval_ms = request->interval_ms ?: request->page ? PAGE_MS : STEP_MS;
	/* Each time that a clock sends takes the place of the one before. */
	layout->capacity = request->big && job->follows ? 1 : layout->surface->rows;
	layout->motions = allocate(layout->surface->rows, sizeof(*layout->motions));
	if (request->scroll)
		offer_scrolling_to_driver(layout);

	return layout;
}

static unsigned int until_next_step(const struct layout *layout)
{
	return layout->interval_ms - now_ms() % layout->interval_ms;
}

static void show_until_more_comes(struct layout *layout)
{
	do {
		show(layout);
	} while (layout->is_moving && !input_wait(layout->job->input, until_next_step(layout)));
}

void print_by_layout(struct job *job)
{
	struct layout *layout = layout_new(job);
	struct scanner scanner = scanner_for(job, take, layout);

	while (scanner_read(&scanner, job->input))
		if (job->follows)
			show_until_more_comes(layout);

	if (layout->line.count)
		end_line(layout, false);
	show(layout);
	/* The last page gets its time too, in case the next command clears it. */
	if (layout->has_turned)
		poll(NULL, 0, layout->interval_ms);
	while (layout->is_moving) {
		poll(NULL, 0, until_next_step(layout));
		show(layout);
	}
}
