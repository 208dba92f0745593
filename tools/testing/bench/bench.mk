# SPDX-License-Identifier: GPL-2.0-only

bench_sources := $(wildcard tools/testing/bench/*.c tools/testing/selftests/lib/*.c)

build/guest-arm64/bench: $(bench_sources:%.c=build/guest-arm64/%.o)
	$(guest_cc_arm64) $(GUEST_LDFLAGS) -o $@ $^ -lm

.PHONY: bench
bench: setup ## measure our drivers beside others; T=PART for one part
	@$(MAKE) -s build/guest-arm64/bench
	@tools/testing/bench/run-bench $(T)
