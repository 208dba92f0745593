// SPDX-License-Identifier: GPL-2.0-only
/* A character panel's size and ROM, from its compatible and its properties. */
#include <linux/property.h>

#include <auxlcd/character.h>
#include <auxlcd/rom.h>

#define MAX_BUFFER_WIDTH	64
/* The commonest size, for a panel that was attached by hand */
#define USUAL_COLUMNS		16
#define USUAL_ROWS		2

static int read_rom(struct device *dev, const char *name, struct auxlcd_layout *layout)
{
	int ret = auxlcd_read_string(dev, "character-rom", &name);

	if (ret || !name)
		return ret;

	layout->rom = auxlcd_rom_find(name);
	if (!layout->rom)
		return dev_err_probe(dev, -EINVAL,
				     "character-rom \"%.20s\" is none of a00, a02, st7066-0b, st7066-0t, st7032-0d\n",
				     name);
	return 0;
}

/* Once the controller and the bus have had their say */
int auxlcd_check_geometry(struct device *dev, const struct auxlcd_layout *layout)
{
	if (layout->split && layout->rows > 1)
		return dev_err_probe(dev, -EINVAL, "split-row needs display-height-chars = <1>\n");

	if (layout->rows <= 2) {
		if (layout->chips > 1)
			return dev_err_probe(dev, -EINVAL,
					     "two enable lines need display-height-chars of 3 or 4\n");
		return 0;
	}

	if (layout->row_pitch && layout->columns > layout->row_pitch)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most %u on %u rows\n",
				     layout->row_pitch, layout->rows);
	if (layout->chips > 1 || layout->row_pitch)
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

int auxlcd_read_geometry(struct device *dev, const struct auxlcd_model *model,
			 struct auxlcd_layout *layout)
{
	u32 columns = model->columns ?: dev->of_node ? 0 : USUAL_COLUMNS;
	u32 rows = model->rows ?: dev->of_node ? 0 : USUAL_ROWS;
	u32 slots = AUXLCD_SLOTS, third_row;
	int ret;

	ret = auxlcd_read_u32(dev, "display-width-chars", 1, AUXLCD_MAX_COLUMNS, &columns) ?:
	      auxlcd_read_u32(dev, "display-height-chars", 1, model->controller->max_rows, &rows) ?:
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
	layout->large = model->controller->large;

	return read_rom(dev, model->rom, layout);
}
