#include "optimum/any_order/methods.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* Finer sizes are rounded up to this many steps to a bin, so that what fits here really fits. */
#define FINEST_STEPS (UINT64_C(1) << 36)

enum { MOST_TRADED = 2, WORK_BETWEEN_CHECKS = 1 << 14, COOLING_STAGES = 24, SHORTEST_TAIL = 16 };

typedef int64_t Load;

typedef struct {
    ItemId *items;
    size_t count, allocated;
    Load load;
    Load penalty;   /* its overflow, and a fine for each item too many of one color */
    bool is_listed; /* among the suspects */
} LooseBin;

typedef struct {
    Solver *solver;
    Load *sizes, capacity;
    Load color_penalty, temperature;
    LooseBin *bins;
    size_t bin_count;
    size_t reach;        /* how many of the last bins are drawn */
    size_t tail_lengths; /* how often SHORTEST_TAIL doubles until it covers them */
    BinId *candidates;   /* every bin with a fault, and some that have since been mended */
    size_t candidate_count, illegal_count;
    uint64_t work;
} Annealer;

/* Some items of a bin, by their places in it, the last place first. */
typedef struct {
    LooseBin *bin;
    size_t places[MOST_TRADED], count;
    ItemId items[MOST_TRADED];
    Load load;
} Batch;

static Load load_of(const Instance *instance, Size size)
{
    if (size_less(size_of(FINEST_STEPS), instance->capacity))
        return (Load)size_scale_up(size, instance->capacity, FINEST_STEPS);
    return (Load)size.word;
}

/* Nearly uniform, and without the division of random_below(). */
static size_t random_index(Annealer *annealer, size_t count)
{
    return (size_t)((random_next(&annealer->solver->random) >> 32) * count >> 32);
}

static Load overflow(const Annealer *annealer, Load load)
{
    return MAX(load - annealer->capacity, 0);
}

static Load penalty_of(Annealer *annealer, const LooseBin *bin)
{
    size_t surplus = color_surplus(annealer->solver->instance->colors, bin->items, bin->count);
    annealer->work += bin->count / 4;
    return overflow(annealer, bin->load) +
           (surplus > 1 ? annealer->color_penalty * (Load)(surplus - 1) : 0);
}

static void set_penalty(Annealer *annealer, LooseBin *bin, Load penalty)
{
    annealer->illegal_count = annealer->illegal_count + (penalty > 0) - (bin->penalty > 0);
    bin->penalty = penalty;
    if (penalty > 0 && !bin->is_listed) {
        bin->is_listed = true;
        annealer->candidates[annealer->candidate_count++] = (BinId)(bin - annealer->bins);
    }
}

static void put(const Annealer *annealer, LooseBin *bin, ItemId item)
{
    RESERVE(bin->items, bin->allocated, bin->count + 1);
    bin->items[bin->count++] = item;
    bin->load += annealer->sizes[item];
}

static void set_reach(Annealer *annealer, size_t reach)
{
    annealer->reach = MIN(reach, annealer->bin_count);
    while ((size_t)SHORTEST_TAIL << annealer->tail_lengths < annealer->reach)
        annealer->tail_lengths++;
}

/* The last bins of a start have the most room. Among many they would seldom be drawn, so half of
 * the draws are from a tail of random length. */
static LooseBin *any_bin(Annealer *annealer)
{
    size_t count = annealer->bin_count;
    uint64_t tail = (uint64_t)SHORTEST_TAIL
                    << random_index(annealer, 2 * annealer->tail_lengths + 1);
    return &annealer->bins[count - 1 - random_index(annealer, (size_t)MIN(tail, annealer->reach))];
}

static LooseBin *light_bin(Annealer *annealer)
{
    enum { SAMPLE = 32 };
    LooseBin *lightest = any_bin(annealer);
    for (size_t i = 1; i < SAMPLE; i++) {
        LooseBin *bin = any_bin(annealer);
        lightest = bin->load < lightest->load ? bin : lightest;
    }
    return lightest;
}

