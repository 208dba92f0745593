# SPDX-License-Identifier: GPL-2.0-only
# Turn dtc's output into lines of "PATH PROPERTY VALUE", with cells in decimal.
# A GPIO shows as its line's name in the tree if that is a BeagleBone header
# pin, else as its number, and with a "!" before it if it is active low; its other
# flags follow a "+". Another reference shows as the node's name. Give the same file twice.

function decimal(hex,    i, n) {
	for (i = 3; i <= length(hex); i++)
		n = n * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return n
}

function gpio(phandle, line, flags,    names) {
	split(line_names[node_of[phandle]], names, /", "/)
	if (match(names[line + 1], /P[89]_[0-9]+/))
		line = substr(names[line + 1], RSTART, RLENGTH)
	else if (node_of[phandle] != header_gpio)
		line = node_of[phandle] ":" line
	return (flags % 2 ? "!" : "") line (flags > 1 ? "+" flags - flags % 2 : "")
}

function cells(name, text,    cell, count, i, out) {
	count = split(substr(text, 2, length(text) - 2), cell, " ")
	if (name ~ /^(backlight|pinctrl-0|vdd-supply)$/ && count == 1)
		return " " node_of[cell[1]]
	if (name ~ /^((data|rs|rw|enable|cs|reset|backlight|sda|scl)-)?gpios$/ && count % 3 == 0) {
		for (i = 1; i < count; i += 3)
			out = out " " gpio(cell[i], decimal(cell[i + 1]), decimal(cell[i + 2]))
		return out
	}
	for (i = 1; i <= count; i++)
		out = out " " (name == "pwms" && i == 1 ? "pwm" : sprintf("%.0f", decimal(cell[i])))
	return out
}

$NF == "{" { path = $1 == "/" ? "" : path "/" $1; next }
$1 == "};" { sub(/\/[^\/]*$/, "", path); next }
!/;$/ || /^\// { next }

{
	sub(/;$/, "")
	value = $0
	if (!sub(/^[^=]*= /, "", value))
		value = ""
	gsub(/\\0/, "\", \"", value)
}

NR == FNR {
	if ($1 == "phandle")
		node_of[substr(value, 2, length(value) - 2)] = path
	if ($1 == "gpio-line-names")
		line_names[path] = value
	if ($1 == "gpio" && path == "/__symbols__")
		header_gpio = substr(value, 2, length(value) - 2)
	next
}

$1 != "phandle" && path != "/__symbols__" {
	if (value ~ /^</)
		value = cells($1, value)
	else if (gsub(/"/, "", value))
		value = " " value
	print (path == "" ? "/" : path), $1 value
}
