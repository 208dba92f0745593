// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "i2c-bus.h"
#include "lcdctl.h"
#include "system.h"
#include "util.h"

#define DEVICES		"/sys/bus/i2c/devices"
#define CORE		"/sys/module/auxlcd/parameters"

static const char *folder_of(unsigned int bus)
{
	return format(DEVICES "/i2c-%u", bus);
}

int bus_from(int first)
{
	int least = -1;

	for (char **path = find_paths(DEVICES "/i2c-[0-9]*"); *path; path++) {
		int bus = atoi(after(*path, DEVICES "/i2c-"));

		if (bus >= first && (least < 0 || bus < least))
			least = bus;
	}

	return least;
}

const char *bus_name(unsigned int bus)
{
	return read_line(folder_of(bus), "name");
}

/* The folder of the USB device that the bus is part of, or NULL. */
static const char *usb_device(unsigned int bus)
{
	for (char *path = realpath(folder_of(bus), NULL); path && path[1]; path = dirname(path))
		if (read_line(path, "idVendor"))
			return path;

	return NULL;
}

/* A multiplexer's branches have other buses for parents, and their numbers in their names. */
static const char *parent_of(unsigned int bus)
{
	char *path = dirname(realpath(folder_of(bus), NULL) ?: format("/"));

	while (after(basename(path), "i2c-") && read_line(path, "name"))
		path = dirname(path);

	return basename(path);
}

/* What a pattern or a string of udev's would take for syntax becomes "any character". */
static const char *name_pattern(unsigned int bus)
{
	char *name = format("%s", bus_name(bus));
	const char *branch = after(name, "i2c-") ? strstr(name, "-mux") : NULL;

	for (char *at = name; (at = strpbrk(at, "\"\\[]|*")); at++)
		*at = '?';

	return branch ? format("i2c-*%s", branch) : name;
}

/* A USB bridge has its port or its turn in its name, so it goes by its make. */
const char *bus_identity(unsigned int bus)
{
	const char *usb = usb_device(bus);

	return usb ? format("USB %s:%s", read_line(usb, "idVendor"), read_line(usb, "idProduct")) :
		     format("%s (%s)", parent_of(bus), name_pattern(bus));
}

const char *bus_rule_keys(unsigned int bus)
{
	const char *usb = usb_device(bus);

	if (usb)
		return format("ATTRS{idVendor}==\"%s\", ATTRS{idProduct}==\"%s\"",
			      read_line(usb, "idVendor"), read_line(usb, "idProduct"));

	return format("KERNELS==\"%s\", ATTR{name}==\"%s\"", parent_of(bus), name_pattern(bus));
}

const char *bus_device(unsigned int bus, unsigned int address)
{
	return format(DEVICES "/%u-%04x", bus, address);
}

static bool is_panel(const char *device)
{
	return driver_for_i2c_id(read_line(device, "name") ?: "") ||
	       strstr(realpath(format("%s/driver", device), NULL) ?: "", "/auxlcd");
}

/* A read can hang an AiP31068, and a byte written would be an instruction to some chip. */
static enum answer send_address(int fd, unsigned int address)
{
	struct i2c_smbus_ioctl_data nothing = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK };
	unsigned long functions;

	if (ioctl(fd, I2C_FUNCS, &functions) || !(functions & I2C_FUNC_SMBUS_QUICK))
		return CANNOT_ASK;
	if (ioctl(fd, I2C_SLAVE, address))
		return SILENT;
	if (!ioctl(fd, I2C_SMBUS, &nothing))
		return ANSWERS;

	return errno == EOPNOTSUPP ? CANNOT_ASK : SILENT;
}

enum answer bus_ask(unsigned int bus, unsigned int address)
{
	const char *device = bus_device(bus, address), *node = format("/dev/i2c-%u", bus);
	enum answer answer;
	int fd;

	if (!access(format("%s/driver", device), F_OK))
		return is_panel(device) && !atoi(read_line(device, "awaited") ?: "0") ? ANSWERS :
											SILENT;
	if (access(node, F_OK) && bus_name(bus))
		run_program("modprobe", "-q", "i2c-dev");
	fd = open(node, O_RDWR);
	if (fd < 0)
		return CANNOT_ASK;
	answer = send_address(fd, address);
	close(fd);

	return answer;
}

/* Keeps the other panels' entries; the last that fits wins. Returns whether @name's is new. */
static bool set_properties(const char *name, const char *properties)
{
	int lock = open(CORE "/properties", O_RDONLY);
	const char *ours = format("%s%s", name, properties), *others = "";
	bool is_new = true;
	char *rest, *entry;

	/* udev attaches the panels of several buses at once. */
	if (lock < 0 || flock(lock, LOCK_EX))
		errx(EXIT_FAILURE, "the driver that is loaded is older than this lcdctl: reboot");

	rest = read_line(CORE, "properties");
	while ((entry = strsep(&rest, "/"))) {
		if (after(entry, name))
			is_new = strcmp(entry, ours);
		else if (*entry)
			others = format("%s%s/", others, entry);
	}
	if (is_new && !write_line(CORE, "properties", format("%s%s", others, ours)))
		err(EXIT_FAILURE, CORE "/properties");
	close(lock);

	return is_new;
}

void bus_attach(unsigned int bus, const struct choice *choice)
{
	unsigned int address = choice_address(choice);
	const char *device = bus_device(bus, address), *id = choice->model->i2c_id;
	const char *occupant = read_line(device, "name");

	if (occupant && !is_panel(device))
		errx(EXIT_FAILURE, "0x%02x on i2c-%u is taken by a %s", address, bus, occupant);

	if (!set_properties(basename(format("%s", device)), choice_properties(choice)) &&
	    !strcmp(occupant ?: "", id) && !access(format("%s/driver", device), F_OK))
		return;
	if (occupant)
		bus_detach(bus, address);
	if (!write_line(folder_of(bus), "new_device", format("%s 0x%02x", id, address)))
		err(EXIT_FAILURE, "%s/new_device", folder_of(bus));
}

void bus_detach(unsigned int bus, unsigned int address)
{
	if (!write_line(folder_of(bus), "delete_device", format("0x%02x", address)))
		err(EXIT_FAILURE, "%s/delete_device", folder_of(bus));
}
