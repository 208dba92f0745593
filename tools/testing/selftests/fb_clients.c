// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's own programs, and the manual's examples, on a panel that is fb1. A
 * virtio GPU stands in for HDMI. Busybox has programs of the same names, hence
 * the full paths.
 *
 * test-slow: it boots with Python
 * test-board: fb_console
 * test-kernels: 6.12-arm64
 * test-packages: fbset kbd fbi fbcat python3-pil python3-luma.core
 * test-boot: --shift 3 --qemu -device --qemu virtio-gpu-device --module virtio_gpu
 * test-boot: --qemu -global --qemu virtio-mmio.force-legacy=false
 * test-boot: --append fbcon=map:00001
 * test-timeout: 600
 */

#include <fcntl.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define FBSET		"/bin/fbset -fb /dev/fb1 "
#define SETFONT		"/bin/setfont "
#define PYTHON		"/usr/bin/python3 -c "
#define DEPTH_PARAMETER	"/sys/module/auxlcd_ks0108/parameters/depth"
#define SECONDS		300

static struct picture picture;

/* Its set dots are light colours and the others dark ones, none of them grey. */
static void save_picture(const char *path)
{
	static const char *const colours[2][2] = {
		{ "\xc8\x14\x28", "\x0a\x3c\xfa" }, { "\x1e\xf0\x14", "\xfa\xc8\x0a" }
	};
	FILE *file = fopen(path, "w");

	fputs("P6\n128 64\n255\n", file);
	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 128; x++)
			fwrite(colours[picture.dots[y][x]][x % 2], 3, 1, file);
	fclose(file);
}

/* A raw PBM, or a PPM of black and white. White is a set dot. */
static const struct picture *load_picture(const char *path)
{
	static struct picture loaded;
	unsigned char data[128 * 64 * 3];
	bool bitmap = !strncmp(file_get(path) ?: "", "P4", 2);
	long size = bitmap ? 128 * 64 / 8 : sizeof(data);
	FILE *file = fopen(path, "r");

	if (!file || fseek(file, -size, SEEK_END) || !fread(data, size, 1, file))
		die("%s is no picture", path);
	fclose(file);

	for (int i = 0; i < 128 * 64; i++)
		loaded.dots[i / 128][i % 128] =
			bitmap ? !(data[i / 8] & 0x80 >> i % 8) : data[3 * i + 1] >= 128;

	return &loaded;
}

/* Whether the glass shows ASCII @text at its top left, and nothing else */
static bool shows_glyphs(struct panel *lcd, const char *text, int width, int height)
{
	const char *path = strf("/usr/share/consolefonts/auxlcd-%dx%d.psf", width, height);
	const int header_size = 32;
	int font = open(path, O_RDONLY);
	unsigned char rows[8];

	memset(&picture, 0, sizeof(picture));
	for (int cell = 0; text[cell]; cell++) {
		if (pread(font, rows, height, header_size + text[cell] * height) != height)
			die("cannot read %s", path);
		for (int dot = 0; dot < width * height; dot++)
			picture.dots[dot / width][cell * width + dot % width] =
				rows[dot / width] >> (7 - dot % width) & 1;
	}
	close(font);
	sleep_ms(SCREEN_SETTLE_MS);

	return !screen_wrong_dots(lcd, &picture);
}

static int print_on_console(int number, const char *text)
{
	return file_set(strf("/dev/tty%d", number), strf("\033c\033[?25l%s", text));
}

TEST_F_TIMEOUT(bench, fbcon_map_puts_a_console_beside_hdmi, SECONDS)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_STREQ("/dev/fb1", panel_node(lcd));
	ASSERT_EQ(0, print_on_console(1, "on HDMI"));
	sleep_ms(SCREEN_SETTLE_MS);
	EXPECT_EQ(0, panel_count_dots(lcd));

	ASSERT_EQ(0, run("/bin/chvt 5 && " SETFONT "-C /dev/tty5 auxlcd-4x6"));
	ASSERT_EQ(0, print_on_console(5, "mapped at boot"));
	EXPECT_TRUE(shows_glyphs(lcd, "mapped at boot", 4, 6));
	ASSERT_EQ(0, run("/bin/chvt 1"));
}

