// SPDX-License-Identifier: GPL-2.0-only
/* Pictures on a 128x64. Each driver gets them in its own default format. */
#include <fcntl.h>
#include <linux/kd.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

#define WIDTH		128
#define HEIGHT		64
#define FONT_SIZE	8
#define FRAME_WRITES	(WIDTH * HEIGHT / 8)
/* Both chips at once: 8 pages of 64 bytes and 2 addresses, 3 clocks each. In milliseconds. */
#define FRAME(khz)	(8 * (64 + 2) * 3.0 / (khz))
/* An ST7920 at 470 kHz: 32 rows of 2 addresses and 32 bytes */
#define ST7920_WRITE	(0.072 * 540 / 470)
#define ST7920_WRITES	(32 * (2 + 32))

static bool picture[HEIGHT][WIDTH];
static union {
	uint8_t bits[HEIGHT * WIDTH / 8];
	uint16_t rgb565[HEIGHT * WIDTH];
	uint32_t xrgb8888[HEIGHT * WIDTH];
} frame;
static size_t frame_size;
static char line[1 + WIDTH / FONT_SIZE];
static struct panelsim_snapshot before_scroll;
static struct prng prng = { 1 };
static int console = -1;

static struct panel *start_fbtft(const char *name)
{
	struct panel *panel = panel_power_up(name);

	if (panel_bind_driver(panel, "fb_agm1264k-fl") || panel_open(panel, O_RDWR) < 0)
		die("%s: the in-tree driver does not start", name);
	return panel;
}

static const struct peer fbtft = { "in-tree", start_fbtft };
static const struct peer drm = { "in-tree", drm_st7920_start };

/* fbtft drives the dots that are black. */
static void encode(void)
{
	memset(&frame, 0, sizeof(frame));
	frame_size = !measured_peer ? sizeof(frame.bits) :
		     measured_peer == &fbtft ? sizeof(frame.rgb565) : sizeof(frame.xrgb8888);
	for (int i = 0; i < WIDTH * HEIGHT; i++) {
		bool dot = picture[i / WIDTH][i % WIDTH];

		if (!measured_peer)
			frame.bits[i / 8] |= dot << i % 8;
		else if (measured_peer == &fbtft)
			frame.rgb565[i] = dot ? 0 : 0xffff;
		else
			frame.xrgb8888[i] = dot ? 0xffffff : 0;
	}
}

static void send_picture(struct panel *panel)
{
	if (pwrite(panel->fd, &frame, frame_size, 0) != (ssize_t)frame_size || fsync(panel->fd))
		die("%s: the write failed", panel->name);
}

static bool shows_picture(struct panel *panel)
{
	const struct panelsim_snapshot *glass = panel_look(panel);

	for (int i = 0; i < WIDTH * HEIGHT; i++) {
		if (panelsim_dot(glass, i % WIDTH, i / WIDTH) != picture[i / WIDTH][i % WIDTH])
			return false;
	}
	return true;
}

static void show_noise(struct panel *panel)
{
	ioctl(console, KDSETMODE, KD_GRAPHICS);
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		picture[i / WIDTH][i % WIDTH] = prng_below(&prng, 2);
	encode();
	send_picture(panel);
}

static void prepare_new(struct panel *panel, unsigned int round)
{
	show_noise(panel);
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		picture[i / WIDTH][i % WIDTH] ^= 1;
	encode();
}

static void prepare_one_dot(struct panel *panel, unsigned int round)
{
	show_noise(panel);
	picture[20 + round][70 + round] ^= 1;
	encode();
}

static void next_line(void)
{
	line[0] = '\n';
	for (size_t i = 1; i < sizeof(line) - 1; i++)
		line[i] = 'A' + prng_below(&prng, 26);
}

static void send_line(struct panel *panel)
{
	dprintf(console, "%s", line);
}

static void prepare_scroll(struct panel *panel, unsigned int round)
{
	ioctl(console, KDSETMODE, KD_TEXT);
	dprintf(console, "\033[?25l");
	for (int row = 0; row <= HEIGHT / FONT_SIZE; row++) {
		next_line();
		send_line(panel);
	}
	next_line();
	sleep_ms(200);
	before_scroll = *panel_look(panel);
}

static bool has_scrolled(struct panel *panel)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	size_t page = sizeof(glass->dots[0]), kept = sizeof(glass->dots) - page;

	return memcmp(glass->dots, before_scroll.dots, kept) &&
	       !memcmp(glass->dots, (const char *)before_scroll.dots + page, kept);
}

static const struct work new_picture = { prepare_new, send_picture, shows_picture };
static const struct work one_dot = { prepare_one_dot, send_picture, shows_picture };
static const struct work scroll = { prepare_scroll, send_line, has_scrolled };

static const struct bench_case cases[] = {
	{ "KS0108, new picture, 250 kHz", &new_picture, "ks250", &fbtft, "ks250_twin", FRAME(250),
	  .speedup = 1.15 },
	{ "KS0108, new picture, default clock", &new_picture, "ks150", .limit = FRAME(150),
	  .over_limit = 1.1 },
	{ "KS0108, one dot, 250 kHz", &one_dot, "ks250", &fbtft, "ks250_twin", 2 * 3.0 / 250,
	  .speedup = 100 },
	{ "KS0108, the console scrolls a line", &scroll, "ks250", &fbtft, "ks250_twin",
	  .most_writes = FRAME_WRITES / 4 },
	{ "ST7920, new picture, SPI", &new_picture, "st_spi",
	  .limit = ST7920_WRITES * ST7920_WRITE, .over_limit = 1.1 },
	{ "ST7920, new picture, 4-bit GPIO", &new_picture, "st4",
	  .limit = ST7920_WRITES * (ST7920_WRITE + PULSES(4) * GRAPHIC_PULSE), .over_limit = 1.1 },
	{ "ST7920, new picture, 8-bit GPIO", &new_picture, "st8",
	  .limit = ST7920_WRITES * (ST7920_WRITE + GRAPHIC_PULSE), .over_limit = 1.1 },
};

static const struct bench_case drm_cases[] = {
	{ "ST7920, new picture, SPI", &new_picture, "st_spi", &drm, "st_drm1" },
	/* Two addresses and a word */
	{ "ST7920, one dot, SPI", &one_dot, "st_spi", &drm, "st_drm2",
	  .limit = 3 * ST7920_WRITE, .speedup = 50 },
};

void bench_drm(void)
{
	run_cases(drm_cases, ARRAY_SIZE(drm_cases));
}

void bench_graphic(void)
{
	console = open("/dev/tty1", O_WRONLY | O_NOCTTY);
	if (console < 0)
		die("there is no console");
	run_cases(cases, ARRAY_SIZE(cases));
	close(console);
}
