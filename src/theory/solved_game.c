/* This file solves the game in which a sender picks the colors of zero-size items and tries to
 * force more than ⌈1.5 d⌉ bins. It lists every reachable position, finds by backward induction how
 * many items a win takes from each, and compares the result with a GameClaim.
 *
 * A position holds d and each color's N and CD. It is lost if the sender can force a win from it,
 * and otherwise safe. An item covers the color that it is put on. A GameClaim says which invariants
 * mark the lost positions, and which color wins soonest. */
#include "chromabin/theory/solved_game.h"

#include "chromabin/base/memory.h"
#include "chromabin/theory/punishment.h"
#include "theory/position.h"

#include <stdlib.h>
#include <string.h>

/* A move leads to the index of a position, or else to one of these values. */
enum { NO_MOVE = -1, PAST_BOUND = -2 };
enum { NEVER = UINT16_MAX };

typedef struct {
    size_t colors, max_d;
    StateSet positions;
    /* This table is indexed by the position, the color sent and the color covered. A move in which
     * a color "covers" itself opens a bin. */
    int32_t *moves;
    size_t moves_allocated;
    uint16_t *items_to_win; /* The index is the position. A safe position has NEVER. */
} Game;

/* Returns where a move leads. There is no move if d would pass max_d, or if no bin has the covered
 * color on top. */
static int32_t move_from(Game *game, Position position, size_t sent, size_t covered)
{
    const Counts *counts = position.counts;
    if (counts[sent].cd == game->max_d || (covered != sent && counts[covered].n == 0))
        return NO_MOVE;
    position_move(&position, sent, covered);
    if (position_bins(&position) > ceil_three_halves(position.d))
        return PAST_BOUND;
    return (int32_t)position_index(&game->positions, &position);
}

static void explore(Game *game)
{
    size_t count = 0;
    position_index(&game->positions, &(Position){.colors = (uint8_t)game->colors});
    for (BreadthFirstSearch visit = {0}; state_set_visit(&game->positions, &visit);) {
        Position position = position_at(&game->positions, visit.index);
        RESERVE(game->moves, game->moves_allocated, count + game->colors * game->colors);
        for (size_t sent = 0; sent < game->colors; sent++)
            for (size_t covered = 0; covered < game->colors; covered++)
                game->moves[count++] = move_from(game, position, sent, covered);
    }
}

/* Returns how many items a win takes if it starts with the color `sent`, as far as the rounds so
 * far have found. */
static size_t items_after_sending(const Game *game, size_t index, size_t sent)
{
    const int32_t *replies = &game->moves[(index * game->colors + sent) * game->colors];
    size_t most = replies[sent] == NO_MOVE ? NEVER : 0;
    for (size_t i = 0; i < game->colors && most < NEVER; i++)
        if (replies[i] >= 0)
            most = MAX(most, game->items_to_win[replies[i]]);
    return MIN(most + 1, NEVER);
}

/* Round k finds the positions that are won in k items and no fewer. Returns the last round that
 * finds any position. */
static size_t solve_backward(Game *game)
{
    size_t count = game->positions.count;
    game->items_to_win = NEW(uint16_t, count);
    /* Every entry starts as NEVER. */
    memset(game->items_to_win, 0xFF, count * sizeof(uint16_t));
    for (uint16_t round = 1;; round++) {
        bool found = false;
        for (size_t index = 0; index < count; index++)
            for (size_t sent = 0; sent < game->colors && game->items_to_win[index] == NEVER; sent++)
                if (items_after_sending(game, index, sent) == round) {
                    game->items_to_win[index] = round;
                    found = true;
                }
        if (!found)
            return round - 1U;
    }
}

/* Returns whether the claim's color wins soonest without raising d. The strategy leaves open which
 * third color of the least CD it takes, so each such color is tried. */
static bool plays_best(const Game *game, const GameClaim *game_claim, size_t index,
                       const ColorStats *ranked)
{
    int32_t least = INT32_MAX, d = position_at(&game->positions, index).d;
    for (size_t third = 2; third < game->colors; third++)
        least = MIN(least, ranked[third].cd);
    for (ColorId third = 2; third < game->colors; third++) {
        ColorId sent = game_claim->color_to_send(&(TwoCommonest){ranked[0], ranked[1]}, third);
        if (ranked[third].cd == least &&
            (ranked[sent].cd == d ||
             items_after_sending(game, index, sent) != game->items_to_win[index]))
            return false;
    }
    return true;
}

static void check_claim(const Game *game, const GameClaim *game_claim, size_t index,
                        Solution *solution)
{
    Position position = position_at(&game->positions, index);
    ColorStats ranked[SOLVED_COLOR_LIMIT] = {0};
    for (ColorId i = 0; i < game->colors; i++) {
        ranked[i] = position_stats(&position, i);
        ranked[i].color = i;
    }
    bool is_lost = game->items_to_win[index] != NEVER;
    solution->lost += is_lost;
    solution->misjudged += is_lost != ((position_broken(&position) & game_claim->lost_by) != 0);
    solution->misplayed += is_lost && !plays_best(game, game_claim, index, ranked);
}

Solution solve_game(const GameClaim *game_claim, size_t colors, size_t max_d)
{
    Game game = {.colors = colors, .max_d = max_d, .positions = {.budget = SIZE_MAX}};
    explore(&game);
    Solution solution = {.positions = game.positions.count, .longest = solve_backward(&game)};
    for (size_t index = 0; index < solution.positions; index++)
        check_claim(&game, game_claim, index, &solution);
    state_set_free(&game.positions);
    free(game.moves);
    free(game.items_to_win);
    return solution;
}

const GameClaim invariant_claim = {.lost_by = 1 << INVARIANT_MAIN | 1 << INVARIANT_SECONDARY,
                                   .color_to_send = punishing_color};
