// SPDX-License-Identifier: GPL-2.0-only
/* Character panels with an ST7066U or HD44780 on GPIO lines. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <auxlcd/hd44780.h>
#include <auxlcd/parallel.h>
#include <auxlcd/wait.h>

#define FULL_PACE	1024U
#define PACE_UP		32
#define PACE_DOWN	2

/**
 * struct hd44780_chip - one of a panel's controllers
 * @last: the word that it is working on
 * @since: when it got that
 * @pace: how long it has lately been busy, in 1/FULL_PACE of the slowest's time
 */
struct hd44780_chip {
	struct auxlcd_word last;
	ktime_t since;
	unsigned int pace;
};

struct hd44780 {
	struct auxlcd_parallel bus;
	struct hd44780_chip chips[AUXLCD_MAX_ENABLES];
};

/*
 * Moves @ready to what the busy flag says. A reading takes a sixth of the busy
 * time, so rather than poll all along, sleep until the chip is likely to be done.
 */
static int ask_when_ready(struct auxlcd_text *text, unsigned int index, ktime_t *ready)
{
	const struct auxlcd_times *busy = &text->run.busy;
	struct hd44780 *lcd = text->priv;
	struct hd44780_chip *chip = &lcd->chips[index];
	/* The flag does not cover the move of the address counter. */
	u32 moving_ns = chip->last.data ? busy->data - busy->instruction : 0;
	u64 likely_ns = (u64)(chip->last.busy_ns - moving_ns) * chip->pace / FULL_PACE;
	ktime_t likely = ktime_add_ns(chip->since, likely_ns);
	bool in_time = ktime_before(ktime_get(), likely);
	int late;

	late = auxlcd_parallel_poll(&lcd->bus, index, likely, *ready);
	if (late < 0)
		return late;

	if (late)
		chip->pace = min(chip->pace + PACE_UP, FULL_PACE);
	else if (in_time)
		chip->pace -= PACE_DOWN;

	*ready = ktime_add_ns(lcd->bus.read_at, moving_ns);
	return 0;
}

static int send_word(struct auxlcd_text *text, unsigned int index, const struct auxlcd_word *word)
{
	struct hd44780 *lcd = text->priv;
	struct auxlcd_parallel *bus = &lcd->bus;
	struct hd44780_chip *chip = &lcd->chips[index];
	ktime_t ready = ktime_add_ns(chip->since, chip->last.busy_ns);
	int ret = 0;

	if (bus->read_busy && !word->lone && !chip->last.lone)
		ret = ask_when_ready(text, index, &ready);
	if (ret)
		return ret;

	ret = auxlcd_parallel_write(bus, BIT(index), word->data, word->value >> (8 - bus->width),
				    ready);
	if (!ret && bus->width == 4 && !word->lone)
		ret = auxlcd_parallel_write(bus, BIT(index), word->data, word->value & 0x0f, 0);

	chip->last = *word;
	chip->since = bus->fell_at;
	return ret;
}

static int hd44780_send(struct auxlcd_text *text, unsigned int chip,
			const struct auxlcd_word *words, unsigned int count)
{
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++)
		ret = send_word(text, chip, &words[i]);
	return ret;
}

static void hd44780_park(struct auxlcd_text *text)
{
	struct hd44780 *lcd = text->priv;

	auxlcd_parallel_park(&lcd->bus);
}

static const struct auxlcd_text_ops hd44780_ops = {
	.flush = auxlcd_hd44780_flush,
	.send = hd44780_send,
	.park = hd44780_park,
};

static int hd44780_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct auxlcd_text *text;
	struct hd44780 *lcd;
	int ret;

	text = devm_auxlcd_text_alloc(dev, &hd44780_ops, sizeof(*lcd));
	if (IS_ERR(text))
		return PTR_ERR(text);
	lcd = text->priv;

	ret = auxlcd_hd44780_read_clock(text) ?: devm_auxlcd_parallel_init(&lcd->bus, dev);
	if (ret)
		return ret;

	text->layout.chips = lcd->bus.enables;
	text->eight_bit = lcd->bus.width == 8;
	text->run.cost = text->run.busy;

	return devm_auxlcd_text_register(text, device_get_match_data(dev));
}

static void hd44780_shutdown(struct platform_device *pdev)
{
	auxlcd_text_shutdown(&pdev->dev);
}

static const struct auxlcd_model hd44780 = { };
static const struct auxlcd_model st7066u = { .rom = "a00" };
static const struct auxlcd_model pc1604 = { .columns = 16, .rows = 4, .rom = "st7066-0t" };
static const struct auxlcd_model rc2002a = { .columns = 20, .rows = 2, .rom = "st7066-0t" };
static const struct auxlcd_model rc1601a = {
	.columns = 16, .rows = 1, .split = true, .rom = "a00",
};

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &hd44780 },
	{ .compatible = "powertip,pc1604", .data = &pc1604 },
	{ .compatible = "raystar,rc1601a", .data = &rc1601a },
	{ .compatible = "raystar,rc2002a", .data = &rc2002a },
	{ .compatible = "sitronix,st7066u", .data = &st7066u },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_of_match);

static struct platform_driver hd44780_driver = {
	.driver = {
		.name = "auxlcd-hd44780",
		.of_match_table = hd44780_of_match,
		.dev_groups = auxlcd_hd44780_groups,
		.pm = pm_sleep_ptr(&auxlcd_panel_pm_ops),
	},
	.probe = hd44780_probe,
	.shutdown = hd44780_shutdown,
};
module_platform_driver(hd44780_driver);

MODULE_DESCRIPTION("ST7066U and HD44780 character LCDs on GPIO lines");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
