/* The input side of terminal.h. Curses sets the terminal's modes, but we read the bytes: curses
 * knows no pastes, and passes a sequence that it does not know on as keys. */
#ifndef CHROMABIN_UI_TERMINAL_KEYBOARD_H
#define CHROMABIN_UI_TERMINAL_KEYBOARD_H

#include "ui/terminal/decoder.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    Decoder decoder;
    double heard_at; /* when bytes last came */
    bool is_gone;
} Keyboard;

/* False if there is no terminal to read from. */
bool keyboard_open(Keyboard *keyboard);
void keyboard_close(Keyboard *keyboard);
/* These two need curses to have started. */
void keyboard_configure(Keyboard *keyboard);
/* Has the terminal mark pasted text, or stop that, if it can. */
void keyboard_mark_pastes(bool is_wanted);

/* Takes in what has come. Call it only when the stream is ready to be read. */
void keyboard_receive(Keyboard *keyboard);
/* The next of the events received, or EVENT_NONE. */
Event keyboard_next(Keyboard *keyboard);
/* After EVENT_NONE: when to call keyboard_give_up() if no more has come. May be INFINITY. */
double keyboard_deadline(const Keyboard *keyboard);
Event keyboard_give_up(Keyboard *keyboard);

#endif
