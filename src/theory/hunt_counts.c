#include "theory/hunt_counts.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

_Static_assert((int)HUNT_COLOR_LIMIT <= (int)POSITION_COLOR_LIMIT, "a position holds every color");
_Static_assert(2 * HUNT_OPT_LIMIT <= UINT8_MAX, "a tally holds the 2d bins that greedy nears");

typedef struct {
    uint8_t sent, covered;
} Move;

typedef struct {
    size_t count;
    uint32_t covered[HUNT_COLOR_LIMIT]; /* by the color sent: a set of colors */
    Move list[HUNT_COLOR_LIMIT * HUNT_COLOR_LIMIT];
} Moves;

static bool are_alike(Tally a, Tally b)
{
    return a.n == b.n && a.cd == b.cd;
}

/* Whether an earlier color, other than `apart`, stands for this one. */
static bool has_twin(const Tally *tallies, size_t place, size_t apart)
{
    size_t before = place - 1 == apart ? place - 2 : place - 1;
    return before < place && are_alike(tallies[before], tallies[place]);
}

/* The rule tells the two leaders from the rest, so only among the rest are twins left out. */
static void add_moves(const Quarry *quarry, const Position *position, const Leaders *leaders,
                      Moves *moves)
{
    const Tally *tallies = position->tallies;
    size_t first = leaders->first.oldest, second = leaders->second.oldest, last = SIZE_MAX;
    for (size_t sent = 0; sent < position->colors; sent++) {
        bool leads = sent == first || sent == second;
        if (tallies[sent].cd == quarry->max_opt ||
            (!leads && last != SIZE_MAX && are_alike(tallies[last], tallies[sent])))
            continue;
        last = leads ? last : sent;
        BinId bin = quarry->algorithm->by_counts(leaders, (ColorId)sent + 1).bin;
        size_t covered = bin == NO_BIN ? sent : bin;
        if (!(moves->covered[sent] >> covered & 1))
            moves->list[moves->count++] = (Move){(uint8_t)sent, (uint8_t)covered};
        moves->covered[sent] |= UINT32_C(1) << covered;
    }
}

/* Asks the rule with each pair of colors that may lead, and each of the two as the earlier. */
static void list_moves(const Quarry *quarry, const Position *position, Moves *moves)
{
    const Tally *tallies = position->tallies;
    size_t colors = MAX(position->colors, 2U);
    moves->count = 0;
    for (size_t i = 0; i < colors; i++)
        moves->covered[i] = 0;
    for (size_t first = 0; first < colors && tallies[first].n == tallies[0].n; first++) {
        if (has_twin(tallies, first, colors))
            continue;
        for (size_t second = 0; second < colors && tallies[second].n >= tallies[1].n; second++) {
            if (second == first || has_twin(tallies, second, first))
                continue;
            Leaders leaders = {position_standing(position, first),
                               position_standing(position, second)};
            leaders.second.appeared = 1;
            add_moves(quarry, position, &leaders, moves);
            leaders.first.appeared = 2;
            add_moves(quarry, position, &leaders, moves);
        }
    }
}

static Position after(const Position *position, Move move)
{
    Position next = *position;
    position_move(&next, move.sent, move.covered);
    return next;
}

/* HUNT_CLEARED means that the search goes on. */
static HuntResult expand(const Quarry *quarry, StateSet *seen, size_t index)
{
    Position position = position_at(seen, index);
    if (broken_has(position_broken(&position), quarry->invariant))
        return HUNT_FOUND;
    Moves moves;
    list_moves(quarry, &position, &moves);
    Position next[COUNT_OF(moves.list)];
    for (size_t i = 0; i < moves.count; i++) {
        next[i] = after(&position, moves.list[i]);
        position_expect(seen, &next[i]);
    }
    for (size_t i = 0; i < moves.count; i++)
        if (position_index(seen, &next[i]) == SIZE_MAX)
            return HUNT_TOO_LARGE;
    return HUNT_CLEARED;
}

Hunt hunt_counts(const Quarry *quarry, const Progress *progress)
{
    StateSet seen = {.budget = quarry->memory};
    Hunt outcome = {.result = HUNT_CLEARED};
    if (position_index(&seen, &(Position){.colors = (uint8_t)quarry->colors}) == SIZE_MAX)
        outcome.result = HUNT_TOO_LARGE;
    for (size_t index = 0, depth_end = 1; outcome.result == HUNT_CLEARED && index < seen.count;
         index++) {
        if (index == depth_end) {
            outcome.depth++;
            depth_end = seen.count;
        }
        if (index % PROGRESS_STRIDE == 0)
            progress_report(progress, "searching", index, seen.count);
        outcome.result = expand(quarry, &seen, index);
    }
    outcome.states = seen.count;
    state_set_free(&seen);
    return outcome;
}

bool scout_may_break(Scout *scout, const Position *position, uint16_t items)
{
    if (broken_has(position_broken(position), scout->quarry->invariant))
        return true;
    if (items == 0)
        return false;
    size_t known = scout->positions.count, index = position_index(&scout->positions, position);
    if (index == SIZE_MAX)
        return true;
    RESERVE(scout->distances, scout->distances_allocated, index + 1);
    if (index == known)
        scout->distances[index] = (Distance){0};
    Distance distance = scout->distances[index];
    if (items <= distance.too_few || (distance.enough > 0 && items >= distance.enough))
        return items > distance.too_few;
    Moves moves;
    list_moves(scout->quarry, position, &moves);
    for (size_t i = 0; i < moves.count; i++) {
        Position next = after(position, moves.list[i]);
        if (scout_may_break(scout, &next, (uint16_t)(items - 1))) {
            scout->distances[index].enough = items;
            return true;
        }
    }
    scout->distances[index].too_few = items;
    return false;
}

void scout_free(Scout *scout)
{
    state_set_free(&scout->positions);
    free(scout->distances);
}