static Annealer annealer_new(Solver *solver, const BinId *start, size_t bins)
{
    const Instance *instance = solver->instance;
    Annealer annealer = {.solver = solver,
                         .sizes = NEW(Load, solver->count),
                         .capacity = load_of(instance, instance->capacity),
                         .bins = NEW(LooseBin, bins),
                         .bin_count = bins,
                         .candidates = NEW(BinId, bins)};
    size_t unassigned = 0;
    Load total = 0;
    for (ItemId i = 0; i < solver->count; i++) {
        total += annealer.sizes[i] = load_of(instance, instance->sizes[i]);
        if (start[i] < bins)
            put(&annealer, &annealer.bins[start[i]], i);
        else
            unassigned++;
    }
    set_reach(&annealer, 4 * (SHORTEST_TAIL + unassigned));
    for (ItemId i = 0; i < solver->count; i++)
        if (start[i] >= bins)
            put(&annealer, light_bin(&annealer), i);
    annealer.color_penalty =
        1 + (total / (Load)MAX(solver->count, 1) >> (1 + random_index(&annealer, 4)));
    for (LooseBin *bin = annealer.bins; bin < annealer.bins + bins; bin++)
        set_penalty(&annealer, bin, penalty_of(&annealer, bin));
    return annealer;
}

static void annealer_free(Annealer *annealer)
{
    for (size_t i = 0; i < annealer->bin_count; i++)
        free(annealer->bins[i].items);
    free(annealer->bins);
    free(annealer->candidates);
    free(annealer->sizes);
}

/* There must be one. */
static LooseBin *illegal_bin(Annealer *annealer)
{
    for (;;) {
        BinId *candidate = &annealer->candidates[random_index(annealer, annealer->candidate_count)];
        LooseBin *bin = &annealer->bins[*candidate];
        if (bin->penalty > 0)
            return bin;
        bin->is_listed = false;
        *candidate = annealer->candidates[--annealer->candidate_count];
    }
}

static Batch draw_batch(Annealer *annealer, LooseBin *bin, size_t wanted)
{
    Batch batch = {.bin = bin, .count = MIN(wanted, bin->count)};
    size_t first = random_index(annealer, bin->count);
    batch.places[0] = first;
    if (batch.count == 2) {
        size_t second = random_index(annealer, bin->count - 1);
        batch.places[0] = second < first ? first : second + 1;
        batch.places[1] = MIN(first, second);
    }
    for (size_t i = 0; i < batch.count; i++) {
        batch.items[i] = bin->items[batch.places[i]];
        batch.load += annealer->sizes[batch.items[i]];
    }
    return batch;
}

static void replace(const Annealer *annealer, const Batch *out, const Batch *in)
{
    LooseBin *bin = out->bin;
    for (size_t i = 0; i < out->count; i++)
        bin->items[out->places[i]] = bin->items[--bin->count];
    bin->load -= out->load;
    for (size_t i = 0; i < in->count; i++)
        put(annealer, bin, in->items[i]);
}

static void undo_replace(const Annealer *annealer, const Batch *out, const Batch *in)
{
    out->bin->count -= in->count;
    out->bin->load -= in->load;
    for (size_t i = 0; i < out->count; i++)
        put(annealer, out->bin, out->items[i]);
}

/* Trades the lots, unless the faults of their bins would then add up to more than `allowed`. */
static void try_trade(Annealer *annealer, const Batch *a, const Batch *b, Load allowed)
{
    Load shift = a->load - b->load;
    if (overflow(annealer, a->bin->load - shift) + overflow(annealer, b->bin->load + shift) >
        allowed)
        return;
    replace(annealer, a, b);
    replace(annealer, b, a);
    Load penalty_a = penalty_of(annealer, a->bin), penalty_b = penalty_of(annealer, b->bin);
    if (penalty_a + penalty_b <= allowed) {
        set_penalty(annealer, a->bin, penalty_a);
        set_penalty(annealer, b->bin, penalty_b);
    } else {
        undo_replace(annealer, a, b);
        undo_replace(annealer, b, a);
    }
}

