/* This file hunts breadth first over the states that a player can reach, so the first
 * counterexample is a shortest one. A state holds the player's open bins. With sizes it also holds
 * a witness, which is one packing of the same items into max_opt bins. An item is sent only if the
 * witness can take it, so the search reaches exactly the inputs with OPT ≤ max_opt.
 *
 * A pseudo bin is a group of bins, of which only the latest is open. `used` counts all real bins.
 * Sizes are counted in units of 1/`grid`, and are all zero if `grid` is 0. The `word` of a Size is
 * its value as a plain integer. A position holds only d and each color's N and CD, and its distance
 * is the fewest further items that break the invariant under some tie-break. */
#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/theory/hunt.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"
#include "theory/hunt/positions.h"
#include "theory/position.h"

#include <stdlib.h>
#include <string.h>

enum { STATE_BIN_LIMIT = UINT8_MAX };

typedef struct {
    uint8_t level, top;
    uint8_t first; /* This is the size of the bin's first item. */
    uint8_t age;   /* This is the bin's rank among the open bins, or its number in the witness. */
} StateBin;

typedef struct {
    uint8_t d, colors_seen, used, pseudo_count;
    uint16_t items;
    uint8_t cd[HUNT_COLOR_LIMIT + 1];
    uint8_t names[HUNT_COLOR_LIMIT + 1]; /* These are the colors' numbers in the input. */
    /* The witness's bins come first, and then the open bin of each pseudo bin. */
    StateBin bins[HUNT_OPT_LIMIT + STATE_BIN_LIMIT];
} State;

/* This says which parts of a state go into its key. Everything else is left out, so that there are
 * fewer states. */
typedef struct {
    const Hunt *hunt;
    size_t witness_bins;
    bool has_cds, has_ages, has_firsts, has_items;
    bool renames; /* The colors are renumbered in the order of the bins that they top. */
} KeyFormat;

typedef struct {
    size_t length;
    uint8_t bytes[sizeof(State)];
} StateKey;

/* Chooses the parts of a key by what the player and the invariant have read so far. */
static KeyFormat key_format_of(const Hunt *hunt)
{
    const Algorithm *algorithm = hunt->player.algorithm;
    NameSet reads =
        condition_reads(hunt->own) | (algorithm ? 0 : script_reads(hunt->player.rule->script));
    bool counts = algorithm && algorithm->keeps & KEEP_COUNTS;
    /* BAF breaks a tie by which color came first. The colors' numbers give that order, so they are
     * not renumbered for an algorithm that keeps counts. */
    return (KeyFormat){.hunt = hunt,
                       .witness_bins = hunt->grid > 0 ? hunt->max_opt : 0,
                       .has_cds = hunt->grid == 0 || counts || reads & READS_DISCREPANCY,
                       .has_ages = hunt->grid > 0 && reads & READS(FITS),
                       .has_firsts = hunt->grid > 0 && reads & READS(FIRST),
                       .has_items = algorithm && algorithm->is_random,
                       .renames = hunt->grid > 0 && !counts};
}

/* Returns whether the player or the invariant has since read something that the keys leave out. */
static bool key_format_is_outdated(const KeyFormat *format)
{
    KeyFormat now = key_format_of(format->hunt);
    return now.has_cds != format->has_cds || now.has_ages != format->has_ages ||
           now.has_firsts != format->has_firsts;
}

static State state_first(const KeyFormat *format)
{
    State state = {0};
    for (size_t color = 0; color < COUNT_OF(state.names); color++)
        state.names[color] = (uint8_t)color;
    for (size_t place = 0; place < format->witness_bins; place++)
        state.bins[place].age = (uint8_t)place;
    return state;
}

static void state_copy(const KeyFormat *format, State *to, const State *from)
{
    memcpy(to, from,
           offsetof(State, bins) + (format->witness_bins + from->pseudo_count) * sizeof(StateBin));
}

