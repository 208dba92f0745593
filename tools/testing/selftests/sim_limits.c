// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each of the simulator's checks passes a good waveform and trips on a bad one.
 *
 * test-board: sim_bare
 * test-kernels: 6.12-arm64 5.10-armhf
 */
#include "lib/fixture.h"
#include "lib/wires.h"

#define LIMIT	0x40000000	/* in a time: one nanosecond less is too little */
#define SAMPLE	0x40000000	/* in lines */
#define WRITE	(CS1 | 0xc0)	/* harmless to both controllers */
#define READ	(CS1 | RW)

struct wave {
	const char *violation;
	struct {
		unsigned int after_ns, lines;
	} steps[8];
};

/* The violations with the wave as it is, then "|", then those with its limit cut short */
static const char *play_twice(struct panel *(*prepare)(const char *), const char *name,
			      const struct wave *wave)
{
	char results[2][64];

	for (int hurry = 0; hurry <= 1; hurry++) {
		struct panelsim_step steps[ARRAY_SIZE(wave->steps)];
		struct panel *panel = prepare(name);
		size_t i;

		for (i = 0; i < ARRAY_SIZE(steps) && wave->steps[i].after_ns; i++) {
			unsigned int ns = wave->steps[i].after_ns;

			steps[i] = wires_step(ns & LIMIT ? ns - LIMIT - hurry : ns,
					      wave->steps[i].lines & ~SAMPLE);
			steps[i].sample = wave->steps[i].lines & SAMPLE;
		}
		panel_play(panel, steps, i);
		snprintf(results[hurry], sizeof(results[hurry]), "%s", panel_violations(panel));
		panel_reset_counts(panel);
	}
	return strf("%s|%s", results[0], results[1]);
}

BENCH_FIXTURE(bus)

FIXTURE_VARIANT(bus) {
	const char *name;
	unsigned int cycle, write_high, read_high, setup, hold, data_setup, busy;
};

/* Busy for 10 clocks of 190 kHz, and for 3 of 150 kHz */
FIXTURE_VARIANT_ADD(bus, hd44780) { "text", 1200, 460, 480, 60, 20, 195, 52631 };
FIXTURE_VARIANT_ADD(bus, ks0108) { "dots", 1000, 450, 450, 140, 10, 140, 20000 };

TEST_F(bus, to_the_nanosecond)
{
	const struct wave waves[] = {
		{ "enable-cycle", { { 1, READ }, { 500, READ | E1 }, { 500, READ },
				    { LIMIT + variant->cycle - 500, READ | E1 } } },
		{ "enable-high", { { 1, WRITE }, { 500, WRITE | E1 },
				   { LIMIT + variant->write_high, WRITE } } },
		{ "enable-high", { { 1, READ }, { 500, READ | E1 },
				   { LIMIT + variant->read_high, READ } } },
		{ "address-setup", { { 1, RS }, { LIMIT + variant->setup, RS | E1 } } },
		{ "address-setup", { { 1, RW }, { LIMIT + variant->setup, RW | E1 } } },
		{ "address-hold", { { 1, WRITE }, { 500, WRITE | E1 }, { 500, WRITE },
				    { LIMIT + variant->hold, WRITE | RS } } },
		{ "data-setup", { { 1, WRITE }, { 500, WRITE | E1 }, { 500, WRITE | E1 | 1 },
				  { LIMIT + variant->data_setup, WRITE | 1 } } },
		{ "data-hold", { { 1, WRITE }, { 500, WRITE | E1 }, { 500, WRITE },
				 { LIMIT + 10, WRITE | 1 } } },
		{ "read-early", { { 1, READ }, { 500, READ | E1 },
				  { LIMIT + 320, READ | E1 | SAMPLE } } },
		{ "busy", { { 1, WRITE }, { 500, WRITE | E1 }, { 500, WRITE }, { 1000, WRITE | E1 },
			    { LIMIT + variant->busy - 1000, WRITE } } },
	};

	for (const struct wave *wave = waves; wave < waves + ARRAY_SIZE(waves); wave++) {
		EXPECT_STREQ(strf("|%s=1", wave->violation),
			     play_twice(wires_ready, variant->name, wave));
	}
}

