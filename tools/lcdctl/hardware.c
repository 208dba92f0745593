// SPDX-License-Identifier: GPL-2.0
/* New hardware is a row here. host/lcdctl_setup.sh keeps the rows in step with dts/. */

#include <string.h>

#include "hardware.h"

#define HD44780		(TEXT | ON_GPIO | LIGHT_LINE)
#define EXPANDER	(TEXT | ON_I2C | ANY_SIZE | BACKPACK)
#define ST703X		(TEXT | LIGHT_LINE | RESET_LINE | BOOSTER)
#define ST7032		(ST703X | FRAME_RATE)
#define DOTS		(GRAPHIC | LIGHT_LINE | RESET_LINE)

#define AT_20_TO_27	"\x20\x21\x22\x23\x24\x25\x26\x27"
#define AT_27_TO_20	"\x27\x26\x25\x24\x23\x22\x21\x20"
#define AT_3F_TO_38	"\x3f\x3e\x3d\x3c\x3b\x3a\x39\x38"

#define ADAFRUIT_PINS	"pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6"
#define LOW_NIBBLE	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3"

const struct model models[] = {
	{ "pcf8574", "characters, on the common I2C backpack", "auxlcd,pcf8574-backpack",
	  "auxlcd_pcf8574", EXPANDER | MANY_MAKES, 16, 2, "pcf8574-backpack",
	  AT_27_TO_20 AT_3F_TO_38, "pin_en=2,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7" },
	{ "mcp23008", "characters, on Adafruit's I2C backpack", "auxlcd,mcp23008-backpack",
	  "auxlcd_mcp230xx", EXPANDER, 16, 2, "mcp23008-backpack", AT_20_TO_27, ADAFRUIT_PINS },
	{ "mcp23017", "characters, behind an MCP23017 on I2C", "auxlcd,mcp23017-backpack",
	  "auxlcd_mcp230xx", EXPANDER, 16, 2, "mcp23017-backpack", AT_20_TO_27,
	  ADAFRUIT_PINS ",pin_bl=7" },
	{ "rgb-plate", "Adafruit's RGB plate with five keys, 16x2", "adafruit,rgb-lcd-plate",
	  "auxlcd_mcp230xx", TEXT | ON_I2C, 16, 2, "rgb-lcd-plate", "\x20" },
	{ "aip31068", "characters on I2C: Grove, DFRobot, Waveshare", "i-core,aip31068",
	  "auxlcd_st7032", TEXT | ON_I2C | ANY_SIZE | RGB_CHIP, 16, 2, "aip31068", "\x3e" },
	{ "rx1602a5", "Raystar RX1602A5, 16x2 on I2C", "raystar,rx1602a5",
	  "auxlcd_st7032", ST7032 | ON_I2C, 16, 2, "rx1602a5", "\x3e" },
	{ "st7032", "characters, ST7032 on I2C", "sitronix,st7032",
	  "auxlcd_st7032", ST7032 | ON_I2C | ANY_SIZE, 16, 2, "st7032", "\x3e" },
	{ "st7036", "characters, ST7036 on I2C", "sitronix,st7036",
	  "auxlcd_st7032", ST703X | ON_I2C | ANY_SIZE, 16, 2, "st7036", "\x3c\x3d\x3e\x3f" },

	{ "st7032-spi", "characters, ST7032 on SPI", "sitronix,st7032",
	  "auxlcd_spi", ST7032 | ON_SPI | ANY_SIZE, 16, 2 },
	{ "st7036-spi", "characters, ST7036 on SPI: EA DOGM", "sitronix,st7036",
	  "auxlcd_spi", ST703X | ON_SPI | ANY_SIZE, 16, 2 },
	{ "dot3k", "Pimoroni Display-o-Tron 3000, 16x3", "sitronix,st7036",
	  "auxlcd_spi", ST703X | ON_SPI, 16, 3 },
	{ "dothat", "Pimoroni Display-o-Tron HAT, 16x3", "sitronix,st7036",
	  "auxlcd_spi", ST703X | ON_SPI, 16, 3 },

	{ "hd44780", "characters, HD44780 or ST7066U on GPIO", "sitronix,st7066u",
	  "auxlcd_hd44780", HD44780 | ANY_SIZE, 16, 2 },
	{ "rc1601a", "Raystar RC1601A, 16x1 on GPIO", "raystar,rc1601a",
	  "auxlcd_hd44780", HD44780, 16, 1 },
	{ "rc2002a", "Raystar RC2002A, 20x2 on GPIO", "raystar,rc2002a",
	  "auxlcd_hd44780", HD44780, 20, 2 },
	{ "pc1604", "Powertip PC1604, 16x4 on GPIO", "powertip,pc1604",
	  "auxlcd_hd44780", HD44780, 16, 4 },
	{ "ws0010", "character OLED, WS0010 on GPIO", "winstar,ws0010",
	  "auxlcd_hd44780", HD44780 | ANY_SIZE, 16, 2 },

	{ "rg12864b", "Raystar RG12864B, 128x64 on GPIO", "raystar,rg12864b",
	  "auxlcd_ks0108", DOTS | ON_GPIO | SELECTS, 128, 64 },
	{ "ks0108", "graphics, KS0108 on GPIO: has CS1 and CS2", "samsung,ks0108",
	  "auxlcd_ks0108", DOTS | ON_GPIO | SELECTS | ANY_SIZE, 128, 64 },
	{ "st7920", "graphics, ST7920 on GPIO: has PSB, tied high", "sitronix,st7920",
	  "auxlcd_st7920", DOTS | ON_GPIO | SIZED_DOTS | ANY_SIZE, 128, 64 },
	{ "st7920-spi", "graphics, ST7920 on SPI: has PSB, tied low", "sitronix,st7920",
	  "auxlcd_st7920", DOTS | ON_SPI | SIZED_DOTS | ANY_SIZE, 128, 64 },
	{ }
};

