# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A private apt, for other architectures and suites. The host's state is untouched.

# The address that the host's apt sources give for the archive labelled $1, if any
find_archive() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" 'Identifier: Packages' | head -n 1
}

main_archive() {
	find_archive Debian | grep . ||
		die "the host's apt lists have no Debian archive; check its sources and run apt-get update"
}

# Debian 12 has Linux 6.12 in its security archive. Print the suite to use without that.
suite_for_6_12() {
	[ -n "$(find_archive Debian-Security)" ] || echo bookworm-backports
}

# apt_open ARCH [SUITE]: fetch package lists into $scratch, by default Debian 12's.
apt_open() {
	apt_dir=${scratch:?}/apt-$1
	apt_arch=$1
	mkdir -p "$apt_dir/lists/partial" "$apt_dir/archives/partial" "$apt_dir/none"
	: >"$apt_dir/status"
	signed='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	mirror=$(main_archive)
	echo "deb $signed $mirror ${2:-bookworm} main" >"$apt_dir/sources.list"
	mirror=$(find_archive Debian-Security)
	if [ -z "${2-}" ] && [ -n "$mirror" ]; then
		echo "deb $signed $mirror bookworm-security main" >>"$apt_dir/sources.list"
	fi
	private apt-get -qq --error-on=any update
}

private() {
	apt_tool=$1
	shift
	"$apt_tool" -o APT::Architecture="$apt_arch" -o APT::Architectures="$apt_arch" \
		-o Dir::Etc::SourceList="$apt_dir/sources.list" \
		-o Dir::Etc::SourceParts="$apt_dir/none" \
		-o Dir::State::Lists="$apt_dir/lists" -o Dir::State::Status="$apt_dir/status" \
		-o Dir::Cache="$apt_dir" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Acquire::Languages=none -o Acquire::Retries=3 -o Debug::NoLocking=true \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

# latest_package PATTERN: exact versions leave the archive, so none is written down.
latest_package() {
	private apt-cache search --names-only "^$1\$" | cut -d ' ' -f 1 | grep -Ex -e "$1" |
		sort -V | tail -n 1 | grep . || die "the archive has no package like $1"
}

# dependency PACKAGE PATTERN
dependency() {
	private apt-cache depends "$1" | sed -n 's/^ *Depends: //p' | grep -m 1 -e "$2" ||
		die "the package $1 is missing, or depends on nothing like $2"
}

# unpack DIRECTORY PACKAGE...: just these packages, without their dependencies.
unpack() {
	unpack_into=$1
	shift
	(cd "$apt_dir/archives" && private apt-get download "$@")
	unpack_downloads "$unpack_into"
}

# download PACKAGE...: with all that they depend on
download() {
	private apt-get install -qq --download-only --no-install-recommends "$@"
}

unpack_downloads() {
	for deb in "$apt_dir"/archives/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$1"
		rm "$deb"
	done
}
