// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character panels on the I2C adapters that people have, plugged in late, or without a tree.
 *
 * test-kernels: 6.12-arm64 5.10-armhf newest
 */
#include <fcntl.h>

#include "lib/fixture.h"

#define PROPERTIES	"/sys/module/auxlcd/parameters/properties"

BENCH_FIXTURE(adapter)
FIXTURE_VARIANT(adapter) { const char *name; };
FIXTURE_VARIANT_ADD(adapter, pack) { "pack" };
FIXTURE_VARIANT_ADD(adapter, pack_cp2112) { "pack_cp2112" };
FIXTURE_VARIANT_ADD(adapter, pack_short) { "pack_short" };
FIXTURE_VARIANT_ADD(adapter, pack_smbus) { "pack_smbus" };
FIXTURE_VARIANT_ADD(adapter, pack_bytes) { "pack_bytes" };
FIXTURE_VARIANT_ADD(adapter, cog) { "cog" };
FIXTURE_VARIANT_ADD(adapter, cog_short) { "cog_short" };
FIXTURE_VARIANT_ADD(adapter, cog_smbus) { "cog_smbus" };
FIXTURE_VARIANT_ADD(adapter, cog_bytes) { "cog_bytes" };
FIXTURE_VARIANT_ADD(adapter, mcp_short) { "mcp_short" };
FIXTURE_VARIANT_ADD(adapter, mcp_smbus) { "mcp_smbus" };
FIXTURE_VARIANT_ADD(adapter, mcp_bytes) { "mcp_bytes" };

/* The counts run from power-up, so they cover the probe. */
TEST_F(adapter, takes_every_transfer)
{
	struct panel *lcd = panel_start(variant->name);
	const char *row = "The quick brown fox jumps over lazy dogs";
	/* The twentieth is a space. */
	int width = lcd->glass.width == 20 ? 19 : 40;

	ASSERT_EQ(0, panel_printf(lcd, "\e[LI%s\n%s", row, row));
	EXPECT_TEXT(lcd, strf("%.*s\n%.*s", width, row, width, row));
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);
	EXPECT_GE(32, lcd->glass.counts.longest_transfer);
}

TEST_F(bench, ignore_nack_is_refused_where_it_cannot_work)
{
	EXPECT_GT(0, panel_bind(panel_power_up("nack_on_pi")));
	EXPECT_GT(0, panel_bind(panel_power_up("nack_on_bone")));
	EXPECT_EQ(2, klog_count("stops at a NACK; use i2c-gpio"));
}

BENCH_FIXTURE(absent)
FIXTURE_VARIANT(absent) { const char *name; };
FIXTURE_VARIANT_ADD(absent, pack) { "pack" };
FIXTURE_VARIANT_ADD(absent, cog_bytes) { "cog_bytes" };
FIXTURE_VARIANT_ADD(absent, plate) { "plate" };
FIXTURE_VARIANT_ADD(absent, grove) { "grove" };
FIXTURE_VARIANT_ADD(absent, oled) { "oled" };

static struct panel *bind_unplugged(const char *name)
{
	struct panel *lcd = panel_power_up(name);

	PANEL_DO(lcd, PANELSIM_POWER_OFF);
	if (panel_bind(lcd))
		die("%s: the driver does not wait for it", name);
	return lcd;
}

TEST_F(absent, appears_when_it_answers)
{
	struct panel *lcd = bind_unplugged(variant->name);

	/* Power comes just before one of the driver's attempts. */
	sleep_ms(4000);
	for (panel_reset_counts(lcd); !panel_counts(lcd)->i2c_transfers; )
		sleep_ms(20);
	sleep_ms(970);
	EXPECT_EQ(NULL, panel_node(lcd));
	EXPECT_STREQ("1", panel_get(lcd, "awaited"));

	PANEL_DO(lcd, PANELSIM_POWER_ON);
	for (int ms = 0; ms < 5000 && !panel_node(lcd); ms += 250)
		sleep_ms(250);
	ASSERT_STREQ("/dev/lcd", panel_node(lcd));
	EXPECT_ROW(lcd, 0, "auxlcd");
	ASSERT_LE(0, panel_open(lcd, O_WRONLY));
	ASSERT_EQ(0, panel_print(lcd, "late"));
	EXPECT_TEXT(lcd, "late");
	EXPECT_STREQ("0", panel_get(lcd, "awaited"));

	EXPECT_EQ(1, klog_count(strf("address %#x: check the wiring and the pull-ups",
				     lcd->glass.i2c_address)));
	EXPECT_EQ(1, klog_count(strf("-00%x: ", lcd->glass.i2c_address)));
}

TEST_F(bench, awaited_panel_keeps_no_name_and_can_be_unbound)
{
	struct panel *absent = bind_unplugged("pack");

	EXPECT_STREQ("/dev/lcd", panel_node(panel_start("cog")));
	ASSERT_EQ(0, panel_unbind(absent));
	PANEL_DO(absent, PANELSIM_POWER_ON);
	sleep_ms(5000);
	EXPECT_EQ(0, panel_counts(absent)->i2c_transfers);
}

