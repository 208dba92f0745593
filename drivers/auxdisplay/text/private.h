/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_TEXT_PRIVATE_H
#define AUXLCD_TEXT_PRIVATE_H

#include <auxlcd/text.h>

void auxlcd_text_publish(struct auxlcd_text *text) __must_hold(&text->screen_lock);
void auxlcd_text_give_up_unfinished(struct auxlcd_text *text) __must_hold(&text->screen_lock);
int auxlcd_text_add_node(struct auxlcd_panel *panel);
void auxlcd_text_remove_node(struct auxlcd_panel *panel);

#endif
