/* SPDX-License-Identifier: GPL-2.0 */
/* The machine's I2C buses, by their numbers, and panels on them without a device tree. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

#include "choice.h"

enum answer { SILENT, ANSWERS, CANNOT_ASK };

/* The least number from @first on that a bus has, or -1. */
int bus_from(int first);
/* NULL if there is no such bus. */
const char *bus_name(unsigned int bus);
/* Numbers change from boot to boot. These do not: a short name, and the keys of a udev rule. */
const char *bus_identity(unsigned int bus);
const char *bus_rule_keys(unsigned int bus);

/* Sends the address alone. A chip that has another driver is left in peace, as SILENT. */
enum answer bus_ask(unsigned int bus, unsigned int address);

/* The folder in sysfs that a device at @address has, or would have. */
const char *bus_device(unsigned int bus, unsigned int address);
/* Makes the device, with its properties, unless it is there just so. */
void bus_attach(unsigned int bus, const struct choice *choice);
void bus_detach(unsigned int bus, unsigned int address);

#endif
