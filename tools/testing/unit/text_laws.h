/* SPDX-License-Identifier: GPL-2.0-only */
/* What must hold for any stream of bytes; for the property test and the fuzzer. */
#ifndef TEXT_LAWS_H
#define TEXT_LAWS_H

#include <auxlcd/font.h>

#include "text/glyphs.h"
#include "text_bench.h"

#define SETUPS	(ARRAY_SIZE(shapes) * ARRAY_SIZE(roms) * ARRAY_SIZE(costs))

static const struct auxlcd_layout shapes[] = {
	{ .columns = 8, .rows = 1, .slots = 8 },
	{ .columns = 16, .rows = 1, .slots = 8, .split = true },
	{ .columns = 16, .rows = 2, .slots = 6, .large = AUXLCD_LARGE_DOUBLE },
	{ .columns = 8, .rows = 2, .slots = 0, .large = AUXLCD_LARGE_DOUBLE },
	{ .columns = 40, .rows = 2, .slots = 8 },
	{ .columns = 20, .rows = 4, .slots = 8 },
	{ .columns = 40, .rows = 4, .slots = 8 },
};

static const char *const roms[] = { NULL, "a00", "a02", "st7066-0b", "st7066-0t", "st7032-0d" };
static const struct auxlcd_times *const costs[] = { &gpio_costs, &backpack_costs, &burst_costs };

static void set_up(struct bench *bench, unsigned int setup)
{
	bench_init(bench, shapes[setup % ARRAY_SIZE(shapes)],
		   roms[setup / ARRAY_SIZE(shapes) % ARRAY_SIZE(roms)]);
	bench->run.cost = *costs[setup / ARRAY_SIZE(shapes) / ARRAY_SIZE(roms) % ARRAY_SIZE(costs)];
}

static bool look_alike(const struct bench *one, const struct bench *other)
{
	struct sight first = bench_look(one), second = bench_look(other);

	return !memcmp(&first, &second, sizeof(first));
}

/* A character that is drawn has its own dots, never another's. */
static bool glyphs_are_true(const struct bench *bench)
{
	struct sight sight = bench_look(bench);

	for (int row = 0; row < bench->layout.rows && !bench->parser.partial_size; row++) {
		for (int column = 0; column < bench->layout.columns; column++) {
			const struct auxlcd_cell *cell =
				auxlcd_screen_visible(&bench->screen, row, column);
			const u8 *dots = sight.cells[row][column].dots;

			if (cell->ch && !sight.cells[row][column].code &&
			    memcmp(dots, auxlcd_font_glyph(auxlcd_cell_drawn(cell)), 8))
				return false;
		}
	}
	return true;
}

static bool starts_afresh(struct bench *used, struct bench *fresh)
{
	static const char again[] = "\033[LIZażółć\nwrapped, if it wraps";

	bench_write(used, again, strlen(again));
	bench_write(fresh, again, strlen(again));
	return look_alike(used, fresh);
}

/* The law that the stream breaks when it is written @step bytes at a time, or NULL */
static const char *broken_law(unsigned int setup, const u8 *bytes, size_t size, size_t step)
{
	static struct bench pieces, whole;
	u8 text[AUXLCD_MAX_TEXT_SIZE], other_text[AUXLCD_MAX_TEXT_SIZE];
	size_t text_size;

	set_up(&pieces, setup);
	for (size_t done = 0; done < size; done += step) {
		bench_write(&pieces, bytes + done, min(step, size - done));
		if (!glyphs_are_true(&pieces))
			return "a cell shows another character's glyph";
	}

	set_up(&whole, setup);
	auxlcd_parser_feed(&whole.parser, &whole.screen, bytes, size);
	bench_repaint(&whole);
	if (whole.clears)
		return "a repaint clears";
	if (!look_alike(&pieces, &whole))
		return "differences in pieces and a repaint of the whole give other glass";

	text_size = auxlcd_screen_text(&pieces.screen, text);
	if (text_size != auxlcd_screen_text(&whole.screen, other_text) ||
	    memcmp(text, other_text, text_size))
		return "splitting changes what is read back";

	bench_flush_as(&pieces, false);
	if (pieces.writes)
		return "an unchanged screen sends something";
	if (pieces.bad_addresses || whole.bad_addresses)
		return "an address does not exist";

	set_up(&whole, setup);
	return starts_afresh(&pieces, &whole) ? NULL : "ESC[LI leaves something behind";
}

#endif
