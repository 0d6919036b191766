/* The modes make their messages with these functions. Each narrate function adds paragraphs to the
 * scene's messages if it has something to say. */
#ifndef CHROMABIN_UI_VIEWS_NARRATION_H
#define CHROMABIN_UI_VIEWS_NARRATION_H

#include "ui/views/scene.h"

/* Adds the claim, the captions and the blackboard of a page. Returns whether it has captions. */
bool narrate_page(Scene *scene, const Page *page);
/* Adds the captions of the current step, unless they are a lesson's page. Returns whether it did.
 */
bool narrate_captions(Scene *scene);
/* Lists the choices of a question, numbered from 1, and marks the choice `chosen`. */
void narrate_choices(Scene *scene, const Page *page, size_t chosen, bool only_that);
void narrate_overlay(Scene *scene);
/* Tells why the latest item went where it did. With several runs, it tells where they differ. */
void narrate_reasons(Scene *scene, Priority priority);
/* Tells the cause and the cost of a violation, and returns whether there is one. */
bool narrate_violation(Scene *scene, Priority priority);
/* The active run must have been investigated. */
void narrate_inspection(Scene *scene);
/* Writes a phrase such as "this red item of size 3". */
void write_held_item(Text *text, const Scene *scene);
/* If items have sizes, tells how much room the marked bin has, or that its top color is wrong. */
void write_aim(Text *text, const Scene *scene);

/* Writes a caption of the page, with its live values filled in. */
void write_caption(Text *text, const Scene *scene, const Page *page, const char *caption);

#endif
