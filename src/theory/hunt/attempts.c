/* This file hunts an external program, whose state we cannot see. It plays random inputs that
 * resemble the adversary of Theorem 3.1 until the program breaks the invariant. It then shortens
 * that input by cutting out items. If nothing is found, nothing is proved.
 *
 * A position is lost if it violates an invariant. Its punishment is a series of items that then
 * forces more than the bound of ⌈1.5 d⌉ bins. */
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/random.h"
#include "chromabin/core/cues.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/hunt.h"
#include "chromabin/theory/punishment.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"

#include <stdlib.h>
#include <string.h>

/* An attempt is one run of the program, on items that are chosen as the run goes. */

typedef struct {
    size_t colors, d, items;
    double deadline; /* This is a time as clock_now() gives it. */
} AttemptLimits;

typedef enum { ATTEMPT_OPEN, ATTEMPT_SPENT, ATTEMPT_WON, ATTEMPT_FAILED } AttemptState;

/* Two steps of a run may agree in each color's N, or in the top of every bin. Both comparisons also
 * include d and each color's CD. */
typedef enum { HASH_OF_COUNTS, HASH_OF_TOPS, HASH_KINDS } HashKind;

typedef struct {
    /* An attempt is won once the invariant is broken, and spent at its limit of items or time. */
    AttemptState state;
    const Hunt *hunt;
    AttemptLimits limits;
    Instance *instance;
    BinId *moves;                 /* This is the bin of each item. */
    uint64_t *hashes[HASH_KINDS]; /* These are hashes of the state at each step. */
    ColorId colors_seen;
    Match match;
    Error *error;
} Attempt;

static inline bool attempt_is_decided(const Attempt *attempt)
{
    return attempt->state == ATTEMPT_WON || attempt->state == ATTEMPT_FAILED;
}

static Attempt start(const Hunt *hunt, AttemptLimits limits, Error *error)
{
    Attempt attempt = {.hunt = hunt,
                       .limits = limits,
                       .instance = hunt_new_instance(hunt, limits.colors),
                       .moves = NEW(BinId, limits.items),
                       .error = error};
    for (HashKind kind = 0; kind < HASH_KINDS; kind++)
        attempt.hashes[kind] = NEW(uint64_t, limits.items + 1);

    if (!match_start(&attempt.match, &hunt->player, attempt.instance, KEEP_COUNTS, error))
        attempt.state = ATTEMPT_FAILED;
    return attempt;
}

static uint32_t cd_of(const Attempt *attempt, ColorId color)
{
    return discrepancy_of(&attempt->match.packing.discrepancy, color);
}

static uint64_t mix(uint64_t hash, uint64_t value)
{
    return random_next(&(Random){hash ^ value});
}

static void record_hashes(Attempt *attempt)
{
    const Packing *packing = &attempt->match.packing;
    uint64_t hash = mix(0, packing->discrepancy.d);
    for (ColorId color = 1; color <= attempt->limits.colors; color++)
        hash = mix(mix(hash, packing->tops.colors[color].n), cd_of(attempt, color));
    attempt->hashes[HASH_OF_COUNTS][packing->items] = hash;
    for (size_t bin = 0; bin < packing->bin_count; bin++)
        hash = mix(hash, packing->bins[bin].top);
    attempt->hashes[HASH_OF_TOPS][packing->items] = hash;
}

/* Sends one item. Returns false, and sends nothing, if the attempt is over or the item would raise
 * d too far. Colors first appear in the order of their numbers, so that the program sees the same
 * numbers when the input is replayed from a file. */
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
    else if (hunt_goal_in_packing(attempt->hunt, &attempt->match.packing, attempt->colors_seen))
        attempt->state = ATTEMPT_WON;
    attempt->moves[item] = choice.bin;
    record_hashes(attempt);
    return true;
}

/* If the position is lost, sends the items that take it past the bound. They break the main
 * invariant on the way, so they serve every hunt except a hunt for the secondary invariant
 * alone. */
static void punish(Attempt *attempt)
{
    const Packing *packing = &attempt->match.packing;
    while (attempt->state == ATTEMPT_OPEN &&
           attempt->hunt->invariants != 1 << INVARIANT_SECONDARY) {
        InvariantSet broken = packing_violations(packing);
        if (!broken || invariant_set_has(broken, INVARIANT_BOUND) ||
            !send(attempt, punishing_color_in(&attempt->match)))
            return;
    }
}

static ColorId any_color(const Attempt *attempt, Random *random)
{
    return 1 + (ColorId)random_below(random, attempt->limits.colors);
}

/* Returns one of the two most common top colors half of the time, and otherwise any color. */
static ColorId favor_common_color(const Attempt *attempt, Random *random)
{
    TwoCommonest two_commonest = packing_two_commonest(&attempt->match.packing);
    ColorId leader =
        random_below(random, 2) ? two_commonest.first.color : two_commonest.second.color;
    return leader != NO_COLOR && random_below(random, 2) ? leader : any_color(attempt, random);
}

