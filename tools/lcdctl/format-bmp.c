// SPDX-License-Identifier: GPL-2.0
/* BMP, from OS/2's header to Windows' fifth. The libraries that read all of it are large. */

#include <limits.h>
#include <stdint.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define FILE_HEADER_SIZE	14
#define OS2_HEADER_SIZE		12
#define INFO_HEADER_SIZE	40
#define ALPHA_HEADER_SIZE	56
#define COLOURS			256

enum compression { PLAIN, RLE8, RLE4, MASKS, ALPHA_MASKS = 6 };
enum escape { END_OF_ROW, END_OF_PICTURE, JUMP };
enum channel { RED, GREEN, BLUE, ALPHA, CHANNELS };

struct bmp {
	struct canvas *canvas;
	FILE *file;
	size_t offset;
	long long width, height;	/* a negative height puts the top row first */
	unsigned int depth;
	enum compression compression;
	u32 masks[CHANNELS];
	u8 greys[COLOURS];
};

/* A little-endian number of @size bytes */
static u32 take(struct bmp *bmp, unsigned int size)
{
	u32 number = 0;

	for (unsigned int i = 0; i < size; i++) {
		int byte = getc_unlocked(bmp->file);

		if (byte == EOF)
			picture_cut_short();
		number |= (u32)byte << i * CHAR_BIT;
	}
	bmp->offset += size;

	return number;
}

static void skip_to(struct bmp *bmp, size_t offset)
{
	while (bmp->offset < offset)
		take(bmp, 1);
}

static void read_masks(struct bmp *bmp, u32 header_size)
{
	bool has_alpha = header_size >= ALPHA_HEADER_SIZE || bmp->compression == ALPHA_MASKS;
	int bits = bmp->depth == 16 ? 5 : CHAR_BIT;

	for (int i = RED; i <= BLUE; i++)
		bmp->masks[i] = ((1 << bits) - 1) << (BLUE - i) * bits;
	if (bmp->compression != MASKS && bmp->compression != ALPHA_MASKS)
		return;

	skip_to(bmp, FILE_HEADER_SIZE + INFO_HEADER_SIZE);
	for (int i = RED; i <= BLUE + has_alpha; i++)
		bmp->masks[i] = take(bmp, 4);
}

static void read_palette(struct bmp *bmp, size_t end, unsigned int entry_size)
{
	for (int i = 0; i < COLOURS && bmp->offset + entry_size <= end; i++) {
		u32 colour = take(bmp, entry_size);

		bmp->greys[i] = grey_of(colour >> 16 & 0xff, colour >> 8 & 0xff, colour & 0xff);
	}
}

static void read_header(struct bmp *bmp)
{
	u32 pixels_at, size;
	bool is_os2;

	skip_to(bmp, FILE_HEADER_SIZE - sizeof(pixels_at));
	pixels_at = take(bmp, 4);
	size = take(bmp, 4);
	is_os2 = size == OS2_HEADER_SIZE;
	bmp->width = (int32_t)take(bmp, is_os2 ? 2 : 4);
	bmp->height = (int32_t)take(bmp, is_os2 ? 2 : 4);
	take(bmp, 2);	/* planes */
	bmp->depth = take(bmp, 2);
	bmp->compression = size >= INFO_HEADER_SIZE ? take(bmp, 4) : PLAIN;

	read_masks(bmp, size);
	skip_to(bmp, FILE_HEADER_SIZE + size);
	if (bmp->offset > pixels_at)
		picture_fail("the BMP is damaged");
	read_palette(bmp, pixels_at, is_os2 ? 3 : 4);
	skip_to(bmp, pixels_at);
}

static bool is_known(enum compression compression, unsigned int depth)
{
	switch (compression) {
	case PLAIN:
		return depth == 24 || (depth && 32 % depth == 0);
	case RLE8:
	case RLE4:
		return depth == (compression == RLE8 ? 8 : 4);
	case MASKS:
	case ALPHA_MASKS:
		return depth == 16 || depth == 32;
	}

	return false;
}

static u8 channel_of(u32 pixel, u32 mask)
{
	return mask ? ((u64)(pixel & mask) * WHITE + mask / 2) / mask : OPAQUE;
}

static void put(struct bmp *bmp, size_t x, size_t y, u32 pixel)
{
	const u32 *masks = bmp->masks;
	u8 grey = bmp->depth <= CHAR_BIT ? bmp->greys[pixel] :
		  grey_of(channel_of(pixel, masks[RED]), channel_of(pixel, masks[GREEN]),
			  channel_of(pixel, masks[BLUE]));

	if (x < bmp->canvas->grey->width && y < bmp->canvas->grey->height)
		canvas_put(bmp->canvas, x, bmp->height < 0 ? y : bmp->height - 1 - y, grey,
			   channel_of(pixel, masks[ALPHA]));
}

/* Pixel @index of a run, where bytes hold one or several, the first in the highest bits */
static u32 part_of(u8 byte, size_t index, unsigned int depth)
{
	return byte >> (CHAR_BIT - depth - index * depth % CHAR_BIT) & ((1 << depth) - 1);
}

/* A run of pixels fills a multiple of @alignment bytes. */
static void read_run(struct bmp *bmp, size_t x, size_t y, size_t count, size_t alignment)
{
	size_t start = bmp->offset;
	u32 unit = 0;

	for (size_t i = 0; i < count; i++) {
		if (i * bmp->depth % CHAR_BIT == 0)
			unit = take(bmp, bmp->depth / CHAR_BIT ?: 1);
		put(bmp, x + i, y, bmp->depth < CHAR_BIT ? part_of(unit, i, bmp->depth) : unit);
	}
	take(bmp, (start - bmp->offset) % alignment);
}

static void read_compressed(struct bmp *bmp)
{
	for (size_t x = 0, y = 0; y < bmp->canvas->grey->height;) {
		u8 count = take(bmp, 1), value = take(bmp, 1);

		if (count) {
			for (size_t i = 0; i < count; i++)
				put(bmp, x++, y, part_of(value, i, bmp->depth));
		} else if (value == END_OF_ROW) {
			x = 0;
			y++;
		} else if (value == END_OF_PICTURE) {
			return;
		} else if (value == JUMP) {
			x += take(bmp, 1);
			y += take(bmp, 1);
		} else {
			read_run(bmp, x, y, value, sizeof(u16));
			x += value;
		}
	}
}

void decode_bmp(struct canvas *canvas, FILE *file)
{
	struct bmp bmp = { .canvas = canvas, .file = file };

	read_header(&bmp);
	if (!is_known(bmp.compression, bmp.depth))
		picture_fail(format("a BMP of depth %u with compression %u cannot be read",
				    bmp.depth, bmp.compression));
	canvas_start(canvas, bmp.width, llabs(bmp.height));

	if (bmp.compression == RLE8 || bmp.compression == RLE4)
		read_compressed(&bmp);
	else
		for (size_t y = 0; y < canvas->grey->height; y++)
			read_run(&bmp, 0, y, bmp.width, sizeof(u32));
}
