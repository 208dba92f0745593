# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A throw-away Debian system to install into. It has the host's architecture
# and the boards' kernels, so DKMS cross-compiles there.
. tools/testing/boards/trees.sh
. tools/testing/boards/fingerprint.sh

root=$work/root
root_packages=dkms,udev,git,gcc-aarch64-linux-gnu,gcc-arm-linux-gnueabihf,libelf1

bootstrap_root() {
	say "Making a Debian root to install into"
	mmdebstrap --quiet --variant=apt --include="$root_packages" \
		bookworm root.tar "$(main_archive)"
}

new_root() {
	image=$(cached "clean-root-$(echo "$root_packages" | digest)" bootstrap_root) || exit
	mkdir "$root"
	tar -x -f "$image/root.tar" -C "$root" --no-same-owner --exclude='./dev/*'
	cp /etc/hosts /etc/resolv.conf "$root/etc"
	echo 'APT::Sandbox::User "root"; APT::Get::Assume-Yes "true"; APT::Install-Recommends "false";' \
		>"$root/etc/apt/apt.conf.d/test"
	echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/test"
	# Signing needs a key for each root, and no test kernel asks for it.
	echo 'sign_file=/nonexistent' >>"$root/etc/dkms/framework.conf"
	inside 'apt-get -qq update' || die "the root cannot reach its archive"
}

# inside COMMAND [MOUNT-ARGUMENTS]: run it as the root's administrator. The mounts end with it.
inside() {
	[ "$(id -u)" -eq 0 ] && as_root= || as_root=--map-root-user
	# shellcheck disable=SC2016
	HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive TMPDIR=/tmp \
		unshare --mount ${as_root:+"$as_root"} sh -ec '
		mount --rbind /dev "$1/dev"
		mount --rbind /proc "$1/proc"
		[ -z "$3" ] || mount $3
		exec chroot "$1" sh -ec "$2"' sh "$root" "$1" "${2-}"
}

# add_kernel KERNEL: unpack it and its headers, as their packages would. Sets $release.
add_kernel() {
	kernel=$1
	kernel_dir=$(tools/qemu/fetch-kernel "$kernel")
	release=$(cat "$kernel_dir/release")
	modules=$root/lib/modules/$release
	cp -a "$kernel_dir/root/usr/src" "$root/usr"
	cp -a "$kernel_dir"/root/usr/lib/linux-kbuild-* "$root/usr/lib"
	sed -i "s|$kernel_dir/root||" "$root/usr/src/linux-headers-$release/Makefile"
	# On a board the compiler is the native one. Older headers do not name another.
	select_kernel "$kernel"
	echo "override CROSS_COMPILE = $cross" >>"$root/usr/src/linux-headers-$release/.kernelvariables"
	# Its own modules are left out: they would only make depmod slow.
	mkdir -p "$modules"
	ln -s "/usr/src/linux-headers-$release" "$modules/build"
	cp "$kernel_dir/root/lib/modules/$release"/modules.builtin* "$modules"
	: >"$modules/modules.order"
}

# What is left of auxlcd in the root, outside clones and apt's own records
leftovers() {
	find "$root" -path "$root/root" -prune -o \( -iname '*auxlcd*' -o -name 'lcdctl*' \) -print
}

installed_modules() {
	find "$modules/updates" -name '*.ko*' | sed 's|.*/||; s/\.ko.*//' | sort | xargs
}

# check_modules TITLE: $kernel has all that Kbuild makes for it.
check_modules() {
	built=$(tools/qemu/build-modules "$kernel" &&
		find "build/$kernel/modules" -name 'auxlcd*.ko' -printf '%f\n' | sed 's/\.ko//' | sort | xargs)
	check_equal "$1" "${built:-some modules, but none was built}" "$(installed_modules)"
}

# The release that users have, with its own installer. It fails in a clone without history.
copy_first_release() {
	mkdir -p "$1" && git archive -o "$work/release.tar" 99e2199 && tar -x -f "$work/release.tar" -C "$1"
}

# Debian's udev and kmod, with the stock rules that load modules and set permissions
add_udev() {
	from=$(tools/qemu/fetch-packages "$1" udev kmod)
	tools/qemu/copy-program "$from" "$guest" bin/udevadm
	tools/qemu/copy-program "$from" "$guest" bin/kmod
	cp "$from"/lib/udev/rules.d/50-udev-default.rules "$from"/lib/udev/rules.d/80-drivers.rules \
		"$guest/usr/lib/udev/rules.d"
}

# boot_installed COMMAND OPTION...: boot $kernel with the modules and rules that
# were installed in the root, and run COMMAND with the functions of installed-guest.sh.
boot_installed() {
	command=$1
	shift
	guest=$work/guest
	guest_arch=${kernel##*-}
	mkdir -p "$guest/lib/modules/$release" "$guest/usr/lib/udev/rules.d" "$guest/lib/modprobe.d"
	cp -r "$modules/updates" "build/$kernel/modules/panelsim.ko" "$guest/lib/modules/$release"
	cp "$root"/usr/lib/udev/rules.d/*auxlcd* "$guest/usr/lib/udev/rules.d"
	cp "$root"/usr/lib/modprobe.d/auxlcd* "$guest/lib/modprobe.d"
	add_udev "$guest_arch"
	glass=build/guest-$guest_arch/root/usr/local/bin/glass
	build "$glass"
	for needed in $(find "$guest" -name '*.ko*' -exec modinfo -F depends {} + | tr , ' '); do
		set -- "$@" --module "$needed"
	done
	tools/qemu/boot --kernel "$kernel" --no-build --bind none --shift 2 --root "$guest" \
		--file "$glass" --file tools/testing/boards/installed-guest.sh:/functions "$@" \
		". /functions; $command" >"$work/output"
}

# reported NAME: what the guest printed after "NAME: "
reported() {
	sed -n "s/^$1: //p" "$work/output"
}

# check_installed_files PREFIX: each works from where it was put.
check_installed_files() {
	check_match "lcdctl runs" "$(cat VERSION)" "$(inside 'lcdctl --version')"
	check "LCDproc's driver is where LCDd looks" test -s "$root/usr/lib/$(cc -print-multiarch)/lcdproc/auxlcd.so"
	check_equal "the status unit and udev name this lcdctl" "$1/bin/lcdctl" \
		"$(cat "$root/usr/lib/udev/rules.d/60-auxlcd.rules" "$root"/lib/systemd/system/auxlcd-status.service |
			sed -n 's/^ExecStart=\([^ ]*\).*/\1/p; s/.*RUN+="\([^ ]*lcdctl\).*/\1/p' | uniq -d)"
	check_equal "the unit is off" '' "$(find "$root/etc/systemd" -name 'auxlcd*')"
	check_equal "tput knows the terminal" "$(printf '\033[2;3H')" "$(inside 'tput -T auxlcd cup 1 2')"
	check "the fonts are where setfont looks" ls "$root"/usr/share/consolefonts/auxlcd-6x8.psf* \
		"$root"/usr/share/consolefonts/auxlcd-4x6.psf*
	check "the page that the installer names is there" \
		test -f "$root$(sed -n "s|^Wiring.*: \($1/share/[^[:cntrl:]]*\).*|\1|p" "$work/log")"
}
