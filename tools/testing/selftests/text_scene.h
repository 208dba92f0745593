/* SPDX-License-Identifier: GPL-2.0-only */
/* Screens that use all that a repair must bring back, for the tests of recovery. */
#ifndef SELFTESTS_TEXT_SCENE_H
#define SELFTESTS_TEXT_SCENE_H

#include "lib/fixture.h"

#define INTERVAL_MS	(has_sanitizers() ? 1500 : 250)
/* The repair itself, and the coarse timer that starts it. Short of a second interval. */
#define REPAIR_MS	(has_sanitizers() ? 800 : 100)
/* Longer than any pause within a repair, or its first part would pass for all of it. */
#define QUIET_MS	(has_sanitizers() ? 200 : 25)

/* ROM codes, a glyph of the user's, one that the driver draws, and the cursor */
static const char *const scenes[] = {
	"\f\e[LG1040e1f04040e1b00;one \1 Ж\e[Lx7y3;\1 last\e[Lx2y0;\e[LC\e[Lb",
	"\f\e[LG11f11111f001f0a15;Ю second \1\e[Lx0y3;the end\e[Lc\e[Lb",
};

/* Shows the first scene, and leaves it in panel->glass. */
static inline struct panel *start_scene(const char *name)
{
	struct panel *lcd = panel_start(name);

	if (panelsim_is_st703x(lcd->glass.controller) &&
	    (panel_set(lcd, "contrast", "21") ||
	     panel_set(lcd, "icons", "01 02 04 08 10 1f 00 00 00 00 00 00 00 00 00 15")))
		die("%s: cannot set contrast and icons", name);
	if (panel_print(lcd, scenes[0]) ||
	    panel_set(lcd, "refresh_interval_ms", strf("%d", INTERVAL_MS)))
		die("%s: cannot set the scene", name);
	if (*panel_violations(lcd) || lcd->glass.cursors != 1 || lcd->glass.cells[0][1] != 'n')
		die("%s: the scene is wrong before any fault", name);
	panel_reset_counts(lcd);
	return lcd;
}

/* Count afresh, and wait until one repair is over. Returns whether it came in its interval. */
static inline bool wait_for_repair(struct panel *lcd)
{
	const int quiet_ms = QUIET_MS, limit_ms = INTERVAL_MS + REPAIR_MS + quiet_ms;
	unsigned int writes = 0;

	panel_reset_counts(lcd);
	for (int ms = 0; ms < limit_ms; ms += quiet_ms) {
		sleep_ms(quiet_ms);
		/* Not bus events, since a plate reads its keys all the time. */
		if (panel_counts(lcd)->writes == writes && writes)
			return true;
		writes = lcd->glass.counts.writes;
	}
	return false;
}

/*
 * A controller in the middle of a byte joins its nibble to the driver's first, and
 * the two may make an address that does not exist. Returns the count of all else.
 */
static inline unsigned int avoidable_violations(struct panel *lcd)
{
	const struct panelsim_counts *counts = panel_counts(lcd);
	unsigned int sum = 0;

	for (int i = 0; i < PANELSIM_VIOLATIONS; i++)
		sum += counts->violations[i];
	lcd->may_violate = true;
	return sum - !!counts->violations[PANELSIM_BAD_ADDRESS];
}

#endif
