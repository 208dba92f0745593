/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_TEXT_PRIVATE_H
#define AUXLCD_TEXT_PRIVATE_H

#include <auxlcd/text.h>

int auxlcd_text_read_layout(struct device *dev, const struct auxlcd_model *model,
			    struct auxlcd_layout *layout);
void auxlcd_text_publish(struct auxlcd_text *text) __must_hold(&text->screen_lock);
void auxlcd_text_give_up_unfinished(struct auxlcd_text *text) __must_hold(&text->screen_lock);
int devm_auxlcd_text_add_node(struct auxlcd_text *text);

#endif
