# SPDX-License-Identifier: GPL-2.0-only
# Draw "module" on the board of "page", from boards.txt, modules.txt and lines
# of "SIGNAL PIN". From left to right: the headers, a lane for each wire, its
# label, the level shifter, the module's pins, and parts that join those pins.

BEGIN {
	HEADER = 52; LANES = 110; LABELS = 325; SHIFTER = 450; MODULE = 650; RIGHT = 760
	# Wires leave a header at multiples of 12 and reach the module between them.
	TOP = 108; PITCH = 24; ROW = 36
	SUPPLY = "#d01c1c"; GROUND = "#222"; BOLD = " font-weight='bold'"
	colours = split("#1f6fd0 #12873c #8a3ffc #b8860b #008c99 #c2258f", palette, " ")
}

function read_board(field,    i, gpio) {
	board = field[2]
	headers = split(field[3], header, " ")
	header_rows = field[4]
	split(field[5], power, " ")
	pull_up = field[6]
	for (i = split(field[7], gpio, " "); i; i--)
		place_of[gpio[i]] = header[1] "_" i
}

function read_module(field,    i) {
	volts = field[2]
	light_resistor = field[3]
	channels = split(field[4], shifted, " ")
	numbered = split(field[5], signal, " ")
	rows = split(field[5] " " field[6], signal, " ")
	note = field[7]
	for (i = 1; i <= rows; i++)
		y_of[signal[i] == "D/I" ? "RS" : signal[i]] = row_y(i)
}

function row_y(row) {
	return TOP + 6 + ROW * (row - 1)
}

function header_y(n) {
	return TOP + (n - 1) * (header_rows + 3) * PITCH
}

# connect(SIGNAL, "P8_7", ...): plan a wire from that place, as far as "end".
function connect(name, place, what, colour, end,    part, n) {
	split(place, part, "_")
	for (n = 1; header[n] != part[1]; n++)
		if (n > headers || part[2] > 2 * header_rows)
			fail(place " is not in the picture")
	wires++
	from_y[wires] = header_y(n) + int((part[2] - 1) / 2) * PITCH
	from_left[wires] = part[2] % 2
	to_y[wires] = y_of[name]
	to_x[wires] = end
	label[wires] = (headers > 1 ? place : "pin " part[2]) (what ? ", " what : "")
	colour_of[wires] = used[place] = colour
}

function fail(message) {
	print module ": " message >"/dev/stderr"
	exit 1
}

function connect_signal(name, end,    colour) {
	colour = palette[wires % colours + 1]
	if (pin_of[name] in place_of)
		connect(name, place_of[pin_of[name]], "GPIO" pin_of[name], colour, end)
	else
		connect(name, pin_of[name], "", colour, end)
	delete pin_of[name]
}

function plan_wires(    i, name) {
	for (i = 1; i <= rows; i++) {
		name = signal[i] == "D/I" ? "RS" : signal[i]
		if (name in pin_of)
			connect_signal(name, MODULE)
		else if (name == "VSS")
			connect(name, power[1], "ground", GROUND, MODULE)
		else if (name == "VDD")
			connect(name, power[volts == 5 ? 3 : 2], volts " V", SUPPLY, MODULE)
		else if (name == "A")
			connect(name, power[4], "5 V", SUPPLY, MODULE)
	}
	if ((switched = "backlight" in pin_of)) {
		y_of["backlight"] = y_of["K"] + ROW
		connect_signal("backlight", MODULE - 90)
	}
	for (name in pin_of)
		fail("it has no pin for " name)
}

function draw_wire(n) {
	wire(HEADER + (from_left[n] ? 0 : PITCH), from_y[n], (from_left[n] ? "l12 12 " : "") \
	     "H" LANES + 11 * lanes++ " V" to_y[n] " H" to_x[n], colour_of[n])
	text(LABELS, to_y[n] - 5, label[n], "start")
}

# In this order of lanes, wires that keep their order do not cross.
function draw_wires(    n) {
	for (n = 1; n <= wires; n++)
		if (from_y[n] > to_y[n])
			draw_wire(n)
	for (n = wires; n; n--)
		if (from_y[n] < to_y[n])
			draw_wire(n)
}

function draw_header(n) {
	box(HEADER - 16, header_y(n) - 16, PITCH + 32, header_rows * PITCH + 8, "none")
	text(HEADER - 16, header_y(n) - 24, headers > 1 ? header[n] : "Header", "start", BOLD)
}

function draw_header_pins(n,    pin, x, y, place) {
	for (pin = 1; pin <= 2 * header_rows; pin++) {
		x = HEADER + (pin - 1) % 2 * PITCH
		y = header_y(n) + int((pin - 1) / 2) * PITCH
		place = header[n] "_" pin
		disc(x, y, 9, place in used ? used[place] : "#eee")
		text(x, y + 4, pin, "middle", " font-size='10'" (place in used ? " fill='#fff'" : ""))
	}
}

