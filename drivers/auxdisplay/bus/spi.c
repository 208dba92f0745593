// SPDX-License-Identifier: GPL-2.0-only
/*
 * Write-only SPI, with RS on a GPIO line.
 *
 * These controllers have no buffer, so the clock is slowed until a byte lasts as
 * long as they are busy with the one before, and a row is one transfer. But some
 * hosts, spi-gpio among them, run as fast as they can whatever is asked. So until
 * a host has reported its speed, each byte goes alone and gets its whole wait.
 */
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include <auxlcd/bus.h>
#include <auxlcd/compat.h>
#include <auxlcd/wait.h>

#define MAX_BURST	32U
/* From the last clock until RS or the select may move; several times any chip's limit */
#define HOLD_US		1
/* A word that takes longer ends its transfer. */
#define MAX_BYTE_NS	(200 * NSEC_PER_USEC)

/**
 * struct serial - the bus
 * @bus: the common part
 * @spi: the device
 * @rs: RS
 * @keeps_speed: the host has said that it ran no faster than asked
 * @last_ns: how long the controller may take over the last word
 * @since: when it had that
 * @buffer: the next transfer, apart from the rest for DMA's sake
 */
struct serial {
	struct auxlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	bool keeps_speed;
	u32 last_ns;
	ktime_t since;
	u8 *buffer;
};

static struct serial *to_serial(struct auxlcd_bus *bus)
{
	return container_of(bus, struct serial, bus);
}

static unsigned int burst_length(const struct serial *serial, const struct auxlcd_word *words,
				 unsigned int count, u32 byte_ns)
{
	unsigned int length = 1;

	count = min_t(size_t, min(count, MAX_BURST), spi_max_transfer_size(serial->spi));
	while (serial->keeps_speed && length < count && words[length].data == words->data &&
	       words[length - 1].busy_ns <= byte_ns)
		length++;
	return length;
}

static int transfer(struct serial *serial, unsigned int size, u32 hz)
{
	struct spi_transfer transfer = {
		.tx_buf = serial->buffer,
		.len = size,
		.speed_hz = hz,
		.delay = { .value = HOLD_US, .unit = SPI_DELAY_UNIT_USECS },
	};
	ktime_t start = ktime_get();
	int ret;

	ret = spi_sync_transfer(serial->spi, &transfer, 1);
	serial->since = auxlcd_latest();
	serial->bus.slept += ktime_sub(serial->since, start);
	serial->keeps_speed = transfer.effective_speed_hz && transfer.effective_speed_hz <= hz;
	return ret;
}

/* Return: how many of the words went, or an error. */
static int send_burst(struct serial *serial, const struct auxlcd_word *words, unsigned int count)
{
	struct spi_device *spi = serial->spi;
	u32 paced_hz = div_u64(BITS_PER_BYTE * (u64)NSEC_PER_SEC,
			       min_t(u32, words->busy_ns, MAX_BYTE_NS));
	u32 hz = max(min_not_zero(paced_hz, spi->max_speed_hz), spi->controller->min_speed_hz);
	u32 byte_ns = BITS_PER_BYTE * DIV_ROUND_UP(NSEC_PER_SEC, hz + 1);
	unsigned int length = burst_length(serial, words, count, byte_ns);
	ktime_t ready = ktime_add_ns(serial->since, serial->last_ns);
	int ret;

	for (unsigned int i = 0; i < length; i++)
		serial->buffer[i] = words[i].value;

	ret = auxlcd_gpiod_set(serial->rs, words->data);
	if (ret)
		return ret;
	/* As on the parallel bus, a read flushes a write that is still crossing PCIe. */
	if (!gpiod_cansleep(serial->rs))
		gpiod_get_value(serial->rs);

	serial->bus.slept += auxlcd_wait_until(ready - (serial->keeps_speed ? byte_ns : 0));
	serial->last_ns = words[length - 1].busy_ns;
	return transfer(serial, length, hz) ?: length;
}

static int serial_send(struct auxlcd_bus *bus, unsigned int chip, const struct auxlcd_word *words,
		       unsigned int count)
{
	for (unsigned int done = 0; done < count; ) {
		int sent = send_burst(to_serial(bus), words + done, count - done);

		if (sent < 0)
			return sent;
		done += sent;
	}
	return 0;
}

/* A high line would feed a panel whose supply is off. */
static void serial_park(struct auxlcd_bus *bus)
{
	gpiod_set_value_cansleep(to_serial(bus)->rs, 0);
}

static const struct auxlcd_bus_ops serial_ops = {
	.send = serial_send,
	.park = serial_park,
};

struct auxlcd_bus *devm_auxlcd_spi_bus(struct device *dev)
{
	struct serial *serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	u8 *buffer = devm_kmalloc(dev, MAX_BURST, GFP_KERNEL);

	if (!serial || !buffer)
		return ERR_PTR(-ENOMEM);

	serial->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(serial->rs))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(serial->rs), "cannot get rs-gpios\n"));

	serial->bus = (struct auxlcd_bus){ .ops = &serial_ops, .width = 8, .chips = 1 };
	serial->spi = to_spi_device(dev);
	serial->buffer = buffer;
	return &serial->bus;
}
