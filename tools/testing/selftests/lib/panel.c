// SPDX-License-Identifier: GPL-2.0-only
/* The driver's side of a panel: its device, its binding and its node. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"
#include "panel.h"

#define MAX_PANELS	256
#define POWER_ON_MS	50

static struct panel panels[MAX_PANELS];
static unsigned int panel_count;

struct panel *panel_find(const char *name)
{
	struct panel *panel;

	for (panel = panels; panel < panels + panel_count; panel++)
		if (!strcmp(panel->name, name))
			return panel;
	if (panel_count++ == MAX_PANELS || strlen(name) >= sizeof(panel->name))
		die("%s: too many panels, or too long a name", name);
	snprintf(panel->name, sizeof(panel->name), "%s", name);
	panel->fd = -1;
	panel_look(panel);
	return panel;
}

static const char *last_part(const char *path)
{
	return strrchr(path, '/') + 1;
}

const char *panel_i2c_bus(struct panel *panel)
{
	return file_find(strf("/sys/bus/platform/devices/%s_sim/i2c-*", panel->name));
}

static const char *find_on_spi(struct panel *panel)
{
	const char *device = file_find(strf("/sys/bus/platform/devices/%s_sim/spi_master/*/spi*.0",
					    panel->name));

	return device ? strf("/sys/bus/spi/devices/%s", last_part(device)) : NULL;
}

/* The device of the node <name><suffix>: a platform device, or one on the panel's own bus */
static const char *find_device(struct panel *panel, const char *suffix)
{
	const char *path = strf("/sys/bus/platform/devices/%s%s", panel->name, suffix);
	char node[64], link[256] = "";
	const char *device;

	if (!access(path, F_OK))
		return path;
	if (panel->glass.bus == PANELSIM_SPI)
		return *suffix ? NULL : find_on_spi(panel);
	device = file_find(strf("/sys/bus/platform/devices/%s_sim/i2c-*/*-00??", panel->name));
	if (!device)
		return NULL;
	snprintf(node, sizeof(node), "/%s%s@", panel->name, suffix);
	/* One from new_device has no node. */
	if (readlink(strf("%s/of_node", device), link, sizeof(link) - 1) < 0 ? *suffix :
	    !strstr(link, node))
		return NULL;
	return strf("/sys/bus/i2c/devices/%s", last_part(device));
}

static int tell_i2c_bus(struct panel *panel, const char *file, const char *id)
{
	return file_set(strf("%s/%s", panel_i2c_bus(panel) ?: "/nonexistent", file),
			strf("%s%s%#x", id, *id ? " " : "", panel->glass.i2c_address));
}

int panel_new_device(struct panel *panel, const char *id)
{
	return tell_i2c_bus(panel, "new_device", id);
}

int panel_delete_device(struct panel *panel)
{
	return tell_i2c_bus(panel, "delete_device", "");
}

const char *panel_device(struct panel *panel)
{
	return find_device(panel, "");
}

static bool is_bound(const char *device)
{
	return !access(strf("%s/driver", device), F_OK);
}

/* Offer the device to each driver whose name matches; one that is not for it says ENODEV. */
static int bind_device(const char *device, const char *drivers)
{
	int error = -ENODEV;
	glob_t found;

	if (!device || glob(strf("%s/subsystem/drivers/%s/bind", device, drivers), 0, NULL, &found))
		return -ENODEV;
	for (size_t i = 0; i < found.gl_pathc && error == -ENODEV; i++)
		error = file_set(found.gl_pathv[i], last_part(device));
	globfree(&found);
	return error;
}

static int unbind_device(const char *device)
{
	if (!device || !is_bound(device))
		return -ENODEV;
	return file_set(strf("%s/driver/unbind", device), last_part(device));
}

static void need_module(const char *module)
{
	if (run("modprobe %s", module))
		die("cannot load %s: does the test boot with --peers?", module);
}

static void bind_expander(struct panel *panel)
{
	const char *port = find_device(panel, "_port");
	int error;

	if (!port || is_bound(port))
		return;
	if (access("/sys/bus/i2c/drivers/pcf857x", F_OK))
		need_module("gpio-pcf857x");
	error = is_bound(port) ? 0 : bind_device(port, "pcf857x");
	if (error)
		die("%s: cannot bind the expander: %s", panel->name, strerror(-error));
}

