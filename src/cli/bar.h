/* A progress bar on standard error, if that is a terminal and the wait is long. */
#ifndef CHROMABIN_CLI_BAR_H
#define CHROMABIN_CLI_BAR_H

#include "chromabin/base/progress.h"

typedef struct {
    Progress progress;
    double next_drawing;
    bool visible, is_terminal;
    bool catches_interrupt;
} Bar;

/* The bar must stay where it is until bar_finish(). */
const Progress *bar_start(Bar *bar);
/* Until bar_finish(), Ctrl-C stops the work instead of the program. */
void bar_catch_interrupt(Bar *bar);
void bar_finish(Bar *bar);

#endif
