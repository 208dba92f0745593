#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What lcdctl makes of picture files.
. tools/testing/host/lib/lcdctl.sh

# dots ARGUMENT...: the rows that "convert" makes, with 1 for black.
dots() {
	lcdctl convert "$@" - | rows_of
}

echo 'P1 4 2 1100 1011' >plain.pbm
picture='1100 1011'
pamenlarge 16 plain.pbm >large.pbm
pamdepth -quiet 255 large.pbm | pgmtoppm white >colour.ppm
pnmtopng large.pbm >large.png
pamdepth 65535 colour.ppm | pnmtopng -force -interlace >deep.png
pnmtojpeg -progressive colour.ppm >large.jpg
cp large.jpg misnamed.png
pamtogif -quiet colour.ppm >large.gif
pbmtoxbm large.pbm >large.xbm
ppmtobmp -quiet colour.ppm >large.bmp
for file in plain.pbm large.* colour.ppm deep.png misnamed.png; do
	check_equal "$file is decoded and scaled" "$picture" "$(dots -s 4x2 "$file")"
done

# bytes HEX...: each word is a little-endian number
bytes() {
	for word; do
		while [ -n "$word" ]; do
			printf '%b' "\\0$(printf %o "0x${word#"${word%??}"}")"
			word=${word%??}
		done
	done
}

# Sides that fill neither a byte nor an interlaced pass, dot for dot
pgmnoise -randomseed 1 19 11 | pgmtopbm -threshold >noise.pbm
pamdepth -quiet 255 noise.pbm | pgmtoppm white >noise.ppm
while read -r command; do
	sh -c "$command" >noise 2>/dev/null
	check_equal "$command" "$(rows_of <noise.pbm)" "$(dots -s 19x11 noise)"
done <<'END'
pnmtopng -interlace noise.pbm
pamdepth 65535 noise.pbm | pnmtopng -force -interlace
pamdepth 65535 noise.ppm | pnmtopng -force -interlace
pamtogif noise.ppm
pamtogif -interlace -comment hello noise.ppm
ppmtobmp -bpp 1 noise.ppm
ppmtobmp -bpp 4 noise.ppm
ppmtobmp -bpp 8 -os2 noise.ppm
ppmtobmp -bpp 24 noise.ppm
pbmtoxbm -x10 noise.pbm
(echo '/* width 3 { */'; pbmtoxbm noise.pbm) | sed 's/$/\r/' | iconv -t UTF-16
pamtopam <noise.ppm
END

# bmp HEIGHT DEPTH COMPRESSION 'MASKS OR PALETTE' PIXELS...: four pixels wide
bmp() {
	table=$4
	printf BM
	bytes 00000000 00000000 "$(printf %08x $((54 + 4 * $(echo "$table" | wc -w))))"
	bytes 00000028 00000004 "$1" 0001 "00$2" "0000000$3"
	head -c 20 /dev/zero
	shift 4
	# shellcheck disable=SC2086
	bytes $table "$@"
}
palette='00ffffff 00000000'
bmp 00000002 08 1 "$palette" 00 03 01 00 01 00 01 01 0000 02 01 02 00 0100 >rle8.bmp
bmp 00000002 04 2 "$palette" 03 10 01 10 0000 00 04 11 00 0100 >rle4.bmp
bmp fffffffe 10 0 '' 0000 0000 7fff 7fff 0000 7fff 0000 0000 >top-down.bmp
bmp 00000002 10 3 '0000f800 000007e0 0000001f' 001f 07e0 001f 0000 0000 0000 07e0 ffff >565.bmp
clear=000000ff solid=ff000000
bmp 00000002 20 6 '00ff0000 0000ff00 000000ff ff000000' \
	$solid $clear $solid $solid $solid $solid $clear $clear >alpha.bmp
for file in rle8.bmp rle4.bmp top-down.bmp 565.bmp alpha.bmp; do
	check_equal "$file is decoded" "$picture" "$(dots -t -s 4x2 "$file")"
done

# jpeg KIND SIDE COMPONENTS: up to the scans, with codes that make nine zero bits a block of 1s
jpeg() {
	bytes ff d8 ff db 00 43 00
	head -c 64 /dev/zero | tr '\0' '\10'
	for table in '00 07' '10 00'; do
		bytes ff c4 00 14 "${table% *}" 01 000000000000000000000000000000 "${table#* }"
	done
	bytes ff "$1" 00 "$(printf %02x $((8 + 3 * $3)))" 08 "${2%??}" "${2#??}" "${2%??}" "${2#??}" "0$3"
	for component in $(seq "$3"); do
		bytes "0$component" 11 00
	done
}
{ jpeg c0 0008 4; bytes ff da 00 0e 04 0001 0002 0003 0004 00 3f 00 0000000000 ff d9; } >inks.jpg
{ printf '\377\330\377\356\0\16Adobe\0d\0\0\0\0\0'; tail -c +3 inks.jpg; } >adobe.jpg
check_equal "CMYK without ink is white" 0 "$(dots -s 1x1 inks.jpg)"
check_equal "Adobe's CMYK is inverted" 1 "$(dots -s 1x1 adobe.jpg)"

check_equal "a picture from a pipe" "$picture" "$(dots -s 4x2 - <large.png)"
check_equal "--invert" '0011 0100' "$(dots -i -s 4x2 large.png)"
check_equal "small pictures grow" '11110000 11110000 11001111 11001111' "$(dots -s 8x4 plain.pbm)"
check_equal "and only by whole factors" '111111 111001 110111 111111' "$(dots -s 6x4 plain.pbm)"
check_equal "--scale 1 is dot for dot" '11111111 11110011 11101111 11111111' \
	"$(dots -x 1 -s 8x4 plain.pbm)"
check_equal "a picture that is then too large keeps its middle" '10 01' \
	"$(dots -x 1 -s 2x2 plain.pbm)"
check_equal "proportions are kept" '11110011 11101111' "$(dots -s 8x2 plain.pbm)"
lcdctl convert -s 4x2 large.jpg out.png
check_equal "it writes PNG" "$picture" "$(dots -s 4x2 out.png)"

pbmmake -black 64 32 >black.pbm
pnminvert large.pbm | pamdepth -quiet 255 >mask.pgm
pnmtopng -alpha mask.pgm black.pbm >logo.png
pngtopam -alphapam logo.png >logo.pam
ppmmake black 64 32 | pamstack -quiet - mask.pgm >logo-rgb.pam
pamtogif -quiet logo.pam >logo.gif
for file in logo*; do
	check_equal "$file, black on a clear ground, shows" "$picture" "$(dots -s 4x2 "$file")"
done

# chunk FILE: as part of a PNG file. A gzip file ends with the same checksum, and its size.
chunk() {
	bytes 000000 "$(printf %02x $(($(wc -c <"$1") - 4)))"
	cat "$1"
	bytes "$(gzip <"$1" | tail -c 8 | head -c 4 | od -An -tx1 | tr -d ' ')"
}

orientation=1
for flip in -null -lr -r180 -tb -xy -r90 -xform=transpose,leftright,topbottom -r270; do
	pamflip "$flip" colour.ppm | pnmtojpeg >stored.jpg
	pamflip "$flip" colour.ppm | pnmtopng >stored.png
	printf 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0%b\0\0\0\0\0\0' "\\0$(printf %o $orientation)" >tiff
	{ printf '\377\330\377\341\0\42Exif\0\0'; cat tiff; tail -c +3 stored.jpg; } >photo.jpg
	printf eXIf | cat - tiff >exif
	{ head -c 33 stored.png; chunk exif; tail -c +34 stored.png; } >early.png
	{ head -c -12 stored.png; chunk exif; tail -c 12 stored.png; } >late.png
	check_equal "orientation $orientation comes upright" "$picture $picture $picture" \
		"$(for file in photo.jpg early.png late.png; do dots -s 4x2 $file; done | xargs)"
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

for colour in red rgb:20/c0/40 blue; do
	ppmmake $colour 16 16 >swatch
	check_equal "$colour is the same grey in every format" 1 "$(
		for filter in cat pnmtopng 'pnmtopng -force' pamtogif 'ppmtobmp -bpp 24'; do
			$filter <swatch 2>/dev/null | dots -
		done | uniq | wc -l)"
