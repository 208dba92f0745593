/* SPDX-License-Identifier: GPL-2.0 */
/* Findings, as doctor and setup print them. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

__printf(1, 2) void problem(const char *pattern, ...);
__printf(1, 2) void evidence(const char *pattern, ...);
__printf(1, 2) void remedy(const char *pattern, ...);
unsigned int problems_reported(void);

#endif
