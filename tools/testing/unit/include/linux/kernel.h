/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define DIV_ROUND_UP(n, d)	({ __typeof__(d) d_ = (d); ((n) + d_ - 1) / d_; })
#define container_of(ptr, type, member)	((type *)((char *)(ptr) - offsetof(type, member)))
#define fallthrough		__attribute__((__fallthrough__))

static inline int hex_to_bin(unsigned char ch)
{
	unsigned int letter = (ch | 0x20) - 'a';

	if (ch >= '0' && ch <= '9')
		return ch - '0';
	return letter < 6 ? (int)letter + 10 : -1;
}

#endif
