// SPDX-License-Identifier: GPL-2.0
/* Pictures to and from a graphic panel, at whatever depth it has. */

#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "image.h"
#include "lcdctl.h"
#include "util.h"

struct frame {
	int fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	size_t size;
	u8 *bytes;
};

static struct frame open_frame(const struct panel *panel, int flags)
{
	struct frame frame = { .fd = panel_open(panel, flags) };

	if (ioctl(frame.fd, FBIOGET_VSCREENINFO, &frame.var) ||
	    ioctl(frame.fd, FBIOGET_FSCREENINFO, &frame.fix))
		err(EXIT_FAILURE, "%s", panel->node);

	frame.size = frame.fix.line_length * frame.var.yres;
	frame.bytes = allocate(1, frame.size);
	/* A program that flips pages may have left the second one showing. */
	if (lseek(frame.fd, frame.fix.line_length * frame.var.yoffset, SEEK_SET) < 0)
		err(EXIT_FAILURE, "%s", panel->node);

	return frame;
}

static void close_frame(struct frame *frame)
{
	close(frame->fd);
	free(frame->bytes);
}

static u8 *byte_at(const struct frame *frame, unsigned int x, unsigned int y)
{
	return frame->bytes + y * frame->fix.line_length + x * frame->var.bits_per_pixel / CHAR_BIT;
}

static unsigned int channel(uint32_t pixel, const struct fb_bitfield *field)
{
	uint32_t max = (1U << field->length) - 1;

	return (pixel >> field->offset & max) * WHITE / max;
}

static u8 get_pixel(const struct frame *frame, unsigned int x, unsigned int y)
{
	const struct fb_var_screeninfo *var = &frame->var;
	bool one_is_white = frame->fix.visual == FB_VISUAL_MONO10;
	const u8 *at = byte_at(frame, x, y);
	uint32_t pixel = *at;

	if (var->bits_per_pixel == 1)
		return (pixel >> x % CHAR_BIT & 1) == one_is_white ? WHITE : BLACK;
	if (var->bits_per_pixel == 16)
		pixel = *(const uint16_t *)at;
	if (var->bits_per_pixel == 32)
		pixel = *(const uint32_t *)at;

	return grey_of(channel(pixel, &var->red), channel(pixel, &var->green),
		       channel(pixel, &var->blue));
}

static void set_pixel(struct frame *frame, unsigned int x, unsigned int y, u8 shade)
{
	if (frame->var.bits_per_pixel > 1)
		memset(byte_at(frame, x, y), shade, frame->var.bits_per_pixel / CHAR_BIT);
	else if (get_pixel(frame, x, y) != shade)
		*byte_at(frame, x, y) ^= 1 << x % CHAR_BIT;
}

struct image *framebuffer_read(const struct panel *panel)
{
	struct frame frame = open_frame(panel, O_RDONLY);
	struct image *image = image_new(frame.var.xres, frame.var.yres, BLACK);

	if (read(frame.fd, frame.bytes, frame.size) != (ssize_t)frame.size)
		err(EXIT_FAILURE, "%s", panel->node);

	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			*image_at(image, x, y) = get_pixel(&frame, x, y);
	close_frame(&frame);

	return image;
}

void framebuffer_write(const struct panel *panel, struct image *image)
{
	struct frame frame = open_frame(panel, O_WRONLY);

	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			set_pixel(&frame, x, y, *image_at(image, x, y));

	panel_write(panel, frame.fd, frame.bytes, frame.size);
	if (fsync(frame.fd))
		err(EXIT_FAILURE, "%s", panel->node);
	close_frame(&frame);
}

u8 framebuffer_ground(const struct panel *panel)
{
	const char *model = read_line(panel->of_node, "compatible") ?: "";
	const char *implied = strcmp(model, "raystar,rg12864b") ? "positive" : "negative";
	bool negative = !strcmp(read_line(panel->of_node, "glass-type") ?: implied, "negative");
	bool inverted = atoi(read_line(panel->device, "invert") ?: "0");

	return negative != inverted ? BLACK : WHITE;
}
