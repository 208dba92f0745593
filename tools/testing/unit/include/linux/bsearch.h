/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_BSEARCH_H
#define SHIM_BSEARCH_H

#include <stdlib.h>

#endif
