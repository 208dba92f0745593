// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each of the simulator's checks passes a good waveform and trips on a bad one.
 *
 * test-board: sim_bare
 * test-kernels: 6.12-arm64 6.12-armhf
 */
#include "lib/fixture.h"
#include "lib/wires.h"

#define LIMIT	(1 << 30)	/* in a time: one nanosecond less is too little */
#define SAMPLE	(1 << 30)	/* in lines */
#define WRITE	(CS1 | 0xc0)	/* harmless to both controllers */
#define READ	(CS1 | RW)

/* Two steps: a write whose E falls @ns after the step before */
#define PULSE(ns, lines)	{ 500, (lines) | E1 }, { (ns) - 500, lines }

BENCH_FIXTURE(limit)

FIXTURE_VARIANT(limit) {
	const char *panel;
	const char *violation;
	struct {
		unsigned int after_ns, lines;
	} steps[8];
	bool cold;
};

#define CASE(panel, name, violation, ...)					\
	FIXTURE_VARIANT_ADD(limit, panel##_##name) { #panel, violation, { __VA_ARGS__ } }
#define COLD_CASE(name, ...)							\
	FIXTURE_VARIANT_ADD(limit, name) { "text", "init-wait", { __VA_ARGS__ }, true }

#define BUS_CASES(panel, t_cycle, t_write, t_read, t_setup, t_hold, t_data)	\
	CASE(panel, cycle, "enable-cycle",					\
	     { 1, READ }, PULSE(1000, READ), { LIMIT + (t_cycle) - 500, READ | E1 });	\
	CASE(panel, high, "enable-high",					\
	     { 1, WRITE }, { 500, WRITE | E1 }, { LIMIT + (t_write), WRITE });	\
	CASE(panel, read_high, "enable-high",					\
	     { 1, READ }, { 500, READ | E1 }, { LIMIT + (t_read), READ });	\
	CASE(panel, rs_setup, "address-setup",					\
	     { 1, WRITE }, { 500, WRITE | RS }, { LIMIT + (t_setup), WRITE | RS | E1 });	\
	CASE(panel, rw_setup, "address-setup",					\
	     { 1, WRITE }, { 500, READ }, { LIMIT + (t_setup), READ | E1 });	\
	CASE(panel, rs_hold, "address-hold",					\
	     { 1, WRITE }, PULSE(1000, WRITE), { LIMIT + (t_hold), WRITE | RS });	\
	CASE(panel, data_setup, "data-setup", { 1, WRITE }, { 500, WRITE | E1 },	\
	     { 500, WRITE | E1 | 1 }, { LIMIT + (t_data), WRITE | 1 });	\
	CASE(panel, data_hold, "data-hold",					\
	     { 1, WRITE }, PULSE(1000, WRITE), { LIMIT + 10, WRITE | 1 });	\
	CASE(panel, read_early, "read-early",					\
	     { 1, READ }, { 500, READ | E1 }, { LIMIT + 320, READ | E1 | SAMPLE })

BUS_CASES(text, 1200, 460, 480, 60, 20, 195);
BUS_CASES(dots, 1000, 450, 450, 140, 10, 140);

/* At 190 kHz: 10, 11.5 and 410 clocks */
CASE(text, busy, "busy", { 1, WRITE }, PULSE(1000, WRITE), { 1000, WRITE | E1 },
     { LIMIT + 51631, WRITE });
CASE(text, after_data, "address-update", { 1, RS }, PULSE(1000, RS), { 1000, RS | E1 },
     { LIMIT + 59526, RS });
CASE(text, after_clear, "busy", { 1, 1 }, PULSE(1000, 1), { 1000, 1 | E1 }, { LIMIT + 2156894, 1 });
CASE(text, after_home, "busy", { 1, 2 }, PULSE(1000, 2), { 1000, 2 | E1 }, { LIMIT + 2156894, 2 });
COLD_CASE(first_instruction, { 1, 0x30 }, PULSE(1000, 0x30), { 1000, 0x30 | E1 },
	  { LIMIT + 4099000, 0x30 });
COLD_CASE(second_instruction, { 1, 0x30 }, PULSE(1000, 0x30), { 1000, 0x30 | E1 },
	  { 5000000, 0x30 }, { 1000, 0x30 | E1 }, { LIMIT + 99000, 0x30 });

CASE(dots, busy, "busy", { 1, WRITE }, PULSE(1000, WRITE), { 1000, WRITE | E1 },
     { LIMIT + 19000, WRITE });
CASE(dots, low, "enable-low", { 1, READ }, PULSE(2000, READ), { LIMIT + 450, READ | E1 });
CASE(dots, select_setup, "address-setup", { 1, 0xc0 }, { 500, WRITE }, { LIMIT + 140, WRITE | E1 });
CASE(dots, reset_wait, "reset-wait", { 1, RESET }, { 5000000, WRITE }, { 1000, WRITE | E1 },
     { LIMIT + 49999000, WRITE });
CASE(dots, reset_pulse, "reset-pulse", { 1, RESET }, { LIMIT + 5000000, 0 });
CASE(cog, reset_pulse, "reset-pulse", { 1, RESET }, { LIMIT + 100000, 0 });

TEST_F(limit, to_the_nanosecond)
{
	for (int hurry = 0; hurry <= 1; hurry++) {
		struct panel *panel = (variant->cold ? wires_power_up : wires_ready)(variant->panel);
		struct panelsim_step steps[ARRAY_SIZE(variant->steps)];
		size_t i;

		for (i = 0; i < ARRAY_SIZE(steps) && variant->steps[i].after_ns; i++) {
			unsigned int ns = variant->steps[i].after_ns;

			steps[i] = wires_step(ns & LIMIT ? ns - LIMIT - hurry : ns,
					      variant->steps[i].lines & ~SAMPLE);
			steps[i].sample = variant->steps[i].lines & SAMPLE;
		}
		panel_play(panel, steps, i);
		EXPECT_STREQ(hurry ? strf("%s=1", variant->violation) : "", panel_violations(panel));
		panel->may_violate = true;
	}
}

/* Expect these violations, and then forget them. */
#define EXPECT_TRIPPED(panel, violations)				\
	do {								\
		EXPECT_STREQ(violations, panel_violations(panel));	\
		panel_reset_counts(panel);				\
	} while (0)

TEST_F(bench, early_writes_are_lost)
{
	struct panel *lcd = wires_ready("text");
	struct panelsim_step steps[] = {
		wires_step(0, RS | 'a'), wires_step(500, RS | E1 | 'a'), wires_step(600, RS | 'a'),
		wires_step(9000, RS | E1 | 'b'), wires_step(600, RS | 'b'),
		wires_step(99000, RS | E1 | 'c'), wires_step(100, RS | 'c'),
		wires_step(99000, RS | E1 | 'd'), wires_step(600, RS | 'd'),
	};

	panel_play(lcd, steps, ARRAY_SIZE(steps));
	EXPECT_TEXT(lcd, "ad");
	EXPECT_TRIPPED(lcd, "busy=1 enable-high=1");
}

TEST_F(bench, power_on_wait)
{
	struct panel *lcd = panel_power_up("text");

	sleep_ms(36);
	wires_pulse(lcd, 0x38);
	EXPECT_FALSE(lcd->glass.text[0].two_lines);
	wires_pulse(lcd, 0x38);
	EXPECT_TRUE(lcd->glass.text[0].two_lines);
	EXPECT_TRIPPED(lcd, "power-on-wait=1");
}

TEST_F(bench, rs_moves_while_e_is_high)
{
	struct panel *lcd = wires_ready("text");
	struct panelsim_step steps[] = { wires_step(0, E1), wires_step(500, E1 | RS) };

	panel_play(lcd, steps, ARRAY_SIZE(steps));
	EXPECT_TRIPPED(lcd, "address-hold=1");
}

TEST_F(bench, conflicts)
{
	struct panel *lcd = wires_ready("text"), *twin = wires_ready("twin");
	struct panel *dots = wires_ready("dots");
	struct panelsim_step steps[] = { wires_step(0, RW), wires_step(500, RW | E1) };

	steps[1].outputs |= 0x10;
	panel_play(lcd, steps, ARRAY_SIZE(steps));
	EXPECT_TRIPPED(lcd, "bus-conflict=1");
	wires_pulse(twin, RW | E1 | E2);
	EXPECT_TRIPPED(twin, "bus-conflict=1");
	wires_pulse(dots, RW | CS1 | CS2);
	EXPECT_TRIPPED(dots, "bus-conflict=1");
}

TEST_F(bench, bad_instructions)
{
	struct panel *lcd = wires_ready("text"), *dots = wires_ready("dots");

	wires_print(lcd, 0, "\xa7\xc0\xe7\x30\xa8\xcf");
	EXPECT_NO_VIOLATIONS(lcd);
	wires_print(lcd, 0, "\xd0\x38\xa8\xbf\xe8");
	wires_pulse(lcd, 0);
	EXPECT_TRIPPED(lcd, "bad-address=4 bad-instruction=1");
	wires_print(dots, CS1, "\x3d\x80\xb7");
	EXPECT_TRIPPED(dots, "bad-instruction=3");
	wires_pulse(dots, RESET | WRITE);
	EXPECT_TRIPPED(dots, "reset-wait=1");
}

TEST_F(bench, backpack_edges)
{
	struct panel *lcd = wires_ready("pack");

	/* RS is port bit 0, R/W bit 1 and E bit 2. */
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0xfb, 0x41, 0x45, 0x41));
	EXPECT_NO_VIOLATIONS(lcd);
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x40, 0x45, 0x41));
	EXPECT_TRIPPED(lcd, "address-setup=1");
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x45, 0x50));
	EXPECT_TRIPPED(lcd, "address-hold=1 data-hold=1");
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x02, 0x06, 0x02));
	EXPECT_TRIPPED(lcd, "bus-conflict=1");
}

