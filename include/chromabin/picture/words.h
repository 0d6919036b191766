/* These functions write the sentences under a picture. They append to the text that they are
 * given. */
#ifndef CHROMABIN_PICTURE_WORDS_H
#define CHROMABIN_PICTURE_WORDS_H

#include "chromabin/picture/picture.h"

/* Says what the overlay shows, with its numbers. Says nothing if there is no overlay. */
void words_of_overlay(Text *text, const Picture *picture);

/* A Sentence is one or more sentences, with the name of the run that they are about. */
typedef struct {
    const char *subject; /* This is the player's name if there are several runs, or else NULL. */
    Text text;
} Sentence;

/* Says why the last item went where it did, or where it went in each run if the runs differ.
 * Returns false if reasons are hidden. The caller frees the text. */
bool words_of_step(Sentence *sentence, const Picture *picture);

/* Says what caused the run's gravest violation. */
void words_of_cause(Text *text, const Picture *picture, const Run *run);
/* Says what the run's gravest violation costs in bins. */
void words_of_cost(Text *text, const Picture *picture, const Run *run);
/* Gives the cause and the cost for the first run that has a violation, starting from the active
 * run. Returns false if no run has a violation, or if violations are hidden. */
bool words_of_violation(Sentence *cause, Text *cost, const Picture *picture);
/* Says for which colors and values the user's invariant fails. Returns false if it holds in every
 * run, or if reasons are hidden. */
bool words_of_failure(Sentence *sentence, const Picture *picture);

/* Writes a heading such as "baf, after item 3 of 22: 2 bins". */
void words_of_heading(Text *text, const Picture *picture, const Run *run);

enum { SENTENCE_LIMIT = 5 };

/* Gives all that an export says under a picture, and returns the number of sentences. The caller
 * frees their texts. */
size_t words_of_picture(Sentence sentences[SENTENCE_LIMIT], const Picture *picture);

#endif
