/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Changes to a file of settings that can be shown and undone. Each panel has a
 * block between two comments, and a line that it replaces becomes a comment.
 */
#ifndef LCDCTL_EDIT_H
#define LCDCTL_EDIT_H

#include <stdbool.h>

struct line {
	struct line *next;
	const char *text;
	const char *end;	/* "\n", "\r\n", or "" on a last line */
	const char *block;	/* "MODULE at PLACE" if it is part of one */
	enum { KEPT = ' ', ADDED = '+', REMOVED = '-' } state;
};

struct edit {
	const char *path;
	const char *before;	/* NULL if there is no such file yet */
	bool is_ours;		/* setup made the file, and removes it once it is empty */
	struct line *lines;
	struct line **spot;	/* where the block is to go; NULL for the end */
};

struct edit *edit_open(const char *path, bool is_ours);

/* The setting on @line, less the blanks before it; "" for a comment or a removed line. */
const char *line_setting(const struct line *line);

/* Removes the block for @place, to make room for a new one. */
void edit_vacate(struct edit *edit, const char *place);
/* Turns the user's @line into a comment, for the sake of the block for @place. */
void edit_replace(struct edit *edit, struct line *line, const char *place);
/* @lines each end with '\n'. */
void edit_add_block(struct edit *edit, const char *module, const char *place, const char *lines);
/* Removes the blocks whose heading starts with @start, and notes their places in @places. */
void edit_remove_blocks(struct edit *edit, const char *start, const char **places);
/* Brings back the lines that were replaced for one of @places. */
void edit_restore(struct edit *edit, const char *places);

bool edit_changes(const struct edit *edit);
void edit_show(const struct edit *edit);
/* Names the blocks that stay as they are. */
void edit_list_others(const struct edit *edit);
/* Ends the program if the file could not be saved, for want of rights or of a writable disk. */
void edit_check_access(const struct edit *edit);
/* Keeps a backup, and replaces the file in one step. */
void edit_save(const struct edit *edit);

#endif
