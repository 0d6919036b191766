/* In some modes the user holds the next item above the bins, aims it at a bin, and drops it there.
 * Those modes share the keys and functions below. */
#ifndef CHROMABIN_UI_MODES_AIM_H
#define CHROMABIN_UI_MODES_AIM_H

#include "ui/modes/app.h"

/* These keys move the aim, or call the mode's `drop` function. */
extern const Action aim_keys[];
extern const Action hint_keys[];

/* These three serve as a mode's `enter` and `click`, and as a part of its `describe`. */
void aim_enter(App *app);
void aim_click(App *app, Target target);
void aim_describe(const App *app, Scene *scene);
/* Adds the message that asks for a bin. It names the held item between `before` and `after`. */
void aim_add_prompt(Scene *scene, const char *before, const char *after);
/* Returns whether the held item may go into the bin. If it may not, the notice says why. */
bool aim_check_bin(App *app, BinId bin);

#endif
