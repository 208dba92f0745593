// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <sys/param.h>

#include "decoder.h"
#include "message.h"
#include "surface.h"

#define MAX_SIDE		4096
#define MAX_TEXT_COLUMNS	40
#define MAX_TEXT_ROWS		4
/* Enlarged letters may be this much taller than their shape. */
#define MAX_STRETCH		2

static void give_size(struct panel *panel, const char *text)
{
	unsigned int size[2];

	if (panel->width)
		errx(EXIT_USAGE, "%s knows its size; leave out --size", panel->node);
	parse_pair(text, 'x', MAX_SIDE, "--size", size);
	if (!size[0] || !size[1])
		errx(EXIT_USAGE, "a size of %s is empty", text);

	panel->width = size[0];
	panel->height = size[1];
	if (!panel->device && (size[0] > MAX_TEXT_COLUMNS || size[1] > MAX_TEXT_ROWS))
		panel->kind = PANEL_GRAPHIC;
}

const struct panel *surface_choose_panel(const struct request *request)
{
	bool needs_dots = request->font || request->scale;
	enum panel_kind kind = needs_dots && !request->device ? PANEL_GRAPHIC : PANEL_ANY;
	struct panel *panel = panel_choose(request->device, kind, NULL);

	if (request->size)
		give_size(panel, request->size);
	if (needs_dots && panel->kind == PANEL_TEXT)
		errx(EXIT_USAGE, "--font and --scale need a graphic panel, and %s is none",
		     panel->node);

	return panel;
}

static unsigned int cell_width(const struct pen *pen)
{
	return pen->typeface->width * pen->scale_x;
}

static unsigned int cell_height(const struct pen *pen)
{
	return pen->typeface->height * pen->scale_y;
}

static void measure(struct surface *surface, const struct request *request)
{
	const struct panel *panel = surface->panel;
	unsigned int scale = request->scale ?: 1;

	surface->columns = panel->width;
	surface->rows = panel->height;
	if (panel->kind == PANEL_TEXT)
		return;

	surface->pen = (struct pen){
		typeface_find(request->font), scale, scale, WHITE - framebuffer_ground(panel)
	};
	surface->columns /= cell_width(&surface->pen);
	surface->rows /= cell_height(&surface->pen);
	if (!surface->columns || !surface->rows)
		errx(EXIT_USAGE, "at scale %u no letter fits on %s", scale, panel->node);
}

static void keep_part(struct surface *surface, const unsigned int *origin)
{
	if (origin[0] >= surface->columns || origin[1] >= surface->rows)
		errx(EXIT_USAGE, "%u,%u is off %s, which has %ux%u cells", origin[0], origin[1],
		     surface->panel->node, surface->columns, surface->rows);

	surface->is_part = true;
	surface->left = origin[0];
	surface->top = origin[1];
	surface->columns -= surface->left;
	surface->rows -= surface->top;
	surface->covered = allocate(surface->rows, sizeof(*surface->covered));
}

struct surface *surface_open(const struct request *request, const struct panel *panel,
			     const struct alphabet *alphabet, const unsigned int *origin)
{
	struct surface *surface = allocate(1, sizeof(*surface));

	if (!panel->width)
		errx(EXIT_USAGE, "the size of %s is unknown; give it, as in --size 16x2",
		     panel->node);

	surface->panel = panel;
	surface->alphabet = alphabet;
	surface->centres = request->centre || request->big;
	measure(surface, request);
	if (origin)
		keep_part(surface, origin);
	surface->fd = panel_open(panel, O_WRONLY);

	return surface;
}

static void note_cover(struct surface *surface, const struct row *rows, size_t count)
{
	for (size_t y = 0; surface->is_part && y < count; y++)
		surface->covered[y] = rows[y].clears_rest || surface->centres ? surface->columns :
				      MAX(surface->covered[y], rows[y].count);
}

static size_t margin(const struct surface *surface, size_t room, size_t used)
{
	return surface->centres && room > used ? (room - used) / 2 : 0;
}

static void write_row(struct surface *surface, FILE *out, struct row row, size_t least)
{
	size_t indent = row.count ? margin(surface, surface->columns, row.count) : 0;

	fprintf(out, "%*s", (int)indent, "");
	alphabet_write(surface->alphabet, row.cells, row.count, out);
	for (size_t x = indent + row.count; x < least; x++)
		fputc(' ', out);
}

