/* The sentences under a picture, appended to a text. */
#ifndef CHROMABIN_PICTURE_WORDS_H
#define CHROMABIN_PICTURE_WORDS_H

#include "chromabin/picture/picture.h"

/* What the overlay shows, with its numbers. Nothing if there is none. */
void words_of_overlay(Text *text, const Picture *picture);

/* A sentence, or several, and whose run it is about. */
typedef struct {
    const char *subject; /* a player's name where there are several; else NULL */
    Text text;
} Sentence;

/* Why the latest item went where it did: one for all, or one for each lane. Returns how many, which
 * is 0 if reasons are hidden. The caller frees their texts. */
size_t words_of_step(Sentence sentences[LANE_LIMIT], const Picture *picture);
/* For the first lane from the active one that is lost. False if there is none, if that is hidden,
 * or in the view `paid`, whose places are others. */
bool words_of_violation(Sentence *sentence, const Picture *picture);
/* The same for the user's invariant: the colors and values for which it fails. */
bool words_of_failure(Sentence *sentence, const Picture *picture);

/* "baf, after item 3 of 22: 2 bins" */
void words_of_heading(Text *text, const Picture *picture, const Lane *lane);
/* "LB₁ 2.5 · d = 4", as far as those are shown. */
void words_of_bounds(Text *text, const Picture *picture);

#endif
