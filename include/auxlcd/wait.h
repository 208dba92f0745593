/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_WAIT_H
#define AUXLCD_WAIT_H

#include <linux/ktime.h>

void auxlcd_wait_until(ktime_t deadline);

#endif
