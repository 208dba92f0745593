# SPDX-License-Identifier: GPL-2.0-only

PURE_SOURCES += $(addprefix drivers/auxdisplay/,graphic/pack.c controller/ks0108-plan.c \
		controller/st7920-plan.c)
