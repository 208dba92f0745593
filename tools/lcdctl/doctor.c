// SPDX-License-Identifier: GPL-2.0
/* Follows each panel from its description to /dev, and reports the step that fails. */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <grp.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor-driver.h"
#include "hardware.h"
#include "lcdctl.h"
#include "panel.h"
#include "report.h"
#include "util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define DEVICES		"/sys/bus/{platform,i2c,spi}/devices/*"
#define OPEN_FOLDERS	16

static unsigned int panels_seen;

/* The module that drives @node, or NULL if it is no panel. */
static const char *module_for(const char *node)
{
	size_t size = 0;
	const char *list = read_file(node, "compatible", &size), *module = NULL;
	unsigned int bus = list && read_cell(node, "spi-max-frequency") ? ON_SPI : 0;

	for (size_t at = 0; at < size && !module; at += strlen(list + at) + 1)
		module = driver_for_compatible(list + at, bus);

	return module;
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
		suggest_wiring_checks(panel->device);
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
	if (explain_awaited(device))
		return;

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

	for (char **device = find_paths(DEVICES); *device; device++) {
		if (same_file(format("%s/of_node", *device), node)) {
			check_device(*device, module);
			return;
		}
	}

	problem("the kernel made no device for it: its bus is off, or its place there is taken");
	remedy("turn that bus on, or choose another with the overlay's parameters");
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	const char *module = type == FTW_D ? module_for(path) : NULL;

	if (module) {
		printf("%s (%s)\n", path + strlen(DEVICE_TREE), read_line(path, "compatible"));
		panels_seen++;
		check_node(path, module);
	}

	return 0;
}

/* Those that were made through an adapter's new_device. */
static void check_treeless_devices(void)
{
	for (char **device = find_paths("/sys/bus/i2c/devices/*-00??"); *device; device++) {
		const char *id = read_line(*device, "name") ?: "", *module = driver_for_i2c_id(id);
		struct stat link;

		if (module && lstat(format("%s/of_node", *device), &link)) {
			printf("%s (%s)\n", basename(*device), id);
			panels_seen++;
			check_device(*device, module);
		}
	}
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

static void explain_boot_file(const char *path, const char *word)
{
	const char *line = boot_line(path, word);

	if (!line) {
		remedy("run 'sudo lcdctl setup', which adds the panel's line to %s", path);
		return;
	}

	evidence("%s has '%s'", path, line);
	remedy("reboot, if you have not since adding that line");
	remedy("else check its spelling, and run 'sudo auxlcd-overlays install'");
}

static void explain_no_panel(void)
{
	const char *model = read_line(DEVICE_TREE, "model") ?: "";
	const char *config = "/boot/firmware/config.txt", *rule = boot_line(SETUP_RULES, "RUN");

	puts("No panel");
	if (!access(DEVICE_TREE, F_OK))
		problem("the device tree has no panel: the overlay is not applied");
	else
		problem("this machine has no device tree, and no panel is attached to an I2C bus");

	if (rule) {
		evidence("%s has '%s'", SETUP_RULES, rule);
		remedy("plug that I2C adapter in; 'i2cdetect -l' lists those that are there");
	} else if (strstr(model, "Raspberry Pi")) {
		explain_boot_file(access(config, F_OK) ? "/boot/config.txt" : config,
				  "dtoverlay=auxlcd");
	} else if (strstr(model, "Beagle")) {
		explain_boot_file("/boot/uEnv.txt", "AUXLCD");
	} else {
		remedy("run 'sudo lcdctl setup' for a panel on I2C; any other needs a device tree");
	}
	explain_missing("auxlcd");
}

int command_doctor(const struct request *request)
{
	nftw(DEVICE_TREE, visit, OPEN_FOLDERS, FTW_PHYS);
	check_treeless_devices();
	if (!panels_seen)
		explain_no_panel();
	if (!problems_reported())
		puts("All is well in software. If the glass looks wrong, run 'lcdctl test';\n"
		     "if it garbles now and then, lengthen E on GPIO with pulse=20000\n"
		     "(the property enable-pulse-ns).");

	return problems_reported() ? EXIT_FAILURE : EXIT_SUCCESS;
}
