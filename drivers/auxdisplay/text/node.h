/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_NODE_H
#define AUXLCD_NODE_H

#include <auxlcd/panel.h>

int auxlcd_text_add_node(struct auxlcd_panel *panel);
void auxlcd_text_remove_node(struct auxlcd_panel *panel);

#endif
