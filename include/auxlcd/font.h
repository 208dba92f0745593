/* SPDX-License-Identifier: GPL-2.0 */
/* The 5x8 font, for characters that a controller's ROM lacks. */
#ifndef AUXLCD_FONT_H
#define AUXLCD_FONT_H

#include <linux/types.h>

#define AUXLCD_FONT_WIDTH	5
#define AUXLCD_FONT_HEIGHT	8

/* The rows of @ch from the top, bit 4 leftmost, or NULL if the font lacks it. */
const u8 *auxlcd_font_glyph(u32 ch);

/* The character that the font draws for @ch and all of its shape, or 0. */
u32 auxlcd_font_char(u32 ch);

#endif
