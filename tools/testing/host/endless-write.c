// SPDX-License-Identifier: GPL-2.0-only
/* endless-write [stalled] - one write to standard output that takes minutes, or for ever. */
#include "../selftests/lib/stall.h"

#define SIZE	0x40000000

int main(int argc, char **argv)
{
	char *bytes = map(SIZE);

	if (argc > 1)
		stall(bytes);
	return write(STDOUT_FILENO, bytes, SIZE) != SIZE;
}
