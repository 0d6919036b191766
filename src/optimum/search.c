/* This file is the exact search for a packing into a given number of bins. It takes the items in
 * order, and tries each item in every bin that differs from the bins already tried.
 *
 * To prune the search, each item is given a weight, which is an artificial score and not its size.
 * The knapsack's table gives the most weight that a bin can still take, for each room and top
 * color. If the items to come weigh more than all the bins can take, the search turns back. This is
 * correct for any weights, and the weights from relaxation.c make it happen early. */
#include "optimum/methods.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/packing.h"
#include "optimum/solver.h"

#include <stdlib.h>

typedef struct {
    Size room;
    /* This is the room on the knapsack's grid, where sizes are rounded down to whole steps of a
     * bin. Whatever fits the room fits these steps. */
    size_t steps;
    ColorId top; /* The top is NO_COLOR while the bin is empty. */
} SearchBin;

typedef struct {
    BinId bin;
    Weight loss; /* The move lowers by this much the weight that the bin can still take. */
} Move;

/* A level records where the search stands with one item. */
typedef struct {
    Weight to_come; /* This is the weight of all later items. */
    size_t move_count, tried;
    SearchBin before; /* This is the item's bin before the item entered. */
    SizePool mark;    /* Taking the item back rewinds the pool to this mark. */
} Level;

typedef struct {
    Solver *solver;
    const Knapsack *knapsack;
    Level *levels; /* There is one level for each item. */
    SearchBin *bins;
    size_t bin_count;
    uint32_t *bins_topped_by;
    /* For each item, this is the most by which its color leads from that item on. */
    uint32_t *lead_ahead;
    BinId *assignment;
    Move *moves; /* Each item has space for `bin_count` moves. */
    uint64_t budget;
    SizePool pool;
} Search;

typedef enum { NONE_EXISTS, FOUND, GAVE_UP } Result;

/* Returns the most weight that the items from `from` on can add to a bin with that room and top. */
static Weight can_take(const Search *search, size_t from, size_t steps, ColorId top)
{
    return knapsack_most(search->knapsack, from, steps, color_to_avoid(top));
}

/* Tells whether a listed move already uses a bin with the same top and room. */
static bool repeats_a_move(const Search *search, const Move *moves, size_t count,
                           const SearchBin *state)
{
    for (size_t i = 0; i < count; i++)
        if (search->bins[moves[i].bin].top == state->top &&
            size_equal(search->bins[moves[i].bin].room, state->room))
            return true;
    return false;
}

/* Lists the item's moves that lose at most `spare`, the least wasteful first. Returns their
 * number. */
static size_t list_moves(const Search *search, size_t item, Weight spare, Move *moves)
{
    Item own = instance_item(search->solver->instance, item);
    size_t count = 0;
    for (BinId bin = 0; bin < search->bin_count; bin++) {
        const SearchBin *state = &search->bins[bin];
        if (state->top != NO_COLOR && item_fit(own, state->top, state->room) != FITS)
            continue;
        Weight after =
            can_take(search, item + 1, state->steps - search->knapsack->sizes[item], own.color);
        Move move = {bin, can_take(search, item + 1, state->steps, state->top) - after};
        if (move.loss <= spare && !repeats_a_move(search, moves, count, state)) {
            size_t at = count++;
            for (; at > 0 && moves[at - 1].loss > move.loss; at--)
                moves[at] = moves[at - 1];
            moves[at] = move;
        }
        /* The empty bins come last, and are all alike. */
        if (state->top == NO_COLOR)
            break;
    }
    return count;
}

static void set_bin(Search *search, BinId bin, SearchBin state)
{
    if (search->bins[bin].top != NO_COLOR)
        search->bins_topped_by[search->bins[bin].top]--;
    if (state.top != NO_COLOR)
        search->bins_topped_by[state.top]++;
    search->bins[bin] = state;
}

