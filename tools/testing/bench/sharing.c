// SPDX-License-Identifier: GPL-2.0-only
/* How long another device on a panel's I2C bus has to wait for it. */
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <linux/i2c-dev.h>
#include <unistd.h>

#include "bench.h"
#include "lib/wires.h"

#define SENSOR_ADDRESS	0x48
#define SENSOR_GAP_US	100
#define REPAIR_MS	200

struct sensor {
	int bus;
	atomic_bool stop;
	uint64_t shortest_ns, longest_ns;
};

/* Nothing answers, but the address takes the bus all the same. */
static void *poll_sensor(void *data)
{
	struct sensor *sensor = data;
	struct i2c_msg message = { .addr = SENSOR_ADDRESS };
	struct i2c_rdwr_ioctl_data transfer = { &message, 1 };

	while (!sensor->stop) {
		uint64_t ns = now_ns();

		ioctl(sensor->bus, I2C_RDWR, &transfer);
		ns = now_ns() - ns;
		sensor->shortest_ns = fmin(sensor->shortest_ns, ns);
		sensor->longest_ns = fmax(sensor->longest_ns, ns);
		sleep_us(SENSOR_GAP_US);
	}
	return NULL;
}

/* A probe, a screen with glyphs, a full reset, periodic repairs and an unbind */
static void live_a_life(struct panel *panel)
{
	panel_start(panel->name);
	for (int row = 0; row < panel->glass.height; row++)
		panel_printf(panel, "\033[Lx0y%d;żółćęśąźń 0123456789", row);
	panel_print(panel, "\033[LI");
	if (panel_set(panel, "refresh_interval_ms", strf("%d", REPAIR_MS)))
		die("%s: cannot set the interval of repairs", panel->name);
	sleep_ms(2 * REPAIR_MS);
	panel_stop(panel);
}

/* The sensor may come just after a transfer began, so the longest hold counts as well. */
static double longest_wait_ms(const char *name)
{
	struct panel *panel = panel_find(name);
	struct sensor sensor = { .bus = wires_open_i2c(panel), .shortest_ns = UINT32_MAX };
	double waited, held;
	pthread_t thread;

	if (pthread_create(&thread, NULL, poll_sensor, &sensor))
		die("cannot start a thread");
	live_a_life(panel);
	sensor.stop = true;
	pthread_join(thread, NULL);
	close(sensor.bus);

	waited = (sensor.longest_ns - sensor.shortest_ns) / 1e6;
	held = panel_counts(panel)->longest_hold_ns / 1e6;
	printf("  %-14s %9.3f %9.3f %9u\n", name, waited, held,
	       panel->glass.counts.longest_transfer);
	if (*panel_violations(panel))
		note_fault(name, panel_violations(panel));
	return fmax(waited, held);
}

void bench_sharing(void)
{
	static const char *const panels[] = {
		"pcf100", "mcp100", "plate", "oled_pack", "cog100", "aip100", "dogm_i2c",
	};
	double longest = 0;

	printf("\n%-16s %9s %9s %9s\n", "I2C at 100 kHz", "wait, ms", "hold, ms", "bytes");
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++)
		longest = fmax(longest, longest_wait_ms(panels[i]));
	target_at_most("Longest wait of another device for the I2C bus", longest, 3.5, "ms");
}
