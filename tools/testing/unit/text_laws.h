/* SPDX-License-Identifier: GPL-2.0-only */
/* What must hold for any stream of bytes; for the property test and the fuzzer. */
#ifndef TEXT_LAWS_H
#define TEXT_LAWS_H

#include <auxlcd/font.h>
#include <auxlcd/unicode.h>

#include "text/slots.h"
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

/* Its own dots or a stand-in's, never another character's */
static bool is_true_glyph(const struct auxlcd_screen *screen, u32 cell, const u8 *dots)
{
	unsigned int number = cell % AUXLCD_USER_GLYPHS;

	if (cell >= AUXLCD_CODE) {
		unsigned int first = auxlcd_slots_are_paired(screen) ? number & 6 : number;
		const u8 *rows = screen->glyphs[first];

		for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
			if (dots[y] != (rows[y] & 0x1f))
				return false;
		return true;
	}

	for (u32 ch = cell; ch; ch = auxlcd_look_alike(ch))
		if (auxlcd_font_glyph(ch) && !memcmp(dots, auxlcd_font_glyph(ch), 8))
			return true;
	return false;
}

static bool glyphs_are_true(const struct bench *bench)
{
	struct sight sight = bench_look(bench);
	u32 cells[AUXLCD_MAX_COLUMNS];

	for (int row = 0; row < bench->layout.rows && !bench->parser.partial_size; row++) {
		auxlcd_screen_visible(&bench->screen, row, cells);
		for (int i = 0; i < bench->layout.columns; i++)
			if (!sight.cells[row][i].code &&
			    !is_true_glyph(&bench->screen, cells[i], sight.cells[row][i].dots))
				return false;
	}
	return true;
}

static bool has_c1_control(const struct auxlcd_screen *screen, const u8 *text, size_t size)
{
	for (size_t i = 0; i < size; i++)
		if ((text[i] & 0xe0) == 0x80 && (!screen->utf8 || text[i - 1] == 0xc2))
			return true;
	return false;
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
		pieces.now_ms += BENCH_STEP_MS;
		bench_write(&pieces, bytes + done, min(step, size - done));
		if (!glyphs_are_true(&pieces))
			return "a cell shows another character's glyph";
	}

	set_up(&whole, setup);
	auxlcd_parser_feed(&whole.parser, &whole.screen, bytes, size);
	/* What has been shown decides between equal needs, and where a long row stands. */
	whole.frame = pieces.frame;
	whole.marquee = pieces.marquee;
	whole.now_ms = pieces.now_ms;
	bench_repaint(&whole);
	if (whole.clears)
		return "a repaint clears";
	if (!look_alike(&pieces, &whole))
		return "differences in pieces and a repaint of the whole give other glass";

	text_size = auxlcd_read_back(&pieces.screen, text);
	if (text_size != auxlcd_read_back(&whole.screen, other_text) ||
	    memcmp(text, other_text, text_size))
		return "splitting changes what is read back";
	if (has_c1_control(&pieces.screen, text, text_size))
		return "a control is read back";

	bench_flush_as(&pieces, false);
	if (pieces.writes)
		return "an unchanged screen sends something";
	if (pieces.bad_addresses || whole.bad_addresses)
		return "an address does not exist";

	set_up(&whole, setup);
	return starts_afresh(&pieces, &whole) ? NULL : "ESC[LI leaves something behind";
}

#endif
