/* The sentences under a picture, appended to a text. */
#ifndef CHROMABIN_PICTURE_WORDS_H
#define CHROMABIN_PICTURE_WORDS_H

#include "chromabin/picture/picture.h"

/* What the overlay shows, with its numbers. Nothing if there is none. */
void words_of_overlay(Text *text, const Picture *picture);
/* Whether all the lanes did the same with the latest item. */
bool lanes_agree(const Picture *picture);
/* Where they do not: "With this red item, baf covers black and greedy covers white." */
void words_of_parting(Text *text, const Picture *picture);
/* "LB₁ 2.5 · d = 4", as far as those are shown. */
void words_of_bounds(Text *text, const Picture *picture);

#endif
