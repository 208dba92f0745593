// SPDX-License-Identifier: GPL-2.0
/* lcdctl's command line. */

#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <string.h>

#include "lcdctl.h"
#include "util.h"

#define MAX_SECONDS	3600
#define MAX_SCALE	64

struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *options;	/* the letters of those that it takes */
	int min_words, max_words;
	const char *words;
	const char *summary;
};

static const struct command commands[] = {
	{ "setup", command_setup, "nNRuy", 0, INT_MAX, "[MODULE...]",
	  "attach a panel, try it, and keep it" },
	{ "list", command_list, "", 0, 0, "", "list the panels" },
	{ "print", command_print, "abcdeFfIlPpSswx", 0, INT_MAX, "[TEXT...]",
	  "show TEXT, a file or standard input" },
	{ "status", command_status, "cdFIosx", 0, 0, "", "show host name, addresses and load" },
	{ "clear", command_clear, "d", 0, 0, "", "blank the panel" },
	{ "glyph", command_glyph, "def", 1, INT_MAX, "0-7 [ROW...]",
	  "define a glyph from rows: .###. or 0x0e" },
	{ "contrast", command_contrast, "d", 0, 1, "[0-63]", "tell or set an ST7032's contrast" },
	{ "backlight", command_backlight, "d", 0, 1, "[on|off|N%]", "tell or set the backlight" },
	{ "show", command_show, "ditx", 1, 1, "PICTURE",
	  "show a picture file, scaled and dithered" },
	{ "convert", command_convert, "istx", 2, 2, "PICTURE FILE",
	  "save the dots that 'show' would show" },
	{ "screenshot", command_screenshot, "d", 1, 1, "FILE",
	  "save the screen as .png, .pbm or text" },
	{ "depth", command_depth, "d", 0, 1, "[1|8|16|32]", "tell or set the bits a pixel" },
	{ "console", command_console, "d", 0, 2, "[on|off]",
	  "move the console to the panel, or away" },
	{ "test", command_test, "d", 0, 1, "[PATTERN]",
	  "find faults: size, rom, halves, data or pins" },
	{ "doctor", command_doctor, "", 0, 0, "", "say why a panel is missing, and what to do" },
	{ }
};

static const struct option options[] = {
	{ "append", no_argument, NULL, 'a' },
	{ "big", no_argument, NULL, 'b' },
	{ "center", no_argument, NULL, 'c' },
	{ "centre", no_argument, NULL, 'c' },
	{ "device", required_argument, NULL, 'd' },
	{ "dry-run", no_argument, NULL, 'n' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "file", required_argument, NULL, 'f' },
	{ "font", required_argument, NULL, 'F' },
	{ "help", no_argument, NULL, 'h' },
	{ "interval", required_argument, NULL, 'I' },
	{ "invert", no_argument, NULL, 'i' },
	{ "literal", no_argument, NULL, 'l' },
	{ "now", no_argument, NULL, 'N' },
	{ "once", no_argument, NULL, 'o' },
	{ "page", no_argument, NULL, 'P' },
	{ "position", required_argument, NULL, 'p' },
	{ "root", required_argument, NULL, 'R' },
	{ "scale", required_argument, NULL, 'x' },
	{ "scroll", no_argument, NULL, 'S' },
	{ "size", required_argument, NULL, 's' },
	{ "threshold", no_argument, NULL, 't' },
	{ "undo", no_argument, NULL, 'u' },
	{ "version", no_argument, NULL, 'V' },
	{ "wrap", no_argument, NULL, 'w' },
	{ "yes", no_argument, NULL, 'y' },
	{ }
};

/* Words come in their order, and the digits make a word of "-5". */
#define SHORT_OPTIONS	"-abcd:e:f:F:hiI:lnNop:PR:s:StuVwx:y0::1::2::3::4::5::6::7::8::9::"
#define WORD		1

static const char option_help[] =
	"\nOptions:\n"
	"  -d, --device PANEL     lcd1, fb0, a label or a path; else the first that fits\n"
	"  -f, --file FILE        print, glyph: read FILE\n"
	"  -e, --encoding NAME    print, glyph: such as CP1252, or 'raw' for ROM codes\n"
	"  -a, --append           print: go on from the cursor, without clearing\n"
	"  -p, --position X,Y     print: start at this cell, from 0,0, without clearing\n"
	"  -l, --literal          print: show escapes and control bytes, and obey none\n"
	"  -w, --wrap             print: wrap long lines at words\n"
	"  -P, --page             print: wrap, and show a long text page by page\n"
	"  -S, --scroll           print: let long rows scroll\n"
	"  -b, --big              print: big digits that fill the panel\n"
	"  -c, --centre           print, status: centre each row\n"
	"  -F, --font 6x8|4x6     print, status: the font on a graphic panel\n"
	"  -I, --interval SECONDS print, status: the time for a page or a step\n"
	"  -o, --once             status: show each page once, and end\n"
	"  -x, --scale N          draw a font or a picture N dots to one\n"
	"  -t, --threshold        show, convert: do not dither, and keep thin lines\n"
	"  -i, --invert           show, convert: swap light and dark\n"
	"  -s, --size WxH         for convert (128x64), or -d /dev/stdout\n"
	"  -y, --yes              setup: ask nothing\n"
	"  -n, --dry-run          setup: only show the change\n"
	"  -u, --undo             setup: take its changes back\n"
	"  -N, --now              setup: only attach the panel, until the next boot\n"
	"  -R, --root FOLDER      setup: change the system that is mounted there\n"
	"  -h, --help             show this\n"
	"  -V, --version          show the version\n"
	"\nA file named - is standard input or output. See also lcdctl(1).\n";

