#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl's command line, and what it makes of text files and glyphs.
. tools/testing/host/lib/lcdctl.sh

for command in $(lcdctl --help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
	check "the man page has $command" grep -qE "^\.BI?R? \"?$command" "$top/tools/lcdctl/lcdctl.1"
done
for option in $(lcdctl --help | sed -n 's/^  -., --\([a-z]*\) .*/\1/p'); do
	check "the man page has --$option" grep -qF -e "\\-\\-$option" "$top/tools/lcdctl/lcdctl.1"
done
check_equal "the version is the project's" "lcdctl $(cat "$top/VERSION")" "$(lcdctl --version)"
refuses "no command" '^Usage'
refuses "an unknown command" "no command 'lst'" lst
refuses "another command's option" 'does not take --invert' print -i x
refuses "a missing argument" 'usage: lcdctl show PICTURE' show
refuses "an unknown panel" "no panel 'hall'" -d hall print x
refuses "a contrast out of range" 'from 0 to 63' contrast 64
refuses "an unknown pattern" "no pattern 'x'" test x
echo precious >notes
refuses "a file for a panel" 'not a panel' -d ./notes print x

# Text
check_equal "words replace the screen" '^Größe 21.5°C' "$(sent print Größe 21.5°C)"
check_equal "the C locale means UTF-8" '^é' "$(LC_ALL=C sent print é)"
check_equal "a negative number is text" '^-5 °C -x' "$(sent print -5 °C -- -x)"
check_equal "--append does not clear" 'x' "$(sent print -a x)"
check_equal "--position moves" 'E[Lx10y1;x' "$(sent print -p 10,1 x)"
refuses "a bad position" 'two numbers' -d /dev/stdout print -p 3 x

printf 'Größe\n\nПривет, мир\n' >clean
shown='^Größe||Привет, мир|'
check_equal "a pipe" "$shown" "$(sent print <clean)"
for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
	printf '\357\273\277' | cat - clean | iconv -f UTF-8 -t $encoding >saved
	check_equal "$encoding with a mark" "$shown" "$(sent print -f saved)"
done
for encoding in UTF-16LE UTF-16BE; do
	iconv -f UTF-8 -t $encoding clean >saved
	check_equal "$encoding without a mark" "$shown" "$(sent print -f saved)"
done
tr '\n' '\r' <clean >saved
check_equal "an old Mac's line ends" "$shown" "$(sent print -f saved)"
printf '\r\n\n\032' | cat clean - >saved
check_equal "blank lines and ^Z at the end" "$shown" "$(sent print -f saved)"
check_equal "a mark and a character split across reads" '^é' \
	"$(for byte in 377 376 351 0; do printf '%b' "\\0$byte"; sleep 0.1; done | sent print)"
check_equal "glyph codes are no UTF-16" '^a0b1c2' \
	"$(printf 'a\0b\1c\2' | sent print -e UTF-8 | tr '\0\1\2' 012)"
yes é | head -n 100000 >long
check_equal "a long file loses nothing" 300001 "$(sent print -f long | wc -c)"

printf 'ok\nGr\366\337e\n' >legacy
check_equal "--encoding" '^ok|Größe|' "$(sent print -e CP1252 -f legacy)"
check_equal "raw bytes pass" "$(printf '^ok|Gr\366\337e|')" "$(sent print -e raw -f legacy)"
refuses "to guess a code page" 'line 2: byte 0xf6 is not UTF-8.*--encoding' \
	-d /dev/stdout print -f legacy
refuses "an unknown encoding" "'klingon' is unknown" -d /dev/stdout print -e klingon x
refuses "a missing file" 'absent: No such file' -d /dev/stdout print -f absent
localedef -c -f ISO-8859-1 -i C ./latin1 2>/dev/null
check_equal "the locale's encoding" '^ok|Größe|' \
	"$(env LOCPATH="$PWD:/usr/lib/locale" LC_ALL=latin1 lcdctl -d /dev/stdout print -f legacy |
		tr '\f\n' '^|')"

# Glyphs
heart='E[LG3000a1f1f0e040000;'
check_equal "a glyph from rows" "$heart" \
	"$(sent glyph 3 ..... .#.#. '#####' 11111 01110 '..█')"
printf '\r\n * *\r\n*****  \r\nXXXXX\r\n ***\r\n  *\r\n\r\n\r\n\r\n' | iconv -t UTF-16 >art
check_equal "a glyph from a Windows file" "$heart" "$(sent glyph 3 -f art)"
refuses "a ninth glyph" 'from 0 to 7' -d /dev/stdout glyph 8 '#'
refuses "a wide row" 'row 2: .* 5 dots' -d /dev/stdout glyph 0 . '######'
refuses "a ninth row" 'row 9: .* 8 rows' -d /dev/stdout glyph 0 . . . . . . . . '#'
refuses "a strange dot" "row 1: '\\?' is neither" -d /dev/stdout glyph 0 '.?'
refuses "no art" 'no rows' -d /dev/stdout glyph 0


for rows in '0x00 0x0A 0x1f 0X1F 0xe 0x4' '0b0 0b01010 0B11111 0b00011111 0b1110 0b100' \
	'B00000 B01010 B11111 B11111 B01110 B00100' '0 10 31 31 14 4' '0,10,31,31,14,4,0,0' \
	'{0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04,};' '00000, 01010, 11111, 11111, 01110, 00100' \
	'heart = bytearray([0, 0x0a, B11111, 31, 14, 4])' 'uint8_t heart[8] = {0,10,31,31,14,4};'; do
	check_equal "a glyph from $rows" "$heart" "$(echo "$rows" | xargs lcdctl -d /dev/stdout glyph 3 |
		tr '\033' E)"
done
printf '%s\r\n' '#include <LiquidCrystal.h>' 'const int rs = 12; /* = { 1 } */' 'byte heart[8] = {' \
	'  B00000, // 1st' '  B01010,' '  B11111, B11111, B01110, B00100' '};' \
	'void setup() { lcd.createChar(0, heart); }' >sketch
check_equal "a glyph from a sketch" "$heart" "$(sent glyph 3 -f sketch)"
printf '%s\n' 'heart = (  # 5 by 8' '0b00000, 0b01010,' '31, 31, 14, 4,' ')' >python
check_equal "a glyph from Python" "$heart" "$(sent glyph 3 -f python)"
check_equal "0x10 is a number" 'E[LG01010110000000000;' "$(sent glyph 0 0x10 0x10 0x11)"
check_equal "five dots of 0 and x are art" 'E[LG00a081c0000000000;' "$(sent glyph 0 0x0x0 0x000 111)"
check_equal "commas make numbers" 'E[LG00a0b010000000000;' "$(sent glyph 0 10,11,1)"
refuses "rows that could be either" 'numbers or dots' -d /dev/stdout glyph 0 10 11 1
refuses "hex without 0x" "row 2: '1F' is ambiguous" -d /dev/stdout glyph 0 4 1F
refuses "what may be octal" "row 1: '010' is ambiguous" -d /dev/stdout glyph 0 010, 4
refuses "art among numbers" "row 2: '.###.' is not a number" -d /dev/stdout glyph 0 0x10 '.###.'
refuses "a sixth dot" "row 1: '0x20' is more than 31" -d /dev/stdout glyph 0 0x20
refuses "a ninth number" 'row 9: .* 8 rows' -d /dev/stdout glyph 0 1,2,3,4,5,6,7,8,9
refuses "two glyphs" 'more than one list' -d /dev/stdout glyph 0 'a = {2}; b = {3};'
refuses "an empty list" 'no rows' -d /dev/stdout glyph 0 '{}'

finish
