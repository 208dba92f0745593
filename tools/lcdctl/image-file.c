// SPDX-License-Identifier: GPL-2.0
/* Picture files, by way of libpng, libjpeg, libexif and libnetpbm. */

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>
#include <jerror.h>
#include <libexif/exif-data.h>
#include <netpbm/pam.h>
#include <png.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

/* libjpeg can shrink as it decodes. This leaves plenty for any panel. */
#define JPEG_ENOUGH_PIXELS	1024
#define JPEG_MAX_SHRINK		8

/* PNG_IMAGE_FLAG_16BIT_sRGB: without it, deep pictures come out too light. */
#define PNG_16_BITS_NOT_LINEAR	0x04

/* The libraries' error hooks have no argument for it. */
static const char *current_path;

static noreturn void fail_with(const char *message)
{
	errx(EXIT_FAILURE, "%s: %s", current_path, message);
}

/* A drawing on a clear ground goes on black or white, whichever shows it. */
static void flatten(struct image *image, const u8 (*grey_alpha)[2])
{
	size_t count = (size_t)image->width * image->height;
	uint64_t light = 0, cover = 0;
	unsigned int ground;

	for (size_t i = 0; i < count; i++) {
		light += grey_alpha[i][0] * grey_alpha[i][1];
		cover += grey_alpha[i][1];
	}
	ground = light < cover * MID_GREY ? WHITE : BLACK;

	for (size_t i = 0; i < count; i++)
		image->pixels[i] = (grey_alpha[i][0] * grey_alpha[i][1] +
				    ground * (WHITE - grey_alpha[i][1])) / WHITE;
}

static struct image *load_png(const u8 *bytes, size_t size)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct image *image;
	void *grey_alpha;

	if (!png_image_begin_read_from_memory(&png, bytes, size))
		fail_with(png.message);

	image = image_new(png.width, png.height, BLACK);
	png.format = PNG_FORMAT_GA;
	png.flags |= PNG_16_BITS_NOT_LINEAR;
	grey_alpha = allocate(1, PNG_IMAGE_SIZE(png));
	if (!png_image_finish_read(&png, NULL, grey_alpha, 0, NULL))
		fail_with(png.message);
	flatten(image, grey_alpha);
	free(grey_alpha);

	return image;
}

static void jpeg_failed(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	fail_with(message);
}

/* To libjpeg a file that is cut short is worth only a warning; other warnings are harmless. */
static void jpeg_remarked(j_common_ptr jpeg, int level)
{
	if (jpeg->err->msg_code == JWRN_JPEG_EOF)
		jpeg_failed(jpeg);
}

/* Cameras store the picture as the sensor saw it, and note how they were held. */
static int orientation_of(const u8 *bytes, size_t size)
{
	__auto_type exif = exif_data_new_from_data(bytes, size);
	__auto_type entry = exif ? exif_data_get_entry(exif, EXIF_TAG_ORIENTATION) : NULL;

	if (!entry || entry->size < sizeof(u16))
		return 0;

	return exif_get_short(entry->data, exif_data_get_byte_order(exif));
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

	return image;
}

static void read_jpeg_row(struct jpeg_decompress_struct *jpeg, u8 *grey, u8 *inks)
{
	bool has_inks = jpeg->out_color_space == JCS_CMYK;

	jpeg_read_scanlines(jpeg, has_inks ? &inks : &grey, 1);

	/* Inks are stored inverted: 255 is none. */
	for (unsigned int x = 0; has_inks && x < jpeg->output_width; x++, inks += 4)
		grey[x] = grey_of(inks[0], inks[1], inks[2]) * inks[3] / WHITE;
}

static struct image *load_jpeg(const u8 *bytes, size_t size)
{
	struct jpeg_error_mgr errors;
	struct jpeg_decompress_struct jpeg = { .err = jpeg_std_error(&errors) };
	struct image *image;
	u8 *inks;

	errors.error_exit = jpeg_failed;
	errors.emit_message = jpeg_remarked;
	jpeg_create_decompress(&jpeg);
	jpeg_mem_src(&jpeg, bytes, size);
	jpeg_read_header(&jpeg, TRUE);

	jpeg.out_color_space = jpeg.num_components == 4 ? JCS_CMYK : JCS_GRAYSCALE;
	while (jpeg.scale_denom < JPEG_MAX_SHRINK &&
	       jpeg.image_width / jpeg.scale_denom > JPEG_ENOUGH_PIXELS * 2)
		jpeg.scale_denom *= 2;
	jpeg_calc_output_dimensions(&jpeg);
	image = image_new(jpeg.output_width, jpeg.output_height, BLACK);
	inks = allocate(image->width, 4);

	jpeg_start_decompress(&jpeg);
	for (unsigned int y = 0; y < image->height; y++)
		read_jpeg_row(&jpeg, image_at(image, 0, y), inks);
	jpeg_destroy_decompress(&jpeg);
	free(inks);

	return turn_upright(image, orientation_of(bytes, size));
}

static void start_netpbm(void)
{
	pm_init("lcdctl", 0);
	pm_setusererrormsgfn(fail_with);
}

static struct image *load_netpbm(u8 *bytes, size_t size)
{
	FILE *file = fmemopen(bytes, size, "r");
	struct image *image;
	struct pam pam;
	tuple *row;

	if (!file)
		err(EXIT_FAILURE, "%s", current_path);
	start_netpbm();
	pnm_readpaminit(file, &pam, PAM_STRUCT_SIZE(tuple_type));
	image = image_new(pam.width, pam.height, BLACK);
	row = pnm_allocpamrow(&pam);

	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		pnm_scaletuplerow(&pam, row, row, WHITE);
		for (int x = 0; x < pam.width; x++)
			*image_at(image, x, y) = pam.depth < 3 ? row[x][0] :
						 grey_of(row[x][0], row[x][1], row[x][2]);
	}
	pnm_freepamrow(row);
	fclose(file);

	return image;
}

/* The content tells the format, whatever the file is called. */
struct image *image_load(const char *path)
{
	size_t size;
	u8 *bytes = (u8 *)read_rest(open_stream(path, "r"), &size);

	current_path = path;
	if (!bytes)
		err(EXIT_FAILURE, "%s", path);

	if (size && !png_sig_cmp(bytes, 0, size))
		return load_png(bytes, size);
	if (bytes[0] == 0xff && bytes[1] == 0xd8)
		return load_jpeg(bytes, size);
	if (bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '7')
		return load_netpbm(bytes, size);

	fail_with(size ? "not a PNG, JPEG, PBM, PGM or PPM picture" : "the file is empty");
}

static void save_png(struct image *image, FILE *file)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&png, file, false, image->pixels, 0, NULL))
		fail_with(png.message);
}

static void save_pbm(struct image *image, FILE *file)
{
	bit *row = allocate(image->width, sizeof(*row));

	start_netpbm();
	pbm_writepbminit(file, image->width, image->height, false);
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++)
			row[x] = *image_at(image, x, y) < MID_GREY ? PBM_BLACK : PBM_WHITE;
		pbm_writepbmrow(file, row, image->width, false);
	}
	free(row);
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

	current_path = path;
	file = open_stream(path, "w");
	if (ends_with(path, ".png"))
		save_png(image, file);
	else
		save_pbm(image, file);
	close_output(file, path);
}
