/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_CTYPE_H
#define SHIM_CTYPE_H

#include <ctype.h>

#endif
