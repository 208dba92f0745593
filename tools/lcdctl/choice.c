// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>

#include "choice.h"
#include "lcdctl.h"
#include "util.h"

#define SEPARATORS	", \t"
#define MAX_NAME	31
#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"

const char *choice_get(const struct choice *choice, const char *name)
{
	for (const struct setting *setting = choice->settings; setting; setting = setting->next)
		if (!strcmp(setting->name, name))
			return setting->value;

	return NULL;
}

unsigned int choice_number(const struct choice *choice, const char *name, unsigned int fallback)
{
	const char *value = choice_get(choice, name);

	return value ? strtoul(value, NULL, 0) : fallback;
}

static size_t rank(const struct choice *choice, const char *name)
{
	return (parameter_named(choice->model, name) ?: parameters) - parameters;
}

/* One order, so that the same panel gives the same line however it was typed. */
void choice_set(struct choice *choice, const char *name, const char *value)
{
	struct setting **link = &choice->settings, *setting;

	while (*link && strcmp((*link)->name, name) &&
	       rank(choice, (*link)->name) <= rank(choice, name))
		link = &(*link)->next;
	if (*link && !strcmp((*link)->name, name))
		*link = (*link)->next;
	if (!value)
		return;

	setting = allocate(1, sizeof(*setting));
	*setting = (struct setting){ *link, name, value };
	*link = setting;
}

const char *setting_word(const struct setting *setting)
{
	return *setting->value ? format("%s=%s", setting->name, setting->value) : setting->name;
}

static const char *width_name(const struct choice *choice)
{
	return model_has(choice->model, TEXT) ? "display_width" : "width";
}

static const char *height_name(const struct choice *choice)
{
	return model_has(choice->model, TEXT) ? "display_height" : "height";
}

unsigned int choice_width(const struct choice *choice)
{
	return choice_number(choice, width_name(choice), choice->model->width);
}

unsigned int choice_height(const struct choice *choice)
{
	return choice_number(choice, height_name(choice), choice->model->height);
}

unsigned int choice_address(const struct choice *choice)
{
	return choice_number(choice, "addr", choice->model->addresses[0]);
}

static bool is_among(const char *word, const char *list)
{
	return !strchr(word, '|') && strcasestr(format("|%s|", list), format("|%s|", word));
}

/* An address must have its 0x: i2cdetect prints 0x27 as 27. */
static const char *clean_number(const char *value, const char *range)
{
	bool is_hex = !strncasecmp(value, "0x", 2), wants_hex = !strncmp(range, "0x", 2);
	char *end, *dash;
	unsigned long number = strtoul(value, &end, is_hex ? 16 : 10);
	unsigned long min = strtoul(range, &dash, 0), max = strtoul(dash + 1, NULL, 0);

	if (!isdigit((unsigned char)*value) || *end || number < min || number > max ||
	    (wants_hex && !is_hex))
		return NULL;

	return format(wants_hex ? "0x%02lx" : "%lu", number);
}

static const char *clean_name(const char *value, const char *letters, size_t most)
{
	return *value && !value[strspn(value, letters)] && strlen(value) <= most ? value : NULL;
}

static char *lower(char *text)
{
	for (char *at = text; *at; at++)
		*at = tolower((unsigned char)*at);

	return text;
}

/* @value as the overlay takes it, or NULL if it does not. */
static const char *clean_value(const char *values, char *value)
{
	if (!strcmp(values, "NAME"))
		return clean_name(value, NAME_LETTERS, MAX_NAME);
	if (!strcmp(values, "PATH"))
		return clean_name(value, NAME_LETTERS "/@.", 2 * MAX_NAME);
	if (!strchr(values, '|'))
		return clean_number(value, values);
	if (!strcmp(values, "1|0") && !*value)
		return "1";

	return is_among(value, values) ? lower(value) : NULL;
}

static const char *take_flag(struct choice *choice, const struct parameter *flag, const char *value)
{
	bool is_on = is_among(value, "|1|on|yes|true");

	if (!is_on && !is_among(value, "0|off|no|false"))
		return format("%s is on or off, not '%s'", flag->name, value);

	/* A board is of one make. */
	for (const struct parameter *other = parameters; other->name; other++)
		if (is_on && flag->pins && other->pins)
			choice_set(choice, other->name, NULL);
	choice_set(choice, flag->name, is_on ? "" : NULL);

	return NULL;
}

