// SPDX-License-Identifier: GPL-2.0-only
/*
 * How an ST7032 or ST7036 drives its glass, from the device tree and the supply:
 *
 *	V0 = ratio * VDD * (contrast + 36) / 100
 */
#include <linux/kernel.h>

#include "sitronix.h"

#define MIN_VDD_UV		2700000
#define DEFAULT_VDD_UV		3300000
#define MAX_BOOSTED_VDD_UV	3500000
#define MAX_VDD_UV		5500000
#define MIN_VLCD_UV		3000000
#define MAX_VLCD_UV		7000000
#define CONTRAST_OFFSET		36

/* Both by their codes */
static const u16 ratios_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
static const u16 frame_rates_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };

/* Of the ratios that give @vlcd_mv, the one that leaves most room to adjust both ways */
static void choose_contrast(struct sitronix *chip, int vdd_mv, int vlcd_mv)
{
	int least_distance = INT_MAX;

	for (unsigned int ratio = 0; ratio < ARRAY_SIZE(ratios_percent); ratio++) {
		int amplified_mv = ratios_percent[ratio] * vdd_mv / 100;
		int contrast = DIV_ROUND_CLOSEST(100 * vlcd_mv, amplified_mv) - CONTRAST_OFFSET;
		int distance = abs(contrast - SITRONIX_MAX_CONTRAST / 2);

		if (distance < least_distance) {
			least_distance = distance;
			chip->ratio = ratio;
			chip->contrast = clamp(contrast, 0, SITRONIX_MAX_CONTRAST);
		}
	}
}

int sitronix_read_supply(struct sitronix *chip, struct auxlcd_panel *panel)
{
	int ret;

	chip->vdd_uv = DEFAULT_VDD_UV;
	ret = auxlcd_panel_read_vdd(panel, &chip->vdd_uv);
	if (ret)
		return ret;
	if (chip->vdd_uv < MIN_VDD_UV || chip->vdd_uv > MAX_VDD_UV)
		return dev_err_probe(panel->dev, -EINVAL,
				     "vdd-supply or vdd-microvolt gives %u mV, not 2700 to 5500\n",
				     chip->vdd_uv / 1000);

	chip->booster = chip->vdd_uv <= MAX_BOOSTED_VDD_UV;
	return 0;
}

int sitronix_read_drive(struct sitronix *chip, struct device *dev, struct sitronix_drive drive)
{
	int ret;

	ret = auxlcd_read_u32(dev, "sitronix,bias", 4, 5, &drive.bias) ?:
	      auxlcd_read_u32(dev, "sitronix,vlcd-microvolt", MIN_VLCD_UV, MAX_VLCD_UV,
			      &drive.vlcd_uv);
	if (ret)
		return ret;

	if (drive.vlcd_uv > (chip->booster ? 2 : 1) * chip->vdd_uv)
		dev_warn(dev, "the supply cannot give the glass %u mV; expect faint text\n",
			 drive.vlcd_uv / 1000);

	chip->quarter_bias = drive.bias == 4;
	choose_contrast(chip, chip->vdd_uv / 1000, drive.vlcd_uv / 1000);
	return 0;
}

int sitronix_read_frame_rate(struct sitronix *chip, struct device *dev)
{
	u32 hz = 183;
	int ret;

	ret = auxlcd_read_u32(dev, "sitronix,frame-rate-hz", 0, U32_MAX, &hz);
	if (ret)
		return ret;

	for (chip->timing = 0; chip->timing < ARRAY_SIZE(frame_rates_hz); chip->timing++)
		if (frame_rates_hz[chip->timing] == hz)
			return 0;

	return dev_err_probe(dev, -EINVAL,
			     "sitronix,frame-rate-hz must be 122, 131, 144, 161, 183, 221, 274 or 347\n");
}
