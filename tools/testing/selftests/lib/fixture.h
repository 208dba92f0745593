/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a guest test includes:
 *
 *	TEST_F(bench, greets)
 *	{
 *		struct panel *lcd = panel_start("lcd2004");
 *
 *		ASSERT_EQ(0, panel_print(lcd, "\fhello\nworld"));
 *		EXPECT_TEXT(lcd, "hello\nworld");
 *	}
 *
 * Afterwards the fixture stops every panel that the test used, and fails the
 * test if one of them counted a violation, unless its may_violate is set.
 */
#ifndef SELFTESTS_FIXTURE_H
#define SELFTESTS_FIXTURE_H

#include "kselftest_harness.h"

#include "guest.h"
#include "panel.h"

#define EXPECT_TEXT(panel, text)	EXPECT_STREQ(text, panel_text(panel))
#define EXPECT_ROW(panel, row, text)	EXPECT_STREQ(text, panel_row(panel, row))
#define EXPECT_NO_VIOLATIONS(panel)	EXPECT_STREQ("", panel_violations(panel))

/* The same fixture under another name, to give it a FIXTURE_VARIANT(). */
#define BENCH_FIXTURE(...)				\
	struct prng;					\
	FIXTURE(__VA_ARGS__) {				\
		struct prng prng;			\
	};						\
	FIXTURE_SETUP(__VA_ARGS__)			\
	{						\
		self->prng.state = 1;			\
		klog_mark();				\
	}						\
	FIXTURE_TEARDOWN(__VA_ARGS__)			\
	{						\
		EXPECT_STREQ("", panel_stop_all());	\
	}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-function"
BENCH_FIXTURE(bench)
#pragma GCC diagnostic pop

#endif