TEST_F(bench, longer_waits_to_the_nanosecond)
{
	static const struct {
		struct panel *(*prepare)(const char *name);
		const char *name;
		struct wave wave;
	} cases[] = {
		/* 11.5 clocks after data, 410 after clear and home */
		{ wires_ready, "text", { "address-update", {
			{ 1, RS }, { 500, RS | E1 }, { 500, RS }, { 1000, RS | E1 },
			{ LIMIT + 59526, RS } } } },
		{ wires_ready, "text", { "busy", {
			{ 500, 1 | E1 }, { 500, 1 }, { 1000, 1 | E1 }, { LIMIT + 2156894, 1 } } } },
		{ wires_ready, "text", { "busy", {
			{ 500, 2 | E1 }, { 500, 2 }, { 1000, 2 | E1 }, { LIMIT + 2156894, 2 } } } },
		{ wires_power_up, "text", { "init-wait", {
			{ 500, 0x30 | E1 }, { 500, 0x30 }, { 1000, 0x30 | E1 },
			{ LIMIT + 4099000, 0x30 } } } },
		{ wires_power_up, "text", { "init-wait", {
			{ 500, 0x30 | E1 }, { 500, 0x30 }, { 1000, 0x30 | E1 }, { 5000000, 0x30 },
			{ 1000, 0x30 | E1 }, { LIMIT + 99000, 0x30 } } } },
		{ wires_ready, "dots", { "enable-low", {
			{ 1, RW }, { 500, RW | E1 }, { 1000, RW }, { LIMIT + 450, RW | E1 } } } },
		{ wires_ready, "dots", { "address-setup", {
			{ 1, CS1 }, { LIMIT + 140, CS1 | E1 } } } },
		{ wires_ready, "dots", { "reset-wait", {
			{ 1, RESET }, { 5000000, WRITE }, { 1000, WRITE | E1 },
			{ LIMIT + 49999000, WRITE } } } },
		{ wires_ready, "dots", { "reset-pulse", { { 1, RESET }, { LIMIT + 5000000 } } } },
		{ wires_ready, "cog", { "reset-pulse", { { 1, RESET }, { LIMIT + 100000 } } } },
		/* Edges of 700 ns */
		{ wires_ready, "slow", { "enable-high", {
			{ 1, WRITE }, { 2000, WRITE | E1 }, { LIMIT + 700 + 460, WRITE } } } },
		{ wires_ready, "slow", { "address-setup", {
			{ 1, RS }, { LIMIT + 700 + 60, RS | E1 }, { 2000, RS } } } },
		{ wires_ready, "slow", { "data-setup", {
			{ 1, WRITE | E1 }, { 2000, WRITE | E1 | 1 },
			{ LIMIT + 700 + 195, WRITE | 1 } } } },
		{ wires_ready, "slow", { "read-early", {
			{ 1, RW }, { 2000, RW | E1 },
			{ LIMIT + 1400 + 320, RW | E1 | SAMPLE } } } },
		{ wires_ready, "slow", { "early-flag", {
			{ 1, WRITE | E1 }, { 2000, WRITE }, { 1000, RW },
			{ LIMIT + 80000 - 1700, RW | E1 }, { 2000, RW } } } },
		{ wires_ready, "slow", { "busy", {
			{ 1, 1 | E1 }, { 2000, 1 }, { 1000, 1 | E1 }, { LIMIT + 2999000, 1 } } } },
		/* Clear, a mode and data on a WS0010 */
		{ wires_ready, "oled", { "busy", {
			{ 500, 1 | E1 }, { 500, 1 }, { 1000, 1 | E1 }, { LIMIT + 6199000, 1 } } } },
		{ wires_ready, "oled", { "busy", {
			{ 500, 0x17 | E1 }, { 500, 0x17 }, { 1000, 0x17 | E1 },
			{ LIMIT + 499000, 0x17 } } } },
		{ wires_ready, "oled", { "busy", {
			{ 1, RS }, { 500, RS | E1 }, { 500, RS }, { 1000, RS | E1 },
			{ LIMIT + 49000, RS } } } },
		{ wires_ready, "oled", { "enable-high", { { 500, E1 }, { LIMIT + 250 } } } },
		/* An ST7920 at 3.3 V, and at 5 V */
		{ wires_ready, "st7920", { "busy", {
			{ 1, RS }, { 500, RS | E1 }, { 500, RS }, { 2000, RS | E1 },
			{ LIMIT + 80723, RS } } } },
		{ wires_ready, "st7920", { "init-wait", {
			{ 500, 1 | E1 }, { 500, 1 }, { 2000, 1 | E1 }, { LIMIT + 9998000, 1 } } } },
		{ wires_ready, "st7920", { "enable-cycle", {
			{ 1, RW }, { 500, RW | E1 }, { 500, RW }, { LIMIT + 1300, RW | E1 } } } },
		{ wires_ready, "wide", { "enable-cycle", {
			{ 1, RW }, { 500, RW | E1 }, { 500, RW }, { LIMIT + 700, RW | E1 } } } },
		{ wires_ready, "wide", { "reset-pulse", { { 1, RESET }, { LIMIT + 10000 } } } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_STREQ(strf("|%s=1", cases[i].wave.violation),
			     play_twice(cases[i].prepare, cases[i].name, &cases[i].wave))
			TH_LOG("case %zu", i);
	}
}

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
	EXPECT_STREQ("busy=1 enable-high=1", wires_tripped(lcd));
}

TEST_F(bench, a_pulse_shorter_than_its_edge_is_lost)
{
	struct panel *lcd = wires_ready("slow");
	struct panelsim_step steps[] = {
		wires_step(0, RS | 'a'), wires_step(2000, RS | E1 | 'a'), wires_step(600, RS | 'a'),
	};

	panel_play(lcd, steps, ARRAY_SIZE(steps));
	wires_print(lcd, RS, "b");
	EXPECT_TEXT(lcd, "b");
	EXPECT_STREQ("enable-high=1", wires_tripped(lcd));
}

