/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of "lcdctl doctor" share. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "util.h"

/* Reports a fault, which makes the exit status 1. */
__printf(1, 2) void problem(const char *pattern, ...);
__printf(1, 2) void evidence(const char *pattern, ...);
__printf(1, 2) void remedy(const char *pattern, ...);

/* Why @module has not taken @device, a folder in sysfs. */
void explain_unbound(const char *device, const char *module);
void suggest_i2c_checks(void);

#endif
