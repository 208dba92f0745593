/* SPDX-License-Identifier: GPL-2.0 */
/* Other programs, and the kernel's control files. */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stdbool.h>

/* Runs a program from PATH, without a shell. False if it is missing or fails. */
#define run_program(...)	run_words((const char *const[]){ __VA_ARGS__, NULL })
bool run_words(const char *const *words);

/* One write to the file @name in @folder. False, with errno, if it is refused. */
bool write_line(const char *folder, const char *name, const char *text);

#endif
