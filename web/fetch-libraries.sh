#!/bin/sh
# usage: fetch-libraries.sh FOLDER
# Unpacks the sources of the libraries that the page is built with, as the system's apt has them.
# The lists of sources are private, so this needs no root and changes nothing outside FOLDER.
set -eu

rm -rf "$1.tmp"
mkdir -p "$1.tmp/apt/lists/partial"
cd "$1.tmp"
apt=$PWD/apt

# shellcheck disable=SC2016 # apt expands these
for origin in Debian Ubuntu; do
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
        'Identifier: Packages' "Origin: $origin"
done | sort -u >"$apt/sources.list"
[ -s "$apt/sources.list" ] || {
    echo "apt knows no packages; run 'sudo apt-get update' first." >&2
    exit 2
}

private_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$apt/lists" -o Dir::Cache="$apt" "$@"
}

private_apt update
for library in lua5.4 gmp libcsv utf8proc; do
    private_apt source --only-source "$library" >/dev/null
    mv "$library"-*/ "$library"
done
# Debian's Lua asks for this, to search for modules; rules load none.
echo '#define DEB_HOST_MULTIARCH ""' >lua5.4/src/lua5.4-deb-multiarch.h
rm -rf apt ./*.tar.* ./*.dsc
cd "$OLDPWD"
mv "$1.tmp" "$1"
