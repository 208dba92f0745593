// SPDX-License-Identifier: GPL-2.0
/* Why a panel's device has no driver: the module, or what its probe logged. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/utsname.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor.h"
#include "lcdctl.h"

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

static void explain_not_loaded(const char *module)
{
	struct utsname kernel;

	uname(&kernel);
	if (is_installed(module, kernel.release)) {
		problem("the module %s is installed, but not loaded", module);
		remedy("run 'sudo modprobe %s'; look for a blacklist in /etc/modprobe.d", module);
		return;
	}

	problem("the module %s is missing for this kernel, %s", module, kernel.release);
	if (access(format("/lib/modules/%s/build/Makefile", kernel.release), F_OK))
		remedy("install the kernel's headers: 'sudo apt install linux-headers-%s'",
		       kernel.release);
	remedy("run 'sudo dkms autoinstall && sudo modprobe %s'", module);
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

void suggest_i2c_checks(void)
{
	remedy("check power, SDA and SCL; 'i2cdetect -y BUS' shows the address to give as addr=");
	remedy("an ST7032 needs its reset pin high, and pull-ups no stronger than 4.7 kOhm;");
	remedy("with stronger ones, such as a Raspberry Pi's, add the parameter ignore_nack");
}

static void explain_errors(const struct probe_log *log)
{
	const char *errors = log->errors;
	bool is_about_pins = strstr(errors, "-gpios") || strstr(errors, "Error applying setting");
	/* A kernel without SYMBOLIC_ERRNAME prints the number. */
	bool says_busy = strstr(errors, "-EBUSY") || strstr(errors, "error -16:");
	bool is_busy = is_about_pins && (says_busy || log->pin_owner);
	bool is_silent = strstr(errors, "-ENXIO") || strstr(errors, "-EREMOTEIO") ||
			 strstr(errors, "acknowledge");
	char *rest = format("%s", errors);

	problem("%s", is_busy ? "a pin is busy: something else has claimed it" :
		      is_silent ? "no I2C acknowledge: nothing answers at the panel's address" :
		      "the driver refused the panel");
	if (is_busy && log->pin_owner)
		evidence("%s", log->pin_owner);
	while (*rest)
		evidence("%s", strsep(&rest, "\n"));

	if (is_busy)
		remedy("'gpioinfo' names each pin's user: turn that off, or move to a free pin");
	else if (is_silent)
		suggest_i2c_checks();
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

	if (access(format("/sys/module/%s", module), F_OK)) {
		explain_not_loaded(module);
		return;
	}
	if (explain_deferral(device))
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
