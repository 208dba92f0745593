// SPDX-License-Identifier: GPL-2.0-only
/* What read() gives. It may go to a terminal, which a writer must not be able to command. */
#include <auxlcd/rom.h>

#include "readback.h"
#include "slots.h"
#include "utf8.h"
#include "visible.h"

#define REPLACEMENT_CHARACTER	0xfffd

static bool is_c1_control(u32 ch)
{
	return ch >= 0x80 && ch < 0xa0;
}

/* Codes 14 and 15 would switch a terminal's character set; 6 and 7 are the same glyphs. */
static u8 code_of(const struct auxlcd_screen *screen, u32 cell)
{
	static const u32 no_holders[AUXLCD_SLOTS];

	if (auxlcd_cell_is_users(cell))
		return cell % AUXLCD_USER_GLYPHS;
	return auxlcd_slots_code(no_holders, screen, cell);
}

static u32 char_of(const struct auxlcd_screen *screen, u32 cell)
{
	const struct auxlcd_rom *rom = screen->layout->rom;
	u8 code;

	if (cell < AUXLCD_CODE)
		return is_c1_control(cell) ? REPLACEMENT_CHARACTER : cell;

	code = code_of(screen, cell);
	return (rom ? auxlcd_rom_char(rom, code) : 0) ?: code < 0x80 ? code : REPLACEMENT_CHARACTER;
}

static size_t read_cell(const struct auxlcd_screen *screen, u32 cell, u8 *text)
{
	if (screen->utf8)
		return auxlcd_utf8_encode(char_of(screen, cell), text);

	*text = code_of(screen, cell);
	if (is_c1_control(*text))
		*text = '?';
	return 1;
}

/* The visible rows in the screen's encoding. Returns their size. */
size_t auxlcd_read_back(const struct auxlcd_screen *screen, u8 text[AUXLCD_MAX_TEXT_SIZE])
{
	u32 cells[AUXLCD_MAX_COLUMNS];
	size_t size = 0;

	for (unsigned int row = 0; row < screen->layout->rows; row++) {
		auxlcd_screen_visible(screen, row, cells);
		for (unsigned int column = 0; column < screen->layout->columns; column++)
			size += read_cell(screen, cells[column], text + size);
		text[size++] = '\n';
	}
	return size;
}
