/* The keys that move through a run, and between its lanes. */
#ifndef CHROMABIN_UI_MODES_STEP_KEYS_H
#define CHROMABIN_UI_MODES_STEP_KEYS_H

#include "ui/modes/desk.h"

extern const Action step_keys[], lane_keys[], start_keys[];

/* A click on the timeline seeks, and one on a bin selects it. */
void step_click(Desk *desk, Target target);
/* The session waits, so nothing is lost. */
void leave_for_start(Desk *desk);
/* To the next input, or the previous one. False if there is none. */
bool cross_to_neighbor(Desk *desk, bool is_next);

#endif
