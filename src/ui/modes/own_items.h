/* Watching the user's own items, typed or from a file, and asking for what the reader lacks. */
#ifndef CHROMABIN_UI_MODES_OWN_ITEMS_H
#define CHROMABIN_UI_MODES_OWN_ITEMS_H

#include "ui/modes/desk.h"

/* Each opens a prompt, or the host's picker. */
void ask_for_items(Desk *desk);
void ask_for_file(Desk *desk);

/* What a host hands in. Each asks first if that would lose unsaved work. */
void open_given_file(Desk *desk, const char *path);
/* On the items on show; or on a bundled instance, if those are a lesson's or a game's. */
void run_given_rule(Desk *desk, const char *path);

#endif
