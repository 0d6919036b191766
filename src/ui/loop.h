/* The screen on a terminal. */
#ifndef CHROMABIN_UI_LOOP_H
#define CHROMABIN_UI_LOOP_H

#include "ui/modes/dispatch.h"

/* Runs until the user quits, then closes the desk. */
bool loop_run(App *app, bool no_color, Error *error);

#endif