/* Spends one node of the budget, and tells whether the search must give up. */
static bool is_out_of_time(Search *search)
{
    enum { NODES_BETWEEN_CHECKS = 256 };
    if (search->budget == 0)
        return true;
    search->budget--;
    return search->budget % NODES_BETWEEN_CHECKS == 0 && solver_is_done(search->solver);
}

/* Starts the item's level with the moves that are worth a try, if any. */
static void enter(Search *search, size_t item)
{
    Level *level = &search->levels[item];
    ColorId color = search->solver->instance->colors[item];
    level->tried = level->move_count = 0;
    /* Each item of the color's coming lead needs one more bin with that color on top. */
    if (color != UNCOLORED &&
        search->bins_topped_by[color] + search->lead_ahead[item] > search->bin_count)
        return;
    /* The bins can take this much more weight than the later items have. */
    Weight spare = -level->to_come;
    for (size_t bin = 0; bin < search->bin_count; bin++)
        spare += can_take(search, item + 1, search->bins[bin].steps, search->bins[bin].top);
    level->move_count = list_moves(search, item, spare, search->moves + item * search->bin_count);
}

static void make_next_move(Search *search, size_t item)
{
    const Instance *instance = search->solver->instance;
    Level *level = &search->levels[item];
    BinId bin = search->moves[item * search->bin_count + level->tried++].bin;
    search->assignment[item] = bin;
    level->before = search->bins[bin];
    level->mark = search->pool;
    Size room = size_subtract(&search->pool, level->before.room, instance->sizes[item]);
    size_t steps = (size_t)size_scale_down(room, instance->capacity, search->knapsack->steps);
    set_bin(search, bin, (SearchBin){room, steps, instance->colors[item]});
}

static void take_back(Search *search, size_t item)
{
    set_bin(search, search->assignment[item], search->levels[item].before);
    size_pool_rewind(&search->pool, search->levels[item].mark);
}

/* Searches depth first, but without recursion, since a thread's stack may be as small as 128 kB. */
static Result place_all(Search *search)
{
    for (size_t item = 0; item < search->solver->count; item++) {
        if (is_out_of_time(search))
            return GAVE_UP;
        enter(search, item);
        while (search->levels[item].tried == search->levels[item].move_count) {
            if (item == 0)
                return NONE_EXISTS;
            take_back(search, --item);
        }
        make_next_move(search, item);
    }
    return FOUND;
}

static void conclude(Search *search, Result result)
{
    Solver *solver = search->solver;
    if (result == FOUND) {
        size_t bins = 0;
        for (size_t i = 0; i < solver->count; i++)
            bins = MAX(bins, (size_t)search->assignment[i] + 1);
        solver_offer(solver, search->assignment, bins);
    } else if (result == NONE_EXISTS) {
        solver->best.lower = MAX(solver->best.lower, search->bin_count + 1);
    }
}

void search_exactly(Solver *solver, Knapsack *rounded_down, const Weight *weights, size_t bins,
                    uint64_t budget)
{
    const Instance *instance = solver->instance;
    PartialPacking all = partial_new(solver->count);
    Search search = {
        .solver = solver,
        .knapsack = rounded_down,
        .levels = NEW(Level, solver->count),
        .bins = NEW(SearchBin, bins),
        .bin_count = bins,
        .bins_topped_by = NEW(uint32_t, instance_color_slots(instance)),
        .lead_ahead = discrepancy_ahead(instance, solver->count),
        .assignment = all.assignment,
        .moves = NEW(Move, solver->count * bins),
        .budget = budget,
    };
    knapsack_solve(rounded_down, all.left, weights, solver->count);
    for (size_t i = solver->count; i-- > 1;)
        search.levels[i - 1].to_come = search.levels[i].to_come + weights[i];
    for (size_t bin = 0; bin < bins; bin++)
        search.bins[bin] = (SearchBin){instance->capacity, rounded_down->steps, NO_COLOR};
    conclude(&search, place_all(&search));
    size_pool_free(&search.pool);
    free(search.levels);
    free(search.bins);
    free(search.bins_topped_by);
    free(search.lead_ahead);
    free(search.moves);
    partial_free(&all);
}
