// SPDX-License-Identifier: GPL-2.0
/* The command "status": the machine's vitals, in as few pages as the panel allows. */

#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include "surface.h"
#include "util.h"
#include "vitals.h"

#define PAGE_MS		5000
#define PERCENT		100
#define LEAST_BAR	4

/* How much is put side by side, from least to most */
enum packing { ROOMY, PACK_FIGURES, PACK_ALL };

struct page_maker {
	const struct surface *surface;
	struct alphabet alphabet;
	enum packing packing;
	struct rows rows;
	struct line line;
};

/* An address that takes several rows is of little use on two pages. */
static void end_line(struct page_maker *maker)
{
	static const struct line blank;
	size_t height = maker->surface->rows, first = maker->rows.count;

	if (!maker->line.count)
		return;

	rows_add(&maker->rows, &maker->alphabet, &maker->line, maker->surface->columns);
	if (first % height && first / height != (maker->rows.count - 1) / height) {
		rows_drop(&maker->rows, first, SIZE_MAX);
		while (maker->rows.count % height)
			rows_add(&maker->rows, &maker->alphabet, &blank, 0);
		rows_add(&maker->rows, &maker->alphabet, &maker->line, maker->surface->columns);
	}
	maker->line.count = 0;
}

/* The field joins the row before it if the maker packs as tightly as @joins_from. */
static __printf(3, 4) void add(struct page_maker *maker, enum packing joins_from,
			       const char *pattern, ...)
{
	char bytes[HOST_NAME_MAX + 1], *text = bytes;
	u32 chars[sizeof(bytes)];
	struct line *line = &maker->line;
	size_t count = 0;
	va_list args;

	va_start(args, pattern);
	vsnprintf(bytes, sizeof(bytes), pattern, args);
	va_end(args);
	for (size_t size = strlen(text); size; count++)
		chars[count] = utf8_take(&text, &size);

	if (maker->packing < joins_from || line->count + 1 + count > maker->surface->columns)
		end_line(maker);
	if (line->count)
		line->chars[line->count++] = ' ';
	for (size_t i = 0; i < count; i++)
		line->chars[line->count++] = chars[i] < ' ' ? '?' : chars[i];
}

static void add_bar(struct page_maker *maker, int percent)
{
	int room = (int)maker->surface->columns - (int)maker->line.count - 1;
	int filled = (room * percent + PERCENT / 2) / PERCENT;

	if (room < LEAST_BAR || maker->alphabet.ascii_only)
		return;

	maker->line.chars[maker->line.count++] = ' ';
	for (int cell = 0; cell < room; cell++)
		maker->line.chars[maker->line.count++] = cell < filled ? L'▆' : L'▁';
}

static void add_share(struct page_maker *maker, const char *name, int percent)
{
	if (percent == NOT_KNOWN)
		return;

	if (maker->packing == ROOMY) {
		add(maker, PACK_FIGURES, "%-4s %3d%%", name, percent);
		add_bar(maker, percent);
	} else {
		add(maker, PACK_FIGURES, "%s %d%%", name, percent);
	}
}

static void add_addresses(struct page_maker *maker, const struct addresses *addresses)
{
	for (unsigned int i = 0; i < addresses->count; i++)
		add(maker, PACK_ALL, "%s", addresses->at[i]);
}

static void add_figures(struct page_maker *maker, const struct vitals *vitals)
{
	end_line(maker);
	if (vitals->celsius != NOT_KNOWN)
		add(maker, PACK_FIGURES, "%s%d%sC", maker->packing == ROOMY ? "temp " : "",
		    vitals->celsius, maker->alphabet.ascii_only ? "" : "°");
	if (vitals->load != NOT_KNOWN)
		add(maker, PACK_FIGURES, "load %.2f", vitals->load);
	add_share(maker, "mem", vitals->memory);
	add_share(maker, "disk", vitals->disk);
	end_line(maker);
}

/* The address that people will type comes first. Returns the number of pages. */
static size_t make_pages(struct page_maker *maker, const struct vitals *vitals,
			 enum packing packing)
{
	maker->packing = packing;
	rows_drop(&maker->rows, 0, SIZE_MAX);

	add(maker, PACK_ALL, "%s", vitals->host);
	add_addresses(maker, vitals->ipv4.count ? &vitals->ipv4 : &vitals->ipv6);
	if (!vitals->ipv4.count && !vitals->ipv6.count)
		add(maker, PACK_ALL, "no network");
	add_figures(maker, vitals);
	if (vitals->ipv4.count)
		add_addresses(maker, &vitals->ipv6);
	end_line(maker);

	return howmany(maker->rows.count, maker->surface->rows);
}

static size_t make_fewest_pages(struct page_maker *maker, const struct vitals *vitals)
{
	size_t fewest = make_pages(maker, vitals, PACK_ALL);
	enum packing packing = ROOMY;

	while (make_pages(maker, vitals, packing) > fewest)
		packing++;

	return howmany(maker->rows.count, maker->surface->rows);
}

int command_status(const struct request *request)
{
	const struct panel *panel = surface_choose_panel(request);
	struct page_maker maker = { .alphabet = alphabet_of(panel, false) };
	struct surface *surface = surface_open(request, panel, &maker.alphabet, NULL);
	struct vitals vitals;

	maker.surface = surface;
	vitals_open(&vitals);

	for (size_t page = 0;;) {
		size_t pages, first;

		vitals_measure(&vitals);
		pages = make_fewest_pages(&maker, &vitals);
		page %= pages;
		first = page * surface->rows;
		surface_show(surface, "", maker.rows.at + first,
			     MIN(surface->rows, maker.rows.count - first));
		if (request->once && page == pages - 1)
			return EXIT_SUCCESS;
		page = vitals_wait(&vitals, request->interval_ms ?: PAGE_MS) ? 0 : page + 1;
	}
}
