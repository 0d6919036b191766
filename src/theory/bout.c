#include "theory/bout.h"

#include "chromabin/base/clock.h"
#include "chromabin/base/memory.h"
#include "chromabin/theory/family.h"
#include "chromabin/theory/punishment.h"
#include "chromabin/theory/quarry.h"

#include <stdlib.h>

static Bout start(const Chase *chase, BoutLimits limits, Error *error)
{
    Bout bout = {.invariant = chase->invariant,
                 .limits = limits,
                 .instance = instance_new("counterexample"),
                 .moves = NEW(BinId, limits.items),
                 .error = error};
    for (Likeness likeness = 0; likeness < LIKENESSES; likeness++)
        bout.prints[likeness] = NEW(uint64_t, limits.items + 1);
    bout.instance->seed = chase->seed;
    for (size_t i = 0; i < limits.colors; i++)
        nth_color(bout.instance, i);
    if (!match_start(&bout.match, &chase->player, bout.instance, KEEP_COUNTS, error))
        bout.state = BOUT_FAILED;
    return bout;
}

static uint32_t cd_of(const Bout *bout, ColorId color)
{
    return discrepancy_of(&bout->match.packing.discrepancy, color);
}

static uint64_t mix(uint64_t print, uint64_t value)
{
    return random_next(&(Random){print ^ value});
}

static void take_prints(Bout *bout)
{
    const Packing *packing = &bout->match.packing;
    uint64_t print = mix(0, packing->discrepancy.d);
    for (ColorId color = 1; color <= bout->limits.colors; color++)
        print = mix(mix(print, packing->tops.colors[color].n), cd_of(bout, color));
    bout->prints[SAME_COUNTS][packing->items] = print;
    for (size_t bin = 0; bin < packing->bin_count; bin++)
        print = mix(print, packing->bins[bin].top);
    bout->prints[SAME_TOPS][packing->items] = print;
}

/* False if nothing is sent: the bout is over, or the item would raise d too far. Colors appear in
 * the order of their numbers, so that the program sees the same numbers when a file is replayed. */
static bool send(Bout *bout, ColorId wanted)
{
    ColorId color = MIN(wanted, bout->colors_seen + 1);
    size_t item = bout->instance->count;
    if (bout->state == BOUT_OPEN &&
        (item == bout->limits.items || clock_now() > bout->limits.deadline))
        bout->state = BOUT_SPENT;
    if (bout->state != BOUT_OPEN || cd_of(bout, color) == bout->limits.d)
        return false;
    bout->colors_seen = MAX(bout->colors_seen, color);
    instance_append(bout->instance, (Item){size_of(0), color});
    Choice choice = {0};
    if (!match_step(&bout->match, &choice, bout->error))
        bout->state = BOUT_FAILED;
    else if (broken_has(packing_broken(&bout->match.packing), bout->invariant))
        bout->state = BOUT_WON;
    bout->moves[item] = choice.bin;
    take_prints(bout);
    return true;
}

/* A punishment breaks the bound by way of the main invariant, so it serves for those two. */
static void punish(Bout *bout)
{
    const Packing *packing = &bout->match.packing;
    while (bout->state == BOUT_OPEN && bout->invariant != INVARIANT_SECONDARY) {
        Broken broken = packing_broken(packing);
        if (!broken || broken_has(broken, INVARIANT_BOUND) ||
            !send(bout, punishing_color_in(&bout->match)))
            return;
    }
}

static ColorId any_color(const Bout *bout, Random *random)
{
    return 1 + (ColorId)random_below(random, bout->limits.colors);
}

/* As often as not, the commonest top color or the next. */
static ColorId pressing_color(const Bout *bout, Random *random)
{
    Leaders leaders = packing_leaders(&bout->match.packing);
    ColorId leader = random_below(random, 2) ? leaders.first.color : leaders.second.color;
    return leader != NO_COLOR && random_below(random, 2) ? leader : any_color(bout, random);
}

/* A color until its CD is at the limit, a shorter burst, two colors in turn, or a single item. */
static void play_phrase(Bout *bout, Random *random)
{
    enum { FILL, BURST, ALTERNATE, SINGLE, PHRASES };
    uint64_t phrase = random_below(random, PHRASES);
    size_t length = phrase == FILL     ? bout->limits.d
                    : phrase == SINGLE ? 1
                                       : 1 + (size_t)random_below(random, bout->limits.d);
    ColorId color = phrase <= BURST ? pressing_color(bout, random) : any_color(bout, random);
    ColorId other = phrase == ALTERNATE ? any_color(bout, random) : color;
    for (size_t i = 0; i < length && send(bout, i % 2 == 0 ? color : other); i++)
        punish(bout);
}

Bout bout_improvise(const Chase *chase, BoutLimits limits, const Instance *opening, Random *random,
                    Error *error)
{
    Bout bout = start(chase, limits, error);
    for (size_t i = 0; opening && i < opening->count; i++)
        send(&bout, opening->colors[i]);
    /* One color has nothing to add once it has filled its bins. */
    while (bout.state == BOUT_OPEN && (limits.colors > 1 || bout.instance->count < limits.d))
        play_phrase(&bout, random);
    match_end(&bout.match);
    return bout;
}

Bout bout_recite(const Chase *chase, BoutLimits limits, const ColorId *script, size_t count,
                 Error *error)
{
    Bout bout = start(chase, limits, error);
    ColorId renamed[HUNT_COLOR_LIMIT + 1] = {0};
    for (size_t i = 0; i < count && bout.state == BOUT_OPEN; i++) {
        ColorId *color = &renamed[script[i]];
        if (*color == 0)
            *color = bout.colors_seen + 1;
        send(&bout, *color);
    }
    punish(&bout);
    match_end(&bout.match);
    return bout;
}

void bout_free(Bout *bout)
{
    instance_free(bout->instance);
    free(bout->moves);
    for (Likeness likeness = 0; likeness < LIKENESSES; likeness++)
        free(bout->prints[likeness]);
}
