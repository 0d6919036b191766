/* This file solves Gilmore and Gomory's linear relaxation for items that may be reordered. A
 * kind is a class of items with one color and one size on a grid, and a pattern is a bin given
 * as a sequence of kinds. If no pattern weighs more than W, every packing needs at least (the
 * total weight of the items) / W bins. The file sorts items into kinds, finds the heaviest
 * pattern, finds good weights by the simplex method, and rounds the solution toward a packing.
 *
 * On the grid, a bin has `steps` steps, and sizes are rounded down to whole steps. The kinds are
 * sorted by size, and the first `zeros` of them have size 0. A kind's demand is the number of its
 * items to pack. `proof` has the weights that gave the best bound, and `fraction` is that bound
 * before it is rounded up. */
#include "optimum/any_order/cutting.h"

#include "chromabin/base/memory.h"
#include "optimum/knapsack.h"

#include <stdlib.h>
#include <string.h>

/* Two colors on the coarse grid stay within KIND_LIMIT. */
enum { KIND_LIMIT = 1000, COARSE_GRID = 240 };

static ColorId commonest_color(const Instance *instance)
{
    uint32_t *counts = NEW(uint32_t, instance_color_slots(instance));
    ColorId commonest = UNCOLORED;
    for (size_t i = 0; i < instance->count; i++)
        if (++counts[instance->colors[i]] > counts[commonest])
            commonest = instance->colors[i];
    free(counts);
    return commonest;
}

/* Returns an item's kind. `only` is the one color that is kept, or NO_COLOR to keep all colors. */
static Kind kind_of(const Instance *instance, size_t item, size_t steps, ColorId only)
{
    ColorId color = instance->colors[item];
    return (Kind){.size = (size_t)size_scale_down(instance->sizes[item], instance->capacity, steps),
                  .color = only == NO_COLOR || color == only ? color : UNCOLORED};
}

