// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <glob.h>
#include <iconv.h>
#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

#include "lcdctl.h"
#include "util.h"

#define MAX_FILE_BYTES	(256 << 20)

static void *must_have(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return must_have(calloc(count, size));
}

void *reallocate(void *memory, size_t count, size_t size)
{
	return must_have(reallocarray(memory, count, size));
}

char *format(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	if (vasprintf(&text, pattern, args) < 0)
		text = NULL;
	va_end(args);

	return must_have(text);
}

const char *after(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? NULL : text + strlen(start);
}

bool ends_with(const char *text, const char *end)
{
	return strlen(text) >= strlen(end) && !strcasecmp(text + strlen(text) - strlen(end), end);
}

const char *utf8_of(wchar_t ch)
{
	static char bytes[MB_LEN_MAX];
	static iconv_t encoder;
	size_t size = sizeof(ch), room = sizeof(bytes) - 1;
	char *in = (char *)&ch, *out = bytes;

	encoder = encoder ?: iconv_open("UTF-8", "WCHAR_T");
	iconv(encoder, &in, &size, &out, &room);
	*out = '\0';

	return bytes;
}

wchar_t utf8_take(char **text, size_t *size)
{
	static iconv_t decoder;
	size_t room = sizeof(wchar_t);
	wchar_t ch = 0;
	char *out = (char *)&ch;

	decoder = decoder ?: iconv_open("WCHAR_T", "UTF-8");
	iconv(decoder, text, size, &out, &room);
	if (room) {
		++*text;
		--*size;
	}

	return ch;
}

unsigned int parse_number(const char *text, unsigned int max, const char *what)
{
	char *end;
	unsigned long number = strtoul(text, &end, 10);

	if (!isdigit((unsigned char)*text) || *end || number > max)
		errx(EXIT_USAGE, "%s must be a number from 0 to %u, not '%s'", what, max, text);

	return number;
}

void parse_pair(const char *text, char separator, unsigned int max, const char *what,
		unsigned int pair[2])
{
	const char *middle = strchr(text, separator);

	if (!middle)
		errx(EXIT_USAGE, "%s takes two numbers with '%c' between them, not '%s'",
		     what, separator, text);

	what = format("each part of %s", what);
	pair[0] = parse_number(format("%.*s", (int)(middle - text), text), max, what);
	pair[1] = parse_number(middle + 1, max, what);
}

char *read_rest(FILE *file, size_t *size)
{
	char *bytes = NULL;

	*size = 0;
	for (size_t room = BUFSIZ; room <= MAX_FILE_BYTES; room *= 2) {
		bytes = must_have(realloc(bytes, room + 1));
		*size += fread(bytes + *size, 1, room - *size, file);
		bytes[*size] = '\0';
		if (ferror(file))
			break;
		if (feof(file))
			return bytes;
		errno = EFBIG;
	}
	free(bytes);

	return NULL;
}

char *read_file(const char *folder, const char *name, size_t *size)
{
	char *path = folder ? format("%s/%s", folder, name) : NULL;
	FILE *file = path ? fopen(path, "r") : NULL;
	size_t unused;
	char *bytes;

	free(path);
	if (!file)
		return NULL;
	bytes = read_rest(file, size ?: &unused);
	fclose(file);

	return bytes;
}

char *read_line(const char *folder, const char *name)
{
	char *text = read_file(folder, name, NULL);

	if (text)
		*strchrnul(text, '\n') = '\0';

	return text;
}

unsigned int read_cell(const char *node, const char *name)
{
	size_t size;
	uint32_t *cell = (uint32_t *)read_file(node, name, &size);

	return cell && size == sizeof(*cell) ? be32toh(*cell) : 0;
}

char **find_paths(const char *pattern)
{
	static char *none;
	glob_t found;

	return glob(pattern, GLOB_BRACE, NULL, &found) ? &none : found.gl_pathv;
}

bool same_file(const char *a, const char *b)
{
	struct stat left, right;

	return !stat(a, &left) && !stat(b, &right) &&
	       left.st_dev == right.st_dev && left.st_ino == right.st_ino;
}

FILE *open_stream(const char *path, const char *mode)
{
	FILE *standard = *mode == 'r' ? stdin : stdout;
	FILE *file = strcmp(path, "-") ? fopen(path, mode) : standard;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	return file;
}

void close_output(FILE *file, const char *path)
{
	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		err(EXIT_FAILURE, "%s", path);
}

unsigned long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}
