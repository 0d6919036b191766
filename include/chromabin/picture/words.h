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

/* Says why the last item went where it did, or where it went in each lane if they differ. Returns
 * false if reasons are hidden. The caller frees the text. */
bool words_of_step(Sentence *sentence, const Picture *picture);

/* These two are about the gravest violation of a lane: what made it, and what it costs. */
void words_of_cause(Text *text, const Picture *picture, const Run *run);
void words_of_cost(Text *text, const Picture *picture, const Run *run);
/* Gives both for the first lane from the active one that has a violation. Returns false if none
 * has, or if that is hidden. */
bool words_of_violation(Sentence *cause, Text *cost, const Picture *picture);
/* The same for the user's invariant: the colors and values for which it fails. */
bool words_of_failure(Sentence *sentence, const Picture *picture);

/* "baf, after item 3 of 22: 2 bins" */
void words_of_heading(Text *text, const Picture *picture, const Run *run);

enum { SENTENCE_LIMIT = 5 };

/* All that an export says under a picture. Returns how many sentences there are. The caller frees
 * their texts. */
size_t words_of_picture(Sentence sentences[SENTENCE_LIMIT], const Picture *picture);

#endif
