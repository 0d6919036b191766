#include "chromabin/lesson/lesson_run.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/future_discrepancy.h"
#include "chromabin/optimum/optimum.h"

#include <stdlib.h>

Examiner examiner_of(const Player *player, const History *history)
{
    return (Examiner){
        .instance = history->instance, .player = player ? *player : the_person, .history = history};
}

static void forget_packing(Examiner *examiner)
{
    if (examiner->packing)
        packing_free(examiner->packing);
    free(examiner->packing);
    examiner->packing = NULL;
}

void examiner_free(Examiner *examiner)
{
    for (Examiner *other; (other = examiner->others); free(other)) {
        examiner->others = other->next;
        examiner_free(other);
    }
    forget_packing(examiner);
    moment_free(&examiner->moment);
    history_free(examiner->own_history);
}

Examiner *examiner_for(Examiner *examiner, const Player *player, Error *error)
{
    for (Examiner *other = examiner->others; other; other = other->next)
        if (player_equals(&other->player, player))
            return other;
    Player planned = *player;
    History *history = optimum_record(&planned, examiner->instance, 1, error);
    if (!history)
        return NULL;
    Examiner *other = NEW(Examiner, 1);
    *other = examiner_of(&planned, history);
    other->own_history = history;
    other->next = examiner->others;
    return examiner->others = other;
}

const Moment *examiner_moment(Examiner *examiner, size_t step)
{
    if (!examiner->moment.history)
        examiner->moment = moment_new(examiner->history);
    moment_seek(&examiner->moment, step);
    return &examiner->moment;
}

static const Packing *packing_at(Examiner *examiner, size_t step)
{
    const History *history = examiner->history;
    if (examiner->packing && examiner->packing->items > step)
        forget_packing(examiner);
    if (!examiner->packing) {
        examiner->packing = NEW(Packing, 1);
        *examiner->packing = packing_new(examiner->instance, examiner->player.algorithm->keeps);
    }
    for (size_t item = examiner->packing->items; item < step; item++) {
        BinId taken = history->records[item].bin;
        Choice choice = {.bin = taken, .pseudo = history->bins[taken].pseudo};
        packing_apply(examiner->packing, instance_item(examiner->instance, item), &choice);
    }
    return examiner->packing;
}

bool examiner_allows(Examiner *examiner, size_t step, BinId bin)
{
    BinId taken = examiner->history->records[step].bin;
    size_t bins = history_bins(examiner->history, step);
    if (bin == taken)
        return true;
    if (examiner->player.algorithm)
        return algorithm_allows(examiner->player.algorithm, packing_at(examiner, step),
                                instance_item(examiner->instance, step), bin < bins ? bin : NO_BIN);
    const Moment *before = examiner_moment(examiner, step);
    if (before->history->foresight && reserve_allows(before, taken))
        return reserve_allows(before, bin);
    return bin < bins && taken < bins && moment_top(before, bin) == moment_top(before, taken) &&
           size_equal(moment_bin(before, bin)->room, moment_bin(before, taken)->room);
}
