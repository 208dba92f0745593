// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's driver "auxlcd": any character panel, through /dev/lcd. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "frame.h"
#include "lcdd.h"

#define MAX_CONTRAST	63
#define UNSET		LONG_MIN

const char *api_version = LCDD_API_VERSION;
const char *symbol_prefix = "auxlcd_";
int stay_in_foreground;
int supports_multiple = 1;

/* LCDd gives up root after init, so every file is opened there and kept. */
struct panel {
	struct frame frame;
	char *bytes;		/* of the frame */
	size_t size;
	int node, contrast, encoding;
	bool was_raw;
	int light;		/* as last sent, or -1 */
	int cursor_x, cursor_y, cursor;
	int error;		/* of the last write */
};

static struct lcdd_part *part_of(struct lcdd_record *record)
{
	void **entry = (void **)record;

	while (*entry != (void *)auxlcd_get_info)
		entry++;

	return (struct lcdd_part *)(entry + 1);
}

static struct panel *panel_of(struct lcdd_record *record)
{
	return part_of(record)->plugin_data;
}

static struct frame *frame_of(struct lcdd_record *record)
{
	return &panel_of(record)->frame;
}

static int open_attribute(const struct panel *panel, const char *name, int flags)
{
	struct stat status;
	char path[PATH_MAX];

	if (fstat(panel->node, &status) || !S_ISCHR(status.st_mode))
		return -1;
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/%s", major(status.st_rdev),
		 minor(status.st_rdev), name);

	return open(path, flags | O_CLOEXEC);
}

/* Empty if it cannot be read. The text lasts until the next call. */
static const char *read_attribute(const struct panel *panel, const char *name)
{
	static char text[16];
	int fd = open_attribute(panel, name, O_RDONLY);
	ssize_t size = read(fd, text, sizeof(text) - 1);

	text[MAX(size, 0)] = '\0';
	close(fd);

	return text;
}

