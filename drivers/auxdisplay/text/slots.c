// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character's dots come from the ROM, else from a slot, else from a stand-in.
 * The slots go to the glyphs in sight that would lose most without one. A glyph
 * keeps the slot that it has, so a cell that stays the same does not flicker;
 * that holds even against a user's glyph of that number, which takes another.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include <auxlcd/font.h>
#include <auxlcd/rom.h>
#include <auxlcd/unicode.h>

#include "slots.h"
#include "visible.h"

#define EVEN_SLOTS	0x55
#define USERS_LOSS	(AUXLCD_LOSS_ALL + 1)

/* One glyph that cells in sight would like a slot for. Packed, to fit on the stack. */
struct need {
	u32 glyph : 21;
	u32 loss : 3;
	u32 cells : 8;
};

struct needs {
	unsigned int count;
	struct need list[AUXLCD_MAX_ROWS * AUXLCD_MAX_COLUMNS];
};

/* In the 5x10 font a glyph is an even slot and the one after it. */
bool auxlcd_slots_are_paired(const struct auxlcd_screen *screen)
{
	return screen->large_font && screen->layout->large == AUXLCD_LARGE_TALL &&
	       !auxlcd_screen_has_two_lines(screen);
}

static unsigned int usable_slots(const struct auxlcd_screen *screen)
{
	unsigned int slots = BIT(screen->layout->slots) - 1;

	return auxlcd_slots_are_paired(screen) ? slots & (slots >> 1) & EVEN_SLOTS : slots;
}

/* From the top, since programs number their own glyphs from 0 */
static int find_slot(const u32 *holders, u32 glyph, unsigned int among)
{
	int slot = AUXLCD_SLOTS;

	while (--slot >= 0)
		if (holders[slot] == glyph && among & BIT(slot))
			break;
	return slot;
}

static int rom_code(const struct auxlcd_rom *rom, u32 ch)
{
	if (rom)
		return auxlcd_rom_code(rom, ch);

	/* What all ROMs agree on */
	ch = auxlcd_canonical(ch);
	return ch >= ' ' && ch <= 'z' && ch != '\\' ? (int)ch : -1;
}

static int near_code(const struct auxlcd_rom *rom, u32 ch)
{
	return rom ? auxlcd_rom_near_code(rom, ch) : -1;
}

/* The user's glyph that a bare code names, or 0 if it is the ROM's */
static u32 users_glyph(const struct auxlcd_screen *screen, u32 cell)
{
	unsigned int number = cell % AUXLCD_USER_GLYPHS;

	if (auxlcd_slots_are_paired(screen))
		number -= number % 2;
	if (!auxlcd_cell_is_users(cell) || !(usable_slots(screen) & BIT(number)))
		return 0;
	return AUXLCD_CODE + number;
}

/* The glyph that @cell would like a slot for, or 0 */
static u32 wanted_glyph(const struct auxlcd_screen *screen, u32 cell)
{
	const struct auxlcd_rom *rom = screen->layout->rom;

	if (cell >= AUXLCD_CODE)
		return users_glyph(screen, cell);

	for (u32 ch = cell; ch && rom_code(rom, ch) < 0; ch = auxlcd_look_alike(ch)) {
		u32 glyph = auxlcd_font_char(ch);

		if (glyph || near_code(rom, ch) >= 0)
			return glyph;
	}
	return 0;
}

static struct need *find_need(struct needs *needs, u32 glyph)
{
	for (struct need *need = needs->list; need < needs->list + needs->count; need++)
		if (need->glyph == glyph)
			return need;
	return NULL;
}

static void add_need(struct needs *needs, u32 glyph)
{
	struct need *need = find_need(needs, glyph);

	if (need)
		need->cells++;
	else
		needs->list[needs->count++] = (struct need){ .glyph = glyph, .cells = 1 };
}

static void add_row(struct needs *needs, const struct auxlcd_screen *screen, unsigned int row)
{
	u32 cells[AUXLCD_MAX_COLUMNS];

	auxlcd_screen_visible(screen, row, cells);
	for (unsigned int column = 0; column < screen->layout->columns; column++) {
		u32 glyph = wanted_glyph(screen, cells[column]);

		if (glyph)
			add_need(needs, glyph);
	}
}

