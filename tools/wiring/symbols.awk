# SPDX-License-Identifier: GPL-2.0-only
# Circuit symbols, printed as SVG.

function text(x, y, words, anchor, style) {
	printf "<text x='%d' y='%d' text-anchor='%s'%s>%s</text>\n", x, y, anchor, style, words
}

function box(x, y, width, height, fill) {
	printf "<rect x='%d' y='%d' width='%d' height='%d' rx='3' fill='%s' stroke='#222'/>\n",
	       x, y, width, height, fill
}

function disc(x, y, radius, fill) {
	printf "<circle cx='%d' cy='%d' r='%d' fill='%s' stroke='#222'/>\n", x, y, radius, fill
}

# A line from (x, y), by the SVG path commands in "steps"
function stroke(x, y, steps, colour, width) {
	printf "<path d='M%d %d %s' fill='none' stroke='%s' stroke-width='%d'/>\n",
	       x, y, steps, colour ? colour : "#222", width ? width : 2
}

# The rim shows that wires which cross do not join.
function wire(x, y, steps, colour) {
	stroke(x, y, steps, "#fff", 6)
	stroke(x, y, steps, colour)
}

function ground(x, y) {
	stroke(x, y, "v8 m-9 0 h18 m-15 4 h12 m-9 4 h6")
}

# Over a level wire
function resistor(x, y, value) {
	box(x - 18, y - 6, 36, 12, "#f3e3c3")
	text(x, y - 11, value, "middle")
}

# Upright, with its wiper's tip at (x - 7, y) and its ends 18 above and below
function potentiometer(x, y, value) {
	box(x - 7, y - 18, 14, 36, "#f3e3c3")
	stroke(x - 17, y - 5, "l9 5 l-9 5")
	text(x + 14, y - 2, value, "start")
	text(x + 14, y + 13, "contrast", "start")
}

# Between two level wires that come from "left"
function capacitor(left, x, top, bottom, value,    middle) {
	middle = (top + bottom) / 2
	stroke(left, top, "H" x " V" middle - 3 " m-10 0 h20 m-20 6 h20 m-10 0 V" bottom " H" left)
	text(x + 14, middle + 4, value, "start")
}

# N-channel, with its drain at (x, y) and its gate at (x - 40, y + 36)
function mosfet(x, y) {
	stroke(x, y, "v24 h-16 m0 -5 v34 m0 -5 h16 v12 m0 -12 v-12 h-16 m8 -4 l-7 4 l7 4")
	stroke(x - 40, y + 36, "h18 m0 -12 v24")
	ground(x, y + 58)
	text(x + 5, y + 22, "D", "start")
	text(x + 5, y + 58, "S", "start")
	text(x - 32, y + 30, "G", "middle")
}
