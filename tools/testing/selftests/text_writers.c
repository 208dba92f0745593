// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write that is long, or whose memory does not come, holds up nobody else.
 *
 * It has one processor. Emulated ones take turns, so one that spins for a mutex
 * misses the moments when another lets go of it.
 *
 * test-board: text_device
 * test-boot: --cpus 1
 */
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>

#include <sys/wait.h>

#include "lib/fixture.h"
#include "lib/stall.h"

#define WHOLE_WRITE	(64 << 10)
#define LONG_WRITE	(512 << 20)
#define STALL_MS	1000
#define BOUND_MS	100

#define TIME_MS(statement) ({ uint64_t start = now_ns(); statement; (now_ns() - start) / 1000000; })

static void *end_stall(void *fd)
{
	sleep_ms(STALL_MS);
	close((intptr_t)fd);
	return NULL;
}

/* A child in the middle of one write. It exits with 0 if that took everything. */
static pid_t start_writer(struct panel *lcd, char *bytes, size_t size, char *stalled)
{
	pid_t child = fork();
	pthread_t thread;

	if (!child) {
		int fd = panel_open(lcd, O_WRONLY);

		if (stalled)
			pthread_create(&thread, NULL, end_stall, (void *)(intptr_t)stall(stalled));
		_exit(write(fd, bytes, size) != size);
	}
	sleep_ms(100);
	return child;
}

static bool is_running(pid_t child)
{
	return !waitpid(child, NULL, WNOHANG);
}

FIXTURE(hog) {
	struct panel *lcd;
	pid_t child;
};

FIXTURE_VARIANT(hog) {
	size_t size;
	bool stalls;
};

FIXTURE_VARIANT_ADD(hog, long_write) { LONG_WRITE, false };
FIXTURE_VARIANT_ADD(hog, stalled_write) { WHOLE_WRITE, true };
FIXTURE_VARIANT_ADD(hog, long_stalled_write) { LONG_WRITE, true };

/* Its zeros run off the end of the second row. */
FIXTURE_SETUP(hog)
{
	char *bytes = map(variant->size);

	self->lcd = panel_start("lcd");
	ASSERT_EQ(0, panel_print(self->lcd, "\n"));
	self->child = start_writer(self->lcd, bytes, variant->size,
				   variant->stalls ? bytes + WHOLE_WRITE / 2 : NULL);
}

FIXTURE_TEARDOWN(hog)
{
	EXPECT_GT(BOUND_MS, TIME_MS(kill(self->child, SIGKILL); waitpid(self->child, NULL, 0)));
	EXPECT_STREQ("", panel_stop_all());
}

TEST_F(hog, holds_up_no_other_user)
{
	int quick = panel_open(self->lcd, O_RDWR | O_NONBLOCK);
	char text[64];

	EXPECT_GT(BOUND_MS, TIME_MS(EXPECT_EQ(0, panel_print(self->lcd, "\e7\e[Hwaits\e8"))));
	EXPECT_ROW(self->lcd, 0, "waits");
	EXPECT_GT(BOUND_MS, TIME_MS(EXPECT_EQ(10, write(quick, "\e7\e[HW\e8\xc3\xc3", 10))));
	EXPECT_GT(BOUND_MS, TIME_MS(EXPECT_LT(5, read(quick, text, sizeof(text)))));
	EXPECT_EQ(0, memcmp("Waits", text, 5));
	EXPECT_GT(BOUND_MS, TIME_MS(close(quick)));
	EXPECT_GT(BOUND_MS, TIME_MS(EXPECT_EQ(0, panel_set(self->lcd, "encoding", "raw"))));
	EXPECT_TRUE(is_running(self->child));
}

TEST_F(hog, can_be_stopped)
{
	int status;

	if (variant->stalls && !kernel_is_at_least("6.4"))
		SKIP(return, "only a fatal signal ends this kernel's wait for a page");
	kill(self->child, SIGSTOP);
	EXPECT_GT(BOUND_MS, TIME_MS(waitpid(self->child, &status, WUNTRACED)));
	EXPECT_TRUE(WIFSTOPPED(status));
}

TEST_F(hog, can_be_frozen)
{
	uint64_t with, without;

	if (variant->stalls && !kernel_is_at_least("6.4"))
		SKIP(return, "only a fatal signal ends this kernel's wait for a page");
	ASSERT_EQ(0, file_set("/sys/power/pm_test", "freezer"));
	ASSERT_EQ(0, file_set("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT_TRUE(is_running(self->child));
	with = TIME_MS(EXPECT_EQ(0, file_set("/sys/power/state", "freeze")));
	kill(self->child, SIGKILL);
	without = TIME_MS(EXPECT_EQ(0, file_set("/sys/power/state", "freeze")));
	EXPECT_GT(without + BOUND_MS, with);
}

/* "A" and "B" side by side, with 64 KiB of colours between them */
static char *make_whole_write(void)
{
	char *bytes = map(WHOLE_WRITE);

	for (int i = 0; i < WHOLE_WRITE; i += 4)
		memcpy(bytes + i, "\e[0m", 4);
	memcpy(bytes, "\e[HA", 4);
	memcpy(bytes + WHOLE_WRITE - 4, "\e[mB", 4);
	return bytes;
}

TEST_F(bench, a_write_of_64_kib_stays_whole)
{
	struct panel *lcd = panel_start("lcd");
	char *bytes = make_whole_write();
	pid_t child = fork();

	while (!child) {
		panel_print(lcd, "\e[2Hx");
		sleep_us(300);
	}
	for (int round = 0; round < 20; round++) {
		ASSERT_EQ(0, panel_print(lcd, "\e[H\e[K"));
		ASSERT_EQ(0, panel_write(lcd, bytes, WHOLE_WRITE));
		EXPECT_ROW(lcd, 0, "AB");
	}
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	EXPECT_ROW(lcd, 1, "x");
}

TEST_F(bench, a_stalled_write_shows_nothing_until_it_is_whole)
{
	struct panel *lcd = panel_start("lcd");
	char *bytes = make_whole_write();
	int status;
	pid_t child;

	/* The stalled page's zeros go off the end of the second row. */
	memcpy(bytes + WHOLE_WRITE / 2 - 4, "\e7\n0", 4);
	memcpy(bytes + WHOLE_WRITE - 4, "\r\e8B", 4);
	child = start_writer(lcd, bytes, WHOLE_WRITE, bytes + WHOLE_WRITE / 2);
	ASSERT_EQ(0, panel_print(lcd, "\fother"));
	EXPECT_TEXT(lcd, "other");

	/* Nor does a stop cut it short. */
	kill(child, SIGSTOP);
	sleep_ms(20);
	kill(child, SIGCONT);
	ASSERT_EQ(child, waitpid(child, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_ROW(lcd, 0, "AB");
}

TEST_F(bench, a_long_write_loses_nothing_between_its_pieces)
{
	struct panel *lcd = panel_start("lcd");
	size_t size = 0;
	char *bytes = map(2 * WHOLE_WRITE);

	/* Of an odd length, so that a piece ends at every place in it */
	while (size < 2 * WHOLE_WRITE - 32)
		size += sprintf(bytes + size, "\e[Lx0y0;°ä\e[1;3Hö\e[m");
	ASSERT_EQ(0, panel_write(lcd, bytes, size));
	EXPECT_TEXT(lcd, "\337\341\357");
}

TEST_HARNESS_MAIN