/* Sends a random pattern: one color until its CD is at the limit, a shorter burst of one color, two
 * colors in turn, or a single item. */
static void send_pattern(Attempt *attempt, Random *random)
{
    enum { FILL, BURST, ALTERNATE, SINGLE, PATTERNS };
    uint64_t pattern = random_below(random, PATTERNS);
    size_t length = 1;
    if (pattern == FILL)
        length = attempt->limits.d;
    else if (pattern != SINGLE)
        length += (size_t)random_below(random, attempt->limits.d);
    ColorId color =
        pattern <= BURST ? favor_common_color(attempt, random) : any_color(attempt, random);
    ColorId other = pattern == ALTERNATE ? any_color(attempt, random) : color;
    for (size_t i = 0; i < length && send(attempt, i % 2 == 0 ? color : other); i++)
        punish(attempt);
}

/* Plays a whole attempt and stops the program. It sends `opening`, unless that is NULL, and then
 * random patterns like those of Theorem 3.1's adversary. A lost position is punished. The caller
 * must call attempt_free(). */
static Attempt attempt_at_random(const Hunt *hunt, AttemptLimits limits, const Instance *opening,
                                 Random *random, Error *error)
{
    Attempt attempt = start(hunt, limits, error);
    for (size_t i = 0; opening && i < opening->count; i++)
        send(&attempt, opening->colors[i]);
    /* With a single color, no item can follow the first d. */
    while (attempt.state == ATTEMPT_OPEN &&
           (limits.colors > 1 || attempt.instance->count < limits.d))
        send_pattern(&attempt, random);
    match_end(&attempt.match);
    return attempt;
}

/* Plays a whole attempt and stops the program. It sends the given colors, and then the punishment
 * if the position is lost. The caller must call attempt_free(). */
static Attempt attempt_with_colors(const Hunt *hunt, AttemptLimits limits, const ColorId *input,
                                   size_t count, Error *error)
{
    Attempt attempt = start(hunt, limits, error);
    ColorId renamed[HUNT_COLOR_LIMIT + 1] = {0};
    for (size_t i = 0; i < count && attempt.state == ATTEMPT_OPEN; i++) {
        ColorId *color = &renamed[input[i]];
        if (*color == 0)
            *color = attempt.colors_seen + 1;
        send(&attempt, *color);
    }
    punish(&attempt);
    match_end(&attempt.match);
    return attempt;
}

static void attempt_free(Attempt *attempt)
{
    instance_free(attempt->instance);
    free(attempt->moves);
    for (HashKind kind = 0; kind < HASH_KINDS; kind++)
        free(attempt->hashes[kind]);
}

/* The next functions shorten a counterexample, and start the program as few times as they can. */

/* A cut of up to this many items is tried at every place in the input. */
enum { SHORT_CUT = 4 };

typedef struct {
    const Hunt *hunt;
    const Progress *progress;
    double deadline;
    Attempt *best;
    ColorId *input; /* This is the input to try next. */
} Shrinker;

static bool may_go_on(const Shrinker *shrinker)
{
    return shrinker->best->state == ATTEMPT_WON && clock_now() < shrinker->deadline;
}

/* Tries the first `count` items of the next input. Returns whether that attempt has replaced the
 * best attempt. */
static bool try_input(Shrinker *shrinker, size_t count)
{
    Attempt *best = shrinker->best;
    AttemptLimits limits = best->limits;
    limits.items = best->instance->count - 1;
    limits.deadline = shrinker->deadline;
    Attempt attempt =
        attempt_with_colors(shrinker->hunt, limits, shrinker->input, count, best->error);
    bool is_taken = attempt_is_decided(&attempt);
    attempt_free(is_taken ? best : &attempt);
    if (is_taken)
        *best = attempt;
    return is_taken;
}

/* Leaves out all the items between two steps with the same hash. A player that looks only at what
 * was hashed cannot tell the difference, so one try may remove most of the input. */
static void cut_loops(Shrinker *shrinker, HashKind kind)
{
    const Instance *instance = shrinker->best->instance;
    const uint64_t *hashes = shrinker->best->hashes[kind];
    size_t count = 0;
    for (size_t step = 0; step < instance->count; step++) {
        size_t last = instance->count - 1;
        while (hashes[last] != hashes[step])
            last--;
        step = last;
        shrinker->input[count++] = instance->colors[step];
    }
    if (count < instance->count && may_go_on(shrinker))
        try_input(shrinker, count);
}

/* Tries the best input without `length` items from `at` on. Returns whether that try has replaced
 * the best attempt. */
static bool cut_items(Shrinker *shrinker, size_t at, size_t length)
{
    const Instance *instance = shrinker->best->instance;
    const ColorId *colors = instance->colors;
    size_t count = instance->count - length;
    /* Moving a cut by one item gives the same input if these two colors are equal. */
    bool repeats_a_try = length <= SHORT_CUT && at > 0 && colors[at - 1] == colors[at - 1 + length];
    if (repeats_a_try)
        return false;
    progress_report(shrinker->progress, "shrinking", at, instance->count);
    memcpy(shrinker->input, colors, at * sizeof(ColorId));
    memcpy(shrinker->input + at, colors + at + length, (count - at) * sizeof(ColorId));
    return try_input(shrinker, count);
}

