// SPDX-License-Identifier: GPL-2.0
/* Test patterns, each with what one should see and what anything else means. */

#include <limits.h>
#include <signal.h>
#include <string.h>

#include <auxlcd/charset-tables.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

#define CHIP_WIDTH	64
#define PAGE_HEIGHT	8
#define STEP_WIDTH	8
#define STEP_HEIGHT	4
#define DIGIT_SCALE	6

/* Whatever state a program left: display on, no cursor, small font, blank. */
#define FRESH_SCREEN	"\e[LD\e[Lc\e[Lb\e[Lf\f"

struct pattern {
	const char *name;
	enum panel_kind kind;
	void (*show)(const struct panel *panel);
	const char *faults;
	/* NULL if the panel has what the pattern tests, or else what it lacks */
	const char *(*lacks)(const struct panel *panel);
};

static bool is_st7920(const struct panel *panel)
{
	return same_file(format("%s/driver/module", panel->device), "/sys/module/auxlcd_st7920");
}

static const char *lacks_selects(const struct panel *panel)
{
	return is_st7920(panel) ? "selects" : NULL;
}

/* A backpack has them. The controllers that speak I2C or SPI themselves do not. */
static const char *lacks_data_lines(const struct panel *panel)
{
	return same_file(format("%s/subsystem", panel->device), "/sys/bus/spi") ||
	       same_file(format("%s/driver", panel->device), "/sys/bus/i2c/drivers/auxlcd-st7032") ?
	       "data lines" : NULL;
}

/* An ST7920's updates end with an instruction, so its lines never rest at a picture's byte. */
static const char *lacks_resting_lines(const struct panel *panel)
{
	return lacks_data_lines(panel) ?: is_st7920(panel) ? "levels that stay long enough" : NULL;
}

/* False if a signal came. At the end of input there is nobody to wait for. */
static bool wait_for_enter(void)
{
	int ch;

	fputs("Press Enter to go on.\n", stdout);
	fflush(stdout);
	do {
		ch = getchar();
	} while (ch != '\n' && ch != EOF);

	return !ferror(stdin);
}

static void text_size(const struct panel *panel)
{
	const char *screen = FRESH_SCREEN;
	char *row = allocate(panel->width + 1, 1);

	printf("You should see this fill the glass, %u cells by %u:\n\n",
	       panel->width, panel->height);
	for (unsigned int y = 0; y < panel->height; y++) {
		for (unsigned int x = 0; x < panel->width; x++)
			row[x] = '0' + (x + 1) % 10;
		row[panel->width - 1] = '>';
		row[0] = 'A' + y;
		printf("    %s\n", row);
		screen = format("%s\e[Lx0y%u;%s", screen, y, row);
	}
	panel_send(panel, screen);
}

static void text_rom(const struct panel *panel)
{
	/* No two ROMs agree on these. With spaces between, they cannot pass for UTF-8. */
	static const u8 codes[] = { 0xe0, 0xe4, 0xe6 };
	const char *chosen = read_line(panel->device, "character_rom") ?: "";

	panel_send(panel, format(FRESH_SCREEN "%c %c %c ", codes[0], codes[1], codes[2]));

	puts("You should see one of these lines. It tells which ROM the panel has:\n");
	for (const struct auxlcd_rom *rom = auxlcd_roms; rom->name; rom++) {
		fputs("    ", stdout);
		for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
			printf("%s ", utf8_of(auxlcd_rom_char(rom, codes[i])));
		printf("   %s%s\n", rom->name, strcmp(rom->name, chosen) ? "" : " (set now)");
	}
}

static void text_data(const struct panel *panel)
{
	static const char one_bit_apart[] = "@ABDHP`0";

	panel_send(panel, format(FRESH_SCREEN "%s", one_bit_apart));
	printf("You should see:\n\n    %s\n\n", one_bit_apart);
	puts("A B D H P ` each differ from @ in one line: DB0 to DB5 of eight data lines,\n"
	     "or DB4 DB5 DB6 DB7 DB4 DB5 of four.");
}

static struct image *blank(const struct panel *panel, u8 *ink)
{
	u8 ground = framebuffer_ground(panel);

	*ink = WHITE - ground;

	return image_new(panel->width, panel->height, ground);
}

