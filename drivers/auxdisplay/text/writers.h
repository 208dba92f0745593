/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_WRITERS_H
#define AUXLCD_WRITERS_H

#include <auxlcd/text.h>

/* Bytes parsed between chances to reschedule */
#define AUXLCD_PIECE_SIZE	4096

int auxlcd_text_write(struct auxlcd_text *text, struct auxlcd_parser *writer, const u8 *bytes,
		      size_t size);
void auxlcd_text_leave(struct auxlcd_text *text, struct auxlcd_parser *writer);
void auxlcd_text_announce(struct auxlcd_text *text, const char *message, bool last);
const struct auxlcd_screen *auxlcd_text_get_view(struct auxlcd_text *text) __must_hold(&text->lock);
void auxlcd_text_put_view(const struct auxlcd_screen *view);

#endif
