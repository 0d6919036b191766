/* The input side of terminal.h: keys and the mouse, through curses. */
#ifndef CHROMABIN_UI_TERMINAL_KEYBOARD_H
#define CHROMABIN_UI_TERMINAL_KEYBOARD_H

#include "ui/terminal/terminal.h"

#include <stdio.h>

/* NULL if there is no terminal to read from. */
FILE *keyboard_open(void);
/* Once curses has started. */
void keyboard_configure(void);
/* Never waits: EVENT_NONE if nothing has come. */
Event keyboard_read(void);

#endif
