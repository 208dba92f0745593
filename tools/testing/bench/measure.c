// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <linux/perf_event.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define NS_PER_MS	1e6
#define ROUNDS		3
/* Longer than any driver defers its work. */
#define SETTLE_MS	400
#define WATCH_MS	100
#define WATCH_PERIOD_US	50

struct panel *start_ours(const char *name)
{
	struct panel *panel = panel_start(name);

	if (panel_set(panel, "refresh_interval_ms", "0"))
		die("%s: cannot stop the periodic refresh", name);
	return panel;
}

/* Instructions are nanoseconds here, and the count takes in interrupts and kernel threads. */
double cpu_ms(void)
{
	struct perf_event_attr attr = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(attr),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter = -1;
	uint64_t instructions;

	/* The sanitizers would be most of the count, and their kernel has no counter. */
	if (has_sanitizers())
		return 0;
	if (counter < 0)
		counter = syscall(SYS_perf_event_open, &attr, -1, 0, -1, 0);
	if (counter < 0 || read(counter, &instructions, sizeof(instructions)) < 0)
		die("cannot count instructions: %s", strerror(errno));
	return instructions / NS_PER_MS;
}

static double meminfo_kib(const char *field)
{
	return atof(strstr(file_get("/proc/meminfo"), field) + strlen(field));
}

double kernel_memory_kib(void)
{
	sleep_ms(2000);
	if (run("for cache in /sys/kernel/slab/*/shrink; do echo 1 >$cache; done"))
		die("cannot shrink the slab caches");
	return meminfo_kib("SUnreclaim:") + meminfo_kib("VmallocUsed:") + meminfo_kib("Percpu:");
}

struct watch {
	atomic_bool stop;
	uint64_t longest_ns;
};

static void *watch_gaps(void *data)
{
	struct watch *watch = data;

	while (!watch->stop) {
		uint64_t gap = now_ns();

		sleep_us(WATCH_PERIOD_US);
		gap = now_ns() - gap;
		if (gap > watch->longest_ns)
			watch->longest_ns = gap;
	}
	return NULL;
}

/* This kernel preempts only where code offers it, so a gap is a stretch without an offer. */
double longest_stretch(struct panel *panel, void (*work)(struct panel *panel))
{
	struct sched_param urgent = { .sched_priority = 50 };
	struct watch watch = {};
	pthread_t thread;

	if (pthread_create(&thread, NULL, watch_gaps, &watch) ||
	    pthread_setschedparam(thread, SCHED_FIFO, &urgent))
		die("cannot start a real-time thread");
	work(panel);
	sleep_ms(WATCH_MS);
	watch.stop = true;
	pthread_join(thread, NULL);
	return watch.longest_ns / NS_PER_MS;
}

static double cpu_when_idle(void)
{
	double before = cpu_ms();

	sleep_ms(SETTLE_MS);
	return cpu_ms() - before;
}

static void prepare(struct panel *panel, const struct work *work, unsigned int round)
{
	work->prepare(panel, round);
	sleep_ms(SETTLE_MS);
	panel_reset_counts(panel);
}

static struct cost measure_once(struct panel *panel, const struct work *work)
{
	double idle = cpu_when_idle(), cpu = cpu_ms();
	const struct panelsim_counts *counts;
	uint64_t start = now_ns();
	struct cost cost = {};

	work->run(panel);
	sleep_ms(SETTLE_MS);
	cost.cpu = fmax(cpu_ms() - cpu - idle, 0);
	cost.wrong_glass = !work->is_on_glass(panel);

	counts = panel_counts(panel);
	cost.writes = counts->writes;
	if (counts->writes) {
		cost.bus = (counts->last_write_ns - counts->first_write_ns) / NS_PER_MS;
		cost.latency = (counts->last_write_ns - start) / NS_PER_MS;
	}
	for (int i = 0; i < PANELSIM_VIOLATIONS; i++)
		cost.violations += counts->violations[i];
	return cost;
}

static int by_value(const void *a, const void *b)
{
	double difference = *(const double *)a - *(const double *)b;

	return (difference > 0) - (difference < 0);
}

static double median(double values[ROUNDS])
{
	qsort(values, ROUNDS, sizeof(*values), by_value);
	return values[ROUNDS / 2];
}

/* Medians, because the kernel's housekeeping falls into some rounds. */
struct cost measure(struct panel *panel, const struct work *work)
{
	double bus[ROUNDS], latency[ROUNDS], cpu[ROUNDS], writes[ROUNDS];
	struct cost total = {};

	for (int round = 0; round < ROUNDS; round++) {
		struct cost cost;

		prepare(panel, work, round);
		cost = measure_once(panel, work);
		bus[round] = cost.bus;
		latency[round] = cost.latency;
		cpu[round] = cost.cpu;
		writes[round] = cost.writes;
		total.violations += cost.violations;
		total.wrong_glass |= cost.wrong_glass;
	}
	total.bus = median(bus);
	total.latency = median(latency);
	total.cpu = median(cpu);
	total.writes = median(writes);

	/* A kernel with sanitizers preempts anywhere. */
	if (has_sanitizers())
		return total;
	/* The watching thread disturbs the other figures, so it gets a round of its own. */
	prepare(panel, work, ROUNDS);
	total.stretch = longest_stretch(panel, work->run);
	return total;
}
