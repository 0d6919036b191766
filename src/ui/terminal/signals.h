/* While the screen is open, signals are blocked except during a wait. Their handler only sets a
 * flag, so no signal is missed and no signal interrupts curses. */
#ifndef CHROMABIN_UI_TERMINAL_SIGNALS_H
#define CHROMABIN_UI_TERMINAL_SIGNALS_H

#include <stdbool.h>

/* Blocks the signals and installs their handler. */
void signals_block(void);
/* Restores the default handling. If a signal asked the program to end, this does not return. */
void signals_restore(void);

/* Each field tells whether that descriptor can be read. */
typedef struct {
    bool keyboard, other;
} ReadableInputs;

/* Waits for input, a signal, or a deadline on clock_now(), which may be INFINITY. `other` may be
 * −1. */
ReadableInputs signals_wait(int keyboard, int other, double deadline);

bool signals_ask_to_end(void);
/* These two return whether a redraw or a stop was requested, and clear the request. */
bool signals_take_redraw(void);
bool signals_take_stop(void);
/* Stops the process as Ctrl-Z would have, and returns when it is continued. */
void signals_stop(void);

#endif
