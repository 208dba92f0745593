// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels come and go, sleep and wake, at awkward moments.
 * Without fw_devlink, it is the driver that meets a missing supplier.
 *
 * test-boot: --append fw_devlink=permissive --shift 3
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/fixture.h"

#define LONG_WRITE	(256 << 20)
#define DRIVERS		"auxlcd_hd44780 auxlcd_pcf8574 auxlcd_mcp230xx auxlcd_st7032 auxlcd_spi"

BENCH_FIXTURE(driver)

FIXTURE_VARIANT(driver) {
	const char *name;
	const char *module;
	bool switched;		/* the driver switches its supply */
	int stride;		/* through its allocations, most of which all share */
};

FIXTURE_VARIANT_ADD(driver, hd44780) { "gpio", "auxlcd_hd44780", true, 11 };
FIXTURE_VARIANT_ADD(driver, pcf8574) { "pack", "auxlcd_pcf8574", false, 1 };
FIXTURE_VARIANT_ADD(driver, st7032) { "cog", "auxlcd_st7032", true, 7 };
FIXTURE_VARIANT_ADD(driver, plate) { "plate", "auxlcd_mcp230xx", false, 9 };
FIXTURE_VARIANT_ADD(driver, st7036) { "dog", "auxlcd_spi", true, 13 };
FIXTURE_VARIANT_ADD(driver, aip31068) { "grove", "auxlcd_st7032", false, 3 };
FIXTURE_VARIANT_ADD(driver, ws0010) { "oled", "auxlcd_hd44780", true, 19 };

static bool is_gone(long result)
{
	return result == -1 && errno == ENODEV;
}

static bool refuses_all(int fd)
{
	struct winsize size;
	char byte;

	return is_gone(write(fd, "x", 1)) && is_gone(read(fd, &byte, 1)) && is_gone(fsync(fd)) &&
	       is_gone(ioctl(fd, TIOCGWINSZ, &size));
}

/* Dark, not driving the bus, and with no pin feeding a panel whose supply is off */
static bool is_parked(const struct panelsim_snapshot *glass)
{
	return !glass->backlight && !glass->text[0].display_on &&
	       !(glass->levels & (1 << PANELSIM_E | 1 << PANELSIM_RW)) &&
	       (glass->powered || !(glass->levels & glass->outputs));
}

static bool left_nothing(struct panel *lcd, bool switched)
{
	return !panel_look(lcd)->requested && !lcd->glass.backlight &&
	       !(switched && lcd->glass.powered) && !file_find("/sys/class/misc/lcd*") &&
	       !file_find("/sys/class/leds/*:backlight");
}

static bool works(struct panel *lcd)
{
	int fd = panel_open(lcd, O_WRONLY);
	bool written = write(fd, "\fworks", 6) == 6;

	if (fd == lcd->fd)
		lcd->fd = -1;
	close(fd);
	return written && !strcmp(panel_text(lcd), "works");
}

TEST_F(driver, unbind_while_open)
{
	struct panel *lcd = panel_start(variant->name);
	int quick = panel_open(lcd, O_RDWR | O_NONBLOCK);

	/* With a flash, a flush and half a character all outstanding */
	ASSERT_EQ(6, write(quick, "\e[L*a\xc3", 6));
	ASSERT_EQ(0, panel_unbind(lcd));
	EXPECT_TRUE(refuses_all(lcd->fd));
	EXPECT_TRUE(refuses_all(quick));
	EXPECT_TRUE(is_parked(panel_look(lcd)));
	EXPECT_TRUE(left_nothing(lcd, variant->switched));

	panel_reset_counts(lcd);
	sleep_ms(5000);
	EXPECT_EQ(0, panel_counts(lcd)->gpio_calls);
	EXPECT_EQ(0, lcd->glass.counts.bus_events);

	/* An old file does not reach the panel's next life. */
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_STREQ("/dev/lcd", panel_node(lcd));
	EXPECT_TRUE(refuses_all(quick));
	close(quick);
	EXPECT_TRUE(works(lcd));
}

