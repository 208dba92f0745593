// SPDX-License-Identifier: GPL-2.0-only
#include <arpa/inet.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "foreign.h"
#include "wires.h"

#define LCDD_PORT	13666
#define LCDD_CONFIG	"/tmp/foreign-LCDd.conf"
#define LUMA_WIDTH	80
#define LUMA_HEIGHT	16

static pid_t program;
static unsigned char luma_picture[LUMA_HEIGHT][LUMA_WIDTH];

/* @channel, unless it is -1, becomes its input and output. */
static void launch(const char *command, int channel)
{
	program = fork();
	if (program < 0)
		die("fork: %m");
	if (program)
		return;
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(channel, STDIN_FILENO);
	dup2(channel, STDOUT_FILENO);
	execl("/bin/sh", "sh", "-c", strf("exec %s", command), NULL);
	_exit(127);
}

void foreign_stop(void)
{
	if (program && !kill(program, SIGKILL))
		waitpid(program, NULL, 0);
	program = 0;
}

static const char *bus_number(struct panel *panel)
{
	return strrchr(panel_i2c_bus(panel), '-') + 1;
}

/* The pins are those of the common backpack, which are not LCDproc's default. */
static void configure_lcdd(struct panel *panel)
{
	FILE *file = fopen(LCDD_CONFIG, "w");

	if (!file || run("ifconfig lo up; mkdir -p /etc; echo root:x:0:0::/: >/etc/passwd"))
		die("cannot prepare for LCDd");
	fprintf(file, "[server]\nDriverPath=%s/\nDriver=hd44780\nUser=root\nForeground=yes\n",
		file_find("/usr/lib/*/lcdproc"));
	fprintf(file, "ReportLevel=1\nServerScreen=no\nHeartbeat=off\n[menu]\nMenuKey=Enter\n");
	fprintf(file, "[hd44780]\nConnectionType=%s\nDevice=/dev/i2c-%s\nPort=%#x\nSize=%dx%d\n",
		panel->glass.bus == PANELSIM_PCF8574 ? "i2c" : "piplate", bus_number(panel),
		panel->glass.i2c_address, panel->glass.width, panel->glass.height);
	fprintf(file, "Backlight=yes\nBacklightInvert=yes\nDelayBus=no\n");
	if (panel->glass.bus == PANELSIM_MCP23017)
		fprintf(file, "Keypad=yes\nKeyDirect_1=Enter\n");
	fprintf(file, "i2c_line_RS=1\ni2c_line_RW=2\ni2c_line_EN=4\ni2c_line_BL=8\n");
	for (int bit = 4; bit < 8; bit++)
		fprintf(file, "i2c_line_D%d=%d\n", bit, 1 << bit);
	fclose(file);
}

static int connect_to_lcdd(void)
{
	struct sockaddr_in server = {
		AF_INET, htons(LCDD_PORT), { htonl(INADDR_LOOPBACK) },
	};

	for (int tries = 0; tries < 50; tries++) {
		int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);

		sleep_ms(200);
		if (!connect(fd, &server, sizeof(server)))
			return fd;
		close(fd);
	}
	die("LCDd does not answer");
}

struct panel *lcdd_start(const char *name)
{
	struct panel *panel = wires_power_up(name);
	char greeting;

	/* Its driver for the plate leaves out the waits that a cold chip needs. */
	if (panel->glass.bus == PANELSIM_MCP23017)
		PANEL_DO(panel, PANELSIM_PRESET_8BIT);
	configure_lcdd(panel);
	launch("/usr/sbin/LCDd -c " LCDD_CONFIG " 2>/tmp/foreign-LCDd.log", -1);
	panel->fd = connect_to_lcdd();
	panel_print(panel, "hello\nscreen_add s\nscreen_set s -priority foreground\n");
	for (int row = 1; row <= panel->glass.height; row++)
		panel_printf(panel, "widget_add s %d string\n", row);
	if (read(panel->fd, &greeting, 1) != 1)
		die("LCDd does not start: %s", file_get("/tmp/foreign-LCDd.log"));
	sleep_ms(1000);
	return panel;
}

/* In one write, so that no frame falls between the rows */
void lcdd_show(struct panel *panel, const char *text)
{
	char commands[PANELSIM_MAX_ROWS * (PANELSIM_MAX_COLUMNS + 32)], *end = commands;

	for (int row = 1; row <= panel->glass.height; row++) {
		int length = strcspn(text, "\n");

		end += sprintf(end, "widget_set s %d 1 %d {%.*s}\n", row, row, length, text);
		text += length + !!text[length];
	}
	if (panel_print(panel, commands))
		die("LCDd has gone");
}

struct panel *luma_start(const char *name)
{
	struct panel *panel = panel_power_up(name);
	int ends[2];

	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		die("socketpair: %m");
	launch(strf("/usr/bin/python3 /tests/data/luma-ws0010.py %s", bus_number(panel)), ends[1]);
	close(ends[1]);
	panel->fd = ends[0];
	return panel;
}

void luma_show(struct panel *panel, const char *text)
{
	int length = strcspn(text, "\n");

	if (panel_printf(panel, "%.*s|%s\n", length, text, text + length + !!text[length]) ||
	    recv(panel->fd, luma_picture, sizeof(luma_picture), MSG_WAITALL) !=
	    sizeof(luma_picture))
		die("luma.oled has gone");
}

int luma_wrong_dots(struct panel *panel)
{
	const struct panelsim_snapshot *glass = panel_look(panel);
	int wrong = 0;

	for (int y = 0; y < LUMA_HEIGHT; y++)
		for (int x = 0; x < LUMA_WIDTH; x++)
			wrong += panelsim_dot(glass, x, y) != !!luma_picture[y][x];
	return wrong;
}

/* Without a console on it, the display is started by setting its mode. */
struct panel *drm_st7920_start(const char *name)
{
	struct panel *panel = wires_power_up(name);
	struct fb_var_screeninfo mode;

	if (run("modprobe st7920") || panel_bind_driver(panel, "sitronix_st7920") ||
	    panel_open(panel, O_RDWR) < 0 || ioctl(panel->fd, FBIOGET_VSCREENINFO, &mode))
		die("%s: the kernel's st7920 does not start", name);
	mode.activate = FB_ACTIVATE_FORCE;
	if (ioctl(panel->fd, FBIOPUT_VSCREENINFO, &mode))
		die("%s: cannot set the mode: %m", name);
	sleep_ms(500);
	/* When unbound it leaves a section that it did not enter, and lockdep says so. */
	panel->stays_bound = true;
	return panel;
}
