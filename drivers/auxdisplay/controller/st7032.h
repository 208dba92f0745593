/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AUXLCD_ST7032_H
#define AUXLCD_ST7032_H

#include <auxlcd/i2c.h>
#include <auxlcd/text.h>

#define ST7032_MAX_CONTRAST	63
#define ST7032_ICON_BYTES	16
#define ST7032_ICON_BITS	0x1f

/**
 * struct st7032 - what the ST7032 has beyond an HD44780
 * @bus: the way to it
 * @quarter_bias: 1/4 rather than 1/5
 * @frame_rate: the code of its oscillator's setting
 * @booster: the supply is doubled for the glass
 * @ratio: the code of the follower's amplification
 * @contrast: 0 to 63; under the panel's lock, like the rest
 * @icons: five segments a byte
 * @changed: @contrast or @icons has yet to be sent
 */
struct st7032 {
	struct auxlcd_i2c bus;
	bool quarter_bias;
	u8 frame_rate;
	bool booster;
	u8 ratio;
	u8 contrast;
	u8 icons[ST7032_ICON_BYTES];
	bool changed;
};

int st7032_read_glass(struct st7032 *lcd, struct auxlcd_panel *panel);

extern const struct attribute_group st7032_group;

#endif
