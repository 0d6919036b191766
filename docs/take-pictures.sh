#!/usr/bin/env bash
# Takes the README's pictures anew, of the chromabin on PATH in a real xterm.
# It needs Debian's xvfb, xterm, xdotool, imagemagick and fonts-dejavu-core.
# usage: xvfb-run -a -s '-screen 0 1920x1200x24' docs/take-pictures.sh
set -euo pipefail
cd "$(dirname "$0")"
frames=$(mktemp -d)
trap 'rm -rf "$frames"' EXIT

# usage: open_window COLUMNSxROWS POINTS ARGUMENT...
# At some sizes the font's blocks leave a hairline in the cell; at 12 points they do not.
open_window() {
    LC_ALL=C.UTF-8 xterm -tn xterm-256color -bg '#1c1c1c' -fg '#d8d8d8' -fa 'DejaVu Sans Mono' \
        -fs "$2" -geometry "$1" -e chromabin "${@:3}" &
    window=$(xdotool search --sync --onlyvisible --class xterm)
    xdotool windowfocus "$window"
    sleep 1
}

close_window() {
    kill $!
    wait $! || true
}

film=()

# usage: hold HUNDREDTHS-OF-A-SECOND
hold() {
    local frame=$frames/${#film[@]}.miff
    import -silent -window "$window" "$frame"
    film+=(-delay "$1" "$frame")
}

# usage: press KEY HUNDREDTHS. It films the item's flight, and then holds the picture.
press() {
    xdotool key "$1"
    for _ in {1..16}; do hold 7 && sleep 0.05; done
    sleep 0.5
    hold "$2"
}

open_window 84x26 12 why-case-2 -a baf --step 9
# At one item a second a motion lasts long enough to be filmed.
xdotool key minus Left Right
sleep 1.5
hold 150
for pause in 60 60 60 60 60 60 60 200 400; do press Right "$pause"; done
close_window
convert "${film[@]}" +repage -loop 0 +dither -colors 64 -layers Optimize demo.gif

open_window 100x32 12 radio --step 20
import -silent -window "$window" screen.png
close_window
