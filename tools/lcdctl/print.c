// SPDX-License-Identifier: GPL-2.0
/* Sending text to a character panel. */

#include <fcntl.h>
#include <limits.h>
#include <string.h>

#include <auxlcd/unicode.h>

#include "input.h"
#include "panel.h"
#include "util.h"

#define MAX_POSITION	999

struct printer {
	FILE *out;
	bool is_raw;		/* the text is ROM codes already */
	bool ascii_only;	/* the panel takes ROM codes, and only ASCII's are known */
	bool at_line_start;
	bool was_simplified;
	size_t blank_lines;	/* not yet sent */
};

static void put_ascii(struct printer *printer, u32 ch)
{
	printer->was_simplified |= ch > SCHAR_MAX;
	if (auxlcd_is_zero_width(ch))
		return;

	while (ch > SCHAR_MAX)
		ch = auxlcd_look_alike(ch) ?: '?';
	fputc(ch, printer->out);
}

static void put(struct printer *printer, wchar_t ch)
{
	if (printer->is_raw) {
		fputc(ch, printer->out);
		return;
	}

	/* Blank lines at a file's end would wrap round and wipe its first rows. */
	if (printer->at_line_start && (ch == '\n' || ch == '\r')) {
		printer->blank_lines += ch == '\n';
		return;
	}
	for (; printer->blank_lines; printer->blank_lines--)
		fputc('\n', printer->out);
	printer->at_line_start = ch == '\n';

	if (printer->ascii_only || ch <= SCHAR_MAX)
		put_ascii(printer, ch);
	else
		fputs(utf8_of(ch), printer->out);
}

static const char *opening_of(const struct request *request)
{
	unsigned int cell[2];

	if (!request->at)
		return request->append ? "" : "\f";

	parse_pair(request->at, ',', MAX_POSITION, "--position", cell);

	return format("\e[Lx%uy%u;", cell[0], cell[1]);
}

int command_print(const struct request *request)
{
	const char *opening = opening_of(request);
	struct input *input = input_open(request, 0, ' ');
	const struct panel *panel = panel_choose(request->device, PANEL_TEXT, NULL);
	const char *encoding = read_line(panel->device, "encoding") ?: "raw";
	struct printer printer = {
		.is_raw = input->is_raw,
		.ascii_only = panel->device && strcmp(encoding, "utf-8"),
	};
	int fd = panel_open(panel, O_WRONLY);
	size_t count, size;
	char *bytes;

	/* One write for each read: a pipe's text shows as it comes, and a clear never alone. */
	do {
		count = input_read(input);
		printer.out = open_memstream(&bytes, &size);
		if (!printer.out)
			err(EXIT_FAILURE, "%s", input->name);
		fputs(opening, printer.out);
		opening = "";
		for (size_t i = 0; i < count; i++)
			put(&printer, input->chars[i]);
		close_output(printer.out, input->name);
		panel_write(panel, fd, bytes, size);
		free(bytes);
	} while (count);

	if (printer.was_simplified)
		warnx("%s takes only ROM codes, so the text became ASCII; see 'lcdctl test rom'",
		      panel->node);

	return EXIT_SUCCESS;
}
