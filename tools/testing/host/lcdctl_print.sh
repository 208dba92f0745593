#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# How "lcdctl print" and "lcdctl status" lay text out, on a stand-in for a panel.
. tools/testing/host/lib/lcdctl.sh

nl='
'
esc=$(printf '\033')
scroll='E[LS|E[Ls'

# on SIZE ARGUMENT...: what is sent, and then any message and failure
on() {
	size=$1
	shift
	lcdctl -d /dev/stdout -s "$size" print "$@" >out 2>err || echo "status $?" >>err
	tr '\f\n\033' '^|E' <out
	sed 's/^lcdctl: //; s/^/ : /' err | tr -d '\n'
}

# trickle PART...: one read for each
trickle() {
	for part; do
		printf '%b' "$part"
		sleep 0.3
	done
}

# Scripts
check_equal "voiced kana take two cells" '^ｶﾞｷﾞｳﾞ ﾊﾟン ｶﾞﾊﾟ ｦﾞ' "$(sent print ガギヴ パン がぱ ヺ)"
check_equal "so they do with a combining mark" '^ﾊﾟ' "$(sent print "$(printf 'ハ\343\202\232')")"
check_equal "a row does not part a kana from its mark" '^ｶﾞ|ｷﾞ' "$(on 3x2 -w ガギ)"
check_equal "right-to-left text is in display order" '^םלוע םולש' "$(sent print שלום עולם)"
check_equal "numbers and brackets keep their sense" '^(21.5) םוח' "$(sent print 'חום (21.5)')"
check_equal "each line has its own direction" '^a בא!|!b בא' "$(sent print "a אב!${nl}אב b!")"
check_equal "a direction mark counts" '^!a' "$(sent print "$(printf '\342\200\217a!')")"
check_equal "colours do not part the words" 'דג בא' \
	"$(sent print "אב ${esc}[1mגד${esc}[m" | sed 's/.*Ll//')"
check_equal "a long row keeps its start" '^דגבא' "$(on 4x1 אבגדהו)"
check_equal "wrapped rows keep their order" '^בא|דג' "$(on 4x2 -w אב גד)"
check_equal "a line that comes in parts is sent anew" '^באE[LlE[Llדגבא' \
	"$(trickle אב גד | sent print)"
check_equal "what is seen as one character takes one cell" '^  é👨⚑' \
	"$(on 7x1 -c "$(printf 'e\314\201')👨‍👩‍👧🇫🇷")"

# Text that does not fit
check_match "the first rows stay, with a message" \
	'^\^line 1\|line 2E\[LS\|E\[Ls : the text does not fit.* : status 1$' \
	"$(on 16x2 "line 1${nl}line 2${nl}line 3")"
printf 'a\r\nb\r\n  \r\n\r\n' >fits
check_equal "blank lines below are no loss" "^a|b$scroll" "$(on 16x2 -f fits)"
check_equal "nor do they scroll a pipe's text away" "^a| b$scroll" \
	"$(printf 'a\n b\n \t\n ' | on 16x2)"
check_equal "spaces erase what was there" 'E[Lx0y0;a|  ' "$(on 16x2 -p 0,0 "a$nl  ")"
check_match "a position counts" '^E\[Lx0y2;aE.*status 1' "$(on 16x3 -p 0,2 "a${nl}b")"
check_equal "a clear starts anew" "^a$scroll^b" "$(on 16x1 "$(printf 'a\n\fb')")"
check_match "a setting after the lost rows is obeyed" 'LsE\[L- :' "$(on 16x1 "a${nl}b${esc}[L-")"
check_equal "a pipe scrolls" "^1|2${scroll}3$scroll" "$(seq 3 | on 16x2)"
check_equal "so does appended text" "a${scroll}b" "$(on 16x2 -a "a${nl}b")"
check_equal "a text may set the mode itself" '^E[Lsa|b|c' "$(on 16x2 "${esc}[Lsa${nl}b${nl}c")"
check_equal "sequences go through whole" '^E[LG01f;E[2;3HaE[K' \
	"$(on 16x2 "${esc}[LG01f;${esc}[2;3Ha${esc}[K")"

# Layouts
check_equal "--wrap breaks at words" '^the quick|brown fox' "$(on 10x2 -w the quick brown fox)"
check_equal "and at hyphens, and in long words" '^a well-|known|abcdefgh|ij' \
	"$(on 8x4 -w a well-known abcdefghij)"
check_equal "a no-break space holds while it can" '^a|b_cc|d_eee|ff' \
	"$(on 5x4 -w "$(echo a b_cc d_eee_ff | sed 's/_/\xc2\xa0/g')" | sed 's/\xc2\xa0/_/g')"
check_match "wrapped text that does not fit" '^\^aa\|bb : the text does not fit.*status 1' \
	"$(on 3x2 -w aa bb cc)"
check_equal "a wrapped pipe keeps its last rows" 'bb|cc' "$(echo aa bb cc | on 3x2 -w | sed 's/.*^//')"
check_equal "--centre" '^   ab||  abcd' "$(on 8x3 --center " ab  $nl${nl}abcd")"
check_match "a cut row is reported" '^\^abcd : long rows were cut' "$(on 4x1 -c abcdef)"
check_equal "a layout at a position leaves the rest" 'E[Lx2y1; ab ' "$(on 6x3 -c -p 2,1 ab)"
check_equal "a layout skips colours, and a return starts again" '^ 99' \
	"$(on 4x1 -c "$(printf '1000\r\033[31m99\033]0;title\a')")"
check_equal "--page" '^aa|bb^cc|dd^ee' "$(on 3x2 -P -I 0.01 aa bb cc dd ee)"
check_equal "a form feed turns the page" '^a^b' "$(on 3x2 -P -I 0.01 "$(printf 'a\fb')")"
check_equal "the driver scrolls where it can" 'E[LM^a long title|ok' \
	"$(on 4x2 -S "a long title${nl}ok")"

# moving COUNT ARGUMENT...: the first different screens
moving() {
	count=$1
	shift
	lcdctl -d /dev/stdout -s 4x1 print -S -I 0.25 "$@" | stdbuf -o0 tr '\f\033' '\n\n' |
		stdbuf -o0 sed -n 's/^\[L.*;//; /./p' | stdbuf -o0 uniq | head -n "$count" | tr '\n' '|'
}
check_equal "lcdctl scrolls at a position" 'abcd|bcde|cde |' "$(moving 3 -p 0,0 abcde)"
check_equal "right-to-left rows move to the right" 'דגבא|הדגב| הדג|' "$(moving 3 אבגדה)"
check_equal "the same row again does not start again" 'abcd|bcde|' \
	"$(while trickle 'abcde\n'; do :; done | moving 2 -p 0,0)"

# big SIZE TEXT: with # for an upright, ^ _ = for bars, o and . for dots
big() {
	lcdctl -d /dev/stdout -s "$1" print -b "$2" | tr '\0\1\2\3\4\5' '#^_=o.' | sed 's/.*\f//'
}
check_equal "a clock fills a 16x2" '  # ==#o==# #_#
  # #__o__#   #' "$(big 16x2 12:34)"
check_equal "and a 20x4" '#^^^ #^^^ ^^^# #^^#
#___ #___o   # #__#
   # #  #o   # #  #
___# #__#    # #__#' "$(big 20x4 56:78)"
check_equal "further lines and units stay small" '      #^# #^# 
  === #=# # # 
      __#.#_#C
      rain' "$(big 16x4 "-9.0C${nl}rain")"
check_equal "a pipe's newest line counts" '^  #|  #' \
	"$(printf '8\n1\n' | on 3x2 -b | tr '\0' '#' | sed 's/.*^/^/')"
check_match "digits that do not fit" '^\^    12:34:56 : big digits do not fit.*status 1' \
	"$(on 16x2 -b 12:34:56)"

check_equal "--literal obeys nothing" '^a^[[2J^L^H^G^?<9b>^Mb|c' \
	"$(printf 'a\033[2J\f\b\a\177\302\233\rb\r\nc' | sent print -l)"
check_equal "nor a glyph's byte" '^^@ ^I' "$(printf '\0 \t' | sent print -l)"

refuses "two layouts at once" 'choose one' -d /dev/stdout -s 8x2 print -wS x
refuses "a layout without a size" 'give it, as in --size' -d /dev/stdout print -w x
refuses "a layout from the cursor" 'use --position' -d /dev/stdout -s 8x2 print -aw x
refuses "a bad interval" "0.01 to 3600 seconds, not '0,5'" print -P -I 0,5 x
refuses "a scale of 0" 'from 1 to 64' print -x 0 x
refuses "a font for a character panel" 'need a graphic panel' -d /dev/stdout print -F 4x6 x
refuses "an unknown font" '6x8 or 4x6' -d /dev/stdout -s 64x32 print -F 8x8 x
refuses "letters larger than the panel" 'no letter fits' -d /dev/stdout -s 64x32 print -x 5 x
refuses "a position off the panel" '10x4 cells' -d /dev/stdout -s 64x32 print -p 10,0 x

# Graphic panels. drawn ARGUMENT...: the picture on a 128x64
drawn() {
	lcdctl -d /dev/stdout -s 128x64 print "$@"
}

# Where the ink is: left, right, top and bottom margin
margins() {
	pnmcrop -white -reportsize | cut -d ' ' -f 1-4 | tr -d -
}

check_equal "the 6x8 font" '11111 00100 00100 00100 00100 00100 00100' \
	"$(drawn T | pnmcrop -white | rows_of)"
check_equal "the 4x6 font, twice the size" '111111 111111 001100' \
	"$(drawn -F 4x6 -x 2 T | pnmcrop -white | pamcut -height 3 | rows_of)"
check_equal "blocks fill 21 cells by 8" '0 2 0 0' "$(drawn -w "$(printf '█%.0s' $(seq 168))" | margins)"
check_equal "and 32 by 10" '0 0 0 4' "$(drawn -F 4x6 -w "$(printf '█%.0s' $(seq 320))" | margins)"
check_equal "any number of glyphs" 32 "$(for x in $(seq 0 6 90); do for y in 0 8; do
	drawn "абвгдежзийклмноп${nl}рстуфхцчшщъыьэюя" | pamcut "$x" $y 6 8 | rows_of
done; done | sort -u | wc -l)"
check_equal "centred to the dot" '55 56 8 49' "$(drawn -c "${nl}HHH" | margins)"
check_equal "a clock fills the glass" '6 6 4 4' "$(drawn -b 00:00 | margins)"
check_equal "a pipe scrolls there too" "$(drawn "$(seq 3 10)" | cksum)" \
	"$(seq 10 | drawn | tail -c 1034 | cksum)"

# Status. pages SIZE: all of them
pages() {
	lcdctl -d /dev/stdout -s "$1" status --once -I 0.01
}
for size in 8x2 16x1 16x2 16x3 20x4 40x2; do
	pages $size >status
	check_equal "the status fits a $size" '' "$(tr '\f' '\n' <status | grep -E "^.{${size%x*}}."
		awk -v RS='\f' -F '\n' "NF > ${size#*x}" status)"
	check_match "and is whole" "^$(uname -n).*load[0-9]+\\.[0-9]{2}mem[0-9]+%.*disk[0-9]+%" \
		"$(tr -d '\f\n ' <status)"
done
check_match "the disk is as full as df says" "disk +$(df -P / | awk 'END { print $5 }')" "$(pages 40x4)"

unit=$top/tools/lcdctl/auxlcd-status.service
if command -v systemd-analyze >/dev/null; then
	sed "s|^ExecStart=|&$top/build/sanitized/|; /^Documentation/d" "$unit" >status.service
	check_equal "systemd accepts the unit" '' "$(systemd-analyze verify ./status.service 2>&1 ||
		echo failed)"
else
	skip "systemd accepts the unit" "there is no systemd"
fi

finish
