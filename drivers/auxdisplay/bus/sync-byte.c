// SPDX-License-Identifier: GPL-2.0-only
/*
 * Write-only SPI with no line for RS, which goes in a sync byte instead:
 *
 *	1 1 1 1 1 0 RS 0   D7 D6 D5 D4 0 0 0 0   D3 D2 D1 D0 0 0 0 0   D7 D6 ...
 *
 * The controller has no buffer, so the clock is slowed until a word lasts as long
 * as it is busy with the one before, and a row is one transfer. But some hosts,
 * spi-gpio among them, run as fast as they can whatever is asked, and many do
 * not report their speed. So every transfer is timed, and after one that was too
 * quick each word goes alone. The lone words of a start sequence find that out.
 */
#include <linux/math64.h>
#include <linux/minmax.h>

#include <auxlcd/wait.h>

#include "sync-byte.h"

#define SYNC		0xf8
#define SYNC_RS		0x02
#define WORD_BITS	16
#define MAX_WORD_BYTES	3
/* A row and its address. Others on the bus wait 3 ms for that. */
#define MAX_BURST	34
/* From the last clock until the select may move; several times the limit */
#define HOLD_US		1

/**
 * struct framed - the bus
 * @bus: the common part
 * @spi: the device
 * @hasty: the host has run faster than asked
 * @ready: when the controller is done with the last word
 * @buffer: the next transfer, apart from the rest for DMA's sake
 */
struct framed {
	struct auxlcd_bus bus;
	struct spi_device *spi;
	bool hasty;
	ktime_t ready;
	u8 *buffer;
};

static u32 shortest_busy_ns(const struct auxlcd_word *words, unsigned int count)
{
	u32 shortest = U32_MAX;

	for (unsigned int i = 0; i < count; i++)
		shortest = min(shortest, words[i].busy_ns);
	return shortest;
}

static unsigned int burst_length(const struct framed *framed, const struct auxlcd_word *words,
				 unsigned int count, u32 word_ns)
{
	size_t most = min_t(size_t, spi_max_transfer_size(framed->spi) / MAX_WORD_BYTES, MAX_BURST);
	unsigned int length = 1;

	while (!framed->hasty && length < count && length < most && !words[length - 1].lone &&
	       words[length - 1].busy_ns <= word_ns)
		length++;
	return length;
}

/* Return: how many bytes that makes. */
static unsigned int frame_words(u8 *buffer, const struct auxlcd_word *words, unsigned int count)
{
	u8 *byte = buffer;

	for (unsigned int i = 0; i < count; i++) {
		if (!i || words[i].data != words[i - 1].data)
			*byte++ = SYNC | (words[i].data ? SYNC_RS : 0);
		*byte++ = words[i].value & 0xf0;
		*byte++ = words[i].value << 4;
	}
	return byte - buffer;
}

/* Sets @framed->ready to the end of the transfer. */
static int transfer(struct framed *framed, unsigned int size, u32 word_ns)
{
	struct spi_device *spi = framed->spi;
	u32 hz = div_u64(WORD_BITS * (u64)NSEC_PER_SEC, word_ns);
	struct spi_transfer transfer = {
		.tx_buf = framed->buffer,
		.len = size,
		.speed_hz = max(min_not_zero(hz, spi->max_speed_hz), spi->controller->min_speed_hz),
		.delay = { .value = HOLD_US, .unit = SPI_DELAY_UNIT_USECS },
	};
	ktime_t start = ktime_get(), took;
	int ret;

	ret = spi_sync_transfer(spi, &transfer, 1);
	framed->ready = auxlcd_latest();
	took = ktime_sub(framed->ready, start);
	framed->bus.slept += took;

	if (!ret && !framed->hasty &&
	    took < (s64)(size * BITS_PER_BYTE - 1) * (word_ns / WORD_BITS)) {
		dev_info(&spi->dev, "the SPI host runs faster than asked; sending byte by byte\n");
		framed->hasty = true;
	}
	return ret;
}

/* Return: how many of the words went, or an error. */
static int send_burst(struct framed *framed, const struct auxlcd_word *words, unsigned int count,
		      u32 word_ns)
{
	unsigned int length = burst_length(framed, words, count, word_ns);
	unsigned int size = frame_words(framed->buffer, words, length);
	/* The controller takes a word at its last bit, so the wait can overlap the others. */
	u32 head_start_ns = framed->hasty || words->lone ? 0 : word_ns;
	int ret;

	framed->bus.slept += auxlcd_wait_until(ktime_sub_ns(framed->ready, head_start_ns));
	ret = transfer(framed, size, word_ns);
	framed->ready = ktime_add_ns(framed->ready, words[length - 1].busy_ns);
	return ret ?: length;
}

static int send_run(struct framed *framed, const struct auxlcd_word *words, unsigned int count)
{
	u32 word_ns = shortest_busy_ns(words, count);

	for (unsigned int done = 0; done < count; ) {
		int sent = send_burst(framed, words + done, count - done, word_ns);

		if (sent < 0)
			return sent;
		done += sent;
	}
	return 0;
}

static int framed_send(struct auxlcd_bus *bus, unsigned int chip, const struct auxlcd_word *words,
		       unsigned int count)
{
	struct framed *framed = container_of(bus, struct framed, bus);
	bool was_hasty = framed->hasty;
	int ret = send_run(framed, words, count);

	/* Words may have been lost in the transfer that gave the host away. */
	if (!ret && framed->hasty && !was_hasty)
		ret = send_run(framed, words, count);
	return ret;
}

static const struct auxlcd_bus_ops framed_ops = {
	.send = framed_send,
};

struct auxlcd_bus *devm_auxlcd_sync_byte_bus(struct spi_device *spi)
{
	struct framed *framed = devm_kzalloc(&spi->dev, sizeof(*framed), GFP_KERNEL);
	u8 *buffer = devm_kmalloc(&spi->dev, MAX_BURST * MAX_WORD_BYTES, GFP_KERNEL);

	if (!framed || !buffer)
		return ERR_PTR(-ENOMEM);

	framed->bus = (struct auxlcd_bus) { .ops = &framed_ops, .width = 8, .chips = 1 };
	framed->spi = spi;
	framed->buffer = buffer;
	return &framed->bus;
}
