/* This file solves Gilmore and Gomory's linear relaxation, over the bins that respect order and
 * color. Give the items any weights. If no legal bin weighs more than W, every packing needs at
 * least (the sum of the weights) / W bins. The simplex method finds good weights, and the
 * knapsack finds W exactly, together with the bin that the simplex method should take next. The
 * file also builds packings, by rounding the relaxation and by sequential value correction. A dive
 * is that rounding: it fixes a few bins, solves the relaxation for the other items, and repeats. An
 * item's price is its dual in the simplex method, and a price of 1 is a weight of WEIGHT_OF_BIN. */
#include "chromabin/base/memory.h"
#include "optimum/methods.h"
#include "optimum/simplex.h"
#include "optimum/solver.h"

#include <stdlib.h>
#include <string.h>

#define WORTHWHILE_GAIN 1e-6
#define PRICE_LIMIT 1e3
/* The relaxation is solved to within this many bins, for a bound and for a step of a dive. */
#define BOUND_GAP 1e-3
#define DIVE_GAP 0.02
/* A bin counts as used whole if its amount is above this. */
#define NEARLY_WHOLE 0.999

/* A bin's score is its amount times SCORE_BASE plus a random bonus below SCORE_BONUS. */
enum { SCORE_BASE = 1000, SCORE_BONUS = 300 };
enum { PIVOTS_PER_COLUMN = 4 };

/* This is the relaxation for the items that a partial packing has left. A row is a position in
 * `partial.left`. */
typedef struct {
    Solver *solver;
    Knapsack *knapsack;
    PartialPacking partial;
    Simplex simplex;
    Weight *center;      /* The center is the weights, by item, that gave the best bound. */
    double center_bound; /* This is the center's bound before it is rounded up. */
    size_t bound;        /* The items that are left need at least this many bins. */
    Weight *weights;     /* These weights, by row, are being tried. */
    LpColumn column;     /* This is the heaviest bin for `weights`. */
} Relaxation;

static Relaxation relaxation_new(Solver *solver, Knapsack *knapsack, const Weight *center)
{
    return (Relaxation){
        .solver = solver,
        .knapsack = knapsack,
        .partial = partial_new(solver->count),
        .simplex = simplex_new(solver->count, &solver->random),
        .center = memory_copy(center, solver->count, sizeof *center),
        .weights = NEW(Weight, solver->count),
        .column = {NEW(uint32_t, solver->count), 0},
    };
}

static void relaxation_free(Relaxation *lp)
{
    partial_free(&lp->partial);
    simplex_free(&lp->simplex);
    free(lp->center);
    free(lp->weights);
    free(lp->column.rows);
}

/* Finds the heaviest bin for weights between the simplex's prices and the center, and updates
 * the bound. The prices swing wildly from pivot to pivot, and a pull toward the center steadies
 * them (Wentges's smoothing). A pull of 1 uses the center alone. */
static void price(Relaxation *lp, double pull)
{
    const PartialPacking *partial = &lp->partial;
    Weight total = 0;
    for (size_t row = 0; row < partial->left_count; row++) {
        double dual = CLAMP(lp->simplex.duals[row], -PRICE_LIMIT, PRICE_LIMIT) * WEIGHT_OF_BIN;
        lp->weights[row] =
            (Weight)(pull * (double)lp->center[partial->left[row]] + (1 - pull) * dual);
        total += lp->weights[row];
    }
    Weight heaviest = knapsack_solve(lp->knapsack, partial->left, lp->weights, partial->left_count);
    lp->column.count =
        knapsack_pick(lp->knapsack, partial->left, partial->left_count, lp->column.rows);
    if (total <= 0 || heaviest <= 0)
        return;
    lp->bound = MAX(lp->bound, (size_t)((total + heaviest - 1) / heaviest));
    if ((double)total / (double)heaviest > lp->center_bound) {
        lp->center_bound = (double)total / (double)heaviest;
        for (size_t row = 0; row < partial->left_count; row++)
            lp->center[partial->left[row]] =
                (Weight)((double)lp->weights[row] * WEIGHT_OF_BIN / (double)heaviest);
    }
}

/* Pivots on a bin that helps, trying ever weaker pulls. Returns false if no pivot is made. */
static bool improve(Relaxation *lp)
{
    static const double pulls[] = {0.9, 0.5, 0};
    for (size_t i = 0; i < COUNT_OF(pulls); i++) {
        price(lp, pulls[i]);
        if (simplex_gain(&lp->simplex, lp->column) > WORTHWHILE_GAIN)
            return simplex_pivot(&lp->simplex, lp->column);
    }
    return false;
}

/* Pivots until the optimum is within `gap`, or the partial packing cannot lead to a better
 * packing. */
static void optimize(Relaxation *lp, double gap)
{
    enum { PIVOTS_PER_ROW = 300 };
    lp->center_bound = 0;
    lp->bound = 0;
    price(lp, 1);
    for (size_t pivots = 0; pivots < PIVOTS_PER_ROW * lp->partial.left_count; pivots++)
        if (lp->partial.bins + lp->bound >= lp->solver->best.upper ||
            simplex_objective(&lp->simplex) - lp->center_bound < gap ||
            solver_is_done(lp->solver) || !improve(lp))
            return;
}

void relaxation_bound(Solver *solver, Knapsack *rounded_down, Weight *weights)
{
    Relaxation lp = relaxation_new(solver, rounded_down, weights);
    optimize(&lp, BOUND_GAP);
    solver->best.lower = MAX(solver->best.lower, lp.bound);
    memcpy(weights, lp.center, solver->count * sizeof *weights);
    relaxation_free(&lp);
}

