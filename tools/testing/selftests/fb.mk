# SPDX-License-Identifier: GPL-2.0-only
# What the framebuffer tests need in the guest.

guest-arm64 guest-armhf: guest-%: build/guest-%/root/bin/setfont

build/guest-%/root/bin/setfont:
	from=$$(tools/qemu/fetch-packages $* kbd) && \
		tools/qemu/copy-program "$$from" build/guest-$*/root bin/setfont

# The examples of Documentation/graphic.rst, for fb_clients to run
fb_examples := build/guest-arm64/root/tests/manual

guest-arm64: $(addprefix $(fb_examples)/,rings hello.py console.sh)

# An example is the indented block whose first line is a comment with its name.
$(addprefix $(fb_examples)/,rings.c hello.py console.sh): Documentation/graphic.rst
	@mkdir -p $(@D)
	sed -n '\,^   [#/*]* $(@F),,/^[^ ]/ s/^   //p' $< >$@

$(fb_examples)/rings: $(fb_examples)/rings.c
	$(guest_cc_arm64) -O2 -Wall -Werror -o $@ $<
