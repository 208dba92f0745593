// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"
#include "util.h"

bool run_words(const char *const *words)
{
	pid_t child;
	int status;

	fflush(stdout);

	return !posix_spawnp(&child, words[0], NULL, NULL, (char *const *)words, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

bool write_line(const char *folder, const char *name, const char *text)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY);
	bool written = fd >= 0 && dprintf(fd, "%s\n", text) >= 0;

	if (fd >= 0)
		close(fd);

	return written;
}
