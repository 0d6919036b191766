/* A LessonRun is one player's run of a lesson, from which live values are read and answers are
 * judged. It moves from page to page, so a pass through a lesson takes time linear in its items and
 * pages. */
#ifndef CHROMABIN_LESSON_LESSON_RUN_H
#define CHROMABIN_LESSON_LESSON_RUN_H

#include "chromabin/players/player.h"

typedef struct LessonRun {
    const Instance *instance;
    Player player;
    const History *history; /* This is NULL in a run that only holds `others`. */
    History *own_history;   /* This equals `history`, or is NULL if that is borrowed. */
    HistoryCursor cursor;   /* The cursor and the packing are made when first needed. */
    Packing *packing;
    struct LessonRun *others, *next; /* These link the runs that lesson_run_for() made. */
} LessonRun;

/* The history is borrowed. The player may be NULL if no answer is to be judged. */
LessonRun lesson_run_of(const Player *player, const History *history);
void lesson_run_free(LessonRun *lesson_run);

/* Returns another player's run on the same instance, or NULL on failure. `lesson_run` owns that run
 * and keeps it for later calls. */
LessonRun *lesson_run_for(LessonRun *lesson_run, const Player *player, Error *error);

/* The cursor is valid until the next call. */
const HistoryCursor *lesson_run_cursor(LessonRun *lesson_run, size_t step);

/* Returns whether the player's rule, with some way to break ties, puts the item after `step` in the
 * bin. A player that is no algorithm allows the bins that are just like the bin that it took. */
bool lesson_run_allows(LessonRun *lesson_run, size_t step, BinId bin);

#endif
