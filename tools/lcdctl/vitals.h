/* SPDX-License-Identifier: GPL-2.0 */
/* How the machine is doing, and how to reach it. */
#ifndef LCDCTL_VITALS_H
#define LCDCTL_VITALS_H

#include <limits.h>
#include <netinet/in.h>
#include <stdbool.h>

#define MAX_ADDRESSES	8
#define NOT_KNOWN	INT_MIN

struct addresses {
	unsigned int count;
	char at[MAX_ADDRESSES][INET6_ADDRSTRLEN];
};

struct vitals {
	char host[HOST_NAME_MAX + 1];
	struct addresses ipv4, ipv6;
	int celsius;
	double load;
	int memory, disk;	/* per cent in use */

	const char *thermometer;
	int network_news;	/* a socket, or -1 */
};

void vitals_open(struct vitals *vitals);
/* All but the addresses */
void vitals_measure(struct vitals *vitals);
/* Waits for @ms, or until the addresses have changed: then true. */
bool vitals_wait(struct vitals *vitals, unsigned int ms);

#endif
