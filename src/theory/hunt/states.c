#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/theory/hunt.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"
#include "theory/hunt/positions.h"
#include "theory/position.h"

#include <stdlib.h>
#include <string.h>

/* A state of the exact search: the player's open bins, and with sizes one packing of the same items
 * into max_opt bins. That is the witness, and so the search reaches just the inputs within that
 * OPT. */

enum { STATE_BIN_LIMIT = UINT8_MAX };

typedef struct {
    uint8_t level, top, first;
    uint8_t age; /* its rank among the open bins; in the witness, its number */
} StateBin;

typedef struct {
    uint8_t d, colors_seen, used, pseudo_count;
    uint16_t items;
    uint8_t cd[HUNT_COLOR_LIMIT + 1];
    uint8_t names[HUNT_COLOR_LIMIT + 1]; /* what the input calls each color */
    StateBin
        bins[HUNT_OPT_LIMIT + STATE_BIN_LIMIT]; /* the witness's, then one for each pseudo bin */
} State;

/* What tells states apart. All else is left out of their keys, so that there are fewer. */
typedef struct {
    const Hunt *hunt;
    size_t witness_bins;
    bool has_cds, has_ages, has_firsts, has_items;
    bool renames; /* colors, in the order of the bins */
} Space;

typedef struct {
    size_t length;
    uint8_t bytes[sizeof(State)];
} StateKey;

/* By what the player and the invariant have been seen to read. */
static Space space_of(const Hunt *hunt)
{
    const Algorithm *algorithm = hunt->player.algorithm;
    Reads reads =
        condition_reads(hunt->own) | (algorithm ? 0 : script_reads(hunt->player.rule->script));
    bool counts = algorithm && algorithm->keeps & KEEP_COUNTS;
    /* BAF breaks a tie by which color came first, and that is their order as long as it is kept. */
    return (Space){hunt,
                   hunt->grid > 0 ? hunt->max_opt : 0,
                   .has_cds = hunt->grid == 0 || counts || reads & READS_DISCREPANCY,
                   .has_ages = hunt->grid > 0 && reads & READS(FITS),
                   .has_firsts = hunt->grid > 0 && reads & READS(FIRST),
                   .has_items = algorithm && algorithm->is_random,
                   .renames = hunt->grid > 0 && !counts};
}

/* Whether they have read more since. */
static bool space_is_outgrown(const Space *space)
{
    Space now = space_of(space->hunt);
    return now.has_cds != space->has_cds || now.has_ages != space->has_ages ||
           now.has_firsts != space->has_firsts;
}

static State state_first(const Space *space)
{
    State state = {0};
    for (size_t color = 0; color < COUNT_OF(state.names); color++)
        state.names[color] = (uint8_t)color;
    for (size_t place = 0; place < space->witness_bins; place++)
        state.bins[place].age = (uint8_t)place;
    return state;
}

static void state_copy(const Space *space, State *to, const State *from)
{
    memcpy(to, from,
           offsetof(State, bins) + (space->witness_bins + from->pseudo_count) * sizeof(StateBin));
}

static void state_pack(const Space *space, const State *state, StateKey *key)
{
    uint8_t *at = key->bytes;
    bool has_levels = space->witness_bins > 0, has_ages = space->has_ages,
         has_firsts = space->has_firsts;
    *at++ = state->colors_seen;
    *at++ = state->used;
    *at++ = state->pseudo_count;
    if (space->has_items) {
        *at++ = (uint8_t)(state->items >> 8);
        *at++ = (uint8_t)state->items;
    }
    for (size_t color = 0; space->has_cds && color <= space->hunt->colors; color++)
        *at++ = color == 0 ? state->d : state->cd[color];
    const StateBin *bin = state->bins, *own = bin + space->witness_bins;
    for (const StateBin *end = own + state->pseudo_count; bin < end; bin++) {
        *at++ = bin->top;
        if (has_levels)
            *at++ = bin->level;
        if (has_ages && bin >= own)
            *at++ = bin->age;
        if (has_firsts && bin >= own)
            *at++ = bin->first;
    }
    key->length = (size_t)(at - key->bytes);
}

