# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A private apt, for other architectures and suites. The host's state is untouched.

# The address that the host's apt sources give for the archive labelled $1.
archive_url() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" 'Identifier: Packages' |
		head -n 1 | grep . ||
		die "the host's apt lists have no '$1' archive; check its sources and run apt-get update"
}

# apt_open ARCH [SUITE]: fetch package lists into $scratch, by default Debian 12's.
apt_open() {
	apt_dir=${scratch:?}/apt-$1
	apt_arch=$1
	mkdir -p "$apt_dir/lists/partial" "$apt_dir/archives/partial" "$apt_dir/none"
	: >"$apt_dir/status"
	signed='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	mirror=$(archive_url Debian)
	echo "deb $signed $mirror ${2:-bookworm} main" >"$apt_dir/sources.list"
	if [ $# -eq 1 ]; then
		mirror=$(archive_url Debian-Security)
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

# dependency PACKAGE PATTERN: exact versions leave the archive, so ask a meta-package.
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

unpack_downloads() {
	for deb in "$apt_dir"/archives/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$1"
		rm "$deb"
	done
}
