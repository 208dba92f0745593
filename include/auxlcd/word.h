/* SPDX-License-Identifier: GPL-2.0-only */
/* What a controller hands to a bus. Pure. */
#ifndef AUXLCD_WORD_H
#define AUXLCD_WORD_H

#include <linux/types.h>

/**
 * struct auxlcd_word - one write to a controller
 * @value: the byte
 * @data: for RAM, as opposed to an instruction
 * @lone: one pulse even on a 4-bit bus, and no busy flag to be had
 * @overlap_us: how long before @busy_ns is up E may rise for the next
 * @busy_ns: how long the controller may take over it
 */
struct auxlcd_word {
	u8 value;
	bool data;
	bool lone;
	u8 overlap_us;
	u32 busy_ns;
};

/**
 * struct auxlcd_times - nanoseconds for each kind of write
 * @instruction: any but clear and home
 * @data: a byte of RAM
 * @clear: clear or home
 */
struct auxlcd_times {
	u32 instruction;
	u32 data;
	u32 clear;
};

#endif
