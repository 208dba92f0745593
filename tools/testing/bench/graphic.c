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

static bool picture[HEIGHT][WIDTH];
static uint16_t frame[HEIGHT * WIDTH];
static size_t frame_size;
static char line[1 + WIDTH / FONT_SIZE];
static struct panelsim_snapshot before_scroll;
static struct prng prng = { 1 };
static int console;

static bool is_peer(const struct panel *panel)
{
	return strstr(panel->name, "twin");
}

/* The in-tree driver takes RGB565 and drives the dots that are black. */
static void encode(struct panel *panel)
{
	memset(frame, 0, sizeof(frame));
	frame_size = is_peer(panel) ? sizeof(frame) : WIDTH * HEIGHT / 8;
	for (int i = 0; i < WIDTH * HEIGHT; i++) {
		bool dot = picture[i / WIDTH][i % WIDTH];

		if (is_peer(panel))
			frame[i] = dot ? 0 : 0xffff;
		else
			frame[i / 16] |= dot << i % 16;
	}
}

static void send_picture(struct panel *panel)
{
	if (pwrite(panel->fd, frame, frame_size, 0) != (ssize_t)frame_size || fsync(panel->fd))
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
	encode(panel);
	send_picture(panel);
}

static void prepare_new(struct panel *panel, unsigned int round)
{
	show_noise(panel);
	for (int i = 0; i < WIDTH * HEIGHT; i++)
		picture[i / WIDTH][i % WIDTH] ^= 1;
	encode(panel);
}

static void prepare_one_dot(struct panel *panel, unsigned int round)
{
	show_noise(panel);
	picture[20 + round][70 + round] ^= 1;
	encode(panel);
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
	{ "128x64, new picture, 250 kHz", &new_picture, "ks250", "ks250_twin", FRAME(250),
	  .speedup = 1.3 },
	{ "128x64, new picture, default clock", &new_picture, "ks150", NULL, FRAME(150),
	  .over_limit = 1.1 },
	{ "128x64, one dot, 250 kHz", &one_dot, "ks250", "ks250_twin", 2 * 3.0 / 250,
	  .speedup = 100 },
	{ "128x64, the console scrolls a line", &scroll, "ks250", "ks250_twin",
	  .most_writes = FRAME_WRITES / 4 },
};

static struct panel *start_peer(const char *name)
{
	struct panel *panel = panel_power_up(name);

	if (panel_bind_driver(panel, "fb_agm1264k-fl") || panel_open(panel, O_RDWR) < 0)
		die("%s: the in-tree driver does not start", name);
	return panel;
}

void bench_graphic(void)
{
	console = open("/dev/tty1", O_WRONLY | O_NOCTTY);
	if (console < 0)
		die("there is no console");
	run_cases(cases, ARRAY_SIZE(cases), start_peer);
	close(console);
}
