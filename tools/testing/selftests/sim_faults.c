// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each fault does what it says, and the library notices the damage.
 *
 * test-board: sim_bare
 * test-kernels: 6.12-arm64
 */
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "lib/fixture.h"
#include "lib/wires.h"

TEST_F(bench, presets)
{
	struct panel *lcd = wires_ready("text");

	PANEL_DO(lcd, PANELSIM_PRESET_4BIT);
	wires_print(lcd, 0, "\xcf\x5f");
	EXPECT_EQ(0x45, lcd->glass.text[0].address);
	PANEL_DO(lcd, PANELSIM_PRESET_MID_BYTE, .arg = 9);
	wires_pulse(lcd, 0x3f);
	EXPECT_EQ(0x13, lcd->glass.text[0].address);
}

TEST_F(bench, stray_lost_and_flipped)
{
	struct panel *lcd = wires_ready("text");

	PANEL_DO(lcd, PANELSIM_STRAY_PULSE, .arg = RS | '*', .at_event = 2);
	PANEL_DO(lcd, PANELSIM_LOST_PULSE, .at_event = 3, .count = 2);
	PANEL_DO(lcd, PANELSIM_FLIP_BITS, .arg = 0x20, .at_event = 6);
	EXPECT_EQ(3, panel_look(lcd)->faults_pending);
	wires_print(lcd, RS, "abcdefg");
	EXPECT_TEXT(lcd, "a*beFg");
	EXPECT_EQ(4, lcd->glass.counts.faults);
	EXPECT_EQ(5, lcd->glass.counts.writes);
	EXPECT_EQ(0, lcd->glass.faults_pending);

	PANEL_DO(lcd, PANELSIM_LOST_PULSE, .count = PANELSIM_FOREVER);
	wires_print(lcd, RS, "lost");
	PANEL_DO(lcd, PANELSIM_HEAL);
	wires_print(lcd, RS, "!");
	EXPECT_TEXT(lcd, "a*beFg!");

	PANEL_DO(lcd, PANELSIM_PRESET_4BIT);
	PANEL_DO(lcd, PANELSIM_STRAY_BYTE, .arg = 0x0e);
	EXPECT_TRUE(panel_look(lcd)->cursors && !lcd->glass.text[0].mid_byte);
	PANEL_DO(lcd, PANELSIM_STRAY_PULSE);
	EXPECT_TRUE(panel_look(lcd)->text[0].mid_byte);
}

