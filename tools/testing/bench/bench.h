/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>

#include "lib/foreign.h"
#include "lib/guest.h"
#include "lib/panel.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* In milliseconds: bytes on I2C, and the default enable pulses */
#define WIRE(bytes, khz)	((bytes) * 9.0 / (khz))
#define TEXT_PULSE		0.006
#define GRAPHIC_PULSE		0.002
/* E rises once the chip is ready. Two nibbles are two pulses, and half of one between them. */
#define PULSES(bits)		((bits) == 4 ? 2.5 : 1)

/* What a piece of work cost. Times are in milliseconds. */
struct cost {
	double bus;		/* from the first write on the bus to the last */
	double latency;		/* from the call of write() to the last write on the bus */
	double cpu;		/* of the whole machine, the simulator included */
	double stretch;		/* the longest that a real-time thread was kept waiting */
	double writes;
	unsigned int violations;
	bool wrong_glass;
};

/* A piece of work in three steps, of which only run() is measured. */
struct work {
	void (*prepare)(struct panel *panel, unsigned int round);
	void (*run)(struct panel *panel);
	bool (*is_on_glass)(struct panel *panel);
};

/* A driver that ours is compared with */
struct peer {
	const char *name;
	struct panel *(*start)(const char *panel);
};

/* One line of the table. */
struct bench_case {
	const char *title;
	const struct work *work;
	const char *panel;
	const struct peer *peer;
	const char *peer_panel;	/* if it cannot share ours */
	double limit;		/* the controller's, in milliseconds */
	/* Targets; 0 for none */
	double speedup;		/* of the bus time */
	double cpu_saving;
	double over_limit;	/* the most that the latency may be, as a multiple of the limit */
	double most_writes;
	bool silent;
};

/* measure.c */
struct panel *start_ours(const char *name);
struct cost measure(struct panel *panel, const struct work *work);
double longest_stretch(struct panel *panel, void (*run)(struct panel *panel));
double cpu_ms(void);
double kernel_memory_kib(void);

/* report.c */
/* The peer that is being measured, or NULL for our driver */
extern const struct peer *measured_peer;
void run_cases(const struct bench_case *cases, size_t count);
void target_at_least(const char *what, double value, double least, const char *unit);
void target_at_most(const char *what, double value, double most, const char *unit);
void note_stretch(double stretch);
void note_fault(const char *title, const char *fault);
int report_targets(void);

void bench_text(void);
void bench_programs(void);
void bench_sharing(void);
void bench_log(void);
void bench_memory(void);
void bench_status(void);
void bench_graphic(void);
void bench_drm(void);

#endif
