/* SPDX-License-Identifier: GPL-2.0 */
/* What the controllers' character ROMs hold, in Unicode terms. */
#ifndef AUXLCD_ROM_H
#define AUXLCD_ROM_H

#include <linux/types.h>

struct auxlcd_map;

/**
 * struct auxlcd_rom - one character ROM
 * @name: as in the character-rom property
 * @chars: the character of each of the 256 codes, or 0
 * @codes: the code of each character
 */
struct auxlcd_rom {
	const char *name;
	const u32 *chars;
	const struct auxlcd_map *codes;
};

/* NULL if no ROM has that name. */
const struct auxlcd_rom *auxlcd_rom_find(const char *name);

/* The code whose glyph is @ch or looks the same, or a negative number. */
int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 ch);

/* A code whose glyph merely resembles @ch, or a negative number. */
int auxlcd_rom_near_code(const struct auxlcd_rom *rom, u32 ch);

/* The character that @code shows, or 0 if it has none. */
u32 auxlcd_rom_char(const struct auxlcd_rom *rom, u8 code);

#endif
