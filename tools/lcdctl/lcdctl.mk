# SPDX-License-Identifier: GPL-2.0

LCDCTL_SOURCES = $(wildcard tools/lcdctl/*.c) $(CHARSET_SOURCES) build/generated/small-font.c
LCDCTL_INPUTS = $(LCDCTL_SOURCES) $(wildcard tools/lcdctl/*.h include/auxlcd/*.h) VERSION
# As in the kernel, __printf comes from the build.
LCDCTL_FLAGS = -std=gnu11 -O2 -Wall -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 $(PURE_CPPFLAGS) \
	       -DAUXLCD_VERSION='"$(file < VERSION)"' \
	       '-D__printf(a,b)=__attribute__((format(printf, a, b)))'
LCDCTL_LIBRARIES := png jpeg gif exif netpbm fribidi
LCDCTL_PACKAGES := $(LCDCTL_LIBRARIES:%=lib%-dev)
LCDCTL_CC = $(if $(filter default,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))

.PHONY: lcdctl
lcdctl: build/lcdctl ## build the lcdctl tool, as build/lcdctl

build/lcdctl: $(LCDCTL_INPUTS)
	@$(LCDCTL_CC) $(LCDCTL_FLAGS) $(CPPFLAGS) -E $(wildcard tools/lcdctl/*.c) >/dev/null || \
		{ echo "lcdctl needs these packages: $(LCDCTL_PACKAGES)" >&2; exit 1; }
	$(LCDCTL_CC) $(LCDCTL_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL_SOURCES) \
		$(LCDCTL_LIBRARIES:%=-l%)

# For the tests on the host.
build/sanitized/lcdctl: $(LCDCTL_INPUTS)
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_FLAGS) $(UNIT_CFLAGS) -o $@ $(LCDCTL_SOURCES) $(LCDCTL_LIBRARIES:%=-l%)

# For the guest, with the libraries linked in so that every boot stays small.
guest-arm64 guest-armhf: guest-%: build/guest-%/root/usr/local/bin/lcdctl

build/guest-%/root/usr/local/bin/lcdctl: $(LCDCTL_INPUTS) | build/guest-%/root/usr/bin/tput
	@mkdir -p $(@D)
	root=$$(tools/qemu/fetch-packages $* $(LCDCTL_PACKAGES)) && \
	triplet=$$($(guest_cc_$*) -print-multiarch) && \
	$(guest_cc_$*) $(LCDCTL_FLAGS) -Werror -s -o $@ $(LCDCTL_SOURCES) \
		-idirafter "$$root/usr/include" -idirafter "$$root/usr/include/$$triplet" \
		$(foreach name,$(LCDCTL_LIBRARIES) z,"$$root/usr/lib/$$triplet/lib$(name).a") -lm && \
	install -D "$$root/lib/$$triplet/libm.so.6" "build/guest-$*/root/lib/$$triplet/libm.so.6"
