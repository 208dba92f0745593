// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded streams go to the kernel's hd44780 driver and to ours, and the two
 * panels must look the same after each write. The streams keep clear of the
 * differences that Documentation/text.rst lists; each is marked "Differs".
 *
 * test-kernels: 6.12-arm64 5.10-armhf
 * test-boot: --peers --shift 3
 */
#include <fcntl.h>

#include "lib/fixture.h"

#define WRITES	250

struct stream {
	struct prng *prng;
	int width, height;
	int column;
	bool shifts;	/* this screenful has shifts, and so no text past the edge */
	char bytes[512];
	size_t size;
};

static int any(struct stream *stream, int below)
{
	return prng_below(stream->prng, below);
}

static void add_byte(struct stream *stream, int byte)
{
	stream->bytes[stream->size++] = byte;
}

static void add(struct stream *stream, const char *text)
{
	while (*text)
		add_byte(stream, *text++);
}

static void add_text(struct stream *stream)
{
	for (int count = 1 + any(stream, 24); count; count--) {
		int byte = any(stream, 4) ? ' ' + any(stream, 95) : any(stream, 256);

		/* Differs: text past the visible width is kept. */
		if (stream->column >= stream->width && stream->shifts)
			return;
		if (byte && strchr("\b\n\f\r\e", byte))
			continue;
		add_byte(stream, byte);
		stream->column++;
	}
}

static void add_glyph(struct stream *stream, int slot, int rows)
{
	add(stream, strf("\e[LG%d", slot));
	while (rows--)
		add(stream, strf(any(stream, 2) ? "%02x" : "%02X", any(stream, 32)));
	add(stream, ";");
}

static void add_position(struct stream *stream)
{
	/* Differs: a position off the panel is clamped. */
	int column = any(stream, stream->width), row = any(stream, stream->height);
	int form = any(stream, stream->column < stream->width ? 4 : 3);

	add(stream, "\e[L");
	if (form & 1)
		add(stream, strf("y%d", row));
	if (form != 3)
		add(stream, strf("x%0*d", any(stream, 4), stream->column = column));
	add(stream, form == 2 ? strf("y%d;", row) : ";");
}

static void add_clear(struct stream *stream, const char *sequence)
{
	add(stream, sequence);
	stream->column = 0;
	/* Differs: a shift moves each of four rows by itself. */
	stream->shifts = stream->height <= 2 && any(stream, 2);
}

static void add_movement(struct stream *stream)
{
	/* Differs: past a full row, the cursor stays on its last cell. */
	if (stream->column >= stream->width - 1) {
		add_position(stream);
	} else if (any(stream, 2)) {
		add(stream, any(stream, 2) ? "\b" : "\e[Ll");
		stream->column -= stream->column > 0;
	} else if (any(stream, 2)) {
		add(stream, "\e[Lr");
		stream->column++;
	} else {
		add(stream, "\e[Lk");
	}
}

static void add_step(struct stream *stream)
{
	/* Differs: "\r\n" erases nothing, so here something comes between them. */
	static const char *const returns[] = { "\n", "\n", "\r\e[LD", "\e[H", "\e[Lx1\n" };
	static const char *const clears[] = { "\f", "\f", "\e[2J", "\e[2J", "\e[H\e[LI" };
	int kind = any(stream, 32);

	if (kind < 10) {
		add_text(stream);
	} else if (kind < 14) {
		add(stream, returns[any(stream, ARRAY_SIZE(returns))]);
		stream->column = 0;
	} else if (kind < 17) {
		add_position(stream);
	} else if (kind < 22) {
		add_movement(stream);
	} else if (kind < 26) {
		add(stream, strf("\e[L%c", "DDDDdCCcBb+-Ff"[any(stream, 14)]));
	} else if (kind < 29 && stream->shifts) {
		add(stream, any(stream, 2) ? "\e[LL" : "\e[LR");
	} else if (kind == 29 && stream->column < stream->width) {
		add_glyph(stream, any(stream, 8), any(stream, 9));
	} else if (kind == 30) {
		add_clear(stream, clears[any(stream, ARRAY_SIZE(clears))]);
	}
}