TEST_F(bench, damage_shows_in_the_comparison)
{
	static const struct panelsim_action faults[] = {
		{ PANELSIM_CORRUPT_CGRAM }, { PANELSIM_CORRUPT_RAM }, { PANELSIM_POWER_LOSS },
		{ PANELSIM_POWER_OFF }, { PANELSIM_CHIP_RESET }, { PANELSIM_STRAY_BYTE, 0x0e },
		{ PANELSIM_STRAY_BYTE, 0x0d }, { PANELSIM_STRAY_BYTE, 0x1c },
		{ PANELSIM_STRAY_BYTE, 0x30 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		struct panel *lcd = wires_ready("text");
		struct panelsim_snapshot before;

		wires_print(lcd, RS, "a\1");
		before = lcd->glass;
		wires_pulse(lcd, 0xc0);
		EXPECT_TRUE(panel_same_glass(&before, &lcd->glass));
		panel_act(lcd, faults[i]);
		EXPECT_FALSE(panel_same_glass(&before, panel_look(lcd)))
			TH_LOG("%s", panel_describe_action(faults[i]));
	}
}

TEST_F(bench, one_ks0108_goes_off)
{
	struct panel *panel = wires_ready("dots");
	struct panelsim_snapshot before;

	wires_pulse(panel, CS1 | CS2 | 0x3f);
	before = panel->glass;
	PANEL_DO(panel, PANELSIM_CHIP_RESET, .chip = 1);
	EXPECT_TRUE(panel_look(panel)->graphic[0].display_on);
	EXPECT_FALSE(panel->glass.graphic[1].display_on);
	wires_pulse(panel, CS2 | 0x3f);
	EXPECT_EQ(0, memcmp(before.dots[0], panel->glass.dots[0], 64));
	EXPECT_FALSE(panel_same_glass(&before, &panel->glass));
}

TEST_F(bench, time_in_a_wrong_mode)
{
	struct panel *lcd = wires_ready("text");
	struct panelsim_step steps[] = {
		wires_step(500, 0x30 | E1), wires_step(500, 0x30),
		wires_step(699500, 0x3c | E1), wires_step(500, 0x3c),
	};

	panel_play(lcd, steps, ARRAY_SIZE(steps));
	sleep_ms(10);
	EXPECT_EQ(700000, panel_counts(lcd)->wrong_mode_ns);
	wires_pulse(lcd, 0x08);
	EXPECT_LE(5000000, panel_counts(lcd)->wrong_mode_ns);
}

TEST_F(bench, stuck_busy_flag)
{
	struct panel *lcd = wires_ready("text");

	PANEL_DO(lcd, PANELSIM_STUCK_BUSY, .count = 2);
	EXPECT_EQ(0x80, wires_pulse(lcd, RW));
	wires_print(lcd, RS, "a");
	EXPECT_EQ(0x81, wires_pulse(lcd, RW));
	EXPECT_EQ(0x01, wires_pulse(lcd, RW));
}

TEST_F(bench, dead_busy_flags)
{
	struct panel *lcd = wires_ready("text"), *dots = wires_ready("dots");
	struct panelsim_step write_and_read[] = {
		wires_step(0, CS1 | 0xc5), wires_step(500, CS1 | 0xc5 | E1),
		wires_step(500, CS1 | 0xc5), wires_step(500, CS1 | RW),
		wires_step(500, CS1 | RW | E1), wires_step(500, CS1 | RW | E1),
		wires_step(500, CS1 | RW), wires_step(100000, CS1 | RW),
	};
	static const struct {
		enum panelsim_action_kind fault;
		int hd44780, ks0108;
	} cases[] = {
		{ PANELSIM_HEAL, 0xc5, 0xa0 }, { PANELSIM_NEVER_BUSY, 0x45, 0x20 },
		{ PANELSIM_STUCK_LOW, 0, 0 },
	};

	write_and_read[5].sample = true;
	/* Too early for an ST7066U, but how else to meet it busy? */
	lcd->may_violate = true;
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		PANEL_DO(lcd, cases[i].fault);
		PANEL_DO(dots, cases[i].fault);
		panel_play(lcd, write_and_read, ARRAY_SIZE(write_and_read));
		panel_play(dots, write_and_read, ARRAY_SIZE(write_and_read));
		EXPECT_EQ(cases[i].hd44780, panel_look(lcd)->sample);
		EXPECT_EQ(cases[i].ks0108, panel_look(dots)->sample);
	}
}

TEST_F(bench, i2c_faults)
{
	static const struct {
		struct panelsim_action fault;
		int flags, error, port;
	} cases[] = {
		{ { PANELSIM_NACK }, 0, -ENXIO, 0xff },
		{ { PANELSIM_NACK, .at_event = 3 }, 0, -EREMOTEIO, 0x1f },
		{ { PANELSIM_NACK, .at_event = 4 }, I2C_M_IGNORE_NAK, 0, 0x2f },
		{ { PANELSIM_WEAK_ACK, .at_event = 3 }, 0, -EREMOTEIO, 0x2f },
		{ { PANELSIM_WEAK_ACK, .count = PANELSIM_FOREVER }, 0, -ENXIO, 0xff },
		{ { PANELSIM_WEAK_ACK, .count = PANELSIM_FOREVER }, I2C_M_IGNORE_NAK, 0, 0x3f },
		{ { PANELSIM_I2C_ERROR, .at_event = 4 }, 0, -EIO, 0x2f },
		{ { PANELSIM_I2C_ERROR, ETIMEDOUT }, I2C_M_IGNORE_NAK, -ETIMEDOUT, 0xff },
		{ { PANELSIM_POWER_LOSS, .at_event = 4 }, 0, -EREMOTEIO, 0xff },
		{ { PANELSIM_POWER_OFF }, 0, -ENXIO, 0xff },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *lcd = wires_ready("pack");

		panel_act(lcd, cases[i].fault);
		EXPECT_EQ(cases[i].error, WIRES_I2C(lcd, 0x27, cases[i].flags, 0x1f, 0x2f, 0x3f));
		EXPECT_EQ(cases[i].port, panel_look(lcd)->port)
			TH_LOG("%s", panel_describe_action(cases[i].fault));
	}
}

