/* A player's run of a lesson, from which live values are read and answers judged. It moves from
 * page to page, so that a pass through a lesson costs its items plus its pages. */
#ifndef CHROMABIN_LESSON_LESSON_RUN_H
#define CHROMABIN_LESSON_LESSON_RUN_H

#include "chromabin/players/player.h"

typedef struct LessonRun {
    const Instance *instance;
    Player player;
    const History *history; /* NULL if it only keeps others */
    History *own_history;   /* the same, unless it is borrowed */
    HistoryCursor cursor;   /* these two are made when they are first needed */
    Packing *packing;
    struct LessonRun *others, *next;
} LessonRun;

/* The history is borrowed. The player may be NULL if no answer is to be judged. */
LessonRun lesson_run_of(const Player *player, const History *history);
void lesson_run_free(LessonRun *lesson_run);

/* The run of some player on the same instance, which is kept. NULL on failure. */
LessonRun *lesson_run_for(LessonRun *lesson_run, const Player *player, Error *error);

/* Valid until the next call. */
const HistoryCursor *lesson_run_cursor(LessonRun *lesson_run, size_t step);

/* Whether the player's rule, with some way to break ties, puts the item after `step` in the bin. A
 * player without ties allows the bins that are just like the one it took. */
bool lesson_run_allows(LessonRun *lesson_run, size_t step, BinId bin);

#endif
