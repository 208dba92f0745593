// SPDX-License-Identifier: GPL-2.0-only
/* glass: show what is on the simulator's panels. */
#include <err.h>
#include <getopt.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

#define FRAME_US	100000
#define FREE_ROWS	3

static const char usage[] =
	"Usage: glass [OPTION...] [PANEL...]\n"
	"Draw simulated panels in the terminal. A PANEL is a name in\n"
	PANELSIM_FOLDER ", or a copy of its snapshot file; all by default.\n"
	"\n"
	"  --live          keep the panels up to date at the top of the screen\n"
	"  --dots          draw every dot large, those of characters too\n"
	"  --colour        use colour even if the output is not a terminal\n"
	"  --width N       put panels side by side in N columns\n"
	"  --text          print the rows of character panels as plain text\n"
	"  --violations    list broken limits; the exit status is 1 if there are any\n"
	"  --pbm           write the dots as a raw PBM, 1 where driven\n"
	"  --png FILE      draw the modules into FILE (on the host only)\n";

static const struct option options[] = {
	{ "live", no_argument, NULL, 'l' },
	{ "dots", no_argument, NULL, 'd' },
	{ "colour", no_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "text", no_argument, NULL, 't' },
	{ "violations", no_argument, NULL, 'v' },
	{ "pbm", no_argument, NULL, 'b' },
	{ "png", required_argument, NULL, 'p' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static bool plausible(const struct panelsim_snapshot *glass)
{
	int columns = panelsim_is_graphic(glass) ? sizeof(glass->dots[0]) : PANELSIM_MAX_COLUMNS;
	int rows = panelsim_is_graphic(glass) ? PANELSIM_CHIP_DOTS : PANELSIM_MAX_ROWS;

	return glass->magic == PANELSIM_MAGIC && glass->width && glass->width <= columns &&
	       glass->height && glass->height <= rows && glass->cgram_glyphs <= 8 &&
	       !glass->label[sizeof(glass->label) - 1] && !glass->rom[sizeof(glass->rom) - 1] &&
	       !glass->model[sizeof(glass->model) - 1];
}

/* Returns NULL, or why @glass has been left as it was. */
static const char *load(struct panelsim_snapshot *glass, const char *name)
{
	struct panelsim_snapshot fresh;
	char path[PATH_MAX];
	FILE *file;
	bool whole;

	snprintf(path, sizeof(path), PANELSIM_FOLDER "/%s/snapshot", name);
	file = fopen(path, "rb") ?: fopen(name, "rb");
	if (!file)
		return "no such panel or readable file";
	whole = fread(&fresh, sizeof(fresh), 1, file) == 1;
	fclose(file);
	if (!whole || !plausible(&fresh))
		return "not a snapshot of this simulator";
	*glass = fresh;
	return NULL;
}

static int list_violations(const struct panelsim_snapshot *glass)
{
	int found = 0;

	for (int i = 0; i < PANELSIM_VIOLATIONS; i++) {
		if (!glass->counts.violations[i])
			continue;
		printf("%s: %s=%u\n", glass->label, panelsim_violation_name(i),
		       glass->counts.violations[i]);
		found = 1;
	}
	return found;
}

static void write_pbm(const struct panelsim_snapshot *glass)
{
	printf("P4\n%d %d\n", matrix_width(glass), matrix_height(glass));
	for (int y = 0; y < matrix_height(glass); y++) {
		for (int x = 0; x < matrix_width(glass); x += 8) {
			int byte = 0;

			for (int bit = 0; bit < 8; bit++)
				byte = byte << 1 | (matrix_dot(glass, x + bit, y) == DOT_DRIVEN);
			putchar(byte);
		}
	}
}

static struct winsize terminal_size(void)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col || !size.ws_row)
		return (struct winsize){ .ws_row = 24, .ws_col = 80 };
	return size;
}

