# SPDX-License-Identifier: GPL-2.0-only

subdir-ccflags-y += -I$(src)/include
subdir-ccflags-y += -DAUXLCD_VERSION='"$(shell cat $(src)/VERSION)"'
subdir-ccflags-y += $(shell $(CONFIG_SHELL) $(src)/drivers/auxdisplay/features.sh $(srctree))

obj-m += drivers/auxdisplay/