function draw_shifter(    top, i, y) {
	top = y_of[shifted[1]] - 29
	box(SHIFTER, top, 130, y_of[shifted[channels]] + 10 - top, "#e4ecf7")
	text(SHIFTER + 65, top + 14, "74HCT245", "middle", BOLD)
	for (i = 1; i <= channels; i++) {
		y = y_of[shifted[i]] + 4
		text(SHIFTER + 5, y, i + 1 " (A" i ")", "start")
		text(SHIFTER + 125, y, "(B" i ") " 19 - i, "end")
	}
	add_note("74HCT245: pins 1 (DIR) and 20 go to 5 V; " \
		 "pins 10, 19 (OE) and the unused A inputs go to ground.")
}

function draw_contrast(    x, y) {
	x = RIGHT + 50
	y = y_of["VO"]
	stroke(RIGHT, y, "H" x - 8)
	stroke(RIGHT, y_of["VDD"], "H" x " V" y, SUPPLY)
	stroke(x, y, "VEE" in y_of ? "V" y_of["VEE"] " H" RIGHT : "v30")
	if (!("VEE" in y_of))
		ground(x, y + 30)
	potentiometer(x, y, "10 kΩ")
}

function draw_booster() {
	capacitor(RIGHT, RIGHT + 25, y_of["CAP1N"], y_of["CAP1P"], "1 µF")
	capacitor(RIGHT, RIGHT + 95, y_of["VOUT"], y_of["VDD"], "1 µF")
}

function draw_pull_up(name) {
	stroke(RIGHT, y_of[name], "h95 V" y_of["VDD"])
	resistor(RIGHT + 48, y_of[name], pull_up)
}

function draw_pull_ups() {
	draw_pull_up("SDA")
	draw_pull_up("SCL")
	disc(RIGHT + 95, y_of["SDA"], 3, GROUND)
	disc(RIGHT + 95, y_of["VDD"], 3, GROUND)
}

function tie_to_ground(name) {
	stroke(MODULE, y_of[name], "h-40")
	ground(MODULE - 40, y_of[name])
}

function draw_backlight() {
	resistor(MODULE - 100, y_of["A"], light_resistor)
	if (!switched)
		return tie_to_ground("K")
	stroke(MODULE, y_of["K"], "h-50")
	mosfet(MODULE - 50, y_of["K"])
	add_note("The MOSFET is N-channel and logic-level. For a light that is always on, wire K to ground.")
}

function draw_module(    i) {
	box(MODULE, TOP - 16, RIGHT - MODULE, rows * ROW + 8, "#dff0d8")
	text(MODULE, TOP - 24, module, "start", BOLD)
	for (i = 1; i <= rows; i++) {
		disc(MODULE, row_y(i), 4, "#e0b84c")
		text(MODULE + 32, row_y(i) + 4, i <= numbered ? i : "", "end")
		text(MODULE + 44, row_y(i) + 4, signal[i], "start", BOLD)
	}
}

function add_note(words) {
	text(HEADER - 16, bottom + 20 * notes++, words, "start")
}

function draw_parts() {
	if (channels)
		draw_shifter()
	if ("R/W" in y_of)
		tie_to_ground("R/W")
	if ("VO" in y_of)
		draw_contrast()
	if ("VOUT" in y_of)
		draw_booster()
	if ("SDA" in y_of && pull_up)
		draw_pull_ups()
	draw_backlight()
}

function begin_picture(    height) {
	bottom = row_y(rows) + (switched ? 105 : 50)
	if (bottom < header_y(headers + 1) - 2 * PITCH)
		bottom = header_y(headers + 1) - 2 * PITCH
	height = bottom + 20 * (1 + switched + (channels > 0) + (note != ""))
	print "<!-- SPDX-License-Identifier: GPL-2.0-only -->"
	printf "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 920 %d' width='920'", height
	print " font-family='sans-serif' font-size='13' stroke-linejoin='round'>"
	print "<rect width='100%' height='100%' fill='#fff'/>"
	text(HEADER - 16, 32, module " on a " board, "start", BOLD " font-size='20'")
	text(HEADER - 16, 52, "The pins of " overlay ". Headers are drawn from above, up to pin " \
	     2 * header_rows ".", "start")
}

/^#/ { next }
/[|]/ {
	split($0, field, / *[|] */)
	if ($1 == page)
		read_board(field)
	if ($1 == module)
		read_module(field)
	next
}
{ pin_of[$1] = $2 }

END {
	plan_wires()
	begin_picture()
	draw_wires()
	for (n = 1; n <= headers; n++) {
		draw_header(n)
		draw_header_pins(n)
	}
	draw_parts()
	draw_module()
	if (note)
		add_note(note)
	add_note("A row of the module is one pin, on both sides. All grounds join; wires that cross do not.")
	print "</svg>"
}
