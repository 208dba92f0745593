// SPDX-License-Identifier: GPL-2.0
/* Pictures in memory, and drawing on them. */

#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

struct image *image_new(unsigned int width, unsigned int height, u8 shade)
{
	uint64_t pixels = (uint64_t)width * height;
	struct image *image;

	if (!pixels || pixels > MAX_PIXELS)
		errx(EXIT_FAILURE, "a picture of %ux%u is %s", width, height,
		     pixels ? "too large" : "empty");

	image = allocate(1, sizeof(*image) + pixels);
	image->width = width;
	image->height = height;
	/* Memory that is never touched costs nothing, as when a header lies. */
	if (shade)
		memset(image->pixels, shade, pixels);

	return image;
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
