/* What shows a canvas, and turns keys and signals into events. terminal.c does that with curses,
 * and web/terminal.c with a page. */
#ifndef CHROMABIN_UI_TERMINAL_TERMINAL_H
#define CHROMABIN_UI_TERMINAL_TERMINAL_H

#include "chromabin/base/error.h"
#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

typedef struct Terminal Terminal;

/* Sets what the canvas can show. NULL if there is no terminal that will do. */
Terminal *terminal_open(Canvas *canvas, bool no_color, Error *error);
/* Restores the terminal. If a signal ended the session, it then takes its default course. */
void terminal_close(Terminal *terminal);
/* NULL in a terminal. */
const Host *terminal_host(void);
/* Makes the canvas blank, in the terminal's present size. */
void terminal_prepare(Terminal *terminal, Canvas *canvas);
/* Returns how many cells changed. */
size_t terminal_show(Terminal *terminal, const Canvas *canvas);
/* Sleeps until something happens, or for `seconds` if that is not negative. It also wakes, with
 * EVENT_NONE, when the descriptor `other` can be read; that may be −1. */
Event terminal_wait(Terminal *terminal, double seconds, int other);

#endif
