#include "theory/hunt/attempt.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/theory/punishment.h"
#include "theory/hunt/goal.h"

#include <stdlib.h>

static Attempt start(const Hunt *hunt, AttemptLimits limits, Error *error)
{
    Attempt attempt = {.hunt = hunt,
                       .limits = limits,
                       .instance = hunt_new_instance(hunt, limits.colors),
                       .moves = NEW(BinId, limits.items),
                       .error = error};
    for (Likeness likeness = 0; likeness < LIKENESSES; likeness++)
        attempt.prints[likeness] = NEW(uint64_t, limits.items + 1);

    if (!match_start(&attempt.match, &hunt->player, attempt.instance, KEEP_COUNTS, error))
        attempt.state = ATTEMPT_FAILED;
    return attempt;
}

static uint32_t cd_of(const Attempt *attempt, ColorId color)
{
    return discrepancy_of(&attempt->match.packing.discrepancy, color);
}

static uint64_t mix(uint64_t print, uint64_t value)
{
    return random_next(&(Random){print ^ value});
}

static void take_prints(Attempt *attempt)
{
    const Packing *packing = &attempt->match.packing;
    uint64_t print = mix(0, packing->discrepancy.d);
    for (ColorId color = 1; color <= attempt->limits.colors; color++)
        print = mix(mix(print, packing->tops.colors[color].n), cd_of(attempt, color));
    attempt->prints[SAME_COUNTS][packing->items] = print;
    for (size_t bin = 0; bin < packing->bin_count; bin++)
        print = mix(print, packing->bins[bin].top);
    attempt->prints[SAME_TOPS][packing->items] = print;
}

/* False if nothing is sent: the attempt is over, or the item would raise d too far. Colors appear
 * in the order of their numbers, so that the program sees the same numbers when a file is replayed.
 */
static bool send(Attempt *attempt, ColorId wanted)
{
    ColorId color = MIN(wanted, attempt->colors_seen + 1);
    size_t item = attempt->instance->count;
    if (attempt->state == ATTEMPT_OPEN &&
        (item == attempt->limits.items || clock_now() > attempt->limits.deadline))
        attempt->state = ATTEMPT_SPENT;
    if (attempt->state != ATTEMPT_OPEN || cd_of(attempt, color) == attempt->limits.d)
        return false;
    attempt->colors_seen = MAX(attempt->colors_seen, color);
    instance_append(attempt->instance, (Item){size_of(0), color});
    Choice choice = {0};
    if (!match_step(&attempt->match, &choice, attempt->error))
        attempt->state = ATTEMPT_FAILED;
    else if (hunt_finds_packing(attempt->hunt, &attempt->match.packing, attempt->colors_seen))
        attempt->state = ATTEMPT_WON;
    attempt->moves[item] = choice.bin;
    take_prints(attempt);
    return true;
}

/* A punishment breaks the bound by way of the main invariant, so it serves for those two. */
static void punish(Attempt *attempt)
{
    const Packing *packing = &attempt->match.packing;
    while (attempt->state == ATTEMPT_OPEN &&
           attempt->hunt->invariants != 1 << INVARIANT_SECONDARY) {
        Broken broken = packing_broken(packing);
        if (!broken || broken_has(broken, INVARIANT_BOUND) ||
            !send(attempt, punishing_color_in(&attempt->match)))
            return;
    }
}

static ColorId any_color(const Attempt *attempt, Random *random)
{
    return 1 + (ColorId)random_below(random, attempt->limits.colors);
}

/* As often as not, the commonest top color or the next. */
static ColorId pressing_color(const Attempt *attempt, Random *random)
{
    Leaders leaders = packing_leaders(&attempt->match.packing);
    ColorId leader = random_below(random, 2) ? leaders.first.color : leaders.second.color;
    return leader != NO_COLOR && random_below(random, 2) ? leader : any_color(attempt, random);
}

/* A color until its CD is at the limit, a shorter burst, two colors in turn, or a single item. */
static void play_phrase(Attempt *attempt, Random *random)
{
    enum { FILL, BURST, ALTERNATE, SINGLE, PHRASES };
    uint64_t phrase = random_below(random, PHRASES);
    size_t length = phrase == FILL     ? attempt->limits.d
                    : phrase == SINGLE ? 1
                                       : 1 + (size_t)random_below(random, attempt->limits.d);
    ColorId color = phrase <= BURST ? pressing_color(attempt, random) : any_color(attempt, random);
    ColorId other = phrase == ALTERNATE ? any_color(attempt, random) : color;
    for (size_t i = 0; i < length && send(attempt, i % 2 == 0 ? color : other); i++)
        punish(attempt);
}

Attempt attempt_improvise(const Hunt *hunt, AttemptLimits limits, const Instance *opening,
                          Random *random, Error *error)
{
    Attempt attempt = start(hunt, limits, error);
    for (size_t i = 0; opening && i < opening->count; i++)
        send(&attempt, opening->colors[i]);
    /* One color has nothing to add once it has filled its bins. */
    while (attempt.state == ATTEMPT_OPEN &&
           (limits.colors > 1 || attempt.instance->count < limits.d))
        play_phrase(&attempt, random);
    match_end(&attempt.match);
    return attempt;
}

Attempt attempt_recite(const Hunt *hunt, AttemptLimits limits, const ColorId *script, size_t count,
                       Error *error)
{
    Attempt attempt = start(hunt, limits, error);
    ColorId renamed[HUNT_COLOR_LIMIT + 1] = {0};
    for (size_t i = 0; i < count && attempt.state == ATTEMPT_OPEN; i++) {
        ColorId *color = &renamed[script[i]];
        if (*color == 0)
            *color = attempt.colors_seen + 1;
        send(&attempt, *color);
    }
    punish(&attempt);
    match_end(&attempt.match);
    return attempt;
}

void attempt_free(Attempt *attempt)
{
    instance_free(attempt->instance);
    free(attempt->moves);
    for (Likeness likeness = 0; likeness < LIKENESSES; likeness++)
        free(attempt->prints[likeness]);
}
