/* SPDX-License-Identifier: GPL-2.0 */
/* As much of Unicode as it takes to give each character one cell. */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

/* The one character that is @base with the combining @mark, or 0. */
u32 auxlcd_compose(u32 base, u32 mark);

/* Combining marks, joiners, selectors and other characters without a cell. */
bool auxlcd_is_zero_width(u32 ch);

/* The ordinary form of a typographic variant; any other @ch is its own. */
u32 auxlcd_canonical(u32 ch);

/* A character one step plainer than @ch, or 0. Repeated steps always end. */
u32 auxlcd_look_alike(u32 ch);

#endif