static void state_unpack(const Space *space, State *state, const uint8_t *bytes)
{
    memset(state, 0, offsetof(State, bins));
    state->colors_seen = *bytes++;
    state->used = *bytes++;
    state->pseudo_count = *bytes++;
    for (int i = 0; space->has_items && i < 2; i++)
        state->items = (uint16_t)(state->items << 8 | *bytes++);
    for (size_t color = 0; space->has_cds && color <= space->hunt->colors; color++)
        *(color == 0 ? &state->d : &state->cd[color]) = *bytes++;
    for (size_t i = 0; i < space->witness_bins + state->pseudo_count; i++) {
        StateBin *bin = &state->bins[i];
        bool is_own = i >= space->witness_bins;
        bin->top = *bytes++;
        bin->level = space->witness_bins > 0 ? *bytes++ : 0;
        bin->age = is_own && space->has_ages ? *bytes++ : (uint8_t)(i - space->witness_bins);
        bin->first = is_own && space->has_firsts ? *bytes++ : 0;
    }
}

/* The state as an algorithm sees it. A bin has the number of its pseudo bin. */
static Packing state_packing(const Space *space, const State *state, const Instance *instance)
{
    Packing packing = packing_new(instance, space->hunt->player.algorithm->keeps);
    const StateBin *own = state->bins + space->witness_bins;
    for (const StateBin *bin = own; bin < own + state->pseudo_count; bin++) {
        Choice choice = choice_of(NO_BIN, REASON_PLAN);
        packing_apply(&packing, (Item){size_of(bin->level), bin->top}, &choice);
    }
    packing.items = state->items;
    packing.discrepancy.d = state->d;
    for (ColorId color = 1; packing.keeps & KEEP_COUNTS && color <= space->hunt->colors; color++)
        packing.discrepancy.colors[color] =
            (ColorDiscrepancy){state->cd[color], packing.discrepancy.step, color};
    return packing;
}

static bool takes(const Space *space, StateBin bin, Item item)
{
    return item_fit(item, bin.top, size_of(space->hunt->grid - bin.level)) == FITS;
}

static size_t state_load(const Space *space, const State *state)
{
    size_t load = 0;
    for (size_t place = 0; place < space->witness_bins; place++)
        load += state->bins[place].level;
    return load;
}

/* The pseudo bin that the rule picks, or NO_BIN. False if it fails. */
static bool state_ask_rule(const Space *space, const State *state, Item item, BinId *pseudo)
{
    ColorStats by_color[HUNT_COLOR_LIMIT + 1] = {0}, colors[HUNT_COLOR_LIMIT + 1];
    OpenBin fits[STATE_BIN_LIMIT];
    Situation situation = {colors,
                           1,
                           state->d,
                           state->pseudo_count,
                           state->used,
                           size_of(MAX(space->hunt->grid, 1)),
                           size_of(state_load(space, state)),
                           item.size,
                           .fits = fits};
    for (ColorId color = 1; color <= space->hunt->colors; color++)
        by_color[color] = (ColorStats){color, 0, state->cd[color], .alpha = -half_of(state->d)};
    for (BinId own = 0; own < state->pseudo_count; own++) {
        StateBin bin = state->bins[space->witness_bins + own];
        ColorStats *top = &by_color[bin.top];
        top->oldest = top->n++ == 0 ? own : top->oldest;
        top->alpha++;
        if (takes(space, bin, item))
            fits[situation.fit_count++] =
                (OpenBin){bin.age, own, bin.top, size_of(bin.level), size_of(bin.first)};
    }
    colors[0] = by_color[item.color];
    for (ColorId color = 1; color <= space->hunt->colors; color++)
        if (by_color[color].n > 0)
            colors[situation.count++] = by_color[color];
    Pick pick = {.pseudo = NO_BIN};
    Error error;
    bool ok = script_choose(space->hunt->player.rule->script, &situation, &pick, &error);
    *pseudo = pick.pseudo;
    return ok;
}

