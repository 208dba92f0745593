# SPDX-License-Identifier: GPL-2.0-only

# Before 5.18 the kernel and its host programs are C89.
subdir-ccflags-y += -std=gnu11
export HOST_EXTRACFLAGS := -std=gnu11

subdir-ccflags-y += -I$(src)/include
subdir-ccflags-y += -DAUXLCD_VERSION='"$(shell cat $(src)/VERSION)"'
subdir-ccflags-y += $(shell $(CONFIG_SHELL) $(src)/drivers/auxdisplay/features.sh \
		    $(srctree) $(objtree))

obj-m += drivers/auxdisplay/
