/* This file reads one player's run of a lesson at any step. It builds the cursor and the packing
 * only when they are needed, and moves them on from the step that was last asked for. A player is
 * whatever packs the items, such as an algorithm or a person. The history records its moves, and
 * the cursor replays them. */
#include "chromabin/lesson/lesson_run.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/future_discrepancy.h"
#include "chromabin/optimum/optimum.h"

#include <stdlib.h>

/* The player "opt" may search this long for its packing. */
#define OPT_SECONDS 1.0

LessonRun lesson_run_of(const Player *player, const History *history)
{
    return (LessonRun){
        .instance = history->instance, .player = player ? *player : the_person, .history = history};
}

static void forget_packing(LessonRun *lesson_run)
{
    if (lesson_run->packing)
        packing_free(lesson_run->packing);
    free(lesson_run->packing);
    lesson_run->packing = NULL;
}

void lesson_run_free(LessonRun *lesson_run)
{
    while (lesson_run->others) {
        LessonRun *other = lesson_run->others;
        lesson_run->others = other->next;
        lesson_run_free(other);
        free(other);
    }
    forget_packing(lesson_run);
    cursor_free(&lesson_run->cursor);
    history_free(lesson_run->own_history);
}

/* Returns the player's run on the same instance, or NULL on failure. The run is kept in
 * `others`. */
LessonRun *lesson_run_for(LessonRun *lesson_run, const Player *player, Error *error)
{
    for (LessonRun *other = lesson_run->others; other; other = other->next)
        if (player_equals(&other->player, player))
            return other;
    Player planned = *player;
    History *history = optimum_record(&planned, lesson_run->instance, OPT_SECONDS, error);
    if (!history)
        return NULL;
    LessonRun *other = NEW(LessonRun, 1);
    *other = lesson_run_of(&planned, history);
    other->own_history = history;
    other->next = lesson_run->others;
    lesson_run->others = other;
    return other;
}

const HistoryCursor *lesson_run_cursor(LessonRun *lesson_run, size_t step)
{
    if (!lesson_run->cursor.history)
        lesson_run->cursor = cursor_new(lesson_run->history);
    cursor_seek(&lesson_run->cursor, step);
    return &lesson_run->cursor;
}

static const Packing *packing_at(LessonRun *lesson_run, size_t step)
{
    const History *history = lesson_run->history;
    if (lesson_run->packing && lesson_run->packing->items > step)
        forget_packing(lesson_run);
    if (!lesson_run->packing) {
        lesson_run->packing = NEW(Packing, 1);
        *lesson_run->packing =
            packing_new(lesson_run->instance, lesson_run->player.algorithm->keeps);
    }
    for (size_t item = lesson_run->packing->items; item < step; item++) {
        BinId taken = history->records[item].bin;
        Choice choice = {.bin = taken, .pseudo = history->bins[taken].pseudo};
        packing_apply(lesson_run->packing, instance_item(lesson_run->instance, item), &choice);
    }
    return lesson_run->packing;
}

/* Returns whether the player, with some tie-break, puts the item after `step` in `bin`. An optimal
 * packing of zero sizes has a `future`, and a rule of its own. Any other player that is no
 * algorithm allows the bins with the same top color and room as the bin that it took. */
bool lesson_run_allows(LessonRun *lesson_run, size_t step, BinId bin)
{
    BinId taken = lesson_run->history->records[step].bin;
    size_t bins = history_bins(lesson_run->history, step);
    if (bin == taken)
        return true;
    if (lesson_run->player.algorithm)
        return algorithm_allows(lesson_run->player.algorithm, packing_at(lesson_run, step),
                                instance_item(lesson_run->instance, step),
                                bin < bins ? bin : NO_BIN);
    const HistoryCursor *before = lesson_run_cursor(lesson_run, step);
    if (before->history->future && future_rule_allows(before, taken))
        return future_rule_allows(before, bin);
    return bin < bins && taken < bins && cursor_top(before, bin) == cursor_top(before, taken) &&
           size_equal(cursor_bin(before, bin)->room, cursor_bin(before, taken)->room);
}
