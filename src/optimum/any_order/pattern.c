#include "optimum/any_order/pattern.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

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

/* Of size 0 and not of that color; `zeros` if there is none. */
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

/* After this, a run of kinds of size 0 is no heavier than one of them or none in its place. */
static void tame_zeros(const Kinds *kinds, Weight *weights)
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

/* The heaviest row within that room that starts with the kind. */
static inline Weight weight_from(const PatternFinder *finder, const Weight *weights, size_t kind,
                                 size_t room)
{
    const Kind *first = &finder->kinds->list[kind];
    const Heaviest *rest =
        first->size == 0 ? &finder->sized[room] : &finder->any[room - first->size];
    return weights[kind] + heaviest_avoiding(rest, color_to_avoid(first->color));
}

static void fill_tables(PatternFinder *finder, const Weight *weights)
{
    const Kinds *kinds = finder->kinds;
    for (size_t room = 0; room <= kinds->steps; room++) {
        Heaviest cell = {0, 0, NO_COLOR};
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

static void trace_pattern(PatternFinder *finder, const Weight *weights, Weight left)
{
    const Kinds *kinds = finder->kinds;
    size_t room = kinds->steps;
    ColorId avoid = NO_COLOR;
    finder->pattern.count = 0;
    while (left > 0) {
        size_t kind = left == heaviest_avoiding(&finder->sized[room], avoid) ? kinds->zeros : 0;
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
    tame_zeros(finder->kinds, weights);
    fill_tables(finder, weights);
    Weight most = finder->any[finder->kinds->steps].best;
    trace_pattern(finder, weights, most);
    return most;
}
