// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's video players, X and SDL 1.2 on a panel of depth 32, with no option
 * that a monitor's framebuffer would not need.
 *
 * test-slow: it boots with half a gigabyte of programs
 * test-board: fb_draw
 * test-kernels: 6.12-arm64
 * test-packages: ffmpeg mplayer xserver-xorg-core xserver-xorg-video-fbdev libsdl1.2debian fbset
 * test-boot: --memory 2048 --append vt.global_cursor_default=0
 * test-timeout: 900
 */

#include <fcntl.h>
#include <sys/wait.h>

#include "lib/fixture.h"
#include "lib/screen.h"

#define FILM		"/tmp/film"
#define LOG		"/tmp/log"
#define MPLAYER		"/usr/bin/mplayer -quiet -demuxer rawvideo -rawvideo " \
			"w=128:h=64:fps=2:format=bgra -loop 0 " FILM
/* Debian makes links to these when it installs them. */
#define LIBRARIES	"/usr/lib/aarch64-linux-gnu"
#define ENVIRONMENT	"LD_LIBRARY_PATH=" LIBRARIES "/blas:" LIBRARIES "/lapack"
#define SECONDS		120

static struct picture film[2];

static void make_film(struct prng *prng)
{
	static uint32_t frame[128 * 64];
	FILE *file = fopen(FILM, "w");

	for (int i = 0; i < 2; i++) {
		picture_randomise(&film[i], prng);
		fwrite(frame, picture_encode(&film[i], 128, 32, frame), 1, file);
	}
	fclose(file);
}

static pid_t start(const char *command)
{
	pid_t child = fork();

	if (!child) {
		execl("/bin/sh", "sh", "-c",
		      strf("exec env " ENVIRONMENT " %s >" LOG " 2>&1", command), NULL);
		_exit(127);
	}

	return child;
}

static void stop(pid_t child)
{
	kill(child, SIGTERM);
	waitpid(child, NULL, 0);
}

static bool comes_to_show(struct panel *lcd, const struct picture *picture)
{
	for (int look = 0; look < 200; look++) {
		if (!screen_wrong_dots(lcd, picture))
			return true;
		sleep_ms(100);
	}

	run("tail -n 30 " LOG " | sed 's/^/# /'");
	return false;
}

TEST_F_TIMEOUT(bench, ffmpeg_plays_a_film, SECONDS)
{
	struct panel *lcd = panel_start("deep");
	pid_t player;

	make_film(&self->prng);
	player = start(strf("/usr/bin/ffmpeg %s -i " FILM " -pix_fmt bgra -f fbdev /dev/fb0",
			    "-stream_loop -1 -re -f rawvideo -s 128x64 -r 2 -pix_fmt bgra"));
	EXPECT_TRUE(comes_to_show(lcd, &film[0]) && comes_to_show(lcd, &film[1]));
	stop(player);
}

TEST_F_TIMEOUT(bench, mplayer_flips_two_pages_and_leaves_one, SECONDS)
{
	struct panel *lcd = panel_start("deep");
	int offsets[2];
	pid_t player;

	make_film(&self->prng);
	player = start(MPLAYER " -vo fbdev");
	for (int i = 0; i < 2; i++) {
		EXPECT_TRUE(comes_to_show(lcd, &film[i]));
		offsets[i] = screen_var(lcd).yoffset;
	}
	EXPECT_EQ(64, abs(offsets[0] - offsets[1]));

	/* The harder way out */
	if (!offsets[1]) {
		EXPECT_TRUE(comes_to_show(lcd, &film[0]));
	}
	stop(player);

	EXPECT_EQ(64, screen_var(lcd).yres_virtual);
	ASSERT_EQ(0, screen_draw_noise(lcd, &film[0], &self->prng));
	EXPECT_PICTURE(lcd, &film[0]);
}

TEST_F_TIMEOUT(bench, sdl_finds_the_mode, SECONDS)
{
	struct panel *lcd = panel_start("deep");
	pid_t player;

	make_film(&self->prng);
	/* The guest has no mouse. */
	player = start("SDL_NOMOUSE=1 " MPLAYER " -vo sdl");
	EXPECT_TRUE(comes_to_show(lcd, &film[0]) && comes_to_show(lcd, &film[1]));
	stop(player);
}

TEST_F_TIMEOUT(bench, xorg_shows_its_root_window_and_logs_no_error_of_ours, SECONDS)
{
	static const unsigned char weave[] = { 0x88, 0x22, 0x44, 0x11 };
	struct panel *lcd = panel_start("deep");
	pid_t server;

	for (int y = 0; y < 64; y++)
		for (int x = 0; x < 128; x++)
			film[0].dots[y][x] = weave[y % 4] >> x % 8 & 1;

	server = start("/usr/lib/xorg/Xorg -retro -nocursor -extension GLX -logfile /tmp/X.log");
	EXPECT_TRUE(comes_to_show(lcd, &film[0]));
	stop(server);

	EXPECT_EQ(0, run("grep -q 'FBDEV(0): hardware: auxlcd' /tmp/X.log"));
	EXPECT_EQ(1, run("grep -m 3 '(EE) FBDEV' /tmp/X.log"));
}

TEST_HARNESS_MAIN
