// SPDX-License-Identifier: GPL-2.0
/* JPEG, by way of libjpeg. */

/* checkpatch-ignore: CAMELCASE, for libjpeg's names */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include <jpeglib.h>
#include <jerror.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

/* libjpeg can shrink as it decodes. This leaves plenty for any panel. */
#define ENOUGH_PIXELS	1024
#define MAX_SHRINK	8

#define MAX_MEGAPIXELS	256
#define MAX_SCANS	100
#define MAX_HELD_BYTES	(200 << 20)

#define INKS		4
#define EXIF_MARKER	(JPEG_APP0 + 1)

static void failed(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	picture_fail(message);
}

/* To libjpeg missing data is worth only a warning; other warnings are harmless. */
static void remarked(j_common_ptr jpeg, int level)
{
	if (jpeg->err->msg_code == JWRN_JPEG_EOF || jpeg->err->msg_code == JWRN_HIT_MARKER)
		picture_cut_short();
}

static void count_scans(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		picture_fail(format("the picture has more than %d scans", MAX_SCANS));
}

static u8 next_byte(j_decompress_ptr jpeg)
{
	if (!jpeg->src->bytes_in_buffer)
		jpeg->src->fill_input_buffer(jpeg);
	jpeg->src->bytes_in_buffer--;

	return *jpeg->src->next_input_byte++;
}

/* jpeg_save_markers() would keep every such marker, however many the file has. */
static boolean read_exif(j_decompress_ptr jpeg)
{
	static u8 data[1 << 16];
	int size = next_byte(jpeg) << 8;

	size += next_byte(jpeg) - (int)sizeof(u16);
	for (int i = 0; i < size; i++)
		data[i] = next_byte(jpeg);
	if (size > (int)sizeof(EXIF_HEADER) && !memcmp(data, EXIF_HEADER, sizeof(EXIF_HEADER)))
		canvas_read_exif(jpeg->client_data, data + sizeof(EXIF_HEADER),
				 size - sizeof(EXIF_HEADER));

	return TRUE;
}

/* A picture of several scans must be held whole, however small it is to become. */
static u64 bytes_held(j_decompress_ptr jpeg)
{
	u64 blocks = 0;

	for (int i = 0; i < jpeg->num_components && jpeg_has_multiple_scans(jpeg); i++)
		blocks += jpeg->comp_info[i].width_in_blocks * jpeg->comp_info[i].height_in_blocks;

	return blocks * sizeof(JBLOCK);
}

static void check_size(j_decompress_ptr jpeg)
{
	const char *too_large = format("%ux%u is too large", jpeg->image_width, jpeg->image_height);

	if ((u64)jpeg->image_width * jpeg->image_height > MAX_MEGAPIXELS << 20)
		picture_fail(format("%s: the limit is %d megapixels", too_large, MAX_MEGAPIXELS));
	if (bytes_held(jpeg) > MAX_HELD_BYTES)
		picture_fail(format("%s for a progressive JPEG: it would take over %d MB",
				    too_large, MAX_HELD_BYTES >> 20));

	/* The size of a plain photo bounds its time, and a slow board must still show it. */
	if (!jpeg_has_multiple_scans(jpeg) && !jpeg->arith_code)
		picture_limit_time(false);
}

static void choose_output(j_decompress_ptr jpeg)
{
	jpeg->out_color_space = jpeg->num_components == INKS ? JCS_CMYK : JCS_GRAYSCALE;
	while (jpeg->scale_denom < MAX_SHRINK &&
	       MAX(jpeg->image_width, jpeg->image_height) / jpeg->scale_denom > ENOUGH_PIXELS * 2)
		jpeg->scale_denom *= 2;
	jpeg_calc_output_dimensions(jpeg);
}

/* Adobe's programs, and all that write their marker, store 255 for no ink. */
static u8 grey_of_inks(j_decompress_ptr jpeg, const u8 *ink)
{
	u8 flip = jpeg->saw_Adobe_marker ? 0 : WHITE;

	return grey_of(ink[0] ^ flip, ink[1] ^ flip, ink[2] ^ flip) * (ink[3] ^ flip) / WHITE;
}

static void read_rows(struct canvas *canvas, j_decompress_ptr jpeg)
{
	bool has_inks = jpeg->out_color_space == JCS_CMYK;
	u8 *row = allocate(jpeg->output_width, INKS);

	for (unsigned int y = 0; y < jpeg->output_height; y++) {
		jpeg_read_scanlines(jpeg, &row, 1);
		for (unsigned int x = 0; x < jpeg->output_width; x++)
			canvas_put(canvas, x, y,
				   has_inks ? grey_of_inks(jpeg, row + x * INKS) : row[x], OPAQUE);
	}
	free(row);
}

void decode_jpeg(struct canvas *canvas, FILE *file)
{
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress = { .progress_monitor = count_scans };
	struct jpeg_decompress_struct jpeg = {
		.err = jpeg_std_error(&errors),
		.client_data = canvas,
	};

	errors.error_exit = failed;
	errors.emit_message = remarked;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	jpeg_stdio_src(&jpeg, file);
	jpeg_set_marker_processor(&jpeg, EXIF_MARKER, read_exif);
	jpeg_read_header(&jpeg, TRUE);

	check_size(&jpeg);
	choose_output(&jpeg);
	canvas_start(canvas, jpeg.output_width, jpeg.output_height);
	jpeg_start_decompress(&jpeg);
	read_rows(canvas, &jpeg);
	jpeg_destroy_decompress(&jpeg);
}
