// SPDX-License-Identifier: GPL-2.0
/* PNG, by way of libpng. */

/* checkpatch-ignore: CAMELCASE, for libpng's names */
#include <png.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define RGBA		4
#define CHUNK_NAME_SIZE	5

static void failed(png_structp png, const char *message)
{
	if (feof(png_get_io_ptr(png)))
		picture_cut_short();
	picture_fail(message);
}

static void remarked(png_structp png, const char *message)
{
}

static png_structp start_reading(FILE *file)
{
	/* They can unpack to far more than the picture does. */
	static const u8 unused[] = "iCCP\0iTXt\0sPLT\0tEXt\0zTXt";
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, failed, remarked);

	if (!png)
		picture_fail("out of memory");
	png_init_io(png, file);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, unused,
				    sizeof(unused) / CHUNK_NAME_SIZE);

	return png;
}

static void ask_for_rgba(png_structp png, png_infop info)
{
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, OPAQUE, PNG_FILLER_AFTER);
	png_set_gamma(png, PNG_DEFAULT_sRGB, PNG_DEFAULT_sRGB);
	png_read_update_info(png, info);
}

/* Each pass of an interlaced file is a grid of its own, so one row of memory is enough. */
static void read_grid(struct canvas *canvas, png_structp png, unsigned int left, unsigned int top,
		      unsigned int step_x, unsigned int step_y)
{
	unsigned int width = canvas->grey->width, height = canvas->grey->height;
	u8 *row = allocate(width, RGBA);

	for (unsigned int y = top; y < height && left < width; y += step_y) {
		const u8 *in = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < width; x += step_x, in += RGBA)
			canvas_put(canvas, x, y, grey_of(in[0], in[1], in[2]), in[3]);
	}
	free(row);
}

void decode_png(struct canvas *canvas, FILE *file)
{
	png_structp png = start_reading(file);
	png_infop info = png_create_info_struct(png);
	u32 exif_size;
	u8 *exif;

	png_read_info(png, info);
	canvas_start(canvas, png_get_image_width(png, info), png_get_image_height(png, info));
	ask_for_rgba(png, info);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_grid(canvas, png, 0, 0, 1, 1);
	else
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_grid(canvas, png, PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
				  PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass));

	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		canvas_read_exif(canvas, exif, exif_size);
	png_destroy_read_struct(&png, &info, NULL);
}

void encode_png(struct image *image, FILE *file)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&png, file, false, image->pixels, 0, NULL))
		picture_fail(png.message);
}
