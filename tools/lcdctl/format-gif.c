// SPDX-License-Identifier: GPL-2.0
/* The first frame of a GIF, by way of giflib. */

/* checkpatch-ignore: CAMELCASE, for giflib's names */
#include <sys/param.h>

#include <gif_lib.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

static int read_bytes(struct GifFileType *gif, u8 *bytes, int size)
{
	if (fread(bytes, 1, size, gif->UserData) != (size_t)size)
		picture_cut_short();

	return size;
}

static void check(struct GifFileType *gif, int result)
{
	if (result != GIF_OK)
		picture_fail(GifErrorString(gif->Error) ?: "the GIF is damaged");
}

static void read_extension(struct GifFileType *gif, struct GraphicsControlBlock *control)
{
	u8 *block;
	int code;

	check(gif, DGifGetExtension(gif, &code, &block));
	if (code == GRAPHICS_EXT_FUNC_CODE && block)
		DGifExtensionToGCB(block[0], block + 1, control);
	while (block)
		check(gif, DGifGetExtensionNext(gif, &block));
}

/* Returns the frame's clear colour. */
static int find_frame(struct GifFileType *gif)
{
	struct GraphicsControlBlock control = { .TransparentColor = NO_TRANSPARENT_COLOR };
	GifRecordType type;

	do {
		check(gif, DGifGetRecordType(gif, &type));
		if (type == TERMINATE_RECORD_TYPE)
			picture_fail("the picture is empty");
		if (type == EXTENSION_RECORD_TYPE)
			read_extension(gif, &control);
	} while (type != IMAGE_DESC_RECORD_TYPE);
	check(gif, DGifGetImageDesc(gif));

	return control.TransparentColor;
}

static void read_rows(struct canvas *canvas, struct GifFileType *gif, int clear, int top, int step)
{
	const struct GifImageDesc *frame = &gif->Image;
	const struct ColorMapObject *map = frame->ColorMap ?: gif->SColorMap;
	u8 *row = allocate(frame->Width + 1, 1);

	if (!map)
		picture_fail("the GIF has no colours");
	for (int y = top; y < frame->Height; y += step) {
		check(gif, DGifGetLine(gif, row, frame->Width));
		for (int x = 0; x < frame->Width; x++) {
			const struct GifColorType *colour = &map->Colors[row[x] % map->ColorCount];

			canvas_put(canvas, frame->Left + x, frame->Top + y,
				   grey_of(colour->Red, colour->Green, colour->Blue),
				   row[x] == clear ? 0 : OPAQUE);
		}
	}
	free(row);
}

void decode_gif(struct canvas *canvas, FILE *file)
{
	int error, clear;
	struct GifFileType *gif = DGifOpen(file, read_bytes, &error);

	if (!gif)
		picture_fail(GifErrorString(error) ?: "the GIF is damaged");
	clear = find_frame(gif);
	canvas_start(canvas, MAX(gif->SWidth, gif->Image.Left + gif->Image.Width),
		     MAX(gif->SHeight, gif->Image.Top + gif->Image.Height));

	/* Interlaced, every eighth row comes first, and each pass halves the gaps. */
	read_rows(canvas, gif, clear, 0, gif->Image.Interlace ? 8 : 1);
	for (int gap = 8; gap > 1 && gif->Image.Interlace; gap /= 2)
		read_rows(canvas, gif, clear, gap / 2, gap);
	DGifCloseFile(gif, &error);
}
