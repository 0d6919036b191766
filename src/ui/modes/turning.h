/* What the modes of a lesson share: turning its pages, and telling them. */
#ifndef CHROMABIN_UI_MODES_TURNING_H
#define CHROMABIN_UI_MODES_TURNING_H

#include "ui/modes/desk.h"

/* Back one page, and out of the lesson. */
extern const Action turning_keys[];

/* To the next page, playing the items in between. */
void turn_forward(Desk *desk);
/* Solves the page's question for the audience. */
void turning_show_answer(Desk *desk);
/* One item on for '>', and else back. */
void turning_step_item(Desk *desk);
/* The page's captions and its question, and what it points at. */
void turning_describe(const Desk *desk, Scene *scene);
/* "✓ Right." or "✗ Not yet.", and the lesson's reason. */
void turning_judge(const Desk *desk, Scene *scene, const char *answer);

#endif
