// SPDX-License-Identifier: GPL-2.0
/* The bits a pixel of a graphic panel. */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>

#include <linux/fb.h>

#include "lcdctl.h"
#include "panel.h"
#include "util.h"

static unsigned int parse_depth(const char *word)
{
	static const char *const depths[] = { "1", "8", "16", "32" };

	for (size_t i = 0; i < ARRAY_SIZE(depths); i++)
		if (!strcmp(word, depths[i]))
			return atoi(word);

	errx(EXIT_USAGE, "the depth must be 1, 8, 16 or 32, not '%s'", word);
}

int command_depth(const struct request *request)
{
	unsigned int depth = request->count ? parse_depth(request->words[0]) : 0;
	const struct panel *panel = panel_choose(request->device, PANEL_GRAPHIC, NULL);
	int fd = panel_open(panel, depth ? O_RDWR : O_RDONLY);
	struct fb_var_screeninfo var;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(EXIT_FAILURE, "%s", panel->node);
	if (!depth) {
		printf("%u\n", var.bits_per_pixel);
		return EXIT_SUCCESS;
	}

	/* Each virtual console remembers a depth, and would bring its own back. */
	var.activate = FB_ACTIVATE_ALL | FB_ACTIVATE_FORCE;
	var.bits_per_pixel = depth;
	var.yres_virtual = var.yres;
	var.yoffset = 0;
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &var))
		err(EXIT_FAILURE, "%s: depth %u", panel->node, depth);

	return EXIT_SUCCESS;
}
