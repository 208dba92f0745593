# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Before 6.13, Kbuild writes beside an external module's sources. So each
# kernel builds in its own tree of symbolic links.

# module_sources [FIND-ACTION...]: all but what a plain "make" left in the checkout.
module_sources() (
	cd "${top:?}" || exit
	find Kbuild VERSION drivers include tools/fonts tools/testing/panelsim -type f \
		! -name '.*' ! -name '*.o' ! -name '*.ko' ! -name '*.mod' ! -name '*.mod.c' \
		! -name modules.order ! -name Module.symvers "$@"
)

# link_sources DIRECTORY
link_sources() {
	# After a copy or a move, the links and what was built from them are another checkout's.
	[ "$(readlink "$1/Kbuild")" = "$top/Kbuild" ] || rm -rf "$1"
	mkdir -p "$1"
	find "$1" -xtype l -delete
	module_sources -print | while read -r file; do
		# A generated file must not be written through a link.
		if [ -L "$1/$file" ] || git -C "$top" check-ignore -q "$file" 2>/dev/null; then
			continue
		fi
		mkdir -p "$(dirname "$1/$file")"
		ln -sf "$top/$file" "$1/$file"
	done
}

# kbuild KERNEL-DIRECTORY MODULE-DIRECTORY MAKE-ARGUMENT...
kbuild() {
	kbuild_kernel=$1
	kbuild_modules=$2
	shift 2
	make -s -j"$(nproc)" -C "$kbuild_kernel/build" M="$kbuild_modules" \
		ARCH="${karch:?}" CROSS_COMPILE="${cross:?}" "$@"
}
