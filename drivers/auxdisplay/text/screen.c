// SPDX-License-Identifier: GPL-2.0-only
/* What writers can do to the text and the cursor. */
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/screen.h>
#include <auxlcd/unicode.h>

static void fill_blanks(struct auxlcd_line *line, unsigned int from, unsigned int to)
{
	while (from < to)
		line->cells[from++] = ' ';
}

/* Blank the rows before @to. */
void auxlcd_screen_erase_rows(struct auxlcd_screen *screen, unsigned int from, unsigned int to)
{
	for (; from < to && from < screen->layout->rows; from++)
		screen->lines[from].length = 0;
}

void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	auxlcd_screen_erase_rows(screen, 0, AUXLCD_MAX_ROWS);
	auxlcd_screen_set_row(screen, 0);
	screen->column = 0;
	screen->shift = 0;
}

void auxlcd_screen_reset_modes(struct auxlcd_screen *screen)
{
	screen->display = true;
	screen->cursor = false;
	screen->blink = false;
	screen->two_lines = screen->layout->rows > 1;
	screen->large_font = false;
	screen->wrap = false;
	screen->scroll = false;
	screen->marquee = false;
	screen->saved_row = 0;
	screen->saved_column = 0;
}

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout,
			bool utf8)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = layout;
	screen->utf8 = utf8;
	auxlcd_screen_reset_modes(screen);
	auxlcd_screen_clear(screen);
}

/* A scroll waits for something to show, or a log's last line end would waste a row. */
static void scroll_if_due(struct auxlcd_screen *screen)
{
	if (screen->row < screen->layout->rows)
		return;

	screen->row--;
	for (struct auxlcd_line *line = screen->lines; line < screen->lines + screen->row; line++) {
		line->length = line[1].length;
		memcpy(line->cells, line[1].cells, line->length * sizeof(*line->cells));
	}
	screen->lines[screen->row].length = 0;
}

static void next_row(struct auxlcd_screen *screen)
{
	scroll_if_due(screen);
	screen->column = 0;
	if (++screen->row == screen->layout->rows && !screen->scroll)
		screen->row = 0;
}

/* Blank the columns before @to in the cursor's row. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int from, unsigned int to)
{
	struct auxlcd_line *line;

	scroll_if_due(screen);
	line = &screen->lines[screen->row];
	if (to < line->length)
		fill_blanks(line, from, to);
	else
		line->length = min(line->length, from);
}

void auxlcd_screen_newline(struct auxlcd_screen *screen)
{
	auxlcd_screen_erase(screen, screen->column, AUXLCD_MAX_LENGTH);
	next_row(screen);
}

/* From beyond the edge to the last cell, unless that text may be in sight */
void auxlcd_screen_step_back(struct auxlcd_screen *screen)
{
	int end = screen->marquee ? AUXLCD_MAX_LENGTH :
		  screen->shift ? AUXLCD_MAX_COLUMNS : screen->layout->columns;

	screen->column = clamp((int)screen->column, 1, end) - 1;
}

void auxlcd_screen_backspace(struct auxlcd_screen *screen)
{
	auxlcd_screen_step_back(screen);
	auxlcd_screen_erase(screen, screen->column, screen->column + 1);
}

/*
 * Move the cursor over up to @count cells of one row, and set @count to how many.
 * Return: the first of them, for the caller to fill; NULL if they are to be dropped.
 */
static u32 *take_cells(struct auxlcd_screen *screen, size_t *count)
{
	unsigned int end = screen->wrap ? screen->layout->columns : AUXLCD_MAX_LENGTH, first;
	struct auxlcd_line *line;

	if (screen->wrap && screen->column >= end)
		next_row(screen);
	scroll_if_due(screen);

	first = screen->column;
	if (first >= end) {
		screen->column = end + 1;
		return NULL;
	}

	*count = min_t(size_t, *count, end - first);
	screen->column += *count;
	line = &screen->lines[screen->row];
	fill_blanks(line, line->length, first);
	line->length = max_t(unsigned int, line->length, screen->column);
	return &line->cells[first];
}

static void put(struct auxlcd_screen *screen, u32 value)
{
	size_t count = 1;
	u32 *cell = take_cells(screen, &count);

	if (cell)
		*cell = value;
}

/* A run of printable ASCII, which is nearly all of any flood */
void auxlcd_screen_put_ascii(struct auxlcd_screen *screen, const u8 *text, size_t count)
{
	u32 kind = screen->utf8 ? 0 : AUXLCD_CODE;

	while (count) {
		size_t taken = count;
		u32 *cells = take_cells(screen, &taken);

		for (size_t i = 0; cells && i < taken; i++)
			cells[i] = kind + text[i];
		text += taken;
		count -= taken;
	}
}

void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 code)
{
	put(screen, AUXLCD_CODE + code);
}

/* The character that the cursor has just left, or NULL */
static u32 *last_char(struct auxlcd_screen *screen)
{
	u32 *cell;

	if (screen->row >= screen->layout->rows || !screen->column ||
	    screen->column > screen->lines[screen->row].length)
		return NULL;

	cell = &screen->lines[screen->row].cells[screen->column - 1];
	return *cell < AUXLCD_CODE ? cell : NULL;
}

void auxlcd_screen_put_char(struct auxlcd_screen *screen, u32 ch)
{
	u32 *last = last_char(screen);
	struct auxlcd_cluster cluster = { last ? *last : 0, screen->joining };

	if (!auxlcd_cluster_add(&cluster, ch))
		put(screen, ch);
	else if (last)
		*last = cluster.ch;
	screen->joining = cluster.joining;
}

void auxlcd_screen_set_row(struct auxlcd_screen *screen, int row)
{
	screen->row = clamp(row, 0, screen->layout->rows - 1);
	screen->returned_from = 0;
}

void auxlcd_screen_set_column(struct auxlcd_screen *screen, int column)
{
	screen->column = clamp(column, 0, screen->layout->columns - 1);
	screen->returned_from = 0;
}

void auxlcd_screen_shift(struct auxlcd_screen *screen, int columns_left)
{
	screen->shift = (screen->shift + AUXLCD_ONE_LINE_COLUMNS + columns_left) %
			AUXLCD_ONE_LINE_COLUMNS;
}