TEST_F(driver, rmmod_while_open)
{
	struct panel *lcd = panel_start(variant->name);

	ASSERT_EQ(0, run("rmmod %s", variant->module));
	EXPECT_TRUE(refuses_all(lcd->fd));
	EXPECT_TRUE(is_parked(panel_look(lcd)));
	panel_close(lcd);
	ASSERT_EQ(0, run("modprobe %s", variant->module));
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_TRUE(works(lcd));
}

TEST_F(bench, open_file_holds_the_text_core)
{
	struct panel *lcd = panel_start("gpio");

	ASSERT_EQ(0, run("rmmod " DRIVERS));
	EXPECT_NE(0, run("rmmod auxlcd_text 2>/dev/null"));
	panel_close(lcd);
	EXPECT_EQ(0, run("rmmod auxlcd_text auxlcd_st7920 auxlcd_ks0108 auxlcd"));
	EXPECT_EQ(0, run("modprobe -a " DRIVERS));
}

TEST_F(bench, overlay_removed_while_open)
{
	struct panel *lcd, *cog;
	int overlay;

	if (!overlay_supported())
		SKIP(return, "this kernel has no run-time overlays");
	for (int round = 0; round < 2; round++) {
		overlay = overlay_apply("overlays/text_lifetime.dtbo");
		ASSERT_LE(0, overlay);
		lcd = panel_start("plugged");
		cog = panel_start("plugged_cog");
		EXPECT_TRUE(works(lcd) && works(cog));

		ASSERT_EQ(0, overlay_remove(overlay));
		EXPECT_EQ(NULL, panel_device(lcd));
		EXPECT_TRUE(refuses_all(lcd->fd) && refuses_all(cog->fd));
		EXPECT_TRUE(left_nothing(lcd, false));
		EXPECT_EQ(0, klog_count("memory leak"));
	}
}

TEST_F(driver, each_line_or_transfer_fails_the_probe)
{
	struct panel *lcd = panel_start(variant->name);
	struct panelsim_snapshot bound = *panel_look(lcd);
	/* The last few may be a plate's first look at its keys. */
	unsigned int bytes = (bound.counts.i2c_bytes + bound.counts.spi_bytes) * 9 / 10;

	panel_stop(lcd);
	for (int line = 0; line < PANELSIM_LINES; line++) {
		if (!(bound.requested & 1 << line))
			continue;
		klog_mark();
		PANEL_DO(lcd, PANELSIM_REFUSE_LINE, .arg = line);
		EXPECT_EQ(bind_error(-EIO), panel_bind(lcd));
		EXPECT_LE(1, klog_count("-gpios"));
		EXPECT_TRUE(left_nothing(lcd, variant->switched));
	}
	for (unsigned int byte = 1; byte <= bytes; byte += 1 + byte / 2) {
		panel_power_up(variant->name);
		PANEL_DO(lcd, bound.bus == PANELSIM_SPI ? PANELSIM_SPI_ERROR : PANELSIM_I2C_ERROR,
			 .arg = EPROTO, .at_event = byte);
		EXPECT_EQ(bind_error(-EPROTO), panel_bind(lcd));
		EXPECT_TRUE(left_nothing(lcd, variant->switched));
		EXPECT_NO_VIOLATIONS(lcd);
	}
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_TRUE(works(lcd));
}

TEST_F(bench, each_missing_supplier_defers_the_probe)
{
	static const char *const names[] = {
		"for_supply", "for_reset", "for_dimmer", "for_light", "for_bus",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_power_up(names[i]);

		ASSERT_EQ(0, file_set("/sys/bus/platform/drivers/panelsim/unbind", "late_sim"));
		EXPECT_EQ(bind_error(-EAGAIN), panel_bind(lcd))
			TH_LOG("%s", names[i]);
		EXPECT_TRUE(left_nothing(lcd, false));
		ASSERT_EQ(0, file_set("/sys/bus/platform/drivers/panelsim/bind", "late_sim"));
		ASSERT_EQ(0, panel_bind(lcd));
		EXPECT_TRUE(works(lcd));
		panel_stop(lcd);
	}
}

