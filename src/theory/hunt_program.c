#include "chromabin/theory/hunt_program.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/theory/hunt.h"
#include "theory/shrink.h"

#include <string.h>

/* Starting a program costs as much as a thousand items or more, so inputs are about that long. */
enum { ITEMS_PER_D = 250, LONGEST_INPUT = 8000 };
/* Within these, the hunt of a built-in algorithm takes no time to speak of. */
enum { FEW_COLORS = 3, SMALL_D = 4, OPENING_MEMORY = 10000000 };

/* A program often resembles one of these, so the first inputs open with what breaks them. */
static Instance *opening_of_round(const Chase *chase, size_t round)
{
    static const Algorithm *const models[] = {&first_fit, &greedy};
    if (round >= COUNT_OF(models))
        return NULL;
    Quarry quarry = {models[round],
                     chase->invariant,
                     MIN(chase->colors, FEW_COLORS),
                     MIN(chase->max_opt, SMALL_D),
                     OPENING_MEMORY,
                     chase->seed};
    return hunt(&quarry, NULL).instance;
}

/* Small d and three colors come first, since they give short finds; the range then widens. Every
 * eighth input takes all that is allowed. */
static BoutLimits limits_of_round(const Chase *chase, size_t round, Random *random, double deadline)
{
    BoutLimits limits = {.colors = chase->colors, .d = chase->max_opt, .deadline = deadline};
    if (round % 8 != 7) {
        size_t reach = MIN(chase->max_opt, SMALL_D + round / 2),
               few = MIN(chase->colors, FEW_COLORS);
        limits.d = round % 3 != 2 ? reach : reach - (size_t)random_below(random, reach / 2 + 1);
        limits.colors = few + (size_t)random_below(random, MIN(chase->colors - few, round / 4) + 1);
    }
    limits.items = MIN(ITEMS_PER_D * limits.d, LONGEST_INPUT);
    return limits;
}

/* The last bout played. */
static Bout find(const Chase *chase, const Progress *progress, size_t *inputs, Error *error)
{
    Random random = {chase->seed};
    double start = clock_now(), deadline = start + chase->seconds;
    for (;;) {
        size_t round = (*inputs)++;
        BoutLimits limits = limits_of_round(chase, round, &random, deadline);
        Instance *opening = opening_of_round(chase, round);
        Bout bout = bout_improvise(chase, limits, opening, &random, error);
        instance_free(opening);
        double now = clock_now();
        if (bout_is_decided(&bout) || now >= deadline || *inputs == chase->most_inputs)
            return bout;
        bout_free(&bout);
        progress_report(progress, "trying inputs", (size_t)(1000 * (now - start) / chase->seconds),
                        1000);
    }
}

/* A repeat that runs out of time shows nothing, and one that fails shows other behavior. */
static bool is_fickle(const Chase *chase, const Bout *best)
{
    BoutLimits limits = best->limits;
    limits.items = best->instance->count;
    limits.deadline = clock_now() + MAX(chase->seconds / 4, 1);
    Bout again = bout_recite(chase, limits, best->instance->colors, limits.items, best->error);
    bool differs = again.state == BOUT_FAILED ||
                   memcmp(again.moves, best->moves, again.instance->count * sizeof(BinId)) != 0;
    bout_free(&again);
    return differs;
}

Catch hunt_program(const Chase *chase, const Progress *progress, Error *error)
{
    Catch outcome = {.result = CHASE_ESCAPED};
    Bout best = find(chase, progress, &outcome.inputs, error);
    shrink(chase, &best, progress);
    if (best.state == BOUT_WON) {
        outcome.is_fickle = is_fickle(chase, &best);
        instance_set_moves(best.instance, player_recording(0)->name, best.moves,
                           best.instance->count);
    }
    if (bout_is_decided(&best)) {
        outcome.result = best.state == BOUT_WON ? CHASE_FOUND : CHASE_FAILED;
        outcome.instance = instance_copy(best.instance);
    }
    bout_free(&best);
    return outcome;
}
