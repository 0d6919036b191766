/* What the modes of a lesson share: turning its pages, and telling them. */
#ifndef CHROMABIN_UI_MODES_LESSON_PAGE_H
#define CHROMABIN_UI_MODES_LESSON_PAGE_H

#include "ui/modes/app.h"

/* Back one page, and out of the lesson. */
extern const Action page_keys[];

/* To the next page, playing the items in between. */
void turn_forward(App *app);
/* Solves the page's question for the audience. */
void show_page_answer(App *app);
/* One item on for '>', and else back. */
void step_one_item(App *app);
/* The page's captions and its question, and what it points at. */
void describe_page(const App *app, Scene *scene);
/* "✓ Right." or "✗ Not yet.", and the lesson's reason. */
void describe_verdict(const App *app, Scene *scene, const char *answer);

#endif
