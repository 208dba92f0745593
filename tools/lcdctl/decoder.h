/* SPDX-License-Identifier: GPL-2.0 */
/* Decoders hand their pixels to a canvas, so that all formats share greys and limits. */
#ifndef LCDCTL_DECODER_H
#define LCDCTL_DECODER_H

#include <stdio.h>
#include <stdnoreturn.h>

#include "image.h"

#define OPAQUE		255
/* With its NUL, what comes before the TIFF structure in a JPEG file */
#define EXIF_HEADER	"Exif\0"

struct canvas {
	struct image *grey;
	struct image *alpha;
	int orientation;	/* as EXIF numbers it, or 0 */
};

static inline void canvas_put(struct canvas *canvas, unsigned int x, unsigned int y, u8 grey,
			      u8 alpha)
{
	*image_at(canvas->grey, x, y) = grey;
	*image_at(canvas->alpha, x, y) = alpha;
}

/* For messages. The libraries' error hooks have no argument for it. */
extern const char *picture_path;

noreturn void picture_fail(const char *reason);
noreturn void picture_cut_short(void);
/* Ends the program if decoding is not over within a few seconds of processor time. */
void picture_limit_time(bool on);

/* Refuses a size past the limits. Every pixel starts clear. */
void canvas_start(struct canvas *canvas, long long width, long long height);
void canvas_read_exif(struct canvas *canvas, const u8 *tiff, size_t size);
/* The picture, upright and on a ground that shows it. */
struct image *canvas_finish(struct canvas *canvas);

void decode_bmp(struct canvas *canvas, FILE *file);
void decode_gif(struct canvas *canvas, FILE *file);
void decode_jpeg(struct canvas *canvas, FILE *file);
void decode_netpbm(struct canvas *canvas, FILE *file);
void decode_png(struct canvas *canvas, FILE *file);
/* The format has no signature: false if the file is something else. */
bool decode_xbm(struct canvas *canvas, FILE *file);

void encode_pbm(struct image *image, FILE *file);
void encode_png(struct image *image, FILE *file);

#endif
