/* Breadth first over the states that an algorithm can reach, so the first find is a shortest one.
 * No rule cares about the colors' names, so colors may as well appear in order. */
#include "chromabin/theory/hunt.h"

#include "chromabin/base/memory.h"
#include "chromabin/theory/family.h"
#include "theory/hunt_counts.h"

#include <stdlib.h>
#include <string.h>

enum { BIN_LIMIT = 1024 };

/* The scout is asked about inputs up to this much longer than the shortest of any tie-break, and
 * no longer than SCOUTED_LIMIT, which bounds its recursion. */
enum { DETOUR_LIMIT = 8, SCOUTED_LIMIT = 500 };

/* All that a rule can see of zero-size items. Only the tops in use are stored. */
typedef struct {
    uint8_t d, colors_seen;
    uint8_t items[2];                            /* 0 unless the rule is random */
    uint8_t bytes[HUNT_COLOR_LIMIT + BIN_LIMIT]; /* each color's CD, then each bin's top */
} State;

typedef struct {
    const Quarry *quarry;
    Instance *instance; /* has the colors, and in the end the items */
    StateSet seen;
    Scout *scout; /* if set, only inputs of up to `most_items` are sought */
    size_t most_items;
} Hunter;

static size_t state_length(const Hunter *hunter, size_t bins)
{
    return offsetof(State, bytes) + hunter->quarry->colors + bins;
}

static Packing packing_of(const Hunter *hunter, const State *state, size_t bins)
{
    size_t colors = hunter->quarry->colors;
    Packing packing = packing_new(hunter->instance, hunter->quarry->algorithm->keeps | KEEP_COUNTS);
    for (size_t bin = 0; bin < bins; bin++) {
        Choice choice = choice_of(NO_BIN, REASON_PLAN);
        packing_apply(&packing, (Item){size_of(0), state->bytes[colors + bin]}, &choice);
    }
    packing.items = (size_t)state->items[0] << 8 | state->items[1];
    packing.discrepancy.d = state->d;
    for (ColorId color = 1; color <= colors; color++)
        packing.discrepancy.colors[color] =
            (ColorDiscrepancy){state->bytes[color - 1], packing.discrepancy.step, color};
    return packing;
}

static void store(const Hunter *hunter, const Packing *packing, State *state)
{
    size_t colors = hunter->quarry->colors,
           items = hunter->quarry->algorithm->is_random ? packing->items : 0;
    state->d = (uint8_t)packing->discrepancy.d;
    state->items[0] = (uint8_t)(items >> 8);
    state->items[1] = (uint8_t)items;
    for (ColorId color = 1; color <= colors; color++)
        state->bytes[color - 1] = (uint8_t)discrepancy_of(&packing->discrepancy, color);
    for (size_t bin = 0; bin < packing->bin_count; bin++)
        state->bytes[colors + bin] = (uint8_t)packing->bins[bin].top;
}

static bool is_worth_keeping(const Hunter *hunter, const Packing *packing, size_t items)
{
    if (!hunter->scout)
        return true;
    Position position = position_of(packing, hunter->quarry->colors);
    return items < hunter->most_items &&
           scout_may_break(hunter->scout, &position, (uint16_t)(hunter->most_items - items));
}

/* Tries one more item after a state. HUNT_CLEARED means that the search goes on. */
static HuntResult try_item(Hunter *hunter, size_t index, size_t depth, ColorId color)
{
    State state;
    size_t length;
    const uint8_t *stored = state_set_get(&hunter->seen, index, &length);
    memcpy(&state, stored, length);
    if (color > state.colors_seen + 1U || state.bytes[color - 1] == hunter->quarry->max_opt)
        return HUNT_CLEARED;
    state.colors_seen = (uint8_t)MAX(state.colors_seen, color);

    Packing packing = packing_of(hunter, &state, length - state_length(hunter, 0));
    Item item = {size_of(0), color};
    Choice choice = hunter->quarry->algorithm->choose(&packing, item);
    HuntResult result = HUNT_TOO_LARGE;
    if (packing_apply(&packing, item, &choice) != FITS ||
        broken_has(packing_broken(&packing), hunter->quarry->invariant)) {
        result = HUNT_FOUND;
    } else if (!is_worth_keeping(hunter, &packing, depth + 1)) {
        result = HUNT_CLEARED;
    } else if (packing.bin_count < BIN_LIMIT && packing.items < UINT16_MAX) {
        store(hunter, &packing, &state);
        if (state_set_add(&hunter->seen, (const uint8_t *)&state,
                          state_length(hunter, packing.bin_count), index, (uint8_t)color))
            result = HUNT_CLEARED;
    }
    packing_free(&packing);
    return result;
}

static void retrace(Hunter *hunter, size_t index, ColorId last)
{
    const StateEntry *entries = hunter->seen.entries;
    if (index > 0)
        retrace(hunter, entries[index].parent, entries[index].move);
    instance_append(hunter->instance, (Item){size_of(0), last});
}

static void explore(Hunter *hunter, const Progress *progress, Hunt *outcome)
{
    for (size_t index = 0, depth_end = 1; index < hunter->seen.count; index++) {
        if (index == depth_end) {
            outcome->depth++;
            depth_end = hunter->seen.count;
        }
        if (index % PROGRESS_STRIDE == 0)
            progress_report(progress, "searching", index, hunter->seen.count);
        for (ColorId color = 1; color <= hunter->quarry->colors; color++) {
            outcome->result = try_item(hunter, index, outcome->depth, color);
            if (outcome->result == HUNT_FOUND)
                retrace(hunter, index, color);
            if (outcome->result != HUNT_CLEARED)
                return;
        }
    }
}

static Hunt search(const Quarry *quarry, Scout *scout, size_t most_items, const Progress *progress)
{
    size_t budget = quarry->memory - (scout ? 2 * scout->positions.budget : 0);
    Hunter hunter = {quarry, instance_new("counterexample"), {.budget = budget}, scout, most_items};
    hunter.instance->seed = quarry->seed;
    for (size_t i = 0; i < quarry->colors; i++)
        nth_color(hunter.instance, i);
    Hunt outcome = {.result = HUNT_TOO_LARGE};
    if (state_set_add(&hunter.seen, (const uint8_t *)&(State){0}, state_length(&hunter, 0), 0, 0))
        explore(&hunter, progress, &outcome);
    outcome.states = hunter.seen.count;
    state_set_free(&hunter.seen);
    if (outcome.result == HUNT_FOUND)
        outcome.instance = hunter.instance;
    else
        instance_free(hunter.instance);
    return outcome;
}

/* Seeks inputs of `fewest` items, then of a few more. Only HUNT_FOUND is an answer. */
static Hunt search_with_scout(const Quarry *quarry, size_t fewest, const Progress *progress)
{
    Scout scout = {.quarry = quarry, .positions = {.budget = quarry->memory / 3}};
    Hunt outcome = {.result = HUNT_CLEARED};
    size_t most = MIN(fewest + DETOUR_LIMIT, SCOUTED_LIMIT);
    for (size_t items = fewest; outcome.result == HUNT_CLEARED && items <= most; items++)
        outcome = search(quarry, &scout, items, progress);
    scout_free(&scout);
    return outcome;
}

Hunt hunt(const Quarry *quarry, const Progress *progress)
{
    if (quarry->algorithm->by_counts) {
        Hunt outcome = hunt_counts(quarry, progress);
        if (outcome.result != HUNT_FOUND)
            return outcome;
        outcome = search_with_scout(quarry, outcome.depth, progress);
        if (outcome.result == HUNT_FOUND)
            return outcome;
    }
    return search(quarry, NULL, 0, progress);
}