static void cut_everywhere(Shrinker *shrinker, size_t length)
{
    for (size_t at = 0; may_go_on(shrinker) && at + length <= shrinker->best->instance->count;)
        if (!cut_items(shrinker, at, length))
            at += length > SHORT_CUT ? length / 2 : 1;
}

/* Replaces a won attempt by shorter won attempts, within the hunt's time limit. If the program
 * fails on the way, the result is the failed attempt. An attempt that was not won stays as it
 * is. */
static void shrink(const Hunt *hunt, Attempt *attempt, const Progress *progress)
{
    Shrinker shrinker = {hunt, progress, clock_now() + hunt->seconds, attempt,
                         NEW(ColorId, attempt->instance->count)};
    for (size_t before = SIZE_MAX; may_go_on(&shrinker) && attempt->instance->count < before;) {
        before = attempt->instance->count;
        for (HashKind kind = 0; kind < HASH_KINDS; kind++)
            cut_loops(&shrinker, kind);
        size_t length = attempt->instance->count / 2;
        while (length > 0) {
            cut_everywhere(&shrinker, length);
            if (length / 2 > SHORT_CUT)
                length /= 2;
            else
                length = MIN(length - 1, SHORT_CUT);
        }
    }
    free(shrinker.input);
}

/* Starting a program costs as much as a thousand items or more, so inputs are about that long. */
enum { ITEMS_PER_D = 250, LONGEST_INPUT = 8000 };
/* Within these limits, a hunt of a built-in algorithm takes almost no time. */
enum { FEW_COLORS = 3, SMALL_D = 4, OPENING_MEMORY = 10000000 };

/* A program often resembles First Fit or Greedy, so the first two inputs open with counterexamples
 * for those algorithms. Returns NULL for later rounds. */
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

/* A small d and three colors come first, since they give short counterexamples. The range then
 * widens, and every eighth input uses all that the hunt allows. */
static AttemptLimits limits_of_round(const Hunt *hunt, size_t round, Random *random,
                                     double deadline)
{
    AttemptLimits limits = {.colors = hunt->colors, .d = hunt->max_opt, .deadline = deadline};
    if (round % 8 != 7) {
        size_t reach = MIN(hunt->max_opt, SMALL_D + round / 2), few = MIN(hunt->colors, FEW_COLORS);
        limits.d = reach;
        if (round % 3 == 2)
            limits.d -= (size_t)random_below(random, reach / 2 + 1);
        limits.colors = few + (size_t)random_below(random, MIN(hunt->colors - few, round / 4) + 1);
    }
    limits.items = MIN(ITEMS_PER_D * limits.d, LONGEST_INPUT);
    return limits;
}

/* Tries inputs until an attempt is won or fails, or a limit is reached. Returns the last
 * attempt. */
static Attempt try_inputs(const Hunt *hunt, const Progress *progress, size_t *inputs, Error *error)
{
    Random random = {hunt->seed};
    double start = clock_now(), deadline = start + hunt->seconds;
    for (;;) {
        size_t round = (*inputs)++;
        AttemptLimits limits = limits_of_round(hunt, round, &random, deadline);
        Instance *opening = opening_of_round(hunt, round);
        Attempt attempt = attempt_at_random(hunt, limits, opening, &random, error);
        instance_free(opening);
        double now = clock_now();
        if (attempt_is_decided(&attempt) || now >= deadline || *inputs == hunt->most_inputs)
            return attempt;
        size_t thousandths = (size_t)(1000 * (now - start) / hunt->seconds);
        if (!progress_report(progress, "trying inputs", thousandths, 1000))
            return attempt;
        attempt_free(&attempt);
    }
}

/* Returns whether the program behaves differently when it gets the same input again. A repeat that
 * fails counts as different, but running out of time does not. */
static bool behaves_differently(const Hunt *hunt, const Attempt *best)
{
    AttemptLimits limits = best->limits;
    limits.items = best->instance->count;
    limits.deadline = clock_now() + MAX(hunt->seconds / 4, 1);
    Attempt again =
        attempt_with_colors(hunt, limits, best->instance->colors, limits.items, best->error);
    bool differs = again.state == ATTEMPT_FAILED ||
                   memcmp(again.moves, best->moves, again.instance->count * sizeof(BinId)) != 0;
    attempt_free(&again);
    return differs;
}

HuntResult hunt_attempts(const Hunt *hunt, const Progress *progress, Error *error)
{
    HuntResult result = {.verdict = HUNT_UNDECIDED};
    Attempt best = try_inputs(hunt, progress, &result.searched, error);
    shrink(hunt, &best, progress);
    if (best.state == ATTEMPT_WON) {
        result.is_nondeterministic = behaves_differently(hunt, &best);
        /* A file may not name a program, so the moves are saved in the first recording. */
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