#define GPIO	"0-53"
#define BIT	"0-15"

/*
 * Overlays get them in this order, so a make's pin map comes before single pins.
 * Rows that follow each other with the same property make a list.
 */
const struct parameter parameters[] = {
	{ "label", 0, "NAME", "label" },
	{ "clock", 0, "10000-2000000", "clock-frequency" },
	{ "refresh", 0, "0-86400000", "refresh-interval-ms" },
	{ "pin_bl", LIGHT_LINE, GPIO },
	{ "bl_low", LIGHT_LINE },
	{ "pin_rst", RESET_LINE, GPIO },
	{ "no_rst", RESET_LINE },

	{ "display_width", TEXT, "1-40", "display-width-chars" },
	{ "display_height", TEXT, "1-4", "display-height-chars" },
	{ "split", TEXT, NULL, "split-row" },
	{ "rom", TEXT, "a00|a02|st7066-0b|st7066-0t|st7032-0d", "character-rom" },
	{ "glyphs", TEXT, "0-8", "cgram-glyphs" },
	{ "raw", TEXT, NULL, "encoding=raw" },

	{ "depth", GRAPHIC, "1|8|16|32" },
	{ "rotate", GRAPHIC, "0|180" },
	{ "glass", GRAPHIC, "positive|negative" },
	{ "width", SIZED_DOTS, "16-256" },
	{ "height", SIZED_DOTS, "32|64" },

	{ "node", ON_GPIO, "NAME" },
	{ "pin_rs", ON_GPIO, GPIO },
	{ "pin_en", ON_GPIO, GPIO },
	{ "pin_en2", ON_GPIO | TEXT, GPIO },
	{ "pin_rw", ON_GPIO, GPIO },
	{ "pin_d0", ON_GPIO, GPIO },
	{ "pin_d1", ON_GPIO, GPIO },
	{ "pin_d2", ON_GPIO, GPIO },
	{ "pin_d3", ON_GPIO, GPIO },
	{ "pin_d4", ON_GPIO, GPIO },
	{ "pin_d5", ON_GPIO, GPIO },
	{ "pin_d6", ON_GPIO, GPIO },
	{ "pin_d7", ON_GPIO, GPIO },
	{ "8bit", ON_GPIO | TEXT },
	{ "8bit", ON_GPIO | SIZED_DOTS },
	{ "busy_flag", ON_GPIO },
	{ "pulse", ON_GPIO, "480-100000" },

	{ "pin_cs1", SELECTS, GPIO },
	{ "pin_cs2", SELECTS, GPIO },
	{ "cs_low", SELECTS, "1|0" },
	{ "one_cs", SELECTS | ANY_SIZE },
	{ "pin_cs3", SELECTS | ANY_SIZE, GPIO },
	{ "pin_cs4", SELECTS | ANY_SIZE, GPIO },
	{ "code1", SELECTS | ANY_SIZE, BIT },
	{ "code2", SELECTS | ANY_SIZE, BIT },
	{ "code3", SELECTS | ANY_SIZE, BIT },
	{ "code4", SELECTS | ANY_SIZE, BIT },

	{ "addr", ON_I2C, "0x08-0x77" },
	{ "i2c_bus", ON_I2C, "0-999" },
	{ "i2c-path", ON_I2C, "PATH" },
	{ "i2c_gpio", ON_I2C },

	{ "cs", ON_SPI, "0-3" },
	{ "spi_bus", ON_SPI, "0-6" },
	{ "speed", ON_SPI, "1000-10000000" },
	{ "pin_rs", ON_SPI | TEXT, GPIO },

	{ "mjkdz", MANY_MAKES, .pins = "pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_low," LOW_NIBBLE },
	{ "lcdxio", MANY_MAKES, .pins = "pin_rs=4,pin_rw=5,pin_en=6,pin_bl=7,bl_low," LOW_NIBBLE },
	{ "joyit", MANY_MAKES, .pins = "pin_rs=4,pin_rw=5,pin_en=7," LOW_NIBBLE },
	{ "oled", BACKPACK, NULL, "controller=ws0010" },
	{ "pin_rs", BACKPACK, BIT, "rs-pin" },
	{ "pin_rw", BACKPACK, BIT, "rw-pin" },
	{ "pin_en", BACKPACK, BIT, "enable-pins" },
	{ "pin_en2", BACKPACK, BIT, "enable-pins" },
	{ "pin_d4", BACKPACK, BIT, "data-pins" },
	{ "pin_d5", BACKPACK, BIT, "data-pins" },
	{ "pin_d6", BACKPACK, BIT, "data-pins" },
	{ "pin_d7", BACKPACK, BIT, "data-pins" },
	{ "pin_bl", BACKPACK, BIT, "backlight-pin" },
	{ "bl_low", BACKPACK, NULL, "backlight-active-low" },

	{ "supply", BOOSTER, "3|3.3|5", "vdd-microvolt" },
	{ "vlcd", BOOSTER, "3000000-7000000", "sitronix,vlcd-microvolt" },
	{ "bias", BOOSTER, "4|5", "sitronix,bias" },
	{ "frame_rate", FRAME_RATE, "122|131|144|161|183|221|274|347", "sitronix,frame-rate-hz" },
	{ "ignore_nack", BOOSTER | ON_I2C, NULL, "sitronix,ignore-nack" },
	{ "node", BOOSTER | ON_I2C, "NAME" },

	{ "rgb", RGB_CHIP },
	{ "rgb_addr", RGB_CHIP, "0x08-0x77" },
	{ }
};

const struct model *model_named(const char *name)
{
	for (const struct model *model = models; model->name; model++)
		if (!strcasecmp(name, model->name))
			return model;

	return NULL;
}

const struct parameter *parameter_named(const struct model *model, const char *name)
{
	for (const struct parameter *parameter = parameters; parameter->name; parameter++)
		if (model_has(model, parameter->traits) && !strcmp(name, parameter->name))
			return parameter;

	return NULL;
}

static const char *driver_on(unsigned int bus, const char *compatible)
{
	for (const struct model *model = models; model->name; model++)
		if (model_has(model, bus) && !strcmp(compatible, model->compatible))
			return model->driver;

	return NULL;
}

const char *driver_for_compatible(const char *compatible, unsigned int bus)
{
	/* The stock overlays' node, which none of ours makes. */
	if (!strcmp(compatible, "hit,hd44780"))
		return model_named("hd44780")->driver;

	return driver_on(bus, compatible) ?: driver_on(0, compatible);
}

const char *driver_for_i2c_id(const char *id)
{
	for (const struct model *model = models; model->name; model++)
		if (model->i2c_id && !strcmp(id, model->i2c_id))
			return model->driver;

	return NULL;
}
