#!/bin/sh
# Writes the C file that compiles instances, lessons and rules into the program.
# usage: bundle.sh SOURCE-DIR FILE...
set -eu
cd "$1"
shift

echo '/* Made by src/base/bundle.sh. */'
echo '#include "chromabin/base/bundle.h"'
index=0
for file; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '};'
    index=$((index + 1))
done

# usage: table NAME EXTENSION FILE...
table() {
    name=$1 extension=$2 index=0
    shift 2
    echo "const Bundled ${name}[] = {"
    for file; do
        case $file in
        */lessons/*) is_lesson=true ;;
        *) is_lesson=false ;;
        esac
        [ "$file" = "${file%"$extension"}" ] ||
            echo "    {\"$(basename "$file" "$extension")\", $is_lesson, file_$index, sizeof file_$index},"
        index=$((index + 1))
    done
    echo '    {NULL, false, NULL, 0},'
    echo '};'
}
table bundled_files .cbp "$@"
table bundled_rules .lua "$@"