TEST_F_TIMEOUT(bench, con2fbmap_and_setfont_as_in_the_manual, SECONDS)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, run("sed 's,^[a-z],/bin/&,' manual/console.sh | sh -e"));
	ASSERT_EQ(0, print_on_console(2, "moved here"));
	EXPECT_TRUE(shows_glyphs(lcd, "moved here", 6, 8));

	/* The console draws itself again at the new depth. */
	ASSERT_EQ(0, run(FBSET "-depth 16"));
	EXPECT_TRUE(shows_glyphs(lcd, "moved here", 6, 8));
	ASSERT_EQ(0, run("/bin/chvt 1 && /bin/con2fbmap 2 0"));
}

TEST_F_TIMEOUT(bench, fbset_sets_each_depth_and_fbcat_reads_it_back, SECONDS)
{
	struct panel *lcd = panel_start("negative");

	for (int depth = 32; depth; depth = depth == 8 ? 1 : depth / 2) {
		ASSERT_EQ(0, run(FBSET "-depth %d", depth));
		EXPECT_EQ(0, run(FBSET "| grep -q 'geometry 128 64 128 64 %d$'", depth));
		ASSERT_EQ(0, screen_draw_noise(lcd, &picture, &self->prng));
		EXPECT_PICTURE(lcd, &picture);

		ASSERT_EQ(0, run("/usr/bin/fbcat /dev/fb1 >/tmp/shot.pnm"));
		EXPECT_PICTURE(lcd, load_picture("/tmp/shot.pnm"))
			TH_LOG("depth %d", depth);
	}

	EXPECT_NE(0, run(FBSET "-depth 24 2>/dev/null"));
	EXPECT_NE(0, run(FBSET "-g 640 480 640 480 16 2>/dev/null"));
	EXPECT_PICTURE(lcd, &picture);
}

TEST_F_TIMEOUT(bench, fbi_shows_a_picture, SECONDS)
{
	for (int depth = 16; depth <= 32; depth *= 2) {
		struct panel *lcd;

		ASSERT_EQ(0, file_set(DEPTH_PARAMETER, strf("%d", depth)));
		lcd = panel_start("negative");
		ASSERT_EQ(0, file_set(DEPTH_PARAMETER, "1"));

		picture_randomise(&picture, &self->prng);
		save_picture("/tmp/picture.ppm");
		ASSERT_EQ(0, run("setsid /usr/bin/fbi -d /dev/fb1 --noverbose /tmp/picture.ppm %s",
				 "</dev/tty1 >/tmp/fbi.log 2>&1 & echo $! >/run/fbi.pid"));

		for (int wait = 0; wait < 100 && screen_wrong_dots(lcd, &picture); wait++)
			sleep_ms(SCREEN_SETTLE_MS);
		EXPECT_PICTURE(lcd, &picture)
			TH_LOG("%s", file_get("/tmp/fbi.log"));

		ASSERT_EQ(0, run("kill $(cat /run/fbi.pid); sleep 1"));
		panel_stop(lcd);
	}
}

TEST_F_TIMEOUT(bench, luma_shows_a_picture, SECONDS)
{
	struct panel *lcd = panel_start("negative");

	for (int depth = 16; depth <= 32; depth *= 2) {
		ASSERT_EQ(0, run(FBSET "-depth %d", depth));
		picture_randomise(&picture, &self->prng);
		save_picture("/tmp/picture.ppm");

		ASSERT_EQ(0, run(PYTHON "'%s; %s; lcd = linux_framebuffer(%s, bgr=%d); %s; %s'",
				 "from luma.core.device import linux_framebuffer",
				 "from PIL import Image", "\"/dev/fb1\"", depth == 32,
				 "lcd.persist = True",
				 "lcd.display(Image.open(\"/tmp/picture.ppm\"))"));
		sleep_ms(SCREEN_SETTLE_MS);
		EXPECT_PICTURE(lcd, &picture);
	}
}

TEST_F_TIMEOUT(bench, the_python_example_shows_what_pillow_drew, SECONDS)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, run(PYTHON "\"$(cat manual/hello.py; echo '%s')\"",
			 "image.convert(\"RGB\").save(\"/tmp/hello.ppm\")"));

	EXPECT_GT(panel_count_dots(lcd), 1000);
	EXPECT_PICTURE(lcd, load_picture("/tmp/hello.ppm"));
}

TEST_F(bench, the_c_example_shows_rings)
{
	struct panel *lcd = panel_start("negative");

	ASSERT_EQ(0, run("manual/rings /dev/fb1"));

	for (int y = -32; y < 32; y++)
		for (int x = -64; x < 64; x++)
			picture.dots[y + 32][x + 64] = (x * x + y * y) / 512 % 2;
	EXPECT_PICTURE(lcd, &picture);
}

TEST_HARNESS_MAIN
