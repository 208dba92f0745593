// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's I2C adapters, port expanders and SPI controller */
// test-kernels: 6.12-arm64
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#include "lib/fixture.h"
#include "lib/wires.h"

#define MCP(panel, ...)		ASSERT_EQ(0, WIRES_I2C(panel, 0x20, 0, __VA_ARGS__))

/* This comes first, since the other tests could power it up. */
TEST_F(bench, unplugged_and_without_a_tree)
{
	struct panel *lcd = panel_find("absent");

	EXPECT_EQ(-ENXIO, WIRES_I2C(lcd, 0x27, 0, 0xff));
	PANEL_DO(lcd, PANELSIM_POWER_ON);
	EXPECT_EQ(0, WIRES_I2C(lcd, 0x27, 0, 0xff));
	EXPECT_EQ(NULL, file_find(strf("%s/of_node", panel_i2c_bus(lcd))));
	ASSERT_EQ(0, panel_new_device(lcd, "anything"));
	EXPECT_STREQ("anything", panel_get(lcd, "name"));
	ASSERT_EQ(0, panel_delete_device(lcd));
	EXPECT_EQ(NULL, panel_device(lcd));
}

TEST_F(bench, only_some_adapters_pass_a_nack)
{
	static const struct {
		const char *name;
		int nostart, error, port;
	} cases[] = {
		{ "bitbang", I2C_FUNC_NOSTART, 0, 0x3f },
		{ "bcm2835", 0, -EREMOTEIO, 0x1f },
		{ "omap", 0, 0, 0x1f },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel *lcd = wires_ready(cases[i].name);
		int fd = wires_open_i2c(lcd);
		unsigned long functions;

		ASSERT_EQ(0, ioctl(fd, I2C_FUNCS, &functions));
		close(fd);
		EXPECT_EQ(I2C_FUNC_PROTOCOL_MANGLING | cases[i].nostart,
			  functions & (I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART));
		PANEL_DO(lcd, PANELSIM_WEAK_ACK, .at_event = 2);
		EXPECT_EQ(cases[i].error, WIRES_I2C(lcd, 0x27, I2C_M_IGNORE_NAK, 0x1f, 0x2f, 0x3f));
		EXPECT_EQ(cases[i].port, panel_look(lcd)->port);
	}
}

TEST_F(bench, cp2112_refuses_or_cuts_long_writes)
{
	struct panel *lcd = wires_ready("cp2112");
	__u8 bytes[260];

	memset(bytes, 0xff, sizeof(bytes));
	EXPECT_EQ(0, wires_i2c(lcd, 0x27, 0, bytes, 61));
	EXPECT_EQ(61, panel_counts(lcd)->longest_transfer);
	/* A start, 62 bytes and a stop, and the time to wake up */
	EXPECT_LE(5600000, lcd->glass.counts.longest_hold_ns);
	EXPECT_GT(6000000, lcd->glass.counts.longest_hold_ns);
	EXPECT_EQ(-EINVAL, wires_i2c(lcd, 0x27, 0, bytes, 62));
	panel_reset_counts(lcd);
	EXPECT_EQ(0, wires_i2c(lcd, 0x27, 0, bytes, 260));
	EXPECT_EQ(1 + 4, panel_counts(lcd)->i2c_bytes);
}

static int smbus(struct panel *panel, int direction, int kind, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, 0x1f, kind, data };
	int fd = wires_open_i2c(panel), error;

	ioctl(fd, I2C_SLAVE, 0x27);
	error = ioctl(fd, I2C_SMBUS, &call) ? -errno : 0;
	close(fd);
	return error ?: panel_look(panel)->port;
}

TEST_F(bench, smbus_adapters)
{
	struct panel *blocks = wires_ready("smbus"), *bytes = wires_ready("smbus_byte");
	union i2c_smbus_data block = { .block = { 3, 0x2f, 0x3f, 0x4f } };
	union i2c_smbus_data word = { .word = 0x6f5f };

	EXPECT_EQ(-EOPNOTSUPP, WIRES_I2C(blocks, 0x27, 0, 0xff));
	EXPECT_EQ(0x4f, smbus(blocks, I2C_SMBUS_WRITE, I2C_SMBUS_I2C_BLOCK_DATA, &block));
	EXPECT_EQ(-EOPNOTSUPP, smbus(bytes, I2C_SMBUS_WRITE, I2C_SMBUS_I2C_BLOCK_DATA, &block));
	EXPECT_EQ(0x1f, smbus(bytes, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, NULL));
	EXPECT_EQ(0x5f, smbus(bytes, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, &word));
	EXPECT_EQ(0x6f, smbus(bytes, I2C_SMBUS_WRITE, I2C_SMBUS_WORD_DATA, &word));
	EXPECT_EQ(0x6f, smbus(bytes, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, NULL));
	EXPECT_EQ(0x1f, smbus(bytes, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, &word));
	EXPECT_EQ(0x1f, word.byte);
}

