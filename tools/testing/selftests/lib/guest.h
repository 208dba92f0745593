/* SPDX-License-Identifier: GPL-2.0-only */
/* The guest around the panels: files, time, the kernel's log, modules and overlays. */
#ifndef SELFTESTS_GUEST_H
#define SELFTESTS_GUEST_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Say why the bench is broken and end the test as failed. */
[[gnu::format(printf, 1, 2), gnu::noreturn]]
void die(const char *format, ...);

/* A formatted string that lasts for the next 15 calls of this library in a thread. */
[[gnu::format(printf, 1, 2)]]
const char *strf(const char *format, ...);
const char *vstrf(const char *format, va_list arguments);

/* Up to 4 KiB of a file without its last newline, or NULL with errno set. */
const char *file_get(const char *path);
/* 0 or -errno */
int file_set(const char *path, const char *value);
int file_write(const char *path, const void *bytes, size_t size);
/* The first path that matches a shell pattern, or NULL. */
const char *file_find(const char *pattern);

uint64_t now_ns(void);
void sleep_us(unsigned int us);
void sleep_ms(unsigned int ms);

/* The fixture sets a mark before each test. */
void klog_mark(void);
/* How many lines since the mark contain @text. */
int klog_count(const char *text);

/* Run a shell command; returns its exit status. */
[[gnu::format(printf, 1, 2)]]
int run(const char *format, ...);

bool kernel_is_at_least(const char *version);
/* Such a kernel looks for leaks by itself, and runs ten times slower. */
bool has_sanitizers(void);

/* Only a kernel with OF_OVERLAY can; SKIP() elsewhere. */
bool overlay_supported(void);
/* Apply a .dtbo; returns an id for overlay_remove(), or -errno. A fork() shares it. */
int overlay_apply(const char *path);
int overlay_remove(int id);

#endif
