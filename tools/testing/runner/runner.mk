# SPDX-License-Identifier: GPL-2.0-only

run_tests = set -f; tools/testing/runner/run-tests --on '$(K)' $(T)

.PHONY: test test-slow

test: setup ## run the tests; T=name or pattern picks some, K=kernel or host where
	@$(run_tests)

test-slow: setup ## run the soaks, the installs and the real clients; T and K as above
	@$(run_tests) --slow