static void state_pack(const KeyFormat *format, const State *state, StateKey *key)
{
    uint8_t *at = key->bytes;
    bool has_levels = format->witness_bins > 0, has_ages = format->has_ages,
         has_firsts = format->has_firsts;
    *at++ = state->colors_seen;
    *at++ = state->used;
    *at++ = state->pseudo_count;
    if (format->has_items) {
        *at++ = (uint8_t)(state->items >> 8);
        *at++ = (uint8_t)state->items;
    }
    if (format->has_cds) {
        *at++ = state->d;
        for (size_t color = 1; color <= format->hunt->colors; color++)
            *at++ = state->cd[color];
    }
    const StateBin *bin = state->bins, *own = bin + format->witness_bins;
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

static void state_unpack(const KeyFormat *format, State *state, const uint8_t *bytes)
{
    memset(state, 0, offsetof(State, bins));
    state->colors_seen = *bytes++;
    state->used = *bytes++;
    state->pseudo_count = *bytes++;
    for (int i = 0; format->has_items && i < 2; i++)
        state->items = (uint16_t)(state->items << 8 | *bytes++);
    if (format->has_cds) {
        state->d = *bytes++;
        for (size_t color = 1; color <= format->hunt->colors; color++)
            state->cd[color] = *bytes++;
    }
    for (size_t i = 0; i < format->witness_bins + state->pseudo_count; i++) {
        StateBin *bin = &state->bins[i];
        bool is_own = i >= format->witness_bins;
        bin->top = *bytes++;
        bin->level = format->witness_bins > 0 ? *bytes++ : 0;
        bin->age = is_own && format->has_ages ? *bytes++ : (uint8_t)(i - format->witness_bins);
        bin->first = is_own && format->has_firsts ? *bytes++ : 0;
    }
}

/* Returns the state as an algorithm sees it. Each bin has the number of its pseudo bin. */
static Packing state_packing(const KeyFormat *format, const State *state, const Instance *instance)
{
    Packing packing = packing_new(instance, format->hunt->player.algorithm->keeps);
    const StateBin *own = state->bins + format->witness_bins;
    for (const StateBin *bin = own; bin < own + state->pseudo_count; bin++) {
        Choice choice = choice_of(NO_BIN, REASON_PLAN);
        packing_apply(&packing, (Item){size_of(bin->level), bin->top}, &choice);
    }
    packing.items = state->items;
    packing.discrepancy.d = state->d;
    for (ColorId color = 1; packing.keeps & KEEP_COUNTS && color <= format->hunt->colors; color++)
        packing.discrepancy.colors[color] =
            (ColorDiscrepancy){state->cd[color], packing.discrepancy.step, color};
    return packing;
}

static bool takes(const KeyFormat *format, StateBin bin, Item item)
{
    return item_fit(item, bin.top, size_of(format->hunt->grid - bin.level)) == FITS;
}

static size_t state_load(const KeyFormat *format, const State *state)
{
    size_t load = 0;
    for (size_t place = 0; place < format->witness_bins; place++)
        load += state->bins[place].level;
    return load;
}

/* Sets `pseudo` to the pseudo bin that the rule picks, or to NO_BIN. Returns false if the rule
 * raises an error. */
static bool state_ask_rule(const KeyFormat *format, const State *state, Item item, BinId *pseudo)
{
    ColorStats by_color[HUNT_COLOR_LIMIT + 1] = {0}, colors[HUNT_COLOR_LIMIT + 1];
    OpenBin fits[STATE_BIN_LIMIT];
    Situation situation = {.colors = colors,
                           .count = 1,
                           .d = state->d,
                           .bins = state->pseudo_count,
                           .used = state->used,
                           .capacity = size_of(MAX(format->hunt->grid, 1)),
                           .load = size_of(state_load(format, state)),
                           .size = item.size,
                           .fits = fits};
    for (ColorId color = 1; color <= format->hunt->colors; color++)
        by_color[color] =
            (ColorStats){.color = color, .cd = state->cd[color], .alpha = -ceil_half(state->d)};
    for (BinId own = 0; own < state->pseudo_count; own++) {
        StateBin bin = state->bins[format->witness_bins + own];
        ColorStats *top = &by_color[bin.top];
        if (top->n == 0)
            top->oldest = own;
        top->n++;
        top->alpha++;
        if (takes(format, bin, item))
            fits[situation.fit_count++] =
                (OpenBin){bin.age, own, bin.top, size_of(bin.level), size_of(bin.first)};
    }
    colors[0] = by_color[item.color];
    for (ColorId color = 1; color <= format->hunt->colors; color++)
        if (by_color[color].n > 0)
            colors[situation.count++] = by_color[color];
    RuleAnswer pick = {.pseudo = NO_BIN};
    Error error;
    bool ok = script_choose(format->hunt->player.rule->script, &situation, &pick, &error);
    *pseudo = pick.pseudo;
    return ok;
}

/* Renumbers the colors in the order of the bins that they top, which merges states that differ only
 * in the colors' names. Returns the new number of `color`. */
static ColorId rename_colors(const KeyFormat *format, State *state, ColorId color)
{
    uint8_t renamed[HUNT_COLOR_LIMIT + 1] = {0};
    uint8_t count = 0;
    uint8_t cd[sizeof state->cd], names[sizeof state->names];
    const StateBin *own = state->bins + format->witness_bins;
    for (size_t i = 0; i < state->pseudo_count && count < state->colors_seen; i++)
        if (renamed[own[i].top] == 0)
            renamed[own[i].top] = ++count;
    memcpy(cd, state->cd, sizeof cd);
    memcpy(names, state->names, sizeof names);
    for (size_t old = 1; old <= state->colors_seen; old++) {
        if (renamed[old] == 0)
            renamed[old] = ++count;
        state->cd[renamed[old]] = cd[old];
        state->names[renamed[old]] = names[old];
    }
    for (size_t i = 0; i < format->witness_bins + state->pseudo_count; i++)
        state->bins[i].top = renamed[state->bins[i].top];
    return renamed[color];
}

/* Makes the player's move. The item goes into the given pseudo bin by Next Fit, or into a new
 * pseudo bin for NO_BIN. Returns the number that the item's color has afterward. */
static ColorId state_play(const KeyFormat *format, State *state, Item item, BinId pseudo)
{
    StateBin *own = state->bins + format->witness_bins,
             *bin = &own[pseudo == NO_BIN ? state->pseudo_count : pseudo];
    if (pseudo == NO_BIN || !takes(format, *bin, item)) {
        /* The new bin is the youngest. Bins younger than the bin that it replaces move up. */
        size_t closed_age = pseudo == NO_BIN ? SIZE_MAX : bin->age;
        for (size_t i = 0; i < state->pseudo_count; i++)
            own[i].age = (uint8_t)(own[i].age - (own[i].age > closed_age));
        state->pseudo_count = (uint8_t)(state->pseudo_count + (pseudo == NO_BIN));
        state->used++;
        *bin =
            (StateBin){.first = (uint8_t)item.size.word, .age = (uint8_t)(state->pseudo_count - 1)};
    }
    bin->level = (uint8_t)(bin->level + item.size.word);
    bin->top = (uint8_t)item.color;
    state->items++;
    state->colors_seen = (uint8_t)MAX(state->colors_seen, item.color);
    for (ColorId color = 1; color <= state->colors_seen; color++) {
        if (color == item.color)
            state->cd[color]++;
        else
            state->cd[color] = (uint8_t)discrepancy_after(state->cd[color], 1);
    }
    state->d = MAX(state->d, state->cd[item.color]);
    return format->renames ? rename_colors(format, state, item.color) : item.color;
}

static int key_of(StateBin bin)
{
    return bin.level << 8 | bin.top;
}

/* Returns whether the witness's bin at `place` takes the item and differs from the bin before
 * it. */
static bool state_may_place(const KeyFormat *format, const State *state, Item item, size_t place)
{
    return takes(format, state->bins[place], item) &&
           (place == 0 || key_of(state->bins[place - 1]) != key_of(state->bins[place]));
}

/* Makes the witness's move, which must follow the player's move. The witness's bins are kept
 * sorted, as their order makes no difference. */
static void state_place(const KeyFormat *format, State *state, Item item, size_t place)
{
    StateBin *bins = state->bins;
    bins[place].level = (uint8_t)(bins[place].level + item.size.word);
    bins[place].top = (uint8_t)item.color;
    for (size_t i = 1, at; i < format->witness_bins; i++) {
        StateBin bin = bins[i];
        for (at = i; at > 0 && key_of(bins[at - 1]) < key_of(bin); at--)
            bins[at] = bins[at - 1];
        bins[at] = bin;
    }
}

static Position state_position(const KeyFormat *format, const State *state)
{
    Position position = {.colors = (uint8_t)hunt_colors_in_play(format->hunt, state->colors_seen),
                         .d = state->d};
    for (size_t color = 1; color <= state->colors_seen; color++)
        position.counts[color - 1].cd = state->cd[color];
    for (size_t i = 0; i < state->pseudo_count; i++)
        position.counts[state->bins[format->witness_bins + i].top - 1].n++;
    position_sort(&position);
    return position;
}

/* The rest of this file is the search itself. */

/* Distances guide the search for inputs of up to DETOUR_LIMIT more items than the shortest input
 * under any tie-break. DISTANCE_LIMIT caps that length, and so bounds the recursion of
 * distance_within(). */
enum { DETOUR_LIMIT = 8, DISTANCE_LIMIT = 500 };

/* States are added to the set in batches, so that their cache misses overlap. */
enum { BATCH = 32 };

/* A step is an item that is sent in the state `parent`, with the item's place in the witness. */
typedef struct {
    size_t parent;
    uint8_t color, size, place;
} Step;

typedef struct {
    KeyFormat format;
    Instance *instance; /* The instance has the colors, and gets the items at the end. */
    StateSet seen;
    BreadthFirstSearch visit;
    Distances *distances; /* If this is set, only inputs of up to `most_items` items are sought. */
    size_t most_items;

    State state; /* This is the state that is being visited. */
    Packing packing;
    StateKey keys[BATCH];
    Step steps[BATCH];
    size_t waiting;

    Step last_step; /* This is the last step of the input found. Its color is 0 while there is none.
                     */
    size_t bins;    /* This is the most bins that the player has used so far. */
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
    state_pack(&search->format, state, key);
    state_set_prefetch(&search->seen, key->bytes, key->length);
    search->steps[search->waiting++] = step;
    if (search->waiting == BATCH)
        add_waiting(search);
}

static void rebuild_packing(Search *search)
{
    packing_free(&search->packing);
    if (search->format.hunt->player.algorithm)
        search->packing = state_packing(&search->format, &search->state, search->instance);
}

/* Sets `pseudo` to the player's choice. Returns false if the player fails or chooses an illegal
 * bin. */
static bool ask_player(const Search *search, Item item, BinId *pseudo)
{
    const Algorithm *algorithm = search->format.hunt->player.algorithm;
    if (!algorithm)
        return state_ask_rule(&search->format, &search->state, item, pseudo);
    Choice choice = algorithm->choose(&search->packing, item);
    *pseudo = choice.bin < search->packing.bin_count ? choice.bin : choice.pseudo;
    return choice.bin >= search->packing.bin_count ||
           packing_fit(&search->packing, item, choice.bin) == FITS;
}

/* Returns false only if the distances show that no input of `most_items` items can reach the goal
 * by way of this position. */
static bool is_near_goal(const Search *search, const Position *position, size_t items)
{
    if (!search->distances)
        return true;
    if (items >= search->most_items)
        return false;
    return distance_within(search->distances, position, (uint16_t)(search->most_items - items));
}

/* Records the step if it reaches the goal, or uses more bins than any step before. Returns whether
 * the search should go on from the state. */
static bool check_state(Search *search, const State *state, Step step)
{
    const Hunt *hunt = search->format.hunt;
    size_t items = search->visit.depth + 1;
    if (!hunt->seeks_worst) {
        Position position = state_position(&search->format, state);
        size_t load = state_load(&search->format, state) + step.size;
        search->is_over = hunt_goal_reached(hunt, &position, state->used, load);
        if (search->is_over) {
            search->last_step = step;
            return false;
        }
        if (!is_near_goal(search, &position, items))
            return false;
    } else if (state->used > search->bins) {
        search->last_step = step;
        search->bins = state->used;
    }
    search->is_incomplete = state->used == STATE_BIN_LIMIT || items == UINT16_MAX;
    search->is_over = search->is_incomplete;
    return !search->is_over;
}

/* Advances `place` to the first bin of the witness, from `place` on, that takes the item. Returns
 * false if there is no such bin. With zero sizes OPT is d, so there is no witness and only the
 * place 0. */
static bool find_place(const Search *search, Item item, uint8_t *place)
{
    const KeyFormat *format = &search->format;
    if (format->witness_bins == 0)
        return *place == 0 && search->state.cd[item.color] < format->hunt->max_opt;
    while (*place < format->witness_bins && !state_may_place(format, &search->state, item, *place))
        ++*place;
    return *place < format->witness_bins;
}

/* Adds the states that sending the item leads to. Returns false if the item would raise OPT too
 * far. */
static bool try_item(Search *search, Item item)
{
    const KeyFormat *format = &search->format;
    Step step = {search->visit.index, (uint8_t)item.color, (uint8_t)item.size.word, 0};
    State played, placed;
    BinId pseudo;
    if (!find_place(search, item, &step.place))
        return false;
    if (!ask_player(search, item, &pseudo)) {
        search->last_step = step;
        search->is_over = true;
        return true;
    }
    state_copy(format, &played, &search->state);
    Item renamed = {item.size, state_play(format, &played, item, pseudo)};
    for (bool goes_on = check_state(search, &played, step); goes_on;
         goes_on = find_place(search, item, &step.place)) {
        state_copy(format, &placed, &played);
        if (format->witness_bins > 0)
            state_place(format, &placed, renamed, step.place);
        add_state(search, &placed, step);
        step.place++;
    }
    return true;
}

/* Tries the items of one color, from the smallest size up to the first size that does not fit in
 * the witness. Lua may be slow, so a hunt that runs Lua can be stopped between sizes. */
static void try_sizes(Search *search, ColorId color)
{
    enum { SIZES_A_REPORT = 4 };
    const BreadthFirstSearch *visit = &search->visit;
    for (size_t size = 0; size <= search->format.hunt->grid && !search->is_over; size++) {
        if (!try_item(search, (Item){size_of(size), color}) || search->is_over)
            return;
        bool is_report_due = visit->stride == 1 && size % SIZES_A_REPORT == SIZES_A_REPORT - 1;
        if (is_report_due &&
            !progress_report(visit->progress, "searching", visit->index, search->seen.count)) {
            search->is_over = true;
            search->is_incomplete = true;
        }
    }
}

/* Adds the successors of the visited state. The colors may as well first appear in the order of
 * their numbers, so only one new color is tried. */
static void expand(Search *search)
{
    const Hunt *hunt = search->format.hunt;
    size_t length;
    state_unpack(&search->format, &search->state,
                 state_set_get(&search->seen, search->visit.index, &length));
    rebuild_packing(search);
    size_t colors = MIN(hunt->colors, search->state.colors_seen + 1U);
    for (ColorId color = 1; color <= colors; color++)
        try_sizes(search, color);
    if (search->visit.index + 1 == search->visit.depth_end)
        add_waiting(search);
}

/* Builds the input that was found. It plays the path again, to learn the original numbers of the
 * colors and of the witness's bins. */
static void build_instance(Search *search)
{
    const KeyFormat *format = &search->format;
    State *state = &search->state;
    size_t length, *path = state_set_path(&search->seen, search->last_step.parent, &length);
    BinId *witness = NEW(BinId, length + 1);
    *state = state_first(format);
    for (size_t i = 0; i <= length; i++) {
        Step step = search->last_step;
        if (i < length) {
            uint32_t move = search->seen.entries[path[i]].move;
            step = (Step){0, (uint8_t)(move >> 16), (uint8_t)(move >> 8), (uint8_t)move};
        }
        Item item = {size_of(step.size), step.color};
        BinId pseudo;
        instance_append(search->instance, (Item){item.size, state->names[item.color]});
        witness[i] = state->bins[step.place].age;
        rebuild_packing(search);
        if (i == length || !ask_player(search, item, &pseudo))
            break;
        item.color = state_play(format, state, item, pseudo);
        if (format->witness_bins > 0)
            state_place(format, state, item, step.place);
    }
    if (format->witness_bins > 0)
        witness_set(search->instance, witness);
    free(witness);
    free(path);
}

/* Runs the search. It starts again whenever the player or the invariant turns out to read more than
 * a key holds. */
static HuntResult search_states(const Hunt *hunt, Distances *distances, size_t most_items,
                                const Progress *progress)
{
    Search *search = NEW(Search, 1);
    *search = (Search){
        .format = key_format_of(hunt),
        .instance = hunt_new_instance(hunt, hunt->colors),
        .seen = {.budget = hunt->memory - (distances ? 2 * distances->positions.budget : 0)},
        .visit = hunt_visit(hunt, progress),
        .distances = distances,
        .most_items = most_items};
    search->state = state_first(&search->format);
    add_state(search, &search->state, (Step){0});
    add_waiting(search);
    bool is_outdated = false;
    while (!search->is_over && !is_outdated && state_set_visit(&search->seen, &search->visit)) {
        expand(search);
        bool runs_lua = search->visit.stride == 1;
        is_outdated = runs_lua && key_format_is_outdated(&search->format);
    }
    add_waiting(search);
    bool is_incomplete = search->is_incomplete || search->visit.is_cut_short;
    HuntResult result = {
        .searched = search->seen.count, .depth = search->visit.depth, .is_partial = is_incomplete};
    if (search->last_step.color > 0 && !is_outdated) {
        build_instance(search);
        result.verdict = HUNT_FOUND;
        result.instance = search->instance;
    } else {
        result.verdict = is_incomplete ? HUNT_UNDECIDED : HUNT_CLEARED;
        instance_free(search->instance);
    }
    packing_free(&search->packing);
    state_set_free(&search->seen);
    free(search);
    return is_outdated ? search_states(hunt, distances, most_items, progress) : result;
}

/* Seeks inputs of `fewest` items, and then of a few more. Any verdict but HUNT_FOUND proves
 * nothing. */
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

/* There are far fewer positions than states. So we search the positions first if the sizes are zero
 * and the player may see only counts. */
HuntResult hunt_states(const Hunt *hunt, const Progress *progress)
{
    const Rule *rule = hunt->player.rule;
    if (hunt->grid == 0 && !hunt->seeks_worst && (rule || hunt->player.algorithm->by_counts)) {
        HuntResult result = hunt_positions(hunt, progress);
        bool is_settled = result.verdict != HUNT_FOUND;
        if (rule)
            is_settled = !(script_reads(rule->script) & READS(FITS));
        if (is_settled)
            return result;
        instance_free(result.instance);
        if (!rule) {
            result = search_near(hunt, result.depth, progress);
            if (result.verdict == HUNT_FOUND)
                return result;
        }
    }
    return search_states(hunt, NULL, 0, progress);
}
