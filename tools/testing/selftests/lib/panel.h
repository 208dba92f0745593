/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated panel and the driver on it, by the name it has in boards/.
 *
 * Calls that return int give 0, or a count, or -errno. The others cannot fail
 * unless the bench is broken; then they say why and end the test as failed.
 */
#ifndef SELFTESTS_PANEL_H
#define SELFTESTS_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#include "../../panelsim/panelsim.h"
#include "guest.h"
#include "prng.h"

struct panel {
	char name[32];
	int fd;				/* the device node after panel_open(), else -1 */
	struct panelsim_snapshot glass;	/* as of the last panel_look() */
	bool may_violate;		/* set it to keep the fixture from judging */
	bool stays_bound;		/* and this, if its driver cannot be unbound */
};

/* Life */

/* Find the panel and leave it as it is. The same name gives the same panel. */
struct panel *panel_find(const char *name);
/* Find it, unbind any driver, and power it up from cold. */
struct panel *panel_power_up(const char *name);
/* Power up, bind and open(O_RDWR). An expander in between is bound and unbound too. */
struct panel *panel_start(const char *name);
/* Close and unbind. */
void panel_stop(struct panel *panel);
/* Stop each panel that was found. Returns panel_violations() of the first that has any. */
const char *panel_stop_all(void);

/* Bind the auxlcd driver that suits the node; the error is the probe's (EAGAIN: deferred). */
int panel_bind(struct panel *panel);
/* What that gives for a probe's @error: Linux 5.10 has one error for all. */
int bind_error(int error);
/* Load one of the kernel's own, such as "hd44780" or "fb_agm1264k-fl", and bind it. */
int panel_bind_driver(struct panel *panel, const char *driver);
int panel_unbind(struct panel *panel);
/* Add an I2C device at the panel's address without a tree; it is then to be bound. */
int panel_new_device(struct panel *panel, const char *id);
int panel_delete_device(struct panel *panel);

/* The driver's side. Strings that are returned last for the next 15 such calls. */

const char *panel_device(struct panel *panel);	/* its folder in /sys, or NULL */
const char *panel_i2c_bus(struct panel *panel);	/* that of its adapter, or NULL */
const char *panel_node(struct panel *panel);	/* "/dev/lcd", "/dev/fb0", or NULL */
/* Returns a new descriptor, and keeps it in panel->fd if that is free. */
int panel_open(struct panel *panel, int flags);
void panel_close(struct panel *panel);
/* One write() to panel->fd; 0 if it took everything. */
int panel_write(struct panel *panel, const void *bytes, size_t size);
int panel_print(struct panel *panel, const char *text);
[[gnu::format(printf, 2, 3)]]
int panel_printf(struct panel *panel, const char *format, ...);
/* An attribute without its newline, or NULL with errno set. */
const char *panel_get(struct panel *panel, const char *attribute);
int panel_set(struct panel *panel, const char *attribute, const char *value);

/* The glass. Each of these takes a fresh snapshot. */

const struct panelsim_snapshot *panel_look(struct panel *panel);
/* As it was late in the last system suspend */
const struct panelsim_snapshot *panel_look_asleep(struct panel *panel);
const struct panelsim_counts *panel_counts(struct panel *panel);
/* A row's codes without trailing spaces; code 0 reads as 8, which shows the same glyph. */
const char *panel_row(struct panel *panel, int row);
/* All rows like that, joined by '\n', without trailing empty rows. */
const char *panel_text(struct panel *panel);
int panel_count_dots(struct panel *panel);
/* "" if there is none, else such as "busy=3 data-hold=1". */
const char *panel_violations(struct panel *panel);
/* Whether two snapshots look alike: cells, their glyphs, cursor, modes, icons, V0, dots. */
bool panel_same_glass(const struct panelsim_snapshot *a, const struct panelsim_snapshot *b);

/* The bench and its faults */

void panel_act(struct panel *panel, struct panelsim_action action);
/* PANEL_DO(panel, PANELSIM_NACK, .at_event = 7, .count = 3) */
#define PANEL_DO(panel, ...)	panel_act(panel, (struct panelsim_action){ .kind = __VA_ARGS__ })
void panel_play(struct panel *panel, const struct panelsim_step *steps, size_t count);
void panel_reset_counts(struct panel *panel);
/*
 * A passing fault that can befall this panel. Those on the wire are armed within the
 * next @events bus events: cause that traffic, then PANELSIM_HEAL what has not struck.
 */
struct panelsim_action panel_random_fault(struct panel *panel, struct prng *prng,
					  unsigned int events);
const char *panel_describe_action(struct panelsim_action action);

#endif
