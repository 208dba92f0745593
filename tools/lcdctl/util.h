/* SPDX-License-Identifier: GPL-2.0 */
/* Strings, numbers and small files. Only commands that run for long free what these return. */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <stdbool.h>
#include <stdio.h>
#include <wchar.h>

void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
__printf(1, 2) char *format(const char *pattern, ...);
/* What follows @start in @text, or NULL if @text starts otherwise. */
const char *after(const char *text, const char *start);
bool ends_with(const char *text, const char *end);

/* @ch in UTF-8, whatever the locale. The string lasts until the next call. */
const char *utf8_of(wchar_t ch);
/* Takes a character off UTF-8 text that has @size bytes left. A stray byte gives 0. */
wchar_t utf8_take(char **text, size_t *size);

/* A decimal number up to @max; @what names it in the message if it is not. */
unsigned int parse_number(const char *text, unsigned int max, const char *what);
/* Two such numbers with @separator between them. */
void parse_pair(const char *text, char separator, unsigned int max, const char *what,
		unsigned int pair[2]);

/* All that is left of @file, with a NUL after it; NULL if it cannot be read. */
char *read_rest(FILE *file, size_t *size);
/* The file @name in @folder, or NULL. @size may be NULL. */
char *read_file(const char *folder, const char *name, size_t *size);
/* The first line of that file, or NULL. */
char *read_line(const char *folder, const char *name);
/* A device-tree property of one cell, or 0. */
unsigned int read_cell(const char *node, const char *name);

/* The paths that match a shell pattern, and then NULL. */
char **find_paths(const char *pattern);
bool same_file(const char *a, const char *b);

/* "-" is standard input or output. */
FILE *open_stream(const char *path, const char *mode);
void close_output(FILE *file, const char *path);

/* Since boot */
unsigned long long now_ms(void);

#endif
