/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes gathered for one write(), which a panel takes whole and shows without flicker. */
#ifndef LCDCTL_MESSAGE_H
#define LCDCTL_MESSAGE_H

#include "lcdctl.h"
#include "panel.h"
#include "util.h"

struct message {
	FILE *out;
	char *bytes;
	size_t size;
};

static inline FILE *message_start(struct message *message)
{
	message->out = open_memstream(&message->bytes, &message->size);
	if (!message->out)
		errx(EXIT_FAILURE, "out of memory");

	return message->out;
}

static inline void message_send(struct message *message, const struct panel *panel, int fd)
{
	close_output(message->out, panel->node);
	panel_write(panel, fd, message->bytes, message->size);
	free(message->bytes);
}

#endif
