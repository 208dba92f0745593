// SPDX-License-Identifier: GPL-2.0-only
/*
 * How the ST7032 drives its glass, from the device tree and the supply:
 *
 *	V0 = ratio * VDD * (contrast + 36) / 100
 */
#include <linux/kernel.h>
#include <linux/regulator/consumer.h>

#include "st7032.h"

#define MIN_VDD_UV		2700000
#define DEFAULT_VDD_UV		3300000
#define MAX_BOOSTED_VDD_UV	3500000
#define MAX_VDD_UV		5500000
#define MIN_VLCD_UV		3000000
#define DEFAULT_VLCD_UV		4500000
#define MAX_VLCD_UV		7000000
#define CONTRAST_OFFSET		36

/* Both by their codes */
static const u16 ratios_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
static const u16 frame_rates_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };

/* Of the ratios that give @vlcd_mv, the one that leaves most room to adjust both ways */
static void choose_contrast(struct st7032 *lcd, int vdd_mv, int vlcd_mv)
{
	int least_distance = INT_MAX;

	for (unsigned int ratio = 0; ratio < ARRAY_SIZE(ratios_percent); ratio++) {
		int amplified_mv = ratios_percent[ratio] * vdd_mv / 100;
		int contrast = DIV_ROUND_CLOSEST(100 * vlcd_mv, amplified_mv) - CONTRAST_OFFSET;
		int distance = abs(contrast - ST7032_MAX_CONTRAST / 2);

		if (distance < least_distance) {
			least_distance = distance;
			lcd->ratio = ratio;
			lcd->contrast = clamp(contrast, 0, ST7032_MAX_CONTRAST);
		}
	}
}

static int read_voltages(struct st7032 *lcd, struct auxlcd_panel *panel)
{
	int vdd = panel->vdd ? regulator_get_voltage(panel->vdd) : DEFAULT_VDD_UV;
	struct device *dev = panel->dev;
	u32 vlcd = DEFAULT_VLCD_UV;
	int ret;

	/* No guess is safe: at 5 V the booster would exceed the chip's rating. */
	if (vdd < 0)
		return dev_err_probe(dev, vdd, "vdd-supply does not tell its voltage\n");
	if (vdd < MIN_VDD_UV || vdd > MAX_VDD_UV)
		return dev_err_probe(dev, -EINVAL, "vdd-supply gives %d mV, not 2700 to 5500\n",
				     vdd / 1000);

	ret = auxlcd_read_u32(dev, "sitronix,vlcd-microvolt", MIN_VLCD_UV, MAX_VLCD_UV, &vlcd);
	if (ret)
		return ret;

	lcd->booster = vdd <= MAX_BOOSTED_VDD_UV;
	if (vlcd > (lcd->booster ? 2 * vdd : vdd))
		dev_warn(dev, "vdd-supply cannot give the glass %u mV; expect faint text\n",
			 vlcd / 1000);

	choose_contrast(lcd, vdd / 1000, vlcd / 1000);
	return 0;
}

static int read_frame_rate(struct st7032 *lcd, struct device *dev)
{
	u32 hz = 183;
	int ret;

	ret = auxlcd_read_u32(dev, "sitronix,frame-rate-hz", 0, U32_MAX, &hz);
	if (ret)
		return ret;

	for (lcd->frame_rate = 0; lcd->frame_rate < ARRAY_SIZE(frame_rates_hz); lcd->frame_rate++)
		if (frame_rates_hz[lcd->frame_rate] == hz)
			return 0;

	return dev_err_probe(dev, -EINVAL,
			     "sitronix,frame-rate-hz must be 122, 131, 144, 161, 183, 221, 274 or 347\n");
}

int st7032_read_glass(struct st7032 *lcd, struct auxlcd_panel *panel)
{
	u32 bias = 5;
	int ret;

	ret = auxlcd_read_u32(panel->dev, "sitronix,bias", 4, 5, &bias);
	lcd->quarter_bias = bias == 4;

	return ret ?: read_frame_rate(lcd, panel->dev) ?: read_voltages(lcd, panel);
}
