#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What lcdctl sends for text and makes of pictures, with sanitizers and no panel.
. tools/testing/selftests/lib/tap.sh

make -s build/sanitized/lcdctl || exit
top=$PWD
PATH=$top/build/sanitized:$PATH
# The tool leaves its few strings to exit().
export ASAN_OPTIONS=detect_leaks=0 LC_ALL=C.UTF-8
cd "$TEST_DIR" || exit

# sent ARGUMENT...: what a panel would get, with ^ for a clear, | for \n and E for ESC.
sent() {
	lcdctl -d /dev/stdout "$@" | tr '\f\n\033' '^|E'
}

# refuses TITLE REGEX ARGUMENT...: it fails, says why, and sends nothing.
refuses() {
	title=$1 message=$2
	shift 2
	lcdctl "$@" >out 2>err </dev/null && echo succeeded >err
	[ ! -s out ] || echo "sent something" >err
	check_match "refuses $title" "$message" "$(cat err)"
}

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

# Pictures. dots ARGUMENT...: the rows that "convert" makes, with 1 for black.
dots() {
	lcdctl convert "$@" - | pnmtoplainpnm | sed 1,2d | xargs
}

echo 'P1 4 2 1100 1011' >plain.pbm
picture='1100 1011'
pamenlarge 16 plain.pbm >large.pbm
pamdepth -quiet 255 large.pbm | pgmtoppm white >colour.ppm
pnmtopng large.pbm >large.png
pamdepth 65535 colour.ppm | pnmtopng -force -interlace >deep.png
pnmtojpeg -progressive colour.ppm >large.jpg
cp large.jpg misnamed.png
for file in plain.pbm large.pbm colour.ppm large.png deep.png large.jpg misnamed.png; do
	check_equal "$file is decoded and scaled" "$picture" "$(dots -s 4x2 "$file")"
done
check_equal "a picture from a pipe" "$picture" "$(dots -s 4x2 - <large.png)"
check_equal "--invert" '0011 0100' "$(dots -i -s 4x2 large.png)"
check_equal "small pictures grow" '11110000 11110000 11001111 11001111' "$(dots -s 8x4 plain.pbm)"
check_equal "proportions are kept" '11110011 11101111' "$(dots -s 8x2 plain.pbm)"
lcdctl convert -s 4x2 large.jpg out.png
check_equal "it writes PNG" "$picture" "$(dots -s 4x2 out.png)"

pbmmake -black 64 32 >black.pbm
pnminvert large.pbm | pamdepth -quiet 255 >mask.pgm
pnmtopng -alpha mask.pgm black.pbm >logo.png
check_equal "black on a clear ground shows" "$picture" "$(dots -s 4x2 logo.png)"

orientation=1
for flip in -null -lr -r180 -tb -xy -r90 -xform=transpose,leftright,topbottom -r270; do
	pamflip "$flip" colour.ppm | pnmtojpeg >stored.jpg
	{
		printf '\377\330\377\341\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0'
		printf '%b\0\0\0\0\0\0' "\\0$(printf %o $orientation)"
		tail -c +3 stored.jpg
	} >photo.jpg
	check_equal "orientation $orientation comes upright" "$picture" "$(dots -s 4x2 photo.jpg)"
	orientation=$((orientation + 1))
done

black_percent() {
	echo $((($(dots "$@" | tr -cd 1 | wc -c) * 100 + 4096) / 8192))
}
pgmmake 0.25 256 128 >grey.pgm
pamdepth 65535 grey.pgm | pnmtopng -force >grey.png
check_match "dithering keeps the shade" '^7[4-6]$' "$(black_percent grey.pgm)"
check_match "so it does at 16 bits" '^7[4-6]$' "$(black_percent grey.png)"
check_equal "--threshold does not dither" 100 "$(black_percent -t grey.pgm)"

for file in large.png large.jpg large.pbm; do
	head -c $(($(wc -c <"$file") - 30)) "$file" >"short.${file#*.}"
	refuses "a truncated $file" '^lcdctl: short\.' convert "short.${file#*.}" -
done
echo 'P4 99999 99999 ' >huge.pbm
: >empty
refuses "a huge picture" 'too large' convert huge.pbm -
refuses "an empty file" 'empty: the file is empty' convert empty -
refuses "text for a picture" 'clean: not a PNG' convert clean -
refuses "a format that it cannot write" 'must end in' convert large.png notes
check_equal "and leaves that file alone" precious "$(cat notes)"

finish
