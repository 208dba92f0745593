/* SPDX-License-Identifier: GPL-2.0 */
/* The tables that charset/mktables makes from text files at build time. */
#ifndef AUXLCD_CHARSET_TABLES_H
#define AUXLCD_CHARSET_TABLES_H

#include <linux/types.h>

#include <auxlcd/font.h>
#include <auxlcd/rom.h>

struct auxlcd_pair {
	u32 key;
	u32 value;
};

/* Pairs in the order of their keys. */
struct auxlcd_map {
	const struct auxlcd_pair *pairs;
	size_t count;
};

/* The value of @key, or 0. */
u32 auxlcd_map_get(const struct auxlcd_map *map, u32 key);

/* The one character that stands for all that are drawn like @ch. */
u32 auxlcd_shape(u32 ch);

/* From a character to its index in auxlcd_font_rows, which is never 0. */
extern const struct auxlcd_map auxlcd_font_map;
extern const u8 auxlcd_font_rows[][AUXLCD_FONT_HEIGHT];

/* The same for the 4x6 console font, which only tools/fonts links. */
extern const struct auxlcd_map auxlcd_small_map;
extern const u8 auxlcd_small_rows[][AUXLCD_FONT_HEIGHT];

/* Ends with an entry that has no name. */
extern const struct auxlcd_rom auxlcd_roms[];

/* From base << 16 | mark to the composed character, and from that to its base. */
extern const struct auxlcd_map auxlcd_composed_map;
extern const struct auxlcd_map auxlcd_base_map;

/* From the first character of a range to its last. */
extern const struct auxlcd_map auxlcd_zero_width_map;
extern const struct auxlcd_map auxlcd_pictograph_map;

/* From character to character; the files in charset/unicode explain each. */
extern const struct auxlcd_map auxlcd_canonical_map;
extern const struct auxlcd_map auxlcd_look_alike_map;
extern const struct auxlcd_map auxlcd_far_map;
extern const struct auxlcd_map auxlcd_bar_map;
extern const struct auxlcd_map auxlcd_near_map;
extern const struct auxlcd_map auxlcd_twin_map;

#endif
