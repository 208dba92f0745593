/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a plug-in must know of LCDd, whose headers no distribution installs.
 * selftests/lcdproc.c holds each of these facts against Debian's LCDd.
 *
 * LCDd looks up the entry points by name, and passes each a record that is all
 * pointers: first the entry points, ending with get_info, and then its own part.
 * The number of entry points differs between LCDds of the same API version.
 */
#ifndef LCDD_H
#define LCDD_H

#define LCDD_API_VERSION	"0.5"
#define LCDD_FULL		1000	/* bars and contrast come in thousandths */
#define LCDD_COLON		10	/* among the big digits */
#define LCDD_ERROR		1	/* the level of a report */

struct lcdd_record;

struct lcdd_part {
	const char *section;	/* of LCDd.conf */
	void *not_needed[2];
	void *plugin_data;
	void *not_needed_either[2];
	long (*read_number)(const char *section, const char *key, int nth, long fallback);
	void *nor_this;
	const char *(*read_text)(const char *section, const char *key, int nth,
				 const char *fallback);
};

enum lcdd_cursor {
	LCDD_CURSOR_OFF = 0,
	LCDD_CURSOR_ON = 1,
	LCDD_CURSOR_BLOCK = 4,
	LCDD_CURSOR_UNDERLINE = 5,
};

/* LCDd's log, the one function that it offers by name. */
__printf(2, 3) void report(int level, const char *pattern, ...);

/* The entry points. Columns and rows count from 1, and may lie off the panel. */
int auxlcd_init(struct lcdd_record *record);
void auxlcd_close(struct lcdd_record *record);
int auxlcd_width(struct lcdd_record *record);
int auxlcd_height(struct lcdd_record *record);
void auxlcd_clear(struct lcdd_record *record);
void auxlcd_flush(struct lcdd_record *record);
void auxlcd_string(struct lcdd_record *record, int x, int y, const char *text);
void auxlcd_chr(struct lcdd_record *record, int x, int y, char byte);
void auxlcd_hbar(struct lcdd_record *record, int x, int y, int cells, int share, int style);
void auxlcd_vbar(struct lcdd_record *record, int x, int y, int cells, int share, int style);
void auxlcd_num(struct lcdd_record *record, int x, int digit);
/* Returns -1 to leave an icon to LCDd, which also beats the heart through this. */
int auxlcd_icon(struct lcdd_record *record, int x, int y, int icon);
void auxlcd_cursor(struct lcdd_record *record, int x, int y, int shape);
void auxlcd_backlight(struct lcdd_record *record, int on);
int auxlcd_get_contrast(struct lcdd_record *record);
void auxlcd_set_contrast(struct lcdd_record *record, int share);
const char *auxlcd_get_info(struct lcdd_record *record);

#endif
