/* SPDX-License-Identifier: GPL-2.0 */
/* Finding panels, and their nodes and attributes. */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <stddef.h>

enum panel_kind {
	PANEL_TEXT = 1,
	PANEL_GRAPHIC = 2,
	PANEL_ANY = PANEL_TEXT | PANEL_GRAPHIC,
};

struct panel {
	struct panel *next;
	enum panel_kind kind;
	const char *node;		/* /dev/lcd, /dev/fb0 */
	const char *device;		/* its folder in sysfs; NULL for a plain file */
	const char *of_node;		/* its folder in the device tree, or NULL */
	const char *label;		/* or NULL */
	unsigned int width, height;	/* in cells or dots; 0 if the driver does not tell */
};

/* Text panels, then graphic ones. */
struct panel *panel_list(void);

/* The panel called @name or, without one, the first of @kind that has @attribute, if given. */
struct panel *panel_choose(const char *name, enum panel_kind kind, const char *attribute);

int panel_open(const struct panel *panel, int flags);
void panel_write(const struct panel *panel, int fd, const void *bytes, size_t size);
/* Open, write and close. */
void panel_send(const struct panel *panel, const char *text);

/* Writes an attribute in @folder. */
void attribute_set(const char *folder, const char *name, unsigned int value);

#endif
