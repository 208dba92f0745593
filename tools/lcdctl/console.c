// SPDX-License-Identifier: GPL-2.0
/* Moves the kernel's virtual consoles between a graphic panel and a monitor. */

#include <fcntl.h>
#include <iconv.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>

#include "lcdctl.h"
#include "panel.h"
#include "system.h"
#include "util.h"

#define FONT_FILE	"/usr/share/consolefonts/auxlcd-%s.psf"
#define SMALL_HEIGHT	8
#define DEFAULT_GLYPHS	256
#define NONE		(-1)

static int number_of(const char *framebuffer)
{
	return atoi(basename(framebuffer) + strlen("fb"));
}

static bool is_panel(const char *folder)
{
	return strstr(read_line(folder, "name") ?: "", "auxlcd");
}

/* The first framebuffer that is not a panel, or NONE. */
static int find_monitor(void)
{
	for (char **path = find_paths("/sys/class/graphics/fb{?,??}"); *path; path++)
		if (!is_panel(*path))
			return number_of(*path);

	return NONE;
}

/* The folder of the framebuffer console, or NULL. */
static const char *find_fbcon(void)
{
	for (char **path = find_paths("/sys/class/vtconsole/*"); *path; path++)
		if (strstr(read_line(*path, "name") ?: "", "frame buffer"))
			return *path;

	return NULL;
}

static bool fbcon_is_bound(void)
{
	return atoi(read_line(find_fbcon(), "bind") ?: "0");
}

static void bind_fbcon(bool bound)
{
	if (!write_line(find_fbcon() ?: "", "bind", bound ? "1" : "0"))
		err(EXIT_FAILURE, "cannot %s the framebuffer console", bound ? "start" : "stop");
}

static bool is_on(int fd, const struct panel *panel, unsigned int console)
{
	struct fb_con2fbmap map = { .console = console };

	return !ioctl(fd, FBIOGET_CON2FBMAP, &map) &&
	       (int)map.framebuffer == number_of(panel->node);
}

static bool has_console(int fd, const struct panel *panel)
{
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++)
		if (is_on(fd, panel, console))
			return fbcon_is_bound();

	return false;
}

static void map_console(int fd, unsigned int console, int framebuffer)
{
	struct fb_con2fbmap map = { console, framebuffer };

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "cannot move console %u to fb%d", console, framebuffer);
}

/* NONE unless the console is in use and shows text. Opening an unused one would make it. */
static int open_console(unsigned int console)
{
	const char *path = format("/dev/tty%u", console);
	int tty, mode;

	if (access(format("/sys/class/vc/vcs%u", console), F_OK))
		return NONE;
	tty = open(path, O_RDWR | O_NOCTTY);
	if (tty < 0)
		err(EXIT_FAILURE, "%s", path);
	if (!ioctl(tty, KDGETMODE, &mode) && mode == KD_TEXT)
		return tty;
	close(tty);

	return NONE;
}

static void load_font(unsigned int console, const char *file)
{
	int tty = open_console(console);

	if (tty == NONE)
		return;
	close(tty);
	if (!run_program("setfont", "-C", format("/dev/tty%u", console), file))
		errx(EXIT_FAILURE, "setfont has not loaded %s; it is in the package kbd", file);
}

/* The kernel's own fonts are in code page 437, but it does not bring their table back. */
static void map_default_font(int tty)
{
	iconv_t decoder = iconv_open("WCHAR_T", "IBM437");
	struct unipair pairs[DEFAULT_GLYPHS];
	struct unimapdesc table = { .entries = pairs };

	for (unsigned int code = ' '; code < DEFAULT_GLYPHS; code++) {
		wchar_t ch = code;
		char byte = code, *in = &byte, *out = (char *)&ch;
		size_t size = 1, room = sizeof(ch);

		if (decoder == (iconv_t)-1 ? code < 0x80 : !iconv(decoder, &in, &size, &out, &room))
			pairs[table.entry_ct++] = (struct unipair){ ch, code };
	}
	if (ioctl(tty, PIO_UNIMAPCLR, &(struct unimapinit){ }) || ioctl(tty, PIO_UNIMAP, &table))
		warn("cannot set the console's table of characters");
}

/* A console takes its font along, and a panel's cannot be read on a monitor. */
static void drop_small_font(unsigned int console)
{
	struct console_font_op font = { KD_FONT_OP_GET, .width = 32, .height = 32 };
	struct console_font_op reset = { KD_FONT_OP_SET_DEFAULT };
	int tty = open_console(console);

	if (tty == NONE)
		return;
	if (!ioctl(tty, KDFONTOP, &font) && font.height <= SMALL_HEIGHT &&
	    !ioctl(tty, KDFONTOP, &reset))
		map_default_font(tty);
	close(tty);
}

static void turn_on(const struct panel *panel, const char *size)
{
	const char *file = format(FONT_FILE, size);
	int fd = panel_open(panel, O_RDWR);

	if (access(file, R_OK))
		err(EXIT_FAILURE, "%s", file);

	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++)
		map_console(fd, console, number_of(panel->node));
	/* Older kernels keep the map of a console that is stopped, and so see nothing to do. */
	if (!fbcon_is_bound())
		bind_fbcon(true);
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++)
		load_font(console, file);
}

static void turn_off(const struct panel *panel)
{
	int fd = panel_open(panel, O_RDWR), monitor = find_monitor();

	if (!has_console(fd, panel))
		return;
	if (monitor == NONE)
		bind_fbcon(false);

	for (unsigned int console = 1; monitor != NONE && console <= MAX_NR_CONSOLES; console++) {
		if (is_on(fd, panel, console)) {
			map_console(fd, console, monitor);
			drop_small_font(console);
		}
	}
	command_clear(&(struct request){ .device = panel->node });
}

static bool user_has_chosen(void)
{
	char *rest = read_line("/proc", "cmdline"), *word;

	while ((word = strsep(&rest, " ")))
		if (!strncmp(word, "fbcon=", strlen("fbcon=")) && strstr(word, "map:"))
			return true;

	return false;
}

/* The kernel gives the consoles to the first framebuffer, so udev asks at each further one. */
static void prefer_monitor(void)
{
	if (is_panel("/sys/class/graphics/fb0") && find_monitor() != NONE && !user_has_chosen())
		turn_off(panel_choose("fb0", PANEL_GRAPHIC, NULL));
}

static bool is(const char *word, const char *name)
{
	return word && !strcasecmp(word, name);
}

int command_console(const struct request *request)
{
	const char *word = request->words[0], *size = word ? request->words[1] : NULL;
	const struct panel *panel;

	if (size ? !is(word, "on") || !(is(size, "6x8") || is(size, "4x6")) :
		   word && !is(word, "on") && !is(word, "off") && !is(word, "auto"))
		errx(EXIT_USAGE, "usage: lcdctl console [on [6x8|4x6] | off | auto]");

	if (is(word, "auto")) {
		prefer_monitor();
		return EXIT_SUCCESS;
	}

	panel = panel_choose(request->device, PANEL_GRAPHIC, NULL);
	if (word && geteuid())
		errx(EXIT_FAILURE, "only root may move the console: use sudo");

	if (!word)
		puts(has_console(panel_open(panel, O_RDONLY), panel) ? "on" : "off");
	else if (is(word, "on"))
		turn_on(panel, is(size, "4x6") ? "4x6" : "6x8");
	else
		turn_off(panel);

	return EXIT_SUCCESS;
}
