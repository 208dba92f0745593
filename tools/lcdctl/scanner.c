// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>

#include "scanner.h"

#define DEL			0x7f
#define NEXT_LINE		0x85
#define LAST_CONTROL		0x9f
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* The driver gives up on a malformed sequence here. */
#define MAX_NONSENSE_LENGTH	24

static const struct token newline = { TOKEN_NEWLINE, .bytes = "\n" };
static const struct token space = { TOKEN_TEXT, ' ' };
static const struct token carriage_return = { TOKEN_RETURN, .bytes = "\r" };

static void release_held(struct scanner *scanner)
{
	for (; scanner->held_newlines; scanner->held_newlines--)
		scanner->take(scanner->taker, &newline);
	for (; scanner->held_spaces; scanner->held_spaces--)
		scanner->take(scanner->taker, &space);
	if (scanner->return_is_held)
		scanner->take(scanner->taker, &carriage_return);
	scanner->return_is_held = false;
}

static bool line_stays_blank(const struct scanner *scanner, struct token token)
{
	return token.kind == TOKEN_TEXT && token.ch == ' ' && scanner->at_line_start &&
	       !scanner->return_is_held && !scanner->spaces_erase;
}

static void hand_over(struct scanner *scanner, struct token token)
{
	if (line_stays_blank(scanner, token)) {
		scanner->held_spaces++;
		return;
	}

	if (token.kind != TOKEN_COLOUR) {
		release_held(scanner);
		scanner->at_line_start = token.kind == TOKEN_NEWLINE;
		scanner->spaces_erase |= token.kind == TOKEN_MOVE;
	}
	scanner->take(scanner->taker, &token);
}

static void end_line(struct scanner *scanner)
{
	scanner->return_is_held = false;
	scanner->held_spaces = 0;
	if (scanner->at_line_start)
		scanner->held_newlines++;
	else
		hand_over(scanner, newline);
}

/* The functions below see a sequence without its ESC. */
static bool is_string(const char *body)
{
	return *body && strchr("]PX^_", *body);
}

static bool is_finished(const char *body, size_t length, char last)
{
	bool is_nonsense = length >= MAX_NONSENSE_LENGTH && !isxdigit(last) && last != ' ';

	if (!strncmp(body, "[L", 2))
		return body[2] && (!strchr("Gxy", body[2]) || last == ';' || is_nonsense);
	if (*body == '[')
		return length > 1 && last >= '@';

	return is_string(body) ? last == '\a' : last >= '0';
}

static enum token_kind kind_of(const char *body, char last)
{
	if (!strcmp(body, "c") || !strcmp(body, "[2J") || !strcmp(body, "[LI"))
		return TOKEN_CLEAR;
	if (!strcmp(body, "[LS") || !strcmp(body, "[Ls"))
		return TOKEN_SCROLL_MODE;
	if (!strncmp(body, "[L", 2))
		return strchr("xyW", body[2]) ? TOKEN_MOVE :
		       strchr("klr", body[2]) ? TOKEN_OTHER : TOKEN_SETTING;
	if (*body == '[' && last == 'm')
		return TOKEN_COLOUR;

	return !strcmp(body, "8") || (*body == '[' && strchr("ABEFHdfu", last)) ? TOKEN_MOVE :
										  TOKEN_OTHER;
}

/* A character that cannot be part of the sequence ends it, and then counts as usual. */
static bool sequence_takes(struct scanner *scanner, u32 ch)
{
	char *body = scanner->sequence + 1, last = ch < DEL ? ch : '?';

	if ((ch < ' ' || ch >= DEL) && !(is_string(body) && (ch >= ' ' || ch == '\a'))) {
		scanner->length = 0;
		return false;
	}

	scanner->length -= scanner->length == MAX_SEQUENCE;
	scanner->sequence[scanner->length++] = last;
	scanner->sequence[scanner->length] = '\0';
	if (is_finished(body, scanner->length - 1, last)) {
		scanner->length = 0;
		hand_over(scanner, (struct token){ kind_of(body, last), 0, scanner->sequence });
	}

	return true;
}

static void obey(struct scanner *scanner, u32 ch)
{
	if (ch == '\e')
		scanner->length = stpcpy(scanner->sequence, "\e") - scanner->sequence;
	else if (ch == '\f')
		hand_over(scanner, (struct token){ TOKEN_CLEAR, .bytes = "\f" });
	else if (ch == '\b')
		hand_over(scanner, (struct token){ TOKEN_BACKSPACE, .bytes = "\b" });
	else
		hand_over(scanner, (struct token){ TOKEN_TEXT, ch == '\t' ? ' ' : ch });
}

/* As pagers do: ^[ for ESC, and <9b> for the controls beyond ASCII. */
static void spell(struct scanner *scanner, u32 ch)
{
	char name[sizeof("<9b>")] = "";

	if (ch < ' ' || ch == DEL)
		sprintf(name, "^%c", ch ^ '@');
	else if (ch > DEL && ch <= LAST_CONTROL && !scanner->is_raw)
		sprintf(name, "<%02x>", ch);
	else
		hand_over(scanner, (struct token){ TOKEN_TEXT, ch });

	for (const char *letter = name; *letter; letter++)
		hand_over(scanner, (struct token){ TOKEN_TEXT, *letter });
}

static bool is_line_end(const struct scanner *scanner, u32 ch)
{
	return ch == '\n' || ch == LINE_SEPARATOR || ch == PARAGRAPH_SEPARATOR ||
	       (ch == NEXT_LINE && !scanner->is_raw && !scanner->is_literal);
}

static void scan(struct scanner *scanner, u32 ch)
{
	if (scanner->length && sequence_takes(scanner, ch))
		return;

	if (is_line_end(scanner, ch)) {
		end_line(scanner);
	} else if (ch == '\r') {
		scanner->return_is_held = true;
	} else if (!scanner->is_literal) {
		obey(scanner, ch);
	} else {
		bool had_return = scanner->return_is_held;

		scanner->return_is_held = false;
		if (had_return)
			spell(scanner, '\r');
		spell(scanner, ch);
	}
}

bool scanner_read(struct scanner *scanner, struct input *input)
{
	size_t count = input_read(input);

	for (size_t i = 0; i < count; i++)
		scan(scanner, input->chars[i]);
	if (!count && scanner->return_is_held && !scanner->is_literal)
		scanner->take(scanner->taker, &carriage_return);

	return count;
}
