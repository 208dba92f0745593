// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C interface: write-only, with a control byte to say what follows. */
#include "sim.h"

#define CONTROL_MORE	0x80	/* Co: another control byte follows the next byte */
#define CONTROL_DATA	0x40

static bool start(struct sim *sim, bool read)
{
	struct sim_chip *chip = &sim->chips[0];

	if (sim->config.i2c_hz > sim->limits->i2c_hz)
		sim_violate(sim, PANELSIM_I2C_SPEED);
	if (read) {
		sim_violate(sim, PANELSIM_I2C_READ);
		chip->hung = sim->model->controller == PANELSIM_AIP31068;
	}
	return !read && !chip->hung && !sim_in_reset(sim);
}

static void write(struct sim *sim, u8 byte)
{
	struct sim_serial *serial = &sim->serial;

	if (serial->framed) {
		serial->framed = !(serial->header & CONTROL_MORE);
		sim_write(sim, BIT(0),
			  byte | (serial->header & CONTROL_DATA ? PANELSIM_RS_BIT : 0));
		return;
	}
	if (byte & ~(CONTROL_MORE | CONTROL_DATA))
		sim_violate(sim, PANELSIM_FRAMING);
	serial->header = byte;
	serial->framed = true;
}

const struct sim_link sim_control_bytes = {
	.bus = PANELSIM_I2C,
	.name = "i2c",
	.start = start,
	.write = write,
};
