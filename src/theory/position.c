#include "theory/position.h"

#include "chromabin/base/memory.h"

#include <string.h>

static int key_of(Counts color)
{
    return color.n << 8 | color.cd;
}

static void sort(Position *position)
{
    Counts *counts = position->counts;
    for (size_t i = 1; i < position->colors; i++) {
        Counts color = counts[i];
        size_t place = i;
        for (; place > 0 && key_of(color) > key_of(counts[place - 1]); place--)
            counts[place] = counts[place - 1];
        counts[place] = color;
    }
}

Position position_of(const Packing *packing, size_t colors)
{
    Position position = {.colors = (uint8_t)colors, .d = (uint8_t)packing->discrepancy.d};
    for (ColorId color = 1; color <= colors; color++)
        position.counts[color - 1] =
            (Counts){(uint8_t)packing->tops.colors[color].n,
                     (uint8_t)discrepancy_of(&packing->discrepancy, color)};
    sort(&position);
    return position;
}

void position_move(Position *position, size_t sent, size_t covered)
{
    Counts *counts = position->counts;
    position->colors = (uint8_t)MAX(position->colors, sent + 1);
    for (size_t i = 0, colors = position->colors; i < colors; i++)
        counts[i] = i == sent ? (Counts){(uint8_t)(counts[i].n + 1), (uint8_t)(counts[i].cd + 1)}
                              : (Counts){(uint8_t)(counts[i].n - (i == covered)),
                                         (uint8_t)discrepancy_after(counts[i].cd, 1)};
    position->d = MAX(position->d, counts[sent].cd);
    sort(position);
}

size_t position_bins(const Position *position)
{
    size_t bins = 0;
    for (size_t i = 0; i < position->colors; i++)
        bins += position->counts[i].n;
    return bins;
}

Broken position_broken(const Position *position)
{
    bool breaks_main = false;
    for (size_t i = 0; i < position->colors; i++)
        breaks_main |= slack_of(position_standing(position, i)) < 0;
    Leaders leaders = {position_standing(position, 0), position_standing(position, 1)};
    Verdict secondary = secondary_invariant(&leaders, position->counts[2].n).verdict;
    Verdict bound = bound_invariant(position_bins(position), position->d).verdict;
    return (Broken)(breaks_main << INVARIANT_MAIN | (secondary == VIOLATED) << INVARIANT_SECONDARY |
                    (bound == VIOLATED) << INVARIANT_BOUND);
}

static size_t length_of(const Position *position)
{
    return offsetof(Position, counts) + position->colors * sizeof(Counts);
}

bool position_add(StateSet *set, const Position *position, size_t parent, uint8_t move)
{
    return state_set_add(set, (const uint8_t *)position, length_of(position), parent, move);
}

void position_expect(const StateSet *set, const Position *position)
{
    state_set_expect(set, (const uint8_t *)position, length_of(position));
}

size_t position_index(StateSet *set, const Position *position)
{
    return state_set_index(set, (const uint8_t *)position, length_of(position));
}

Position position_at(const StateSet *set, size_t index)
{
    Position position = {0};
    size_t length;
    const uint8_t *stored = state_set_get(set, index, &length);
    memcpy(&position, stored, length);
    return position;
}
