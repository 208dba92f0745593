// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "lcdctl.h"

char *ask_line(const char *question)
{
	char *answer = NULL;
	size_t room;
	ssize_t size;

	printf("%s ", question);
	fflush(stdout);
	size = getline(&answer, &room, stdin);
	if (size < 0 || !isatty(STDIN_FILENO))
		putchar('\n');
	if (size < 0)
		errx(EXIT_FAILURE, "no answer, so no file is changed; a script gives --yes");

	while (size && isspace((unsigned char)answer[size - 1]))
		answer[--size] = '\0';

	return answer + strspn(answer, " \t");
}

bool ask_yes(const char *question)
{
	for (;;) {
		const char *answer;

		printf("%s ", question);
		answer = ask_line("[y/n]");
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

/* An option is named by its number or by its first word. */
static bool names(const char *answer, const char *option, unsigned int index)
{
	size_t length = strcspn(option, " :,");
	char *end;

	return (strtoul(answer, &end, 10) == index + 1 && !*end) ||
	       (strlen(answer) == length && !strncasecmp(answer, option, length));
}

unsigned int ask_menu(const char *question, const char *const *options)
{
	puts(question);
	for (unsigned int i = 0; options[i]; i++)
		printf("  %2u  %s\n", i + 1, options[i]);

	for (;;) {
		const char *answer = ask_line("Number:");

		for (unsigned int i = 0; options[i]; i++)
			if (names(answer, options[i], i))
				return i;
	}
}