done

# Lines of three pixels, where eight make a dot: within one dot, and shared by two
pbmmake -white 1024 512 >drawing.pbm
for at in 80 166 247; do
	pbmmake -black 3 512 | pnmpaste - $at 0 drawing.pbm >across.pbm
	pbmmake -black 1024 3 | pnmpaste - 0 $at across.pbm >drawing.pbm
done
for filter in cat pnminvert; do
	$filter <drawing.pbm >lines.pbm
	check_equal "--threshold keeps thin lines whole, one dot wide, after $filter" \
		$((3 * 128 + 3 * 64 - 9)) \
		"$(lcdctl convert -t lines.pbm - | $filter | rows_of | tr -cd 1 | wc -c)"
done

for file in large.*; do
	head -c $(($(wc -c <"$file") - 30)) "$file" >"short.${file#*.}"
	refuses "a truncated $file" '^lcdctl: short\.' convert "short.${file#*.}" -
done
echo 'P4 99999 99999 ' >huge.pbm
: >empty
refuses "a huge picture" 'too large' convert huge.pbm -
echo 'P4 60000000 1' >wide.pbm
refuses "a huge row" '60000000x1 is too large' convert wide.pbm -
printf 'P7\nWIDTH 9999\nHEIGHT 1\nDEPTH 9999\nMAXVAL 1\nENDHDR\n' >planes.pam
refuses "a huge pixel" 'grey or RGB' convert planes.pam -
bmp 7fffffff 18 0 '' >huge.bmp
refuses "a huge BMP" 'too large' convert huge.bmp -
{ printf GIF89a; bytes ffff ffff 000000 2c 00000000 0001 0001 00 02; } >huge.gif
refuses "a huge GIF" 'too large' convert huge.gif -
bytes ff da 00 08 01 0001 000000 00 >scan
jpeg c2 4e20 1 | cat - scan >huge.jpg
refuses "a huge JPEG" '20000x20000 is too large' convert huge.jpg -
jpeg c2 3000 1 | cat - scan >huge.jpg
refuses "a JPEG that must be held whole" 'too large for a progressive' convert huge.jpg -
{ jpeg c2 0008 1; seq 101 | sed 's/.*/scan/' | xargs cat; bytes ff d9; } >scans.jpg
refuses "a JPEG of many scans" 'more than 100 scans' convert scans.jpg -
{ jpeg c0 0800 1; bytes ff da 00 08 01 0001 003f00 00 ff d9; } >hollow.jpg
refuses "a JPEG without its data" 'cut short' convert hollow.jpg -
check_match "refuses a file without end" 'the limit is 256 MB' \
	"$(bytes ff d8 | cat - /dev/zero | lcdctl convert - - 2>&1)"
# 14336 by 14336 pixels, as many as the largest phones take
{
	jpeg c0 3800 1
	bytes ff da 00 08 01 0001 003f00
	head -c $((1792 * 1792 * 9 / 8)) /dev/zero
	bytes ff d9
} >phone.jpg
check "a photo of 200 megapixels shows" lcdctl convert phone.jpg phone.png
refuses "an empty file" 'empty: the file is empty' convert empty -
echo hello >clean
echo precious >notes
refuses "text for a picture" 'clean: not a PNG' convert clean -
refuses "a format that it cannot write" 'must end in' convert large.png notes
check_equal "and leaves that file alone" precious "$(cat notes)"

finish