/* Tells whether none of the column's items has a bin yet. */
static bool is_unpacked(const PartialPacking *partial, LpColumn column)
{
    for (size_t i = 0; i < column.count; i++)
        if (partial->assignment[partial->left[column.rows[i]]] != NO_BIN)
            return false;
    return true;
}

/* Adds to the partial packing the bins that the relaxation uses whole. It also adds the one
 * other bin that is used most, after a random bonus. */
static void fix_bins(Relaxation *lp)
{
    const Simplex *simplex = &lp->simplex;
    size_t favorite = simplex->rows; /* The place `rows` stands for no bin. */
    double most = 0;
    for (size_t place = 0; place < simplex->rows; place++) {
        double score = simplex->amounts[place] *
                       (double)(SCORE_BASE + random_below(&lp->solver->random, SCORE_BONUS));
        if (simplex->amounts[place] > NEARLY_WHOLE &&
            is_unpacked(&lp->partial, simplex->basis[place])) {
            partial_add_bin(&lp->partial, simplex->basis[place].rows, simplex->basis[place].count);
        } else if (favorite == simplex->rows || score > most) {
            favorite = place;
            most = score;
        }
    }
    /* A score of at most 1 means that the relaxation hardly uses the bin. */
    if (favorite < simplex->rows && most > 1 && is_unpacked(&lp->partial, simplex->basis[favorite]))
        partial_add_bin(&lp->partial, simplex->basis[favorite].rows,
                        simplex->basis[favorite].count);
}

/* Pivots on the best of the columns for as long as some column helps. */
static void pivot_among(Relaxation *lp, const LpColumn *columns, size_t count)
{
    for (size_t pivots = 0; pivots < PIVOTS_PER_COLUMN * count && !solver_is_done(lp->solver);
         pivots++) {
        const LpColumn *best = simplex_best_of(&lp->simplex, columns, count, WORTHWHILE_GAIN);
        if (!best || !simplex_pivot(&lp->simplex, *best))
            return;
    }
}

/* Starts a new relaxation for the items that are left, from those bins of the previous
 * relaxation that are still possible. */
static void shrink(Relaxation *lp)
{
    Simplex old = lp->simplex;
    uint32_t *new_row = NEW(uint32_t, old.rows);
    for (uint32_t row = 0, kept = 0; row < old.rows; row++) {
        new_row[row] = kept;
        kept += lp->partial.assignment[lp->partial.left[row]] == NO_BIN;
    }
    for (size_t place = 0; place < old.rows; place++) {
        LpColumn *column = &old.basis[place];
        if (!is_unpacked(&lp->partial, *column))
            column->count = 0;
        for (size_t i = 0; i < column->count; i++)
            column->rows[i] = new_row[column->rows[i]];
    }
    partial_remove_packed(&lp->partial);
    lp->simplex = simplex_new(lp->partial.left_count, &lp->solver->random);
    pivot_among(lp, old.basis, old.rows);
    simplex_free(&old);
    free(new_row);
}

void relaxation_dive(Solver *solver, Knapsack *rounded_up, const Weight *weights)
{
    Relaxation lp = relaxation_new(solver, rounded_up, weights);
    for (size_t round = 0;
         round < solver->count && lp.partial.left_count > 0 && !solver_is_done(solver); round++) {
        optimize(&lp, DIVE_GAP);
        if (lp.partial.bins + lp.bound >= solver->best.upper)
            break;
        fix_bins(&lp);
        shrink(&lp);
    }
    if (lp.partial.left_count == 0)
        solver_offer(solver, lp.partial.assignment, lp.partial.bins);
    relaxation_free(&lp);
}

/* The rest of the file is sequential value correction. A packing made heaviest bin first leaves
 * the awkward items for the last, poorly filled bins. More weight on those items brings them
 * into good bins in the next round. */

/* A value moves by a random fraction of the way: SLOWEST_PACE plus fewer than PACE_STEPS steps. */
#define SLOWEST_PACE 0.02
#define PACE_STEP 0.0001
enum { PACE_STEPS = 1000 };

/* Moves the value of each item in a bin toward its share of a whole bin, or toward twice its value
 * if that is less. */
static void correct_values(Solver *solver, const PartialPacking *partial, const uint32_t *positions,
                           size_t count, double *values)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += values[partial->left[positions[i]]];
    for (size_t i = 0; i < count; i++) {
        double *value = &values[partial->left[positions[i]]];
        double pace = SLOWEST_PACE + PACE_STEP * (double)random_below(&solver->random, PACE_STEPS);
        *value += pace * (MIN(*value / total, 2 * *value) - *value);
    }
}

static void repack_once(Solver *solver, Knapsack *knapsack, double *values)
{
    PartialPacking partial = partial_new(solver->count);
    Weight *weights = NEW(Weight, solver->count);
    uint32_t *positions = NEW(uint32_t, solver->count);
    while (partial.left_count > 0 && !solver_is_done(solver)) {
        for (size_t i = 0; i < partial.left_count; i++)
            weights[i] = 1 + (Weight)(values[partial.left[i]] * WEIGHT_OF_BIN);
        knapsack_solve(knapsack, partial.left, weights, partial.left_count);
        size_t count = knapsack_pick(knapsack, partial.left, partial.left_count, positions);
        correct_values(solver, &partial, positions, count, values);
        partial_add_bin(&partial, positions, count);
        partial_remove_packed(&partial);
    }
    if (partial.left_count == 0)
        solver_offer(solver, partial.assignment, partial.bins);
    free(weights);
    free(positions);
    partial_free(&partial);
}

void repack_by_value(Solver *solver, Knapsack *knapsack, double *values, size_t rounds)
{
    for (size_t round = 0; round < rounds && !solver_is_done(solver); round++)
        repack_once(solver, knapsack, values);
}
