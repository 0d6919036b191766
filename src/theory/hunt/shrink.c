/* Shortening an input that breaks a player, with few starts of it. */

#include "theory/hunt/attempt.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <stdlib.h>
#include <string.h>

/* Stretches up to this long are tried at every place. */
enum { SHORT_CUT = 4 };

typedef struct {
    const Hunt *hunt;
    const Progress *progress;
    double deadline;
    Attempt *best;
    ColorId *script; /* the input to try next */
} Shrinker;

static bool may_go_on(const Shrinker *shrinker)
{
    return shrinker->best->state == ATTEMPT_WON && clock_now() < shrinker->deadline;
}

/* Whether the script's attempt has taken the place of the best. */
static bool try_script(Shrinker *shrinker, size_t count)
{
    Attempt *best = shrinker->best;
    AttemptLimits limits = best->limits;
    limits.items = best->instance->count - 1;
    limits.deadline = shrinker->deadline;
    Attempt attempt = attempt_recite(shrinker->hunt, limits, shrinker->script, count, best->error);
    bool is_taken = attempt_is_decided(&attempt);
    attempt_free(is_taken ? best : &attempt);
    if (is_taken)
        *best = attempt;
    return is_taken;
}

/* Leaves out all that lies between two steps that are alike. A player that looks at no more than
 * that likeness cannot tell, so one start may remove most of the input. */
static void cut_loops(Shrinker *shrinker, Likeness likeness)
{
    const Instance *instance = shrinker->best->instance;
    const uint64_t *prints = shrinker->best->prints[likeness];
    size_t count = 0;
    for (size_t step = 0; step < instance->count; step++) {
        size_t last = instance->count - 1;
        while (prints[last] != prints[step])
            last--;
        step = last;
        shrinker->script[count++] = instance->colors[step];
    }
    if (count < instance->count && may_go_on(shrinker))
        try_script(shrinker, count);
}

static bool cut_stretch(Shrinker *shrinker, size_t at, size_t length)
{
    const Instance *instance = shrinker->best->instance;
    const ColorId *colors = instance->colors;
    size_t count = instance->count - length;
    bool repeats_a_try = length <= SHORT_CUT && at > 0 && colors[at - 1] == colors[at - 1 + length];
    if (repeats_a_try)
        return false;
    progress_report(shrinker->progress, "shrinking", at, instance->count);
    memcpy(shrinker->script, colors, at * sizeof(ColorId));
    memcpy(shrinker->script + at, colors + at + length, (count - at) * sizeof(ColorId));
    return try_script(shrinker, count);
}

static void cut_stretches(Shrinker *shrinker, size_t length)
{
    for (size_t at = 0; may_go_on(shrinker) && at + length <= shrinker->best->instance->count;)
        if (!cut_stretch(shrinker, at, length))
            at += length > SHORT_CUT ? length / 2 : 1;
}

void shrink(const Hunt *hunt, Attempt *attempt, const Progress *progress)
{
    Shrinker shrinker = {hunt, progress, clock_now() + hunt->seconds, attempt,
                         NEW(ColorId, attempt->instance->count)};
    for (size_t before = SIZE_MAX; may_go_on(&shrinker) && attempt->instance->count < before;) {
        before = attempt->instance->count;
        for (Likeness likeness = 0; likeness < LIKENESSES; likeness++)
            cut_loops(&shrinker, likeness);
        for (size_t length = attempt->instance->count / 2; length > 0;
             length = length / 2 > SHORT_CUT ? length / 2 : MIN(length - 1, SHORT_CUT))
            cut_stretches(&shrinker, length);
    }
    free(shrinker.script);
}
