# SPDX-License-Identifier: GPL-2.0-only
# The guest's copy is built from GLASS_SOURCES; the host's also writes PNG.

GLASS := tools/testing/glass
GLASS_SOURCES := $(addprefix $(GLASS)/,main.c arrange.c dots.c look.c terminal.c) $(CHARSET_SOURCES)

build/glass: $(GLASS_SOURCES) $(GLASS)/png.c $(GLASS)/glass.h tools/testing/panelsim/panelsim.h
	$(CC) -O2 -Wall -Werror -D_GNU_SOURCE -DWITH_PNG $(PURE_CPPFLAGS) -o $@ $(filter %.c,$^) -lpng -lm

# The font's code needs the same headers in the guest.
$(addprefix build/guest-%/,$(GLASS_SOURCES:.c=.o)): guest_includes = $(PURE_CPPFLAGS)
