// SPDX-License-Identifier: GPL-2.0
/* Why a panel's device has no working driver: the module, the bus, or what its probe logged. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor-driver.h"
#include "lcdctl.h"
#include "report.h"
#include "util.h"

#define MAX_RECORD	8192

/* From the last probe of a device. */
struct probe_log {
	const char *errors;	/* one a line */
	const char *pin_owner;	/* pinctrl's complaint just before them, or NULL */
};

static bool is_installed(const char *module, const char *release)
{
	char *index = read_file(format("/lib/modules/%s", release), "modules.dep", NULL);

	for (char *at = index; at && (at = strchr(at, '-')); at++)
		*at = '_';

	return index && strstr(index, format("/%s.ko", module));
}

/* As 32-bit Raspberry Pi OS does on a Pi 4 or 5. It has no headers for that kernel. */
static bool runs_foreign_kernel(const struct utsname *kernel)
{
	FILE *dpkg = popen("/usr/bin/dpkg --print-architecture 2>/dev/null", "r");
	size_t size;
	const char *system = dpkg ? read_rest(dpkg, &size) : NULL;

	if (dpkg)
		pclose(dpkg);

	return system && !strcmp(system, "armhf\n") && !strcmp(kernel->machine, "aarch64");
}

bool explain_missing(const char *module)
{
	struct utsname kernel;

	uname(&kernel);
	if (!access(format("/sys/module/%s", module), F_OK) || is_installed(module, kernel.release))
		return false;

	problem("the module %s is missing for this kernel, %s", module, kernel.release);
	if (runs_foreign_kernel(&kernel)) {
		evidence("the kernel has 64 bits and the system 32, so no driver can be built");
		remedy("on a Raspberry Pi 4, add 'arm_64bit=0' to config.txt and reboot;");
		remedy("a Raspberry Pi 5 needs the 64-bit system");
		return true;
	}

	if (access(format("/lib/modules/%s/build/Makefile", kernel.release), F_OK))
		remedy("install the kernel's headers: 'sudo apt install linux-headers-%s'",
		       kernel.release);
	remedy("run 'sudo dkms autoinstall && sudo modprobe %s'", module);

	return true;
}

bool explain_not_loaded(const char *module)
{
	if (!access(format("/sys/module/%s", module), F_OK))
		return false;

	if (!explain_missing(module)) {
		problem("the module %s is installed, but not loaded", module);
		remedy("run 'sudo modprobe %s'; look for a blacklist in /etc/modprobe.d", module);
	}

	return true;
}

/* A record is "priority,number,time,flags;message\n", and then other lines. */
static void take_record(char *record, const char *prefix, struct probe_log *log)
{
	static const char *conflict;
	static bool follows_error;
	char *message = strchr(record, ';');
	bool is_error;

	if (!message || LOG_PRI(atoi(record)) > LOG_WARNING)
		return;
	*strchrnul(++message, '\n') = '\0';

	if (strstr(message, "already requested by"))
		conflict = format("%s", message);

	/* The driver core's closing line only repeats the error's number. */
	is_error = strstr(message, prefix) && !strstr(message, "failed with error");
	if (is_error && !follows_error) {
		*log = (struct probe_log){ "", conflict };
		conflict = NULL;
	}
	if (is_error)
		log->errors = format("%s%s\n", log->errors, message);
	follows_error = is_error;
}

static bool read_probe_log(const char *name, struct probe_log *log)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	const char *prefix = format(" %s: ", name);
	char record[MAX_RECORD];
	ssize_t size;

	if (fd < 0)
		return false;

	/* EPIPE means that records were overwritten; the next read goes on after them. */
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		record[size > 0 ? size : 0] = '\0';
		take_record(record, prefix, log);
	}
	close(fd);

	return true;
}

void suggest_i2c_checks(bool may_be_weak)
{
	remedy("check power, SDA and SCL; 'sudo lcdctl setup' looks for the address");
	if (!may_be_weak)
		return;

	remedy("an ST7032 needs its reset pin high, and pull-ups no stronger than 4.7 kOhm;");
	remedy("with stronger ones, such as a Raspberry Pi's, give i2c_gpio and ignore_nack,");
	remedy("which works on i2c-gpio alone");
}

void suggest_wiring_checks(const char *device)
{
	const char *name = read_line(device, "name") ?: "";

	if (same_file(format("%s/subsystem", device), "/sys/bus/i2c"))
		suggest_i2c_checks(strstr(name, "st703") || strstr(name, "rx1602"));
	else
		remedy("check the power and the wires of its GPIO chip or SPI bus");
}

bool explain_awaited(const char *device)
{
	if (!atoi(read_line(device, "awaited") ?: "0"))
		return false;

	problem("the panel is awaited: no I2C acknowledge yet at 0x%s",
		device + strlen(device) - 2);
	evidence("the driver keeps asking, and the node appears soon after it answers");
	suggest_wiring_checks(device);

	return true;
}

static void explain_errors(const struct probe_log *log)
{
	const char *errors = log->errors;
	bool is_about_pins = strstr(errors, "-gpios") || strstr(errors, "Error applying setting");
	/* A kernel without SYMBOLIC_ERRNAME prints the number. */
	bool says_busy = strstr(errors, "-EBUSY") || strstr(errors, "error -16:");
	bool is_busy = is_about_pins && (says_busy || log->pin_owner);
	char *rest = format("%s", errors);

	problem("%s", is_busy ? "a pin is busy: something else has claimed it" :
		      "the driver refused the panel");
	if (is_busy && log->pin_owner)
		evidence("%s", log->pin_owner);
	while (*rest)
		evidence("%s", strsep(&rest, "\n"));

	if (is_busy)
		remedy("'gpioinfo' names each pin's user: turn that off, or move to a free pin");
	else if (strstr(errors, "ignore-nack"))
		remedy("add the parameter i2c_gpio, or leave ignore_nack out");
	else
		remedy("correct the overlay's parameter or the property that the message names");
}

static bool explain_deferral(const char *device)
{
	char *rest = read_file("/sys/kernel/debug", "devices_deferred", NULL);
	const char *start = format("%s\t", basename(device)), *line;

	do {
		line = strsep(&rest, "\n");
	} while (line && strncmp(line, start, strlen(start)));
	if (!line && !atoi(read_line(device, "waiting_for_supplier") ?: "0"))
		return false;

	problem("it waits for its GPIO chip, supply or backlight, which has no driver yet");
	if (line && line[strlen(start)])
		evidence("%s", line + strlen(start));
	remedy("load that driver, or correct the property that points to it");

	return true;
}

void explain_unbound(const char *device, const char *module)
{
	struct probe_log log = { };

	if (explain_not_loaded(module) || explain_deferral(device))
		return;

	if (!read_probe_log(basename(device), &log)) {
		problem("the driver has not taken it, and only root may read the reason");
		remedy("run 'sudo lcdctl doctor'");
	} else if (log.errors) {
		explain_errors(&log);
	} else {
		problem("the driver has not taken it, and the kernel's log does not say why");
		remedy("run 'sudo rmmod %s && sudo modprobe %s', then ask again", module, module);
	}
}
