// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer. An input's first byte picks the panel, its second the size of a write. */
#include <stdio.h>
#include <stdlib.h>

#include "text_laws.h"

int fuzz_one(const u8 *input, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *input, size_t size)
{
	const char *law = size < 2 ? NULL : broken_law(input[0], input + 2, size - 2, input[1] + 1);

	if (law) {
		fprintf(stderr, "%s\n", law);
		abort();
	}
	return 0;
}