static void graphic_size(const struct panel *panel)
{
	const char *text = format("%ux%u", panel->width, panel->height);
	unsigned int left = (panel->width - strlen(text) * CELL_WIDTH) / 2;
	u8 ink;
	struct image *image = blank(panel, &ink);

	image_fill(image, 0, 0, panel->width, panel->height, ink);
	image_fill(image, 1, 1, panel->width - 2, panel->height - 2, WHITE - ink);
	for (int i = 0; text[i]; i++)
		image_draw_char(image, left + i * CELL_WIDTH, (panel->height - PAGE_HEIGHT) / 2, 1,
				text[i], ink);
	framebuffer_write(panel, image);
	printf("You should see a thin frame on all four edges, and %s in the middle.\n", text);
}

static void graphic_halves(const struct panel *panel)
{
	u8 ink;
	struct image *image = blank(panel, &ink);

	fputs("You should see, in large digits from left to right:", stdout);
	for (unsigned int chip = 0; chip < panel->width / CHIP_WIDTH; chip++) {
		image_draw_char(image, chip * CHIP_WIDTH + CHIP_WIDTH / 4, PAGE_HEIGHT,
				DIGIT_SCALE, '1' + chip, ink);
		printf(" %u", chip + 1);
	}
	putchar('\n');
	framebuffer_write(panel, image);
}

/* A KS0108's bytes run down from DB0, and an ST7920's to the right from DB7. */
static void graphic_data(const struct panel *panel)
{
	bool across = is_st7920(panel);
	u8 ink;
	struct image *image = blank(panel, &ink);

	for (unsigned int y = 0; y < panel->height; y++)
		for (unsigned int x = 0; x < panel->width; x++)
			if (across ? y / STEP_HEIGHT % CHAR_BIT == x % CHAR_BIT :
				     x / STEP_WIDTH % CHAR_BIT == y % CHAR_BIT)
				*image_at(image, x, y) = ink;
	framebuffer_write(panel, image);
	printf("You should see even stairs of eight steps, going down to the right, all over\n"
	       "the glass. From the left, the steps come from %s.\n",
	       across ? "DB7 to DB0 (rotated: DB0 to DB7).\nOn four lines, DB7 to DB4 come twice" :
			"DB0 to DB7 (rotated: DB7 to DB0)");
}

/* Makes @byte the last that is sent. The data lines then stay as it left them. */
static void leave_on_bus(const struct panel *panel, u8 byte)
{
	bool rotated = read_cell(panel->of_node, "rotation");
	struct image *image;
	u8 ink;

	if (panel->kind == PANEL_TEXT) {
		panel_send(panel, FRESH_SCREEN);
		panel_send(panel, format("%c", byte));
		return;
	}

	image = blank(panel, &ink);
	framebuffer_write(panel, image);
	for (unsigned int y = 0; y < panel->height; y++)
		if (byte >> (rotated ? panel->height - 1 - y : y) % PAGE_HEIGHT & 1)
			image_fill(image, 0, y, panel->width, 1, ink);
	framebuffer_write(panel, image);
}

static void print_levels(u8 byte, int lowest_line, int lines)
{
	printf("    with %d data lines:", lines);
	for (int bit = 0; bit < lines; bit++)
		printf(" DB%d=%d", lowest_line + bit, byte >> bit & 1);
	putchar('\n');
}

static void on_signal(int number)
{
}

static void pins(const struct panel *panel)
{
	/* Each line goes both ways, and no two lines go alike. */
	static const u8 bytes[] = { 0xaa, 0x55, 0xcc, 0xf0 };
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	int refresh_ms = atoi(read_line(panel->device, "refresh_interval_ms") ?: "0");

	/* A refresh would move the lines. It must come back even if this is interrupted. */
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &(struct sigaction){ .sa_handler = on_signal }, NULL);
	leave_on_bus(panel, bytes[0]);
	attribute_set(panel->device, "refresh_interval_ms", 0);

	puts("Measure each data pin at the module against ground: 1 is above 2 V, 0 below 0.6 V.");
	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++) {
		leave_on_bus(panel, bytes[i]);
		printf("\nStep %zu of %zu:\n", i + 1, ARRAY_SIZE(bytes));
		print_levels(bytes[i], 0, CHAR_BIT);
		if (panel->kind == PANEL_TEXT)
			print_levels(bytes[i], CHAR_BIT / 2, CHAR_BIT / 2);
		if (!wait_for_enter())
			break;
	}
	attribute_set(panel->device, "refresh_interval_ms", refresh_ms);
}

