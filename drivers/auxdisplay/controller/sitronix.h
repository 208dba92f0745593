/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_SITRONIX_H
#define AUXLCD_SITRONIX_H

#include <auxlcd/character.h>

#define SITRONIX_MAX_CONTRAST	63
#define SITRONIX_ICON_BYTES	16
#define SITRONIX_ICON_BITS	0x1f

/**
 * struct sitronix_drive - how a glass is driven, unless properties say otherwise
 * @vlcd_uv: its voltage
 * @bias: 4 or 5, for a quarter or a fifth
 */
struct sitronix_drive {
	u32 vlcd_uv;
	u32 bias;
};

/**
 * struct sitronix - what the ST7032 and ST7036 have beyond an HD44780
 * @vdd_uv: the supply
 * @quarter_bias: 1/4 rather than 1/5
 * @timing: the low bits of the instruction that has the bias
 * @booster: the supply is doubled for the glass
 * @ratio: the code of the follower's amplification
 * @contrast: 0 to 63; under the panel's lock, like the rest
 * @icons: five segments a byte
 * @changed: @contrast or @icons has yet to be sent
 */
struct sitronix {
	u32 vdd_uv;
	bool quarter_bias;
	u8 timing;
	bool booster;
	u8 ratio;
	u8 contrast;
	u8 icons[SITRONIX_ICON_BYTES];
	bool changed;
};

/* sitronix-glass.c; each returns 0, or an error that has been reported */
int sitronix_read_supply(struct sitronix *chip, struct auxlcd_panel *panel);
int sitronix_read_drive(struct sitronix *chip, struct device *dev, struct sitronix_drive drive);
int sitronix_read_frame_rate(struct sitronix *chip, struct device *dev);

/* sitronix-attrs.c */
extern const struct attribute_group sitronix_group;

#endif
