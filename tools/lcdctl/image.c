// SPDX-License-Identifier: GPL-2.0
/* Scaling, dithering and drawing. */

#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include <auxlcd/font.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

#define MAX_PIXELS	(64 << 20)
#define UNKNOWN_CHAR	0xfffd

struct image *image_new(unsigned int width, unsigned int height, u8 shade)
{
	uint64_t pixels = (uint64_t)width * height;
	struct image *image;

	if (!pixels || pixels > MAX_PIXELS)
		errx(EXIT_FAILURE, "a picture of %ux%u is %s", width, height,
		     pixels ? "too large: the limit is 64 megapixels" : "empty");

	image = allocate(1, sizeof(*image) + pixels);
	image->width = width;
	image->height = height;
	memset(image->pixels, shade, pixels);

	return image;
}

/* The mean of an area; one that is less than a pixel counts as one. */
static u8 mean_of(struct image *image, size_t left, size_t top, size_t right, size_t bottom)
{
	uint64_t sum = 0, count = 0;

	for (size_t y = top; y < MAX(bottom, top + 1); y++)
		for (size_t x = left; x < MAX(right, left + 1); x++, count++)
			sum += *image_at(image, x, y);

	return (sum + count / 2) / count;
}

/* Black or white, whichever continues the picture's edges better. */
static u8 edge_shade(struct image *image)
{
	size_t right = image->width, bottom = image->height;
	unsigned int sum = mean_of(image, 0, 0, right, 1) + mean_of(image, 0, 0, 1, bottom) +
			   mean_of(image, 0, bottom - 1, right, bottom) +
			   mean_of(image, right - 1, 0, right, bottom);

	return sum / 4 < MID_GREY ? BLACK : WHITE;
}

struct image *image_fit(struct image *source, unsigned int width, unsigned int height)
{
	struct image *image = image_new(width, height, edge_shade(source));
	uint64_t from_x = source->width, from_y = source->height;
	uint64_t to_x = MIN(width, (from_x * height + from_y / 2) / from_y) ?: 1;
	uint64_t to_y = MIN(height, (from_y * width + from_x / 2) / from_x) ?: 1;

	for (uint64_t y = 0; y < to_y; y++)
		for (uint64_t x = 0; x < to_x; x++)
			*image_at(image, (width - to_x) / 2 + x, (height - to_y) / 2 + y) =
				mean_of(source, x * from_x / to_x, y * from_y / to_y,
					(x + 1) * from_x / to_x, (y + 1) * from_y / to_y);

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
			*pixel = wanted < MID_GREY ? BLACK : WHITE;
			error = dither ? wanted - *pixel : 0;
			here[1] += error * 7;
			here[stride - 1] += error * 3;
			here[stride] += error * 5;
			here[stride + 1] += error;
		}
	}
	free(errors);
}

void image_invert(struct image *image)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->pixels[i] = WHITE - image->pixels[i];
}

void image_fill(struct image *image, unsigned int x, unsigned int y, unsigned int width,
		unsigned int height, u8 shade)
{
	for (unsigned int row = y; row < MIN(y + height, image->height); row++)
		for (unsigned int column = x; column < MIN(x + width, image->width); column++)
			*image_at(image, column, row) = shade;
}

void image_draw_char(struct image *image, unsigned int x, unsigned int y, unsigned int scale,
		     u32 ch, u8 shade)
{
	const u8 *rows = auxlcd_font_glyph(ch) ?: auxlcd_font_glyph(UNKNOWN_CHAR);

	for (int row = 0; row < AUXLCD_FONT_HEIGHT; row++)
		for (int column = 0; column < AUXLCD_FONT_WIDTH; column++)
			if (rows[row] >> (AUXLCD_FONT_WIDTH - 1 - column) & 1)
				image_fill(image, x + column * scale, y + row * scale,
					   scale, scale, shade);
}
