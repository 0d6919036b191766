/* Breadth first over the states that an algorithm can reach, so the first find is a shortest one.
 * No rule cares about the colors' names, so colors may as well appear in order. */
#include "chromabin/base/memory.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"
#include "theory/hunt/positions.h"

#include <stdlib.h>
#include <string.h>

enum { BIN_LIMIT = 1024 };

/* Distances are asked about inputs up to this much longer than the shortest of any tie-break, and
 * no longer than DISTANCE_LIMIT, which bounds their recursion. */
enum { DETOUR_LIMIT = 8, DISTANCE_LIMIT = 500 };

/* All that a rule can see of zero-size items. Only the tops in use are stored. */
typedef struct {
    uint8_t d, colors_seen;
    uint8_t items[2];                            /* 0 unless the rule is random */
    uint8_t bytes[HUNT_COLOR_LIMIT + BIN_LIMIT]; /* each color's CD, then each bin's top */
} State;

typedef struct {
    const Hunt *hunt;
    Instance *instance; /* has the colors, and in the end the items */
    StateSet seen;
    Distances *distances; /* if set, only inputs of up to `most_items` are sought */
    size_t most_items;
} Search;

static size_t state_length(const Search *search, size_t bins)
{
    return offsetof(State, bytes) + search->hunt->colors + bins;
}

static Packing packing_of(const Search *search, const State *state, size_t bins)
{
    size_t colors = search->hunt->colors;
    Packing packing =
        packing_new(search->instance, search->hunt->player.algorithm->keeps | KEEP_COUNTS);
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

static void store(const Search *search, const Packing *packing, State *state)
{
    size_t colors = search->hunt->colors,
           items = search->hunt->player.algorithm->is_random ? packing->items : 0;
    state->d = (uint8_t)packing->discrepancy.d;
    state->items[0] = (uint8_t)(items >> 8);
    state->items[1] = (uint8_t)items;
    for (ColorId color = 1; color <= colors; color++)
        state->bytes[color - 1] = (uint8_t)discrepancy_of(&packing->discrepancy, color);
    for (size_t bin = 0; bin < packing->bin_count; bin++)
        state->bytes[colors + bin] = (uint8_t)packing->bins[bin].top;
}

static bool is_worth_keeping(const Search *search, const Packing *packing, size_t colors_seen,
                             size_t items)
{
    if (!search->distances)
        return true;
    Position position = position_of(packing, goal_colors(search->hunt, colors_seen));
    return items < search->most_items &&
           distance_within(search->distances, &position, (uint16_t)(search->most_items - items));
}

/* Tries one more item after a state. HUNT_CLEARED means that the search goes on. */
static HuntVerdict try_item(Search *search, size_t index, size_t depth, ColorId color)
{
    State state;
    size_t length;
    const uint8_t *stored = state_set_get(&search->seen, index, &length);
    memcpy(&state, stored, length);
    if (color > state.colors_seen + 1U || state.bytes[color - 1] == search->hunt->max_opt)
        return HUNT_CLEARED;
    state.colors_seen = (uint8_t)MAX(state.colors_seen, color);

    Packing packing = packing_of(search, &state, length - state_length(search, 0));
    Item item = {size_of(0), color};
    Choice choice = search->hunt->player.algorithm->choose(&packing, item);
    HuntVerdict result = HUNT_UNDECIDED;
    if (packing_apply(&packing, item, &choice) != FITS ||
        goal_is_packing(search->hunt, &packing, state.colors_seen)) {
        result = HUNT_FOUND;
    } else if (!is_worth_keeping(search, &packing, state.colors_seen, depth + 1)) {
        result = HUNT_CLEARED;
    } else if (packing.bin_count < BIN_LIMIT && packing.items < UINT16_MAX) {
        store(search, &packing, &state);
        if (state_set_add(&search->seen, (const uint8_t *)&state,
                          state_length(search, packing.bin_count), index, (uint8_t)color))
            result = HUNT_CLEARED;
    }
    packing_free(&packing);
    return result;
}

static void retrace(Search *search, size_t index, ColorId last)
{
    const StateEntry *entries = search->seen.entries;
    if (index > 0)
        retrace(search, entries[index].parent, entries[index].move);
    instance_append(search->instance, (Item){size_of(0), last});
}

static void explore(Search *search, const Progress *progress, HuntResult *result)
{
    for (size_t index = 0, depth_end = 1; index < search->seen.count; index++) {
        if (index == depth_end) {
            result->depth++;
            depth_end = search->seen.count;
        }
        if (index % PROGRESS_STRIDE == 0 &&
            !progress_report(progress, "searching", index, search->seen.count)) {
            result->verdict = HUNT_UNDECIDED;
            return;
        }
        for (ColorId color = 1; color <= search->hunt->colors; color++) {
            result->verdict = try_item(search, index, result->depth, color);
            if (result->verdict == HUNT_FOUND)
                retrace(search, index, color);
            if (result->verdict != HUNT_CLEARED)
                return;
        }
    }
}

static HuntResult search_states(const Hunt *hunt, Distances *distances, size_t most_items,
                                const Progress *progress)
{
    size_t budget = hunt->memory - (distances ? 2 * distances->positions.budget : 0);
    Search search = {
        hunt, goal_instance(hunt, hunt->colors), {.budget = budget}, distances, most_items};

    HuntResult result = {.verdict = HUNT_UNDECIDED};
    if (state_set_add(&search.seen, (const uint8_t *)&(State){0}, state_length(&search, 0), 0, 0))
        explore(&search, progress, &result);
    result.searched = search.seen.count;
    state_set_free(&search.seen);
    if (result.verdict == HUNT_FOUND)
        result.instance = search.instance;
    else
        instance_free(search.instance);
    return result;
}

/* Seeks inputs of `fewest` items, then of a few more. Only HUNT_FOUND is an answer. */
static HuntResult search_near(const Hunt *hunt, size_t fewest, const Progress *progress)
{
    Distances distances = {.hunt = hunt, .positions = {.budget = hunt->memory / 3}};
    HuntResult result = {.verdict = HUNT_CLEARED};
    size_t most = MIN(fewest + DETOUR_LIMIT, DISTANCE_LIMIT);
    for (size_t items = fewest; result.verdict == HUNT_CLEARED && items <= most; items++)
        result = search_states(hunt, &distances, items, progress);
    distances_free(&distances);
    return result;
}

HuntResult hunt_states(const Hunt *hunt, const Progress *progress)
{
    if (hunt->player.algorithm->by_counts) {
        HuntResult result = hunt_positions(hunt, progress);
        if (result.verdict != HUNT_FOUND)
            return result;
        result = search_near(hunt, result.depth, progress);
        if (result.verdict == HUNT_FOUND)
            return result;
    }
    return search_states(hunt, NULL, 0, progress);
}
