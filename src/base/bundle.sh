#!/bin/sh
# Writes the C file that compiles instances, lessons, rules and answer keys into the program.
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

for table in files lecture rules answer_keys; do
    echo "const BundledFile bundled_${table}[] = {"
    index=0
    for file; do
        case $file in
        rules/*) own=rules is_lesson=false ;;
        */answer-keys/*) own=answer_keys is_lesson=false ;;
        */lecture/*) own=lecture is_lesson=true ;;
        */lessons/*) own=files is_lesson=true ;;
        *) own=files is_lesson=false ;;
        esac
        [ $own != $table ] ||
            echo "    {\"$(basename "${file%.*}")\", $is_lesson, file_$index, sizeof file_$index},"
        index=$((index + 1))
    done
    echo '    {NULL, false, NULL, 0},'
    echo '};'
done
