/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_WAIT_H
#define AUXLCD_WAIT_H

#include <linux/ktime.h>

void auxlcd_measure_tick(void);
ktime_t auxlcd_latest(void);
ktime_t auxlcd_wait_until(ktime_t deadline);

#endif
