// SPDX-License-Identifier: GPL-2.0
/* Contrast and backlight. */

#include <string.h>

#include "lcdctl.h"
#include "panel.h"
#include "util.h"

#define MAX_CONTRAST	63
#define PERCENT		100

int command_contrast(const struct request *request)
{
	const char *word = request->words[0];
	unsigned int value = word ? parse_number(word, MAX_CONTRAST, "the contrast") : 0;
	const struct panel *panel = panel_choose(request->device, PANEL_ANY, "contrast");
	const char *now = read_line(panel->device, "contrast");

	if (!now)
		errx(EXIT_FAILURE, "the contrast of %s is set by the potentiometer at its V0 pin",
		     panel->node);

	if (word)
		attribute_set(panel->device, "contrast", value);
	else
		puts(now);

	return EXIT_SUCCESS;
}

/* The folder of the backlight device that the panel's node points to, or NULL. */
static const char *find_dimmer(const struct panel *panel)
{
	unsigned int phandle = read_cell(panel->of_node, "backlight");

	for (char **path = find_paths("/sys/class/backlight/*"); phandle && *path; path++)
		if (read_cell(*path, "device/of_node/phandle") == phandle)
			return *path;

	return NULL;
}

static unsigned long long level(const char *folder, const char *name)
{
	return strtoul(read_line(folder, name) ?: "0", NULL, 10);
}

static void tell_backlight(const struct panel *panel, const char *dimmer)
{
	unsigned long long max = level(dimmer, "max_brightness");

	if (!level(panel->device, "backlight_enable"))
		puts("off");
	else if (max)
		printf("%llu%%\n", (level(dimmer, "brightness") * PERCENT + max / 2) / max);
	else
		puts("on");
}

/* Returns whether the light is to be on. */
static bool dim(const struct panel *panel, const char *dimmer, const char *word)
{
	int digits = strlen(word) - ends_with(word, "%");
	unsigned long long steps;
	unsigned int percent;

	percent = parse_number(format("%.*s", digits, word), PERCENT,
			       "a backlight other than 'on' or 'off'");
	if (!dimmer && percent % PERCENT)
		errx(EXIT_FAILURE, "the backlight of %s cannot be dimmed: say 'on' or 'off'",
		     panel->node);

	/* A dimmer with few steps must not round a glimmer down to darkness. */
	steps = (percent * level(dimmer, "max_brightness") + PERCENT / 2) / PERCENT;
	if (dimmer && percent)
		attribute_set(dimmer, "brightness", steps ?: 1);

	return percent;
}

int command_backlight(const struct request *request)
{
	const struct panel *panel = panel_choose(request->device, PANEL_ANY, NULL);
	const char *word = request->words[0], *dimmer = find_dimmer(panel);

	if (!read_line(panel->device, "backlight_enable"))
		errx(EXIT_FAILURE, "the driver of %s has no backlight switch", panel->node);

	if (!word)
		tell_backlight(panel, dimmer);
	else if (!strcasecmp(word, "on") || !strcasecmp(word, "off"))
		attribute_set(panel->device, "backlight_enable", !strcasecmp(word, "on"));
	else
		attribute_set(panel->device, "backlight_enable", dim(panel, dimmer, word));

	return EXIT_SUCCESS;
}
