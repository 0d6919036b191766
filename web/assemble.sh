#!/bin/sh
# usage: assemble.sh FOLDER
# Prints page.html with its @include lines filled in. FOLDER has the linked program and its libraries.
set -eu
web=$(dirname "$0")
out=$1
guide=$web/../docs/own-rule.md
emscripten=$(em-config EMSCRIPTEN_ROOT)

escape() { sed 's/&/\&amp;/g; s/</\&lt;/g'; }

notice() {
    printf '\n==== %s ====\n\n' "$1"
    shift
    cat "$@"
}

notices() {
    notice Lua "$out/libraries/lua5.4/debian/copyright"
    notice utf8proc "$out/libraries/utf8proc/LICENSE.md"
    notice libcsv "$out/libraries/libcsv/debian/copyright" "$out/libraries/libcsv/COPYING.LESSER"
    notice 'mini-gmp, of GNU MP' "$out/libraries/gmp/debian/copyright" \
        "$out/libraries/gmp/COPYING.LESSERv3" "$out/libraries/gmp/COPYINGv3"
    notice musl "$emscripten/system/lib/libc/musl/COPYRIGHT"
    notice Emscripten /usr/share/doc/emscripten/copyright
}

# The editor takes its table of names and its first rule from the guide, so each is written once.
# shellcheck disable=SC2016 # the backquotes are Markdown's
part() {
    case $1 in
    first-rule) sed -n '/^    local best/,/^    return best/s/^    //p' "$guide" | escape ;;
    names) grep '^| `' "$guide" | escape |
        sed 's/^| /<tr><td>/; s/ |$//; s/ | /<td>/; s|`\([^`]*\)`|<code>\1</code>|g' ;;
    notices) notices >"$out/notices" && escape <"$out/notices" ;;
    code) base64 -w 0 "$out/program.wasm" ;;
    loader) cat "$out/program.js" ;;
    scripts) cat "$web/grid.js" "$web/input.js" "$web/searches.js" "$web/page.js" ;;
    esac
}

while IFS= read -r line; do
    case $line in
    '@include '*) part "${line#* }" ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$web/page.html"
