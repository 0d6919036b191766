/* Saving and exporting, and not losing work on the way out. */
#ifndef CHROMABIN_UI_MODES_FILES_H
#define CHROMABIN_UI_MODES_FILES_H

#include "ui/modes/desk.h"

extern const Action file_keys[];
/* A host has no shell to go back to, so there they lead to the start screen. */
const Action *quit_keys(const Desk *desk);

/* Goes on at once, or after asking if there is unsaved work. */
void leave_work(Desk *desk, Handler *then);

#endif