TEST_F(bench, mcp23008_streams_with_seqop)
{
	struct panel *lcd = wires_ready("adafruit");

	MCP(lcd, 0x09, 0x80, 0x82, 0x00);
	EXPECT_EQ(0x82, panel_look(lcd)->port);
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);
	/* RS is bit 1 and E bit 2. DB0-3 float high, so nibble 4 is an O. */
	MCP(lcd, 0x05, 0x20);
	MCP(lcd, 0x0a, 0x26, 0x22, 0x26, 0x22);
	EXPECT_TEXT(lcd, "OO");
	EXPECT_EQ(0, lcd->glass.backlight);

	PANEL_DO(lcd, PANELSIM_PORT_RESET);
	MCP(lcd, 0x09, 0x26, 0x22);
	EXPECT_TEXT(lcd, "OO");
	EXPECT_EQ(0xff, lcd->glass.registers[0][PANELSIM_IODIR]);
	PANEL_DO(lcd, PANELSIM_CORRUPT_PORT);
	EXPECT_NE(0, panel_look(lcd)->registers[0][PANELSIM_IPOL]);
	EXPECT_NO_VIOLATIONS(lcd);

	lcd = wires_ready("hasty");
	MCP(lcd, 0x00);
	EXPECT_STREQ("i2c-speed=1", wires_tripped(lcd));
}

TEST_F(bench, mcp23017_banks_and_colours)
{
	struct panel *lcd = wires_ready("plate");

	EXPECT_EQ(0, panel_look(lcd)->backlight);
	MCP(lcd, 0x00, 0x1f, 0x00);
	EXPECT_EQ(7, panel_look(lcd)->colours);
	/* With BANK = 0, a pointer that is held alternates between the ports. */
	MCP(lcd, 0x0a, 0x20);
	MCP(lcd, 0x14, 0xc0, 0x01, 0x80);
	EXPECT_EQ(0x0180, panel_look(lcd)->port);
	EXPECT_EQ(1, lcd->glass.colours);

	MCP(lcd, 0x0b, 0xa0);
	MCP(lcd, 0x0a, 0x40);
	MCP(lcd, 0x1a, 0x88, 0xa8, 0x88);
	EXPECT_TEXT(lcd, "/");
	EXPECT_EQ(6, lcd->glass.colours);
	MCP(lcd, 0x05, 0x00);
	EXPECT_EQ(0, panel_look(lcd)->registers[1][PANELSIM_IOCON]);
}

/* A bit for each value that the keys' pins showed in 20 reads */
static unsigned int key_readings(struct panel *panel)
{
	unsigned int seen = 0;
	__u8 port;

	for (int i = 0; i < 20; i++) {
		if (WIRES_I2C(panel, 0x20, 0, 0x12) || wires_i2c(panel, 0x20, I2C_M_RD, &port, 1))
			die("the plate does not answer");
		seen |= 1U << (port & 0x1f);
	}
	return seen;
}

TEST_F(bench, keys_bounce_and_need_pull_ups)
{
	struct panel *lcd = wires_ready("plate");

	EXPECT_LT(4, __builtin_popcount(key_readings(lcd)));
	MCP(lcd, 0x0c, 0x1f);
	EXPECT_EQ(1U << 0x1f, key_readings(lcd));
	PANEL_DO(lcd, PANELSIM_SET_KEYS, .arg = 4, .count = 8000);
	EXPECT_EQ(1U << 0x1f | 1U << 0x1b, key_readings(lcd));
	EXPECT_EQ(1U << 0x1b, key_readings(lcd));
	MCP(lcd, 0x02, 0x1f);
	EXPECT_EQ(1U << 0x04, key_readings(lcd));

	MCP(lcd, 0x14, 0x04);
	MCP(lcd, 0x00, 0x00);
	EXPECT_STREQ("bus-conflict=1", wires_tripped(lcd));
}

/*
 * The test is skipped on a kernel without spidev.
 * checkpatch-ignore: MACRO_ARG_REUSE,MACRO_WITH_FLOW_CONTROL, as the harness has them
 */
