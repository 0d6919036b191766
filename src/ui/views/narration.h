/* The paragraphs from which the modes make their stories. Each adds to the scene's, if it has
 * something to say. */
#ifndef CHROMABIN_UI_VIEWS_NARRATION_H
#define CHROMABIN_UI_VIEWS_NARRATION_H

#include "ui/views/scene.h"

/* These two return whether there are any words. */
bool narrate_page(Scene *scene, const Page *page);
/* Those of the step, unless they are a lesson's page. */
bool narrate_captions(Scene *scene);
/* Numbered from 1; `chosen` is marked. */
void narrate_choices(Scene *scene, const Page *page, size_t chosen, bool only_that);
void narrate_overlay(Scene *scene);
/* Why the latest item went where it did. Side by side, it tells where the lanes differ. */
void narrate_reasons(Scene *scene, Urgency urgency);
/* Tells the cause and the cost of a violation, and returns whether there is one. */
bool narrate_violation(Scene *scene, Urgency urgency);
/* The active lane must have been investigated. */
void narrate_inspection(Scene *scene);
/* "this red item of size 3" */
void write_held_item(Text *text, const Scene *scene);
/* The room of the bin that is aimed at, if sizes matter. */
void write_aim(Text *text, const Scene *scene);

/* Words of the page, with their live values. */
void write_caption(Text *text, const Scene *scene, const Page *page, const char *caption);

#endif
