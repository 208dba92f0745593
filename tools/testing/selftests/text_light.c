// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character panel's light: its dimmer and its timeout; and a plate's colours and keys.
 *
 * test-kernels: 6.12-arm64 5.10-armhf newest
 */
#include <fcntl.h>
#include <linux/input.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define TIMEOUT_MS	2000
/* For a key to be seen twice, or a colour to be sent */
#define SOON_MS		(has_sanitizers() ? 400 : 100)

#define EXPECT_LIT(panel)	EXPECT_LT(0, panel_look(panel)->backlight)
#define EXPECT_DARK(panel)	EXPECT_EQ(0, panel_look(panel)->backlight)

/* The backlight class darkens a device when the last framebuffer that it saw lit goes dark. */
static void blank_a_framebuffer(void)
{
	struct panel *screen = panel_start("screen");

	if (screen_blank(screen, FB_BLANK_UNBLANK) || screen_blank(screen, FB_BLANK_POWERDOWN))
		die("cannot blank the framebuffer");
}

TEST_F(bench, blanking_a_framebuffer_leaves_the_dimmer_alone)
{
	struct panel *lcd = panel_start("dimmed");

	blank_a_framebuffer();
	EXPECT_LIT(lcd);
}

TEST_F(bench, shared_dimmer_stays_with_the_last_panel)
{
	struct panel *first = panel_start("dimmed"), *second = panel_start("sharer");

	panel_stop(first);
	ASSERT_EQ(0, panel_print(second, "\e[L+"));
	blank_a_framebuffer();
	EXPECT_LIT(first);
}

