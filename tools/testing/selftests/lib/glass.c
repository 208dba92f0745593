// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's side of a panel: its glass, its counters and its faults. */
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"
#include "panel.h"

/* Not through strf(), so that looking at the glass wears out none of its strings */
static const char *debugfs_path(struct panel *panel, const char *file)
{
	static __thread char path[PATH_MAX];

	snprintf(path, sizeof(path), PANELSIM_FOLDER "/%s/%s", panel->name, file);
	return path;
}

static const struct panelsim_snapshot *load(struct panel *panel, const char *file)
{
	const char *path = debugfs_path(panel, file);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0 || read(fd, &panel->glass, sizeof(panel->glass)) != sizeof(panel->glass))
		die("%s: %m", path);
	close(fd);
	return &panel->glass;
}

const struct panelsim_snapshot *panel_look(struct panel *panel)
{
	return load(panel, "snapshot");
}

const struct panelsim_snapshot *panel_look_asleep(struct panel *panel)
{
	return load(panel, "asleep");
}

const struct panelsim_counts *panel_counts(struct panel *panel)
{
	return &panel_look(panel)->counts;
}

/* Returns the end of the text. */
static char *copy_row(char *text, const struct panelsim_snapshot *glass, int row)
{
	int length = glass->width;

	if (panelsim_is_graphic(glass) || row < 0 || row >= glass->height)
		die("%s has no row %d of text", glass->label, row);
	while (length && glass->cells[row][length - 1] == ' ')
		length--;
	for (int i = 0; i < length; i++)
		*text++ = glass->cells[row][i] ?: 8;
	*text = '\0';
	return text;
}

const char *panel_row(struct panel *panel, int row)
{
	char text[PANELSIM_MAX_COLUMNS + 1];

	copy_row(text, panel_look(panel), row);
	return strf("%s", text);
}

const char *panel_text(struct panel *panel)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	char text[PANELSIM_MAX_ROWS * (PANELSIM_MAX_COLUMNS + 1)];
	char *next = text, *end = text;

	for (int row = 0; row < glass->height; row++) {
		char *row_end = copy_row(next, glass, row);

		if (row_end > next)
			end = row_end;
		*row_end = '\n';
		next = row_end + 1;
	}
	return strf("%.*s", (int)(end - text), text);
}

int panel_count_dots(struct panel *panel)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	int count = 0;

	for (int page = 0; page < PANELSIM_PAGES; page++)
		for (size_t x = 0; x < sizeof(glass->dots[0]); x++)
			count += __builtin_popcount(glass->dots[page][x]);
	return count;
}

const char *panel_violations(struct panel *panel)
{
	const struct panelsim_counts *counts = panel_counts(panel);
	char text[1024] = " ", *end = text;

	for (int i = 0; i < PANELSIM_VIOLATIONS; i++)
		if (counts->violations[i])
			end += sprintf(end, " %s=%u", panelsim_violation_name(i),
				       counts->violations[i]);
	return strf("%s", text + 1);
}

static bool same_modes(const struct panelsim_text_chip *a, const struct panelsim_text_chip *b)
{
	return a->display_on == b->display_on && a->cursor_on == b->cursor_on &&
	       a->blink_on == b->blink_on && a->two_lines == b->two_lines &&
	       panelsim_is_tall(a) == panelsim_is_tall(b) && a->quarter_bias == b->quarter_bias &&
	       a->frame_rate == b->frame_rate && a->font_table == b->font_table &&
	       a->graphics == b->graphics && a->converter_off == b->converter_off &&
	       (!panelsim_is_tall(a) || a->double_upper == b->double_upper || !a->three_lines);
}

static bool same_icons(const struct panelsim_text_chip *a, const struct panelsim_text_chip *b)
{
	for (size_t i = 0; i < sizeof(a->icons); i++)
		if (a->icons[i] * a->icons_on != b->icons[i] * b->icons_on)
			return false;
	return true;
}

static bool same_cell(const struct panelsim_snapshot *a, const struct panelsim_snapshot *b,
		      int row, int column)
{
	const __u8 *glyph_a = panelsim_cell_glyph(a, row, column);
	const __u8 *glyph_b = panelsim_cell_glyph(b, row, column);
	bool eleven_rows = !panelsim_is_st703x(a->controller) && panelsim_is_tall(&a->text[0]);

	if (!glyph_a || !glyph_b)
		return a->cells[row][column] == b->cells[row][column];
	for (int i = 0; i < (eleven_rows ? 11 : 8); i++)
		if ((glyph_a[i] ^ glyph_b[i]) & 0x1f)
			return false;
	return true;
}

bool panel_same_glass(const struct panelsim_snapshot *a, const struct panelsim_snapshot *b)
{
	if (a->controller != b->controller || a->width != b->width || a->height != b->height)
		return false;
	if (panelsim_is_graphic(a))
		return !memcmp(a->dots, b->dots, sizeof(a->dots));

	if (a->v0_microvolt != b->v0_microvolt || a->cursors != b->cursors ||
	    !same_icons(&a->text[0], &b->text[0]))
		return false;
	if (a->cursors && (a->cursor_row != b->cursor_row || a->cursor_column != b->cursor_column))
		return false;
	for (int chip = 0; chip < a->chips; chip++)
		if (!same_modes(&a->text[chip], &b->text[chip]))
			return false;
	for (int i = 0; i < a->width * a->height; i++)
		if (!same_cell(a, b, i / a->width, i % a->width))
			return false;
	return true;
}

