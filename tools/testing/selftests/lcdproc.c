// SPDX-License-Identifier: GPL-2.0-only
/* The plug-in in Debian's own LCDd, which gives up root as it does on a board. */
// test-kernels: 6.12-arm64 5.10-armhf
// test-programs: lcdproc usr/sbin/LCDd usr/bin/lcdproc usr/lib/a*/lcdproc/linux_input.so
#include <arpa/inet.h>
#include <fnmatch.h>
#include <sys/socket.h>

#include "lib/fixture.h"

#define PORT		13666
#define SETTLE_MS	400
#define CONFIG		"/tmp/LCDd.conf"
#define TWINS		"s/ﾟ/°/;s/▋/▌/;s/▯/☐/"
#define LOG		"/tmp/LCDd.log"

static int client = -1;

/* The output of a shell command, without its last newline */
static const char *output_of(const char *command)
{
	run("{ %s; } >/tmp/output", command);
	return file_get("/tmp/output");
}

/* The rows joined by '|'. A glyph reads as the first character that has its shape. */
static const char *rows(struct panel *lcd)
{
	return output_of(strf("glass --text %s | sed 's/ *$//;" TWINS "' | tr '\\n' '|' | %s",
			      lcd->name, "sed 's/|*$//'"));
}

static void start_server(const char *drivers)
{
	run("ifconfig lo up; mkdir -p /etc; echo nobody:x:65534:65534::/: >/etc/passwd");
	run("printf '[server]\nDriverPath=/usr/lib/lcdproc/\nServerScreen=no\n%s' >" CONFIG,
	    drivers);
	run("/usr/sbin/LCDd -f -s 0 -c " CONFIG " >" LOG " 2>&1 & echo $! >/tmp/LCDd.pid");
	sleep_ms(SETTLE_MS);
}

static void stop_server(void)
{
	close(client);
	run("kill $(cat /tmp/LCDd.pid) 2>/dev/null");
	sleep_ms(SETTLE_MS);
}

static void say(const char *commands)
{
	if (dprintf(client, "%s\n", commands) < 0)
		die("LCDd has gone: %s", file_get(LOG));
	sleep_ms(SETTLE_MS);
}

static void connect_client(void)
{
	struct sockaddr_in server = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };

	client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (connect(client, (struct sockaddr *)&server, sizeof(server)))
		die("LCDd has not started: %s", file_get(LOG));
	say("hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off");
}

static struct panel *serve(const char *name, const char *settings)
{
	struct panel *lcd = panel_start(name);

	/* As another program may leave it */
	panel_print(lcd, "\e[LW\e[LS\e[LC\e[Ld");
	start_server(strf("Driver=auxlcd\n[auxlcd]\n%s", settings));
	connect_client();
	return lcd;
}

/* Replaces the widget @id. */
static void put(char id, const char *type, const char *arguments)
{
	dprintf(client, "widget_del s %c\nwidget_add s %c %s\nwidget_set s %c %s\n", id, id, type,
		id, arguments);
}

static const char *shown(struct panel *lcd)
{
	sleep_ms(SETTLE_MS);
	return rows(lcd);
}

/* A letter for each cell of a big digit: Left, Right, Top, Bottom, or = for both of the last */
static const char *strokes(struct panel *lcd)
{
	static char text[PANELSIM_MAX_ROWS * (PANELSIM_MAX_COLUMNS + 1)];
	const struct panelsim_snapshot *glass;
	char *at = text;

	sleep_ms(SETTLE_MS);
	glass = panel_look(lcd);
	for (int y = 0; y < glass->height; y++, *at++ = '|') {
		for (int x = 0; x < 16; x++) {
			int code = glass->cells[y][x];
			const __u8 *dots = &glass->text[0].cgram[code % 8 * 8];

			*at++ = code >= 16 ? (code == ' ' ? ' ' : '.') :
				dots[4] == 0x03 ? 'L' : dots[4] == 0x18 ? 'R' : dots[4] ? '.' :
				dots[0] && dots[7] ? '=' : dots[0] ? 'T' : 'B';
		}
	}
	*at = '\0';
	return text;
}

FIXTURE_VARIANT(lcdd) {
	const char *panel, *size, *memory;
};

BENCH_FIXTURE(lcdd)

#define TALL	"██ *█*| *[0-9]M Totl *| *[0-9]M Free *|E*F  E*F"