static const char *take_parameter(struct choice *choice, const char *name, char *value)
{
	const struct parameter *parameter = parameter_named(choice->model, name);
	const char *model = choice->model->name, *clean;

	if (!parameter)
		return format("%s has no parameter '%s'; see 'lcdctl setup %s help'", model, name,
			      model);
	if (!parameter->values)
		return take_flag(choice, parameter, value);

	clean = clean_value(parameter->values, value);
	if (!clean)
		return format("%s takes %s, not '%s'", name,
			      isupper(*parameter->values) ? "a short name of letters and digits" :
							    parameter->values, value);
	choice_set(choice, name, clean);

	return NULL;
}

static const char *take_size(struct choice *choice, unsigned int width, unsigned int height)
{
	const struct model *model = choice->model;

	if (model_has(model, SELECTS)) {
		/* No parameter of the Pi's, but part of the name of the BeagleBone's overlay. */
		choice_set(choice, "width", width == model->width ? NULL : format("%u", width));
		return height == model->height ? NULL : "a KS0108 panel is 64 dots high";
	}

	return take_parameter(choice, width_name(choice), format("%u", width)) ?:
	       take_parameter(choice, height_name(choice), format("%u", height));
}

static const char *take_word(struct choice *choice, char *word)
{
	unsigned int width, height;
	int end = 0;
	char *name;

	if (sscanf(word, "%3u%*[xX*×]%3u%n", &width, &height, &end) == 2 && width && !word[end])
		return take_size(choice, width, height);
	if (!strncasecmp(word, "0x", 2))
		return take_parameter(choice, "addr", word);

	name = lower(strsep(&word, "="));

	return take_parameter(choice, name, word ?: format("%s", ""));
}

const char *choice_parse(struct choice *choice, const char *text)
{
	char *rest = format("%s", text), *word;
	const char *trouble = NULL;

	while (!trouble && (word = strsep(&rest, SEPARATORS)))
		if (*word)
			trouble = take_word(choice, word);

	return trouble;
}

void choice_read(struct choice *choice, const char *text)
{
	char *rest = format("%s", text), *word;

	while ((word = strsep(&rest, SEPARATORS))) {
		const char *name = strsep(&word, "=");

		choice_set(choice, name, word ?: "");
	}
}

const char *choice_check(const struct choice *choice)
{
	if (choice_get(choice, "ignore_nack") && !choice_get(choice, "i2c_gpio") &&
	    !choice_get(choice, "i2c-path") && !choice_get(choice, "i2c_bus") && !choice->adapter)
		return "ignore_nack works on i2c-gpio alone: add i2c_gpio, or name such a bus";
	if (choice_get(choice, "rgb_addr") && !choice_get(choice, "rgb"))
		return "rgb_addr needs rgb";

	return NULL;
}

static const char *i2c_place(const struct choice *choice)
{
	const char *bus = choice->adapter ?: choice_get(choice, "i2c-path");

	if (!bus && choice_number(choice, "i2c_bus", 1) != 1)
		bus = format("i2c%u", choice_number(choice, "i2c_bus", 1));

	return format("0x%02x on %s", choice_address(choice), bus ?: "I2C");
}

const char *choice_place(const struct choice *choice)
{
	if (model_has(choice->model, ON_I2C))
		return i2c_place(choice);
	if (model_has(choice->model, ON_SPI))
		return format("spi%u.%u", choice_number(choice, "spi_bus", 0),
			      choice_number(choice, "cs", 0));

	return choice_get(choice, "node") ?:
	       model_has(choice->model, TEXT) ? "auxdisplay" : "graphic-display";
}

/* With the pin maps spelt out and the supply in microvolts. */
static struct choice spelt_out(const struct choice *choice)
{
	struct choice all = { choice->model };

	choice_read(&all, choice->model->pins ?: "");
	for (const struct setting *setting = choice->settings; setting; setting = setting->next) {
		const struct parameter *parameter = parameter_named(all.model, setting->name);

		choice_read(&all, parameter->pins ?: setting_word(setting));
	}
	if (choice_get(&all, "supply"))
		choice_set(&all, "supply", format("%.0f", atof(choice_get(&all, "supply")) * 1e6));

	return all;
}

const char *choice_properties(const struct choice *choice)
{
	struct choice all = spelt_out(choice);
	const char *text = "", *last = "";

	for (const struct parameter *row = parameters; row->name; row++) {
		const char *value = choice_get(&all, row->name);

		if (!value || !row->property || !model_has(all.model, row->traits))
			continue;
		if (!strcmp(row->property, last))
			text = format("%s,%s", text, value);
		else
			text = format("%s:%s%s%s", text, row->property, *value ? "=" : "", value);
		last = row->property;
	}

	return text;
}
