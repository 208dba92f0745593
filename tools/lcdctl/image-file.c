// SPDX-License-Identifier: GPL-2.0
/* Picture files. The content tells the format, whatever the file is called. */

#include <string.h>
#include <sys/param.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define MAX_FILE_BYTES	(256 << 20)

static const struct {
	const char *signature;
	void (*decode)(struct canvas *canvas, FILE *file);
} formats[] = {
	{ "\x89PNG", decode_png }, { "\xff\xd8", decode_jpeg },
	{ "GIF8", decode_gif }, { "BM", decode_bmp },
	{ "P1", decode_netpbm }, { "P2", decode_netpbm }, { "P3", decode_netpbm },
	{ "P4", decode_netpbm }, { "P5", decode_netpbm }, { "P6", decode_netpbm },
	{ "P7", decode_netpbm },
};

/* A stream whose start has been looked at, and which need not be a file that can seek */
struct source {
	FILE *file;
	char start[4];
	size_t start_size, position;
};

static ssize_t read_source(void *cookie, char *bytes, size_t size)
{
	struct source *source = cookie;

	if (source->position < source->start_size) {
		size = MIN(size, source->start_size - source->position);
		memcpy(bytes, source->start + source->position, size);
	} else {
		size = fread(bytes, 1, size, source->file);
	}

	if (ferror(source->file))
		err(EXIT_FAILURE, "%s", picture_path);
	source->position += size;
	if (source->position > MAX_FILE_BYTES)
		picture_fail(format("the file is too large: the limit is %d MB",
				    MAX_FILE_BYTES >> 20));

	return size;
}

static void decode(struct canvas *canvas, const char *start, FILE *file)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!memcmp(start, formats[i].signature, strlen(formats[i].signature)))
			return formats[i].decode(canvas, file);

	if (!decode_xbm(canvas, file))
		picture_fail("not a PNG, JPEG, GIF, BMP, XBM or Netpbm picture");
}

struct image *image_load(const char *path)
{
	struct source source = { .file = open_stream(path, "r") };
	FILE *file = fopencookie(&source, "r", (cookie_io_functions_t){ .read = read_source });
	struct canvas canvas = { };

	picture_path = path;
	source.start_size = fread(source.start, 1, sizeof(source.start), source.file);
	if (!file || ferror(source.file))
		err(EXIT_FAILURE, "%s", path);
	if (!source.start_size)
		picture_fail("the file is empty");

	picture_limit_time(true);
	decode(&canvas, source.start, file);
	picture_limit_time(false);
	fclose(file);

	return canvas_finish(&canvas);
}

bool is_image_name(const char *path)
{
	return ends_with(path, ".png") || ends_with(path, ".pbm");
}

void image_save(struct image *image, const char *path)
{
	FILE *file;

	if (!is_image_name(path) && strcmp(path, "-"))
		errx(EXIT_USAGE, "%s: the name must end in .png or .pbm", path);

	picture_path = path;
	file = open_stream(path, "w");
	if (ends_with(path, ".png"))
		encode_png(image, file);
	else
		encode_pbm(image, file);
	close_output(file, path);
}
