/* This file hunts breadth first over positions, which hold only d and each color's N and CD. A
 * position does not say which bin is older or which color came first. A rule sees no more than the
 * position, unless it reads `fits`. For a built-in algorithm we follow every way of breaking a tie,
 * so the search includes everything that the algorithm does, and perhaps more.
 *
 * A move names two colors by their places in the position: the color sent, and the color that the
 * item covers. They are equal if the item opens a bin. A place also stands for a bin with that
 * color on top, so a player's choice of bin is a place. */
#include "theory/hunt/positions.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/match.h"
#include "theory/hunt/goal.h"
#include "theory/hunt/methods.h"

#include <stdlib.h>

_Static_assert((int)HUNT_COLOR_LIMIT <= (int)POSITION_COLOR_LIMIT, "a position holds every color");
_Static_assert(2 * HUNT_OPT_LIMIT <= UINT8_MAX, "a count holds the 2d bins that greedy nears");

/* No color has this place. It also differs from 0 − 1, which has_twin() may compute. */
#define NO_PLACE (SIZE_MAX / 2)

typedef struct {
    uint8_t sent, covered;
} Move;

typedef struct {
    size_t count;
    /* For each color sent, this is the set of colors that it may cover. */
    uint32_t covered[HUNT_COLOR_LIMIT];
    Move list[HUNT_COLOR_LIMIT * HUNT_COLOR_LIMIT];
} Moves;

static bool are_alike(Counts a, Counts b)
{
    return a.n == b.n && a.cd == b.cd;
}

/* Returns whether an earlier color, other than `apart`, has the same N and CD as the color at
 * `place`. Such a twin leads to the same positions. */
static bool has_twin(const Counts *counts, size_t place, size_t apart)
{
    size_t before = place - 1 == apart ? place - 2 : place - 1;
    return before < place && are_alike(counts[before], counts[place]);
}

/* Returns how many colors can be sent: the position's colors, and one color that has yet to
 * come. */
static size_t sendable_colors(const Hunt *hunt, const Position *position)
{
    return MIN(position->colors + 1U, hunt->colors);
}

/* Adds the algorithm's move for each color that can be sent, given the two commonest colors. The
 * algorithm tells those two from the other colors, so twins are skipped only among the other
 * colors. */
static void add_moves(const Hunt *hunt, const Position *position, const TwoCommonest *two_commonest,
                      Moves *moves)
{
    const Counts *counts = position->counts;
    size_t first = two_commonest->first.oldest, second = two_commonest->second.oldest;
    size_t last = NO_PLACE; /* This is the latest of the other colors that was sent. */
    for (size_t sent = 0; sent < sendable_colors(hunt, position); sent++) {
        bool leads = sent == first || sent == second || sent == position->colors;
        if (counts[sent].cd == hunt->max_opt ||
            (!leads && last != NO_PLACE && are_alike(counts[last], counts[sent])))
            continue;
        if (!leads)
            last = sent;
        BinId bin = hunt->player.algorithm->by_counts(two_commonest, (ColorId)sent + 1).bin;
        size_t covered = bin == NO_BIN ? sent : bin;
        if (!(moves->covered[sent] >> covered & 1))
            moves->list[moves->count++] = (Move){(uint8_t)sent, (uint8_t)covered};
        moves->covered[sent] |= UINT32_C(1) << covered;
    }
}

/* Lists the algorithm's moves under every tie-break. It tries each pair of colors that may be the
 * two most common, and lets each of the two be the color that appeared first. */
static void list_moves(const Hunt *hunt, const Position *position, Moves *moves)
{
    const Counts *counts = position->counts;
    size_t colors = MAX(position->colors, 2U);
    moves->count = 0;
    for (size_t i = 0; i < hunt->colors; i++)
        moves->covered[i] = 0;
    for (size_t first = 0; first < colors && counts[first].n == counts[0].n; first++) {
        if (has_twin(counts, first, colors))
            continue;
        for (size_t second = 0; second < colors && counts[second].n >= counts[1].n; second++) {
            if (second == first || has_twin(counts, second, first))
                continue;
            TwoCommonest two_commonest = {position_stats(position, first),
                                          position_stats(position, second)};
            two_commonest.second.appeared = 1;
            add_moves(hunt, position, &two_commonest, moves);
            two_commonest.first.appeared = 2;
            add_moves(hunt, position, &two_commonest, moves);
        }
    }
}

static Position after(const Position *position, Move move)
{
    Position next = *position;
    position_move(&next, move.sent, move.covered);
    return next;
}

/* Lists the rule's move for each color that can be sent. Returns false if the rule raises an error,
 * and the last move in the list then names the color that caused it. */
static bool list_moves_of_rule(const Hunt *hunt, const Position *position, Moves *moves)
{
    const Counts *counts = position->counts;
    ColorStats colors[HUNT_COLOR_LIMIT];
    size_t bins = position_bins(position);
    Situation situation = {
        .colors = colors, .d = position->d, .bins = bins, .used = bins, .capacity = size_of(1)};
    moves->count = 0;
    for (size_t sent = 0; sent < sendable_colors(hunt, position); sent++) {
        if (counts[sent].cd == hunt->max_opt ||
            (sent < position->colors && has_twin(counts, sent, NO_PLACE)))
            continue;
        colors[0] = position_stats(position, sent);
        situation.count = 1;
        for (size_t place = 0; place < position->colors && counts[place].n > 0; place++)
            if (place != sent)
                colors[situation.count++] = position_stats(position, place);
        RuleAnswer pick = {.pseudo = NO_BIN};
        Error error;
        bool ok = script_choose(hunt->player.rule->script, &situation, &pick, &error);
        moves->list[moves->count++] =
            (Move){(uint8_t)sent, (uint8_t)(pick.pseudo == NO_BIN ? sent : pick.pseudo)};
        if (!ok)
            return false;
    }
    return true;
}

