/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One screen, as the bytes of one write to /dev/lcd. The driver lays later
 * widgets over earlier ones, finds the glyphs and sends only what has changed.
 */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include <stdbool.h>
#include <stdio.h>

struct frame {
	FILE *out;
	int width, height;
	int glyphs;	/* how many the controller holds */
};

/* Columns and rows count from 1. False, and no move, if the cell is off the panel. */
bool frame_move(struct frame *frame, int x, int y);

/* A client's text, in Latin-1 or UTF-8. */
void frame_text(struct frame *frame, int x, int y, const char *text);
void frame_hbar(struct frame *frame, int x, int y, int cells, int share);
void frame_vbar(struct frame *frame, int x, int y, int cells, int share);
void frame_big_digit(struct frame *frame, int x, int digit);
/* False if LCDd's number @icon is unknown. */
bool frame_icon(struct frame *frame, int x, int y, int icon);

#endif