/* The panels take the top of the screen, and what else runs there scrolls below them. */
static void show_frame(char *frame, bool first)
{
	int rows = terminal_size().ws_row, row = 0;

	fputs(first ? "\033[2J" : "\0337", stdout);
	for (char *line = strtok(frame, "\n"); line && row < rows - FREE_ROWS;
	     line = strtok(NULL, "\n"))
		printf("\033[%dH%s\033[K", ++row, line);
	printf("\033[%d;%dr", row + 1, rows);
	if (first)
		printf("\033[%dH", row + 1);
	else
		fputs("\0338", stdout);
	if (fflush(stdout))
		err(2, "standard output");
}

static void release_screen(int signal)
{
	static const char whole_screen[] = "\0337\033[r\0338";

	_exit(write(STDOUT_FILENO, whole_screen, strlen(whole_screen)) < 0);
}

static void watch(struct panelsim_snapshot *panels, char **names, int count,
		  const struct terminal *terminal)
{
	/* One write a frame, so that no other output lands inside it */
	static char buffer[65536];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	signal(SIGTERM, release_screen);
	if (signal(SIGINT, release_screen) == SIG_IGN)
		signal(SIGINT, SIG_IGN);
	for (char *shown = NULL;; usleep(FRAME_US)) {
		char *frame;
		size_t size;
		FILE *out = open_memstream(&frame, &size);

		if (!out)
			err(2, "frame");
		/* A copy that is half written keeps its last picture. */
		for (int i = 0; i < count; i++)
			load(&panels[i], names[i]);
		draw_panels(out, panels, count, terminal);
		fclose(out);
		if (!shown || strcmp(shown, frame)) {
			bool first = !shown;

			free(shown);
			shown = strdup(frame);
			show_frame(frame, first);
		}
		free(frame);
	}
}

static int print_each(int mode, const struct panelsim_snapshot *panels, int count)
{
	int status = 0;

	for (const struct panelsim_snapshot *glass = panels; glass < panels + count; glass++) {
		if (mode == 'v')
			status |= list_violations(glass);
		else if (mode == 'b')
			write_pbm(glass);
		else if (panelsim_is_graphic(glass))
			errx(2, "%s has no text: it is a graphic panel", glass->label);
		else
			print_text(stdout, glass);
	}
	return status;
}

static int show(int mode, char **names, int count, const struct terminal *terminal,
		const char *png)
{
	struct panelsim_snapshot *panels = calloc(count, sizeof(*panels));
	int status = 0;

	if (!panels)
		err(2, "panels");
	for (int i = 0; i < count; i++) {
		const char *problem = load(&panels[i], names[i]);

		if (problem)
			errx(2, "%s: %s", names[i], problem);
	}
	if (mode == 'l')
		watch(panels, names, count, terminal);
	else if (mode == 'p')
#ifdef WITH_PNG
		write_png(png, panels, count);
#else
		errx(2, "%s: copy the snapshots to the host, and use build/glass there", png);
#endif
	else if (mode)
		status = print_each(mode, panels, count);
	else
		draw_panels(stdout, panels, count, terminal);
	free(panels);
	return status;
}

int main(int argc, char **argv)
{
	struct terminal terminal = { terminal_size().ws_col, isatty(STDOUT_FILENO), false };
	const char *png = NULL;
	int mode = 0, option;
	glob_t all;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'c':
			terminal.colour = true;
			break;
		case 'd':
			terminal.large_dots = true;
			break;
		case 'w':
			terminal.columns = atoi(optarg);
			if (terminal.columns <= 0)
				errx(2, "--width takes a number of columns, not '%s'", optarg);
			break;
		case 'h':
		case '?':
			fputs(usage, option == 'h' ? stdout : stderr);
			return option == 'h' ? 0 : 2;
		default:
			if (mode)
				errx(2, "--live, --text, --violations, --pbm, --png: give one");
			mode = option;
			png = optarg;
		}
	}
	if (optind < argc)
		return show(mode, argv + optind, argc - optind, &terminal, png);
	if (glob(PANELSIM_FOLDER "/*/snapshot", 0, NULL, &all))
		errx(2, "no panels in " PANELSIM_FOLDER ": name some snapshot files");
	return show(mode, all.gl_pathv, all.gl_pathc, &terminal, png);
}
