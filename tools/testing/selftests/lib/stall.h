/* SPDX-License-Identifier: GPL-2.0-only */
/* Memory that does not come when it is touched. */
#ifndef SELFTESTS_STALL_H
#define SELFTESTS_STALL_H

#include <err.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#include <linux/userfaultfd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

static inline char *map(size_t size)
{
	char *bytes = mmap(NULL, size, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

	if (bytes == MAP_FAILED)
		err(EXIT_FAILURE, "mmap");
	return bytes;
}

/* Whoever touches this page waits until the descriptor is closed; then it holds zeros. */
static inline int stall(char *page)
{
	struct uffdio_register range = {
		.range = { (uintptr_t)page, getpagesize() },
		.mode = UFFDIO_REGISTER_MODE_MISSING,
	};
	struct uffdio_api api = { .api = UFFD_API };
	int fd = syscall(SYS_userfaultfd, 0);

	if (fd < 0 || madvise(page, getpagesize(), MADV_DONTNEED) || ioctl(fd, UFFDIO_API, &api) ||
	    ioctl(fd, UFFDIO_REGISTER, &range))
		err(EXIT_FAILURE, "userfaultfd");
	return fd;
}

#endif
