# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The device tree and initramfs for "boot", made in $work from its options.

base_tree() {
	if [ -n "$dtb" ]; then
		cp "$dtb" "$work/base.dtb"
	elif [ "$machine" = raspi3b ]; then
		cp "$kernel_dir/dtbs/broadcom/bcm2837-rpi-3-b.dtb" "$work/base.dtb"
	else
		# shellcheck disable=SC2086
		quietly "$work/dump.log" $qemu -machine dumpdtb="$work/base.dtb"
	fi
}

make_tree() {
	base_tree
	{
		dtc -q -I dtb -O dts "$work/base.dtb"
		sed 's/.*/#include "&"/' "$work/dtsi"
	} >"$work/guest.dts"
	"$qemu_tools/compile-tree" "$work/guest.dts" "$work/guest.dtb"
	while read -r overlay; do
		case $overlay in
		*.dtbo) cp "$overlay" "$work/overlay.dtbo" ;;
		*) "$qemu_tools/compile-tree" "$overlay" "$work/overlay.dtbo" ;;
		esac
		fdtoverlay -i "$work/guest.dtb" -o "$work/guest.dtb" "$work/overlay.dtbo" ||
			die "$overlay does not apply"
	done <"$work/overlays"
}

# add_stock_modules NAME...: those the kernel has as modules, with what they need.
add_stock_modules() {
	modprobe -C /dev/null -d "$kernel_dir/root" -S "$release" -qa --show-depends "$@" |
		sed -n 's/^insmod \(.*[^ ]\) *$/\1/p' | sort -u | while read -r module; do
		[ ! -f "$module_dir/peers/${module##*/}" ] || continue
		case $module in
		*.xz) xz -dc "$module" >"$module_dir/kernel/$(basename "$module" .xz)" ;;
		*) cp "$module" "$module_dir/kernel" ;;
		esac
	done
}

add_our_modules() {
	"$qemu_tools/build-modules" "$kernel"
	for module in "$top/build/$kernel"/modules/*.ko; do
		[ -f "$module" ] || continue
		"${cross}strip" --strip-debug -o "$module_dir/extra/${module##*/}" "$module"
	done
}

add_our_programs() {
	[ -d "$top/build/guest-$arch/root" ] || say "Building the guest's programs for $arch"
	build "guest-$arch"
	# They are linked against the cross compiler's C library, which may be newer than the guest's.
	libc=$(dirname "$("${cross}gcc" -print-file-name=libc.so.6)")
	install -D -t "$root/lib/${cross%-}" "$libc/libc.so.6" "$libc/libm.so.6"
	cp "$libc"/ld-linux* "$root/lib"
	programs=$(realpath "$top/build/guest-$arch/root")
	grep -qxF "$programs" "$work/roots" || echo "$programs" >>"$work/roots"
}

# They load by name, but never by modalias: they would take our panels.
add_peers() {
	peers=$("$qemu_tools/build-peers" "$kernel")
	cp -r "$peers" "$module_dir/peers"
	ln -s "lib/modules/$release/peers" "$root/peers"
}

add_modules() {
	release=$(cat "$kernel_dir/release")
	module_dir=$root/lib/modules/$release
	mkdir -p "$module_dir/kernel" "$module_dir/extra"
	cp "$kernel_dir/root/lib/modules/$release"/modules.builtin* \
		"$kernel_dir/root/lib/modules/$release/modules.order" "$module_dir"
	echo "$modules" >"$root/guest/modules"
	[ -z "$ours" ] || add_our_modules
	[ -z "$peers" ] || add_peers
	needed=$(find "$module_dir" -name '*.ko' -exec modinfo -F depends {} + | tr , ' ')
	# shellcheck disable=SC2086
	add_stock_modules $modules $needed
	depmod -b "$root" "$release"
	sed -i -E '/ (hd44780|fb_agm1264k_fl|st7920)$/d' "$module_dir/modules.alias"
}

archive() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

# The kernel unpacks one archive over the other, so the last has the last word.
make_initramfs() {
	busybox=$("$qemu_tools/fetch-packages" "$arch" busybox-static)
	mkdir -p "$root/bin"
	cp "$busybox/bin/busybox" "$root/bin"
	cp "$qemu_tools/init" "$root"
	add_modules
	[ -z "$ours" ] || add_our_programs
	echo "$root" | cat "$work/roots" - | while read -r dir; do
		archive "$dir"
	done >"$work/initramfs"
}
