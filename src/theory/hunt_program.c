#include "chromabin/theory/hunt_program.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "theory/bout.h"

#include <string.h>

/* Starting a program costs as much as some hundred items, so an input is about that long. */
enum { ITEMS_PER_D = 50, LONGEST_EXTRA = 2000, SHORT_CUT = 4 };

/* Small d and three colors come first, since they give short finds; the range then widens. Every
 * eighth input takes all that is allowed. */
static BoutLimits limits_of_round(const Chase *chase, size_t round, Random *random, double deadline)
{
    BoutLimits limits = {.colors = chase->colors, .d = chase->max_opt, .deadline = deadline};
    if (round % 8 != 7) {
        size_t reach = MIN(chase->max_opt, 2 + round / 2), few = MIN(chase->colors, 3U);
        limits.d = round % 2 == 0 ? reach : 1 + (size_t)random_below(random, reach);
        limits.colors = few + (size_t)random_below(random, MIN(chase->colors - few, round / 4) + 1);
    }
    limits.items = ITEMS_PER_D * limits.d + MIN(10 * round, (size_t)LONGEST_EXTRA);
    return limits;
}

static bool is_decided(const Bout *bout)
{
    return bout->state == BOUT_WON || bout->state == BOUT_FAILED;
}

/* The last bout played. */
static Bout find(const Chase *chase, const Progress *progress, size_t *inputs, Error *error)
{
    Random random = {chase->seed};
    double start = clock_now(), deadline = start + chase->seconds;
    for (;;) {
        Bout bout = bout_improvise(chase, limits_of_round(chase, (*inputs)++, &random, deadline),
                                   &random, error);
        double now = clock_now();
        if (is_decided(&bout) || now >= deadline || *inputs == chase->most_inputs)
            return bout;
        bout_free(&bout);
        progress_report(progress, "trying inputs", (size_t)(1000 * (now - start) / chase->seconds),
                        1000);
    }
}

typedef struct {
    const Chase *chase;
    const Progress *progress;
    double deadline;
    Bout best; /* won, unless the player has failed since */
} Shrinker;

static Bout recite(const Shrinker *shrinker, size_t cut, size_t resume, size_t most_items)
{
    const Chase *chase = shrinker->chase;
    BoutLimits limits = {chase->colors, shrinker->best.limits.d, most_items, shrinker->deadline};
    return bout_recite(chase, limits, shrinker->best.instance, cut, resume, shrinker->best.error);
}

static bool may_shrink(const Shrinker *shrinker)
{
    return shrinker->best.state == BOUT_WON && clock_now() < shrinker->deadline;
}

/* Tries to leave out each stretch of that length, and returns whether any could go. */
static bool cut_stretches(Shrinker *shrinker, size_t length)
{
    size_t before = shrinker->best.instance->count;
    for (size_t at = 0; may_shrink(shrinker) && at + length <= shrinker->best.instance->count;) {
        size_t count = shrinker->best.instance->count;
        progress_report(shrinker->progress, "shrinking", at, count);
        Bout bout = recite(shrinker, at, at + length, count - 1);
        if (is_decided(&bout)) {
            bout_free(&shrinker->best);
            shrinker->best = bout;
        } else {
            bout_free(&bout);
            at += length > SHORT_CUT ? length / 2 : 1;
        }
    }
    return shrinker->best.instance->count < before;
}

static void shrink(Shrinker *shrinker)
{
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (size_t length = shrinker->best.instance->count / 2; length > 0;
             length = length > 2 * SHORT_CUT ? length / 2 : MIN(length - 1, (size_t)SHORT_CUT))
            has_shrunk |= cut_stretches(shrinker, length);
    }
}

/* A repeat that runs out of time shows nothing, and one that fails shows other behavior. */
static bool is_fickle(Shrinker *shrinker)
{
    const Bout *best = &shrinker->best;
    shrinker->deadline = MAX(shrinker->deadline, clock_now() + 1);
    Bout again = recite(shrinker, 0, 0, best->instance->count);
    bool differs = again.state == BOUT_FAILED ||
                   memcmp(again.moves, best->moves, again.instance->count * sizeof(BinId)) != 0;
    bout_free(&again);
    return differs;
}

Catch hunt_program(const Chase *chase, const Progress *progress, Error *error)
{
    Catch outcome = {.result = CHASE_ESCAPED};
    Shrinker shrinker = {chase, progress, .best = find(chase, progress, &outcome.inputs, error)};
    Bout *best = &shrinker.best;
    shrinker.deadline = clock_now() + chase->seconds;
    shrink(&shrinker);
    if (best->state == BOUT_WON) {
        outcome.is_fickle = is_fickle(&shrinker);
        instance_set_moves(best->instance, player_recording(0)->name, best->moves,
                           best->instance->count);
    }
    if (is_decided(best)) {
        outcome.result = best->state == BOUT_WON ? CHASE_FOUND : CHASE_FAILED;
        outcome.instance = instance_copy(best->instance);
    }
    bout_free(best);
    return outcome;
}
