// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator against drivers that were written for real panels: the kernel's own.
 *
 * test-kernels: 6.12-arm64 6.1-arm64 newest
 * test-boot: --peers --append fbcon=map:9
 */
#include <fcntl.h>

#include "lib/fixture.h"
#include "lib/foreign.h"
#include "lib/screen.h"
#include "lib/wires.h"

BENCH_FIXTURE(in_tree)

FIXTURE_VARIANT(in_tree) {
	const char *name;
};

FIXTURE_VARIANT_ADD(in_tree, bus4) { "bus4" };
FIXTURE_VARIANT_ADD(in_tree, bus8) { "bus8" };
FIXTURE_VARIANT_ADD(in_tree, sleeping_gpio) { "sleepy" };
FIXTURE_VARIANT_ADD(in_tree, expander) { "expander" };

TEST_F(in_tree, hd44780_draws)
{
	static const __u8 glyph[] = { 1, 2, 4, 8, 16, 31, 10, 21 };
	struct panel *lcd = panel_power_up(variant->name);

	ASSERT_EQ(0, panel_bind_driver(lcd, "hd44780"));
	ASSERT_LE(0, panel_open(lcd, O_WRONLY));

	ASSERT_EQ(0, panel_print(lcd, "\fone\ntwo\n01234567890123456789\nfour"));
	EXPECT_TEXT(lcd, "one\ntwo\n01234567890123456789\nfour");

	ASSERT_EQ(0, panel_print(lcd, "\e[LG301020408101f0a15;\e[Lx6y1;\3\e[LC\e[Lb\e[L+"));
	EXPECT_ROW(lcd, 1, "two   \3");
	EXPECT_EQ(0, memcmp(glyph, panelsim_cell_glyph(&lcd->glass, 1, 6), sizeof(glyph)));
	EXPECT_EQ(1, lcd->glass.cursors);
	EXPECT_EQ(1, lcd->glass.cursor_row);
	EXPECT_EQ(7, lcd->glass.cursor_column);
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);

	/* The rows of a 20x4 run into each other. */
	ASSERT_EQ(0, panel_print(lcd, "\e[LL"));
	EXPECT_ROW(lcd, 0, "ne                 0");
	EXPECT_ROW(lcd, 2, "1234567890123456789o");

	ASSERT_EQ(0, panel_print(lcd, "\e[Ld\e[Lc\e[L-"));
	EXPECT_TEXT(lcd, "");
	EXPECT_EQ(0, lcd->glass.backlight);
}

/* Returns how many dots differ from what was drawn. */
static int draw_noise(struct panel *panel, struct prng *prng)
{
	static uint16_t picture[64][128];
	int wrong = 0;

	for (int i = 0; i < 64 * 128; i++)
		picture[i / 128][i % 128] = prng_below(prng, 2) ? 0xffff : 0;
	if (pwrite(panel->fd, picture, sizeof(picture), 0) != sizeof(picture))
		die("cannot draw: %m");
	sleep_ms(300);
	panel_look(panel);
	for (int i = 0; i < 64 * 128; i++)
		wrong += panelsim_dot(&panel->glass, i % 128, i / 128) ^ !picture[i / 128][i % 128];
	return wrong;
}

TEST_F(bench, fb_agm1264k_draws)
{
	struct panel *panel = panel_power_up("fbtft");

	if (!file_find("/peers/fb_agm1264k*"))
		SKIP(return, "that driver is not built for this kernel");

	/* It writes every 9 us or so, which takes a fast chip. */
	PANEL_DO(panel, PANELSIM_SET_CLOCK, .arg = 600000);
	ASSERT_EQ(0, panel_bind_driver(panel, "fb_agm1264k-fl"));
	ASSERT_LE(0, panel_open(panel, O_RDWR));
	/* It starts with E high, resets for 20 us, and sends each chip 0xb0 for 0xb8. */
	EXPECT_STREQ("address-hold=1 reset-pulse=1 bad-instruction=2", panel_violations(panel));

	panel_reset_counts(panel);
	EXPECT_EQ(0, draw_noise(panel, &self->prng));
	EXPECT_NO_VIOLATIONS(panel);

	PANEL_DO(panel, PANELSIM_SET_CLOCK, .arg = 5000);
	EXPECT_LT(1000, draw_noise(panel, &self->prng));
	EXPECT_LT(0, panel->glass.counts.violations[PANELSIM_BUSY]);
	panel->may_violate = true;
}

/* Its binding allows 600 kHz, three times what the slowest chip takes; this is at 190 kHz. */
TEST_F(bench, drm_st7920_draws)
{
	static struct picture picture;
	struct panel *panel;

	if (!file_find("/peers/st7920*"))
		SKIP(return, "this kernel has no such driver");
	panel = drm_st7920_start("drm");
	/* It cuts a wait of the start sequence short, and goes from 0x30 to 0x36 in one step. */
	EXPECT_STREQ("init-wait=1 function-set=1", wires_tripped(panel));
	ASSERT_LE(0, screen_draw_noise(panel, &picture, &self->prng));
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_PICTURE(panel, &picture);
	EXPECT_STREQ("", wires_tripped(panel));
}

TEST_HARNESS_MAIN
