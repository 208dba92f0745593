// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "edit.h"
#include "lcdctl.h"
#include "util.h"

#define HEADING		"# lcdctl setup: "
#define ENDING		HEADING "end"
#define REPLACED	"# lcdctl setup, for "
#define REPLACED_END	", replaced: "
#define AT		" at "
#define BACKUP		".before-lcdctl"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

static struct line **insert(struct line **link, const char *text, const char *end)
{
	struct line *line = allocate(1, sizeof(*line));

	*line = (struct line){ .next = *link, .text = text, .end = end, .state = ADDED };
	*link = line;

	return &line->next;
}

static void split_lines(struct edit *edit)
{
	struct line **link = &edit->lines;
	char *rest = format("%s", edit->before ?: "");

	while (rest && *rest) {
		char *text = strsep(&rest, "\n");
		bool has_return = rest && ends_with(text, "\r");

		text[strlen(text) - has_return] = '\0';
		insert(link, text, has_return ? "\r\n" : rest ? "\n" : "");
		(*link)->state = KEPT;
		link = &(*link)->next;
	}
}

static void find_blocks(struct edit *edit)
{
	const char *block = NULL;

	for (struct line *line = edit->lines; line; line = line->next) {
		const char *heading = after(line->text, HEADING);

		if (heading && strstr(heading, AT)) {
			if (block)
				break;
			block = heading;
		}
		line->block = block;
		if (after(line->text, ENDING))
			block = NULL;
	}
	if (block)
		errx(EXIT_FAILURE, "%s: the lines for %s have lost their '" ENDING "'",
		     edit->path, block);
}

static const char *read_text(const char *path)
{
	size_t size;
	const char *text = read_file(*path == '/' ? "" : ".", path, &size);

	if (!text && errno != ENOENT)
		err(EXIT_FAILURE, "%s", path);
	if (text && strlen(text) != size)
		errx(EXIT_FAILURE, "%s has NUL bytes, as UTF-16 does: save it as plain text", path);

	return text;
}

struct edit *edit_open(const char *path, bool is_ours)
{
	struct edit *edit = allocate(1, sizeof(*edit));

	edit->path = realpath(path, NULL) ?: path;
	edit->is_ours = is_ours;
	edit->before = read_text(edit->path);
	split_lines(edit);
	find_blocks(edit);

	return edit;
}

const char *line_setting(const struct line *line)
{
	const char *text = after(line->text, BYTE_ORDER_MARK) ?: line->text;

	text += strspn(text, " \t");

	return *text == '#' || line->state == REMOVED ? "" : text;
}

static const char *place_of(const char *block)
{
	return after(strstr(block, AT), AT);
}

void edit_vacate(struct edit *edit, const char *place)
{
	for (struct line *line = edit->lines; line; line = line->next) {
		if (line->block && !strcmp(place_of(line->block), place)) {
			line->state = REMOVED;
			edit->spot = &line->next;
		}
	}
}

static struct line **rewrite(struct line *line, const char *text)
{
	line->state = REMOVED;

	return insert(&line->next, text, line->end);
}

void edit_replace(struct edit *edit, struct line *line, const char *place)
{
	struct line **next = rewrite(line, format(REPLACED "%s" REPLACED_END "%s", place,
						  line->text));

	edit->spot = edit->spot ?: next;
}

void edit_add_block(struct edit *edit, const char *module, const char *place, const char *lines)
{
	char *rest = format(HEADING "%s" AT "%s\n%s" ENDING, module, place, lines);
	const char *end = edit->lines && *edit->lines->end ? edit->lines->end : "\n";
	struct line **link = &edit->lines;

	for (; link != edit->spot && *link; link = &(*link)->next)
		if (!*(*link)->end)
			(*link)->end = end;
	while (rest)
		link = insert(link, strsep(&rest, "\n"), end);
}

void edit_remove_blocks(struct edit *edit, const char *start, const char **places)
{
	for (struct line *line = edit->lines; line; line = line->next) {
		if (line->block && after(line->block, start)) {
			line->state = REMOVED;
			*places = format("%s\n%s\n", *places, place_of(line->block));
		}
	}
}

void edit_restore(struct edit *edit, const char *places)
{
	for (struct line *line = edit->lines; line; line = line->next) {
		const char *place = after(line->text, REPLACED);
		const char *end = place ? strstr(place, REPLACED_END) : NULL;

		if (end && strstr(places, format("\n%.*s\n", (int)(end - place), place)))
			rewrite(line, after(end, REPLACED_END));
	}
}

static const char *text_after(const struct edit *edit)
{
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	for (const struct line *line = edit->lines; out && line; line = line->next)
		if (line->state != REMOVED)
			fprintf(out, "%s%s", line->text, line->end);
	if (!out || fclose(out))
		errx(EXIT_FAILURE, "out of memory");

	return text;
}

bool edit_changes(const struct edit *edit)
{
	return strcmp(text_after(edit), edit->before ?: "");
}

void edit_show(const struct edit *edit)
{
	printf("\nIn %s:\n", edit->path);
	for (const struct line *line = edit->lines; line; line = line->next)
		if (line->state != KEPT)
			printf("  %c %s\n", line->state, line->text);
}

void edit_list_others(const struct edit *edit)
{
	for (const struct line *line = edit->lines; line; line = line->next)
		if (line->state == KEPT && line->block && line->block == after(line->text, HEADING))
			printf("%s also has %s, which --undo can remove.\n", edit->path,
			       line->block);
}

static const char *folder_of(const char *path)
{
	return dirname(format("%s", path));
}

void edit_check_access(const struct edit *edit)
{
	const char *folder = folder_of(edit->path);

	if (!access(folder, W_OK) || (errno == ENOENT && !mkdir(folder, 0755)))
		return;
	errx(EXIT_FAILURE, "cannot write to %s: %s%s", folder, strerror(errno),
	     errno == EACCES ? "; use sudo" : "");
}

/* After a power cut the file is the old one or the new one, and whole. */
static void write_atomically(const char *path, const char *text, const struct stat *like)
{
	char *draft = format("%s.XXXXXX", path);
	int fd = mkstemp(draft), error;

	if (fd < 0)
		err(EXIT_FAILURE, "cannot write beside %s", path);
	/* FAT has neither owners nor modes, and may refuse these. */
	if (fchown(fd, like->st_uid, like->st_gid) | fchmod(fd, like->st_mode & ALLPERMS))
		errno = 0;
	if (dprintf(fd, "%s", text) >= 0 && !fsync(fd) && !close(fd) && !rename(draft, path))
		return;

	error = errno;
	unlink(draft);
	errx(EXIT_FAILURE, "cannot write %s: %s", path, strerror(error));
}

void edit_save(const struct edit *edit)
{
	const char *text = text_after(edit);
	struct stat status = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };
	int folder = open(folder_of(edit->path), O_RDONLY | O_DIRECTORY);

	if (strcmp(read_text(edit->path) ?: "", edit->before ?: ""))
		errx(EXIT_FAILURE, "%s has changed meanwhile: run this again", edit->path);

	if (!stat(edit->path, &status)) {
		write_atomically(format("%s" BACKUP, edit->path), edit->before, &status);
		printf("The old file is %s" BACKUP ".\n", edit->path);
	}
	if (*text || !edit->is_ours)
		write_atomically(edit->path, text, &status);
	else if (unlink(edit->path))
		err(EXIT_FAILURE, "%s", edit->path);
	fsync(folder);
	close(folder);
}
