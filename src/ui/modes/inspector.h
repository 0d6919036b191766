/* Looking closely: at a selected bin, or at a violation. */
#ifndef CHROMABIN_UI_MODES_INSPECTOR_H
#define CHROMABIN_UI_MODES_INSPECTOR_H

#include "ui/modes/desk.h"

extern const Action inspect_keys[], violation_keys[];

/* Tells of the selected bin or the violation instead of the step. Returns whether it did. */
bool inspector_describe(const Desk *desk, Scene *scene);
/* Selects what was clicked. */
void inspector_click(Desk *desk, Target target);

bool inspector_is_open(const Desk *desk);
/* The selected bin first, then the violation. */
void inspector_close(Desk *desk);

#endif
