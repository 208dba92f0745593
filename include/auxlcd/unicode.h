/* SPDX-License-Identifier: GPL-2.0 */
/* As much of Unicode as it takes to give each character one cell. */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

/**
 * struct auxlcd_cluster - what a reader sees as one character; zero to begin
 * @ch: the one code point that stands for it
 * @joining: it ends in a joiner so far
 */
struct auxlcd_cluster {
	u32 ch;
	bool joining;
};

/**
 * enum auxlcd_loss - what a stand-in costs the reader, from least to most
 * @AUXLCD_LOSS_NONE: it is drawn the same
 * @AUXLCD_LOSS_ACCENT: a mark is missing
 * @AUXLCD_LOSS_SHAPE: it is a fair look-alike
 * @AUXLCD_LOSS_LETTER: it has only the sound or the sense
 * @AUXLCD_LOSS_ALL: there is none, or it shows another value
 */
enum auxlcd_loss {
	AUXLCD_LOSS_NONE,
	AUXLCD_LOSS_ACCENT,
	AUXLCD_LOSS_SHAPE,
	AUXLCD_LOSS_LETTER,
	AUXLCD_LOSS_ALL,
};

struct auxlcd_stand_in {
	u32 ch;
	enum auxlcd_loss loss;
};

/* Whether @next takes no cell of its own. If it takes one, @cluster begins again with it. */
bool auxlcd_cluster_add(struct auxlcd_cluster *cluster, u32 next);

/* The one character that is @base with the combining @mark, or 0. */
u32 auxlcd_compose(u32 base, u32 mark);

/* Combining marks, joiners, selectors and other characters without a cell. */
bool auxlcd_is_zero_width(u32 ch);

/* The ordinary form of a typographic variant; any other @ch is its own. */
u32 auxlcd_canonical(u32 ch);

/* A character one step plainer than @ch, or 0. Repeated steps always end. */
u32 auxlcd_look_alike(u32 ch);

/* The same, with what that step costs. */
struct auxlcd_stand_in auxlcd_stand_in(u32 ch);

#endif
