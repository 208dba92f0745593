// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator against programs that were written for real panels.
 *
 * test-kernels: 6.12-arm64
 * test-packages: python3-luma.oled
 * test-programs: lcdproc-extra-drivers usr/sbin/LCDd usr/lib/aarch64-linux-gnu/lcdproc/hd44780.so
 * test-slow: it runs Python in the guest
 */
#include "lib/fixture.h"
#include "lib/foreign.h"
#include "lib/wires.h"

#define FRAME_MS	500

/* The violations since the last call, unless they are all of the kind @known */
static const char *tripped_besides(struct panel *panel, enum panelsim_violation known)
{
	unsigned int count = panel_counts(panel)->violations[known];
	const char *violations = wires_tripped(panel);

	return strcmp(violations, strf("%s=%u", panelsim_violation_name(known), count)) ?
	       violations : "";
}

TEST_F(bench, lcdproc_on_a_pcf8574)
{
	struct panel *lcd = lcdd_start("pack");

	EXPECT_STREQ("", wires_tripped(lcd));
	lcdd_show(lcd, "one\ntwo\n01234567890123456789\nfour");
	sleep_ms(FRAME_MS);
	EXPECT_TEXT(lcd, "one\ntwo\n01234567890123456789\nfour");
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);
	foreign_stop();
}

TEST_F(bench, lcdproc_on_the_plate)
{
	struct panel *lcd = lcdd_start("plate");

	lcdd_show(lcd, "0123456789abcdef\ntwo");
	sleep_ms(FRAME_MS);
	EXPECT_TEXT(lcd, "0123456789abcdef\ntwo");
	EXPECT_EQ(7, lcd->glass.colours);

	PANEL_DO(lcd, PANELSIM_SET_KEYS, .arg = 1);
	sleep_ms(200);
	PANEL_DO(lcd, PANELSIM_SET_KEYS);
	sleep_ms(FRAME_MS);
	EXPECT_NE(NULL, strstr(panel_text(lcd), "Options"));
	foreign_stop();
	/* It moves RS in the same write that raises E. */
	EXPECT_STREQ("", tripped_besides(lcd, PANELSIM_ADDRESS_SETUP));
}

TEST_F(bench, luma_on_a_ws0010)
{
	struct panel *lcd = luma_start("oled");

	luma_show(lcd, "0123456789abcdef\nluma.oled");
	EXPECT_EQ(0, luma_wrong_dots(lcd));
	EXPECT_LT(200, panel_count_dots(lcd));
	/* It asks for a font table that the datasheet forbids on four bits. */
	EXPECT_STREQ("", tripped_besides(lcd, PANELSIM_FONT_TABLE));

	/* It counts on five zeros to bring the chip into step. */
	PANEL_DO(lcd, PANELSIM_STRAY_PULSE, .arg = 0x30);
	luma_show(lcd, "and again\nin step");
	EXPECT_EQ(0, luma_wrong_dots(lcd));
	EXPECT_STREQ("", tripped_besides(lcd, PANELSIM_FONT_TABLE));
	foreign_stop();
}

TEST_HARNESS_MAIN
