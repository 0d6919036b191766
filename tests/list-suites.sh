#!/bin/sh
# Prints a main() that runs every suite that the files define, so that none can be forgotten.
# usage: list-suites.sh SOURCE-FOLDER FILE...
set -eu
cd "$1"
shift
suites=$(sed -n 's/^Suite \*\([a-z_0-9]*_suite\)(void)$/\1/p' "$@")

echo '#include "support.h"'
for suite in $suites; do echo "Suite *$suite(void);"; done
echo 'static Suite *(*const suites[])(void) = {'
for suite in $suites; do echo "    $suite,"; done
echo '};'
echo 'int main(void) { return run_suites(suites, sizeof suites / sizeof *suites); }'
