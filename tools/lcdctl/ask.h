/* SPDX-License-Identifier: GPL-2.0 */
/* Questions on the terminal. The end of the input ends the program. */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <stdbool.h>

/* The answer, without blanks at its ends. */
char *ask_line(const char *question);
bool ask_yes(const char *question);
/* The index of the chosen one of @options, which end with NULL. */
unsigned int ask_menu(const char *question, const char *const *options);

#endif