#define START_SPI(panel, name)						\
	do {								\
		if (!file_find("/sys/bus/spi/drivers/spidev"))		\
			SKIP(return, "no spidev");			\
		panel = wires_ready(name);				\
		ASSERT_EQ(0, panel_bind_driver(panel, "spidev"));	\
	} while (0)

static int spi(struct panel *panel, __u8 mode, unsigned int hz, const void *bytes, size_t size)
{
	const char *node = file_find(strf("%s/spidev/*", panel_device(panel)));
	struct spi_ioc_transfer transfer = {
		.tx_buf = (uintptr_t)bytes, .len = size, .speed_hz = hz,
	};
	int fd = open(strf("/dev%s", strrchr(node, '/')), O_RDWR), error = 0;

	if (ioctl(fd, SPI_IOC_WR_MODE, &mode) || ioctl(fd, SPI_IOC_MESSAGE(1), &transfer) < 0)
		error = -errno;
	close(fd);
	sleep_ms(10);
	return error;
}

#define SPI(panel, mode, hz, bytes)	spi(panel, mode, hz, bytes, sizeof(bytes) - 1)

static void set_rs(struct panel *panel, unsigned int level)
{
	struct panelsim_step step = wires_step(0, level);

	panel_play(panel, &step, 1);
}

TEST_F(bench, st7036_on_spi)
{
	struct panel *lcd;

	START_SPI(lcd, "dogm");
	ASSERT_EQ(0, SPI(lcd, SPI_MODE_0, 280000, "\x39\x15\x55\x6e\x72\x38\x01"));
	sleep_ms(200);
	ASSERT_EQ(0, SPI(lcd, SPI_MODE_3, 3125000, "\x0c"));
	set_rs(lcd, RS);
	ASSERT_EQ(0, SPI(lcd, SPI_MODE_3, 280000, "ab"));
	EXPECT_NO_VIOLATIONS(lcd);
	EXPECT_EQ(7, lcd->glass.counts.longest_transfer);

	SPI(lcd, SPI_MODE_0, 281000, "cx");
	SPI(lcd, SPI_MODE_1, 100000, "x");
	SPI(lcd, SPI_MODE_2, 100000, "x");
	SPI(lcd, SPI_MODE_0, 3126000, "x");
	SPI(lcd, SPI_CS_HIGH, 100000, "x");
	EXPECT_STREQ("busy=1 spi-speed=1 spi-mode=2 select-level=1", wires_tripped(lcd));

	/* A stray clock shifts the rest of a transfer, and no more. */
	PANEL_DO(lcd, PANELSIM_STRAY_PULSE, .at_event = 2);
	SPI(lcd, SPI_MODE_0, 100000, "dd");
	PANEL_DO(lcd, PANELSIM_SPI_ERROR, .arg = ETIMEDOUT, .at_event = 2);
	EXPECT_EQ(-ETIMEDOUT, SPI(lcd, SPI_MODE_0, 100000, "ex"));
	EXPECT_TEXT(lcd, "abcd2e");
}

TEST_F(bench, a_controller_that_ignores_the_speed)
{
	struct panel *lcd;

	START_SPI(lcd, "fixed");
	SPI(lcd, SPI_MODE_0, 1000000, "\x38");
	panel_reset_counts(lcd);
	SPI(lcd, SPI_MODE_0, 1000000, "\x39\x14");
	EXPECT_EQ(160000, panel_counts(lcd)->last_write_ns - lcd->glass.counts.first_write_ns);
}

TEST_F(bench, st7920_on_spi)
{
	struct panel *lcd;

	START_SPI(lcd, "st7920");
	SPI(lcd, SPI_CS_HIGH, 2500000, "\xf8\x30\x00");
	SPI(lcd, SPI_CS_HIGH, 193000, "\xf8\x30\x40\x80\x50\x80\x30\xfa\x10\x20\x30\x40");
	EXPECT_TRUE(panel_look(lcd)->st7920.row == 5 && lcd->glass.st7920.word == 4);
	EXPECT_EQ(2, lcd->glass.counts.data);
	EXPECT_NO_VIOLATIONS(lcd);

	SPI(lcd, SPI_CS_HIGH, 194000, "\xf8\x30\x40\x30\x40");
	SPI(lcd, SPI_CS_HIGH, 100000, "\x30");
	SPI(lcd, SPI_CS_HIGH, 100000, "\xf8\x34");
	SPI(lcd, SPI_CS_HIGH, 2501000, "\xf8");
	SPI(lcd, SPI_MODE_0, 100000, "\xf8");
	EXPECT_STREQ("busy=1 framing=2 spi-speed=1 select-level=1", wires_tripped(lcd));
}

TEST_HARNESS_MAIN