/* No player cares about the colors' names. Returns the new one of `color`. */
static ColorId rename_colors(const Space *space, State *state, ColorId color)
{
    uint8_t renamed[HUNT_COLOR_LIMIT + 1] = {0}, count = 0, cd[sizeof state->cd],
                                       names[sizeof state->names];
    const StateBin *own = state->bins + space->witness_bins;
    for (size_t i = 0; i < state->pseudo_count && count < state->colors_seen; i++)
        renamed[own[i].top] = renamed[own[i].top] ? renamed[own[i].top] : ++count;
    memcpy(cd, state->cd, sizeof cd);
    memcpy(names, state->names, sizeof names);
    for (size_t old = 1; old <= state->colors_seen; old++) {
        renamed[old] = renamed[old] ? renamed[old] : ++count;
        state->cd[renamed[old]] = cd[old];
        state->names[renamed[old]] = names[old];
    }
    for (size_t i = 0; i < space->witness_bins + state->pseudo_count; i++)
        state->bins[i].top = renamed[state->bins[i].top];
    return renamed[color];
}

/* The player's move: into a pseudo bin, by Next Fit, or for NO_BIN into a new one. Returns what the
 * item's color is called afterwards. */
static ColorId state_play(const Space *space, State *state, Item item, BinId pseudo)
{
    StateBin *own = state->bins + space->witness_bins,
             *bin = &own[pseudo == NO_BIN ? state->pseudo_count : pseudo];
    if (pseudo == NO_BIN || !takes(space, *bin, item)) {
        for (size_t i = 0, age = pseudo == NO_BIN ? SIZE_MAX : bin->age; i < state->pseudo_count;
             i++)
            own[i].age = (uint8_t)(own[i].age - (own[i].age > age));
        state->pseudo_count = (uint8_t)(state->pseudo_count + (pseudo == NO_BIN));
        state->used++;
        *bin =
            (StateBin){.first = (uint8_t)item.size.word, .age = (uint8_t)(state->pseudo_count - 1)};
    }
    bin->level = (uint8_t)(bin->level + item.size.word);
    bin->top = (uint8_t)item.color;
    state->items++;
    state->colors_seen = (uint8_t)MAX(state->colors_seen, item.color);
    for (ColorId color = 1; color <= state->colors_seen; color++)
        state->cd[color] = (uint8_t)(color == item.color ? state->cd[color] + 1U
                                                         : discrepancy_after(state->cd[color], 1));
    state->d = MAX(state->d, state->cd[item.color]);
    return space->renames ? rename_colors(space, state, item.color) : item.color;
}

static int key_of(StateBin bin)
{
    return bin.level << 8 | bin.top;
}

/* Whether the witness's bin takes the item, and is not like the one before it. */
static bool state_may_place(const Space *space, const State *state, Item item, size_t place)
{
    return takes(space, state->bins[place], item) &&
           (place == 0 || key_of(state->bins[place - 1]) != key_of(state->bins[place]));
}

/* The witness's move, which is due after the player's.  The witness's bins are kept sorted, as
 * their order makes no difference. */
static void state_place(const Space *space, State *state, Item item, size_t place)
{
    StateBin *bins = state->bins;
    bins[place].level = (uint8_t)(bins[place].level + item.size.word);
    bins[place].top = (uint8_t)item.color;
    for (size_t i = 1, at; i < space->witness_bins; i++) {
        StateBin bin = bins[i];
        for (at = i; at > 0 && key_of(bins[at - 1]) < key_of(bin); at--)
            bins[at] = bins[at - 1];
        bins[at] = bin;
    }
}

static Position state_position(const Space *space, const State *state)
{
    Position position = {.colors = (uint8_t)hunt_colors_in_play(space->hunt, state->colors_seen),
                         .d = state->d};
    for (size_t color = 1; color <= state->colors_seen; color++)
        position.counts[color - 1].cd = state->cd[color];
    for (size_t i = 0; i < state->pseudo_count; i++)
        position.counts[state->bins[space->witness_bins + i].top - 1].n++;
    position_sort(&position);
    return position;
}

/* Breadth first over the states that a player can reach, so the first find is a shortest one. */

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
