// SPDX-License-Identifier: GPL-2.0
/*
 * mktables FILE... - turn the text form of the font, ROM and Unicode tables
 * into C, on standard output. It runs on the build machine.
 *
 * A line "table KIND NAME" says how to read the lines after it; the read_*()
 * functions describe each kind. Lines are made of words, and a word is either
 * U+XXXX or a run of characters in UTF-8. Comment lines start with "//".
 */

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#define MAX_TABLES	32
#define MAX_PAIRS	4096
#define MAX_LINE	512
#define GLYPH_ROWS	8
#define ROM_CODES	256
#define BLANKS		" \t\r\n"

struct pair {
	unsigned int key;
	unsigned int value;
};

struct table {
	char name[32];
	const struct kind *kind;
	struct pair pairs[MAX_PAIRS];
	size_t count;
	unsigned char rows[MAX_PAIRS + 1][GLYPH_ROWS];	/* fonts only */
	unsigned int chars[ROM_CODES];			/* ROMs only */
};

struct kind {
	const char *name;
	void (*read)(struct table *table, char *line);
	void (*print)(struct table *table);
};

static struct table tables[MAX_TABLES];
static size_t table_count;

static struct {
	const char *path;
	FILE *file;
	unsigned int line;
} input;

static noreturn void fail(const char *format, ...)
{
	va_list args;

	fprintf(stderr, "%s:%u: ", input.path, input.line);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(EXIT_FAILURE);
}

static bool read_line(char *line)
{
	static const char byte_order_mark[] = "\xef\xbb\xbf";

	if (!fgets(line, MAX_LINE, input.file))
		return false;
	input.line++;
	if (!strchr(line, '\n') && !feof(input.file))
		fail("the line is too long, or the file is not UTF-8");
	if (!strncmp(line, byte_order_mark, 3))
		memmove(line, line + 3, strlen(line) - 2);

	return true;
}

static char *next_word(void)
{
	return strtok(NULL, BLANKS);
}

/* Takes the next character off a word; 0 at its end. */
static unsigned int take_char(char **word)
{
	unsigned char *byte = (unsigned char *)*word;
	unsigned int ch = *byte, more;

	if (!strncmp(*word, "U+", 2)) {
		ch = strtoul(*word + 2, word, 16);
		if (!ch || ch > 0x10ffff)
			fail("U+ needs a code point in hexadecimal");
		return ch;
	}
	if (ch < 0x80) {
		*word += !!ch;
		return ch;
	}
	if (ch < 0xc2 || ch > 0xf4)
		fail("the file is not UTF-8");

	more = 1 + (ch >= 0xe0) + (ch >= 0xf0);
	for (ch &= 0x3f >> more; more; more--) {
		if ((*++byte & 0xc0) != 0x80)
			fail("the file is not UTF-8");
		ch = ch << 6 | (*byte & 0x3f);
	}
	*word = (char *)byte + 1;

	return ch;
}

static unsigned int only_char(char *word)
{
	char *rest = word;
	unsigned int ch = take_char(&rest);

	if (*rest)
		fail("\"%s\" is more than one character", word);

	return ch;
}

static unsigned int get(const struct table *table, unsigned int key)
{
	for (size_t i = 0; i < table->count; i++)
		if (table->pairs[i].key == key)
			return table->pairs[i].value;

	return 0;
}

static bool put_if_new(struct table *table, unsigned int key, unsigned int value)
{
	if (get(table, key))
		return false;
	if (table->count == MAX_PAIRS)
		fail("table %s has more than %d entries", table->name, MAX_PAIRS);
	table->pairs[table->count++] = (struct pair){ key, value };

	return true;
}

static void put(struct table *table, unsigned int key, unsigned int value)
{
	if (!put_if_new(table, key, value))
		fail("U+%04X is in table %s twice", key, table->name);
}

static struct table *table_named(const char *name)
{
	for (size_t i = 0; i < table_count; i++)
		if (!strcmp(tables[i].name, name))
			return &tables[i];

	if (table_count == MAX_TABLES)
		fail("there are more than %d tables", MAX_TABLES);
	snprintf(tables[table_count].name, sizeof(tables->name), "%s", name);

	return &tables[table_count++];
}

/* Each character after the first word maps to the first word. */
static void read_groups(struct table *table, char *line)
{
	unsigned int target = only_char(strtok(line, BLANKS));

	for (char *word = next_word(); word; word = next_word())
		while (*word)
			put(table, take_char(&word), target);
}

/* Each word is a character, or two with ".." between them. */
static void read_ranges(struct table *table, char *line)
{
	for (char *word = strtok(line, BLANKS); word; word = next_word()) {
		char *dots = strstr(word, "..");

		if (dots)
			*dots = '\0';
		put(table, only_char(word), only_char(dots ? dots + 2 : word));
	}
}

/* A combining mark, then words of two characters: without it and with it. */
static void read_marks(struct table *table, char *line)
{
	unsigned int mark = only_char(strtok(line, BLANKS));

	for (char *word = next_word(); word; word = next_word()) {
		unsigned int base = take_char(&word), composed = only_char(word);

		if (!composed || (base | mark) >> 16)
			fail("expected pairs of characters below U+10000");
		put(table, base << 16 | mark, composed);
		put_if_new(table_named("base"), composed, base);
	}
}

/*
 * A code in hexadecimal, then a word for it and for each code after it: "--"
 * for none, or its character followed by any others that it stands for.
 */
