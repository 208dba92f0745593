# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The scripts that set up the host, fill the cache and build.
. tools/testing/selftests/lib/tap.sh

# link_in CHECKOUT: prepare its build, and print the version that this would compile.
link_in() (
	top=$1
	. tools/qemu/farm.sh
	link_sources "$top/build/src"
	cat "$top/build/src/VERSION"
)

mkdir -p "$TEST_DIR/original/tools/fonts" "$TEST_DIR/original/tools/testing/panelsim"
(cd "$TEST_DIR/original" && mkdir drivers include && touch Kbuild && echo original >VERSION)
link_in "$TEST_DIR/original" >/dev/null
touch "$TEST_DIR/original/build/src/built.o"
cp -a "$TEST_DIR/original" "$TEST_DIR/copy"
echo copy >"$TEST_DIR/copy/VERSION"
check_equal 'a copied checkout builds its own sources' copy "$(link_in "$TEST_DIR/copy")"
check_fails "and keeps no object of the original's" test -e "$TEST_DIR/copy/build/src/built.o"

printf 'ID=fedora\nPRETTY_NAME="Fedora 43"\n' >"$TEST_DIR/os-release"
check_match 'another host is told of the container' 'this is Fedora 43.*docker run' \
	"$(AUXLCD_OS_RELEASE=$TEST_DIR/os-release tools/qemu/setup-host guest 2>&1 | tr '\n' ' ')"

# asked_for TARGET: the packages that it would install on a host that has none
asked_for() {
	needs=$(make -n "$1" | sed -n 's/.*setup-host//p')
	# shellcheck disable=SC2086
	PATH=$TEST_DIR/bare:$PATH tools/qemu/setup-host $needs 2>&1 | sed -n 's/^Installing on the host: //p'
}

mkdir "$TEST_DIR/bare"
for stub in dpkg-query apt-get sudo; do ln -s /bin/true "$TEST_DIR/bare/$stub"; done
check_equal 'the demo installs QEMU, and no tool of the other commands' qemu-system-arm \
	"$(asked_for demo | grep -oE 'qemu-system-arm|lintian|debhelper|clang|sparse|bison|[^ ]*armhf[^ ]*')"

# fill COMMAND: make a cache entry with it, and print all that is said.
fill() {
	top=$PWD AUXLCD_CACHE=$TEST_DIR/cache sh -c '. tools/qemu/lib.sh; cached entry eval "$0"' "$1" 2>&1
}

check_match 'a failed step names its log' 'whole output is in .*/entry.log' "$(fill 'false; true')"
check_equal 'a good one shows only its progress' "progress $TEST_DIR/cache/entry" \
	"$(fill 'say progress; echo noise; echo noise >&2' | xargs)"

# kernel_packages PACKAGE...: those that fetch-kernel takes from an archive that has these
kernel_packages() {
	archive=$TEST_DIR/archive
	mkdir -p "$archive"
	printf '%s - text\n' "$@" >"$archive/list"
	cat >"$archive/apt-cache" <<-EOF
	#!/bin/sh
	cat $archive/list
	printf ' Depends: %s\n' linux-headers-any-common linux-kbuild-any
	EOF
	cat >"$archive/apt-get" <<-EOF
	#!/bin/sh
	case \$* in *download*) echo "\$*" >$archive/taken; exit 1 ;; *) echo mirror ;; esac
	EOF
	chmod +x "$archive"/apt-*
	PATH=$archive:$PATH AUXLCD_CACHE=$archive tools/qemu/fetch-kernel 6.12-arm64 2>/dev/null
	sed 's/.*download //' "$archive/taken"
}

check_equal 'a kernel that is not signed yet is taken with its own headers' \
	'linux-image-6.12.10+deb12-arm64-unsigned linux-headers-6.12.10+deb12-arm64 linux-headers-any-common' \
	"$(kernel_packages linux-headers-6.12-arm64 linux-image-6.12.9+deb12-arm64 \
		linux-headers-6.12.10+deb12-arm64 linux-headers-6.12.10+deb12-arm64-16k \
		linux-headers-6.12.10+deb12-cloud-arm64 linux-headers-6.12.8+deb12-arm64 \
		linux-image-6.12.10+deb12-arm64-unsigned)"

echo 'void b(void); void a(void) { b(); }' | cc -xc -c -o "$TEST_DIR/a.o" -
echo 'void a(void); void b(void) { a(); }' | cc -xc -c -o "$TEST_DIR/b.o" -
check_match 'lint sees files that call each other' 'each other' "$(tools/lint/cycles "$TEST_DIR"/[ab].o)"
finish
