/* Breadth first over the states that a player can reach, so the first find is a shortest one. */
#include "chromabin/base/memory.h"
#include "chromabin/core/witness.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"
#include "theory/hunt/positions.h"
#include "theory/hunt/state.h"

#include <stdlib.h>

/* Distances are asked about inputs up to this much longer than the shortest of any tie-break, and
 * no longer than DISTANCE_LIMIT, which bounds their recursion. */
enum { DETOUR_LIMIT = 8, DISTANCE_LIMIT = 500 };

/* States wait in batches, so that the waits for memory overlap. */
enum { BATCH = 32 };

/* An item after a state, and its place in the witness. */
typedef struct {
    size_t parent;
    uint8_t color, size, place;
} Step;

typedef struct {
    Space space;
    Instance *instance; /* has the colors, and in the end the items */
    StateSet seen;
    Visit visit;
    Distances *distances; /* if set, only inputs of up to `most_items` are sought */
    size_t most_items;

    State state; /* the one that is visited */
    Packing packing;
    StateKey keys[BATCH];
    Step steps[BATCH];
    size_t waiting;

    Step find;   /* its color is 0 while there is none */
    size_t bins; /* the most so far */
    bool is_over, is_incomplete;
} Search;

static void add_waiting(Search *search)
{
    for (size_t i = 0; i < search->waiting; i++) {
        Step step = search->steps[i];
        state_set_add(&search->seen, search->keys[i].bytes, search->keys[i].length, step.parent,
                      (uint32_t)step.color << 16 | (uint32_t)step.size << 8 | step.place);
    }
    search->waiting = 0;
}

static void add_state(Search *search, const State *state, Step step)
{
    StateKey *key = &search->keys[search->waiting];
    state_pack(&search->space, state, key);
    state_set_expect(&search->seen, key->bytes, key->length);
    search->steps[search->waiting++] = step;
    if (search->waiting == BATCH)
        add_waiting(search);
}

static void visit_state(Search *search)
{
    packing_free(&search->packing);
    if (search->space.hunt->player.algorithm)
        search->packing = state_packing(&search->space, &search->state, search->instance);
}

/* False if the player fails. */
static bool ask_player(const Search *search, Item item, BinId *pseudo)
{
    const Algorithm *algorithm = search->space.hunt->player.algorithm;
    if (!algorithm)
        return state_ask_rule(&search->space, &search->state, item, pseudo);
    Choice choice = algorithm->choose(&search->packing, item);
    *pseudo = choice.bin < search->packing.bin_count ? choice.bin : choice.pseudo;
    return choice.bin >= search->packing.bin_count ||
           packing_fit(&search->packing, item, choice.bin) == FITS;
}

/* Notes a find. Returns whether the state is worth going on from. */
static bool look_at(Search *search, const State *state, Step step)
{
    const Hunt *hunt = search->space.hunt;
    size_t items = search->visit.depth + 1;
    if (hunt->seeks_worst) {
        search->find = state->used > search->bins ? step : search->find;
        search->bins = MAX(search->bins, state->used);
    } else {
        Position position = state_position(&search->space, state);
        search->is_over =
            hunt_finds(hunt, &position, state->used, state_load(&search->space, state) + step.size);
        search->find = search->is_over ? step : search->find;
        if (search->is_over ||
            (search->distances && (items >= search->most_items ||
                                   !distance_within(search->distances, &position,
                                                    (uint16_t)(search->most_items - items)))))
            return false;
    }
    search->is_over = search->is_incomplete = state->used == STATE_BIN_LIMIT || items == UINT16_MAX;
    return !search->is_over;
}

/* The first place from `place` on at which the witness takes the item. With zero sizes there is no
 * witness, since OPT is d, and a single place. */
static bool find_place(const Search *search, Item item, uint8_t *place)
{
    const Space *space = &search->space;
    while (*place < space->witness_bins && !state_may_place(space, &search->state, item, *place))
        ++*place;
    return space->witness_bins > 0
               ? *place < space->witness_bins
               : *place == 0 && search->state.cd[item.color] < space->hunt->max_opt;
}

/* False if the item would raise OPT too far. */
static bool try_item(Search *search, Item item)
{
    const Space *space = &search->space;
    Step step = {search->visit.index, (uint8_t)item.color, (uint8_t)item.size.word, 0};
    State played, placed;
    BinId pseudo;
    if (!find_place(search, item, &step.place))
        return false;
    if (!ask_player(search, item, &pseudo)) {
        search->find = step;
        return search->is_over = true;
    }
    state_copy(space, &played, &search->state);
    Item renamed = {item.size, state_play(space, &played, item, pseudo)};
    for (bool goes_on = look_at(search, &played, step); goes_on;
         goes_on = find_place(search, item, &step.place)) {
        state_copy(space, &placed, &played);
        if (space->witness_bins > 0)
            state_place(space, &placed, renamed, step.place);
        add_state(search, &placed, step);
        step.place++;
    }
    return true;
}

