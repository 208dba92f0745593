// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties for panels that have no device-tree node, from a module parameter:
 *
 *	1-0027:display-width-chars=20:data-pins=0,1,2,3:backlight-active-low/0x3e:label=door
 *
 * They become a software node, so that drivers read them like any others.
 */
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include <auxlcd/compat.h>
#include <auxlcd/property.h>

#define MAX_NUMBERS	4

static char properties[1024];
module_param_string(properties, properties, sizeof(properties), 0644);
MODULE_PARM_DESC(properties,
		 "For I2C panels without a device tree: DEVICE-OR-ADDRESS:NAME[=VALUE]:.../...");

enum kind { FLAG, STRING, NUMBERS };

static const struct {
	const char *name;
	enum kind kind;
} known[] = {
	{ "backlight-active-low", FLAG },
	{ "backlight-pin", NUMBERS },
	{ "cgram-glyphs", NUMBERS },
	{ "character-rom", STRING },
	{ "clock-frequency", NUMBERS },
	{ "controller", STRING },
	{ "data-pins", NUMBERS },
	{ "display-height-chars", NUMBERS },
	{ "display-width-chars", NUMBERS },
	{ "enable-pins", NUMBERS },
	{ "encoding", STRING },
	{ "internal-buffer-width", NUMBERS },
	{ "label", STRING },
	{ "refresh-interval-ms", NUMBERS },
	{ "rs-pin", NUMBERS },
	{ "rw-pin", NUMBERS },
	{ "sitronix,bias", NUMBERS },
	{ "sitronix,frame-rate-hz", NUMBERS },
	{ "sitronix,ignore-nack", FLAG },
	{ "sitronix,vlcd-microvolt", NUMBERS },
	{ "split-row", FLAG },
	{ "vdd-microvolt", NUMBERS },
};

/* The parameter, taken apart for one device. The entries end with an empty one. */
struct parsed {
	struct software_node node;
	char text[sizeof(properties)];
	struct property_entry entries[ARRAY_SIZE(known) + 1];
	u32 numbers[ARRAY_SIZE(known)][MAX_NUMBERS];
	unsigned int count;
};

/* Return: whether @selector is this device's name, as 1-0027, or its address; or an error. */
static int selects(struct device *dev, const char *selector)
{
	unsigned int our_bus, ours, bus, address;
	char more;

	if (sscanf(dev_name(dev), "%u-%x", &our_bus, &ours) != 2)
		return false;
	if (sscanf(selector, "%u-%x%c", &bus, &address, &more) == 2)
		return bus == our_bus && address == ours;
	if (!kstrtouint(selector, 16, &address))
		return address == ours;

	/* It may have been meant to state this panel's supply, so do not go on without it. */
	return dev_err_probe(dev, -EINVAL,
			     "auxlcd.properties: \"%.30s\" is neither a device nor an address\n",
			     selector);
}

/* Return: what follows the last selector of this device, NULL, or an error. */
static char *find_panel(struct device *dev, char *text)
{
	char *found = NULL;

	while (text) {
		char *panel = strsep(&text, "/");
		int selected = *panel ? selects(dev, strsep(&panel, ":")) : false;

		if (selected < 0)
			return ERR_PTR(selected);
		if (selected)
			found = panel;
	}
	return found;
}

/* Return: how many there are, or 0 if they are not a few numbers. */
static unsigned int parse_numbers(char *text, u32 *numbers)
{
	unsigned int count = 0;

	while (text)
		if (count == MAX_NUMBERS || kstrtou32(strsep(&text, ","), 0, &numbers[count++]))
			return 0;
	return count;
}

static int add_entry(struct device *dev, struct parsed *parsed, const char *name, enum kind kind,
		     char *value)
{
	struct property_entry *entry = &parsed->entries[parsed->count];
	u32 *numbers = parsed->numbers[parsed->count++];
	unsigned int count = kind == NUMBERS ? parse_numbers(value, numbers) : 0;

	if (kind == FLAG && !value)
		*entry = PROPERTY_ENTRY_BOOL(name);
	else if (kind == STRING && value)
		*entry = PROPERTY_ENTRY_STRING(name, value);
	else if (count)
		*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, numbers, count);
	else
		return dev_err_probe(dev, -EINVAL, "auxlcd.properties: %s takes %s\n", name,
				     kind == FLAG ? "no value" :
				     kind == STRING ? "a value" : "numbers");
	return 0;
}

static int parse_property(struct device *dev, struct parsed *parsed, char *value)
{
	const char *name = strsep(&value, "=");

	for (unsigned int i = 0; i < parsed->count; i++)
		if (!strcmp(parsed->entries[i].name, name))
			return dev_err_probe(dev, -EINVAL, "auxlcd.properties has %s twice\n",
					     name);

	for (unsigned int i = 0; i < ARRAY_SIZE(known); i++)
		if (!strcmp(known[i].name, name))
			return add_entry(dev, parsed, name, known[i].kind, value);

	return dev_err_probe(dev, -EINVAL, "auxlcd.properties: \"%.30s\" is no property\n", name);
}

static void remove_properties(void *dev)
{
	device_remove_software_node(dev);
}

static int add_properties(struct device *dev, struct parsed *parsed)
{
	char *list = find_panel(dev, strim(parsed->text));

	if (IS_ERR(list))
		return PTR_ERR(list);

	while (list) {
		char *property = strsep(&list, ":");
		int ret = *property ? parse_property(dev, parsed, property) : 0;

		if (ret)
			return ret;
	}
	if (!parsed->count)
		return 0;

	parsed->node.properties = parsed->entries;
	return device_add_software_node(dev, &parsed->node) ?:
	       devm_add_action_or_reset(dev, remove_properties, dev);
}

/**
 * devm_auxlcd_add_parameter_properties() - give a device its part of the parameter
 * @dev: the device being probed, which is left alone if firmware describes it
 *
 * Return: 0, -ENOMEM, or an error that has been reported.
 */
int devm_auxlcd_add_parameter_properties(struct device *dev)
{
	struct parsed *parsed;

	if (dev_fwnode(dev))
		return 0;

	parsed = devm_kzalloc(dev, sizeof(*parsed), GFP_KERNEL);
	if (!parsed)
		return -ENOMEM;

	kernel_param_lock(THIS_MODULE);
	strscpy(parsed->text, properties, sizeof(parsed->text));
	kernel_param_unlock(THIS_MODULE);

	return add_properties(dev, parsed);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_add_parameter_properties);
