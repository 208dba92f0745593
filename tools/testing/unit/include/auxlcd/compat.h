/* SPDX-License-Identifier: GPL-2.0-only */
/* The host has one version of each helper. */
#include <linux/kernel.h>