void panel_act(struct panel *panel, struct panelsim_action action)
{
	int error = file_write(debugfs_path(panel, "control"), &action, sizeof(action));

	if (error)
		die("%s: %s: %s", panel->name, panel_describe_action(action), strerror(-error));
}

void panel_play(struct panel *panel, const struct panelsim_step *steps, size_t count)
{
	int error = file_write(debugfs_path(panel, "wave"), steps, count * sizeof(*steps));

	if (error)
		die("%s: cannot play a wave: %s", panel->name, strerror(-error));
}

void panel_reset_counts(struct panel *panel)
{
	PANEL_DO(panel, PANELSIM_RESET_COUNTS);
}

static bool can_befall(const struct panelsim_snapshot *glass, enum panelsim_action_kind kind)
{
	switch (kind) {
	case PANELSIM_CORRUPT_CGRAM:
		return !panelsim_is_graphic(glass);
	case PANELSIM_PORT_RESET ... PANELSIM_CORRUPT_PORT:
		return glass->bus == PANELSIM_MCP23008 || glass->bus == PANELSIM_MCP23017;
	case PANELSIM_SPI_ERROR:
		return glass->bus == PANELSIM_SPI;
	case PANELSIM_NACK ... PANELSIM_I2C_ERROR:
		return glass->i2c_hz;
	default:
		return true;
	}
}

struct panelsim_action panel_random_fault(struct panel *panel, struct prng *prng,
					  unsigned int events)
{
	const unsigned int kinds = PANELSIM_SPI_ERROR - PANELSIM_POWER_LOSS + 1;
	struct panelsim_action fault = { .seed = prng_next(prng) };

	do
		fault.kind = PANELSIM_POWER_LOSS + prng_below(prng, kinds);
	while (!can_befall(&panel->glass, fault.kind));

	fault.chip = prng_below(prng, panel->glass.chips);
	if (fault.kind == PANELSIM_STRAY_PULSE || fault.kind == PANELSIM_STRAY_BYTE)
		fault.arg = prng_below(prng, 2 * PANELSIM_RS_BIT);
	if (fault.kind == PANELSIM_FLIP_BITS)
		fault.arg = 1 << prng_below(prng, 9);
	if (fault.kind >= PANELSIM_LOST_PULSE)
		fault.count = 1 + prng_below(prng, 3);
	/* What needs no traffic strikes an idle panel half of the time. */
	if (events && (fault.count || prng_below(prng, 2)))
		fault.at_event = 1 + prng_below(prng, events);
	return fault;
}

const char *panel_describe_action(struct panelsim_action action)
{
	static const char *const names[PANELSIM_ACTION_KINDS] = {
		[PANELSIM_POWER_ON] = "power-on",
		[PANELSIM_POWER_OFF] = "power-off",
		[PANELSIM_RESET_COUNTS] = "reset-counts",
		[PANELSIM_SET_CLOCK] = "set-clock",
		[PANELSIM_HEAL] = "heal",
		[PANELSIM_SET_KEYS] = "set-keys",
		[PANELSIM_PRESET_8BIT] = "preset-8bit",
		[PANELSIM_PRESET_4BIT] = "preset-4bit",
		[PANELSIM_PRESET_MID_BYTE] = "preset-mid-byte",
		[PANELSIM_POWER_LOSS] = "power-loss",
		[PANELSIM_CHIP_RESET] = "chip-reset",
		[PANELSIM_STRAY_PULSE] = "stray-pulse",
		[PANELSIM_STRAY_BYTE] = "stray-byte",
		[PANELSIM_CORRUPT_CGRAM] = "corrupt-cgram",
		[PANELSIM_CORRUPT_RAM] = "corrupt-ram",
		[PANELSIM_PORT_RESET] = "port-reset",
		[PANELSIM_CORRUPT_PORT] = "corrupt-port",
		[PANELSIM_LOST_PULSE] = "lost-pulse",
		[PANELSIM_FLIP_BITS] = "flip-bits",
		[PANELSIM_NACK] = "nack",
		[PANELSIM_WEAK_ACK] = "weak-ack",
		[PANELSIM_I2C_ERROR] = "i2c-error",
		[PANELSIM_SPI_ERROR] = "spi-error",
		[PANELSIM_STUCK_BUSY] = "stuck-busy",
		[PANELSIM_STUCK_LOW] = "stuck-low",
		[PANELSIM_NEVER_BUSY] = "never-busy",
		[PANELSIM_BUNCHING] = "bunching",
		[PANELSIM_REFUSE_LINE] = "refuse-line",
	};

	return strf("%s arg=%#x at_event=%u count=%u chip=%u seed=%u",
		    action.kind < PANELSIM_ACTION_KINDS ? names[action.kind] : "unknown",
		    action.arg, action.at_event, action.count, action.chip, action.seed);
}
