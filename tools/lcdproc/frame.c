// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's widgets, as characters. */

#include <errno.h>
#include <iconv.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <wchar.h>

#include "frame.h"
#include "lcdd.h"

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

bool frame_move(struct frame *frame, int x, int y)
{
	if (x < 1 || x > frame->width || y < 1 || y > frame->height)
		return false;

	fprintf(frame->out, "\e[Lx%dy%d;", x - 1, y - 1);
	return true;
}

/* With iconv, since LCDd runs in the C locale. Stops at the first error, and returns it. */
static int convert(const char *to, const char *from, const void *in, size_t size, void *out,
		   size_t room)
{
	iconv_t converter = iconv_open(to, from);
	int error;

	if (converter == (iconv_t)-1)
		return errno;
	error = iconv(converter, (char **)&in, &size, (char **)&out, &room) ? errno : 0;
	iconv_close(converter);

	return error;
}

static bool is_control(wchar_t ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

static void put(struct frame *frame, int x, int y, const wchar_t *text)
{
	for (; x < 1 && *text; x++)
		text++;
	if (!frame_move(frame, x, y))
		return;

	for (; *text; text++) {
		char bytes[MB_LEN_MAX] = " ";

		if (!is_control(*text))
			convert("UTF-8", "WCHAR_T", text, sizeof(*text), bytes, sizeof(bytes));
		fputs(bytes, frame->out);
	}
}

static void put_char(struct frame *frame, int x, int y, wchar_t ch)
{
	put(frame, x, y, (wchar_t[]){ ch, 0 });
}

/*
 * LCDd scrolls by bytes, so a character may be cut at either end. Latin-1 such
 * as "°C" looks the same, so it takes one whole character to pass for UTF-8.
 */
static bool decode_utf8(const char *text, wchar_t *out)
{
	int error;

	for (int cut = 0; cut < 3 && (*text & 0xc0) == 0x80; cut++)
		text++;
	error = convert("WCHAR_T", "UTF-8", text, strlen(text), out, strlen(text) * sizeof(*out));

	while (*out && *out < 0x80)
		out++;

	return *out && (!error || error == EINVAL);
}

static void decode_latin1(const char *text, wchar_t *out)
{
	do {
		*out++ = (unsigned char)*text;
	} while (*text++);
}

void frame_text(struct frame *frame, int x, int y, const char *text)
{
	wchar_t *decoded = calloc(strlen(text) + 1, sizeof(*decoded));

	if (!decoded)
		return;
	if (!decode_utf8(text, decoded))
		decode_latin1(text, decoded);
	put(frame, x, y, decoded);
	free(decoded);
}

/* @steps has a character for each number of dots in a cell, from 1. */
static void bar(struct frame *frame, int x, int y, int dx, int dy, int cells, int share,
		const wchar_t *steps)
{
	int cell = wcslen(steps);
	/* LCDd has rounded the client's dots down to a share; this gives them back. */
	int dots = (cells * cell * MIN(MAX(share, 0), LCDD_FULL) + LCDD_FULL / 2) / LCDD_FULL;

	/* So LCDd draws a bar that its client has not set, as lcdproc's for a lack of swap. */
	if (x == 1 && y == 1 && dots == 1)
		return;

	for (; dots > 0; dots -= cell, x += dx, y += dy)
		put_char(frame, x, y, steps[MIN(dots, cell) - 1]);
}

void frame_hbar(struct frame *frame, int x, int y, int cells, int share)
{
	bar(frame, x, y, 1, 0, MAX(cells, 0), share, L"▏▍▌▊█");
}

void frame_vbar(struct frame *frame, int x, int y, int cells, int share)
{
	bar(frame, x, y, 0, -1, cells, share, L"▁▂▃▄▅▆▇█");
}

/* Clients set digits three cells apart, so the sides leave dots free between them. */
enum stroke { BLANK, TOP, BOTTOM, TOP_AND_BOTTOM, LEFT, RIGHT, STROKES };

static void put_stroke(struct frame *frame, int x, int y, enum stroke stroke)
{
	static const char *const rows[STROKES] = {
		[TOP] = "1f1f000000000000",
		[BOTTOM] = "0000000000001f1f",
		[TOP_AND_BOTTOM] = "1f1f000000001f1f",
		[LEFT] = "0303030303030303",
		[RIGHT] = "1818181818181818",
	};

	if (stroke == BLANK)
		put_char(frame, x, y, ' ');
	else if (frame_move(frame, x, y))
		fprintf(frame->out, "\e[LG%d%s;%c", stroke - TOP, rows[stroke], stroke - TOP);
}

/*
 *   a     Seven segments on two rows or four.
 * f   b   g is the foot of the upper half.
 *   g
 * e   c
 *   d
 */
static void put_segments(struct frame *frame, int x, int half, const char *lit)
{
	for (int y = 1; y <= 2 * half; y++) {
		bool upper = y <= half;
		bool top = y == 1 && strchr(lit, 'a');
		bool bottom = y % half == 0 && strchr(lit, upper ? 'g' : 'd');

		put_stroke(frame, x, y, strchr(lit, upper ? 'f' : 'e') ? LEFT : BLANK);
		put_stroke(frame, x + 1, y, top * TOP + bottom * BOTTOM);
		put_stroke(frame, x + 2, y, strchr(lit, upper ? 'b' : 'c') ? RIGHT : BLANK);
	}
}

void frame_big_digit(struct frame *frame, int x, int digit)
{
	static const char *const segments[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg",
		"acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	};
	int half = frame->glyphs < STROKES - TOP ? 0 : frame->height / 2;

	if (digit < 0 || digit > LCDD_COLON || x > frame->width)
		return;

	if (!half) {
		put_char(frame, x, 1, "0123456789:"[digit]);
	} else if (digit == LCDD_COLON) {
		put_char(frame, x, half, L'•');
		put_char(frame, x, half + 1, L'•');
	} else {
		put_segments(frame, x, half, segments[digit]);
	}
}

bool frame_icon(struct frame *frame, int x, int y, int icon)
{
	/* Each group has running numbers. Those from 0x200 take two cells. */
	static const struct {
		int first;
		const wchar_t *pictures[10];
	} groups[] = {
		{ 0x100, { L"█" } },
		{ 0x108, { L"♡", L"♥" } },
		{ 0x110, { L"↑", L"↓", L"←", L"→" } },
		{ 0x120, { L"☐", L"☑", L"▒" } },
		{ 0x128, { L"▶", L"◀" } },
		{ 0x130, { L"…" } },
		{ 0x200, { L"■ ", L"⏸ ", L"▶ ", L"◀ ",
			   L"▶▶", L"◀◀", L"▶|", L"|◀", L"● " } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		for (int n = 0; groups[i].pictures[n]; n++) {
			if (groups[i].first + n == icon) {
				put(frame, x, y, groups[i].pictures[n]);
				return true;
			}
		}
	}

	return false;
}
