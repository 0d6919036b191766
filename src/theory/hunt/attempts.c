
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/cues.h"
#include "chromabin/theory/hunt.h"
#include "theory/hunt/attempt.h"
#include "theory/hunt/methods.h"

#include <string.h>

/* Starting a program costs as much as a thousand items or more, so inputs are about that long. */
enum { ITEMS_PER_D = 250, LONGEST_INPUT = 8000 };
/* Within these, the hunt of a built-in algorithm takes no time to speak of. */
enum { FEW_COLORS = 3, SMALL_D = 4, OPENING_MEMORY = 10000000 };

/* A program often resembles one of these, so the first inputs open with what breaks them. */
static Instance *opening_of_round(const Hunt *hunt, size_t round)
{
    static const Algorithm *const models[] = {&first_fit, &greedy};
    if (round >= COUNT_OF(models))
        return NULL;
    Hunt model = {.player = player_of(models[round]),
                  .invariants = hunt->invariants,
                  .colors = MIN(hunt->colors, FEW_COLORS),
                  .max_opt = MIN(hunt->max_opt, SMALL_D),
                  .memory = OPENING_MEMORY,
                  .seed = hunt->seed,
                  .own = hunt->own};
    return hunt_states(&model, NULL).instance;
}

/* Small d and three colors come first, since they give short finds; the range then widens. Every
 * eighth input takes all that is allowed. */
static AttemptLimits limits_of_round(const Hunt *hunt, size_t round, Random *random,
                                     double deadline)
{
    AttemptLimits limits = {.colors = hunt->colors, .d = hunt->max_opt, .deadline = deadline};
    if (round % 8 != 7) {
        size_t reach = MIN(hunt->max_opt, SMALL_D + round / 2), few = MIN(hunt->colors, FEW_COLORS);
        limits.d = round % 3 != 2 ? reach : reach - (size_t)random_below(random, reach / 2 + 1);
        limits.colors = few + (size_t)random_below(random, MIN(hunt->colors - few, round / 4) + 1);
    }
    limits.items = MIN(ITEMS_PER_D * limits.d, LONGEST_INPUT);
    return limits;
}

/* The last attempt played. */
static Attempt find(const Hunt *hunt, const Progress *progress, size_t *inputs, Error *error)
{
    Random random = {hunt->seed};
    double start = clock_now(), deadline = start + hunt->seconds;
    for (;;) {
        size_t round = (*inputs)++;
        AttemptLimits limits = limits_of_round(hunt, round, &random, deadline);
        Instance *opening = opening_of_round(hunt, round);
        Attempt attempt = attempt_improvise(hunt, limits, opening, &random, error);
        instance_free(opening);
        double now = clock_now();
        if (attempt_is_decided(&attempt) || now >= deadline || *inputs == hunt->most_inputs ||
            !progress_report(progress, "trying inputs",
                             (size_t)(1000 * (now - start) / hunt->seconds), 1000))
            return attempt;
        attempt_free(&attempt);
    }
}

/* A repeat that runs out of time shows nothing, and one that fails shows other behavior. */
static bool is_fickle(const Hunt *hunt, const Attempt *best)
{
    AttemptLimits limits = best->limits;
    limits.items = best->instance->count;
    limits.deadline = clock_now() + MAX(hunt->seconds / 4, 1);
    Attempt again = attempt_recite(hunt, limits, best->instance->colors, limits.items, best->error);
    bool differs = again.state == ATTEMPT_FAILED ||
                   memcmp(again.moves, best->moves, again.instance->count * sizeof(BinId)) != 0;
    attempt_free(&again);
    return differs;
}

HuntResult hunt_attempts(const Hunt *hunt, const Progress *progress, Error *error)
{
    HuntResult result = {.verdict = HUNT_UNDECIDED};
    Attempt best = find(hunt, progress, &result.searched, error);
    shrink(hunt, &best, progress);
    if (best.state == ATTEMPT_WON) {
        result.is_fickle = is_fickle(hunt, &best);
        instance_set_moves(best.instance, player_recording(0)->name, best.moves,
                           best.instance->count);
    }
    if (attempt_is_decided(&best)) {
        result.verdict = best.state == ATTEMPT_WON ? HUNT_FOUND : HUNT_FAILED;
        result.instance = instance_copy(best.instance);
    }
    attempt_free(&best);
    return result;
}