FIXTURE_VARIANT_ADD(lcdd, gpio) { "gpio", "wid 20 hgt 4", TALL };
FIXTURE_VARIANT_ADD(lcdd, backpack) { "backpack", "wid 20 hgt 4", TALL };
FIXTURE_VARIANT_ADD(lcdd, st7032) { "cog", "wid 16 hgt 2", "M *[0-9]M *%*|S *" };

TEST_F(lcdd, widgets)
{
	struct panel *lcd = serve(variant->panel, "");
	char greeting[256] = "";

	EXPECT_LT(0, read(client, greeting, sizeof(greeting) - 1));
	EXPECT_NE(NULL, strstr(greeting, variant->size));

	put('a', "string", "1 1 {21.7\260C caf\351}");
	put('b', "string", "1 2 {21.7°C Größe}");
	put('c', "string", "15 2 {ok}");
	EXPECT_STREQ("21.7°C café|21.7°C Größe  ok", shown(lcd));

	put('a', "hbar", "2 1 13");
	put('b', "vbar", "8 2 11");
	put('c', "vbar", "9 2 2");
	EXPECT_STREQ(" ██▌   ▃|       █▂", shown(lcd));

	say("screen_set s -cursor under -cursor_x 5 -cursor_y 2\nbacklight off");
	EXPECT_EQ(4, panel_look(lcd)->cursor_column);
	EXPECT_EQ(1, lcd->glass.cursor_row);
	EXPECT_TRUE(lcd->glass.text[0].cursor_on && !lcd->glass.text[0].blink_on);
	EXPECT_EQ(0, lcd->glass.backlight);
	say("screen_set s -cursor block\nbacklight on");
	EXPECT_TRUE(!panel_look(lcd)->text[0].cursor_on && lcd->glass.text[0].blink_on);
	EXPECT_NE(0, lcd->glass.backlight);
	say("screen_set s -cursor on");
	EXPECT_TRUE(panel_look(lcd)->text[0].cursor_on && lcd->glass.text[0].blink_on);
	say("screen_set s -cursor off");
	EXPECT_EQ(0, panel_look(lcd)->cursors);

	/* Frames go on, and none of them may reach the bus. */
	panel_set(lcd, "refresh_interval_ms", "0");
	panel_reset_counts(lcd);
	sleep_ms(1000);
	EXPECT_EQ(0, panel_counts(lcd)->writes);

	stop_server();
	EXPECT_NE(NULL, strstr(rows(lcd), "Thanks for using"));
	EXPECT_STREQ(strcmp(variant->panel, "gpio") ? "utf-8" : "raw", panel_get(lcd, "encoding"));
}

TEST_F(lcdd, real_client)
{
	struct panel *lcd = serve(variant->panel, "");

	say("screen_del s");
	run("/usr/bin/lcdproc -f -s 127.0.0.1 M & echo $! >/tmp/lcdproc.pid");
	sleep_ms(3000);
	EXPECT_EQ(0, fnmatch(variant->memory, rows(lcd), 0)) TH_LOG("%s", rows(lcd));
	run("kill $(cat /tmp/lcdproc.pid)");
	stop_server();
}

TEST_F(bench, awkward_text)
{
	struct panel *lcd = serve("backpack", "");

	put('a', "string", "1 1 {a\033[2Jb\fc\233d\001e}");
	put('b', "string",
	    "1 2 {äöüäöüäöüäöüäöüäöüäöü, and on past column 40}");
	put('c', "string", "1 3 {\237e Größe \303}");
	put('d', "scroller", "0 4 19 4 h 1 {.left}");
	put('e', "icon", "3 5 PLAY");
	put('f', "icon", "21 4 PLAY");
	EXPECT_STREQ("a [2Jb c d e|äöüäöüäöüäöüäöüäöüäö|e Größe|left",
		     shown(lcd));
	stop_server();
}

