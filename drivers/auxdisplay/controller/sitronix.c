// SPDX-License-Identifier: GPL-2.0-only
/* The Sitronix ST7032 and ST7036, which make the glass's voltage themselves and have icons. */
#include <linux/export.h>
#include <linux/string.h>

#include "sitronix.h"

#define SLOWEST_HZ		350000
#define INSTRUCTION_NS		28572
#define CLEAR_NS		1173000
/* Not in the datasheet, but some modules need it after power-up. */
#define FIRST_FUNCTION_NS	2000000U
#define FOLLOWER_NS		200000000U

/* In the function instruction: the instructions below replace shift and CGRAM address. */
#define EXTENDED		BIT(0)
#define BIAS			0x10
#define   QUARTER_BIAS		BIT(3)
#define   ST7036_FIXED		BIT(2)
#define   ST7036_THREE_LINES	BIT(0)
#define ICON_ADDRESS		0x40
#define POWER			0x50
#define   ICONS_ON		BIT(3)
#define   BOOSTER_ON		BIT(2)
#define FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define CONTRAST_LOW		0x70

#define ST7036_ROW_PITCH	0x10
#define ST7036_FAST_I2C_UV	4500000

static void add_icons(struct auxlcd_character *lcd)
{
	auxlcd_run_instruction(&lcd->run, ICON_ADDRESS);
	for (unsigned int i = 0; i < SITRONIX_ICON_BYTES; i++)
		auxlcd_run_data(&lcd->run, lcd->sitronix->icons[i]);
	lcd->held->address = AUXLCD_ANY;
}

static void add_settings(struct auxlcd_character *lcd, u32 settle_ns)
{
	struct sitronix *chip = lcd->sitronix;
	struct auxlcd_run *run = &lcd->run;
	bool icons = memchr_inv(chip->icons, 0, sizeof(chip->icons));

	auxlcd_run_instruction(run, lcd->held->function | EXTENDED);
	if (icons)
		add_icons(lcd);
	auxlcd_run_instruction(run, BIAS | (chip->quarter_bias ? QUARTER_BIAS : 0) | chip->timing);
	auxlcd_run_instruction(run, CONTRAST_LOW | (chip->contrast & 0x0f));
	auxlcd_run_instruction(run, POWER | (icons ? ICONS_ON : 0) |
				    (chip->booster ? BOOSTER_ON : 0) | chip->contrast >> 4);
	auxlcd_run_instruction(run, FOLLOWER | FOLLOWER_ON | chip->ratio);
	auxlcd_run_slow_instruction(run, lcd->held->function, settle_ns);

	chip->changed = false;
}

static void sitronix_restart(struct auxlcd_character *lcd, unsigned int chip,
			     enum auxlcd_glass glass)
{
	auxlcd_run_slow_instruction(&lcd->run, lcd->wanted->function, FIRST_FUNCTION_NS);
	auxlcd_plan_modes(&lcd->run, lcd->held, lcd->wanted->function);
	lcd->sitronix->changed = true;

	/* The glass's voltage settles before the display comes on. */
	if (glass == AUXLCD_GLASS_COLD)
		add_settings(lcd, FOLLOWER_NS);
}

/*
 * A repair cannot tell if the follower is still running, and to wait for it each
 * time would stall writers. So it sends the settings last: after a loss of power,
 * the picture is in place and fades in as the voltage rises.
 */
static int sitronix_flush(struct auxlcd_character *lcd, enum auxlcd_glass glass)
{
	int ret = auxlcd_character_flush(lcd, glass);

	if (ret || !lcd->sitronix->changed)
		return ret;

	/* Writing the icons takes the cursor away, so paint again. */
	add_settings(lcd, 0);
	return auxlcd_character_send(lcd, 0) ?: auxlcd_character_flush(lcd, AUXLCD_GLASS_KNOWN);
}

static int sitronix_alloc(struct auxlcd_character *lcd)
{
	struct auxlcd_panel *panel = &lcd->text->panel;

	lcd->sitronix = devm_kzalloc(panel->dev, sizeof(*lcd->sitronix), GFP_KERNEL);

	return lcd->sitronix ? sitronix_read_supply(lcd->sitronix, panel) : -ENOMEM;
}

static int st7032_probe(struct auxlcd_character *lcd)
{
	static const struct sitronix_drive drive = { 4500000, 5 };
	struct device *dev = lcd->text->panel.dev;

	return sitronix_alloc(lcd) ?: sitronix_read_frame_rate(lcd->sitronix, dev) ?:
	       sitronix_read_drive(lcd->sitronix, dev, drive);
}

const struct auxlcd_controller auxlcd_st7032 = {
	.slowest_hz = SLOWEST_HZ,
	.busy = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS },
	.max_rows = 2,
	.large = AUXLCD_LARGE_DOUBLE,
	.probe = st7032_probe,
	.restart = sitronix_restart,
	.flush = sitronix_flush,
};
EXPORT_SYMBOL_GPL(auxlcd_st7032);

/* Three lines are a strap on the glass, and share the addresses of one. */
static void use_three_lines(struct auxlcd_character *lcd)
{
	lcd->text->layout.row_pitch = ST7036_ROW_PITCH;
	lcd->text->layout.large = AUXLCD_LARGE_NONE;
	lcd->run.one_range = true;
	lcd->sitronix->timing |= ST7036_THREE_LINES;
}

static int st7036_probe(struct auxlcd_character *lcd)
{
	/* What the maker's settings for the DOGM081, 162 and 163 come to */
	static const struct sitronix_drive boosted[] = {
		{ 4700000, 5 }, { 4950000, 5 }, { 5350000, 5 },
	}, direct[] = {
		{ 4200000, 4 }, { 4500000, 4 }, { 4800000, 4 },
	};
	unsigned int rows = lcd->text->layout.rows;
	int ret = sitronix_alloc(lcd);

	if (ret)
		return ret;

	lcd->sitronix->timing = ST7036_FIXED;
	lcd->limits.max_i2c_hz = lcd->sitronix->vdd_uv < ST7036_FAST_I2C_UV ? 300000 : 400000;
	if (rows == 3)
		use_three_lines(lcd);

	return sitronix_read_drive(lcd->sitronix, lcd->text->panel.dev,
				   (lcd->sitronix->booster ? boosted : direct)[rows - 1]);
}

const struct auxlcd_controller auxlcd_st7036 = {
	.slowest_hz = SLOWEST_HZ,
	.busy = { INSTRUCTION_NS, INSTRUCTION_NS, CLEAR_NS },
	.max_rows = 3,
	.large = AUXLCD_LARGE_DOUBLE,
	.probe = st7036_probe,
	.restart = sitronix_restart,
	.flush = sitronix_flush,
};
EXPORT_SYMBOL_GPL(auxlcd_st7036);
