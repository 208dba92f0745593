// SPDX-License-Identifier: GPL-2.0-only
/*
 * After each of many seeded faults, the glass is right within one refresh interval;
 * and bind cycles under writers leak nothing. The guest is slowed until
 * it seldom has to wait, which saves the host minutes; text_faults runs at full speed.
 *
 * test-boot: --shift 4
 * test-slow: thousands of repairs
 * test-timeout: 900
 */
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>

#include "text_scene.h"

/* For each panel */
#define FAULTS	((has_sanitizers() ? 20 : 1000) / (variant->brief ? 4 : 1))
#define CYCLES	(has_sanitizers() ? 8 : variant->brief ? 60 : 250)

BENCH_FIXTURE(soak)

FIXTURE_VARIANT(soak) {
	const char *name;
	bool brief;		/* most of its code has a long soak on another panel */
};

FIXTURE_VARIANT_ADD(soak, bus4) { "bus4" };
FIXTURE_VARIANT_ADD(soak, bus8) { "bus8" };
FIXTURE_VARIANT_ADD(soak, pack) { "pack" };
FIXTURE_VARIANT_ADD(soak, cog) { "cog" };
FIXTURE_VARIANT_ADD(soak, mcp) { "mcp", .brief = true };
FIXTURE_VARIANT_ADD(soak, plate) { "plate", .brief = true };
FIXTURE_VARIANT_ADD(soak, grove) { "grove", .brief = true };
FIXTURE_VARIANT_ADD(soak, dog) { "dog", .brief = true };
FIXTURE_VARIANT_ADD(soak, oled) { "oled", .brief = true };
FIXTURE_VARIANT_ADD(soak, oled_pack) { "oled_pack", .brief = true };

/* Its time limit is the guest's, where most of it passes in sleep. */
TEST_F_TIMEOUT(soak, every_fault_heals, 3600)
{
	struct panel *lcd = start_scene(variant->name);
	struct panelsim_snapshot right[2] = { lcd->glass };
	unsigned int write_events, repair_events;
	int struck = 0, harmful = 0, shown = 1;

	ASSERT_EQ(0, panel_print(lcd, scenes[1]));
	right[1] = *panel_look(lcd);
	write_events = right[1].counts.bus_events;
	ASSERT_TRUE(wait_for_repair(lcd));
	repair_events = lcd->glass.counts.bus_events;

	for (int round = 0; struck < FAULTS; round++) {
		/* Most faults meet a write; some meet a repair, which the next must mend. */
		bool in_repair = round % 5 == 4;
		unsigned int events = in_repair ? repair_events : write_events;
		struct panelsim_action fault = panel_random_fault(lcd, &self->prng, events);

		ASSERT_GT(2 * FAULTS, round);
		panel_reset_counts(lcd);
		panel_act(lcd, fault);
		if (in_repair) {
			/* A bus error may end it before its first write. */
			ASSERT_TRUE(wait_for_repair(lcd) || lcd->glass.counts.faults);
		} else {
			shown = !shown;
			panel_print(lcd, scenes[shown]);
		}
		PANEL_DO(lcd, PANELSIM_HEAL);
		struck += panel_counts(lcd)->faults || !fault.at_event;
		harmful += !panel_same_glass(&right[shown], &lcd->glass);

		ASSERT_TRUE(wait_for_repair(lcd));
		ASSERT_TRUE(panel_same_glass(&right[shown], panel_look(lcd)))
			TH_LOG("round %d: %s left \"%s\"", round, panel_describe_action(fault),
			       panel_text(lcd));
		ASSERT_EQ(right[shown].backlight, lcd->glass.backlight);
		ASSERT_EQ(0, lcd->glass.counts.clears + lcd->glass.counts.display_offs)
			TH_LOG("round %d: %s", round, panel_describe_action(fault));
		/* Noise can leave E and RS on an expander's pull-ups, which go off together. */
		ASSERT_EQ(fault.kind == PANELSIM_CORRUPT_PORT &&
			  lcd->glass.counts.violations[PANELSIM_ADDRESS_HOLD],
			  avoidable_violations(lcd))
			TH_LOG("round %d: %s: %s", round, panel_describe_action(fault),
			       panel_violations(lcd));
	}
	printf("# %s: %d of %d faults showed on the glass\n", variant->name, harmful, struck);
	EXPECT_LT(FAULTS / 3, harmful);
}

struct writer {
	pthread_t thread;
	int flags;
	atomic_int served_in;	/* the last cycle in which a write of its own went through */
	unsigned int refused, strange;
};

static atomic_int cycle;
static atomic_bool stop_writing;

static void *write_for_ever(void *argument)
{
	struct writer *writer = argument;

	for (unsigned int n = 0; !stop_writing; sleep_ms(15)) {
		int fd = open("/dev/lcd", writer->flags);

		if (fd < 0)
			continue;
		while (!stop_writing) {
			int begun_in = cycle;

			if (dprintf(fd, "\r%u", n++ % 10) <= 0) {
				writer->refused += errno == ENODEV;
				writer->strange += errno != ENODEV;
				break;
			}
			writer->served_in = begun_in;
			sleep_us(2000 + n * 397 % 3000);
		}
		close(fd);
	}
	return NULL;
}

static bool wait_until_served(const struct writer *writer)
{
	for (int ms = 0; ms < 10000 && writer->served_in != cycle; ms += 5)
		sleep_ms(5);
	return writer->served_in == cycle;
}

static int text_core_users(void)
{
	return atoi(file_get("/sys/module/auxlcd_text/refcnt"));
}

static long unreclaimable_kib(void)
{
	/* Let what waits for an RCU grace period go first. */
	sleep_ms(6000);
	return atol(strstr(file_get("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

TEST_F_TIMEOUT(soak, bind_cycles_under_writers, 600)
{
	struct writer writers[] = { { .flags = O_WRONLY }, { .flags = O_WRONLY | O_NONBLOCK } };
	struct panel *lcd = panel_power_up(variant->name);
	long before = unreclaimable_kib();
	int users = text_core_users();

	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		ASSERT_EQ(0, pthread_create(&writers[i].thread, NULL, write_for_ever, &writers[i]));
	for (cycle = 1; cycle <= CYCLES; cycle++) {
		/* Over half have both writers in; the others may meet an open or a first write. */
		bool serves_both = cycle % 2 || cycle == CYCLES;

		ASSERT_EQ(0, panel_bind(lcd));
		for (size_t i = 0; serves_both && i < ARRAY_SIZE(writers); i++) {
			ASSERT_TRUE(wait_until_served(&writers[i]))
				TH_LOG("cycle %d, writer %zu", cycle, i);
		}
		sleep_us(12000 + prng_below(&self->prng, 8000));
		ASSERT_EQ(0, panel_unbind(lcd));
	}
	stop_writing = true;
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++) {
		pthread_join(writers[i].thread, NULL);
		EXPECT_LT(CYCLES / 2, writers[i].refused);
		EXPECT_EQ(0, writers[i].strange);
	}

	EXPECT_EQ(0, panel_look(lcd)->requested);
	EXPECT_EQ(users, text_core_users());
	/* kmemleak finds the smallest leak by itself; elsewhere 1 KiB a cycle would show. */
	if (!has_sanitizers())
		EXPECT_GT(CYCLES, unreclaimable_kib() - before);
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_STREQ("/dev/lcd", panel_node(lcd));
}

TEST_HARNESS_MAIN