/* A replay turns a path of positions back into items, while the rule packs those items. */
typedef struct {
    const StateSet *seen;
    Instance *instance;
    Match match;
    ColorId colors_seen;
} Replay;

/* Sends a color that has the same N and CD as the color at `place` in the position of that
 * index. */
static void send(Replay *replay, size_t index, size_t place)
{
    Position position = position_at(replay->seen, index);
    Counts wanted = position.counts[place];
    ColorId color = place == position.colors ? replay->colors_seen + 1 : 1;
    for (;; color++) {
        ColorStats stats = packing_stats(&replay->match.packing, color);
        if (stats.n == wanted.n && stats.cd == wanted.cd)
            break;
    }
    replay->colors_seen = MAX(replay->colors_seen, color);
    instance_append(replay->instance, (Item){size_of(0), color});
    Choice choice;
    Error error;
    match_step(&replay->match, &choice, &error);
}

/* Returns the items that lead to the position of that index, followed by the item of `last` unless
 * that is NULL. */
static Instance *items_to(const Hunt *hunt, const StateSet *seen, size_t index, const Move *last)
{
    Replay replay = {.seen = seen, .instance = hunt_new_instance(hunt, hunt->colors)};
    Error error;
    match_start(&replay.match, &hunt->player, replay.instance, 0, &error);
    size_t length, *path = state_set_path(seen, index, &length);
    for (size_t i = 0; i < length; i++)
        send(&replay, seen->entries[path[i]].parent, seen->entries[path[i]].move);
    free(path);
    if (last)
        send(&replay, index, last->sent);
    match_end(&replay.match);
    return replay.instance;
}

/* Judges one position and adds its successors to the search. Returns HUNT_CLEARED if the search
 * should go on. */
static HuntVerdict expand(const Hunt *hunt, StateSet *seen, size_t index, Instance **found)
{
    Position position = position_at(seen, index);
    Moves moves;
    if (hunt_goal_in_position(hunt, &position)) {
        *found = hunt->player.rule ? items_to(hunt, seen, index, NULL) : NULL;
        return HUNT_FOUND;
    }
    /* A rule that opens needless bins may never stop. */
    if (position.counts[0].n == UINT8_MAX)
        return HUNT_UNDECIDED;
    if (hunt->player.rule) {
        bool ok = list_moves_of_rule(hunt, &position, &moves);
        if (script_reads(hunt->player.rule->script) & READS(FITS))
            return HUNT_UNDECIDED;
        if (!ok) {
            *found = items_to(hunt, seen, index, &moves.list[moves.count - 1]);
            return HUNT_FOUND;
        }
    } else {
        list_moves(hunt, &position, &moves);
    }
    Position next[COUNT_OF(moves.list)];
    for (size_t i = 0; i < moves.count; i++) {
        next[i] = after(&position, moves.list[i]);
        position_prefetch(seen, &next[i]);
    }
    for (size_t i = 0; i < moves.count; i++)
        position_add(seen, &next[i], index, moves.list[i].sent);
    return HUNT_CLEARED;
}

HuntResult hunt_positions(const Hunt *hunt, const Progress *progress)
{
    StateSet seen = {.budget = hunt->memory};
    HuntResult result = {.verdict = HUNT_CLEARED};
    position_index(&seen, &(Position){.colors = (uint8_t)hunt_colors_in_play(hunt, 0)});
    BreadthFirstSearch visit = hunt_visit(hunt, progress);
    while (result.verdict == HUNT_CLEARED && state_set_visit(&seen, &visit))
        result.verdict = expand(hunt, &seen, visit.index, &result.instance);
    if (visit.is_cut_short)
        result.verdict = HUNT_UNDECIDED;
    result.depth = visit.depth;
    result.searched = seen.count;
    state_set_free(&seen);
    return result;
}

/* Returns false only if no tie-break lets up to `items` more items break the invariant. It returns
 * true if the cache is full, which the index SIZE_MAX shows. */
bool distance_within(Distances *distances, const Position *position, uint16_t items)
{
    if (hunt_goal_in_position(distances->hunt, position))
        return true;
    if (items == 0)
        return false;
    size_t known = distances->positions.count,
           index = position_index(&distances->positions, position);
    if (index == SIZE_MAX)
        return true;
    RESERVE(distances->by_position, distances->allocated, index + 1);
    if (index == known)
        distances->by_position[index] = (Distance){0};
    Distance distance = distances->by_position[index];
    if (items <= distance.too_few)
        return false;
    if (distance.enough > 0 && items >= distance.enough)
        return true;
    Moves moves;
    list_moves(distances->hunt, position, &moves);
    for (size_t i = 0; i < moves.count; i++) {
        Position next = after(position, moves.list[i]);
        if (distance_within(distances, &next, (uint16_t)(items - 1))) {
            distances->by_position[index].enough = items;
            return true;
        }
    }
    distances->by_position[index].too_few = items;
    return false;
}

void distances_free(Distances *distances)
{
    state_set_free(&distances->positions);
    free(distances->by_position);
}