TEST_F(bench, asking_for_light_lights_a_dimmer_that_others_darkened)
{
	struct panel *lcd = panel_start("dimmed");
	char *power = strdup(file_find("/sys/class/backlight/*/bl_power"));

	ASSERT_EQ(0, file_set(power, "4"));
	ASSERT_EQ(0, panel_print(lcd, "\e[LItext"));
	EXPECT_DARK(lcd);
	ASSERT_EQ(0, panel_print(lcd, "\e[L+"));
	EXPECT_LIT(lcd);

	ASSERT_EQ(0, file_set(power, "4"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_enable", "1"));
	EXPECT_LIT(lcd);
	free(power);
}

BENCH_FIXTURE(timeout)
FIXTURE_VARIANT(timeout) { const char *name; };
FIXTURE_VARIANT_ADD(timeout, dimmed) { "dimmed" };
FIXTURE_VARIANT_ADD(timeout, pack) { "pack" };

TEST_F(timeout, follows_changes_alone)
{
	struct panel *lcd = panel_start(variant->name);

	EXPECT_STREQ("0", panel_get(lcd, "backlight_timeout_ms"));
	ASSERT_EQ(0, panel_set(lcd, "refresh_interval_ms", "900"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", strf("%d", TIMEOUT_MS)));
	sleep_ms(TIMEOUT_MS * 3 / 4);
	ASSERT_EQ(0, panel_print(lcd, "\fsame"));
	sleep_ms(TIMEOUT_MS * 3 / 4);
	ASSERT_EQ(0, panel_print(lcd, "\fsame"));
	EXPECT_LIT(lcd);

	sleep_ms(TIMEOUT_MS / 2);
	EXPECT_DARK(lcd);
	EXPECT_TEXT(lcd, "same");
	sleep_ms(TIMEOUT_MS);
	EXPECT_DARK(lcd);
	EXPECT_STREQ("1", panel_get(lcd, "backlight_enable"));

	ASSERT_EQ(0, panel_print(lcd, "!"));
	EXPECT_LIT(lcd);
}

TEST_F(bench, timeout_gives_way_to_what_is_asked)
{
	struct panel *lcd = panel_start("pack");

	EXPECT_EQ(-EINVAL, panel_set(lcd, "backlight_timeout_ms", "soon"));
	EXPECT_EQ(-ERANGE, panel_set(lcd, "backlight_timeout_ms", "86400001"));
	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", strf("%d", TIMEOUT_MS)));
	ASSERT_EQ(0, panel_print(lcd, "\e[L-a change"));
	EXPECT_DARK(lcd);

	sleep_ms(2 * TIMEOUT_MS);
	ASSERT_EQ(0, panel_print(lcd, "\e[L+"));
	EXPECT_LIT(lcd);
	sleep_ms(2 * TIMEOUT_MS);
	EXPECT_DARK(lcd);
	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", "0"));
	sleep_ms(2 * TIMEOUT_MS);
	EXPECT_LIT(lcd);
}

static int set_colour(const char *colour, bool on)
{
	int result = file_set(file_find(strf("/sys/class/leds/*-0020:%s:backlight/brightness",
					     colour)) ?: "", on ? "1" : "0");

	sleep_ms(SOON_MS);
	return result;
}

TEST_F(bench, colours_are_leds)
{
	struct panel *lcd = panel_start("plate");

	ASSERT_EQ(0, panel_print(lcd, "kept"));
	EXPECT_EQ(7, panel_look(lcd)->colours);
	ASSERT_EQ(0, set_colour("blue", false));
	EXPECT_EQ(3, panel_look(lcd)->colours);
	ASSERT_EQ(0, set_colour("red", false));
	EXPECT_EQ(2, panel_look(lcd)->colours);

	ASSERT_EQ(0, panel_print(lcd, "\e[L-"));
	ASSERT_EQ(0, set_colour("blue", true));
	EXPECT_EQ(0, panel_look(lcd)->colours);
	ASSERT_EQ(0, panel_print(lcd, "\e[L+"));
	EXPECT_EQ(6, panel_look(lcd)->colours);
	EXPECT_TEXT(lcd, "kept");

	PANEL_DO(lcd, PANELSIM_PORT_RESET);
	ASSERT_EQ(0, panel_print(lcd, "\e[LI"));
	EXPECT_EQ(6, panel_look(lcd)->colours);
}

static int open_keys(struct panel *lcd)
{
	const char *event = file_find(strf("%s/input/input*/event*", panel_device(lcd)));

	return event ? open(strf("/dev/input%s", strrchr(event, '/')), O_RDONLY | O_NONBLOCK) : -1;
}

/* What has happened since the last call, such as "+28 -28 " */
static const char *key_events(int keys)
{
	static char list[256];
	struct input_event event;
	char *end = list;

	*end = '\0';
	while (read(keys, &event, sizeof(event)) == sizeof(event) && end < list + 240)
		if (event.type == EV_KEY)
			end += sprintf(end, "%c%d ", event.value ? '+' : '-', event.code);
	return list;
}

static void hold(struct panel *lcd, unsigned int mask)
{
	PANEL_DO(lcd, PANELSIM_SET_KEYS, .arg = mask, .count = 15000);
}

TEST_F(bench, each_key_gives_one_press_and_leaves_the_text_alone)
{
	static const int codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct panel *lcd = panel_start("plate");
	int keys = open_keys(lcd);

	ASSERT_LE(0, keys);
	for (int step = 0; step < 2 * ARRAY_SIZE(codes); step++) {
		uint64_t end = now_ns() + SOON_MS * 1000000ULL;

		hold(lcd, step % 2 ? 0 : 1 << step / 2);
		while (now_ns() < end) {
			const char *text = strf("%08x\n%d", prng_next(&self->prng), step);

			ASSERT_EQ(0, panel_printf(lcd, "\f%s", text));
			EXPECT_TEXT(lcd, text);
			sleep_ms(SOON_MS / 10);
		}
		EXPECT_STREQ(strf("%c%d ", "+-"[step % 2], codes[step / 2]), key_events(keys));
	}
	close(keys);
}

TEST_F(bench, a_glitch_is_no_key)
{
	struct panel *lcd = panel_start("plate");
	int keys = open_keys(lcd);

	for (int i = 0; i < 12; i++, sleep_ms(53)) {
		PANEL_DO(lcd, PANELSIM_SET_KEYS, .arg = 0x1f);
		sleep_ms(has_sanitizers() ? 2 : 12);
		PANEL_DO(lcd, PANELSIM_SET_KEYS, .arg = 0);
	}
	EXPECT_STREQ("", key_events(keys));
	close(keys);
}

TEST_F(bench, an_expander_that_has_lost_its_settings_presses_no_key)
{
	struct panel *lcd = panel_start("plate");
	int keys = open_keys(lcd);

	ASSERT_EQ(0, panel_print(lcd, "kept"));
	PANEL_DO(lcd, PANELSIM_PORT_RESET);
	sleep_ms(3 * SOON_MS);
	for (int seed = 0; seed < 4; seed++) {
		PANEL_DO(lcd, PANELSIM_CORRUPT_PORT, .seed = seed);
		sleep_ms(3 * SOON_MS);
	}
	EXPECT_STREQ("", key_events(keys));

	/* The noise in the port has also been on the panel's pins. */
	lcd->may_violate = true;
	ASSERT_EQ(0, panel_print(lcd, "\e[LIback"));
	hold(lcd, 1);
	sleep_ms(SOON_MS);
	EXPECT_STREQ(strf("+%d ", KEY_ENTER), key_events(keys));
	EXPECT_TEXT(lcd, "back");
	hold(lcd, 0);
	close(keys);
}

TEST_F(bench, a_key_ends_the_timeout_though_nobody_reads_it)
{
	struct panel *lcd = panel_start("plate");

	ASSERT_EQ(0, panel_set(lcd, "backlight_timeout_ms", strf("%d", TIMEOUT_MS)));
	sleep_ms(TIMEOUT_MS * 5 / 4);
	EXPECT_EQ(0, panel_look(lcd)->colours);
	hold(lcd, 4);
	sleep_ms(SOON_MS);
	EXPECT_EQ(7, panel_look(lcd)->colours);
	hold(lcd, 0);
}

TEST_HARNESS_MAIN
