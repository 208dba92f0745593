// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "guest.h"
#include "wires.h"

#define REST_MS	5

struct panel *wires_power_up(const char *name)
{
	struct panel *panel = panel_power_up(name);

	sleep_ms(panel->glass.controller == PANELSIM_WS0010 ? 500 : 50);
	return panel;
}

struct panel *wires_ready(const char *name)
{
	struct panel *panel = wires_power_up(name);

	if (panel->glass.controller == PANELSIM_HD44780 ||
	    panel->glass.controller == PANELSIM_WS0010) {
		PANEL_DO(panel, PANELSIM_PRESET_8BIT);
		for (int chip = 0; chip < panel->glass.chips; chip++)
			PANEL_DO(panel, PANELSIM_STRAY_BYTE, .arg = 0x01, .chip = chip);
	}
	panel_reset_counts(panel);
	return panel;
}

struct panelsim_step wires_step(unsigned int after_ns, unsigned int lines)
{
	return (struct panelsim_step){ after_ns, lines ^ RESET, lines & RW ? ~0xffU : ~0U };
}

int wires_pulse(struct panel *panel, unsigned int lines)
{
	unsigned int idle = lines & ~(E1 | E2), active = lines & E2 ? lines : lines | E1;
	struct panelsim_step steps[] = {
		wires_step(0, idle),
		wires_step(1000, active),
		wires_step(1000, active),
		wires_step(1000, idle),
		wires_step(REST_MS * 1000000, idle),
	};

	steps[2].sample = true;
	panel_play(panel, steps, sizeof(steps) / sizeof(*steps));
	return panel_look(panel)->sample;
}

void wires_print(struct panel *panel, unsigned int lines, const char *bytes)
{
	while (*bytes)
		wires_pulse(panel, lines | (__u8)*bytes++);
}

void wires_nibbles(struct panel *panel, unsigned int lines, const char *digits)
{
	for (; *digits; digits++)
		wires_pulse(panel, lines | strtoul((char[]){ *digits, 'f', 0 }, NULL, 16));
}

int wires_open_i2c(struct panel *panel)
{
	const char *bus = panel_i2c_bus(panel);
	int fd = bus ? open(strf("/dev%s", strrchr(bus, '/')), O_RDWR) : -1;

	if (fd < 0)
		die("%s: cannot open its I2C bus: %m", panel->name);
	return fd;
}

int wires_i2c(struct panel *panel, int address, int flags, void *bytes, int size)
{
	struct i2c_msg message = { .addr = address, .flags = flags, .len = size, .buf = bytes };
	struct i2c_rdwr_ioctl_data transfer = { &message, 1 };
	int fd = wires_open_i2c(panel), error;

	error = ioctl(fd, I2C_RDWR, &transfer) < 0 ? -errno : 0;
	close(fd);
	return error;
}

void wires_st7032(struct panel *panel, bool data, const char *bytes)
{
	for (; *bytes; bytes++) {
		if (WIRES_I2C(panel, panel->glass.i2c_address, 0, data ? 0x40 : 0, *bytes))
			die("%s does not acknowledge", panel->name);
		sleep_ms(REST_MS);
	}
}

const char *wires_tripped(struct panel *panel)
{
	const char *violations = panel_violations(panel);

	panel_reset_counts(panel);
	return violations;
}
