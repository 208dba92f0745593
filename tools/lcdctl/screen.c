// SPDX-License-Identifier: GPL-2.0
/* Commands on the whole screen: pictures, screenshots and clearing. */

#include <fcntl.h>
#include <string.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

#define DEFAULT_SIZE	"128x64"
#define MAX_SIDE	4096
#define TEXT_SCALE	4

static struct image *dots_for(const struct request *request, unsigned int width,
			      unsigned int height)
{
	struct image *image = image_fit(image_load(request->words[0]), width, height,
					request->scale, request->threshold);

	image_to_dots(image, !request->threshold);
	if (request->invert)
		image_invert(image);

	return image;
}

int command_show(const struct request *request)
{
	const struct panel *panel = panel_choose(request->device, PANEL_GRAPHIC, NULL);

	framebuffer_write(panel, dots_for(request, panel->width, panel->height));

	return EXIT_SUCCESS;
}

int command_convert(const struct request *request)
{
	unsigned int size[2];

	parse_pair(request->size ?: DEFAULT_SIZE, 'x', MAX_SIDE, "--size", size);
	image_save(dots_for(request, size[0], size[1]), request->words[1]);

	return EXIT_SUCCESS;
}

int command_clear(const struct request *request)
{
	const struct panel *panel = panel_choose(request->device, PANEL_ANY, NULL);

	if (panel->kind == PANEL_TEXT)
		panel_send(panel, "\f");
	else
		framebuffer_write(panel, image_new(panel->width, panel->height,
						   framebuffer_ground(panel)));

	return EXIT_SUCCESS;
}

static struct image *draw_text(const struct panel *panel, char *text, size_t size)
{
	struct image *image = image_new((panel->width * CELL_WIDTH + 1) * TEXT_SCALE,
					(panel->height * CELL_HEIGHT + 1) * TEXT_SCALE, WHITE);

	/* Each row ends with a newline, which falls outside the picture. */
	for (unsigned int cell = 0; size; cell++) {
		unsigned int column = cell % (panel->width + 1), row = cell / (panel->width + 1);
		wchar_t ch = utf8_take(&text, &size);

		image_draw_char(image, (column * CELL_WIDTH + 1) * TEXT_SCALE,
				(row * CELL_HEIGHT + 1) * TEXT_SCALE, TEXT_SCALE, ch, BLACK);
	}

	return image;
}

static void save_text(const struct panel *panel, const char *path)
{
	FILE *file = fdopen(panel_open(panel, O_RDONLY), "r");
	size_t size;
	char *text = file ? read_rest(file, &size) : NULL;

	if (!text)
		err(EXIT_FAILURE, "%s", panel->node);
	if (is_image_name(path)) {
		image_save(draw_text(panel, text, size), path);
		return;
	}

	file = open_stream(path, "w");
	fwrite(text, 1, size, file);
	close_output(file, path);
}

int command_screenshot(const struct request *request)
{
	const struct panel *panel = panel_choose(request->device, PANEL_ANY, NULL);

	if (!panel->width)
		errx(EXIT_FAILURE, "%s cannot be read back", panel->node);

	if (panel->kind == PANEL_TEXT)
		save_text(panel, request->words[0]);
	else
		image_save(framebuffer_read(panel), request->words[0]);

	return EXIT_SUCCESS;
}
