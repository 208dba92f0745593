/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_READBACK_H
#define AUXLCD_READBACK_H

#include <auxlcd/screen.h>

/* Four bytes a cell, and the line ends */
#define AUXLCD_MAX_TEXT_SIZE	(AUXLCD_MAX_ROWS * (4 * AUXLCD_MAX_COLUMNS + 1))

size_t auxlcd_read_back(const struct auxlcd_screen *screen, u8 text[AUXLCD_MAX_TEXT_SIZE]);

#endif