/* Half of the trades are between any two bins, which stirs the packing and moves its room about. */
static void step(Annealer *annealer)
{
    static const uint8_t shapes[8][2] = {{1, 1}, {1, 1}, {1, 1}, {1, 0},
                                         {0, 1}, {2, 1}, {1, 2}, {2, 2}};
    uint64_t bits = random_next(&annealer->solver->random);
    LooseBin *a = bits & 8 ? illegal_bin(annealer) : any_bin(annealer);
    LooseBin *b = any_bin(annealer);
    annealer->work++;
    if (a == b)
        return;
    Batch from_a = draw_batch(annealer, a, shapes[bits & 7][0]);
    Batch from_b = draw_batch(annealer, b, shapes[bits & 7][1]);
    /* Each further multiple of the heat is allowed half as often. */
    Load leeway = annealer->temperature * __builtin_ctzll(bits >> 4 | UINT64_C(1) << 40) / 16;
    try_trade(annealer, &from_a, &from_b, a->penalty + b->penalty + leeway);
}

static void offer(const Annealer *annealer)
{
    BinId *assignment = NEW(BinId, annealer->solver->count);
    for (BinId bin = 0; bin < annealer->bin_count; bin++)
        for (size_t i = 0; i < annealer->bins[bin].count; i++)
            assignment[annealer->bins[bin].items[i]] = bin;
    solver_offer(annealer->solver, assignment, annealer->bin_count);
    free(assignment);
}

/* Lets the heat fall evenly to none, over that much work. */
static void cool(Annealer *annealer, Load temperature, uint64_t work)
{
    for (Load stage = COOLING_STAGES; stage-- > 0;) {
        annealer->temperature = temperature * stage / COOLING_STAGES;
        uint64_t end = annealer->work + work / COOLING_STAGES;
        while (annealer->illegal_count > 0 && annealer->work < end &&
               !solver_is_done(annealer->solver)) {
            uint64_t check = MIN(end, annealer->work + WORK_BETWEEN_CHECKS);
            while (annealer->illegal_count > 0 && annealer->work < check)
                step(annealer);
        }
    }
}

bool anneal(Solver *solver, const BinId *start, size_t bins, uint64_t effort)
{
    Annealer annealer = annealer_new(solver, start, bins);
    /* At first the room stays in a few bins: once it has leaked into many, it is hard to find. */
    cool(&annealer, 0, effort / 4);
    set_reach(&annealer, bins);
    cool(&annealer, 0, effort / 4);
    cool(&annealer, 1 + (4 * annealer.color_penalty >> random_index(&annealer, 4)), effort / 2);
    bool is_legal = annealer.illegal_count == 0;
    if (is_legal)
        offer(&annealer);
    annealer_free(&annealer);
    return is_legal;
}

typedef struct {
    Load load;
    BinId bin;
} BinLoad;

static int heavier_first(const void *left, const void *right)
{
    const BinLoad *a = left, *b = right;
    if (a->load != b->load)
        return a->load > b->load ? -1 : 1;
    return (a->bin > b->bin) - (a->bin < b->bin);
}

bool anneal_best(Solver *solver, size_t bins, uint64_t effort)
{
    const Optimum *best = &solver->best;
    BinLoad *loads = NEW(BinLoad, best->upper);
    for (size_t i = 0; i < solver->count; i++) {
        loads[best->assignment[i]].bin = best->assignment[i];
        loads[best->assignment[i]].load += load_of(solver->instance, solver->instance->sizes[i]);
    }
    qsort(loads, best->upper, sizeof *loads, heavier_first);
    BinId *rank = NEW(BinId, best->upper), *start = NEW(BinId, solver->count);
    for (BinId i = 0; i < best->upper; i++)
        rank[loads[i].bin] = i;
    for (size_t i = 0; i < solver->count; i++)
        start[i] = rank[best->assignment[i]];
    free(loads);
    free(rank);
    bool is_legal = anneal(solver, start, bins, effort);
    free(start);
    return is_legal;
}