static void write_whole(struct surface *surface, FILE *out, const struct row *rows, size_t count)
{
	fputc('\f', out);
	for (size_t y = 0; y < count; y++) {
		fputs(y ? "\n" : "", out);
		write_row(surface, out, rows[y], 0);
	}
}

static void write_part(struct surface *surface, FILE *out, const struct row *rows, size_t count)
{
	for (unsigned int y = 0; y < surface->rows; y++) {
		if (!surface->covered[y])
			continue;
		fprintf(out, "\e[Lx%uy%u;", surface->left, surface->top + y);
		write_row(surface, out, y < count ? rows[y] : (struct row){ }, surface->covered[y]);
	}
}

/* The picture to draw on, with the cells that will be drawn made blank */
static struct image *start_picture(const struct surface *surface)
{
	const struct panel *panel = surface->panel;
	unsigned int width = cell_width(&surface->pen), height = cell_height(&surface->pen);
	u8 ground = WHITE - surface->pen.shade;
	struct image *image;

	if (!surface->is_part || !panel->device)
		return image_new(panel->width, panel->height, ground);

	image = framebuffer_read(panel);
	image_to_dots(image, false);
	for (unsigned int y = 0; y < surface->rows; y++)
		image_fill(image, surface->left * width, (surface->top + y) * height,
			   surface->covered[y] == surface->columns ? panel->width :
			   surface->covered[y] * width, height, ground);

	return image;
}

static void draw_row(const struct surface *surface, struct image *image, const struct pen *pen,
		     const struct row *row, unsigned int y)
{
	unsigned int x = surface->left * cell_width(&surface->pen);

	/* The gap after the last letter is no part of the text. */
	x += margin(surface, image->width - x, row->count * cell_width(pen) - pen->scale_x);
	for (size_t i = 0; i < row->count; i++)
		pen_draw(pen, image, x + i * cell_width(pen), y, row->cells[i]);
}

static void finish_picture(const struct surface *surface, struct image *image)
{
	struct message message;

	if (surface->panel->device) {
		framebuffer_write(surface->panel, image);
	} else {
		encode_pbm(image, message_start(&message));
		message_send(&message, surface->panel, surface->fd);
	}
	free(image);
}

static void draw_rows(const struct surface *surface, struct image *image, const struct row *rows,
		      size_t count, unsigned int first)
{
	for (size_t y = 0; y < count; y++)
		draw_row(surface, image, &surface->pen, &rows[y],
			 (surface->top + first + y) * cell_height(&surface->pen));
}

void surface_show(struct surface *surface, const char *escapes, const struct row *rows,
		  size_t count)
{
	struct message message;
	struct image *image;

	note_cover(surface, rows, count);
	if (surface->panel->kind == PANEL_TEXT) {
		fputs(escapes, message_start(&message));
		(surface->is_part ? write_part : write_whole)(surface, message.out, rows, count);
		message_send(&message, surface->panel, surface->fd);
		return;
	}

	image = start_picture(surface);
	draw_rows(surface, image, rows, count, 0);
	finish_picture(surface, image);
}

bool surface_show_enlarged(struct surface *surface, const struct row *rows, size_t count)
{
	struct pen pen = surface->pen;
	unsigned int spanned = surface->rows - (count - 1), top = surface->top * cell_height(&pen);
	unsigned int width = surface->panel->width - surface->left * cell_width(&pen);
	unsigned int height = spanned * cell_height(&pen);
	struct image *image;

	pen.scale_y = height / pen.typeface->height;
	pen.scale_x = MIN(pen.scale_y, width / ((rows->count ?: 1) * pen.typeface->width - 1));
	pen.scale_y = MIN(pen.scale_y, pen.scale_x * MAX_STRETCH);
	if (!pen.scale_x)
		return false;

	for (unsigned int y = 0; surface->is_part && y < surface->rows; y++)
		surface->covered[y] = surface->columns;
	image = start_picture(surface);
	/* Digits leave the font's last row empty, so they are centred without it. */
	top += (height - cell_height(&pen) + (count == 1 ? pen.scale_y : 0)) / 2;
	draw_row(surface, image, &pen, rows, top);
	draw_rows(surface, image, rows + 1, count - 1, spanned);
	finish_picture(surface, image);

	return true;
}