TEST_F(bench, power_on_wait)
{
	struct panel *lcd = panel_power_up("text");

	sleep_ms(36);
	wires_pulse(lcd, 0x38);
	EXPECT_FALSE(lcd->glass.text[0].two_lines);
	wires_pulse(lcd, 0x38);
	EXPECT_TRUE(lcd->glass.text[0].two_lines);
	EXPECT_STREQ("power-on-wait=1", wires_tripped(lcd));
}

TEST_F(bench, rs_moves_while_e_is_high)
{
	struct panel *lcd = wires_ready("text");
	struct panelsim_step steps[] = { wires_step(0, E1), wires_step(500, E1 | RS) };

	panel_play(lcd, steps, ARRAY_SIZE(steps));
	EXPECT_STREQ("address-hold=1", wires_tripped(lcd));
}

TEST_F(bench, conflicts)
{
	struct panel *lcd = wires_ready("text"), *twin = wires_ready("twin");
	struct panel *dots = wires_ready("dots");
	struct panelsim_step steps[] = { wires_step(0, RW), wires_step(500, RW | E1) };

	steps[1].outputs |= 0x10;
	panel_play(lcd, steps, ARRAY_SIZE(steps));
	EXPECT_STREQ("bus-conflict=1", wires_tripped(lcd));
	wires_pulse(twin, RW | E1 | E2);
	EXPECT_STREQ("bus-conflict=1", wires_tripped(twin));
	wires_pulse(dots, RW | CS1 | CS2);
	EXPECT_STREQ("bus-conflict=1", wires_tripped(dots));
}

TEST_F(bench, bad_instructions)
{
	struct panel *lcd = wires_ready("text"), *dots = wires_ready("dots");

	wires_print(lcd, 0, "\xa7\xc0\xe7\x30\xa8\xcf");
	EXPECT_NO_VIOLATIONS(lcd);
	wires_print(lcd, 0, "\xd0\x38\xa8\xbf\xe8");
	wires_pulse(lcd, 0);
	EXPECT_STREQ("bad-address=4 bad-instruction=1", wires_tripped(lcd));
	wires_print(dots, CS1, "\x3d\x80\xb7");
	EXPECT_STREQ("bad-instruction=3", wires_tripped(dots));
	wires_pulse(dots, RESET | WRITE);
	EXPECT_STREQ("reset-wait=1", wires_tripped(dots));
}

TEST_F(bench, backpack_edges)
{
	struct panel *lcd = wires_ready("pack");

	/* RS is port bit 0, R/W bit 1 and E bit 2. */
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0xfb, 0x41, 0x45, 0x41));
	EXPECT_NO_VIOLATIONS(lcd);
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x40, 0x45, 0x41));
	EXPECT_STREQ("address-setup=1", wires_tripped(lcd));
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x45, 0x50));
	EXPECT_STREQ("address-hold=1 data-hold=1", wires_tripped(lcd));
	ASSERT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0x02, 0x06, 0x02));
	EXPECT_STREQ("bus-conflict=1", wires_tripped(lcd));
}

TEST_F(bench, st7032_rules)
{
	struct panel *cog = wires_ready("cog5v");
	__u8 byte;

	ASSERT_EQ(0, WIRES_I2C(cog, 0x3e, 0, 0x80, 0x38, 0x80, 0x39));
	EXPECT_STREQ("init-wait=1", wires_tripped(cog));
	sleep_ms(2);

	wires_st7032(cog, false, "\x39\x54\x50");
	EXPECT_STREQ("booster-supply=1", wires_tripped(cog));
	wires_st7032(cog, false, "\x3d\x39");
	EXPECT_STREQ("double-height=1", wires_tripped(cog));
	wires_st7032(cog, false, "\x3b\x39");
	EXPECT_STREQ("bad-instruction=1", wires_tripped(cog));

	wires_st7032(cog, false, "\x6c");
	sleep_ms(188);
	wires_st7032(cog, false, "\x0c\x08");
	EXPECT_STREQ("follower-wait=1", wires_tripped(cog));
	wires_st7032(cog, false, "\x6c\x0c\x01");
	EXPECT_NO_VIOLATIONS(cog);

	/* At 400 kHz every other byte of a burst is acknowledged and lost; pairs are safe. */
	ASSERT_EQ(0, WIRES_I2C(cog, 0x3e, 0, 0xc0, '1', 0xc0, '2', 0x40, 'a', 'b', 'c', 'd'));
	EXPECT_TEXT(cog, "12ac");
	EXPECT_STREQ("busy=2", wires_tripped(cog));

	EXPECT_EQ(-ENXIO, wires_i2c(cog, 0x3e, I2C_M_RD, &byte, 1));
	EXPECT_STREQ("i2c-read=1", wires_tripped(cog));
	cog = wires_ready("cog1mhz");
	wires_st7032(cog, false, "\x38");
	EXPECT_STREQ("i2c-speed=1", wires_tripped(cog));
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
