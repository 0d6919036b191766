/* The main loop connects the App to a terminal. */
#ifndef CHROMABIN_UI_LOOP_H
#define CHROMABIN_UI_LOOP_H

#include "ui/modes/dispatch.h"

/* Runs until the user quits, and then closes the App. Returns false if no terminal could be
 * opened. */
bool loop_run(App *app, bool no_color, Error *error);

#endif
