// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <langinfo.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"
#include "util.h"

#define BYTE_ORDER_MARK	0xfeff
#define DOS_END_OF_FILE	0x1a
#define GLYPH_CODES	8

static const struct {
	const char *encoding;
	const char *mark;
	size_t size;
} marks[] = {
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
};

/* Scripts, cron and sudo often run in the C locale, where people still type UTF-8. */
static const char *locale_encoding(void)
{
	const char *encoding = nl_langinfo(CODESET);

	return strcmp(encoding, "ANSI_X3.4-1968") ? encoding : "UTF-8";
}

static void hold_words(struct input *input, char **words, char separator)
{
	for (; *words; words++) {
		if (strlen(*words) + 1 > INPUT_CHUNK - input->held)
			errx(EXIT_USAGE, "the text is too long for arguments; use --file");
		input->held = stpcpy(input->bytes + input->held, *words) - input->bytes;
		if (words[1])
			input->bytes[input->held++] = separator;
	}
}

struct input *input_open(const struct request *request, int first, char separator)
{
	struct input *input = allocate(1, sizeof(*input));
	const char *path = request->file ?: "-";
	struct stat status;

	input->is_raw = request->encoding && !strcasecmp(request->encoding, "raw");
	input->encoding = request->encoding;
	input->line = 1;

	if (request->count > first && request->file)
		errx(EXIT_USAGE, "give either text or --file, not both");

	if (request->count > first) {
		input->name = "the arguments";
		input->fd = -1;
		hold_words(input, request->words + first, separator);
	} else {
		input->name = strcmp(path, "-") ? path : "standard input";
		input->fd = fileno(open_stream(path, "r"));
		input->is_file = !fstat(input->fd, &status) && S_ISREG(status.st_mode);
	}

	return input;
}

static void read_more(struct input *input)
{
	ssize_t got;

	if (input->fd < 0)
		return;

	got = read(input->fd, input->bytes + input->held, INPUT_CHUNK - input->held);
	if (got < 0)
		err(EXIT_FAILURE, "%s", input->name);
	if (!got)
		input->fd = -1;
	input->held += got;
}

static bool may_become_a_mark(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (input->held < marks[i].size &&
		    !memcmp(input->bytes, marks[i].mark, input->held))
			return input->fd >= 0;

	return false;
}

/*
 * In UTF-16, alphabets have tiny high bytes, and spaces and line ends zero. In
 * other text those would be the user's glyphs, in every second cell.
 */
static bool looks_like_utf16(const struct input *input, int high_byte)
{
	const unsigned char *unit = (const unsigned char *)input->bytes;
	size_t units = input->held / 2, fitting = 0, zeros = 0;

	for (size_t i = 0; i < units; i++, unit += 2) {
		fitting += unit[high_byte] < GLYPH_CODES && unit[!high_byte] >= GLYPH_CODES;
		zeros += !unit[high_byte];
	}

	return zeros && fitting > 2 && fitting > units / 2;
}

static const char *detect_encoding(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (input->held >= marks[i].size &&
		    !memcmp(input->bytes, marks[i].mark, marks[i].size))
			return marks[i].encoding;

	if (looks_like_utf16(input, 1))
		return "UTF-16LE";

	return looks_like_utf16(input, 0) ? "UTF-16BE" : locale_encoding();
}

static void start_decoder(struct input *input)
{
	while (may_become_a_mark(input))
		read_more(input);

	input->encoding = input->encoding ?: detect_encoding(input);
	input->decoder = iconv_open("WCHAR_T", input->encoding);
	if (input->decoder == (iconv_t)-1)
		errx(EXIT_USAGE, "the encoding '%s' is unknown; 'iconv -l' lists the known ones",
		     input->encoding);
}

static size_t take_bytes(struct input *input)
{
	size_t count = input->held;

	for (size_t i = 0; i < count; i++)
		input->chars[i] = (unsigned char)input->bytes[i];
	input->held = 0;

	return count;
}

/* The start of a character stays held until its rest comes. */
static size_t decode(struct input *input)
{
	char *in = input->bytes, *out = (char *)input->chars;
	size_t room = sizeof(input->chars), count;
	bool is_invalid;

	is_invalid = iconv(input->decoder, &in, &input->held, &out, &room) == (size_t)-1 &&
		     (errno == EILSEQ || (errno == EINVAL && input->fd < 0));
	/* Some decoders keep a letter back, in case a mark follows. */
	if (input->fd < 0)
		iconv(input->decoder, NULL, NULL, &out, &room);

	count = (wchar_t *)out - input->chars;
	for (size_t i = 0; i < count; i++)
		input->line += input->chars[i] == '\n';
	if (is_invalid)
		errx(EXIT_FAILURE, "%s, line %u: byte 0x%02x is not %s; %s", input->name,
		     input->line, (unsigned char)*in, input->encoding,
		     "name the encoding, as in --encoding CP1252, or 'raw' for ROM codes");
	memmove(input->bytes, in, input->held);

	return count;
}

/* Drops what editors add to a text, and makes line ends of an old Mac file's returns. */
static size_t tidy(struct input *input, size_t count)
{
	bool is_mac = input->is_file && input->line == 1;
	size_t kept = 0;

	for (size_t i = 0; i < count; i++) {
		wchar_t ch = input->chars[i];

		if (ch != BYTE_ORDER_MARK && ch != DOS_END_OF_FILE)
			input->chars[kept++] = is_mac && ch == '\r' ? '\n' : ch;
	}

	return kept;
}

bool input_wait(const struct input *input, unsigned int ms)
{
	return input->fd < 0 || poll(&(struct pollfd){ input->fd, POLLIN }, 1, ms);
}

size_t input_read(struct input *input)
{
	size_t count;

	do {
		read_more(input);
		if (!input->started && !input->is_raw)
			start_decoder(input);
		input->started = true;
		count = input->is_raw ? take_bytes(input) : tidy(input, decode(input));
	} while (!count && input->fd >= 0);

	return count;
}
