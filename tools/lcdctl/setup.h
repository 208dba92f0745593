/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of "lcdctl setup". */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "board.h"
#include "lcdctl.h"

#define NO_BUS	(-1)

struct setup {
	const struct request *request;
	const char *root;		/* "" for the running system */
	const struct board *board;	/* or NULL */
	const char *boot_file;
	struct choice choice;
	int bus;			/* the panel's I2C bus on the running system, or NO_BUS */
	bool may_ask, may_touch;
};

/* setup-choose.c: from the command line, then from the user and the buses. */
const struct model *take_model(const struct request *request, const char **parameters);
void list_models(void);
void list_parameters(const struct model *model);
void choose_settings(struct setup *setup);
void choose_place(struct setup *setup);

/* setup-attach.c: the device's folder, or NULL if the panel has to wait for a reboot. */
const char *attach(const struct setup *setup);
/* Whether it has a driver and answers. If not, this says why. */
bool is_alive(const struct setup *setup, const char *device);
void detach(const struct setup *setup);

/* setup-keep.c: each of these gives the files with their changes, and then NULL. */
struct edit **plan_keeping(const struct setup *setup);
struct edit **plan_undoing(const struct setup *setup);

#endif
