// SPDX-License-Identifier: GPL-2.0
/* uEnv.txt. U-Boot has no overlay parameters, so they choose among overlays by name. */

#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "lcdctl.h"
#include "util.h"

#define PREFIX		"/lib/firmware/BB-AUXLCD-"
#define SUFFIX		"-00A0.dtbo"
#define SLOT		"uboot_overlay_addr"
#define ENABLE		"enable_uboot_overlays="
/* The slots before these are for capes that U-Boot detects. */
#define FIRST_SLOT	4
#define LAST_SLOT	7

/* What a parameter adds to the name, in this order. */
static const struct {
	unsigned int traits;
	const char *word, *ending;
} variants[] = {
	{ MANY_MAKES, "addr=0x3f", "A" },
	{ SELECTS | ANY_SIZE, "cs_low=1", "L" },
	{ SELECTS | ANY_SIZE, "cs_low=0", "" },
	{ BACKPACK, "oled", "-OLED" },
	{ GRAPHIC, "8bit", "-8BIT" },
	{ RGB_CHIP, "rgb", "-RGB" },
	{ RGB_CHIP, "rgb_addr=0x60", "60" },
	{ RGB_CHIP, "rgb_addr=0x62", "" },
	{ BOOSTER, "ignore_nack", "-NOACK" },
	{ BOOSTER, "supply=3.3", "" },
};

static bool is_variant(size_t index, const struct model *model, const struct setting *setting)
{
	return model_has(model, variants[index].traits) &&
	       !strcmp(variants[index].word, setting_word(setting));
}

static bool is_expressed(const struct choice *choice, const struct setting *setting)
{
	const char *name = setting->name;

	for (size_t i = 0; i < ARRAY_SIZE(variants); i++)
		if (is_variant(i, choice->model, setting))
			return true;
	if (!strcmp(name, "addr"))
		return choice_address(choice) == (unsigned int)choice->model->addresses[0];
	if (!strcmp(name, "i2c_gpio"))
		return choice_get(choice, "ignore_nack");

	/* The depth goes to the driver as an option. */
	return strstr(name, "width") || strstr(name, "height") || !strcmp(name, "depth");
}

static const char *overlay_for(const struct choice *choice)
{
	const struct model *model = choice->model;
	char *kind = format("%s", model->name);

	for (size_t i = 0; i < ARRAY_SIZE(variants); i++)
		for (const struct setting *one = choice->settings; one; one = one->next)
			if (is_variant(i, model, one))
				kind = format("%s%s", kind, variants[i].ending);
	if (choice_width(choice) != model->width || choice_height(choice) != model->height)
		kind = format("%s-%ux%u", kind, choice_width(choice), choice_height(choice));
	for (char *at = kind; *at; at++)
		*at = toupper(*at);

	return format(PREFIX "%s" SUFFIX, kind);
}

static const char *lacks(const char *root, const struct edit *file, const struct choice *choice)
{
	const char *overlay = format("%s%s", root, overlay_for(choice));

	for (const struct setting *setting = choice->settings; setting; setting = setting->next)
		if (!is_expressed(choice, setting))
			return format("no BeagleBone overlay has %s; see beaglebone.rst",
				      setting_word(setting));

	if (!*find_paths(format("%s" PREFIX "*", root)))
		errx(EXIT_FAILURE, "%s is missing: run 'sudo auxlcd-overlays install'", overlay);

	if (access(overlay, F_OK))
		return format("there is no %s; 'make install BB_SIZES=...' adds sizes", overlay);

	return NULL;
}

/* Of the panel that @setting loads, or "". Its model has the longest name that fits. */
static const char *place_in(const char *setting)
{
	const char *kind = after(strstr(setting, "BB-AUXLCD-") ?: "", "BB-AUXLCD-") ?: "";
	struct choice choice = { };

	for (const struct model *model = models; model->name; model++)
		if (!strncasecmp(kind, model->name, strlen(model->name)) &&
		    (!choice.model || strlen(model->name) > strlen(choice.model->name)))
			choice.model = model;
	if (after(kind, "PCF8574A"))
		choice_set(&choice, "addr", "0x3f");

	return choice.model ? choice_place(&choice) : "";
}

static void replace(struct edit *file, const char *place)
{
	for (struct line *line = file->lines; line; line = line->next)
		if (!line->block && !strcmp(place_in(line_setting(line)), place))
			edit_replace(file, line, place);
}

static bool is_set(const struct edit *file, const char *start, bool by_user)
{
	for (const struct line *line = file->lines; line; line = line->next) {
		const char *value = after(line_setting(line), start);

		if (value && *value && (!by_user || !line->block))
			return true;
	}

	return false;
}

/* Each block turns overlays on if the user has not, so that any one can be undone. */
static const char *describe(const struct edit *file, const struct choice *choice)
{
	const char *enable = is_set(file, ENABLE, true) ? "" : ENABLE "1\n";

	for (int slot = FIRST_SLOT; slot <= LAST_SLOT; slot++)
		if (!is_set(file, format(SLOT "%d=", slot), false))
			return format("%s" SLOT "%d=%s\n", enable, slot, overlay_for(choice));

	errx(EXIT_FAILURE, "%s has no room: " SLOT "%d to %d are all in use", file->path,
	     FIRST_SLOT, LAST_SLOT);
}

const struct board beaglebone = {
	.files = { "/boot/uEnv.txt" },
	.header_bus = 2,
	.lacks = lacks,
	.replace = replace,
	.describe = describe,
};
