/* Styles by role. Each reads on a dark background and on a light one, and without color. */
#ifndef CHROMABIN_UI_TERMINAL_THEME_H
#define CHROMABIN_UI_TERMINAL_THEME_H

#include "chromabin/picture/looks.h"
#include "ui/terminal/canvas.h"

Style role_style(const Canvas *canvas, Role role);
/* A solid block of an item's color, with an ink that reads on it. */
Style look_style(const Canvas *canvas, Look look);
/* What to fill the block with: a blank, unless that would not show. */
const char *look_fill(const Canvas *canvas, Look look);
/* The nearest color of a terminal that has `colors`. */
int shade_on_terminal(Shade shade, int colors);

#endif