TEST_F(bench, st7032_rules)
{
	struct panel *cog = wires_ready("cog5v");
	__u8 byte;

	ASSERT_EQ(0, WIRES_I2C(cog, 0x3e, 0, 0x80, 0x38, 0x80, 0x39));
	EXPECT_TRIPPED(cog, "init-wait=1");
	sleep_ms(2);

	wires_st7032(cog, false, "\x39\x54\x50");
	EXPECT_TRIPPED(cog, "booster-supply=1");
	wires_st7032(cog, false, "\x3d\x39");
	EXPECT_TRIPPED(cog, "double-height=1");
	wires_st7032(cog, false, "\x3b\x39");
	EXPECT_TRIPPED(cog, "bad-instruction=1");

	wires_st7032(cog, false, "\x6c");
	sleep_ms(188);
	wires_st7032(cog, false, "\x0c\x08");
	EXPECT_TRIPPED(cog, "follower-wait=1");
	wires_st7032(cog, false, "\x6c\x0c\x01");
	EXPECT_NO_VIOLATIONS(cog);

	/* At 400 kHz every other byte of a burst is acknowledged and lost; pairs are safe. */
	ASSERT_EQ(0, WIRES_I2C(cog, 0x3e, 0, 0xc0, '1', 0xc0, '2', 0x40, 'a', 'b', 'c', 'd'));
	EXPECT_TEXT(cog, "12ac");
	EXPECT_TRIPPED(cog, "busy=2");

	EXPECT_EQ(-ENXIO, wires_i2c(cog, 0x3e, I2C_M_RD, &byte, 1));
	EXPECT_TRIPPED(cog, "i2c-read=1");
	cog = wires_ready("cog1mhz");
	wires_st7032(cog, false, "\x38");
	EXPECT_TRIPPED(cog, "i2c-speed=1");
}

TEST_F(bench, a_violation_fails_the_fixture)
{
	struct panel *lcd = wires_ready("text");

	wires_pulse(lcd, 0);
	EXPECT_STREQ("text: bad-instruction=1", panel_stop_all());
	EXPECT_EQ(0, run("[ \"$(glass --violations text)\" = 'text: bad-instruction=1' ]"));
	EXPECT_EQ(1, run("glass --violations text >/dev/null"));
	panel_reset_counts(lcd);
	EXPECT_EQ(0, run("glass --violations text"));
}

TEST_HARNESS_MAIN