static const char text_size_faults[] =
	"  No > at the right edge              the width is set too large\n"
	"  Empty cells or another row after >  the width is set too small\n"
	"  A row is empty, or missing          the height is wrong\n"
	"  Only the left half of one row       the panel needs split-row\n"
	"  The rows read C D A B               the two enable lines are swapped\n"
	"  Nothing, or solid blocks            adjust the contrast; see 'lcdctl test pins'\n"
	"  Other characters                    see 'lcdctl test data'\n";

static const char text_rom_faults[] =
	"  A line that is not set now          set that ROM with the overlay's rom parameter\n"
	"  None of them                        see 'lcdctl test data'; if that is right,\n"
	"                                      the ROM is another, and only ASCII is safe\n";

static const char text_data_faults[] =
	"  A letter shows as @                 its line is stuck low\n"
	"  @ shows as a letter                 that letter's line is stuck high, or open\n"
	"  Two letters have changed places     their lines are swapped\n"
	"  Nothing, or a jumble                the fault garbles the commands as well:\n"
	"                                      'lcdctl test pins' finds it with a meter\n";

static const char graphic_size_faults[] =
	"  The frame has no right edge         too many chips, or too large a width, is set\n"
	"  It ends before the glass does       too few chips, or too small a size, is set\n"
	"  Its sides meet in the middle        see 'lcdctl test halves'\n"
	"  Nothing                             adjust the contrast; see 'lcdctl test pins'\n";

static const char graphic_halves_faults[] =
	"  The digits in another order         the selects are swapped, or their polarity\n"
	"                                      is wrong: change cs-gpios or cs-codes\n"
	"  One digit twice, or a blank part    that part's select line is stuck or open\n"
	"  Upside down                         set the rotation to 180\n";

static const char graphic_data_faults[] =
	"  A step is missing everywhere        its line is stuck low\n"
	"  A step runs right across            its line is stuck high, or open; parts of\n"
	"                                      the glass may then hold noise\n"
	"  Two steps have changed places       their lines are swapped\n"
	"  Nothing, or noise                   the fault garbles the commands as well: on a\n"
	"                                      KS0108 'lcdctl test pins' and a meter find it\n";

static const char pins_faults[] =
	"  A pin never changes                 it is open, shorted or on the wrong GPIO\n"
	"  Two pins have each other's levels   they are swapped\n";

static const struct pattern patterns[] = {
	{ "size", PANEL_TEXT, text_size, text_size_faults },
	{ "size", PANEL_GRAPHIC, graphic_size, graphic_size_faults },
	{ "halves", PANEL_GRAPHIC, graphic_halves, graphic_halves_faults, lacks_selects },
	{ "data", PANEL_TEXT, text_data, text_data_faults, lacks_data_lines },
	{ "data", PANEL_GRAPHIC, graphic_data, graphic_data_faults, lacks_data_lines },
	{ "rom", PANEL_TEXT, text_rom, text_rom_faults },
	{ "pins", PANEL_ANY, pins, pins_faults, lacks_resting_lines },
	{ }
};

static enum panel_kind kinds_with(const char *name)
{
	enum panel_kind kinds = 0;

	for (const struct pattern *pattern = patterns; pattern->name; pattern++)
		if (!name || !strcmp(name, pattern->name))
			kinds |= pattern->kind;
	if (!kinds)
		errx(EXIT_USAGE, "there is no pattern '%s': try size, rom, halves, data or pins",
		     name);

	return kinds;
}

static bool is_wanted(const struct pattern *pattern, const struct panel *panel, const char *name)
{
	/* The pins need a meter, so they must be asked for. */
	return pattern->kind & panel->kind &&
	       (name ? !strcmp(name, pattern->name) : pattern->show != pins);
}

int command_test(const struct request *request)
{
	const char *name = request->words[0];
	const struct panel *panel = panel_choose(request->device, kinds_with(name), NULL);
	int shown = 0;

	if (!panel->width)
		errx(EXIT_FAILURE, "the size of %s is unknown: auxlcd does not drive it",
		     panel->node);

	for (const struct pattern *pattern = patterns; pattern->name; pattern++) {
		const char *lacking = pattern->lacks ? pattern->lacks(panel) : NULL;

		if (!is_wanted(pattern, panel, name) || (lacking && !name))
			continue;
		if (lacking)
			errx(EXIT_FAILURE, "%s has no %s to test", panel->node, lacking);
		if (shown++)
			wait_for_enter();
		printf("%s: pattern '%s'\n", panel->node, pattern->name);
		pattern->show(panel);
		printf("\nIf not:\n%s\n", pattern->faults);
	}

	return EXIT_SUCCESS;
}
