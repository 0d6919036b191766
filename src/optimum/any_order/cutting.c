#include "optimum/any_order/cutting.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define WORTHWHILE_GAIN 1e-7
/* Keeps the weight of ITEM_LIMIT items within a Weight. */
#define DEAREST_PRICE 64.0

static void restart_simplex(Cutting *lp)
{
    lp->simplex = simplex_new(lp->kinds->count, &lp->solver->random);
    for (size_t kind = 0; kind < lp->kinds->count; kind++)
        simplex_set_demand(&lp->simplex, kind, lp->demands[kind]);
}

/* Finds the heaviest pattern for weights between the simplex's prices and the best so far. */
static void price(Cutting *lp, double pull)
{
    size_t count = lp->kinds->count;
    for (size_t kind = 0; kind < count; kind++) {
        double dual = CLAMP(lp->simplex.duals[kind], -DEAREST_PRICE, DEAREST_PRICE);
        double center = (double)lp->proof.weights[kind] / (double)lp->proof.heaviest;
        double mixed = pull * CLAMP(center, -DEAREST_PRICE, DEAREST_PRICE) + (1 - pull) * dual;
        lp->trial[kind] =
            lp->demands[kind] > 0 ? (Weight)(mixed * WEIGHT_OF_BIN) : WEIGHT_OF_ABSENT;
    }
    if (pattern_find_endless(&lp->finder, lp->trial) &&
        simplex_gain(&lp->simplex, lp->finder.pattern) > WORTHWHILE_GAIN)
        return;
    Weight heaviest = pattern_find(&lp->finder, lp->trial), total = 0;
    lp->work += count * lp->kinds->steps + 1000;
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
                  .proof = {NEW(Weight, kinds->count), (Weight)kinds->steps},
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

/* Pivots until the optimum is within `gap`. False if the work reaches `limit` first, or the bound
 * reaches `enough`. */
static bool optimize(Cutting *lp, double gap, uint64_t limit, size_t enough)
{
    while (lp->work < limit && lp->bound < enough && !solver_is_done(lp->solver))
        if (bins_taken(lp) - lp->fraction < gap || !improve(lp))
            return true;
    return false;
}

bool cutting_bound(Cutting *lp, uint64_t work)
{
    bool is_solved = optimize(lp, 1e-4, lp->work + work, lp->solver->best.upper);
    lp->solver->best.lower = MAX(lp->solver->best.lower, lp->bound);
    return is_solved;
}

/* A relaxation of the items that have no bin yet. */
typedef struct {
    Cutting lp;
    ItemId *tops, *below; /* those items, as a stack for each kind */
    BinId *assignment;
    size_t bins;
} Dive;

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

/* Takes the patterns as often as the relaxation uses them whole, and then one that it uses most,
 * with some chance. False if there are items for none. */
static bool fix_bins(Dive *dive, const Simplex *simplex)
{
    size_t before = dive->bins;
    const LpColumn *favorite = NULL;
    double most = 1;
    for (size_t place = 0; place < simplex->rows; place++)
        for (size_t copies = (size_t)(simplex->amounts[place] + 0.001);
             copies > 0 && is_available(&dive->lp, simplex->basis[place]); copies--)
            add_bin(dive, simplex->basis[place]);
    for (size_t place = 0; place < simplex->rows; place++) {
        double part = simplex->amounts[place] - (double)(size_t)(simplex->amounts[place] + 0.001);
        double liking = part * (double)(1000 + random_below(&dive->lp.solver->random, 500));
        if (liking > most && is_available(&dive->lp, simplex->basis[place])) {
            favorite = &simplex->basis[place];
            most = liking;
        }
    }
    if (favorite)
        add_bin(dive, *favorite);
    return dive->bins > before;
}

/* Starts anew for the items left, from the patterns of an earlier basis that they still allow. */
static void resume(Cutting *lp, const Simplex *earlier)
{
    LpColumn *patterns = NEW(LpColumn, earlier->rows);
    size_t count = 0;
    for (size_t place = 0; place < earlier->rows; place++)
        if (is_available(lp, earlier->basis[place]))
            patterns[count++] = earlier->basis[place];
    Simplex old = lp->simplex;
    restart_simplex(lp);
    for (size_t pivots = 0; pivots < 4 * count && !solver_is_done(lp->solver); pivots++) {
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
        if (!optimize(&dive.lp, CLAMP(spare / 4, 0.02, 0.25), work, enough))
            break;
    }
    cutting_free(&dive.lp);
    free(dive.tops);
    free(dive.below);
    return dive.assignment;
}
