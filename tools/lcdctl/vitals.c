// SPDX-License-Identifier: GPL-2.0
#include <arpa/inet.h>
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <poll.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <linux/rtnetlink.h>

#include "lcdctl.h"
#include "util.h"
#include "vitals.h"

#define PERCENT		100
#define MILLI		1000

#define THERMOMETERS	"/sys/class/{thermal/thermal_zone*/temp,hwmon/hwmon*/temp1_input}"

/* An address that another machine could use, or NULL */
static const void *reachable(const struct ifaddrs *entry, int family)
{
	const struct in_addr *ipv4;
	const struct in6_addr *ipv6;

	if (!entry->ifa_addr || entry->ifa_addr->sa_family != family ||
	    !(entry->ifa_flags & IFF_RUNNING))
		return NULL;

	ipv4 = &((const struct sockaddr_in *)entry->ifa_addr)->sin_addr;
	if (family == AF_INET)
		return ntohl(ipv4->s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET ? NULL : ipv4;

	ipv6 = &((const struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;

	return IN6_IS_ADDR_LOOPBACK(ipv6) || IN6_IS_ADDR_LINKLOCAL(ipv6) ? NULL : ipv6;
}

/* An interface tends to have many IPv6 addresses, of which one is enough. */
static bool collect(struct addresses *known, const struct ifaddrs *entry, int family)
{
	struct addresses found = { };
	const char *last = "";
	bool differ;

	for (; entry && found.count < MAX_ADDRESSES; entry = entry->ifa_next) {
		const void *address = reachable(entry, family);

		if (!address || (family == AF_INET6 && !strcmp(last, entry->ifa_name)))
			continue;
		inet_ntop(family, address, found.at[found.count++], sizeof(*found.at));
		last = entry->ifa_name;
	}
	differ = memcmp(known, &found, sizeof(found));
	*known = found;

	return differ;
}

static bool update_addresses(struct vitals *vitals)
{
	struct ifaddrs *list = NULL;
	bool changed;

	if (getifaddrs(&list))
		list = NULL;
	changed = collect(&vitals->ipv4, list, AF_INET);
	changed |= collect(&vitals->ipv6, list, AF_INET6);
	freeifaddrs(list);

	return changed;
}

static int listen_to_network(void)
{
	struct sockaddr_nl groups = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV6_IFADDR,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK, NETLINK_ROUTE);

	if (fd >= 0 && !bind(fd, (struct sockaddr *)&groups, sizeof(groups)))
		return fd;

	warn("cannot follow the network");

	return -1;
}

/* The number after @label in a small file, or NOT_KNOWN */
static long long number_in(const char *text, const char *label)
{
	const char *at = text ? strstr(text, label) : NULL;

	return at && *at ? atoll(at + strlen(label)) : NOT_KNOWN;
}

static int read_celsius(const char *path)
{
	char *text = path ? read_file("", path, NULL) : NULL;
	long long milli = number_in(text, "");

	free(text);

	return milli == NOT_KNOWN ? NOT_KNOWN : (milli + (milli < 0 ? -MILLI : MILLI) / 2) / MILLI;
}

static int read_memory(void)
{
	char *text = read_file("/proc", "meminfo", NULL);
	long long total = number_in(text, "MemTotal:"), left = number_in(text, "MemAvailable:");

	free(text);

	return total > 0 && left >= 0 ? ((total - left) * PERCENT + total / 2) / total : NOT_KNOWN;
}

/* As df has it: rounded up, and without the blocks that are kept for root. */
static int read_disk(void)
{
	unsigned long long used, usable;
	struct statvfs root;

	if (statvfs("/", &root))
		return NOT_KNOWN;
	used = root.f_blocks - root.f_bfree;
	usable = used + root.f_bavail;

	return usable ? (int)((used * PERCENT + usable - 1) / usable) : NOT_KNOWN;
}

void vitals_open(struct vitals *vitals)
{
	char **path = find_paths(THERMOMETERS);

	while (*path && read_celsius(*path) == NOT_KNOWN)
		path++;
	/* Listen first, or an address could come unseen in between. */
	*vitals = (struct vitals){ .thermometer = *path, .network_news = listen_to_network() };
	update_addresses(vitals);
}

void vitals_measure(struct vitals *vitals)
{
	gethostname(vitals->host, sizeof(vitals->host));
	vitals->celsius = read_celsius(vitals->thermometer);
	if (getloadavg(&vitals->load, 1) < 1)
		vitals->load = NOT_KNOWN;
	vitals->memory = read_memory();
	vitals->disk = read_disk();
}

bool vitals_wait(struct vitals *vitals, unsigned int ms)
{
	struct pollfd news = { vitals->network_news, POLLIN };
	unsigned long long end = now_ms() + ms, now;

	while ((now = now_ms()) < end && poll(&news, 1, end - now)) {
		/* What the news is does not matter, nor that some was lost. */
		while (recv(news.fd, NULL, 0, 0) >= 0 || errno == ENOBUFS)
			;
		if (update_addresses(vitals))
			return true;
	}

	return false;
}
