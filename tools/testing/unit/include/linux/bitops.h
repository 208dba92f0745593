/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_BITOPS_H
#define SHIM_BITOPS_H

#include <linux/bits.h>
#include <linux/types.h>

static inline u64 rol64(u64 word, unsigned int places)
{
	places %= 64;

	return places ? word << places | word >> (64 - places) : word;
}

#endif
