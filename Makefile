# SPDX-License-Identifier: GPL-2.0-only
# Entry points. The modules are described in Kbuild, and each tool adds its
# targets in a .mk file of its own. "make help" lists targets marked with ##.

KDIR ?= /lib/modules/$(shell uname -r)/build
KBUILD = $(MAKE) -C $(KDIR) M=$(CURDIR)

.PHONY: all modules clean help kernel-headers
.DELETE_ON_ERROR:

all: modules

modules: kernel-headers ## build the drivers for the running kernel, or for KDIR
	$(KBUILD) modules

kernel-headers:
	@test -f $(KDIR)/Makefile || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR."; \
		echo "To try the drivers without hardware, run 'make demo'."; exit 1; } >&2

clean: ## remove everything built, but keep the cache of kernels
	rm -rf build
	if test -f $(KDIR)/Makefile; then $(KBUILD) clean; fi

help: ## show this list
	@sed -n 's/^\([a-z-]*\):.* ## /\1 /p' $(MAKEFILE_LIST) | sort | \
		while read -r target text; do printf '  %-14s %s\n' "$$target" "$$text"; done
	@echo
	@echo 'KDIR, ARCH and CROSS_COMPILE choose the kernel to build for, DESTDIR where to install.'
	@echo 'K chooses the simulated kernel: 6.12-arm64, 6.1-arm64, 6.12-armhf, 5.10-armhf,'
	@echo '6.12-arm64-16k or newest.'

include $(wildcard dts/*.mk tools/*/*.mk tools/testing/*/*.mk)
