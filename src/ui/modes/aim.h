/* What the modes share in which the user holds the next item over a bin. */
#ifndef CHROMABIN_UI_MODES_AIM_H
#define CHROMABIN_UI_MODES_AIM_H

#include "ui/modes/app.h"

/* They end in the mode's `drop`. */
extern const Action aim_keys[];
extern const Action hint_keys[];

void aim_enter(App *app);
void aim_click(App *app, Target target);
void aim_describe(const App *app, Scene *scene);
/* The paragraph that asks for a bin: the held item between two strings. */
void aim_ask(Scene *scene, const char *before, const char *after);
/* Refuses an illegal bin, with the reason. */
bool aim_is_legal(App *app, BinId bin);

#endif