static noreturn void help(FILE *out, int status)
{
	fputs("Usage: lcdctl COMMAND [OPTION...] [ARGUMENT...]\n\nCommands:\n", out);
	for (const struct command *command = commands; command->name; command++)
		fprintf(out, "  %-22s %s\n", format("%s %s", command->name, command->words),
			command->summary);
	fputs(option_help, out);
	exit(status);
}

static unsigned int parse_interval(const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= 0.01 && seconds <= MAX_SECONDS))
		errx(EXIT_USAGE, "--interval takes 0.01 to %d seconds, not '%s'",
		     MAX_SECONDS, text);

	return seconds * 1000 + 0.5;
}

static unsigned int parse_scale(const char *text)
{
	char *end;
	long scale = strtol(text, &end, 10);

	if (*end || scale < 1 || scale > MAX_SCALE)
		errx(EXIT_USAGE, "--scale takes a whole number from 1 to %d, not '%s'",
		     MAX_SCALE, text);

	return scale;
}

static void take_option(struct request *request, int letter)
{
	switch (letter) {
	case 'a':
		request->append = true;
		break;
	case 'd':
		request->device = optarg;
		break;
	case 'e':
		request->encoding = optarg;
		break;
	case 'f':
		request->file = optarg;
		break;
	case 'i':
		request->invert = true;
		break;
	case 'p':
		request->at = optarg;
		break;
	case 's':
		request->size = optarg;
		break;
	case 't':
		request->threshold = true;
		break;
	case 'y':
		request->yes = true;
		break;
	case 'n':
		request->dry_run = true;
		break;
	case 'u':
		request->undo = true;
		break;
	case 'N':
		request->now = true;
		break;
	case 'R':
		request->root = optarg;
		break;
	case 'F':
		request->font = optarg;
		break;
	case 'I':
		request->interval_ms = parse_interval(optarg);
		break;
	case 'x':
		request->scale = parse_scale(optarg);
		break;
	case 'b':
		request->big = true;
		break;
	case 'c':
		request->centre = true;
		break;
	case 'l':
		request->literal = true;
		break;
	case 'o':
		request->once = true;
		break;
	case 'P':
		request->page = true;
		break;
	case 'S':
		request->scroll = true;
		break;
	case 'w':
		request->wrap = true;
		break;
	case 'h':
		help(stdout, EXIT_SUCCESS);
	case 'V':
		puts("lcdctl " AUXLCD_VERSION);
		exit(EXIT_SUCCESS);
	default:
		errx(EXIT_USAGE, "see 'lcdctl --help'; put -- before text that starts with -");
	}
}

/* Notes in @given which option letters it met. */
static void parse(int argc, char **argv, struct request *request, bool *given)
{
	int letter;

	request->words = allocate(argc + 1, sizeof(*request->words));
	while ((letter = getopt_long(argc, argv, SHORT_OPTIONS, options, NULL)) != -1) {
		if (letter == WORD || (letter >= '0' && letter <= '9'))
			request->words[request->count++] = argv[optind - 1];
		else
			take_option(request, letter);
		given[letter] = true;
	}
	while (optind < argc)
		request->words[request->count++] = argv[optind++];
}

static const struct command *take_command(struct request *request, const bool *given)
{
	const struct command *command = commands;
	const char *name = *request->words++;

	if (!request->count--)
		help(stderr, EXIT_USAGE);
	if (!strcmp(name, "help"))
		help(stdout, EXIT_SUCCESS);

	while (command->name && strcmp(command->name, name))
		command++;
	if (!command->name)
		errx(EXIT_USAGE, "there is no command '%s'; see 'lcdctl --help'", name);
	if (request->count < command->min_words || request->count > command->max_words)
		errx(EXIT_USAGE, "usage: lcdctl %s %s", name, command->words);

	for (const struct option *option = options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(EXIT_USAGE, "'%s' does not take --%s", name, option->name);

	return command;
}

int main(int argc, char **argv)
{
	bool given[UCHAR_MAX] = { };
	struct request request = { };
	int status;

	setlocale(LC_CTYPE, "");
	parse(argc, argv, &request, given);
	status = take_command(&request, given)->run(&request);
	close_output(stdout, "standard output");

	return status;
}
