/* Watching the user's own items, typed or from a file, and asking for what the reader lacks. */
#ifndef CHROMABIN_UI_MODES_OWN_ITEMS_H
#define CHROMABIN_UI_MODES_OWN_ITEMS_H

#include "ui/modes/desk.h"

/* Each opens a prompt. */
void ask_for_items(Desk *desk);
void ask_for_file(Desk *desk);

#endif
