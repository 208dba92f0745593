# SPDX-License-Identifier: GPL-2.0-only

lcdproc_sources := $(wildcard tools/lcdproc/*.c)
lcdproc_inputs := $(lcdproc_sources) $(wildcard tools/lcdproc/*.h) VERSION
lcdproc_flags := -std=gnu11 -O2 -Wall -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -fPIC -shared \
		 -DAUXLCD_VERSION='"$(file < VERSION)"' \
		 '-D__printf(a,b)=__attribute__((format(printf, a, b)))'

.PHONY: lcdproc
lcdproc: build/lcdproc/auxlcd.so ## build the driver for LCDproc, as build/lcdproc/auxlcd.so

build/lcdproc/auxlcd.so: $(lcdproc_inputs)
	@mkdir -p $(@D)
	$(LCDCTL_CC) $(lcdproc_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(lcdproc_sources)

guest-arm64 guest-armhf: guest-%: build/guest-%/root/usr/lib/lcdproc/auxlcd.so

build/guest-%/root/usr/lib/lcdproc/auxlcd.so: $(lcdproc_inputs)
	@mkdir -p $(@D)
	$(guest_cc_$*) $(lcdproc_flags) -Werror -s -o $@ $(lcdproc_sources)
