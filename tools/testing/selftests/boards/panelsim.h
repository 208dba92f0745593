/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated panel and the driver's node for it, under one name (a C identifier
 * of up to 31 characters, unique in the tree):
 *
 *	/ {
 *		SIM_HD44780(lcd2004, 20, 4, oscillator-hz = <270000>;)
 *		ON_GPIO(lcd2004, "sitronix,st7066u", CHARS(20, 4) BUS4(lcd2004) RW(lcd2004))
 *
 *		SIM_ST7032(cog, 16, 2, 400000)
 *		ON_I2C(cog, 3e, "raystar,rx1602a5", RESET(cog))
 *	};
 *
 * The last arguments of each are further properties. Documentation/simulator.rst
 * lists the simulator's. Its node has the label <name>_sim.
 */
#ifndef BOARDS_PANELSIM_H
#define BOARDS_PANELSIM_H

#include "../../panelsim/lines.h"

#define ACTIVE_HIGH	0
#define ACTIVE_LOW	1

/* Simulated panels */

#define SIM(name, chip, ...)							\
	name##_sim: name##_sim {						\
		compatible = chip;						\
		label = #name;							\
		gpio-controller;						\
		#gpio-cells = <2>;						\
		__VA_ARGS__							\
	};

#define SIM_CELLS(width, height)	columns = <width>; rows = <height>;
#define SIM_I2C(hz)	clock-frequency = <hz>; #address-cells = <1>; #size-cells = <0>;
#define SIM_SPI()	bus = "spi"; #address-cells = <1>; #size-cells = <0>;

#define SIM_HD44780(name, width, height, ...)					\
	SIM(name, "panelsim,hd44780", SIM_CELLS(width, height) __VA_ARGS__)
#define SIM_BACKPACK(name, width, height, hz, ...)				\
	SIM(name, "panelsim,backpack", SIM_CELLS(width, height) SIM_I2C(hz) __VA_ARGS__)
#define SIM_ST7032(name, width, height, hz, ...)				\
	SIM(name, "panelsim,st7032", SIM_CELLS(width, height) SIM_I2C(hz) __VA_ARGS__)
#define SIM_KS0108(name, count, ...)						\
	SIM(name, "panelsim,ks0108", chips = <count>; __VA_ARGS__)

#define SIM_MCP23008(name, width, height, hz, ...)				\
	SIM_HD44780(name, width, height, bus = "mcp23008"; SIM_I2C(hz) __VA_ARGS__)
#define SIM_MCP23017(name, width, height, hz, ...)				\
	SIM_HD44780(name, width, height, bus = "mcp23017"; SIM_I2C(hz) __VA_ARGS__)
#define SIM_PLATE(name, hz, ...)						\
	SIM_MCP23017(name, 16, 2, hz, plate; __VA_ARGS__)
#define SIM_WS0010(name, width, height, ...)					\
	SIM(name, "panelsim,ws0010", SIM_CELLS(width, height) __VA_ARGS__)
#define SIM_WS0010_BACKPACK(name, width, height, hz, ...)			\
	SIM_WS0010(name, width, height, bus = "pcf8574"; SIM_I2C(hz) __VA_ARGS__)
#define SIM_AIP31068(name, width, height, hz, ...)				\
	SIM(name, "panelsim,aip31068", SIM_CELLS(width, height) SIM_I2C(hz) __VA_ARGS__)
#define SIM_ST7036(name, width, height, hz, ...)				\
	SIM(name, "panelsim,st7036", SIM_CELLS(width, height) SIM_I2C(hz) __VA_ARGS__)
#define SIM_ST7036_SPI(name, width, height, ...)				\
	SIM(name, "panelsim,st7036", SIM_CELLS(width, height) SIM_SPI() __VA_ARGS__)
#define SIM_ST7032_SPI(name, width, height, ...)				\
	SIM(name, "panelsim,st7032", SIM_CELLS(width, height) SIM_SPI() __VA_ARGS__)
#define SIM_ST7920(name, ...)							\
	SIM(name, "panelsim,st7920", __VA_ARGS__)
#define SIM_ST7920_SPI(name, ...)						\
	SIM_ST7920(name, SIM_SPI() __VA_ARGS__)

/* The five modules */

#define SIM_RC1601A(name, ...)							\
	SIM_HD44780(name, 16, 1, model = "rc1601a"; split-row; __VA_ARGS__)
#define SIM_RC2002A(name, ...)							\
	SIM_HD44780(name, 20, 2, model = "rc2002a"; character-rom = "st7066-0t"; __VA_ARGS__)
#define SIM_PC1604(name, ...)							\
	SIM_HD44780(name, 16, 4, model = "pc1604"; character-rom = "st7066-0t"; __VA_ARGS__)
