// SPDX-License-Identifier: GPL-2.0-only
#include <sys/param.h>

#include "glass.h"

/* In order: stacks of up to @stack_height, side by side on a shelf, and shelf under shelf */
static struct box place(struct box *boxes, int count, struct box room, int stack_height)
{
	struct box all = { 0 };
	int x = 0, y = 0, next_x = 0, shelf = 0;

	for (struct box *box = boxes; box < boxes + count; box++) {
		if (y > shelf && y - shelf + box->height > stack_height) {
			x = next_x;
			y = shelf;
		}
		if (x && x + box->width > room.width) {
			shelf = all.height + room.y;
			x = 0;
			y = shelf;
			next_x = 0;
		}
		box->x = x;
		box->y = y;
		y += box->height + room.y;
		next_x = MAX(next_x, x + box->width + room.x);
		all.width = MAX(all.width, x + box->width);
		all.height = MAX(all.height, y - room.y);
	}
	return all;
}

struct box arrange(struct box *boxes, int count, int width, int gap_x, int gap_y)
{
	struct box room = { gap_x, gap_y, width };
	int best = 0, least = place(boxes, count, room, 0).height;

	for (int stack_height = 1; stack_height < least; stack_height++) {
		int height = place(boxes, count, room, stack_height).height;

		if (height < least) {
			least = height;
			best = stack_height;
		}
	}
	return place(boxes, count, room, best);
}
