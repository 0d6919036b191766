/* The keys that lead from watching to doing: edits and their undoing, games and the quiz. */
#ifndef CHROMABIN_UI_MODES_WHAT_IF_H
#define CHROMABIN_UI_MODES_WHAT_IF_H

#include "ui/modes/desk.h"

extern const Action what_if_keys[], new_item_keys[];

/* Pasted text is offered as new items. */
void what_if_paste(Desk *desk, const char *text);

extern const Action undo_keys[];

#endif