/* The worst step on the way to the ROM, or to a glyph whose own need counts the rest */
static unsigned int loss_without_slot(struct needs *needs, const struct auxlcd_rom *rom, u32 ch)
{
	unsigned int loss = AUXLCD_LOSS_NONE;

	if (ch >= AUXLCD_CODE)
		return USERS_LOSS;

	do {
		struct auxlcd_stand_in next = auxlcd_stand_in(ch);

		if (near_code(rom, ch) >= 0)
			return max_t(unsigned int, loss, AUXLCD_LOSS_SHAPE);
		loss = max_t(unsigned int, loss, next.loss);
		ch = next.ch;
	} while (ch && rom_code(rom, ch) < 0 && !find_need(needs, auxlcd_font_char(ch)));
	return loss;
}

/* By loss, then for having a slot now, then by the number of cells */
static unsigned int rank(const struct need *need, const u32 *holders)
{
	return need->loss << 9 | (find_slot(holders, need->glyph, ~0U) >= 0) << 8 | need->cells;
}

/* Take the greatest need off the list; of equals, the first in reading order. */
static u32 take_greatest(struct needs *needs, const u32 *holders)
{
	struct need *best = needs->list, *end = needs->list + needs->count--;
	u32 glyph;

	for (struct need *need = best + 1; need < end; need++)
		if (rank(need, holders) > rank(best, holders))
			best = need;

	glyph = best->glyph;
	memmove(best, best + 1, (end - best - 1) * sizeof(*best));
	return glyph;
}

/* Return: how many @glyphs are to have a slot. */
static unsigned int choose_glyphs(u32 *glyphs, const u32 *holders,
				  const struct auxlcd_screen *screen)
{
	unsigned int count = 0;
	struct needs needs;

	needs.count = 0;
	for (unsigned int row = 0; row < screen->layout->rows; row++)
		add_row(&needs, screen, row);
	for (struct need *need = needs.list; need < needs.list + needs.count; need++)
		need->loss = loss_without_slot(&needs, screen->layout->rom, need->glyph);

	for (unsigned int left = usable_slots(screen); left && needs.count; left &= left - 1)
		glyphs[count++] = take_greatest(&needs, holders);
	return count;
}

/* Give @glyph a free slot among these, unless it has one. */
static void seat(u32 *holders, u32 glyph, unsigned int among)
{
	int slot = find_slot(holders, 0, among);

	if (slot >= 0 && find_slot(holders, glyph, ~0U) < 0)
		holders[slot] = glyph;
}

/* @holders has what the slots draw now, and afterwards what they should. */
void auxlcd_slots_choose(u32 holders[AUXLCD_SLOTS], const struct auxlcd_screen *screen)
{
	unsigned int usable = usable_slots(screen), count;
	u32 chosen[AUXLCD_SLOTS] = { };

	count = choose_glyphs(chosen, holders, screen);
	for (unsigned int slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (!(usable & BIT(slot)) || find_slot(chosen, holders[slot], ~0U) < 0)
			holders[slot] = 0;

	for (unsigned int i = 0; i < count && chosen[i] >= AUXLCD_CODE; i++)
		seat(holders, chosen[i], BIT(chosen[i] - AUXLCD_CODE));
	for (unsigned int i = 0; i < count; i++)
		seat(holders, chosen[i], usable);
}

static int slot_of(const u32 *holders, u32 glyph)
{
	return glyph ? find_slot(holders, glyph, ~0U) : -1;
}

static u8 code_of_char(const u32 *holders, const struct auxlcd_rom *rom, u32 ch)
{
	for (; ch; ch = auxlcd_look_alike(ch)) {
		int code = rom_code(rom, ch);

		if (code < 0)
			code = slot_of(holders, auxlcd_font_char(ch));
		if (code < 0)
			code = near_code(rom, ch);
		if (code >= 0)
			return code;
	}
	return '?';
}

/* The code that shows @cell best */
u8 auxlcd_slots_code(const u32 holders[AUXLCD_SLOTS], const struct auxlcd_screen *screen,
		     u32 cell)
{
	u32 glyph;
	int slot;

	if (cell < AUXLCD_CODE)
		return code_of_char(holders, screen->layout->rom, cell);

	glyph = users_glyph(screen, cell);
	slot = slot_of(holders, glyph);
	return slot < 0 ? cell - AUXLCD_CODE : cell - glyph + slot;
}