static const char *difference(const struct panelsim_snapshot *a, const struct panelsim_snapshot *b)
{
	const struct panelsim_text_chip *chip = a->text, *other = b->text;

	if (memcmp(a->cells, b->cells, sizeof(a->cells)))
		return "cells";
	if (memcmp(chip->cgram, other->cgram, sizeof(chip->cgram)))
		return "glyphs";
	if (chip->display_on != other->display_on || chip->two_lines != other->two_lines ||
	    chip->large_font != other->large_font)
		return "modes";
	if (a->cursors != b->cursors)
		return "whether there is a cursor";
	if (!a->cursors)
		return "";
	if (a->cursor_row != b->cursor_row || a->cursor_column != b->cursor_column ||
	    chip->cursor_on != other->cursor_on || chip->blink_on != other->blink_on)
		return "cursor";
	return "";
}

/* Ours gets it in two parts, cut anywhere. */
static int send(struct stream *stream, struct panel *theirs, struct panel *ours)
{
	size_t cut = any(stream, stream->size + 1);

	return panel_write(theirs, stream->bytes, stream->size) ?:
	       panel_write(ours, stream->bytes, cut) ?:
	       panel_write(ours, stream->bytes + cut, stream->size - cut);
}

static const char *quoted(const struct stream *stream)
{
	static char text[4 * sizeof(stream->bytes) + 1];
	char *end = text;

	for (const char *byte = stream->bytes; byte < stream->bytes + stream->size; byte++)
		end += sprintf(end, *byte >= ' ' && *byte <= '~' ? "%c" : "\\%03o", *byte & 0xff);
	return text;
}

BENCH_FIXTURE(twins)

FIXTURE_VARIANT(twins) {
	const char *size;
};

FIXTURE_VARIANT_ADD(twins, lcd16x1) { "16x1" };
FIXTURE_VARIANT_ADD(twins, lcd16x2) { "16x2" };
FIXTURE_VARIANT_ADD(twins, lcd40x2) { "40x2" };
FIXTURE_VARIANT_ADD(twins, lcd16x4) { "16x4" };
FIXTURE_VARIANT_ADD(twins, lcd20x4) { "20x4" };

TEST_F(twins, look_the_same)
{
	struct panel *theirs = panel_power_up(strf("theirs%s", variant->size)), *ours;
	struct stream stream = { &self->prng, theirs->glass.width, theirs->glass.height };

	ASSERT_EQ(0, panel_bind_driver(theirs, "hd44780"));
	ASSERT_LE(0, panel_open(theirs, O_WRONLY));
	ours = panel_start(strf("ours%s", variant->size));
	EXPECT_STREQ("/dev/lcd1", panel_node(ours));
	/* A look in the middle of a repair would find the cursor on its way. */
	ASSERT_EQ(0, panel_set(ours, "refresh_interval_ms", "0"));

	self->prng.state = stream.width * stream.height;
	for (int slot = 0; slot < 8; slot++)
		add_glyph(&stream, slot, 8);

	for (int write = 0; write < WRITES; write++) {
		for (int steps = 1 + any(&stream, 4); steps; steps--)
			add_step(&stream);
		ASSERT_EQ(0, send(&stream, theirs, ours));
		ASSERT_STREQ("", difference(panel_look(theirs), panel_look(ours)))
			TH_LOG("write %d: %s", write, quoted(&stream));
		stream.size = 0;
	}

	ASSERT_EQ(0, panel_print(theirs, "\f\e[LDone\ntwo\nthree\e[Lx0y0;\e[Ln"));
	ASSERT_EQ(0, panel_print(ours, "\f\e[LDone\ntwo\nthree\e[Lx0y0;\e[Ln"));
	EXPECT_STREQ("", difference(panel_look(theirs), panel_look(ours)));
}

TEST_HARNESS_MAIN
