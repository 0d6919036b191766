/* This file looks for a packing into a fixed number of bins by simulated annealing, when the
 * items may be reordered. A bin may be illegal for a while. Its penalty is its overflow, plus a
 * charge for each item too many of one color. Pairs of bins trade up to two items each way until
 * no bin has a penalty. A trade may raise the penalties by a random amount that grows with the
 * temperature. */
#include "optimum/any_order/methods.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* Finer sizes are rounded up to this many steps per bin, so that what fits here really fits. */
#define FINEST_STEPS (UINT64_C(1) << 36)

enum { MOST_TRADED = 2, WORK_BETWEEN_CHECKS = 1 << 14, COOLING_STAGES = 24, SHORTEST_TAIL = 16 };

typedef int64_t Load;

typedef struct {
    ItemId *items;
    size_t count, allocated;
    Load load;
    Load penalty;
    bool is_listed; /* The bin is in the annealer's `candidates`. */
} LooseBin;

typedef struct {
    Solver *solver;
    Load *sizes, capacity;
    Load color_penalty, temperature;
    LooseBin *bins;
    size_t bin_count;
    size_t reach;        /* Bins are drawn from this many of the last bins. */
    size_t tail_lengths; /* SHORTEST_TAIL must double this often to cover `reach`. */
    /* This list has every illegal bin, and some bins that have since become legal. */
    BinId *candidates;
    size_t candidate_count, illegal_count;
    uint64_t work;
} Annealer;

/* A batch is the items that one bin gives in a trade. Their places in the bin are in falling
 * order. */
typedef struct {
    LooseBin *bin;
    size_t places[MOST_TRADED], count;
    ItemId items[MOST_TRADED];
    Load load;
} Batch;

/* Returns a size as a plain integer. The `word` of a small Size is its number of units. */
static Load load_of(const Instance *instance, Size size)
{
    if (size_less(size_of(FINEST_STEPS), instance->capacity))
        return (Load)size_scale_up(size, instance->capacity, FINEST_STEPS);
    return (Load)size.word;
}

/* Returns a nearly uniform number below `count`, without the division of random_below(). */
static size_t random_index(Annealer *annealer, size_t count)
{
    return (size_t)((random_next(&annealer->solver->random) >> 32) * count >> 32);
}

static Load overflow(const Annealer *annealer, Load load)
{
    return MAX(load - annealer->capacity, 0);
}

/* The surplus is how far one color outnumbers all the others. Above 1, colors cannot alternate. */
static Load penalty_of(Annealer *annealer, const LooseBin *bin)
{
    enum { ITEMS_PER_WORK = 4 };
    size_t surplus = color_surplus(annealer->solver->instance->colors, bin->items, bin->count);
    annealer->work += bin->count / ITEMS_PER_WORK;
    Load too_many = surplus > 1 ? (Load)(surplus - 1) : 0;
    return overflow(annealer, bin->load) + annealer->color_penalty * too_many;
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

/* Draws a bin. The last bins of a start have the most room. Among many bins they would seldom be
 * drawn, so half of the draws are from a tail of random length. */
static LooseBin *any_bin(Annealer *annealer)
{
    size_t count = annealer->bin_count;
    uint64_t tail = (uint64_t)SHORTEST_TAIL
                    << random_index(annealer, 2 * annealer->tail_lengths + 1);
    return &annealer->bins[count - 1 - random_index(annealer, (size_t)MIN(tail, annealer->reach))];
}

/* Returns the lightest bin of a random sample. */
static LooseBin *light_bin(Annealer *annealer)
{
    enum { SAMPLE = 32 };
    LooseBin *lightest = any_bin(annealer);
    for (size_t i = 1; i < SAMPLE; i++) {
        LooseBin *bin = any_bin(annealer);
        if (bin->load < lightest->load)
            lightest = bin;
    }
    return lightest;
}

/* `start` gives each item's first bin. An item whose bin is `bins` or above goes to a light bin. */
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
        annealer.sizes[i] = load_of(instance, instance->sizes[i]);
        total += annealer.sizes[i];
        if (start[i] < bins)
            put(&annealer, &annealer.bins[start[i]], i);
        else
            unassigned++;
    }
    set_reach(&annealer, 4 * (SHORTEST_TAIL + unassigned));
    for (ItemId i = 0; i < solver->count; i++)
        if (start[i] >= bins)
            put(&annealer, light_bin(&annealer), i);
    /* An item too many of one color costs from 1/2 to 1/16 of the mean size, chosen at random. */
    Load mean_size = total / (Load)MAX(solver->count, 1);
    annealer.color_penalty = 1 + (mean_size >> (1 + random_index(&annealer, 4)));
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

/* Draws an illegal bin, of which there must be at least one. */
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

/* Trades the batches, unless the penalties of their bins would then add up to more than
 * `allowed`. */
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

/* Tries one random trade. Half of the trades start from an illegal bin. The others are between any
 * two bins, which stirs the packing and moves its room about. */
static void step(Annealer *annealer)
{
    /* A shape says how many items each of the two bins gives. */
    static const uint8_t shapes[8][2] = {{1, 1}, {1, 1}, {1, 1}, {1, 0},
                                         {0, 1}, {2, 1}, {1, 2}, {2, 2}};
    /* One random word supplies three choices, from its lowest bits up. */
    enum { SHAPE_MASK = 7, ILLEGAL_BIN_BIT = 8, BITS_USED = 4 };
    enum { MOST_MULTIPLES = 40, TEMPERATURE_PARTS = 16 };
    uint64_t bits = random_next(&annealer->solver->random);
    LooseBin *a = bits & ILLEGAL_BIN_BIT ? illegal_bin(annealer) : any_bin(annealer);
    LooseBin *b = any_bin(annealer);
    annealer->work++;
    if (a == b)
        return;
    const uint8_t *shape = shapes[bits & SHAPE_MASK];
    Batch from_a = draw_batch(annealer, a, shape[0]);
    Batch from_b = draw_batch(annealer, b, shape[1]);
    /* Each further sixteenth of the temperature is allowed half as often. */
    int multiples = __builtin_ctzll(bits >> BITS_USED | UINT64_C(1) << MOST_MULTIPLES);
    Load leeway = annealer->temperature * multiples / TEMPERATURE_PARTS;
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

/* Lets the temperature fall evenly to zero, over the given amount of work. */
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
    /* At first only the last bins trade, because room is hard to find once it is spread over
     * many bins. */
    cool(&annealer, 0, effort / 4);
    set_reach(&annealer, bins);
    cool(&annealer, 0, effort / 4);
    /* The last phase starts at a random temperature, from 1/2 to 4 times the color penalty. */
    Load temperature = 1 + (4 * annealer.color_penalty >> random_index(&annealer, 4));
    cool(&annealer, temperature, effort / 2);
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

/* Anneals from the `bins` fullest bins of the best packing. Tells whether all became legal. */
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
