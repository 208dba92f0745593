// SPDX-License-Identifier: GPL-2.0
/* What all picture formats share: limits, transparency and orientation. */

#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include <libexif/exif-data.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define MAX_SIDE	65535
#define MAX_SECONDS	4

const char *picture_path;
static const char *too_slow;

noreturn void picture_fail(const char *reason)
{
	errx(EXIT_FAILURE, "%s: %s", picture_path, reason);
}

noreturn void picture_cut_short(void)
{
	picture_fail("the picture is cut short");
}

static void out_of_time(int signal)
{
	while (write(STDERR_FILENO, too_slow, strlen(too_slow)) < 0 && errno == EINTR)
		;
	_exit(EXIT_FAILURE);
}

/* No header tells how much a compressed stream holds beyond its picture. */
void picture_limit_time(bool on)
{
	struct itimerval timer = { .it_value.tv_sec = on ? MAX_SECONDS : 0 };

	too_slow = format("lcdctl: %s: decoding takes over %d seconds; scale the picture down\n",
			  picture_path, MAX_SECONDS);
	signal(SIGPROF, out_of_time);
	setitimer(ITIMER_PROF, &timer, NULL);
}

void canvas_start(struct canvas *canvas, long long width, long long height)
{
	if (width <= 0 || height <= 0)
		picture_fail("the picture is empty");
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS)
		picture_fail(format("%lldx%lld is too large: at most %d megapixels, %d a side",
				    width, height, MAX_PIXELS >> 20, MAX_SIDE));

	canvas->grey = image_new(width, height, BLACK);
	canvas->alpha = image_new(width, height, 0);
}

/* Cameras store the picture as the sensor saw it, and note how they were held. */
void canvas_read_exif(struct canvas *canvas, const u8 *tiff, size_t size)
{
	u8 *block = allocate(1, sizeof(EXIF_HEADER) + size);
	__auto_type exif = exif_data_new();

	memcpy(mempcpy(block, EXIF_HEADER, sizeof(EXIF_HEADER)), tiff, size);
	exif_data_load_data(exif, block, sizeof(EXIF_HEADER) + size);

	__auto_type entry = exif ? exif_data_get_entry(exif, EXIF_TAG_ORIENTATION) : NULL;

	if (entry && entry->size >= sizeof(u16))
		canvas->orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	free(block);
}

/* A drawing on a clear ground goes on black or white, whichever shows it. */
static void flatten(u8 *grey, const u8 *alpha, size_t count)
{
	uint64_t light = 0, cover = 0;
	unsigned int ground;

	for (size_t i = 0; i < count; i++) {
		light += grey[i] * alpha[i];
		cover += alpha[i];
	}
	/* Programs that do not use a file's alpha channel leave it all 0. */
	if (!cover || cover == (uint64_t)count * OPAQUE)
		return;

	ground = light < cover * MID_GREY ? WHITE : BLACK;
	for (size_t i = 0; i < count; i++)
		grey[i] = (grey[i] * alpha[i] + ground * (OPAQUE - alpha[i])) / OPAQUE;
}

static struct image *turn_upright(struct image *stored, int orientation)
{
	bool transpose = orientation >= 5 && orientation <= 8;
	bool flip_x = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
	bool flip_y = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
	struct image *image = transpose ? image_new(stored->height, stored->width, BLACK) :
					  image_new(stored->width, stored->height, BLACK);

	for (unsigned int y = 0; y < stored->height; y++)
		for (unsigned int x = 0; x < stored->width; x++)
			*image_at(image, transpose ? y : x, transpose ? x : y) =
				*image_at(stored, flip_x ? stored->width - 1 - x : x,
					  flip_y ? stored->height - 1 - y : y);
	free(stored);

	return image;
}

struct image *canvas_finish(struct canvas *canvas)
{
	struct image *image = canvas->grey;

	flatten(image->pixels, canvas->alpha->pixels, (size_t)image->width * image->height);
	free(canvas->alpha);

	return canvas->orientation > 1 ? turn_upright(image, canvas->orientation) : image;
}