/* A descriptor for E as an output, or -errno */
static int request_enable(struct panel *panel)
{
	const char *chip = file_find(strf("/sys/devices/platform/%s_sim/gpiochip*", panel->name));
	struct gpio_v2_line_request request = {
		.offsets = { PANELSIM_E },
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_lines = 1,
	};
	int fd = open(strf("/dev%s", strrchr(chip, '/')), O_RDWR);
	int result = ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;

	close(fd);
	return result;
}

/* Pulses of 1 us. With the other lines floating, each is the instruction 0xff. */
static void pulse_gpio(int line, bool read_back)
{
	for (int edge = 1; edge <= 100; edge++) {
		struct gpio_v2_line_values values = { .bits = edge & 1, .mask = 1 };
		uint64_t until;

		ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
		if (read_back)
			ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
		for (until = now_ns() + (edge & 1 ? 1000 : 100000); now_ns() < until;)
			;
	}
}

TEST_F(bench, bunched_gpio_writes)
{
	struct panel *lcd = wires_ready("text");
	int line = request_enable(lcd);

	ASSERT_LE(0, line);
	if (has_sanitizers()) {
		close(line);
		SKIP(return, "here a GPIO call outlasts the delay, so no two writes meet");
	}
	lcd->may_violate = true;
	pulse_gpio(line, false);
	PANEL_DO(lcd, PANELSIM_BUNCHING, .arg = 10000, .count = PANELSIM_FOREVER);
	pulse_gpio(line, true);
	EXPECT_STREQ("bad-address=100", panel_violations(lcd));
	pulse_gpio(line, false);
	EXPECT_LT(0, panel_counts(lcd)->violations[PANELSIM_ENABLE_HIGH]);
	close(line);
}

TEST_F(bench, refused_line)
{
	struct panel *lcd = wires_ready("text");
	int line;

	PANEL_DO(lcd, PANELSIM_REFUSE_LINE, .arg = PANELSIM_E);
	EXPECT_EQ(-EIO, request_enable(lcd));
	line = request_enable(lcd);
	EXPECT_EQ(E1, panel_look(lcd)->requested);
	close(line);
	EXPECT_EQ(0, panel_look(lcd)->requested);
}

TEST_F(bench, nonsense_is_refused)
{
	static const struct panelsim_action actions[] = {
		{ PANELSIM_ACTION_KINDS }, { PANELSIM_SET_CLOCK }, { PANELSIM_NACK },
		{ PANELSIM_CHIP_RESET, .chip = 1 }, { PANELSIM_STRAY_BYTE, 0x200 },
		{ PANELSIM_PORT_RESET }, { PANELSIM_SET_KEYS }, { PANELSIM_SPI_ERROR },
	};
	const char *control = PANELSIM_FOLDER "/text/control";

	for (size_t i = 0; i < ARRAY_SIZE(actions); i++)
		EXPECT_EQ(-EINVAL, file_write(control, &actions[i], sizeof(actions[i])));
	EXPECT_EQ(-EINVAL, file_set(control, "short"));
}

TEST_HARNESS_MAIN
