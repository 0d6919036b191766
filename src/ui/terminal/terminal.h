/* A Terminal shows a canvas, and turns keys and signals into events. terminal.c implements this
 * interface with curses, and web/terminal.c implements it with a web page. */
#ifndef CHROMABIN_UI_TERMINAL_TERMINAL_H
#define CHROMABIN_UI_TERMINAL_TERMINAL_H

#include "chromabin/base/error.h"
#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

typedef struct Terminal Terminal;

/* Opens the terminal, and records in the canvas which colors and characters it can show. Returns
 * NULL if there is no suitable terminal. */
Terminal *terminal_open(Canvas *canvas, bool no_color, Error *error);
/* Restores the terminal. If a signal ended the session, that signal then takes its default
 * action. */
void terminal_close(Terminal *terminal);
/* Returns the web page that hosts the program, or NULL in a real terminal. */
const HostPage *terminal_host(void);
/* Makes the canvas blank, in the terminal's present size. */
void terminal_prepare(Terminal *terminal, Canvas *canvas);
/* Shows the canvas, and returns how many cells changed. */
size_t terminal_show(Terminal *terminal, const Canvas *canvas);
/* Waits for an event, for at most `seconds` unless that is negative. It also returns, with
 * EVENT_NONE, when the descriptor `other` can be read. `other` may be −1. */
Event terminal_wait(Terminal *terminal, double seconds, int other);

#endif
