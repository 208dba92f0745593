// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcdctl.h"
#include "panel.h"
#include "util.h"

#define ASK_DOCTOR	"'lcdctl doctor' can tell why"

static struct panel *describe(const char *folder, enum panel_kind kind)
{
	struct panel *panel = allocate(1, sizeof(*panel));

	panel->kind = kind;
	panel->node = format("/dev/%s", basename(folder));
	panel->device = format("%s/device", folder);
	panel->of_node = format("%s/of_node", panel->device);
	panel->label = read_line(panel->device, "label");

	if (kind == PANEL_TEXT) {
		panel->width = atoi(read_line(panel->device, "columns") ?: "0");
		panel->height = atoi(read_line(panel->device, "rows") ?: "0");
	} else {
		/* As in "U:128x64p-0". The virtual size may hold a second page. */
		const char *mode = strchrnul(read_line(folder, "modes") ?: "", ':');

		if (sscanf(mode, ":%ux%u", &panel->width, &panel->height) != 2)
			panel->width = 0;
	}

	return panel;
}

struct panel *panel_list(void)
{
	struct panel *first = NULL, **last = &first;

	/* The braces put lcd9 before lcd10. */
	for (char **path = find_paths("/sys/class/{misc/lcd,graphics/fb}{,?,??*}"); *path; path++) {
		bool is_text = strstr(*path, "/misc/");

		if (!is_text && !strstr(read_line(*path, "name") ?: "", "auxlcd"))
			continue;
		*last = describe(*path, is_text ? PANEL_TEXT : PANEL_GRAPHIC);
		last = &(*last)->next;
	}

	return first;
}

static bool is_called(const struct panel *panel, const char *name)
{
	if (strchr(name, '/') && same_file(name, panel->node))
		return true;

	return !strcmp(name, basename(panel->node)) || !strcmp(name, panel->label ?: panel->node);
}

/* Standard output or a pipe may stand in for a text panel, to see what would be sent. */
static struct panel *stand_in(const char *path)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	struct stat status;

	if (!strchr(path, '/') || stat(path, &status))
		errx(EXIT_FAILURE, "there is no panel '%s'; see 'lcdctl list'", path);
	/* Nothing else: a slip could spoil a file, the main screen or a disk. */
	if (!S_ISFIFO(status.st_mode) && !same_file(path, "/dev/stdout"))
		errx(EXIT_FAILURE, "%s is not a panel; see 'lcdctl list'", path);

	panel->kind = PANEL_TEXT;
	panel->node = path;

	return panel;
}

static const char *kind_name(enum panel_kind kind)
{
	return kind == PANEL_TEXT ? "text " : kind == PANEL_GRAPHIC ? "graphic " : "";
}

struct panel *panel_choose(const char *name, enum panel_kind kind, const char *attribute)
{
	struct panel *fallback = NULL, *panel;

	for (panel = panel_list(); panel; panel = panel->next) {
		if (name ? !is_called(panel, name) : !(panel->kind & kind))
			continue;
		fallback = fallback ?: panel;
		if (!attribute || read_line(panel->device, attribute))
			break;
	}
	if (!fallback && !name)
		errx(EXIT_FAILURE, "there is no %spanel; " ASK_DOCTOR, kind_name(kind));

	panel = panel ?: fallback ?: stand_in(name);
	if (!(panel->kind & kind))
		errx(EXIT_FAILURE, "%s is not a %spanel", panel->node, kind_name(kind));

	return panel;
}

static noreturn void fail_on(const char *path)
{
	errx(EXIT_FAILURE, "%s: %s; " ASK_DOCTOR, path, strerror(errno));
}

int panel_open(const struct panel *panel, int flags)
{
	int fd = open(panel->node, panel->device ? flags : flags | O_APPEND);

	if (fd < 0)
		fail_on(panel->node);

	return fd;
}

void panel_write(const struct panel *panel, int fd, const void *bytes, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t written = write(fd, (const char *)bytes + done, size - done);

		if (written <= 0)
			fail_on(panel->node);
		done += written;
	}
}

void panel_send(const struct panel *panel, const char *text)
{
	int fd = panel_open(panel, O_WRONLY);

	panel_write(panel, fd, text, strlen(text));
	close(fd);
}

void attribute_set(const char *folder, const char *name, unsigned int value)
{
	const char *path = format("%s/%s", folder, name);
	int fd = open(path, O_WRONLY);

	if (fd < 0 || dprintf(fd, "%u\n", value) < 0)
		fail_on(path);
	close(fd);
}

int command_list(const struct request *request)
{
	static const char columns[] = "%-11s %-8s %-24s %-10s %s\n";
	const struct panel *panel = panel_list();

	if (!panel)
		errx(EXIT_FAILURE, "there is no panel; " ASK_DOCTOR);

	printf(columns, "NODE", "SIZE", "MODEL", "ROM", "LABEL");
	for (; panel; panel = panel->next)
		printf(columns, panel->node,
		       panel->width ? format("%ux%u", panel->width, panel->height) : "-",
		       read_line(panel->of_node, "compatible") ?: "-",
		       read_line(panel->device, "character_rom") ?: "-", panel->label ?: "-");

	return EXIT_SUCCESS;
}
