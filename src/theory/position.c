/* A position describes a packing of zero-size items by d and by each color's N and CD. This file
 * makes moves on positions, judges them, and stores them in a StateSet. The colors are kept sorted,
 * so that positions that differ only in the colors' names have the same bytes. */
#include "theory/position.h"

#include "chromabin/base/memory.h"

#include <string.h>

/* The colors are sorted by falling N, and then by falling CD. */
static int key_of(Counts color)
{
    return color.n << 8 | color.cd;
}

void position_sort(Position *position)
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

/* Puts an item of the color `sent` on a top of the color `covered`, or in a new bin if the two are
 * equal. Both are indexes into `counts`. */
void position_move(Position *position, size_t sent, size_t covered)
{
    Counts *counts = position->counts;
    position->colors = (uint8_t)MAX(position->colors, sent + 1);
    for (size_t i = 0, colors = position->colors; i < colors; i++) {
        if (i == sent) {
            counts[i].n++;
            counts[i].cd++;
        } else {
            counts[i].n = (uint8_t)(counts[i].n - (i == covered));
            counts[i].cd = (uint8_t)discrepancy_after(counts[i].cd, 1);
        }
    }
    position->d = MAX(position->d, counts[sent].cd);
    position_sort(position);
}

size_t position_bins(const Position *position)
{
    size_t bins = 0;
    for (size_t i = 0; i < position->colors; i++)
        bins += position->counts[i].n;
    return bins;
}

/* Returns the violated invariants. The tightest color has the least CD − N, so it breaks the main
 * invariant if any color does. */
InvariantSet position_broken(const Position *position)
{
    const Counts *counts = position->counts;
    size_t tightest = 0;
    for (size_t i = 1; i < position->colors; i++)
        if (counts[i].cd - counts[i].n < counts[tightest].cd - counts[tightest].n)
            tightest = i;
    InvariantReport invariant_report;
    invariant_report.two_commonest =
        (TwoCommonest){position_stats(position, 0), position_stats(position, 1)};
    invariant_report.third_n = counts[2].n;
    invariant_report.tightest = position_stats(position, tightest);
    return check_invariants(&invariant_report, position_bins(position), position->d);
}

static size_t length_of(const Position *position)
{
    return offsetof(Position, counts) + position->colors * sizeof(Counts);
}

bool position_add(StateSet *set, const Position *position, size_t parent, uint8_t move)
{
    return state_set_add(set, (const uint8_t *)position, length_of(position), parent, move);
}

void position_prefetch(const StateSet *set, const Position *position)
{
    state_set_prefetch(set, (const uint8_t *)position, length_of(position));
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
