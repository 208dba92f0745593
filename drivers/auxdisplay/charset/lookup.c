// SPDX-License-Identifier: GPL-2.0
/* Look-ups in the font, ROM and Unicode tables. */

#include <linux/bsearch.h>
#include <linux/string.h>
#include <linux/types.h>

#include <auxlcd/charset-tables.h>
#include <auxlcd/font.h>
#include <auxlcd/rom.h>
#include <auxlcd/unicode.h>

#define ZERO_WIDTH_JOINER	0x200d
#define FLAG			0x2691
#define FIRST_KANA		0x3041
#define LAST_KANA		0x30ff
#define FIRST_FLAG_LETTER	0x1f1e6
#define LAST_FLAG_LETTER	0x1f1ff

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

static bool in_ranges(const struct auxlcd_map *map, u32 ch)
{
	return !is_plain(ch) &&
	       bsearch(&ch, map->pairs, map->count, sizeof(*map->pairs), compare_range);
}

bool auxlcd_is_zero_width(u32 ch)
{
	return in_ranges(&auxlcd_zero_width_map, ch);
}

static bool is_pictograph(u32 ch)
{
	return in_ranges(&auxlcd_pictograph_map, ch);
}

/* Two of these spell a country, and are shown as its flag. */
static bool is_flag_letter(u32 ch)
{
	return ch >= FIRST_FLAG_LETTER && ch <= LAST_FLAG_LETTER;
}

bool auxlcd_cluster_add(struct auxlcd_cluster *cluster, u32 next)
{
	bool joining = cluster->joining;

	cluster->joining = next == ZERO_WIDTH_JOINER;
	if (auxlcd_is_zero_width(next)) {
		cluster->ch = auxlcd_compose(cluster->ch, next) ?: cluster->ch;
	} else if (is_flag_letter(cluster->ch) && is_flag_letter(next)) {
		cluster->ch = FLAG;
	} else if (!joining || !is_pictograph(cluster->ch) || !is_pictograph(next)) {
		cluster->ch = next;
		return false;
	}
	return true;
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

static const struct {
	const struct auxlcd_map *map;
	enum auxlcd_loss loss;
} stand_ins[] = {
	{ &auxlcd_look_alike_map, AUXLCD_LOSS_SHAPE },
	{ &auxlcd_far_map, AUXLCD_LOSS_LETTER },
	{ &auxlcd_bar_map, AUXLCD_LOSS_ALL },
	{ &auxlcd_base_map, AUXLCD_LOSS_ACCENT },
	{ }
};

/* Without its mark a kana is another syllable. */
static bool is_kana(u32 ch)
{
	return ch >= FIRST_KANA && ch <= LAST_KANA;
}

struct auxlcd_stand_in auxlcd_stand_in(u32 ch)
{
	u32 other;

	for (unsigned int i = 0; stand_ins[i].map; i++) {
		other = auxlcd_map_get(stand_ins[i].map, ch);
		if (other)
			return (struct auxlcd_stand_in){
				other, is_kana(ch) ? AUXLCD_LOSS_LETTER : stand_ins[i].loss
			};
	}

	other = auxlcd_shape(ch);
	if (other == ch)
		return (struct auxlcd_stand_in){ 0, AUXLCD_LOSS_ALL };
	return (struct auxlcd_stand_in){ other, AUXLCD_LOSS_NONE };
}

u32 auxlcd_look_alike(u32 ch)
{
	return auxlcd_stand_in(ch).ch;
}

/* An entry for the character itself goes before one for its shape. */
static u32 get_by_shape(const struct auxlcd_map *map, u32 ch)
{
	return auxlcd_map_get(map, ch) ?: auxlcd_map_get(map, auxlcd_shape(ch));
}

u32 auxlcd_font_char(u32 ch)
{
	if (auxlcd_map_get(&auxlcd_font_map, ch))
		return ch;

	ch = auxlcd_shape(ch);
	return auxlcd_map_get(&auxlcd_font_map, ch) ? ch : 0;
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
