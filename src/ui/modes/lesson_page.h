/* The modes of a lesson share these functions, which turn its pages and describe them. Each page
 * belongs to a step of the run, and a step may have several pages. */
#ifndef CHROMABIN_UI_MODES_LESSON_PAGE_H
#define CHROMABIN_UI_MODES_LESSON_PAGE_H

#include "ui/modes/app.h"

/* These keys turn back one page, or leave the lesson. */
extern const Action page_keys[];

/* Turns to the next page, and plays the items in between. */
void turn_forward(App *app);
/* Solves the page's question for the audience. */
void show_page_answer(App *app);
/* Goes one item forward if the key is '>', and otherwise one item back. */
void step_one_item(App *app);
/* Adds the page's captions and its question to the scene, and marks what the page points at. */
void describe_page(const App *app, Scene *scene);
/* Adds "✓ Right." or "✗ Not yet." to the scene, with the lesson's explanation. */
void describe_verdict(const App *app, Scene *scene, const char *answer);

#endif
