/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * UTF-8 a byte at a time. The kernel's utf8_to_utf32() cannot tell a character
 * that is not complete yet from one that never will be.
 */
#ifndef AUXLCD_UTF8_H
#define AUXLCD_UTF8_H

#include <linux/types.h>

#define AUXLCD_UTF8_MAX	4

/* The size of the character that @lead starts, or 0 if it starts none. */
static inline unsigned int auxlcd_utf8_size(u8 lead)
{
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* Overlong forms, surrogates and all beyond U+10FFFF show in their second byte. */
static inline bool auxlcd_utf8_continues(const u8 *bytes, unsigned int count, u8 next)
{
	u8 lead = count == 1 ? bytes[0] : 0;
	u8 low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return next >= low && next <= high;
}

/* Of two bytes or more */
static inline u32 auxlcd_utf8_decode(const u8 *bytes, unsigned int size)
{
	u32 ch = bytes[0] & (0x7f >> size);

	for (unsigned int i = 1; i < size; i++)
		ch = ch << 6 | (bytes[i] & 0x3f);
	return ch;
}

static inline unsigned int auxlcd_utf8_encode(u32 ch, u8 *bytes)
{
	unsigned int size = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (unsigned int i = size - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = size > 1 ? (0xff00 >> size & 0xff) | ch : ch;
	return size;
}

#endif
