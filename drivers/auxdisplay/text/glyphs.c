// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where a character's dots come from: the ROM, else a CGRAM slot that the user
 * does not need, else a look-alike in the ROM.
 *
 * Slots are lent as the text is parsed, not as it is flushed, so the result does
 * not depend on how the text was cut into writes.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/font.h>
#include <auxlcd/rom.h>
#include <auxlcd/unicode.h>

#include "glyphs.h"

/* Codes 8 to 15 may show the slots again. */
#define SLOT_CODES	(2 * AUXLCD_SLOTS)
#define EVEN_SLOTS	0x55
/* What a cell can count; no chain of look-alikes is as long. */
#define MAX_STEPS	7

static int rom_code(const struct auxlcd_rom *rom, u32 ch)
{
	if (rom)
		return auxlcd_rom_code(rom, ch);

	/* What all ROMs agree on */
	ch = auxlcd_canonical(ch);
	return ch >= ' ' && ch <= 'z' && ch != '\\' ? (int)ch : -1;
}

struct auxlcd_cell auxlcd_glyphs_find(const struct auxlcd_rom *rom, u32 ch)
{
	struct auxlcd_cell cell = { .ch = ch, .code = '?' };

	for (int step = 1; ch && step <= MAX_STEPS; step++, ch = auxlcd_look_alike(ch)) {
		int code = rom_code(rom, ch);

		if (code < 0 && !cell.drawn && ch <= 0xffff && auxlcd_font_glyph(ch))
			cell.drawn = step;
		if (code < 0 && rom)
			code = auxlcd_rom_near_code(rom, ch);
		if (code >= 0) {
			cell.code = code;
			break;
		}
	}
	return cell;
}

void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	memcpy(screen->slots.user_rows[slot], rows, count);
	screen->slots.defined |= BIT(slot);
	screen->slots.unsettled = true;
}

static bool names_slot(const struct auxlcd_cell *cell)
{
	return cell->code < SLOT_CODES;
}

bool auxlcd_cell_needs_slot(const struct auxlcd_cell *cell)
{
	return cell->drawn || names_slot(cell);
}

/* The font's character that @cell would like a slot for, or 0 */
u16 auxlcd_cell_drawn(const struct auxlcd_cell *cell)
{
	u32 ch = cell->drawn ? cell->ch : 0;

	for (unsigned int step = 1; step < cell->drawn; step++)
		ch = auxlcd_look_alike(ch);
	return ch;
}

/* A cell that names a slot itself must not come to show a borrower's glyph. */
static u8 named_slots(const struct auxlcd_screen *screen)
{
	u8 slots = 0;

	for (unsigned int row = 0; row < screen->layout->rows; row++)
		for (unsigned int column = 0; column < AUXLCD_MAX_COLUMNS; column++)
			if (names_slot(&screen->cells[row][column]))
				slots |= BIT(screen->cells[row][column].code % AUXLCD_SLOTS);
	return slots;
}

/* In the 5x10 font a glyph is an even slot and the one after it. */
static bool slots_are_paired(const struct auxlcd_screen *screen)
{
	return screen->large_font && screen->layout->large == AUXLCD_LARGE_TALL &&
	       !auxlcd_screen_has_two_lines(screen);
}

static unsigned int user_slots(const struct auxlcd_screen *screen)
{
	unsigned int slots = screen->slots.defined | screen->slots.shown;

	if (slots_are_paired(screen))
		slots = 3 * ((slots | slots >> 1) & EVEN_SLOTS);
	return slots;
}

static unsigned int lendable_slots(const struct auxlcd_screen *screen)
{
	unsigned int slots = (BIT(screen->layout->slots) - 1) & ~user_slots(screen);

	return slots_are_paired(screen) ? slots & (slots >> 1) & EVEN_SLOTS : slots;
}

/* From the top, since programs number their own glyphs from 0 */
static int find_slot(const struct auxlcd_screen *screen, u16 ch, unsigned int among)
{
	int slot = AUXLCD_SLOTS;

	while (--slot >= 0)
		if (screen->slots.lent_to[slot] == ch && among & BIT(slot))
			break;
	return slot;
}

static u16 drawn_at(const struct auxlcd_screen *screen, unsigned int index)
{
	unsigned int columns = screen->layout->columns;

	return auxlcd_cell_drawn(auxlcd_screen_visible(screen, index / columns, index % columns));
}

/* Take back the slots that no visible cell shows, and lend them to those that wait. */
void auxlcd_glyphs_settle(struct auxlcd_screen *screen)
{
	unsigned int cells = screen->layout->rows * screen->layout->columns;
	u16 *lent_to = screen->slots.lent_to;
	unsigned int lendable, needed = 0;
	int slot;

	screen->slots.unsettled = false;
	screen->slots.shown = named_slots(screen);
	lendable = lendable_slots(screen);

	for (unsigned int i = 0; i < cells; i++) {
		u16 ch = drawn_at(screen, i);

		slot = ch ? find_slot(screen, ch, ~0U) : -1;
		if (slot >= 0)
			needed |= BIT(slot);
	}
	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (!(needed & BIT(slot)))
			lent_to[slot] = 0;

	/* Those that the user has displaced are on the glass already, so they go first. */
	for (slot = 0; slot < AUXLCD_SLOTS; slot++) {
		int refuge;

		if (!lent_to[slot] || lendable & BIT(slot))
			continue;
		refuge = find_slot(screen, 0, lendable);
		if (refuge >= 0)
			lent_to[refuge] = lent_to[slot];
		lent_to[slot] = 0;
	}

	slot = find_slot(screen, 0, lendable);
	for (unsigned int i = 0; i < cells && slot >= 0; i++) {
		u16 ch = drawn_at(screen, i);

		if (ch && find_slot(screen, ch, lendable) < 0) {
			lent_to[slot] = ch;
			slot = find_slot(screen, 0, lendable);
		}
	}
}

/* The code that shows @cell best */
u8 auxlcd_glyphs_code(const struct auxlcd_screen *screen, const struct auxlcd_cell *cell)
{
	int slot = cell->drawn ? find_slot(screen, auxlcd_cell_drawn(cell), ~0U) : -1;

	return slot >= 0 ? slot : cell->code;
}

/* What a slot must hold, or NULL if that does not matter */
const u8 *auxlcd_glyphs_rows(const struct auxlcd_screen *screen, unsigned int slot)
{
	static const u8 empty[AUXLCD_SLOT_ROWS];
	const u16 *lent_to = screen->slots.lent_to;

	if (slot >= screen->layout->slots)
		return NULL;
	if (user_slots(screen) & BIT(slot))
		return screen->slots.user_rows[slot];
	if (lent_to[slot])
		return auxlcd_font_glyph(lent_to[slot]);
	return slots_are_paired(screen) && lent_to[slot & ~1] ? empty : NULL;
}
