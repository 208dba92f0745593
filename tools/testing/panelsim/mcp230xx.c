// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008 and MCP23017: registers behind a pointer, and the keys of the plate. */
#include "sim.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define BANK_STRIDE	0x10
#define FASTEST_HZ	1700000

static unsigned int ports(struct sim *sim)
{
	return sim->link->port_bits / 8;
}

static u16 both_ports(struct sim *sim, enum panelsim_register index)
{
	return sim->port.registers[1][index] << 8 | sim->port.registers[0][index];
}

/* Whether the registers of the two ports alternate */
static bool interleaved(struct sim *sim)
{
	return ports(sim) == 2 && !(sim->port.registers[0][PANELSIM_IOCON] & IOCON_BANK);
}

static void set_pins(struct sim *sim)
{
	u16 driven = ~both_ports(sim, PANELSIM_IODIR) & GENMASK(sim->link->port_bits - 1, 0);

	sim->port.driven = driven;
	sim->port.levels = (both_ports(sim, PANELSIM_OLAT) & driven) |
			   (both_ports(sim, PANELSIM_GPPU) & ~driven);
}

static void store(struct sim *sim, unsigned int port, unsigned int index, u8 byte)
{
	u8 (*registers)[PANELSIM_REGISTERS] = sim->port.registers;

	if (index == PANELSIM_IOCON) {
		for (port = 0; port < ports(sim); port++)
			registers[port][index] = byte & (ports(sim) == 2 ? 0xfe : 0x3e);
	} else if (index != PANELSIM_INTF && index != PANELSIM_INTCAP) {
		registers[port][index == PANELSIM_PORT ? PANELSIM_OLAT : index] = byte;
	}
	set_pins(sim);
}

static void reset(struct sim *sim)
{
	memset(sim->port.registers, 0, sizeof(sim->port.registers));
	sim->port.pointer = 0;
	for (unsigned int port = 0; port < ports(sim); port++)
		store(sim, port, PANELSIM_IODIR, 0xff);
}

static void scramble(struct sim *sim)
{
	for (unsigned int i = 0; i < ports(sim) * PANELSIM_REGISTERS; i++)
		store(sim, i / PANELSIM_REGISTERS, i % PANELSIM_REGISTERS,
		      prandom_u32_state(&sim->noise));
}

/* The register at the pointer. Returns false where there is none. */
static bool locate(struct sim *sim, unsigned int *port, unsigned int *index)
{
	u8 pointer = sim->port.pointer;

	*port = interleaved(sim) ? pointer % 2 : pointer / BANK_STRIDE;
	*index = interleaved(sim) ? pointer / 2 : pointer % BANK_STRIDE;
	return *port < ports(sim) && *index < PANELSIM_REGISTERS;
}

static void move_pointer(struct sim *sim)
{
	u8 *pointer = &sim->port.pointer;

	if (sim->port.registers[0][PANELSIM_IOCON] & IOCON_SEQOP)
		*pointer ^= interleaved(sim);
	else if (interleaved(sim))
		*pointer = (*pointer + 1) % (2 * PANELSIM_REGISTERS);
	else if (*pointer % BANK_STRIDE == PANELSIM_OLAT)
		*pointer = (*pointer / BANK_STRIDE + 1) % ports(sim) * BANK_STRIDE;
	else
		++*pointer;
}

static bool start(struct sim *sim, bool read)
{
	if (sim->config.i2c_hz > FASTEST_HZ)
		sim_violate(sim, PANELSIM_I2C_SPEED);
	return true;
}

static void write(struct sim *sim, u8 byte)
{
	unsigned int port, index;

	if (!sim->serial.framed) {
		sim->serial.framed = true;
		sim->port.pointer = byte;
		return;
	}
	if (locate(sim, &port, &index))
		store(sim, port, index, byte);
	move_pointer(sim);
	sim_pins_update(sim);
	if (sim->port.keys & sim->port.driven & sim->port.levels)
		sim_violate(sim, PANELSIM_BUS_CONFLICT);
}

/* A key pulls its pin low. One that bounces, or is open without a pull-up, reads as noise. */
static u16 with_keys(struct sim *sim, u16 levels)
{
	const struct sim_expander *port = &sim->port;
	u16 unsure = SIM_KEYS & ~(port->keys | port->levels | port->driven);

	if (sim->now < port->keys_settle_at)
		unsure |= port->bouncing;
	return (levels & ~port->keys & ~unsure) | (prandom_u32_state(&sim->noise) & unsure);
}

static u8 read_pins(struct sim *sim, unsigned int port)
{
	u16 levels = sim_port_sample(sim);

	if (sim->config.plate)
		levels = with_keys(sim, levels);
	return (levels ^ both_ports(sim, PANELSIM_IPOL)) >> 8 * port;
}

static u8 read(struct sim *sim)
{
	unsigned int port, index;
	u8 byte = 0;

	if (locate(sim, &port, &index))
		byte = index == PANELSIM_PORT ? read_pins(sim, port) :
						sim->port.registers[port][index];
	move_pointer(sim);
	return byte;
}

#define MCP230XX			\
	.i2c_address = 0x20,		\
	.reset = reset,			\
	.scramble = scramble,		\
	.start = start,			\
	.write = write,			\
	.read = read

const struct sim_link sim_mcp23008 = {
	MCP230XX, .bus = PANELSIM_MCP23008, .name = "mcp23008", .port_bits = 8,
};

const struct sim_link sim_mcp23017 = {
	MCP230XX, .bus = PANELSIM_MCP23017, .name = "mcp23017", .port_bits = 16,
};
