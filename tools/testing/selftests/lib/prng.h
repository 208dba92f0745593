/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded numbers that are the same on every machine: struct prng prng = { seed }; */
#ifndef SELFTESTS_PRNG_H
#define SELFTESTS_PRNG_H

#include <stddef.h>
#include <stdint.h>

struct prng {
	uint64_t state;
};

/* The high half of Knuth's MMIX generator, folded so that near seeds part at once. */
static inline uint32_t prng_next(struct prng *prng)
{
	const uint64_t multiplier = 6364136223846793005ULL;

	prng->state = prng->state * multiplier + 1442695040888963407ULL;
	return (prng->state ^ prng->state >> 32) * multiplier >> 32;
}

static inline uint32_t prng_below(struct prng *prng, uint32_t limit)
{
	return (uint64_t)prng_next(prng) * limit >> 32;
}

static inline void prng_fill(struct prng *prng, void *buffer, size_t size)
{
	for (size_t i = 0; i < size; i++)
		((uint8_t *)buffer)[i] = prng_next(prng);
}

#endif
