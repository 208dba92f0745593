// SPDX-License-Identifier: GPL-2.0-only
/*
 * A graphic panel, a thousand times over.
 *
 * test-slow: each round paints a whole frame
 * test-board: fb_recovery
 * test-boot: --append fbcon=map:9 --shift 1
 * test-timeout: 600
 */

#include <fcntl.h>
#include <sys/wait.h>

#include "lib/fixture.h"
#include "lib/screen.h"

static struct picture picture;

static int rounds(void)
{
	return has_sanitizers() ? 20 : 1000;
}

TEST_F_TIMEOUT(bench, a_thousand_faults_each_heal_within_an_interval, 3000)
{
	struct panel *lcd = panel_start("quick");
	int harmful = 0;

	lcd->may_violate = true;
	ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));

	for (int round = 0; round < rounds(); round++) {
		struct panelsim_action fault = panel_random_fault(lcd, &self->prng, 100);

		/* The worst case: the next refresh is a whole interval away. */
		ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "2000"));
		panel_act(lcd, fault);

		for (int x = 0; x < 128; x++)
			picture.dots[63][x] ^= 1;
		ASSERT_EQ(0, screen_scroll(lcd, &picture, round % 8 == 0));
		PANEL_DO(lcd, PANELSIM_HEAL);
		harmful += screen_wrong_dots(lcd, &picture) != 0;

		/* With time for the timer's slack and the repaint itself */
		sleep_ms(2500);
		ASSERT_PICTURE(lcd, &picture)
			TH_LOG("round %d: %s", round, panel_describe_action(fault));
	}

	TH_LOG("%d faults had spoilt the picture", harmful);
	EXPECT_GT(harmful, rounds() / 2);
}

/* Only a reset undoes an inversion of rows, so rounds with one are counted apart. */
static void soak_st7920(struct __test_metadata *_metadata, const char *name, struct prng *prng)
{
	const int faults = has_sanitizers() ? 6 : 80;
	struct panel *lcd = panel_start(name);
	int harmful = 0, inversions = 0;

	lcd->may_violate = true;
	for (int round = 0; round < faults; round++) {
		struct panelsim_action fault = panel_random_fault(lcd, prng, 100);

		ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "2000"));
		panel_act(lcd, fault);

		for (int dot = 0; dot < 20; dot++)
			picture.dots[prng_below(prng, 64)][prng_below(prng, 128)] ^= 1;
		screen_draw(lcd, &picture);
		PANEL_DO(lcd, PANELSIM_HEAL);
		harmful += screen_wrong_dots(lcd, &picture) != 0;

		sleep_ms(2000 + 2 * SCREEN_SETTLE_MS);
		if (panel_look(lcd)->st7920.reversed) {
			inversions++;
			panel_stop(lcd);
			panel_start(name)->may_violate = true;
			continue;
		}
		ASSERT_PICTURE(lcd, &picture)
			TH_LOG("%s, round %d: %s", name, round, panel_describe_action(fault));
	}

	TH_LOG("%s: %d faults had spoilt the picture, %d by inversion", name, harmful, inversions);
	EXPECT_GE(harmful, faults / 4);
	EXPECT_LE(inversions, 1 + faults / 20);
}

TEST_F_TIMEOUT(bench, an_st7920_heals_within_an_interval_on_each_bus, 3000)
{
	soak_st7920(_metadata, "serial", &self->prng);
	soak_st7920(_metadata, "four", &self->prng);
	soak_st7920(_metadata, "eight", &self->prng);
}

/* Opens whatever /dev/fb0 is at the moment and uses it in every way, until killed. */
static pid_t start_writer(void)
{
	struct panel any = { .name = "writer" };
	struct prng prng = { 2 };
	unsigned char frame[1024], *pixels;
	pid_t child = fork();

	while (!child) {
		struct fb_var_screeninfo var;

		sleep_ms(10);
		any.fd = open("/dev/fb0", O_RDWR);
		if (any.fd < 0)
			continue;

		pixels = mmap(NULL, sizeof(frame), PROT_WRITE, MAP_SHARED, any.fd, 0);
		if (!screen_ioctl(&any, FBIOGET_VSCREENINFO, &var) && !prng_below(&prng, 8)) {
			var.bits_per_pixel ^= 1 | 8;
			screen_ioctl(&any, FBIOPUT_VSCREENINFO, &var);
		}
		prng_fill(&prng, frame, 8);
		panel_write(&any, frame, 8);
		sleep_us(prng_below(&prng, 10000));
		if (pixels != MAP_FAILED) {
			pixels[100]++;
			munmap(pixels, sizeof(frame));
		}
		screen_blank(&any, !prng_below(&prng, 8));
		close(any.fd);
	}

	return child;
}

static int vmalloc_areas(void)
{
	return run("exit $(grep -cE 'auxlcd|fb_|framebuffer' /proc/vmallocinfo)");
}

TEST_F_TIMEOUT(bench, a_thousand_binds_under_a_writer_leak_nothing, 3000)
{
	struct panel *lcd = panel_power_up("small");
	int areas = vmalloc_areas();
	pid_t writer = start_writer();

	for (int round = 0; round < rounds(); round++) {
		ASSERT_EQ(0, panel_bind(lcd));
		sleep_us(prng_below(&self->prng, 30000));
		ASSERT_EQ(0, panel_unbind(lcd));
	}
	EXPECT_EQ(0, waitpid(writer, NULL, WNOHANG));
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);

	/* The frame is the last thing to be freed but the structure itself. */
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_EQ(areas, vmalloc_areas());
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_LT(areas, vmalloc_areas());
}

TEST_F_TIMEOUT(bench, any_allocation_of_the_probe_may_fail, 600)
{
	struct panel *lcd = panel_power_up("small");
	int failures = 0, late_failures = 0;

	if (access("/proc/thread-self/fail-nth", W_OK))
		SKIP(return, "this kernel has no fault injection");

	file_set("/sys/kernel/debug/failslab/ignore-gfp-wait", "0");
	file_set("/sys/kernel/debug/failslab/verbose", "0");

	/* Those past the framebuffer's are the kernel's own, and each try paints a frame. */
	for (int nth = 1; nth < 1000; nth += late_failures < 7 ? 1 : 16) {
		int bind = open("/sys/bus/platform/drivers/auxlcd-ks0108/bind", O_WRONLY);
		int fail = open("/proc/thread-self/fail-nth", O_RDWR);
		char left[16] = "";
		bool failed;

		panel_reset_counts(lcd);
		dprintf(fail, "%d", nth);
		failed = write(bind, lcd->name, strlen(lcd->name)) < 0;
		ASSERT_LT(0, pread(fail, left, sizeof(left) - 1, 0));
		dprintf(fail, "0");
		close(fail);
		close(bind);

		panel_stop(lcd);
		ASSERT_EQ(0, panel_look(lcd)->requested);
		failures += failed;
		late_failures += failed && lcd->glass.counts.writes;
		if (atoi(left))
			break;
	}

	EXPECT_GT(failures, 10);
}

TEST_HARNESS_MAIN