/* Colors may as well appear in order. A slow rule is not left to try every size unasked. */
static void expand(Search *search)
{
    enum { SIZES_A_REPORT = 4 };
    const Hunt *hunt = search->space.hunt;
    size_t length;
    state_unpack(&search->space, &search->state,
                 state_set_get(&search->seen, search->visit.index, &length));
    visit_state(search);
    size_t colors = MIN(hunt->colors, search->state.colors_seen + 1U);
    for (ColorId color = 1; color <= colors; color++)
        for (size_t size = 0; size <= hunt->grid && !search->is_over &&
                              try_item(search, (Item){size_of(size), color});
             size++)
            if (search->visit.stride == 1 && size % SIZES_A_REPORT == SIZES_A_REPORT - 1 &&
                !search->is_over &&
                !progress_report(search->visit.progress, "searching", search->visit.index,
                                 search->seen.count))
                search->is_over = search->is_incomplete = true;
    if (search->visit.index + 1 == search->visit.depth_end)
        add_waiting(search);
}

/* Plays the way to the find again, to learn what the colors and the witness's bins are called. */
static void retrace(Search *search)
{
    const Space *space = &search->space;
    State *state = &search->state;
    size_t length, *path = state_set_path(&search->seen, search->find.parent, &length);
    BinId *witness = NEW(BinId, length + 1);
    *state = state_first(space);
    for (size_t i = 0; i <= length; i++) {
        uint32_t move = i < length ? search->seen.entries[path[i]].move : 0;
        Step step = i < length
                        ? (Step){0, (uint8_t)(move >> 16), (uint8_t)(move >> 8), (uint8_t)move}
                        : search->find;
        Item item = {size_of(step.size), step.color};
        BinId pseudo;
        instance_append(search->instance, (Item){item.size, state->names[item.color]});
        witness[i] = state->bins[step.place].age;
        visit_state(search);
        if (i == length || !ask_player(search, item, &pseudo))
            break;
        item.color = state_play(space, state, item, pseudo);
        if (space->witness_bins > 0)
            state_place(space, state, item, step.place);
    }
    if (space->witness_bins > 0)
        witness_set(search->instance, witness);
    free(witness);
    free(path);
}

/* It starts again whenever the player or the invariant turns out to read more than a state holds.
 */
static HuntResult search_states(const Hunt *hunt, Distances *distances, size_t most_items,
                                const Progress *progress)
{
    Search *search = NEW(Search, 1);
    *search = (Search){space_of(hunt),
                       hunt_new_instance(hunt, hunt->colors),
                       {.budget = hunt->memory - (distances ? 2 * distances->positions.budget : 0)},
                       hunt_visit(hunt, progress),
                       distances,
                       .most_items = most_items};
    search->state = state_first(&search->space);
    add_state(search, &search->state, (Step){0});
    add_waiting(search);
    bool is_outgrown = false;
    while (!search->is_over && !is_outgrown && state_set_visit(&search->seen, &search->visit)) {
        expand(search);
        is_outgrown = search->visit.stride == 1 && space_is_outgrown(&search->space);
    }
    add_waiting(search);
    bool is_found = search->find.color > 0 && !is_outgrown,
         is_incomplete = search->is_incomplete || search->visit.is_cut_short;
    if (is_found)
        retrace(search);
    else
        instance_free(search->instance);
    HuntResult result = {is_found        ? HUNT_FOUND
                         : is_incomplete ? HUNT_UNDECIDED
                                         : HUNT_CLEARED,
                         is_found ? search->instance : NULL, search->seen.count,
                         search->visit.depth, .is_partial = is_incomplete};
    packing_free(&search->packing);
    state_set_free(&search->seen);
    free(search);
    return is_outgrown ? search_states(hunt, distances, most_items, progress) : result;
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

/* Positions are far fewer than states, and do for zero sizes if the player sees only counts. */
HuntResult hunt_states(const Hunt *hunt, const Progress *progress)
{
    const Rule *rule = hunt->player.rule;
    if (hunt->grid == 0 && !hunt->seeks_worst && (rule || hunt->player.algorithm->by_counts)) {
        HuntResult result = hunt_positions(hunt, progress);
        if (rule ? !(script_reads(rule->script) & READS(FITS)) : result.verdict != HUNT_FOUND)
            return result;
        instance_free(result.instance);
        if (!rule && (result = search_near(hunt, result.depth, progress)).verdict == HUNT_FOUND)
            return result;
    }
    return search_states(hunt, NULL, 0, progress);
}
