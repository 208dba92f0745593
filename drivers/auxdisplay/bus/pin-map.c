// SPDX-License-Identifier: GPL-2.0-only
/* Which pin of an expander has which signal: the board's wiring, or what properties say. */
#include <linux/minmax.h>
#include <linux/property.h>

#include <auxlcd/expander.h>

struct reader {
	struct device *dev;
	unsigned int pin_count;
	struct auxlcd_pins *pins;
};

static int take_pin(const struct reader *reader, const char *name, u32 pin, u16 *mask)
{
	if (pin >= reader->pin_count)
		return dev_err_probe(reader->dev, -EINVAL, "%s: the port has no pin %u\n", name,
				     pin);
	if (reader->pins->taken & BIT(pin))
		return dev_err_probe(reader->dev, -EINVAL, "%s: pin %u has another signal\n", name,
				     pin);

	*mask = BIT(pin);
	reader->pins->taken |= *mask;
	return 0;
}

/* Without the property, the pins are the first @least of @usual. */
static int read_signal(const struct reader *reader, const char *name, u16 *masks, int least,
		       int most, const u8 *usual)
{
	struct device *dev = reader->dev;
	u32 pins[AUXLCD_NIBBLE_PINS];
	int count = least, ret = 0;

	for (int i = 0; i < least; i++)
		pins[i] = usual[i];

	if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < max(least, 1) || count > most ||
		    device_property_read_u32_array(dev, name, pins, count))
			return dev_err_probe(dev, -EINVAL, "%s has the wrong number of pins\n",
					     name);
	}

	for (int i = 0; i < count && !ret; i++)
		ret = take_pin(reader, name, pins[i], &masks[i]);
	return ret;
}

/* Boards without R/W or a light switch use their usual pins for other signals. */
static void default_if_free(struct auxlcd_pins *pins, u16 *mask, unsigned int pin)
{
	if (!*mask && pin != AUXLCD_NO_PIN)
		*mask = BIT(pin) & ~pins->taken;
	pins->taken |= *mask;
}

/* Fill in zeroed @pins for a chip that has @count. Return: 0, or an error that was reported. */
int auxlcd_read_pins(struct device *dev, const struct auxlcd_wiring *wiring, unsigned int count,
		     struct auxlcd_pins *pins)
{
	const struct reader reader = { dev, count, pins };
	int ret;

	pins->keys = wiring->keys;
	pins->taken = wiring->keys | wiring->colours;

	ret = read_signal(&reader, "enable-pins", pins->enables, 1, AUXLCD_EXPANDER_CHIPS,
			  &wiring->enable) ?:
	      read_signal(&reader, "rs-pin", &pins->rs, 1, 1, &wiring->rs) ?:
	      read_signal(&reader, "data-pins", pins->data, AUXLCD_NIBBLE_PINS, AUXLCD_NIBBLE_PINS,
			  wiring->data) ?:
	      read_signal(&reader, "rw-pin", &pins->rw, 0, 1, NULL) ?:
	      read_signal(&reader, "backlight-pin", &pins->lights, 0, 1, NULL);
	if (ret)
		return ret;

	default_if_free(pins, &pins->rw, wiring->rw);
	default_if_free(pins, &pins->lights, wiring->light);
	pins->lights |= wiring->colours;
	pins->light_active_low = wiring->light_active_low ||
				 device_property_read_bool(dev, "backlight-active-low");
	return 0;
}
