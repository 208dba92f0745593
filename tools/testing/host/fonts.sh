#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The table generator's messages, and the console fonts as kbd reads them.
. tools/testing/selftests/lib/tap.sh

make -s fonts || exit
export LC_ALL=C.UTF-8

# generate TEXT: run mktables on it.
generate() {
	printf '%b' "$1" >"$TEST_DIR/t.txt"
	build/generated/mktables "$TEST_DIR/t.txt" 2>&1
}

check_equal "a Windows editor's file gives the same tables" \
	"$(generate 'table groups x\ne  é U+0119\n')" \
	"$(generate '\0357\0273\0277table groups x\r\ne  é U+0119\r\n')"
check_match "groups map to their first word" '0x0119, 0x0065' "$(generate 'table groups x\ne ę')"
check_match "a short row is refused" 't.txt:3: expected 5' "$(generate 'table 5x8 x\nA\n####\n')"
check_match "a missing row is refused" 'expected 5' "$(generate 'table 5x8 x\nA\n#####\n')"
check_match "a second entry is refused" 't.txt:3: U\+00E9 is in table x twice' \
	"$(generate 'table groups x\ne é\nE é\n')"
check_match "Latin-1 is refused" 't.txt:2: .* not UTF-8' "$(generate 'table groups x\ne \0351\n')"
check_match "a code past ff is refused" 'codes run' "$(generate 'table rom x\nff a b\n')"
check_match "an unknown kind is refused" 'no kind of table' "$(generate 'table 9x9 x\n')"

# Another version of the database gives other tables.
ucd=/usr/share/unicode derived=drivers/auxdisplay/charset/ucd/derived.txt
tools/fonts/mkunicode $ucd >"$TEST_DIR/derived.txt"
if [ "$(grep Database $derived)" = "$(grep Database "$TEST_DIR/derived.txt")" ]; then
	check "the derived tables are up to date" cmp $derived "$TEST_DIR/derived.txt"
else
	check "the tables can be derived" grep -q 'table groups look_alike' "$TEST_DIR/derived.txt"
fi

# position FONT CODE-POINT
position() {
	psfgettable "build/fonts/auxlcd-$1.psf" | grep -iw "U+$2" | cut -f 1
}

# rows FONT CODE-POINT
rows() {
	height=${1#*x}
	od -An -tx1 -j $((32 + $(position "$1" "$2") * height)) -N "$height" \
		"build/fonts/auxlcd-$1.psf" | xargs
}

check_equal "6x8: L" '80 80 80 80 80 80 f8 00' "$(rows 6x8 004c)"
check_equal "4x6: L" '80 80 80 80 e0 00' "$(rows 4x6 004c)"
check_equal "6x8: a line reaches the next cell" '00 00 00 fc 00 00 00 00' "$(rows 6x8 2500)"
check_equal "4x6: a line reaches the next cell" '00 00 f0 00 00 00' "$(rows 4x6 2500)"
check_equal "6x8: the glyph that a monochrome console erases with is blank" \
	0000000000000000 "$(od -An -tx8 -j $((32 + 0x120 * 8)) -N 8 build/fonts/auxlcd-6x8.psf | xargs)"
for font in 6x8 4x6; do
	check_equal "$font: ASCII keeps its places" '0x020 0x07e' \
		"$(position $font 0020) $(position $font 007e)"
	check_equal "$font: Cyrillic A is Latin A" 0x041 "$(position $font 0410)"
	check_equal "$font: a letter without a glyph has its look-alike" \
		"$(position $font 00ea)" "$(position $font 1ec7)"
	for ch in 00e4 0416 20ac 2192 2588 fffd; do
		check_match "$font: U+$ch has a glyph of its own" '^0x(0[0189a-f].|1..)$' \
			"$(position $font $ch)"
	done
done
check_match "6x8: the last of its symbols has not been crowded out" '^0x1..$' "$(position 6x8 2260)"

finish
