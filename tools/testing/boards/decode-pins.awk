# SPDX-License-Identifier: GPL-2.0-only
# Play a trace of gpio:gpio_value events into one panel, and print its glass.
#   base     the global number of GPIO 0
#   data     the data pins, lowest first
#   rs, e    the control pins
#   selects  for a KS0108, its active-low selects from left to right
#   columns, rows  for an HD44780 on four data lines
# Timing is not judged here: the simulator does that.

BEGIN {
	width = split(data, data_pin, " ")
	chips = split(selects, select_pin, " ")
}

function bus(    i, value) {
	for (i = width; i; i--)
		value = 2 * value + level[data_pin[i]]
	return value
}

function hd44780_byte(byte) {
	if (level[rs]) {
		if (!in_cgram)
			ddram[address] = byte
		address = address == 39 ? 64 : address == 103 ? 0 : address + 1
	} else if (byte >= 128) {
		address = byte - 128
		in_cgram = 0
	} else if (byte >= 64) {
		in_cgram = 1
	} else if (byte >= 32) {
		four_bit = byte < 48
	} else if (byte >= 8 && byte < 16) {
		on = byte >= 12
	} else if (byte >= 1 && byte < 4) {
		if (byte == 1)
			split("", ddram)
		address = in_cgram = 0
	}
}

function hd44780_strobe() {
	if (!four_bit)
		hd44780_byte(16 * bus())
	else if ((half = !half))
		high = bus()
	else
		hd44780_byte(16 * high + bus())
}

function ks0108_byte(chip, byte) {
	if (level[rs]) {
		ram[chip, page[chip] + 0, column[chip] + 0] = byte
		column[chip] = (column[chip] + 1) % 64
	} else if (byte >= 192) {
		start[chip] = byte - 192
	} else if (byte >= 184) {
		page[chip] = byte - 184
	} else if (byte >= 64 && byte < 128) {
		column[chip] = byte - 64
	} else if (byte == 62 || byte == 63) {
		lit[chip] = byte - 62
	}
}

function ks0108_strobe(    chip) {
	for (chip = 1; chip <= chips; chip++)
		if (!level[select_pin[chip]])
			ks0108_byte(chip, bus())
}

function cell(x, y,    at) {
	at = y % 2 * 64 + int(y / 2) * columns + x
	return on && at in ddram ? sprintf("%c", ddram[at]) : " "
}

function dot(x, y,    chip) {
	chip = int(x / 64) + 1
	y = (y + start[chip]) % 64
	return lit[chip] ? int(ram[chip, int(y / 8), x % 64] / 2 ^ (y % 8)) % 2 : "-"
}

$1 == "gpio_value:" && $3 == "set" {
	pin = $2 - base
	if (pin == e && level[e] && !$4) {
		if (chips)
			ks0108_strobe()
		else
			hd44780_strobe()
	}
	level[pin] = $4 + 0
}

END {
	for (y = 0; y < (chips ? 64 : rows); y++) {
		line = ""
		for (x = 0; x < (chips ? 64 * chips : columns); x++)
			line = line (chips ? dot(x, y) : cell(x, y))
		print line
	}
}
