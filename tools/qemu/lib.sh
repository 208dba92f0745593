# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Paths, messages and the cache. The caller sets $top to the project's root.

: "${top:?}"
# shellcheck disable=SC2034
qemu_tools=$top/tools/qemu
cache=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
kernels='6.12-arm64 6.1-arm64 6.12-armhf 5.10-armhf 6.12-arm64-16k newest'
progress=2
PATH=$PATH:/usr/sbin:/sbin

# The guest's builds must not inherit what was meant for the user's own kernel.
unset ARCH CROSS_COMPILE KDIR MAKEFLAGS MAKELEVEL MFLAGS

say() {
	printf '%s\n' "$*" >&"$progress"
}

die() {
	say "${0##*/}: $*"
	exit 2
}

# Print the comment at the head of the running script.
usage() {
	sed -n '3,/^[^#]/s/^# \{0,1\}//p' "$0"
}

# host_fact NAME: a line of os-release
host_fact() {
	sed -n "s/^$1=//p" "${AUXLCD_OS_RELEASE:-/etc/os-release}" 2>/dev/null | tr -d '"'
}

is_known_host() {
	case $(host_fact ID)-$(host_fact VERSION_ID) in
	debian-12 | debian-13) ;;
	*) false ;;
	esac
}

# Sets $arch (Debian's name), $karch (the kernel's) and $cross for kernel $1.
# shellcheck disable=SC2034
select_kernel() {
	case " $kernels " in
	*" $1 "*) ;;
	*) die "unknown kernel '$1'; choose one of: $kernels" ;;
	esac
	case $1 in
	*-armhf) arch=armhf karch=arm cross=arm-linux-gnueabihf- ;;
	*) arch=arm64 karch=arm64 cross=aarch64-linux-gnu- ;;
	esac
}

# build TARGET...: tests that run side by side must not make the same file at once.
build() {
	mkdir -p "$top/build"
	flock "$top/build/make.lock" make -s -C "$top" "$@" >&2
}

# A short name for what is on standard input.
digest() {
	sha256sum | cut -c1-10
}

# cached ENTRY COMMAND...: print the path of a cache entry. If it is missing,
# COMMAND fills the current directory, with $entry as its final path and
# $scratch for leftovers. Its output goes to a log, but for what it says.
# A failed or interrupted run leaves no entry behind.
cached() {
	entry=$cache/$1
	scratch=$entry.scratch
	shift
	[ -d "$entry" ] || (fill_entry "$@") >&2
	[ -d "$entry" ] || exit 2
	echo "$entry"
}

fill_entry() {
	mkdir -p "${entry%/*}"
	exec 9>"$entry.lock"
	flock -n 9 || { say "Waiting for another run to finish $entry"; flock 9; }
	[ ! -d "$entry" ] || return 0
	rm -rf "$entry.new" "$scratch"
	mkdir "$entry.new" "$scratch"
	cd "$entry.new" || exit
	(
		exec 8>&2 >"$entry.log" 2>&1
		progress=8
		trap '[ $? -eq 0 ] || show_failure "$entry.log" "making $entry" 2>&8' EXIT
		set -e
		"$@"
	)
	filled=$?
	[ "$filled" -eq 0 ] || exit "$filled"
	cd /
	mv "$entry.new" "$entry"
	rm -rf "$scratch" "$entry.log"
}

# show_failure LOG WHAT
show_failure() {
	tail -n 20 "$1" >&2
	say "${0##*/}: $2 failed; the whole output is in $1"
}

# quietly LOG COMMAND...: show the end of the output only if COMMAND fails.
quietly() {
	quiet_log=$1
	shift
	"$@" >"$quiet_log" 2>&1 && return
	show_failure "$quiet_log" "the last step"
	exit 2
}