int panel_bind(struct panel *panel)
{
	bind_expander(panel);
	return bind_device(panel_device(panel), "auxlcd*");
}

int panel_bind_driver(struct panel *panel, const char *driver)
{
	/* The kernel's drivers count on power having been there for a while. */
	sleep_ms(POWER_ON_MS);
	bind_expander(panel);
	if (!file_find(strf("/sys/bus/*/drivers/%s", driver)))
		need_module(driver);
	return bind_device(panel_device(panel), driver);
}

int bind_error(int error)
{
	return kernel_is_at_least("5.11") ? error : -ENODEV;
}

int panel_unbind(struct panel *panel)
{
	return unbind_device(panel_device(panel));
}

void panel_stop(struct panel *panel)
{
	panel_close(panel);
	if (!panel->stays_bound)
		panel_unbind(panel);
	unbind_device(find_device(panel, "_port"));
}

const char *panel_stop_all(void)
{
	static char verdict[512];

	verdict[0] = '\0';
	for (struct panel *panel = panels; panel < panels + panel_count; panel++) {
		const char *violations;

		panel_stop(panel);
		violations = panel_violations(panel);
		if (*violations && !panel->may_violate && !verdict[0])
			snprintf(verdict, sizeof(verdict), "%.31s: %s", panel->name, violations);
	}
	return verdict;
}

struct panel *panel_power_up(const char *name)
{
	struct panel *panel = panel_find(name);

	panel_stop(panel);
	PANEL_DO(panel, PANELSIM_POWER_ON);
	return panel;
}

struct panel *panel_start(const char *name)
{
	struct panel *panel = panel_power_up(name);
	int result = panel_bind(panel);

	if (result < 0)
		die("%s: cannot bind a driver: %s", panel->name, strerror(-result));
	result = panel_open(panel, O_RDWR);
	if (result < 0)
		die("%s: cannot open its node: %s", panel->name, strerror(-result));
	return panel;
}

const char *panel_node(struct panel *panel)
{
	const char *device = panel_device(panel);
	const char *node;

	if (!device || !is_bound(device))
		return NULL;
	node = file_find(strf("%s/misc/*", device)) ?: file_find(strf("%s/graphics/fb*", device));
	if (node)
		return strf("/dev/%s", last_part(node));
	/* The kernel's charlcd gives its node no parent. */
	return file_find(strf("/sys/bus/platform/drivers/hd44780/%s", panel->name)) ? "/dev/lcd" :
										      NULL;
}

int panel_open(struct panel *panel, int flags)
{
	const char *node = panel_node(panel);
	int fd;

	if (!node)
		return -ENODEV;
	fd = open(node, flags | O_CLOEXEC);
	if (fd < 0)
		return -errno;
	if (panel->fd < 0)
		panel->fd = fd;
	return fd;
}

void panel_close(struct panel *panel)
{
	if (panel->fd >= 0)
		close(panel->fd);
	panel->fd = -1;
}

int panel_write(struct panel *panel, const void *bytes, size_t size)
{
	ssize_t written = write(panel->fd, bytes, size);

	if (written < 0)
		return -errno;
	return (size_t)written == size ? 0 : -EMSGSIZE;
}

int panel_print(struct panel *panel, const char *text)
{
	return panel_write(panel, text, strlen(text));
}

int panel_printf(struct panel *panel, const char *format, ...)
{
	va_list arguments;
	int size, error;
	char *text;

	va_start(arguments, format);
	size = vasprintf(&text, format, arguments);
	va_end(arguments);
	if (size < 0)
		return -ENOMEM;
	error = panel_write(panel, text, size);
	free(text);
	return error;
}

static const char *attribute_path(struct panel *panel, const char *attribute)
{
	return strf("%s/%s", panel_device(panel) ?: "/nonexistent", attribute);
}

const char *panel_get(struct panel *panel, const char *attribute)
{
	return file_get(attribute_path(panel, attribute));
}

int panel_set(struct panel *panel, const char *attribute, const char *value)
{
	return file_set(attribute_path(panel, attribute), value);
}
