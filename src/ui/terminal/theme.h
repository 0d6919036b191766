/* The theme chooses the style of each Role, which says what a piece of the screen means, and of
 * each Look, which says how an item's color appears. Every style is readable on a dark background,
 * on a light background, and without color. */
#ifndef CHROMABIN_UI_TERMINAL_THEME_H
#define CHROMABIN_UI_TERMINAL_THEME_H

#include "chromabin/picture/looks.h"
#include "ui/terminal/canvas.h"

Style role_style(const Canvas *canvas, Role role);
/* Returns the style of a solid block in an item's color, with an ink that is readable on it. */
Style look_style(const Canvas *canvas, Look look);
/* Returns the symbol that fills such a block: a space, unless the block would be invisible. */
const char *look_fill(const Canvas *canvas, Look look);
/* Returns the number of the nearest color on a terminal that has `colors` colors. */
int shade_on_terminal(Shade shade, int colors);

#endif