#define SIM_RX1602A5(name, hz, ...)						\
	SIM_ST7032(name, 16, 2, hz, model = "rx1602a5"; __VA_ARGS__)
#define SIM_RG12864B(name, ...)							\
	SIM_KS0108(name, 2, model = "rg12864b"; select-active-low; __VA_ARGS__)

/* Drivers' nodes. An I2C address is in hex, without 0x. */

#define ON_GPIO(name, driver, ...)						\
	name: name { compatible = driver; __VA_ARGS__ };

#define I2C_CHILD(name, child, address, driver, ...)				\
	name##_sim {								\
		child: child@address { compatible = driver; reg = <0x##address>; __VA_ARGS__ }; \
	};

/* A node cannot be reopened in the block that made it, so this starts another. */
#define ON_I2C(name, address, driver, ...)					\
	}; / { I2C_CHILD(name, name, address, driver, __VA_ARGS__)
#define ON_SPI(name, driver, hz, ...)						\
	ON_I2C(name, 0, driver, spi-max-frequency = <hz>; __VA_ARGS__)

/* A backpack with the common pin map, driven through the kernel's gpio-pcf857x */
#define ON_EXPANDER(name, driver, ...)						\
	}; / {									\
	I2C_CHILD(name, name##_port, 27, "nxp,pcf8574", gpio-controller; #gpio-cells = <2>;) \
	ON_GPIO(name, driver,							\
		data-gpios = <&name##_port 4 0>, <&name##_port 5 0>,		\
			     <&name##_port 6 0>, <&name##_port 7 0>;		\
		rs-gpios = <&name##_port 0 0>;					\
		rw-gpios = <&name##_port 1 0>;					\
		enable-gpios = <&name##_port 2 0>;				\
		backlight-gpios = <&name##_port 3 0>;				\
		__VA_ARGS__)

/* Properties of drivers' nodes */

#define LINE(name, line)	<&name##_sim (line) ACTIVE_HIGH>
#define LINE_LOW(name, line)	<&name##_sim (line) ACTIVE_LOW>
#define NIBBLE(name, first)							\
	LINE(name, first), LINE(name, first + 1), LINE(name, first + 2), LINE(name, first + 3)

#define CHARS(w, h)		display-width-chars = <w>; display-height-chars = <h>;
#define DATA4(name)		data-gpios = NIBBLE(name, 4);
#define DATA8(name)		data-gpios = NIBBLE(name, 0), NIBBLE(name, 4);
#define RS(name)		rs-gpios = LINE(name, PANELSIM_RS);
#define RW(name)		rw-gpios = LINE(name, PANELSIM_RW);
#define ENABLE(name)		enable-gpios = LINE(name, PANELSIM_E);
#define TWO_ENABLES(name)	enable-gpios = LINE(name, PANELSIM_E), LINE(name, PANELSIM_E2);
#define BUS4(name)		DATA4(name) RS(name) ENABLE(name)
#define BUS8(name)		DATA8(name) RS(name) ENABLE(name)
#define RESET(name)		reset-gpios = LINE_LOW(name, PANELSIM_RESET);
#define BACKLIGHT(name)		backlight-gpios = LINE(name, PANELSIM_BACKLIGHT);

/* The first n select lines; how is LINE or LINE_LOW */
#define SELECTS1(name, how)	how(name, PANELSIM_CS1)
#define SELECTS2(name, how)	SELECTS1(name, how), how(name, PANELSIM_CS2)
#define SELECTS3(name, how)	SELECTS2(name, how), how(name, PANELSIM_CS3)
#define SELECTS4(name, how)	SELECTS3(name, how), how(name, PANELSIM_CS4)
#define SELECTS(name, n, how)	cs-gpios = SELECTS##n(name, how);

/* These need "dimmer;" and "supply;" or "switched-supply;" in the simulator's node. */
#define DIMMER(name)		backlight = <&name##_sim>;
#define SUPPLY(name)		vdd-supply = <&name##_sim>;

/* For the kernel's fb_agm1264k-fl, on a SIM_KS0108(name, 2) */
#define ON_FBTFT(name)								\
	ON_GPIO(name, "displaytronic,fb_agm1264k-fl",				\
		buswidth = <8>;							\
		db-gpios = NIBBLE(name, 0), NIBBLE(name, 4);			\
		dc-gpios = LINE(name, PANELSIM_RS);				\
		wr-gpios = LINE_LOW(name, PANELSIM_E);				\
		aux-gpios = SELECTS2(name, LINE), LINE(name, PANELSIM_RW);	\
		RESET(name))

#endif
