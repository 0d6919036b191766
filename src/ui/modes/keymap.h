/* Reading the tables of actions. */
#ifndef CHROMABIN_UI_MODES_KEYMAP_H
#define CHROMABIN_UI_MODES_KEYMAP_H

#include "ui/modes/mode.h"

enum { ACTION_LIMIT = 80 };

typedef struct {
    const Action *actions[ACTION_LIMIT];
    size_t count;
    size_t unhinted_from, unhinted_to;
} Actions;

void actions_add(Actions *actions, const Action *keymap);
Actions actions_of(const Mode *mode);
/* NULL if the key does nothing. */
const Action *actions_find(const Actions *actions, Key key);
/* Adds those that the footer offers now. */
void actions_hint(const Actions *actions, const App *app, Hints *hints);
/* As the footer and the help page name it: other spellings of a key are left out. */
void action_write_key(Text *text, const Action *action);

#endif
