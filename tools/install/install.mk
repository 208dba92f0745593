# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
# DKMS builds for the system that it runs on. Any other gets finished modules.
DKMS ?= $(if $(DESTDIR)$(CROSS_COMPILE),no,yes)

multiarch = MULTIARCH=$$($(LCDCTL_CC) -print-multiarch 2>/dev/null)

# Without a KDIR from the user, DKMS builds for every installed kernel.
installer = $(multiarch) DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' DKMS='$(DKMS)' BOARD='$(BOARD)' \
	KDIR='$(if $(filter file-yes,$(origin KDIR)-$(DKMS)),,$(KDIR))' tools/install/installer

.PHONY: install uninstall deb installable can-install stage

# A cross compiler often lacks the picture libraries, and the drivers do not need them.
installable: dtbs fonts
	@$(MAKE) --no-print-directory -k lcdctl lcdproc \
		$(if $(CROSS_COMPILE),|| echo 'Going on without what did not build.')

# An lcdctl for one machine must not be installed on another.
compiler_stamp := build/compiler-$(notdir $(CROSS_COMPILE))gcc
build/lcdctl build/lcdproc/auxlcd.so: $(compiler_stamp)
$(compiler_stamp):
	@mkdir -p build && rm -f build/compiler-* build/lcdctl build/lcdproc/auxlcd.so && touch $@

can-install:
	@$(installer) check

install: can-install installable $(if $(filter no,$(DKMS)),modules) ## install everything, with DKMS
	@$(installer) install

uninstall: ## remove what "make install" put in place
	@$(installer) uninstall

# For packages: the files alone, with the source for DKMS
stage: installable
	@$(multiarch) tools/install/stage '$(DESTDIR)' '$(PREFIX)' yes

deb: ## build Debian packages into build/deb; on a PC for the boards too, or for DEB_ARCH
	@tools/install/build-deb $(DEB_ARCH)
