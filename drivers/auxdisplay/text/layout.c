// SPDX-License-Identifier: GPL-2.0-only
/* A character panel's size, ROM and speed, from its compatible and its properties. */
#include <linux/export.h>
#include <linux/property.h>

#include <auxlcd/rom.h>

#include "private.h"

#define MAX_BUFFER_WIDTH	64
#define INSTRUCTION_CLOCKS	10
#define CLEAR_CLOCKS		410

static int read_rom(struct device *dev, const char *name, struct auxlcd_layout *layout)
{
	if (device_property_present(dev, "character-rom") &&
	    device_property_read_string(dev, "character-rom", &name))
		return dev_err_probe(dev, -EINVAL, "character-rom must be a string\n");
	if (!name)
		return 0;

	layout->rom = auxlcd_rom_find(name);
	if (!layout->rom)
		return dev_err_probe(dev, -EINVAL,
				     "character-rom \"%.20s\" is none of a00, a02, st7066-0b, st7066-0t, st7032-0d\n",
				     name);
	return 0;
}

static int check_size(struct device *dev, const struct auxlcd_layout *layout)
{
	if (layout->split && layout->rows > 1)
		return dev_err_probe(dev, -EINVAL, "split-row needs display-height-chars = <1>\n");

	if (layout->rows <= 2) {
		if (layout->chips > 1)
			return dev_err_probe(dev, -EINVAL,
					     "two enable lines need display-height-chars of 3 or 4\n");
		return 0;
	}

	if (layout->large == AUXLCD_LARGE_DOUBLE)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1 or 2\n");
	if (layout->chips > 1)
		return 0;

	if (2 * layout->columns > AUXLCD_MAX_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars of %u on %u rows needs two enable lines\n",
				     layout->columns, layout->rows);
	if (layout->third_row < layout->columns ||
	    layout->third_row + layout->columns > AUXLCD_MAX_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width must be from %u to %u on this panel\n",
				     layout->columns, AUXLCD_MAX_COLUMNS - layout->columns);
	return 0;
}

/* The driver has set what its bus and controller decide. */
int auxlcd_text_read_layout(struct device *dev, const struct auxlcd_model *model,
			    struct auxlcd_layout *layout)
{
	u32 columns = model->columns, rows = model->rows, slots = AUXLCD_SLOTS, third_row;
	int ret;

	ret = auxlcd_read_u32(dev, "display-width-chars", 1, AUXLCD_MAX_COLUMNS, &columns) ?:
	      auxlcd_read_u32(dev, "display-height-chars", 1, AUXLCD_MAX_ROWS, &rows) ?:
	      auxlcd_read_u32(dev, "cgram-glyphs", 0, AUXLCD_SLOTS, &slots);
	if (ret)
		return ret;

	third_row = columns;
	ret = auxlcd_read_u32(dev, "internal-buffer-width", 1, MAX_BUFFER_WIDTH, &third_row);
	if (ret)
		return ret;

	layout->columns = columns;
	layout->rows = rows;
	layout->slots = slots;
	layout->third_row = third_row;
	layout->split = (model->split && rows == 1) || device_property_read_bool(dev, "split-row");

	return read_rom(dev, model->rom, layout) ?: check_size(dev, layout);
}

/**
 * auxlcd_text_read_clock() - work out how long the controller stays busy
 * @text: the panel being probed
 * @default_hz: the slowest oscillator that its datasheet allows
 *
 * Return: 0, or an error that has been reported.
 */
int auxlcd_text_read_clock(struct auxlcd_text *text, u32 default_hz)
{
	struct auxlcd_times *busy = &text->run.busy;
	u32 hz = default_hz;
	u32 clock_ns;
	int ret;

	ret = auxlcd_read_u32(text->panel.dev, "clock-frequency", AUXLCD_MIN_CLOCK_HZ,
			      AUXLCD_MAX_CLOCK_HZ, &hz);
	if (ret)
		return ret;

	clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
	busy->instruction = INSTRUCTION_CLOCKS * clock_ns;
	busy->data = busy->instruction;
	busy->clear = CLEAR_CLOCKS * clock_ns;
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_text_read_clock);
