// SPDX-License-Identifier: GPL-2.0
/* Look-ups in the font, ROM and Unicode tables. */

#include <linux/bsearch.h>
#include <linux/string.h>
#include <linux/types.h>

#include <auxlcd/charset-tables.h>
#include <auxlcd/font.h>
#include <auxlcd/rom.h>
#include <auxlcd/unicode.h>

static int compare_key(const void *key, const void *element)
{
	const struct auxlcd_pair *pair = element;
	const u32 *wanted = key;

	return *wanted < pair->key ? -1 : *wanted > pair->key;
}

static int compare_range(const void *key, const void *element)
{
	const struct auxlcd_pair *range = element;
	const u32 *wanted = key;

	return *wanted < range->key ? -1 : *wanted > range->value;
}

u32 auxlcd_map_get(const struct auxlcd_map *map, u32 key)
{
	const struct auxlcd_pair *pair;

	pair = bsearch(&key, map->pairs, map->count, sizeof(*pair), compare_key);

	return pair ? pair->value : 0;
}

/* Most text is ASCII, and can skip the searches. */
static bool is_plain(u32 ch)
{
	return ch < 0x80;
}

u32 auxlcd_compose(u32 base, u32 mark)
{
	if (is_plain(mark) || (base | mark) >> 16)
		return 0;

	return auxlcd_map_get(&auxlcd_composed_map, base << 16 | mark);
}

bool auxlcd_is_zero_width(u32 ch)
{
	const struct auxlcd_map *map = &auxlcd_zero_width_map;

	return !is_plain(ch) &&
	       bsearch(&ch, map->pairs, map->count, sizeof(*map->pairs), compare_range);
}

u32 auxlcd_canonical(u32 ch)
{
	return is_plain(ch) ? ch : auxlcd_map_get(&auxlcd_canonical_map, ch) ?: ch;
}

u32 auxlcd_shape(u32 ch)
{
	ch = auxlcd_canonical(ch);

	return auxlcd_map_get(&auxlcd_twin_map, ch) ?: ch;
}

u32 auxlcd_look_alike(u32 ch)
{
	u32 plainer = auxlcd_map_get(&auxlcd_look_alike_map, ch) ?:
		      auxlcd_map_get(&auxlcd_base_map, ch) ?: auxlcd_shape(ch);

	return plainer == ch ? 0 : plainer;
}

/* An entry for the character itself goes before one for its shape. */
static u32 get_by_shape(const struct auxlcd_map *map, u32 ch)
{
	return auxlcd_map_get(map, ch) ?: auxlcd_map_get(map, auxlcd_shape(ch));
}

const u8 *auxlcd_font_glyph(u32 ch)
{
	u32 index = get_by_shape(&auxlcd_font_map, ch);

	return index ? auxlcd_font_rows[index] : NULL;
}

const struct auxlcd_rom *auxlcd_rom_find(const char *name)
{
	const struct auxlcd_rom *rom;

	for (rom = auxlcd_roms; rom->name; rom++)
		if (!strcmp(rom->name, name))
			return rom;

	return NULL;
}

int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 ch)
{
	if (ch && is_plain(ch) && rom->chars[ch] == ch)
		return ch;

	return (int)get_by_shape(rom->codes, ch) ?: -1;
}

int auxlcd_rom_near_code(const struct auxlcd_rom *rom, u32 ch)
{
	return auxlcd_rom_code(rom, get_by_shape(&auxlcd_near_map, ch));
}

u32 auxlcd_rom_char(const struct auxlcd_rom *rom, u8 code)
{
	return rom->chars[code];
}
