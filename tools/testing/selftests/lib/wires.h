/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's bus without a driver, to test the simulator itself. Lines are masks. */
#ifndef SELFTESTS_WIRES_H
#define SELFTESTS_WIRES_H

#include <linux/const.h>
#include <linux/i2c.h>

#include "panel.h"

#define RS	PANELSIM_RS_BIT
#define RW	_BITUL(PANELSIM_RW)
#define E1	_BITUL(PANELSIM_E)
#define E2	_BITUL(PANELSIM_E2)
#define CS1	_BITUL(PANELSIM_CS1)
#define CS2	_BITUL(PANELSIM_CS2)
#define RESET	_BITUL(PANELSIM_RESET)	/* asserted, which is low */

/* Cold power, and time to get through the power-on wait */
struct panel *wires_power_up(const char *name);
/* The same, but an HD44780 or WS0010 is on, with two lines and a blank screen, in 8-bit mode. */
struct panel *wires_ready(const char *name);

/* All lines are driven, but the data lines only without RW. */
struct panelsim_step wires_step(unsigned int after_ns, unsigned int lines);
/* A leisurely pulse, on E1 unless @lines has E2. Returns DB0-7 as they were during it. */
int wires_pulse(struct panel *panel, unsigned int lines);
/* A pulse on DB4-7 for each hexadecimal digit; DB0-3 are high, as if unwired */
void wires_nibbles(struct panel *panel, unsigned int lines, const char *digits);
/* A pulse for each byte */
void wires_print(struct panel *panel, unsigned int lines, const char *bytes);

/* A descriptor of the panel's I2C bus */
int wires_open_i2c(struct panel *panel);
/* One message on the panel's I2C bus; 0 or -errno */
int wires_i2c(struct panel *panel, int address, int flags, void *bytes, int size);
#define WIRES_I2C(panel, address, flags, ...)					\
	wires_i2c(panel, address, flags, (__u8[]){ __VA_ARGS__ }, sizeof((__u8[]){ __VA_ARGS__ }))
/* A transfer and a rest for each byte */
void wires_st7032(struct panel *panel, bool data, const char *bytes);

/* The violations since the last call */
const char *wires_tripped(struct panel *panel);

#endif
