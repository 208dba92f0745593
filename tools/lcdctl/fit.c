// SPDX-License-Identifier: GPL-2.0
/* From a picture of any size to a panel's dots: scaling and dithering. */

#include <stdint.h>
#include <sys/param.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

/* Lengths along one side, in units of which a source pixel has @to and a dot has @from */
struct axis {
	uint64_t from, to;
};

static uint64_t overlap(struct axis axis, uint64_t pixel, uint64_t dot)
{
	return MIN((pixel + 1) * axis.to, (dot + 1) * axis.from) -
	       MAX(pixel * axis.to, dot * axis.from);
}

/* The mean of the area that a dot covers; if @sharp, of its pixels as black or white. */
static u8 mean_at(struct image *source, struct axis across, struct axis down, uint64_t dot_x,
		  uint64_t dot_y, bool sharp)
{
	uint64_t left = dot_x * across.from / across.to, area = across.from * down.from, sum = 0;

	for (uint64_t y = dot_y * down.from / down.to; y * down.to < (dot_y + 1) * down.from; y++) {
		uint64_t row = 0;

		for (uint64_t x = left; x * across.to < (dot_x + 1) * across.from; x++) {
			u8 pixel = *image_at(source, x, y);

			row += overlap(across, x, dot_x) * (sharp ? dot_of(pixel) : pixel);
		}
		sum += overlap(down, y, dot_y) * row;
	}

	return (sum + area / 2) / area;
}

static struct image *resize(struct image *source, unsigned int width, unsigned int height,
			    bool sharp)
{
	struct axis across = { source->width, width }, down = { source->height, height };
	struct image *image = image_new(width, height, BLACK);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			*image_at(image, x, y) = mean_at(source, across, down, x, y, sharp);

	return image;
}

/* How much of a dot is @ink. Beyond the edges there is none. */
static int cover_at(struct image *cover, unsigned int x, unsigned int y, u8 ink)
{
	return x < cover->width && y < cover->height ? *image_at(cover, x, y) ^ ink ^ WHITE : 0;
}

/* Of two dots that share a line, the one with more of it gets it. */
static bool is_crest(int before, int here, int after)
{
	return here > before && here >= after && here >= 2 * MIN(before, after);
}

/*
 * A line that is less than half a dot wide is outvoted in every dot that it
 * crosses. It shows as a crest in the cover, with the ground on both sides.
 */
static void keep_thin_lines(struct image *image, struct image *cover, int least, u8 ink)
{
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			int here = cover_at(cover, x, y, ink);

			if (here >= least && here < MID_GREY &&
			    (is_crest(cover_at(cover, x - 1, y, ink), here,
				      cover_at(cover, x + 1, y, ink)) ||
			     is_crest(cover_at(cover, x, y - 1, ink), here,
				      cover_at(cover, x, y + 1, ink))))
				*image_at(image, x, y) = ink;
		}
	}
}

static struct image *shrink(struct image *source, unsigned int width, unsigned int height,
			    bool line_art)
{
	struct image *image = resize(source, width, height, false), *cover;
	/* Half of what a line of one pixel leaves; less is a speck. */
	int least = WHITE * width / source->width / 2 ?: 1;

	if (!line_art)
		return image;

	cover = resize(source, width, height, true);
	keep_thin_lines(image, cover, least, BLACK);
	keep_thin_lines(image, cover, least, WHITE);
	free(cover);

	return image;
}

/* Black or white, whichever continues the picture's edges better. */
static u8 edge_shade(struct image *image)
{
	uint64_t across = 0, down = 0;

	for (unsigned int x = 0; x < image->width; x++)
		across += *image_at(image, x, 0) + *image_at(image, x, image->height - 1);
	for (unsigned int y = 0; y < image->height; y++)
		down += *image_at(image, 0, y) + *image_at(image, image->width - 1, y);

	return dot_of((across / image->width + down / image->height) / 4);
}

/* In the middle, with @scale dots to a pixel. What is outside is lost. */
static void place(struct image *image, struct image *source, int scale)
{
	int left = ((int)image->width - (int)source->width * scale) / 2;
	int top = ((int)image->height - (int)source->height * scale) / 2;
	int right = MIN(image->width, left + source->width * scale);
	int bottom = MIN(image->height, top + source->height * scale);

	for (int y = MAX(top, 0); y < bottom; y++)
		for (int x = MAX(left, 0); x < right; x++)
			*image_at(image, x, y) = *image_at(source, (x - left) / scale,
							   (y - top) / scale);
}

struct image *image_fit(struct image *source, unsigned int width, unsigned int height,
			unsigned int scale, bool line_art)
{
	struct image *image = image_new(width, height, edge_shade(source));
	uint64_t from_x = source->width, from_y = source->height;

	/* Only a whole factor enlarges all pixels alike. */
	scale = scale ?: MIN(width / from_x, height / from_y);
	if (!scale)
		source = shrink(source, MIN(width, (from_x * height + from_y / 2) / from_y) ?: 1,
				MIN(height, (from_y * width + from_x / 2) / from_x) ?: 1, line_art);
	place(image, source, scale ?: 1);

	return image;
}

/* Floyd and Steinberg's error diffusion. Errors are in sixteenths. */
void image_to_dots(struct image *image, bool dither)
{
	size_t stride = image->width + 2;
	int *errors = allocate(stride * (image->height + 1), sizeof(*errors));

	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			int *here = &errors[y * stride + x + 1];
			u8 *pixel = image_at(image, x, y);
			int wanted = *pixel + *here / 16, error;

			/* Pure shades take no error, which keeps line art and margins clean. */
			if (*pixel == BLACK || *pixel == WHITE)
				continue;
			*pixel = dot_of(wanted);
			error = dither ? wanted - *pixel : 0;
			here[1] += error * 7;
			here[stride - 1] += error * 3;
			here[stride] += error * 5;
			here[stride + 1] += error;
		}
	}
	free(errors);
}
