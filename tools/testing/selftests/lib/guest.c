// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

#define STRINGS		256	/* a call may use up to 16 */
#define STRING_SIZE	4097
#define OVERLAY_FILE	"/sys/kernel/debug/dtoverlay"

/* The kernel's log, as far as it has been read since the mark */
static int log_fd = -1;
static char **messages;
static size_t message_count;

void die(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	fputs("# ", stderr);
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	va_end(arguments);
	abort();
}

static char *next_string(void)
{
	static __thread char strings[STRINGS][STRING_SIZE];
	static __thread unsigned int next;

	return strings[next++ % STRINGS];
}

const char *vstrf(const char *format, va_list arguments)
{
	char *string = next_string();

	if (vsnprintf(string, STRING_SIZE, format, arguments) >= STRING_SIZE)
		die("the string that starts \"%.40s\" is too long", string);
	return string;
}

const char *strf(const char *format, ...)
{
	const char *string;
	va_list arguments;

	va_start(arguments, format);
	string = vstrf(format, arguments);
	va_end(arguments);
	return string;
}

/* The size, or -1 with errno set */
static ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t got;

	if (fd < 0)
		return -1;
	got = read(fd, buffer, size);
	close(fd);
	return got;
}

const char *file_get(const char *path)
{
	char *text = next_string();
	ssize_t size = read_file(path, text, STRING_SIZE - 1);

	if (size < 0)
		return NULL;
	text[size - (size && text[size - 1] == '\n')] = '\0';
	return text;
}

int file_write(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	int error = fd < 0 || write(fd, bytes, size) < 0 ? -errno : 0;

	if (fd >= 0)
		close(fd);
	return error;
}

int file_set(const char *path, const char *value)
{
	return file_write(path, value, strlen(value));
}

const char *file_find(const char *pattern)
{
	const char *path;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	path = strf("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void sleep_us(unsigned int us)
{
	struct timespec left = { us / 1000000, us % 1000000 * 1000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void sleep_ms(unsigned int ms)
{
	sleep_us(ms * 1000);
}

static int open_log(void)
{
	if (log_fd < 0)
		log_fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (log_fd < 0)
		die("/dev/kmsg: %m");
	return log_fd;
}

void klog_mark(void)
{
	lseek(open_log(), 0, SEEK_END);
	while (message_count)
		free(messages[--message_count]);
}

static void read_new_messages(void)
{
	char record[8192];
	ssize_t size;

	while ((size = read(open_log(), record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		if (size <= 0)
			continue;
		record[size] = '\0';
		*strchrnul(record, '\n') = '\0';
		messages = reallocarray(messages, message_count + 1, sizeof(*messages));
		if (!messages)
			die("no memory for the kernel's log");
		messages[message_count++] = strdup(strchr(record, ';') + 1);
	}
}

int klog_count(const char *text)
{
	int count = 0;

	read_new_messages();
	for (size_t i = 0; i < message_count; i++)
		count += !!strstr(messages[i], text);
	return count;
}

int run(const char *format, ...)
{
	va_list arguments;
	int status;

	va_start(arguments, format);
	status = system(vstrf(format, arguments));
	va_end(arguments);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool kernel_is_at_least(const char *version)
{
	return strverscmp(file_get("/proc/sys/kernel/osrelease"), version) >= 0;
}

bool has_sanitizers(void)
{
	return !access("/sys/kernel/debug/kmemleak", F_OK);
}

bool overlay_supported(void)
{
	return !access(OVERLAY_FILE, F_OK) || !run("modprobe -q dtoverlay");
}

/* The overlay lasts as long as the descriptor, so a test that fails leaves none behind. */
int overlay_apply(const char *path)
{
	static char blob[65536];
	ssize_t size = read_file(path, blob, sizeof(blob));
	int fd, error;

	if (size < 0)
		return -errno;
	if (!overlay_supported())
		return -EOPNOTSUPP;
	fd = open(OVERLAY_FILE, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return -errno;
	if (write(fd, blob, size) == size)
		return fd;
	error = -errno;
	close(fd);
	return error;
}

int overlay_remove(int id)
{
	return close(id) ? -errno : 0;
}