/* Return: the probe's result. */
static int attach(struct panel *lcd, const char *id, const char *properties)
{
	panel_power_up(lcd->name);
	panel_delete_device(lcd);
	if (file_set(PROPERTIES, strf("%s\n", properties)) || panel_new_device(lcd, id))
		die("%s: cannot add %s", lcd->name, id);
	return panel_bind(lcd);
}

TEST_F(bench, new_device_gives_a_16x2)
{
	static const char *const kinds[][2] = {
		{ "bare_pack", "pcf8574-backpack" }, { "bare_mcp8", "mcp23008-backpack" },
		{ "bare_mcp16", "mcp23017-backpack" }, { "bare_plate", "rgb-lcd-plate" },
		{ "bare_cog", "st7032" }, { "bare_dog", "st7036" }, { "bare_grove", "aip31068" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct panel *lcd = panel_find(kinds[i][0]);

		EXPECT_EQ(0, attach(lcd, kinds[i][1], "9-0027:split-row/0x77:split-row"));
		EXPECT_TEXT(lcd, "auxlcd\n16x2")
			TH_LOG("%s", kinds[i][1]);
		EXPECT_EQ(0, panel_delete_device(lcd));
	}
}

TEST_F(bench, parameter_gives_size_rom_and_pins)
{
	struct panel *lcd = panel_find("bare_mjkdz");
	const char *pins = "rs-pin=6:rw-pin=5:enable-pins=4:data-pins=0,1,2,3:backlight-pin=7";
	const char *size = "display-width-chars=20:display-height-chars=4";
	int bus = atoi(strrchr(panel_i2c_bus(lcd), '-') + 1);

	ASSERT_EQ(0, attach(lcd, "pcf8574-backpack",
			    strf("0x27:split-row/%d-0027:%s:%s:%s/0x3f:label=other", bus, size,
				 pins, "backlight-active-low:character-rom=st7066-0b:label=door")));
	EXPECT_STREQ("door", panel_get(lcd, "label"));
	ASSERT_LE(0, panel_open(lcd, O_WRONLY));
	ASSERT_EQ(0, panel_print(lcd, "a\nb\nc\n0123456789abcdef30°C"));
	EXPECT_TEXT(lcd, "a\nb\nc\n0123456789abcdef30\262C");
	EXPECT_EQ(PANELSIM_MAX_BRIGHTNESS, lcd->glass.backlight);

	/* It is read afresh at each bind. */
	panel_stop(lcd);
	ASSERT_EQ(0, file_set(PROPERTIES, strf("27:%s", pins)));
	ASSERT_EQ(0, panel_bind(lcd));
	EXPECT_ROW(lcd, 1, "16x2");
	EXPECT_EQ(0, panel_delete_device(lcd));
}

TEST_F(bench, parameter_gives_the_supply)
{
	struct panel *lcd = panel_find("bare_5v");

	ASSERT_EQ(0, attach(lcd, "st7032", "0x3e:vdd-microvolt=5000000"));
	EXPECT_TEXT(lcd, "auxlcd\n16x2");
	EXPECT_EQ(0, lcd->glass.text[0].booster_on);
	EXPECT_GE(40000, abs((int)lcd->glass.v0_microvolt - 4500000));
	EXPECT_EQ(0, panel_delete_device(lcd));
}

TEST_F(bench, mistakes_in_the_parameter_are_named)
{
	static const char *const mistakes[][2] = {
		{ "0x3e:vdd-microvolts=5000000", "\"vdd-microvolts\" is no property" },
		{ "0x3e:vdd-microvolt=5V", "vdd-microvolt takes numbers" },
		{ "0x3e:vdd-microvolt", "vdd-microvolt takes numbers" },
		{ "0x3e:data-pins=1,2,3,4,5", "data-pins takes numbers" },
		{ "0x3e:vdd-microvolt=5", "gives 0 mV, not 2700 to 5500" },
		{ "0x3e:split-row=0", "split-row takes no value" },
		{ "0x3e:label", "label takes a value" },
		{ "0x3e:label=a:label=b", "has label twice" },
		{ "vdd-microvolt=5000000", "neither a device nor an address" },
		{ "0x3e,vdd-microvolt=5000000", "neither a device nor an address" },
	};
	struct panel *lcd = panel_find("bare_5v");

	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++) {
		klog_mark();
		EXPECT_GT(0, attach(lcd, "st7032", mistakes[i][0]));
		EXPECT_EQ(1, klog_count(mistakes[i][1]))
			TH_LOG("%s", mistakes[i][0]);
		EXPECT_EQ(0, panel_counts(lcd)->i2c_transfers);
	}
	EXPECT_EQ(0, panel_delete_device(lcd));
}

TEST_HARNESS_MAIN
