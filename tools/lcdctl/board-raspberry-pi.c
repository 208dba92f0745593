// SPDX-License-Identifier: GPL-2.0
/* config.txt */

#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "lcdctl.h"
#include "util.h"

/* The firmware cuts longer lines short. */
#define MAX_LINE	79
#define ONE_CHIP_CELLS	80

static const char *value_of(const struct line *line, const char *key)
{
	const char *rest = after(line_setting(line), key);

	return rest && *rest && strchr("= \t", *rest) ? rest + strspn(rest, "= \t") : NULL;
}

/* Follows the sections: each narrows those before it, up to the next [all]. */
static const char *filters_after(const char *filters, const struct line *line)
{
	const char *setting = line_setting(line);

	if (*setting != '[')
		return filters;

	return strcasestr(setting, "[all]") == setting ? "" : format("%s%s\n", filters, setting);
}

/* What @key is set to for every board and every boot, or @fallback. */
static const char *common_value(const struct edit *file, const char *key, const char *fallback)
{
	const char *filters = "";

	for (const struct line *line = file->lines; line; line = line->next) {
		const char *value = value_of(line, key);

		filters = filters_after(filters, line);
		if (value && !*filters)
			fallback = format("%.*s", (int)strcspn(value, " \t"), value);
	}

	return fallback;
}

/* Ubuntu keeps them under its os_prefix. */
static const char *overlay_folder(const struct edit *file)
{
	const char *boot = dirname(format("%s", file->path));
	const char *overlays = common_value(file, "overlay_prefix", "overlays/");
	const char *own = format("%s/%s%s", boot, common_value(file, "os_prefix", ""), overlays);

	return access(own, F_OK) ? format("%s/%s", boot, overlays) : own;
}

static bool is_only_a_note(const struct edit *file)
{
	for (const struct line *line = file->lines; line; line = line->next)
		if (strstr(line_setting(line), "/boot/firmware/config.txt"))
			return true;

	return false;
}

static const char *lacks(const char *root, const struct edit *file, const struct choice *choice)
{
	const struct model *model = choice->model;
	const char *overlay = format("%sauxlcd-%s.dtbo", overlay_folder(file), model->name);

	if (is_only_a_note(file))
		errx(EXIT_FAILURE, "%s only points to /boot/firmware: mount that", file->path);
	if (access(overlay, F_OK))
		errx(EXIT_FAILURE, "%s is missing: run 'sudo auxlcd-overlays install'", overlay);

	if (model_has(model, SELECTS) && choice_get(choice, "width"))
		return "the selects give a KS0108's width: use one_cs, pin_cs3 or code1 to code4";
	if (model_has(model, TEXT) && !choice_get(choice, "pin_en2") &&
	    choice_width(choice) * choice_height(choice) > ONE_CHIP_CELLS)
		return "a panel of that size has two controllers, and needs pin_en2";

	return NULL;
}

/* The stock overlays make the same nodes as two of ours. */
static const struct model *model_of(const char *overlay)
{
	if (!strcmp(overlay, "hd44780-lcd"))
		return model_named("hd44780");
	if (!strcmp(overlay, "hd44780-i2c-lcd"))
		return model_named("pcf8574");

	return model_named(after(overlay, "auxlcd-") ?: "");
}

/* A dtparam line belongs to the overlay above it, if that has the parameter. */
static struct line *next_parameters(struct line *line, const struct model *model)
{
	while ((line = line->next) && !value_of(line, "dtoverlay")) {
		char *rest = format("%s", value_of(line, "dtparam") ?: "");

		if (parameter_named(model, strsep(&rest, "=, \t")))
			return line;
	}

	return NULL;
}

static void replace_overlay(struct edit *file, struct line *first, const char *place)
{
	char *rest = format("%s", value_of(first, "dtoverlay"));
	struct choice choice = { model_of(strsep(&rest, ",: \t")) };

	if (!choice.model)
		return;
	choice_read(&choice, rest ?: "");
	for (struct line *line = first; (line = next_parameters(line, choice.model));)
		choice_read(&choice, value_of(line, "dtparam"));
	if (strcmp(choice_place(&choice), place))
		return;

	for (struct line *line = first; line; line = next_parameters(line, choice.model))
		edit_replace(file, line, place);
}

static void replace(struct edit *file, const char *place)
{
	for (struct line *line = file->lines; line; line = line->next)
		if (!line->block && value_of(line, "dtoverlay"))
			replace_overlay(file, line, place);
}

static const char *filters_at_spot(const struct edit *file)
{
	const char *filters = "";

	for (struct line *const *link = &file->lines; link != file->spot && *link;
	     link = &(*link)->next)
		filters = filters_after(filters, *link);

	return filters;
}

/* The block holds for every board, and leaves the lines after it in their own section. */
static const char *describe(const struct edit *file, const struct choice *choice)
{
	const char *done = "[all]\n", *line = format("dtoverlay=auxlcd-%s", choice->model->name);

	for (const struct setting *setting = choice->settings; setting; setting = setting->next) {
		const char *word = setting_word(setting);

		if (strlen(line) + strlen(word) < MAX_LINE) {
			line = format("%s,%s", line, word);
		} else {
			done = format("%s%s\n", done, line);
			line = format("dtparam=%s", word);
		}
	}

	return format("%s%s\n%s", done, line, filters_at_spot(file));
}

const struct board raspberry_pi = {
	.files = { "/boot/firmware/config.txt", "/boot/config.txt" },
	.header_bus = 1,
	.last_bus = 6,
	.has_parameters = true,
	.lacks = lacks,
	.replace = replace,
	.describe = describe,
};
