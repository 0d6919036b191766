#include "theory/hunt/state.h"

#include "chromabin/base/memory.h"
#include "theory/hunt/goal.h"

#include <string.h>

Space space_of(const Hunt *hunt)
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

bool space_is_outgrown(const Space *space)
{
    Space now = space_of(space->hunt);
    return now.has_cds != space->has_cds || now.has_ages != space->has_ages ||
           now.has_firsts != space->has_firsts;
}

State state_first(const Space *space)
{
    State state = {0};
    for (size_t color = 0; color < COUNT_OF(state.names); color++)
        state.names[color] = (uint8_t)color;
    for (size_t place = 0; place < space->witness_bins; place++)
        state.bins[place].age = (uint8_t)place;
    return state;
}

void state_copy(const Space *space, State *to, const State *from)
{
    memcpy(to, from,
           offsetof(State, bins) + (space->witness_bins + from->pseudo_count) * sizeof(StateBin));
}

void state_pack(const Space *space, const State *state, StateKey *key)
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

void state_unpack(const Space *space, State *state, const uint8_t *bytes)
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

Packing state_packing(const Space *space, const State *state, const Instance *instance)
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

bool state_ask_rule(const Space *space, const State *state, Item item, BinId *pseudo)
{
    Standing by_color[HUNT_COLOR_LIMIT + 1] = {0}, colors[HUNT_COLOR_LIMIT + 1];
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
        by_color[color] = (Standing){color, 0, state->cd[color], .alpha = -half_of(state->d)};
    for (BinId own = 0; own < state->pseudo_count; own++) {
        StateBin bin = state->bins[space->witness_bins + own];
        Standing *top = &by_color[bin.top];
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

ColorId state_play(const Space *space, State *state, Item item, BinId pseudo)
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

bool state_may_place(const Space *space, const State *state, Item item, size_t place)
{
    return takes(space, state->bins[place], item) &&
           (place == 0 || key_of(state->bins[place - 1]) != key_of(state->bins[place]));
}

/* The witness's bins are kept sorted, as their order makes no difference. */
void state_place(const Space *space, State *state, Item item, size_t place)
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

Position state_position(const Space *space, const State *state)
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

size_t state_load(const Space *space, const State *state)
{
    size_t load = 0;
    for (size_t place = 0; place < space->witness_bins; place++)
        load += state->bins[place].level;
    return load;
}
