/* These functions join a mode's keymaps into one list of actions, which serves to look up a key and
 * to write the hints of the footer. */
#ifndef CHROMABIN_UI_MODES_KEYMAP_H
#define CHROMABIN_UI_MODES_KEYMAP_H

#include "ui/modes/mode.h"

enum { ACTION_LIMIT = 80 };

typedef struct {
    const Action *actions[ACTION_LIMIT];
    size_t count;
    /* The footer does not offer the actions in this half-open range. */
    size_t unhinted_from, unhinted_to;
} Actions;

void actions_add(Actions *actions, const Action *keymap);
Actions actions_of(const Mode *mode);
/* Returns the first action that has the key, or NULL if the key does nothing. */
const Action *actions_find(const Actions *actions, Key key);
/* Adds a hint for each action that the footer offers now. */
void actions_hint(const Actions *actions, const App *app, Hints *hints);
/* Writes the action's key as the footer and the help page name it, without its alternative keys. */
void action_write_key(Text *text, const Action *action);

#endif
