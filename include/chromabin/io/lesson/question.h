/* Judging answers. The screen and `chromabin grade` both ask here. */
#ifndef CHROMABIN_IO_LESSON_QUESTION_H
#define CHROMABIN_IO_LESSON_QUESTION_H

#include "chromabin/io/lesson/page.h"

/* A player with a run of the lesson. */
typedef struct {
    const Player *player;
    const History *history;
} Examiner;

/* The run of the first player that a page names. The caller frees it; NULL on failure. */
History *page_record(const Page *page, Player *player, Error *error);

/* Questions count from 1. 0 if the page has none. */
size_t question_number(const Page *page);
size_t question_count(const Instance *instance);
/* Fails if the answer is not of the kind that the question asks for, so that it is no try. */
bool question_accepts(const Page *page, Examiner examiner, const char *answer, Error *error);
/* The answer is a bin's number, a number, a choice's number, or the letters sent in a task. */
bool question_is_right(const Page *page, Examiner examiner, const char *answer);
/* Appends a right answer. False if none is found. */
bool question_solve(Text *answer, const Page *page, Examiner examiner);
/* Says why the answer is right or wrong, without giving the right one away. */
void question_explain(Text *text, const Page *page, Examiner examiner, const char *answer);

/* Whether the player's rule, with some way to break ties, puts the item after `step` in the bin. */
bool bin_is_right(Examiner examiner, size_t step, BinId bin);

#endif
