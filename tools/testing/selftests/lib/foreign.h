/* SPDX-License-Identifier: GPL-2.0-only */
/* Drivers that others wrote, on simulated panels. One program runs at a time. */
#ifndef SELFTESTS_FOREIGN_H
#define SELFTESTS_FOREIGN_H

#include "panel.h"

/* LCDproc's server on a PCF8574 or the plate; panel->fd is a client's connection to it. */
struct panel *lcdd_start(const char *name);
/* Rows are separated by '\n'. They reach the glass with the server's next frame. */
void lcdd_show(struct panel *panel, const char *text);

/* luma.oled on a 16x2 WS0010 behind a PCF8574. It draws text as graphics. */
struct panel *luma_start(const char *name);
void luma_show(struct panel *panel, const char *text);
/* How many dots differ from what luma last drew */
int luma_wrong_dots(struct panel *panel);

/* End the program, if there is one, before it can draw a farewell. */
void foreign_stop(void);

/* The kernel's DRM driver for the ST7920; panel->fd is its framebuffer, of depth 32. */
struct panel *drm_st7920_start(const char *name);

#endif
