// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller that takes its time. Like a Raspberry Pi's, it sends a transfer
 * without gaps and ignores word_delay. The panel is on its first chip select.
 */
#include <linux/spi/spi.h>

#include "sim.h"

#define FASTEST_HZ	50000000

/* @high is the level of the line. */
static void set_select(struct spi_device *spi, bool high)
{
	struct sim *sim = spi_controller_get_devdata(spi->controller);
	unsigned long flags = sim_lock(sim);
	struct sim_serial *serial = &sim->serial;
	bool selected = high == sim->model->select_high;

	if (serial->addressed != selected) {
		serial->addressed = selected;
		serial->framed = false;
		serial->stray_clocks = 0;
	}
	sim_unlock(sim, flags);
}

/* All these chips take a bit as the clock rises, which modes 0 and 3 suit. */
static bool gets_through(struct sim *sim, const struct spi_device *spi)
{
	if (!sim->serial.addressed)
		sim_violate(sim, PANELSIM_SELECT_LEVEL);
	else if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		sim_violate(sim, PANELSIM_SPI_MODE);
	else if ((u64)sim->spi_hz * 2 * sim->limits->half_period > NSEC_PER_SEC)
		sim_violate(sim, PANELSIM_SPI_SPEED);
	else
		return true;
	return false;
}

static void take_byte(struct sim *sim, u8 byte)
{
	struct sim_serial *serial = &sim->serial;
	u8 seen = (serial->last_byte << 8 | byte) >> serial->stray_clocks % 8;
	int value = sim->model->deframe(sim, seen);

	serial->last_byte = byte;
	if (value >= 0)
		sim_write(sim, BIT(0), value);
}

static u64 half_periods(struct sim *sim, u64 count)
{
	return div_u64(count * (NSEC_PER_SEC / 2), sim->spi_hz);
}

/* The clock rises in the middle of each bit. */
static int play(struct sim *sim, const struct spi_device *spi, const u8 *bytes, unsigned int count)
{
	u64 start = sim->now;

	for (unsigned int i = 0; i < count; i++) {
		int error;

		sim_advance(sim, start + half_periods(sim, 16 * i + 15));
		sim->counts.spi_bytes++;
		sim_bus_event(sim);
		error = sim_transfer_error(sim, PANELSIM_SPI_ERROR);
		if (error)
			return error;
		sim->serial.clock_rose_at = sim->now;
		if (sim->powered && gets_through(sim, spi))
			take_byte(sim, bytes ? bytes[i] : 0);
	}
	sim_advance(sim, start + half_periods(sim, 16 * count));
	return 0;
}

static int transfer_one(struct spi_controller *controller, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct sim *sim = spi_controller_get_devdata(controller);
	unsigned long flags = sim_lock(sim);
	int error;

	sim->spi_hz = sim->config.spi_hz ?: transfer->speed_hz;
	/* One that cannot set its speed does not know it either. */
	if (!sim->config.spi_hz)
		transfer->effective_speed_hz = sim->spi_hz;
	sim->counts.spi_transfers++;
	sim->counts.longest_transfer = max(sim->counts.longest_transfer, transfer->len);
	error = play(sim, spi, transfer->tx_buf, transfer->len);
	sim_unlock_and_wait(sim, flags);
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	return error;
}

int sim_add_spi(struct sim *sim)
{
	struct spi_controller *controller;

	if (sim->link->bus != PANELSIM_SPI)
		return 0;
	/* Its wrapper has changed its name between kernels. */
	controller = __devm_spi_alloc_controller(sim->dev, 0, false);
	if (!controller)
		return -ENOMEM;
	spi_controller_set_devdata(controller, sim);
	controller->dev.of_node = dev_of_node(sim->dev);
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = FASTEST_HZ;
	controller->set_cs = set_select;
	controller->transfer_one = transfer_one;
	return devm_spi_register_controller(sim->dev, controller);
}
