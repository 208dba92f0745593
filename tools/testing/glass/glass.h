/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "../panelsim/panelsim.h"

#define CELL_WIDTH	5

/* Colours are 0xRRGGBB. */
struct look {
	const char *model;
	uint32_t ground, dot;
	bool negative;		/* the dots let the backlight through */
	uint32_t board;		/* 0: chip on glass, without a board */
	int pins;
};

/* The colours of the glass as it is lit and driven now */
struct shades {
	uint32_t ground, undriven, driven;
};

enum dot { DOT_GAP, DOT_UNDRIVEN, DOT_DRIVEN };

struct box {
	int x, y, width, height;
};

/* arrange.c: places boxes of known sizes within @width, and returns the size of it all */
struct box arrange(struct box *boxes, int count, int width, int gap_x, int gap_y);

/* look.c */
const struct look *look_of(const struct panelsim_snapshot *glass);
struct shades shades_of(const struct panelsim_snapshot *glass);
uint32_t blend(uint32_t from, uint32_t to, double share);

/* dots.c: every panel as one matrix, with a gap of one dot between cells */
bool has_cursor(const struct panelsim_snapshot *glass, int row, int column);
int matrix_width(const struct panelsim_snapshot *glass);
int matrix_height(const struct panelsim_snapshot *glass);
enum dot matrix_dot(const struct panelsim_snapshot *glass, int x, int y);
uint32_t cell_character(const struct panelsim_snapshot *glass, int row, int column);

/* terminal.c */
struct terminal {
	int columns;
	bool colour;
	bool large_dots;
};

void print_text(FILE *out, const struct panelsim_snapshot *glass);
void draw_panels(FILE *out, const struct panelsim_snapshot *panels, int count,
		 const struct terminal *terminal);

/* png.c, which the guest does without */
void write_png(const char *path, const struct panelsim_snapshot *panels, int count);

#endif
