// SPDX-License-Identifier: GPL-2.0-only
/* The laws of text_laws.h, on seeded streams. */
#include "kselftest_harness.h"

#include "../selftests/lib/prng.h"
#include "text_laws.h"

#define STREAM_SIZE	400

static const char *const pieces[] = {
	"\f", "\n", "\n", "\r", "\r\n", "\b", "\t", "\001", "\007", "\013", "\033", "\033[",
	"\033[L", "text", "                ", "0123456789abcdefghijklmnopqrstuvwxyz",
	"x", "y", "3", ";", "?", "zażółć", "gęślą", "Привет", "Ελλάδα", "ü",
	"\u0308", "\u0301", "\ufeff", "カ", "\u3099",
	"°", "€", "▃", "😀", "\xdf", "\xe2\x82", "\\~",
	"\033[LL", "\033[LR", "\033[Ll", "\033[Lr", "\033[Lk", "\033[LI", "\033[LW", "\033[Lw",
	"\033[LS", "\033[Ls", "\033[LC", "\033[LB", "\033[Lc", "\033[Ld", "\033[LD", "\033[LD",
	"\033[Ln", "\033[LN", "\033[LN", "\033[LF", "\033[Lf", "\033[Lx5y1;", "\033[Ly3;",
	"\033[LG70e11111f1111;", "\033[LG21f;", "\033[H", "\033[2;9H", "\033[A", "\033[3C",
	"\033[K", "\033[1K", "\033[J", "\033[1J", "\033[4X", "\0337", "\0338", "\033c",
	"\033[LM", "\033[LM", "\033[Lm", "\u200d", "🇩", "\302\233",
	"▁▂▄▅▆▇▌", "йиệê",
	"\033[?25h", "\033[31m", "\033]0;title\a",
};

static size_t make_stream(struct prng *prng, u8 *stream)
{
	size_t limit = 1 + prng_below(prng, STREAM_SIZE), size = 0;

	for (;;) {
		const char *piece = pieces[prng_below(prng, ARRAY_SIZE(pieces))];

		if (size + strlen(piece) + 1 > limit)
			return size;
		size = (u8 *)mempcpy(stream + size, piece, strlen(piece)) - stream;
		if (!prng_below(prng, 16))
			stream[size++] = prng_next(prng);
	}
}

TEST(streams_of_the_protocol)
{
	for (unsigned int seed = 0; seed < 12 * SETUPS; seed++) {
		struct prng prng = { seed };
		u8 stream[STREAM_SIZE];
		size_t size = make_stream(&prng, stream);
		size_t step = seed / SETUPS ? 1 + prng_below(&prng, 40) : 1;
		const char *law = broken_law(seed, stream, size, step);

		ASSERT_EQ(NULL, law)
			TH_LOG("seed %u: %s", seed, law);
	}
}

TEST(noise)
{
	for (unsigned int seed = 0; seed < 2 * SETUPS; seed++) {
		struct prng prng = { seed };
		u8 stream[4096];
		const char *law;

		prng_fill(&prng, stream, sizeof(stream));
		law = broken_law(seed, stream, sizeof(stream), 1 + prng_below(&prng, 400));
		ASSERT_EQ(NULL, law)
			TH_LOG("seed %u: %s", seed, law);
	}
}

TEST_HARNESS_MAIN
