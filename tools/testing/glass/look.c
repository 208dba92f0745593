// SPDX-License-Identifier: GPL-2.0-only
/* The colours of the modules, after the glass and backlight that their datasheets name. */
#include <math.h>
#include <string.h>

#include "glass.h"

#define GREEN_BOARD	0x17683c
#define BEST_V0		4500000.0

static const struct look looks[] = {
	{ "", 0xa9cc2e, 0x16260f, false, GREEN_BOARD, 16 },
	{ "rc1601a", 0xb4d334, 0x16260f, false, GREEN_BOARD, 16 },
	{ "rc2002a", 0x74d47c, 0x10243a, false, GREEN_BOARD, 16 },
	{ "pc1604", 0xb5c76e, 0x1a2240, false, GREEN_BOARD, 16 },
	{ "rx1602a5", 0x12151f, 0xf2f6ff, true, 0, 8 },
	{ "rg12864b", 0x1d3fd0, 0xe8f0ff, true, GREEN_BOARD, 20 },
};

static const struct look oled = { "", 0x0b0b0d, 0xffd83a, true, GREEN_BOARD, 16 };

const struct look *look_of(const struct panelsim_snapshot *glass)
{
	if (glass->controller == PANELSIM_WS0010)
		return &oled;
	for (size_t i = 0; i < sizeof(looks) / sizeof(*looks); i++)
		if (!strcmp(looks[i].model, glass->model))
			return &looks[i];
	return looks;
}

uint32_t blend(uint32_t from, uint32_t to, double share)
{
	uint32_t colour = 0;

	share = fmin(fmax(share, 0), 1);
	for (int shift = 0; shift < 24; shift += 8)
		colour |= lround((from >> shift & 0xff) * (1 - share) +
				 (to >> shift & 0xff) * share) << shift;
	return colour;
}

/* The plate's glass takes the colour of its lights. */
static uint32_t ground_of(const struct panelsim_snapshot *glass)
{
	uint32_t ground = 0x484848;

	for (int i = 0; i < 3; i++)
		if (glass->colours >> i & 1)
			ground |= 0xe80000 >> 8 * i;
	return glass->colours ? ground : look_of(glass)->ground;
}

/* Too low a voltage fades the driven dots; too high a one brings the others out. */
struct shades shades_of(const struct panelsim_snapshot *glass)
{
	const struct look *look = look_of(glass);
	double drive = panelsim_is_st703x(glass->controller) ? glass->v0_microvolt / BEST_V0 : 1;
	double light = look == &oled ? 1 : (double)glass->backlight / PANELSIM_MAX_BRIGHTNESS;
	double dimming = (1 - light) * (look->negative ? 0.7 : 0.35);
	uint32_t ground = blend(ground_of(glass), 0, dimming);
	uint32_t dot = blend(look->dot, 0, dimming);

	return (struct shades){
		.ground = ground,
		.undriven = blend(ground, dot, 0.07 + fmax(drive - 1.05, 0) * 3),
		.driven = blend(ground, dot, fmax(1 + (drive - 0.98) * 3, 0.07)),
	};
}