TEST_F(bench, icons)
{
	static const struct {
		const char *names, *glass;
	} screens[] = {
		{ "BLOCK_FILLED HEART_OPEN HEART_FILLED ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT",
		  "|█ ♡ ♥ ↑ ↓ ← →" },
		{ "CHECKBOX_OFF CHECKBOX_ON CHECKBOX_GRAY PLAY SELECTOR_AT_RIGHT REC STOP",
		  "|☐ ☑ ▒ ▶ ◀ ● ■" },
		{ "SELECTOR_AT_LEFT PLAYR FF FR NEXT PREV PAUSE ELLIPSIS",
		  "|▶ ◀ ▶▶◀◀▶||◀⏸ …" },
	};
	struct panel *lcd = serve("backpack", "");
	bool open = false, filled = false;

	for (size_t i = 0; i < ARRAY_SIZE(screens); i++) {
		char *names = strdupa(screens[i].names);

		for (int n = 0; names; n++)
			put('a' + n, "icon", strf("%d 2 %s", 1 + 2 * n, strsep(&names, " ")));
		EXPECT_STREQ(screens[i].glass, shown(lcd));
	}

	say("screen_set s -heartbeat on");
	for (int frame = 0; frame < 8; frame++, sleep_ms(125)) {
		const char *text = rows(lcd);

		open |= !!strstr(text, "   ♡|");
		filled |= !!strstr(text, "   ♥|");
	}
	EXPECT_TRUE(open && filled);
	stop_server();
}

static void put_digits(const char *digits)
{
	for (int i = 0; i < 5; i++)
		put('a' + i, "num", strf("%d %c", 1 + 3 * i, digits[i]));
	put('f', "num", "16 10");
}

/* Each takes the name of its section, and LCDd draws on both. */
TEST_F(bench, big_numbers_and_contrast_on_two_panels)
{
	struct panel *tall = panel_start("gpio"), *cog = panel_start("cog");

	start_server(strf("Driver=tall\nDriver=cog\n[tall]\nFile=auxlcd.so\nDevice=%s\n"
			  "[cog]\nFile=auxlcd.so\nDevice=%s\nContrast=750\n",
			  panel_node(tall), panel_node(cog)));
	connect_client();
	EXPECT_EQ(47, panel_look(cog)->text[0].contrast);

	put_digits("01234");
	EXPECT_STREQ("LTR  R =R =RLBR.|LBR  RLB  BR  R.|", strokes(cog));
	EXPECT_STREQ("LTR  R TR TRL R |L R  R BR BRLBR.|L R  RL    R  R.|LBR  RLB  BR  R |",
		     strokes(tall));
	put_digits("56789");
	EXPECT_STREQ("L= L=  TRL=RL=R.| BRLBR  RLBR BR.|", strokes(cog));
	stop_server();
}

/* LCDd's menu: Options, the fourth entry there, its contrast, and one step up. */
TEST_F(bench, the_plates_keys_set_the_contrast)
{
	enum { ENTER = 1, DOWN = 4, UP = 8, LEFT = 16 };
	static const int keys[] = { LEFT, ENTER, DOWN, DOWN, DOWN, ENTER, ENTER, UP };
	struct panel *cog = panel_start("cog"), *plate = panel_start("plate");

	run("ln -sf /usr/lib/*/lcdproc/linux_input.so /usr/lib/lcdproc");
	run("ln -sf /dev/input/$(basename %s/input/*/event*) /dev/keys", panel_device(plate));
	start_server("Driver=auxlcd\nDriver=linux_input\n[auxlcd]\nContrast=500\n"
		     "[linux_input]\nDevice=/dev/keys\n"
		     "[menu]\nMenuKey=Left\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n");
	EXPECT_EQ(32, panel_look(cog)->text[0].contrast);

	for (size_t i = 0; i < 2 * ARRAY_SIZE(keys); i++, sleep_ms(100))
		PANEL_DO(plate, PANELSIM_SET_KEYS, .arg = i % 2 ? 0 : keys[i / 2]);
	EXPECT_EQ(34, panel_look(cog)->text[0].contrast) TH_LOG("%s", file_get(LOG));
	stop_server();
}

static const char *complaint(const char *settings)
{
	start_server(strf("Driver=auxlcd\n[auxlcd]\n%s\n", settings));
	stop_server();
	return output_of("grep ^auxlcd: " LOG);
}

TEST_F(bench, mistakes_are_named)
{
	struct panel *lcd;

	EXPECT_NE(NULL, strstr(complaint(""), "/dev/lcd: No such file"));
	EXPECT_NE(NULL, strstr(complaint("Device=/dev/null"), "not one of auxlcd's"));
	lcd = panel_start("backpack");
	EXPECT_NE(NULL, strstr(complaint("Contrast=dark"), "must be from 0 to 1000"));
	EXPECT_NE(NULL, strstr(complaint("Contrast=500"), "contrast cannot be set"));

	start_server("Driver=auxlcd\n");
	panel_stop(lcd);
	sleep_ms(1000);
	stop_server();
	EXPECT_STREQ("1", output_of("grep -c 'cannot write to the panel' " LOG));
}

TEST_HARNESS_MAIN
