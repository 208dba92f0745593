// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels on real wires and clones: slow edges, slow chips and flags that lie.
 *
 * test-kernels: 6.12-arm64 5.10-armhf@1us
 */
#include <fcntl.h>

#include "text_scene.h"

#define FULL_SCREEN	"0123456789ABCDEF\nFEDCBA9876543210"

BENCH_FIXTURE(harsh)
FIXTURE_VARIANT(harsh) { const char *name; };
FIXTURE_VARIANT_ADD(harsh, slow_edges) { "slow_edges" };
FIXTURE_VARIANT_ADD(harsh, slow_polled) { "slow_polled" };
FIXTURE_VARIANT_ADD(harsh, long_wire) { "long_wire" };
FIXTURE_VARIANT_ADD(harsh, short_wire) { "short_wire" };
FIXTURE_VARIANT_ADD(harsh, slow_calls) { "slow_calls" };
FIXTURE_VARIANT_ADD(harsh, polled) { "polled" };
FIXTURE_VARIANT_ADD(harsh, slow_clear) { "slow_clear" };
FIXTURE_VARIANT_ADD(harsh, stated_fast) { "stated_fast" };
FIXTURE_VARIANT_ADD(harsh, slow_pack) { "slow_pack" };

/* A wait that has run away ends the test at its time limit. */
TEST_F(harsh, loses_nothing)
{
	struct panel *lcd = panel_start(variant->name);

	for (int round = 0; round < 3; round++) {
		ASSERT_EQ(0, panel_print(lcd, "\f" FULL_SCREEN));
		EXPECT_TEXT(lcd, FULL_SCREEN);
		ASSERT_EQ(0, panel_print(lcd, "\fx"));
		EXPECT_TEXT(lcd, "x");
	}
	ASSERT_EQ(0, panel_print(lcd, "\e[LIagain"));
	EXPECT_TEXT(lcd, "again");
	EXPECT_EQ(0, klog_count("busy flag"));
}

TEST_F(bench, flag_waits_for_a_clone_that_is_slower_than_stated)
{
	struct panel *lcd = panel_start("polled");

	PANEL_DO(lcd, PANELSIM_SET_CLOCK, .arg = 60000);
	ASSERT_EQ(0, panel_print(lcd, "\f" FULL_SCREEN));
	EXPECT_TEXT(lcd, FULL_SCREEN);
}

BENCH_FIXTURE(flag)
FIXTURE_VARIANT(flag) { int fault; };
FIXTURE_VARIANT_ADD(flag, stuck_high) { PANELSIM_STUCK_BUSY };
FIXTURE_VARIANT_ADD(flag, stuck_low) { PANELSIM_STUCK_LOW };
FIXTURE_VARIANT_ADD(flag, never_rises) { PANELSIM_NEVER_BUSY };

static void check_timed_waits(struct __test_metadata *_metadata, struct panel *lcd)
{
	panel_reset_counts(lcd);
	ASSERT_EQ(0, panel_print(lcd, "\e[LI" FULL_SCREEN));
	EXPECT_TEXT(lcd, FULL_SCREEN);
	EXPECT_EQ(0, lcd->glass.counts.reads);
	EXPECT_EQ(1, klog_count("busy flag"));
}

TEST_F(flag, bad_from_the_start)
{
	struct panel *lcd = panel_power_up("polled");

	PANEL_DO(lcd, variant->fault, .count = PANELSIM_FOREVER);
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_TEXT(lcd, "auxlcd\n16x2");
	EXPECT_NO_VIOLATIONS(lcd);
	ASSERT_LE(0, panel_open(lcd, O_WRONLY));
	check_timed_waits(_metadata, lcd);
}

TEST_F(flag, goes_bad)
{
	struct panel *lcd = start_scene("polled");

	PANEL_DO(lcd, variant->fault, .count = PANELSIM_FOREVER);
	ASSERT_EQ(0, panel_print(lcd, "\fstill\nhere"));
	EXPECT_TEXT(lcd, "still\nhere");
	EXPECT_NO_VIOLATIONS(lcd);
	ASSERT_TRUE(wait_for_repair(lcd));
	EXPECT_NO_VIOLATIONS(lcd);
	check_timed_waits(_metadata, lcd);
}

TEST_F(bench, oled_on_an_hd44780_node_survives_periodic_repairs)
{
	struct panel *lcd = panel_start("oled");
	const char *text = "one\ntwo\nthree\n0123456789abcdefghij";

	ASSERT_EQ(0, panel_print(lcd, text));
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", strf("%d", INTERVAL_MS)));
	for (int round = 0; round < 2; round++) {
		EXPECT_NO_VIOLATIONS(lcd);
		PANEL_DO(lcd, PANELSIM_CORRUPT_RAM, .seed = round);
		ASSERT_TRUE(wait_for_repair(lcd));
		EXPECT_TEXT(lcd, text);
	}
	ASSERT_EQ(0, panel_print(lcd, "\fx"));
	EXPECT_TEXT(lcd, "x");
}

TEST_F(bench, lcd_on_an_hd44780_node_gets_the_full_repair_on_request)
{
	struct panel *lcd = start_scene("either");
	struct panelsim_snapshot right = lcd->glass;

	PANEL_DO(lcd, PANELSIM_CORRUPT_CGRAM);
	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x18);
	ASSERT_TRUE(wait_for_repair(lcd));
	EXPECT_TRUE(panel_same_glass(&right, &lcd->glass));

	PANEL_DO(lcd, PANELSIM_POWER_LOSS);
	ASSERT_EQ(0, panel_print(lcd, "\e[LIback\nagain"));
	EXPECT_TEXT(lcd, "back\nagain");
}

TEST_F(bench, property_gives_the_first_refresh_interval)
{
	struct panel *often = panel_start("often"), *never = panel_start("never");

	EXPECT_STREQ("300", panel_get(often, "refresh_interval_ms"));
	PANEL_DO(often, PANELSIM_POWER_LOSS);
	PANEL_DO(never, PANELSIM_POWER_LOSS);
	sleep_ms(400 + REPAIR_MS);
	EXPECT_TEXT(often, "auxlcd\n16x2");

	panel_stop(often);
	sleep_ms(12000);
	EXPECT_TEXT(never, "");
	/* Still out of step when it is switched off */
	never->may_violate = true;
}

TEST_HARNESS_MAIN
