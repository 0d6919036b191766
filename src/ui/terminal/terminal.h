/* The terminal, through curses: it shows a canvas, and turns keys and signals into events. */
#ifndef CHROMABIN_UI_TERMINAL_TERMINAL_H
#define CHROMABIN_UI_TERMINAL_TERMINAL_H

#include "ui/terminal/canvas.h"

/* A character, or one of these. */
typedef uint32_t Key;

enum {
    K_TAB = '\t',
    K_ENTER = '\n',
    K_CLEAR_LINE = 0x15,
    K_ESCAPE = 0x1B,
    K_BACKSPACE = 0x7F,
    K_LEFT = 0x110000,
    K_RIGHT,
    K_UP,
    K_DOWN,
    K_HOME,
    K_END,
    K_PAGE_UP,
    K_PAGE_DOWN,
};

typedef enum {
    EVENT_NONE, /* the time ran out */
    EVENT_KEY,
    EVENT_CLICK,
    EVENT_WHEEL,
    EVENT_REDRAW, /* after a resize, or on return from Ctrl-Z */
    EVENT_END,    /* a signal to end, or the terminal has gone; every later event is this too */
} EventKind;

typedef struct {
    EventKind kind;
    Key key; /* for the wheel, K_UP or K_DOWN */
    int x, y;
} Event;

typedef struct Terminal Terminal;

/* Sets what the canvas can show. NULL if there is no terminal that will do. */
Terminal *terminal_open(Canvas *canvas, bool no_color, Error *error);
/* Restores the terminal. If a signal ended the session, it then takes its default course. */
void terminal_close(Terminal *terminal);
/* Makes the canvas blank, in the terminal's present size. */
void terminal_prepare(Terminal *terminal, Canvas *canvas);
/* Returns how many cells changed. */
size_t terminal_show(Terminal *terminal, const Canvas *canvas);
/* Sleeps until something happens, or for `seconds` if that is not negative. */
Event terminal_wait(Terminal *terminal, double seconds);

#endif
