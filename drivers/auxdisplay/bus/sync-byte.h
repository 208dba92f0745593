/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_SYNC_BYTE_H
#define AUXLCD_SYNC_BYTE_H

#include <linux/spi/spi.h>

#include <auxlcd/bus.h>

struct auxlcd_bus *devm_auxlcd_sync_byte_bus(struct spi_device *spi);

#endif