static void read_rom(struct table *table, char *line)
{
	unsigned long code = strtoul(strtok(line, BLANKS), NULL, 16);

	for (char *word = next_word(); word; word = next_word(), code++) {
		if (!code || code >= ROM_CODES)
			fail("codes run from 01 to ff");
		if (!strcmp(word, "--"))
			continue;
		table->chars[code] = take_char(&word);
		put_if_new(table, table->chars[code], code);
		while (*word)
			put_if_new(table, take_char(&word), code);
	}
}

static unsigned char parse_dots(const char *word, size_t width)
{
	unsigned char dots = 0;

	if (!word || strlen(word) != width || strspn(word, ".#") != width)
		fail("expected %zu of '.' and '#' for each glyph", width);
	while (*word)
		dots = dots << 1 | (*word++ == '#');

	return dots;
}

/* A line of characters, then their glyphs side by side. */
static void read_glyphs(struct table *table, char *line, size_t width, size_t height)
{
	size_t first = table->count + 1;

	for (char *word = strtok(line, BLANKS); word; word = next_word())
		put(table, only_char(word), table->count + 1);

	for (size_t row = 0; row < height; row++) {
		char *word = read_line(line) ? strtok(line, BLANKS) : NULL;

		for (size_t i = first; i <= table->count; i++, word = next_word())
			table->rows[i][row] = parse_dots(word, width);
		if (word)
			fail("there are more glyphs than characters above them");
	}
}

static void read_5x8(struct table *table, char *line)
{
	read_glyphs(table, line, 5, 8);
}

static void read_4x6(struct table *table, char *line)
{
	read_glyphs(table, line, 4, 6);
}

static int compare_keys(const void *a, const void *b)
{
	const struct pair *left = a, *right = b;

	return left->key < right->key ? -1 : left->key > right->key;
}

static void print_pairs(struct table *table, const char *storage, const char *name)
{
	qsort(table->pairs, table->count, sizeof(*table->pairs), compare_keys);

	printf("\nstatic const struct auxlcd_pair %s_pairs[] = {\n", name);
	for (size_t i = 0; i < table->count; i++)
		printf("\t{ 0x%04x, 0x%04x },\n", table->pairs[i].key, table->pairs[i].value);
	printf("};\n\n%sconst struct auxlcd_map auxlcd_%s_map = { %s_pairs, %zu };\n",
	       storage, name, name, table->count);
}

static void print_map(struct table *table)
{
	print_pairs(table, "", table->name);
}

static void print_font(struct table *table)
{
	print_map(table);

	printf("\nconst u8 auxlcd_%s_rows[][%d] = {\n", table->name, GLYPH_ROWS);
	for (size_t i = 0; i <= table->count; i++) {
		printf("\t{");
		for (size_t row = 0; row < GLYPH_ROWS; row++)
			printf(" 0x%02x,", table->rows[i][row]);
		printf(" },\n");
	}
	printf("};\n");
}

static void print_rom(struct table *table)
{
	const struct table *twins = table_named("twin");
	char name[32];

	/* Look-ups fall back on a character's twin, so the ROM must answer to that too. */
	for (size_t i = 0; i < table->count; i++) {
		unsigned int twin = get(twins, table->pairs[i].key);

		if (twin)
			put_if_new(table, twin, table->pairs[i].value);
	}

	snprintf(name, sizeof(name), "rom%td", table - tables);
	print_pairs(table, "static ", name);

	printf("\nstatic const u32 %s_chars[] = {", name);
	for (size_t code = 0; code < ROM_CODES; code++)
		printf("%s0x%04x,", code % 8 ? " " : "\n\t", table->chars[code]);
	printf("\n};\n");
}

static void print_rom_list(void)
{
	const char *start = "\nconst struct auxlcd_rom auxlcd_roms[] = {\n";

	for (size_t i = 0; i < table_count; i++) {
		if (!tables[i].kind || tables[i].kind->read != read_rom)
			continue;
		printf("%s\t{ \"%s\", rom%zu_chars, &auxlcd_rom%zu_map },\n",
		       start, tables[i].name, i, i);
		start = "";
	}
	if (!*start)
		printf("\t{ }\n};\n");
}

static const struct kind kinds[] = {
	{ "groups", read_groups, print_map },
	{ "ranges", read_ranges, print_map },
	{ "marks", read_marks, print_map },
	{ "rom", read_rom, print_rom },
	{ "5x8", read_5x8, print_font },
	{ "4x6", read_4x6, print_font },
	{ }
};

static struct table *start_table(const char *kind_name, const char *name)
{
	struct table *table = table_named(name);

	for (table->kind = kinds; table->kind->name; table->kind++)
		if (!strcmp(table->kind->name, kind_name))
			return table;

	fail("\"%s\" is no kind of table", kind_name);
}

static void read_file(const char *path)
{
	char line[MAX_LINE], kind[32], name[32];
	struct table *table = NULL;

	input.path = path;
	input.line = 0;
	input.file = fopen(path, "r");
	if (!input.file)
		fail("%m");

	while (read_line(line)) {
		if (!strncmp(line, "//", 2) || !line[strspn(line, BLANKS)])
			continue;
		if (sscanf(line, "table %31s %31s", kind, name) == 2)
			table = start_table(kind, name);
		else if (table)
			table->kind->read(table, line);
		else
			fail("expected \"table KIND NAME\"");
	}
	fclose(input.file);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		read_file(argv[i]);

	printf("/* Made by mktables: edit its text files, not this. */\n");
	printf("#include <auxlcd/charset-tables.h>\n");
	for (struct table *table = tables; table < tables + table_count; table++)
		(table->kind ? table->kind->print : print_map)(table);
	print_rom_list();

	return fflush(stdout) || ferror(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