/* Returns why the panel cannot be used, or NULL. */
static const char *open_panel(struct panel *panel, const char *path)
{
	/* A slow bus must not hold up LCDd's clients and keys. */
	panel->node = open(path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (panel->node < 0)
		return strerror(errno);

	panel->frame.width = atoi(read_attribute(panel, "columns"));
	panel->frame.height = atoi(read_attribute(panel, "rows"));
	panel->frame.glyphs = atoi(read_attribute(panel, "cgram_glyphs"));
	if (!panel->frame.width)
		return "not one of auxlcd's character panels";

	panel->contrast = open_attribute(panel, "contrast", O_WRONLY);
	panel->encoding = open_attribute(panel, "encoding", O_WRONLY);
	panel->was_raw = !strcmp(read_attribute(panel, "encoding"), "raw\n");
	if (panel->was_raw && dprintf(panel->encoding, "utf-8") < 0)
		return "its encoding is raw, and this user may not change that";

	panel->frame.out = open_memstream(&panel->bytes, &panel->size);

	return panel->frame.out ? NULL : strerror(errno);
}

static void free_panel(struct panel *panel)
{
	if (panel->was_raw)
		dprintf(panel->encoding, "raw");
	if (panel->frame.out)
		fclose(panel->frame.out);
	close(panel->encoding);
	close(panel->contrast);
	close(panel->node);
	free(panel->bytes);
	free(panel);
}

static void take_contrast(struct lcdd_record *record)
{
	const struct lcdd_part *part = part_of(record);
	long share = part->read_number(part->section, "Contrast", 0, UNSET);

	if (!part->read_text(part->section, "Contrast", 0, NULL))
		return;

	if (share < 0 || share > LCDD_FULL)
		report(LCDD_ERROR, "%s: Contrast must be from 0 to %d", part->section, LCDD_FULL);
	else if (panel_of(record)->contrast < 0)
		report(LCDD_ERROR, "%s: this panel's contrast cannot be set", part->section);
	else
		auxlcd_set_contrast(record, share);
}

int auxlcd_init(struct lcdd_record *record)
{
	struct lcdd_part *part = part_of(record);
	const char *path = part->read_text(part->section, "Device", 0, "/dev/lcd");
	struct panel *panel = malloc(sizeof(*panel));
	const char *trouble;

	if (!panel)
		return -1;
	*panel = (struct panel){ .node = -1, .contrast = -1, .encoding = -1, .light = -1 };

	trouble = open_panel(panel, path);
	if (trouble) {
		report(LCDD_ERROR, "%s: %s: %s; see 'lcdctl list' and 'lcdctl doctor'",
		       part->section, path, trouble);
		free_panel(panel);
		return -1;
	}

	part->plugin_data = panel;
	take_contrast(record);
	/* Whatever another program left: no wrapping or scrolling, display on, small font. */
	dprintf(panel->node, "\ec\e[LD\e[Lf");

	return 0;
}

void auxlcd_close(struct lcdd_record *record)
{
	fsync(panel_of(record)->node);
	free_panel(panel_of(record));
}

int auxlcd_width(struct lcdd_record *record)
{
	return frame_of(record)->width;
}

int auxlcd_height(struct lcdd_record *record)
{
	return frame_of(record)->height;
}

void auxlcd_clear(struct lcdd_record *record)
{
	rewind(frame_of(record)->out);
	fputc('\f', frame_of(record)->out);
}

static void place_cursor(struct panel *panel)
{
	bool shows = frame_move(&panel->frame, panel->cursor_x, panel->cursor_y);
	int shape = shows ? panel->cursor : LCDD_CURSOR_OFF;

	fprintf(panel->frame.out, "\e[L%c\e[L%c",
		shape == LCDD_CURSOR_ON || shape == LCDD_CURSOR_UNDERLINE ? 'C' : 'c',
		shape == LCDD_CURSOR_ON || shape == LCDD_CURSOR_BLOCK ? 'B' : 'b');
}

void auxlcd_flush(struct lcdd_record *record)
{
	struct panel *panel = panel_of(record);
	int error;

	place_cursor(panel);
	error = fflush(panel->frame.out) || write(panel->node, panel->bytes, panel->size) < 0 ?
		errno : 0;
	rewind(panel->frame.out);

	/* Frames come eight times a second, and one line in the log is enough. */
	if (error && error != EAGAIN && error != panel->error)
		report(LCDD_ERROR, "%s: cannot write to the panel: %s", part_of(record)->section,
		       strerror(error));
	panel->error = error;
	if (error)
		panel->light = -1;
}

void auxlcd_string(struct lcdd_record *record, int x, int y, const char *text)
{
	frame_text(frame_of(record), x, y, text);
}

void auxlcd_chr(struct lcdd_record *record, int x, int y, char byte)
{
	frame_text(frame_of(record), x, y, (char[]){ byte, '\0' });
}

void auxlcd_hbar(struct lcdd_record *record, int x, int y, int cells, int share, int style)
{
	frame_hbar(frame_of(record), x, y, cells, share);
}

void auxlcd_vbar(struct lcdd_record *record, int x, int y, int cells, int share, int style)
{
	frame_vbar(frame_of(record), x, y, cells, share);
}

void auxlcd_num(struct lcdd_record *record, int x, int digit)
{
	frame_big_digit(frame_of(record), x, digit);
}

int auxlcd_icon(struct lcdd_record *record, int x, int y, int icon)
{
	return frame_icon(frame_of(record), x, y, icon) ? 0 : -1;
}

void auxlcd_cursor(struct lcdd_record *record, int x, int y, int shape)
{
	struct panel *panel = panel_of(record);

	panel->cursor_x = x;
	panel->cursor_y = y;
	panel->cursor = shape;
}

/* LCDd repeats this in every frame, which must not undo "lcdctl backlight" or a time-out. */
void auxlcd_backlight(struct lcdd_record *record, int on)
{
	struct panel *panel = panel_of(record);

	if (on != panel->light)
		fputs(on ? "\e[L+" : "\e[L-", panel->frame.out);
	panel->light = on;
}

int auxlcd_get_contrast(struct lcdd_record *record)
{
	return atoi(read_attribute(panel_of(record), "contrast")) * LCDD_FULL / MAX_CONTRAST;
}

void auxlcd_set_contrast(struct lcdd_record *record, int share)
{
	int contrast = (share * MAX_CONTRAST + LCDD_FULL / 2) / LCDD_FULL;

	dprintf(panel_of(record)->contrast, "%d", contrast);
}

const char *auxlcd_get_info(struct lcdd_record *record)
{
	return "auxlcd " AUXLCD_VERSION;
}
