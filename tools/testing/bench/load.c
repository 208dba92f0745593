// SPDX-License-Identifier: GPL-2.0-only
/* A flood of log lines, and the memory of a text panel. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define LINE_BYTES	64
#define PIECE_BYTES	4000
#define MEGABYTE	1000000
#define LARGE_PANELS	16

static unsigned int lines_sent;

/* In pieces that end anywhere in a line, as from a pipe. */
static void send_megabyte(struct panel *panel)
{
	static char log[MEGABYTE + 1];

	for (char *line = log; line < log + MEGABYTE; line += LINE_BYTES)
		sprintf(line, "%07u %-55s\n", ++lines_sent, "daemon[42]: all is still well");
	for (size_t sent = 0; sent < MEGABYTE; sent += PIECE_BYTES) {
		if (panel_write(panel, log + sent, PIECE_BYTES))
			die("%s: the write failed", panel->name);
	}
}

struct flood {
	double ms, cpu_ms, memory_kib;
};

static struct flood flood(struct panel *panel, int megabytes)
{
	double memory = kernel_memory_kib(), cpu = cpu_ms();
	uint64_t start = now_ns();
	struct flood cost;

	panel_reset_counts(panel);
	for (int i = 0; i < megabytes; i++)
		send_megabyte(panel);
	fsync(panel->fd);
	cost.ms = (now_ns() - start) / 1e6;
	cost.cpu_ms = cpu_ms() - cpu;
	cost.memory_kib = kernel_memory_kib() - memory;

	printf("  %2d MB: %8.0f ms, CPU %6.0f ms, %u writes, kernel memory %+.0f KiB\n", megabytes,
	       cost.ms, cost.cpu_ms, panel_counts(panel)->writes, cost.memory_kib);
	if (*panel_violations(panel))
		note_fault("log", panel_violations(panel));
	if (!strstr(panel_text(panel), strf("%07u daemon", lines_sent)))
		note_fault("log", "the last line is not on the glass");
	return cost;
}

static void send_in_one_write(struct panel *panel)
{
	static char text[MEGABYTE];

	memset(text, '\n', sizeof(text));
	if (panel_write(panel, text, sizeof(text)))
		die("%s: the write failed", panel->name);
}

void bench_log(void)
{
	struct panel *panel = start_ours("gpio4");
	struct flood small, large, unblocked;

	printf("\nLog lines, scrolling on a 20x4, in writes of %d bytes\n", PIECE_BYTES);
	panel_print(panel, "\f\033[LS");
	/* Once for nothing, so that the caches of both sides are warm. */
	send_megabyte(panel);
	kernel_memory_kib();
	small = flood(panel, 1);
	large = flood(panel, 10);
	printf("  With O_NONBLOCK:\n");
	fcntl(panel->fd, F_SETFL, O_NONBLOCK);
	unblocked = flood(panel, 1);
	fcntl(panel->fd, F_SETFL, 0);
	target_at_most("1 MB of log lines: time", small.ms, 102, "ms");
	target_at_most("1 MB of log lines, O_NONBLOCK: time", unblocked.ms, 102, "ms");
	target_at_most("10 MB of log lines: time", large.ms / small.ms, 10.5, "x 1 MB");
	target_at_most("10 MB of log lines: memory gained", large.memory_kib, 64, "KiB");

	note_stretch(longest_stretch(panel, send_in_one_write));
	if (*panel_violations(panel))
		note_fault("log", panel_violations(panel));
	panel_stop(panel);
}

static struct panel *large_panel(int i)
{
	return panel_find(strf("large%d%d", i / 4, i % 4));
}

static void start_large_panel(struct panel *panel)
{
	/* With every row as long as it can be */
	panel_print(panel_start(panel->name), "\f\033[LM");
	for (int row = 0; row < PANELSIM_MAX_ROWS; row++)
		panel_printf(panel, "\033[Lx0y%d;Größe %250s", row, "21.5°C");
}

void bench_memory(void)
{
	double before, each;

	/* The first panel also pays for what all share. */
	note_stretch(longest_stretch(large_panel(0), start_large_panel));
	kernel_memory_kib();
	before = kernel_memory_kib();
	for (int i = 1; i < LARGE_PANELS; i++)
		start_large_panel(large_panel(i));
	each = (kernel_memory_kib() - before) / (LARGE_PANELS - 1);
	target_at_most("Kernel memory of an open 40x4 panel", each, 32, "KiB");
	for (int i = 0; i < LARGE_PANELS; i++) {
		if (*panel_violations(large_panel(i)))
			note_fault("memory", panel_violations(large_panel(i)));
		panel_stop(large_panel(i));
	}
}
