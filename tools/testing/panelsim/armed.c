// SPDX-License-Identifier: GPL-2.0-only
/* The faults that wait for their moment. */
#include <linux/errno.h>

#include "sim.h"

int sim_arm(struct sim *sim, const struct panelsim_action *action)
{
	struct panelsim_action *fault;

	if (sim->faults_pending == SIM_MAX_FAULTS)
		return -ENOSPC;
	fault = &sim->faults[sim->faults_pending++];
	*fault = *action;
	fault->count = action->count ?: 1;
	return 0;
}

void sim_disarm(struct sim *sim, unsigned int index)
{
	sim->faults[index] = sim->faults[--sim->faults_pending];
}

static bool spend(struct sim *sim, unsigned int index)
{
	struct panelsim_action *fault = &sim->faults[index];

	if (fault->at_event)
		return false;
	sim->counts.faults++;
	if (fault->count != PANELSIM_FOREVER && !--fault->count)
		sim_disarm(sim, index);
	return true;
}

bool sim_fault_strikes(struct sim *sim, enum panelsim_action_kind kind, u32 *arg)
{
	for (unsigned int i = 0; i < sim->faults_pending; i++) {
		if (sim->faults[i].kind != kind)
			continue;
		if (arg)
			*arg = sim->faults[i].arg;
		if (spend(sim, i))
			return true;
	}
	return false;
}

/* 0, or the error that a fault of this kind ends a transfer with */
int sim_transfer_error(struct sim *sim, enum panelsim_action_kind kind)
{
	u32 error;

	if (!sim_fault_strikes(sim, kind, &error))
		return 0;
	return error ? -(int)error : -EIO;
}

bool sim_line_refused(struct sim *sim, unsigned int line)
{
	for (unsigned int i = 0; i < sim->faults_pending; i++)
		if (sim->faults[i].kind == PANELSIM_REFUSE_LINE && sim->faults[i].arg == line &&
		    spend(sim, i))
			return true;
	return false;
}