/* Returns the place in the list where the kind is, or where it belongs. */
static size_t place_of(const Kinds *kinds, Kind kind)
{
    size_t low = 0, high = kinds->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        const Kind *other = &kinds->list[middle];
        if (other->size < kind.size || (other->size == kind.size && other->color < kind.color))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Sorts the items into kinds. Returns false if there are too many kinds. */
static bool sort_into(Kinds *kinds, const Instance *instance, size_t most_steps, ColorId only)
{
    size_t exact = exact_steps(instance, instance->count, most_steps);
    kinds->steps = exact > 0 ? exact : most_steps;
    kinds->count = kinds->zeros = 0;
    for (size_t i = 0; i < instance->count; i++) {
        Kind kind = kind_of(instance, i, kinds->steps, only);
        size_t place = place_of(kinds, kind);
        Kind *found = &kinds->list[place];
        if (place == kinds->count || found->size != kind.size || found->color != kind.color) {
            if (kinds->count == KIND_LIMIT)
                return false;
            memmove(found + 1, found, (kinds->count - place) * sizeof *found);
            kinds->count++;
            *found = kind;
            kinds->zeros += kind.size == 0;
        }
        found->count++;
    }
    for (size_t i = 0; i < instance->count; i++)
        kinds->of_item[i] = (uint32_t)place_of(kinds, kind_of(instance, i, kinds->steps, only));
    return true;
}

Kinds kinds_of(const Instance *instance)
{
    Kinds kinds = {.list = NEW(Kind, KIND_LIMIT), .of_item = NEW(uint32_t, instance->count)};
    if (sort_into(&kinds, instance, FINEST_GRID, NO_COLOR))
        return kinds;
    ColorId commonest = commonest_color(instance);
    if (!sort_into(&kinds, instance, FINEST_GRID, commonest))
        sort_into(&kinds, instance, COARSE_GRID, commonest);
    return kinds;
}

void kinds_free(Kinds *kinds)
{
    free(kinds->list);
    free(kinds->of_item);
}

/* Two kinds of size 0 could alternate without end, and a pattern of this length stands for that. */
enum { ENDLESS_LENGTH = 1 << 12 };

PatternFinder pattern_finder_new(const Kinds *kinds)
{
    return (PatternFinder){
        .kinds = kinds,
        .sized = NEW(Heaviest, kinds->steps + 1),
        .any = NEW(Heaviest, kinds->steps + 1),
        .pattern = {NEW(uint32_t, MAX(ENDLESS_LENGTH, 2 * kinds->steps + 1)), 0},
    };
}

void pattern_finder_free(PatternFinder *finder)
{
    free(finder->sized);
    free(finder->any);
    free(finder->pattern.rows);
}

/* Returns the heaviest kind of size 0 whose color is not `avoid`, or `kinds->zeros` if there is
 * none. */
static uint32_t heaviest_zero(const Kinds *kinds, const Weight *weights, ColorId avoid)
{
    size_t best = kinds->zeros;
    for (size_t kind = 0; kind < kinds->zeros; kind++)
        if (kinds->list[kind].color != avoid &&
            (best == kinds->zeros || weights[kind] > weights[best]))
            best = kind;
    return (uint32_t)best;
}

bool pattern_find_endless(PatternFinder *finder, const Weight *weights)
{
    const Kinds *kinds = finder->kinds;
    if (kinds->zeros == 0)
        return false;
    uint32_t first = heaviest_zero(kinds, weights, NO_COLOR);
    uint32_t second = heaviest_zero(kinds, weights, color_to_avoid(kinds->list[first].color));
    if (second == kinds->zeros || weights[first] + weights[second] <= 0)
        return false;
    finder->pattern.count = ENDLESS_LENGTH;
    for (size_t i = 0; i < ENDLESS_LENGTH; i++)
        finder->pattern.rows[i] = i % 2 == 0 ? first : second;
    return true;
}

/* Lowers weights so that any run of kinds of size 0 can be replaced by one of those kinds, or by
 * none, without losing weight. */
static void lower_zero_weights(const Kinds *kinds, Weight *weights)
{
    if (kinds->zeros == 0)
        return;
    uint32_t first = heaviest_zero(kinds, weights, NO_COLOR);
    ColorId avoid = color_to_avoid(kinds->list[first].color);
    Weight most = avoid == NO_COLOR ? 0 : -MAX(weights[first], 0);
    for (size_t kind = 0; kind < kinds->zeros; kind++)
        if (kinds->list[kind].color != avoid)
            weights[kind] = MIN(weights[kind], most);
}

/* Returns the weight of the heaviest pattern that starts with the kind and fits the room. */
static inline Weight weight_from(const PatternFinder *finder, const Weight *weights, size_t kind,
                                 size_t room)
{
    const Kind *first = &finder->kinds->list[kind];
    const Heaviest *rest =
        first->size == 0 ? &finder->sized[room] : &finder->any[room - first->size];
    return weights[kind] + heaviest_avoiding(rest, color_to_avoid(first->color));
}

/* For each room, `any` gets the weight of the heaviest pattern, and `sized` gets that of the
 * heaviest pattern that does not start with a kind of size 0. */
static void fill_tables(PatternFinder *finder, const Weight *weights)
{
    const Kinds *kinds = finder->kinds;
    for (size_t room = 0; room <= kinds->steps; room++) {
        Heaviest cell = {.color = NO_COLOR};
        for (size_t kind = kinds->zeros; kind < kinds->count && kinds->list[kind].size <= room;
             kind++)
            cell = heaviest_with(cell, weight_from(finder, weights, kind, room),
                                 kinds->list[kind].color);
        finder->sized[room] = cell;
        for (size_t kind = 0; kind < kinds->zeros; kind++)
            cell = heaviest_with(cell, weight_from(finder, weights, kind, room),
                                 kinds->list[kind].color);
        finder->any[room] = cell;
    }
}

/* Reads a pattern of the weight `left` back from the tables. */
static void trace_pattern(PatternFinder *finder, const Weight *weights, Weight left)
{
    const Kinds *kinds = finder->kinds;
    size_t room = kinds->steps;
    ColorId avoid = NO_COLOR;
    finder->pattern.count = 0;
    while (left > 0) {
        bool starts_sized = left == heaviest_avoiding(&finder->sized[room], avoid);
        size_t kind = starts_sized ? kinds->zeros : 0;
        while (kinds->list[kind].color == avoid || weight_from(finder, weights, kind, room) != left)
            kind++;
        finder->pattern.rows[finder->pattern.count++] = (uint32_t)kind;
        left -= weights[kind];
        room -= kinds->list[kind].size;
        avoid = color_to_avoid(kinds->list[kind].color);
    }
}

Weight pattern_find(PatternFinder *finder, Weight *weights)
{
    lower_zero_weights(finder->kinds, weights);
    fill_tables(finder, weights);
    Weight most = finder->any[finder->kinds->steps].best;
    trace_pattern(finder, weights, most);
    return most;
}

#define WORTHWHILE_GAIN 1e-7
/* This limit on prices keeps the weight of ITEM_LIMIT items within a Weight. */
#define PRICE_LIMIT 64.0
/* The relaxation is solved to within this many bins, for a bound and for a step of a dive. */
#define BOUND_GAP 1e-4
#define SMALLEST_DIVE_GAP 0.02
#define LARGEST_DIVE_GAP 0.25
/* An amount this close below a whole number counts as that number. */
#define WHOLE_TOLERANCE 0.001

/* A pattern's score is its fraction times SCORE_BASE plus a random bonus below SCORE_BONUS. */
enum { SCORE_BASE = 1000, SCORE_BONUS = 500 };
enum { PIVOTS_PER_PATTERN = 4, FIXED_WORK_OF_PRICING = 1000 };

static void restart_simplex(Cutting *lp)
{
    lp->simplex = simplex_new(lp->kinds->count, &lp->solver->random);
    for (size_t kind = 0; kind < lp->kinds->count; kind++)
        simplex_set_demand(&lp->simplex, kind, lp->demands[kind]);
}

/* Finds the heaviest pattern for weights between the simplex's prices and the best weights so
 * far, and updates the bound. A pull of 1 uses the best weights alone. */
static void price(Cutting *lp, double pull)
{
    size_t count = lp->kinds->count;
    for (size_t kind = 0; kind < count; kind++) {
        double dual = CLAMP(lp->simplex.duals[kind], -PRICE_LIMIT, PRICE_LIMIT);
        double center = (double)lp->proof.weights[kind] / (double)lp->proof.heaviest;
        double mixed = pull * CLAMP(center, -PRICE_LIMIT, PRICE_LIMIT) + (1 - pull) * dual;
        lp->trial[kind] =
            lp->demands[kind] > 0 ? (Weight)(mixed * WEIGHT_OF_BIN) : WEIGHT_OF_ABSENT;
    }
    if (pattern_find_endless(&lp->finder, lp->trial) &&
        simplex_gain(&lp->simplex, lp->finder.pattern) > WORTHWHILE_GAIN)
        return;
    Weight heaviest = pattern_find(&lp->finder, lp->trial), total = 0;
    lp->work += count * lp->kinds->steps + FIXED_WORK_OF_PRICING;
    for (size_t kind = 0; kind < count; kind++)
        total += lp->trial[kind] * (Weight)lp->demands[kind];
    if (total <= 0 || heaviest <= 0)
        return;
    lp->bound = MAX(lp->bound, (size_t)((total + heaviest - 1) / heaviest));
    if ((double)total / (double)heaviest > lp->fraction) {
        lp->fraction = (double)total / (double)heaviest;
        lp->proof.heaviest = heaviest;
        memcpy(lp->proof.weights, lp->trial, count * sizeof *lp->trial);
    }
}

Cutting cutting_new(Solver *solver, const Kinds *kinds)
{
    Cutting lp = {.solver = solver,
                  .kinds = kinds,
                  .demands = NEW(size_t, kinds->count),
                  .finder = pattern_finder_new(kinds),
                  .proof = {.weights = NEW(Weight, kinds->count), .heaviest = (Weight)kinds->steps},
                  .trial = NEW(Weight, kinds->count)};
    for (size_t kind = 0; kind < kinds->count; kind++) {
        lp.demands[kind] = kinds->list[kind].count;
        lp.proof.weights[kind] = (Weight)kinds->list[kind].size;
    }
    restart_simplex(&lp);
    price(&lp, 1);
    return lp;
}

void cutting_free(Cutting *lp)
{
    simplex_free(&lp->simplex);
    pattern_finder_free(&lp->finder);
    free(lp->demands);
    free(lp->proof.weights);
    free(lp->trial);
}

static bool pivot(Cutting *lp, LpColumn column)
{
    lp->work += lp->simplex.rows * (lp->simplex.rows / 4 + column.count);
    return simplex_pivot(&lp->simplex, column);
}

/* Pivots on a pattern that helps, trying ever weaker pulls. Returns false if no pivot is made. */
static bool improve(Cutting *lp)
{
    static const double pulls[] = {0.9, 0.5, 0};
    for (size_t i = 0; i < COUNT_OF(pulls); i++) {
        price(lp, pulls[i]);
        if (simplex_gain(&lp->simplex, lp->finder.pattern) > WORTHWHILE_GAIN)
            return pivot(lp, lp->finder.pattern);
    }
    return false;
}

static double bins_taken(const Cutting *lp)
{
    double bins = 0;
    for (size_t kind = 0; kind < lp->kinds->count; kind++)
        bins += lp->simplex.duals[kind] * (double)lp->demands[kind];
    return bins;
}

/* Pivots until the optimum is within `gap`. Returns false if first the work reaches `limit`, the
 * bound reaches `enough`, or the solver is done. */
static bool optimize(Cutting *lp, double gap, uint64_t limit, size_t enough)
{
    while (lp->work < limit && lp->bound < enough && !solver_is_done(lp->solver))
        if (bins_taken(lp) - lp->fraction < gap || !improve(lp))
            return true;
    return false;
}

bool cutting_bound(Cutting *lp, uint64_t work)
{
    bool is_solved = optimize(lp, BOUND_GAP, lp->work + work, lp->solver->best.upper);
    lp->solver->best.lower = MAX(lp->solver->best.lower, lp->bound);
    return is_solved;
}

/* A dive rounds the relaxation in steps: it fixes a few bins, and solves `lp` again for the
 * items that have no bin yet. */
typedef struct {
    Cutting lp;
    ItemId *tops, *below; /* The items with no bin form a linked stack for each kind. */
    BinId *assignment;
    size_t bins;
} Dive;

/* Tells whether enough items are left to make a bin of the pattern. */
static bool is_available(Cutting *lp, LpColumn pattern)
{
    size_t taken = 0;
    while (taken < pattern.count && lp->demands[pattern.rows[taken]] > 0)
        lp->demands[pattern.rows[taken++]]--;
    for (size_t i = 0; i < taken; i++)
        lp->demands[pattern.rows[i]]++;
    return taken == pattern.count;
}

static void add_bin(Dive *dive, LpColumn pattern)
{
    for (size_t i = 0; i < pattern.count; i++) {
        ItemId *top = &dive->tops[pattern.rows[i]];
        dive->assignment[*top] = (BinId)dive->bins;
        *top = dive->below[*top];
        dive->lp.demands[pattern.rows[i]]--;
    }
    dive->bins++;
}

static size_t whole_part(double amount)
{
    return (size_t)(amount + WHOLE_TOLERANCE);
}

/* Makes a bin of each pattern as often as the relaxation uses it whole. Then makes one more bin
 * of the pattern with the largest fraction left, after a random bonus. Returns false if no bin
 * could be made. */
static bool fix_bins(Dive *dive, const Simplex *simplex)
{
    size_t before = dive->bins;
    const LpColumn *favorite = NULL;
    double most = 1;
    for (size_t place = 0; place < simplex->rows; place++)
        for (size_t copies = whole_part(simplex->amounts[place]);
             copies > 0 && is_available(&dive->lp, simplex->basis[place]); copies--)
            add_bin(dive, simplex->basis[place]);
    for (size_t place = 0; place < simplex->rows; place++) {
        double part = simplex->amounts[place] - (double)whole_part(simplex->amounts[place]);
        double score =
            part * (double)(SCORE_BASE + random_below(&dive->lp.solver->random, SCORE_BONUS));
        if (score > most && is_available(&dive->lp, simplex->basis[place])) {
            favorite = &simplex->basis[place];
            most = score;
        }
    }
    if (favorite)
        add_bin(dive, *favorite);
    return dive->bins > before;
}

/* Restarts the relaxation for the items left, from the patterns of an earlier basis that those
 * items still allow. */
static void resume(Cutting *lp, const Simplex *earlier)
{
    LpColumn *patterns = NEW(LpColumn, earlier->rows);
    size_t count = 0;
    for (size_t place = 0; place < earlier->rows; place++)
        if (is_available(lp, earlier->basis[place]))
            patterns[count++] = earlier->basis[place];
    Simplex old = lp->simplex;
    restart_simplex(lp);
    for (size_t pivots = 0; pivots < PIVOTS_PER_PATTERN * count && !solver_is_done(lp->solver);
         pivots++) {
        const LpColumn *best = simplex_best_of(&lp->simplex, patterns, count, WORTHWHILE_GAIN);
        if (!best || !pivot(lp, *best))
            break;
    }
    simplex_free(&old);
    free(patterns);
    lp->fraction = 0;
    lp->bound = 0;
    price(lp, 1);
}

BinId *cutting_dive(const Cutting *solved, uint64_t work)
{
    Solver *solver = solved->solver;
    const Kinds *kinds = solved->kinds;
    Dive dive = {.lp = cutting_new(solver, kinds),
                 .tops = NEW(ItemId, kinds->count),
                 .below = NEW(ItemId, solver->count),
                 .assignment = NEW(BinId, solver->count)};
    for (ItemId i = 0; i < solver->count; i++) {
        dive.assignment[i] = NO_BIN;
        dive.below[i] = dive.tops[kinds->of_item[i]];
        dive.tops[kinds->of_item[i]] = i;
    }
    dive.lp.proof.heaviest = solved->proof.heaviest;
    memcpy(dive.lp.proof.weights, solved->proof.weights, kinds->count * sizeof(Weight));
    for (const Simplex *last = &solved->simplex; fix_bins(&dive, last); last = &dive.lp.simplex) {
        resume(&dive.lp, last);
        size_t enough = solver->best.upper - MIN(dive.bins, solver->best.upper);
        /* Each step may spend a part of what rounding up the bound has left to spare. */
        double spare = (double)solver->best.lower - (double)dive.bins - dive.lp.fraction;
        if (!optimize(&dive.lp, CLAMP(spare / 4, SMALLEST_DIVE_GAP, LARGEST_DIVE_GAP), work,
                      enough))
            break;
    }
    cutting_free(&dive.lp);
    free(dive.tops);
    free(dive.below);
    return dive.assignment;
}
