// SPDX-License-Identifier: GPL-2.0
/* Follows each panel from its device-tree node to /dev, and reports the step that fails. */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <grp.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "lcdctl.h"
#include "panel.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define OPEN_FOLDERS	16

static const struct {
	const char *compatible;
	const char *module;
} models[] = {
	{ "auxlcd,pcf8574-backpack", "auxlcd_pcf8574" },
	{ "hit,hd44780", "auxlcd_hd44780" },
	{ "powertip,pc1604", "auxlcd_hd44780" },
	{ "raystar,rc1601a", "auxlcd_hd44780" },
	{ "raystar,rc2002a", "auxlcd_hd44780" },
	{ "raystar,rg12864b", "auxlcd_ks0108" },
	{ "raystar,rx1602a5", "auxlcd_st7032" },
	{ "samsung,ks0108", "auxlcd_ks0108" },
	{ "sitronix,st7032", "auxlcd_st7032" },
	{ "sitronix,st7066u", "auxlcd_hd44780" },
};

static unsigned int nodes_seen, problems;

static void report(const char *heading, const char *pattern, va_list args)
{
	printf("  %-9s", heading);
	vprintf(pattern, args);
	putchar('\n');
}

void problem(const char *pattern, ...)
{
	va_list args;

	problems++;
	va_start(args, pattern);
	report("Problem:", pattern, args);
	va_end(args);
}

void evidence(const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	report("Seen:", pattern, args);
	va_end(args);
}

void remedy(const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	report("Remedy:", pattern, args);
	va_end(args);
}

/* The module that drives @node, or NULL if it is no panel. */
static const char *module_for(const char *node)
{
	size_t size = 0;
	const char *list = read_file(node, "compatible", &size);

	for (size_t at = 0; at < size; at += strlen(list + at) + 1)
		for (size_t i = 0; i < ARRAY_SIZE(models); i++)
			if (!strcmp(list + at, models[i].compatible))
				return models[i].module;

	return NULL;
}

static void check_permissions(const char *node, const struct stat *status)
{
	const mode_t group_rights = 0060;
	const struct group *group = getgrgid(status->st_gid);
	const char *name = group ? group->gr_name : format("%u", status->st_gid);

	problem("you have no permission to use %s", node);
	if (status->st_gid && (status->st_mode & group_rights) == group_rights) {
		remedy("run 'sudo usermod -aG %s $USER', then log in again", name);
		return;
	}

	evidence("only root may, so auxlcd's udev rule has not run");
	remedy("install the package (or 'sudo make install'), then run 'sudo udevadm trigger'");
}

/* A write that has not reached the glass yet fails here again. */
static void check_answers(const struct panel *panel)
{
	int fd = open(panel->node, O_RDWR);

	if (fd >= 0 && !fsync(fd)) {
		printf("  OK:      %s, %ux%u\n", panel->node, panel->width, panel->height);
	} else {
		problem("%s has stopped answering: %s", panel->node, strerror(errno));
		suggest_i2c_checks();
	}
	if (fd >= 0)
		close(fd);
}

static void check_panel(const struct panel *panel)
{
	struct stat status;

	if (stat(panel->node, &status)) {
		problem("the driver runs, but %s does not exist", panel->node);
		remedy("reboot; in a container, pass the device in");
	} else if (!S_ISCHR(status.st_mode)) {
		problem("%s is an ordinary file, written before the driver was there", panel->node);
		remedy("run 'sudo rm %s' and reboot", panel->node);
	} else if (access(panel->node, R_OK | W_OK)) {
		check_permissions(panel->node, &status);
	} else {
		check_answers(panel);
	}
}

static void check_device(const char *device, const char *module)
{
	const char *driver = realpath(format("%s/driver", device), NULL);

	if (!driver) {
		explain_unbound(device, module);
		return;
	}

	for (const struct panel *panel = panel_list(); panel; panel = panel->next) {
		if (strstr(basename(driver), "auxlcd") && same_file(panel->device, device)) {
			check_panel(panel);
			return;
		}
	}

	problem("the driver %s has taken this panel", basename(driver));
	remedy("run 'sudo rmmod %s && sudo modprobe %s'", basename(driver), module);
	remedy("auxlcd's file in modprobe.d does that for good: install the package");
}

static void check_node(const char *node, const char *module)
{
	const char *status = read_line(node, "status") ?: "okay";

	if (strcmp(status, "okay") && strcmp(status, "ok")) {
		problem("its status is \"%s\"", status);
		remedy("set status = \"okay\" in the overlay");
		return;
	}

	for (char **device = find_paths("/sys/bus/{platform,i2c}/devices/*"); *device; device++) {
		if (same_file(format("%s/of_node", *device), node)) {
			check_device(*device, module);
			return;
		}
	}

	problem("the kernel made no device for it: its bus is off, or its address is taken");
	remedy("turn that I2C bus on, or choose another with the overlay's parameters");
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	const char *module = type == FTW_D ? module_for(path) : NULL;

	if (module) {
		printf("%s (%s)\n", path + strlen(DEVICE_TREE), read_line(path, "compatible"));
		nodes_seen++;
		check_node(path, module);
	}

	return 0;
}

/* The first line of a boot file that has @word and is no comment, or NULL. */
static const char *boot_line(const char *path, const char *word)
{
	char *rest = read_file("", path, NULL), *line;

	while ((line = strsep(&rest, "\r\n")))
		if (line[strspn(line, " \t")] != '#' && strstr(line, word))
			return line;

	return NULL;
}

static void explain_boot_file(const char *path, const char *word, const char *example)
{
	const char *line = boot_line(path, word);

	if (!line) {
		remedy("add a line such as '%s' to %s, and reboot", example, path);
		return;
	}

	evidence("%s has '%s'", path, line);
	remedy("reboot, if you have not since adding that line");
	remedy("else check its spelling, and run 'sudo auxlcd-overlays install'");
}

static void explain_no_overlay(void)
{
	const char *model = read_line(DEVICE_TREE, "model") ?: "";
	const char *config = "/boot/firmware/config.txt";

	puts("No panel");
	if (access(DEVICE_TREE, F_OK)) {
		problem("this machine has no device tree, so no overlay can describe a panel");
		remedy("use a Raspberry Pi or a BeagleBone, or try 'make demo' in auxlcd's source");
		return;
	}

	problem("the device tree has no panel: the overlay is not applied");
	if (strstr(model, "Raspberry Pi"))
		explain_boot_file(access(config, F_OK) ? "/boot/config.txt" : config,
				  "dtoverlay=auxlcd", "dtoverlay=auxlcd-rc2002a");
	else if (strstr(model, "Beagle"))
		explain_boot_file("/boot/uEnv.txt", "AUXLCD",
				  "uboot_overlay_addr4=/lib/firmware/BB-AUXLCD-RC2002A-00A0.dtbo");
	else
		remedy("have the boot loader apply an overlay for the panel, and reboot");
}

int command_doctor(const struct request *request)
{
	nftw(DEVICE_TREE, visit, OPEN_FOLDERS, FTW_PHYS);
	if (!nodes_seen)
		explain_no_overlay();
	if (!problems)
		puts("All is well in software. If the glass looks wrong, run 'lcdctl test'.");

	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