TEST_F_TIMEOUT(driver, allocation_fails_the_probe, 300)
{
	struct panel *lcd = panel_power_up(variant->name);
	int nth = open("/proc/thread-self/fail-nth", O_RDWR), failures = 0, bind;
	char device[32];

	if (nth < 0)
		SKIP(return, "this kernel has no fault injection");
	ASSERT_EQ(0, file_set("/sys/kernel/debug/failslab/verbose", "0"));
	ASSERT_EQ(0, file_set("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, panel_bind(lcd));
	bind = open(strf("%s/driver/bind", panel_device(lcd)), O_WRONLY);
	snprintf(device, sizeof(device), "%s", strrchr(panel_device(lcd), '/') + 1);

	/* The kernel's own allocations vary, so a sweep may step over all that are fatal. */
	for (int first = 1; first <= variant->stride && failures <= 1; first++) {
		char left[16] = "0";

		/* Until the probe ends before the count has run down */
		for (int n = first; !atoi(left); n += variant->stride) {
			bool failed;

			panel_unbind(lcd);
			dprintf(nth, "%d", n);
			failed = write(bind, device, strlen(device)) < 0;
			ASSERT_LT(0, pread(nth, left, sizeof(left) - 1, 0));
			dprintf(nth, "0");
			failures += failed;
			ASSERT_TRUE(failed ? left_nothing(lcd, variant->switched) : works(lcd))
				TH_LOG("allocation %d", n);
		}
	}
	EXPECT_LT(1, failures);
}

TEST_F(bench, suspend_and_resume)
{
	/* Every other one has a supply that the driver switches. */
	static const char *const names[] = {
		"gpio", "pack", "cog", "plate", "dog", "grove", "oled",
	};
	struct panelsim_snapshot awake[ARRAY_SIZE(names)];

	/* All the way down but for the sleep itself, from which nothing would wake the guest */
	ASSERT_EQ(0, file_set("/sys/power/pm_test", "platform"));
	ASSERT_EQ(0, file_set("/sys/module/suspend/parameters/pm_test_delay", "0"));
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_start(names[i]);

		ASSERT_EQ(0, panel_print(lcd, "\e[LG00102040810150a00;a\xc5\xbc\e[LC"));
		ASSERT_EQ(0, panel_write(lcd, "", 1));
		awake[i] = *panel_look(lcd);
	}
	PANEL_DO(panel_find("pack"), PANELSIM_CORRUPT_CGRAM);
	ASSERT_EQ(0, file_set("/sys/power/state", "freeze"));

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *lcd = panel_find(names[i]);

		EXPECT_LT(awake[i].time_ns, panel_look_asleep(lcd)->time_ns);
		EXPECT_TRUE(is_parked(&lcd->glass))
			TH_LOG("%s: levels %#x", names[i], lcd->glass.levels);
		EXPECT_EQ(i % 2, lcd->glass.powered);
		EXPECT_TRUE(panel_same_glass(&awake[i], panel_look(lcd)));
		EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);
		EXPECT_TRUE(works(lcd));
	}
}

/* A child that writes for many seconds; it exits with 0 if that came to an early end. */
static pid_t start_long_write(struct panel *lcd)
{
	void *zeros = mmap(NULL, LONG_WRITE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	pid_t child = fork();

	if (!child)
		_exit(write(lcd->fd, zeros, LONG_WRITE) == LONG_WRITE);
	munmap(zeros, LONG_WRITE);
	sleep_ms(20);
	return child;
}

/* The status of a child that ends within half a second, else -1 */
static int status_soon(pid_t child)
{
	int status;

	for (int i = 0; i < 50; i++, sleep_ms(10))
		if (waitpid(child, &status, WNOHANG) == child)
			return status;
	return -1;
}

TEST_F(bench, long_write_can_be_killed)
{
	struct panel *lcd = panel_start("pack");
	pid_t busy = start_long_write(lcd);

	ASSERT_EQ(0, waitpid(busy, NULL, WNOHANG));
	kill(busy, SIGKILL);
	EXPECT_EQ(SIGKILL, status_soon(busy));
	EXPECT_TRUE(works(lcd));
}

TEST_F(bench, unbind_ends_a_long_write)
{
	struct panel *lcd = panel_start("pack");
	pid_t busy = start_long_write(lcd);

	ASSERT_EQ(0, waitpid(busy, NULL, WNOHANG));
	ASSERT_EQ(0, panel_unbind(lcd));
	EXPECT_EQ(0, status_soon(busy));
}

TEST_HARNESS_MAIN
