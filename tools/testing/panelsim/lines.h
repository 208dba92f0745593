/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The lines of every simulated panel's GPIO chip, for C and for device trees.
 * A line that nobody drives reads high if it is DB0-7 or RESET, else low.
 */
#ifndef PANELSIM_LINES_H
#define PANELSIM_LINES_H

#define PANELSIM_DB0		0	/* to DB7, which is 7 */
#define PANELSIM_RS		8
#define PANELSIM_RW		9
#define PANELSIM_E		10
#define PANELSIM_E2		11
#define PANELSIM_CS1		12
#define PANELSIM_CS2		13
#define PANELSIM_CS3		14
#define PANELSIM_CS4		15
#define PANELSIM_RESET		16
#define PANELSIM_BACKLIGHT	17
#define PANELSIM_LINES		18

/* In the pin map of a port expander */
#define PANELSIM_UNWIRED	16

#endif
