# SPDX-License-Identifier: GPL-2.0-only
# What runs in the guest: build/guest-ARCH/root is laid over the guest's /, and
# each test program is built into build/guest-ARCH/selftests.

selftests := tools/testing/selftests
guest_library := $(wildcard $(selftests)/lib/*.c)
guest_headers := $(wildcard $(selftests)/*.h $(selftests)/lib/*.h tools/testing/*/*.h)
guest_files := $(patsubst $(selftests)/%,%,$(wildcard $(selftests)/lib/*.sh $(selftests)/data/*))
guest_overlays := $(patsubst $(selftests)/%.dtso,%.dtbo,$(wildcard $(selftests)/overlays/*.dtso))

guest_cc_arm64 := aarch64-linux-gnu-gcc
guest_cc_armhf := arm-linux-gnueabihf-gcc
# The harness prints a pointer as an intmax_t, which is wider on armhf.
GUEST_CFLAGS := -O2 -Wall -Werror -Wno-pointer-to-int-cast -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
		-pthread -I$(selftests)
GUEST_LDFLAGS := -static -s

# $(call guest_rules,ARCH,FOLDER)
define guest_rules
.PHONY: guest-$(1)
guest-$(1): $(addprefix $(2)/root/,$(addprefix tests/,$(guest_files) $(guest_overlays)) usr/bin/tput)
guest-$(1): $(if $(wildcard tools/terminfo/auxlcd.ti),$(2)/root/usr/share/terminfo/a/auxlcd)
guest-$(1): $(if $(wildcard tools/testing/glass/*.c),$(2)/root/usr/local/bin/glass)
guest-$(1): $(FONTS:build/fonts/%=$(2)/root/usr/share/consolefonts/%)

.PRECIOUS: $(2)/%.o
$(2)/%.o: %.c $(guest_headers)
	@mkdir -p $$(@D)
	$(guest_cc_$(1)) $(GUEST_CFLAGS) $$(guest_includes) \
		-I$$(KERNEL_SOURCE)/tools/testing/selftests -c -o $$@ $$<

$(2)/selftests/%: $(2)/$(selftests)/%.o $(guest_library:%.c=$(2)/%.o)
	@mkdir -p $$(@D)
	$(guest_cc_$(1)) $(GUEST_LDFLAGS) -o $$@ $$^ -lm

$(2)/root/usr/local/bin/glass: $(GLASS_SOURCES:%.c=$(2)/%.o)
	@mkdir -p $$(@D)
	$(guest_cc_$(1)) $(GUEST_LDFLAGS) -o $$@ $$^ -lm

$(2)/root/usr/bin/tput:
	from=$$$$(tools/qemu/fetch-packages $(1) ncurses-bin) && \
		tools/qemu/copy-program "$$$$from" $(2)/root usr/bin/tput

$(2)/root/usr/share/terminfo/a/auxlcd: tools/terminfo/auxlcd.ti
	@mkdir -p $$(@D)
	tic -x -o $(2)/root/usr/share/terminfo $$<

$(2)/root/usr/share/consolefonts/%: build/fonts/%
	install -D -m 644 $$< $$@

$(2)/root/tests/%.dtbo: $(selftests)/%.dtso $(guest_headers) $(wildcard $(selftests)/boards/*.h)
	@mkdir -p $$(@D)
	tools/qemu/compile-tree $$< $$@

$(2)/root/tests/%: $(selftests)/%
	@mkdir -p $$(@D)
	cp -RT $$< $$@
endef

$(foreach arch,arm64 armhf,$(eval $(call guest_rules,$(arch),build/guest-$(arch))))
