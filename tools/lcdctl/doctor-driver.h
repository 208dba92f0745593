/* SPDX-License-Identifier: GPL-2.0 */
/* Explanations that doctor and setup share. A device is its folder in sysfs. */
#ifndef LCDCTL_DOCTOR_DRIVER_H
#define LCDCTL_DOCTOR_DRIVER_H

#include <stdbool.h>

/* Where setup keeps the I2C panels that no overlay describes. */
#define SETUP_RULES	"/etc/udev/rules.d/61-auxlcd-setup.rules"

/* Each of these reports its fault if that is there, and tells whether it was. */
bool explain_missing(const char *module);
bool explain_not_loaded(const char *module);
bool explain_awaited(const char *device);

/* Why @module has not taken @device. */
void explain_unbound(const char *device, const char *module);

/* @may_be_weak: the chip is one whose acknowledge can go unseen. */
void suggest_i2c_checks(bool may_be_weak);
void suggest_wiring_checks(const char *device);

#endif
