// SPDX-License-Identifier: GPL-2.0-only
/* Panels as pictures of their modules: board, pins, bezel, glass and dots. */
#include <err.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>

#include "glass.h"

#include <auxlcd/font.h>

/* In pixels */
#define SHEET_WIDTH	1440
#define SPACING		16
#define GLASS_MARGIN	14
#define BEZEL		12
#define BOARD_SIDE	26
#define BOARD_TOP	28
#define PIN_PITCH	18

#define METAL		0xd9b85c
#define SILK		0xf0f0e8
#define TRANSPARENT	0xffffffff

struct sheet {
	int width;
	uint8_t (*pixels)[4];	/* RGBA */
};

static struct box shrink(struct box box, int x, int y)
{
	return (struct box){ box.x + x, box.y + y, box.width - 2 * x, box.height - 2 * y };
}

/* Lays @colour over a pixel, or cuts a hole. */
static void paint(struct sheet *sheet, int x, int y, uint32_t colour, double cover)
{
	uint8_t *pixel = sheet->pixels[y * sheet->width + x];

	if (colour == TRANSPARENT) {
		pixel[3] *= 1 - cover;
		return;
	}
	colour = blend(pixel[0] << 16 | pixel[1] << 8 | pixel[2], colour, pixel[3] ? cover : 1);
	pixel[0] = colour >> 16;
	pixel[1] = colour >> 8;
	pixel[2] = colour;
	pixel[3] += (255 - pixel[3]) * cover;
}

static void fill(struct sheet *sheet, struct box box, double radius, uint32_t colour)
{
	for (int y = 0; y < box.height; y++) {
		for (int x = 0; x < box.width; x++) {
			double dx = fmax(radius - 0.5 - fmin(x, box.width - 1 - x), 0);
			double dy = fmax(radius - 0.5 - fmin(y, box.height - 1 - y), 0);
			double cover = radius ? fmin(radius + 0.5 - hypot(dx, dy), 1) : 1;

			if (cover > 0)
				paint(sheet, box.x + x, box.y + y, colour, cover);
		}
	}
}

static void plated_hole(struct sheet *sheet, int x, int y, int radius)
{
	struct box ring = { x - radius, y - radius, 2 * radius, 2 * radius };
	int hole = radius * 3 / 5;

	fill(sheet, ring, radius, METAL);
	fill(sheet, shrink(ring, radius - hole, radius - hole), hole, TRANSPARENT);
}

static void print_label(struct sheet *sheet, struct box box, const char *text, uint32_t colour)
{
	const int advance = 2 * (AUXLCD_FONT_WIDTH + 1);

	for (; *text && box.width >= advance; text++, box.x += advance, box.width -= advance) {
		const uint8_t *glyph = auxlcd_font_glyph(*text);

		for (int y = 0; glyph && y < 2 * AUXLCD_FONT_HEIGHT; y++)
			for (int x = 0; x < 2 * AUXLCD_FONT_WIDTH; x++)
				if (glyph[y / 2] << x / 2 & 0x10)
					paint(sheet, box.x + x, box.y + y, colour, 1);
	}
}

static int dot_pitch(const struct panelsim_snapshot *glass)
{
	return panelsim_is_graphic(glass) || !look_of(glass)->board ? 4 : 5;
}

static struct box module_size(const struct panelsim_snapshot *glass)
{
	struct box dots = { 0, 0, matrix_width(glass) * dot_pitch(glass) - 1,
			    matrix_height(glass) * dot_pitch(glass) - 1 };

	return shrink(dots, -GLASS_MARGIN - BEZEL - BOARD_SIDE, -GLASS_MARGIN - BEZEL - BOARD_TOP);
}

static void draw_board(struct sheet *sheet, struct box board, const struct look *look)
{
	const int inset = BOARD_TOP / 2;

	fill(sheet, board, 6, look->board);
	for (int corner = 0; corner < 4; corner++)
		plated_hole(sheet, board.x + (corner & 1 ? board.width - inset : inset),
			    board.y + (corner & 2 ? board.height - inset : inset), 9);
	for (int pin = 0, x = 48; pin < look->pins && x < board.width - 32; pin++, x += PIN_PITCH)
		plated_hole(sheet, board.x + x, board.y + inset, 6);
}

/* Chip on glass: a white light guide with legs */
static void draw_carrier(struct sheet *sheet, struct box board, const struct look *look)
{
	int x = board.x + (board.width - (look->pins - 1) * PIN_PITCH) / 2;

	for (int pin = 0; pin < look->pins && x > board.x; pin++)
		fill(sheet, (struct box){ x + pin * PIN_PITCH - 2, board.y, 4, BOARD_TOP }, 1,
		     0xa8acb4);
	fill(sheet, shrink(board, BOARD_SIDE - 8, BOARD_TOP - 8), 4, 0xdfe2e6);
}

static void draw_glass(struct sheet *sheet, struct box window,
		       const struct panelsim_snapshot *glass)
{
	struct box dots = shrink(window, GLASS_MARGIN, GLASS_MARGIN);
	struct shades shades = shades_of(glass);
	int pitch = dot_pitch(glass);

	/* The backlight fades towards the bezel. */
	for (int edge = 0; edge <= 8; edge++)
		fill(sheet, shrink(window, edge, edge), 5,
		     blend(shades.ground, 0, (8 - edge) * (8 - edge) / 200.0));
	for (int y = 0; y < matrix_height(glass); y++) {
		for (int x = 0; x < matrix_width(glass); x++) {
			struct box cell = { dots.x + x * pitch, dots.y + y * pitch, pitch, pitch };
			enum dot dot = matrix_dot(glass, x, y);
			uint32_t colour = dot == DOT_DRIVEN ? shades.driven : shades.undriven;

			if (dot == DOT_GAP)
				continue;
			/* The gap between dots is less than a pixel. */
			fill(sheet, cell, 0, blend(shades.ground, colour, 0.5));
			cell.width--;
			cell.height--;
			fill(sheet, cell, 0, colour);
		}
	}
}

static void draw_module(struct sheet *sheet, struct box board,
			const struct panelsim_snapshot *glass)
{
	struct box bezel = shrink(board, BOARD_SIDE, BOARD_TOP);
	struct box label = { bezel.x + 8, bezel.y + bezel.height + 10, bezel.width - 16, 0 };
	const struct look *look = look_of(glass);

	if (look->board)
		draw_board(sheet, board, look);
	else
		draw_carrier(sheet, board, look);
	fill(sheet, bezel, 4, 0x3a3c40);
	fill(sheet, shrink(bezel, 2, 2), 3, 0x141517);
	draw_glass(sheet, shrink(bezel, BEZEL, BEZEL), glass);
	print_label(sheet, label, glass->label, look->board ? SILK : 0x80848c);
}

void write_png(const char *path, const struct panelsim_snapshot *panels, int count)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA };
	struct box boxes[count], all;
	struct sheet sheet;

	for (int i = 0; i < count; i++)
		boxes[i] = module_size(&panels[i]);
	all = arrange(boxes, count, SHEET_WIDTH, SPACING, SPACING);
	sheet.width = all.width;
	sheet.pixels = calloc(all.width * all.height, sizeof(*sheet.pixels));
	if (!sheet.pixels)
		err(1, "%s", path);
	for (int i = 0; i < count; i++)
		draw_module(&sheet, boxes[i], &panels[i]);
	image.width = all.width;
	image.height = all.height;
	if (!png_image_write_to_file(&image, path, 0, sheet.pixels, 0, NULL))
		errx(1, "%s: %s", path, image.message);
	free(sheet.pixels);
}
