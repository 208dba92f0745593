// SPDX-License-Identifier: GPL-2.0-only
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/rom.h>
#include <auxlcd/screen.h>
#include <auxlcd/unicode.h>

#include "glyphs.h"
#include "utf8.h"

/* A shift goes round one line of the controller's RAM, which is twice as long alone. */
#define ONE_LINE_COLUMNS	(2 * AUXLCD_MAX_COLUMNS)
#define REPLACEMENT_CHARACTER	0xfffd

static const struct auxlcd_cell blank = { .ch = ' ', .code = ' ' };

static void set_cell(struct auxlcd_screen *screen, struct auxlcd_cell *cell,
		     struct auxlcd_cell value)
{
	if (auxlcd_cell_needs_slot(cell) || auxlcd_cell_needs_slot(&value))
		screen->slots.unsettled = true;
	*cell = value;
}

static void blank_cells(struct auxlcd_screen *screen, unsigned int row, unsigned int from,
			unsigned int to)
{
	for (; from < to && from < AUXLCD_MAX_COLUMNS; from++)
		set_cell(screen, &screen->cells[row][from], blank);
}

/* Blank the rows before @to. */
void auxlcd_screen_erase_rows(struct auxlcd_screen *screen, unsigned int from, unsigned int to)
{
	for (; from < to && from < screen->layout->rows; from++)
		blank_cells(screen, from, 0, AUXLCD_MAX_COLUMNS);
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
	screen->saved_row = 0;
	screen->saved_column = 0;
	screen->slots.defined = 0;
}

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_layout *layout)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = layout;
	screen->utf8 = layout->rom;
	auxlcd_screen_reset_modes(screen);
	auxlcd_screen_clear(screen);
}

/* A scroll waits for something to show, or a log's last line end would waste a row. */
static void scroll_if_due(struct auxlcd_screen *screen)
{
	if (screen->row < screen->layout->rows)
		return;

	screen->row--;
	memmove(screen->cells[0], screen->cells[1], screen->row * sizeof(screen->cells[0]));
	blank_cells(screen, screen->row, 0, AUXLCD_MAX_COLUMNS);
	screen->slots.unsettled = true;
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
	scroll_if_due(screen);
	blank_cells(screen, screen->row, from, to);
}

void auxlcd_screen_newline(struct auxlcd_screen *screen)
{
	auxlcd_screen_erase(screen, screen->column, AUXLCD_MAX_COLUMNS);
	next_row(screen);
}

/* From beyond the edge to the last cell, unless a shift may be showing that text */
void auxlcd_screen_step_back(struct auxlcd_screen *screen)
{
	int end = screen->shift ? AUXLCD_MAX_COLUMNS : screen->layout->columns;

	screen->column = clamp((int)screen->column, 1, end) - 1;
}

void auxlcd_screen_backspace(struct auxlcd_screen *screen)
{
	auxlcd_screen_step_back(screen);
	auxlcd_screen_erase(screen, screen->column, screen->column + 1);
}

static void put(struct auxlcd_screen *screen, struct auxlcd_cell cell)
{
	if (screen->wrap && screen->column >= screen->layout->columns)
		next_row(screen);
	scroll_if_due(screen);

	if (screen->column < AUXLCD_MAX_COLUMNS)
		set_cell(screen, &screen->cells[screen->row][screen->column], cell);
	if (screen->column <= AUXLCD_MAX_COLUMNS)
		screen->column++;
}

void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 code)
{
	put(screen, (struct auxlcd_cell){ .code = code });
}

/* A mark that makes no single character with the one before it is left out. */
static void combine(struct auxlcd_screen *screen, u32 mark)
{
	struct auxlcd_cell *cell;
	u32 ch;

	if (screen->row >= screen->layout->rows || !screen->column ||
	    screen->column > AUXLCD_MAX_COLUMNS)
		return;

	cell = &screen->cells[screen->row][screen->column - 1];
	ch = auxlcd_compose(cell->ch, mark);
	if (ch)
		set_cell(screen, cell, auxlcd_glyphs_find(screen->layout->rom, ch));
}

void auxlcd_screen_put_char(struct auxlcd_screen *screen, u32 ch)
{
	if (auxlcd_is_zero_width(ch))
		combine(screen, ch);
	else
		put(screen, auxlcd_glyphs_find(screen->layout->rom, ch));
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
	screen->shift = (screen->shift + ONE_LINE_COLUMNS + columns_left) % ONE_LINE_COLUMNS;
	screen->slots.unsettled = true;
}

bool auxlcd_screen_has_two_lines(const struct auxlcd_screen *screen)
{
	if (screen->layout->large == AUXLCD_LARGE_NONE)
		return screen->layout->rows > 1;
	if (screen->large_font && screen->layout->large == AUXLCD_LARGE_DOUBLE)
		return false;
	return screen->two_lines || screen->layout->split;
}

static unsigned int line_length(const struct auxlcd_screen *screen)
{
	return auxlcd_screen_has_two_lines(screen) ? AUXLCD_MAX_COLUMNS : ONE_LINE_COLUMNS;
}

/* The cell that the shift has brought to a place on the glass */
const struct auxlcd_cell *auxlcd_screen_visible(const struct auxlcd_screen *screen,
						unsigned int row, unsigned int column)
{
	if (screen->shift)
		column = (column + screen->shift) % line_length(screen);

	return column < AUXLCD_MAX_COLUMNS ? &screen->cells[row][column] : &blank;
}

/* Where the cursor is on the glass, or -1 if it has been shifted out of sight */
int auxlcd_screen_cursor_column(const struct auxlcd_screen *screen)
{
	unsigned int columns = screen->layout->columns;
	unsigned int column = min_t(unsigned int, screen->column, AUXLCD_MAX_COLUMNS - 1);

	/* It waits on a full row's last cell, unless a shift follows the text beyond. */
	if (column == columns || (column > columns && !screen->shift))
		column = columns - 1;

	column = (column + ONE_LINE_COLUMNS - screen->shift) % line_length(screen);
	return column < columns ? (int)column : -1;
}

static size_t cell_text(const struct auxlcd_screen *screen, const struct auxlcd_cell *cell,
			u8 *text)
{
	const struct auxlcd_rom *rom = screen->layout->rom;
	u32 ch = cell->ch;

	if (!ch && rom)
		ch = auxlcd_rom_char(rom, cell->code);

	if (screen->utf8 && (ch || cell->code >= 0x80))
		return auxlcd_utf8_encode(ch ?: REPLACEMENT_CHARACTER, text);

	*text = cell->code;
	return 1;
}

/* What read() gives: the visible rows in the screen's encoding. Returns their size. */
size_t auxlcd_screen_text(const struct auxlcd_screen *screen, u8 text[AUXLCD_MAX_TEXT_SIZE])
{
	size_t size = 0;

	for (unsigned int row = 0; row < screen->layout->rows; row++) {
		for (unsigned int column = 0; column < screen->layout->columns; column++)
			size += cell_text(screen, auxlcd_screen_visible(screen, row, column),
					  text + size);
		text[size++] = '\n';
	}
	return size;
}
