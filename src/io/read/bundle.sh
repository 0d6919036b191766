#!/bin/sh
# Writes the C file that compiles instance files into the program.
# usage: bundle.sh SOURCE-DIR FILE...
set -eu
cd "$1"
shift

echo '/* Made by src/io/read/bundle.sh. */'
echo '#include "chromabin/io/read/bundle.h"'
index=0
for file; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '};'
    index=$((index + 1))
done

echo 'const Bundled bundled_files[] = {'
index=0
for file; do
    case $file in
    */lessons/*) is_lesson=true ;;
    *) is_lesson=false ;;
    esac
    echo "    {\"$(basename "$file" .cbp)\", $is_lesson, file_$index, sizeof file_$index},"
    index=$((index + 1))
done
echo '    {NULL, false, NULL, 0},'
echo '};'
