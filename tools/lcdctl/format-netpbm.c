// SPDX-License-Identifier: GPL-2.0
/* PBM, PGM, PPM and PAM, by way of libnetpbm. */

#include <string.h>

#include <netpbm/pam.h>

#include "decoder.h"
#include "lcdctl.h"
#include "util.h"

#define MAX_PLANES	4

static void start_library(void)
{
	pm_init("lcdctl", 0);
	pm_setusererrormsgfn(picture_fail);
}

/* The planes are grey, or red, green and blue; one more is alpha. */
static void put_tuple(struct canvas *canvas, int x, int y, const sample *plane, unsigned int depth)
{
	canvas_put(canvas, x, y, depth < 3 ? plane[0] : grey_of(plane[0], plane[1], plane[2]),
		   depth % 2 ? OPAQUE : plane[depth - 1]);
}

void decode_netpbm(struct canvas *canvas, FILE *file)
{
	struct pam pam;
	tuple *row;

	start_library();
	pnm_readpaminit(file, &pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam.depth > MAX_PLANES || !strncmp(pam.tuple_type, "CMYK", strlen("CMYK")))
		picture_fail("a PAM picture must be grey or RGB, with or without alpha");
	canvas_start(canvas, pam.width, pam.height);
	row = pnm_allocpamrow(&pam);

	for (int y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		pnm_scaletuplerow(&pam, row, row, WHITE);
		for (int x = 0; x < pam.width; x++)
			put_tuple(canvas, x, y, row[x], pam.depth);
	}
	pnm_freepamrow(row);
}

void encode_pbm(struct image *image, FILE *file)
{
	bit *row = allocate(image->width, sizeof(*row));

	start_library();
	pbm_writepbminit(file, image->width, image->height, false);
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++)
			row[x] = *image_at(image, x, y) < MID_GREY ? PBM_BLACK : PBM_WHITE;
		pbm_writepbmrow(file, row, image->width, false);
	}
	free(row);
}
