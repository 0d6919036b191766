/* The exact search: item by item, in order, into every bin that differs from those tried.
 *
 * With any weights, the items to come must fit the weight that the bins can still take, which the
 * knapsack's table gives for each room and top color. With the relaxation's weights this cuts off
 * nearly every move that wastes more than the packing can afford. */
#include "optimum/methods.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/packing.h"
#include "optimum/solver.h"

#include <stdlib.h>

typedef struct {
    Size room;
    size_t steps; /* at least the room, on the knapsack's grid */
    ColorId top;  /* NO_COLOR while it is empty */
} Slot;

typedef struct {
    BinId bin;
    Weight loss; /* of what the bin can still take */
} Move;

/* Where the search stands with one item. */
typedef struct {
    Weight to_come; /* the weight of the later items */
    size_t move_count, tried;
    Slot before;   /* the item's bin, without it */
    SizePool mark; /* the pool, without it */
} Level;

typedef struct {
    Solver *solver;
    const Knapsack *knapsack;
    Level *levels; /* by item */
    Slot *slots;
    size_t slot_count;
    uint32_t *n_of_color;
    uint32_t *surge; /* of an item: the most by which its color leads, from it on */
    BinId *assignment;
    Move *moves; /* `slot_count` for each item */
    uint64_t budget;
    SizePool pool;
} Search;

typedef enum { NONE_EXISTS, FOUND, GAVE_UP } Result;

static Weight can_take(const Search *search, size_t from, size_t steps, ColorId top)
{
    return knapsack_most(search->knapsack, from, steps, color_to_avoid(top));
}

static bool repeats_a_move(const Search *search, const Move *moves, size_t count, const Slot *slot)
{
    for (size_t i = 0; i < count; i++)
        if (search->slots[moves[i].bin].top == slot->top &&
            size_equal(search->slots[moves[i].bin].room, slot->room))
            return true;
    return false;
}

/* The moves of an item that lose at most `spare`, the least wasteful first. Returns how many. */
static size_t list_moves(const Search *search, size_t item, Weight spare, Move *moves)
{
    Item own = instance_item(search->solver->instance, item);
    size_t count = 0;
    for (BinId bin = 0; bin < search->slot_count; bin++) {
        const Slot *slot = &search->slots[bin];
        if ((slot->top != NO_COLOR ? item_fit(own, slot->top, slot->room) : FITS) != FITS)
            continue;
        Weight after =
            can_take(search, item + 1, slot->steps - search->knapsack->sizes[item], own.color);
        Move move = {bin, can_take(search, item + 1, slot->steps, slot->top) - after};
        if (move.loss <= spare && !repeats_a_move(search, moves, count, slot)) {
            size_t at = count++;
            for (; at > 0 && moves[at - 1].loss > move.loss; at--)
                moves[at] = moves[at - 1];
            moves[at] = move;
        }
        if (slot->top == NO_COLOR)
            break;
    }
    return count;
}

static void set_slot(Search *search, BinId bin, Slot slot)
{
    if (search->slots[bin].top != NO_COLOR)
        search->n_of_color[search->slots[bin].top]--;
    if (slot.top != NO_COLOR)
        search->n_of_color[slot.top]++;
    search->slots[bin] = slot;
}

static bool is_out_of_time(Search *search)
{
    return search->budget == 0 || (--search->budget % 256 == 0 && solver_is_done(search->solver));
}

/* Starts the item's level with the moves that are worth a try, if any. */
static void enter(Search *search, size_t item)
{
    Level *level = &search->levels[item];
    ColorId color = search->solver->instance->colors[item];
    level->tried = level->move_count = 0;
    if (color != UNCOLORED && search->n_of_color[color] + search->surge[item] > search->slot_count)
        return;
    Weight spare = -level->to_come;
    for (size_t bin = 0; bin < search->slot_count; bin++)
        spare += can_take(search, item + 1, search->slots[bin].steps, search->slots[bin].top);
    level->move_count = list_moves(search, item, spare, search->moves + item * search->slot_count);
}

static void make_next_move(Search *search, size_t item)
{
    const Instance *instance = search->solver->instance;
    Level *level = &search->levels[item];
    BinId bin = search->moves[item * search->slot_count + level->tried++].bin;
    search->assignment[item] = bin;
    level->before = search->slots[bin];
    level->mark = search->pool;
    Size room = size_subtract(&search->pool, level->before.room, instance->sizes[item]);
    size_t steps = (size_t)size_scale_down(room, instance->capacity, search->knapsack->steps);
    set_slot(search, bin, (Slot){room, steps, instance->colors[item]});
}

static void take_back(Search *search, size_t item)
{
    set_slot(search, search->assignment[item], search->levels[item].before);
    size_pool_rewind(&search->pool, search->levels[item].mark);
}

/* Depth first, but without recursion: a thread's stack may be as small as 128 kB. */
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
    size_t bins = 0;
    for (size_t i = 0; result == FOUND && i < solver->count; i++)
        bins = MAX(bins, (size_t)search->assignment[i] + 1);
    if (result == FOUND)
        solver_offer(solver, search->assignment, bins);
    else if (result == NONE_EXISTS)
        solver->best.lower = MAX(solver->best.lower, search->slot_count + 1);
}

void search_exactly(Solver *solver, Knapsack *rounded_down, const Weight *weights, size_t bins,
                    uint64_t budget)
{
    const Instance *instance = solver->instance;
    Draft all = draft_new(solver->count);
    Search search = {
        .solver = solver,
        .knapsack = rounded_down,
        .levels = NEW(Level, solver->count),
        .slots = NEW(Slot, bins),
        .slot_count = bins,
        .n_of_color = NEW(uint32_t, instance_color_slots(instance)),
        .surge = discrepancy_ahead(instance, solver->count),
        .assignment = all.assignment,
        .moves = NEW(Move, solver->count * bins),
        .budget = budget,
    };
    knapsack_solve(rounded_down, all.left, weights, solver->count);
    for (size_t i = solver->count; i-- > 1;)
        search.levels[i - 1].to_come = search.levels[i].to_come + weights[i];
    for (size_t bin = 0; bin < bins; bin++)
        search.slots[bin] = (Slot){instance->capacity, rounded_down->steps, NO_COLOR};
    conclude(&search, place_all(&search));
    size_pool_free(&search.pool);
    free(search.levels);
    free(search.slots);
    free(search.n_of_color);
    free(search.surge);
    free(search.moves);
    draft_free(&all);
}
