# SPDX-License-Identifier: GPL-2.0-only

# These helpers have no prompt: a kernel has them only if one of its own drivers needs them.
ifneq ($(and $(CONFIG_FB_DEFERRED_IO),$(CONFIG_FB_SYS_IMAGEBLIT)),)
obj-m += auxlcd-ks0108.o
auxlcd-ks0108-y := controller/ks0108.o controller/ks0108-plan.o graphic/pack.o \
		   graphic/fbdev.o graphic/mode.o graphic/console.o graphic/sysfs.o
else ifdef CONFIG_MODULES
$(info auxlcd-ks0108 is left out: this kernel lacks FB_DEFERRED_IO or FB_SYS_IMAGEBLIT)
endif
