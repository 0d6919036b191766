/* The shelves of an optimal packing of zero-size items (Theorem 2.3). Each has d places, d being
 * that of the whole input, and FD_c of them are reserved: the largest lead, at least 0, that c
 * takes on a stretch that starts with the next item. */
#ifndef CHROMABIN_CORE_FUTURE_DISCREPANCY_H
#define CHROMABIN_CORE_FUTURE_DISCREPANCY_H

#include "chromabin/core/history.h"

/* Gives a finished run these shelves in place of BAF's, and forgets what it violated of BAF's
 * invariants. It does nothing if the items have sizes or no colors, or in a lesson before format 4.
 */
void reserve_places(History *history);

/* The places of each shelf. */
static inline size_t reserve_length(const History *history)
{
    return history_d(history, history->count);
}

/* The rest is for a run that has `foresight`. FD_c now, before the last item, and after the next
 * one. O(1). */
size_t reserve_of(const HistoryCursor *cursor, ColorId color);
size_t reserve_before_last(const HistoryCursor *cursor, ColorId color);
size_t reserve_after_next(const HistoryCursor *cursor, ColorId color);
/* N_c + FD_c. */
size_t reserve_fill(const HistoryCursor *cursor, ColorId color);
/* The fullest shelf that has a bin, other than that of `avoided`; NO_COLOR if there is none. */
ColorId reserve_fullest(const HistoryCursor *cursor, ColorId avoided);
/* Whether the rule lets the next item take the bin: one on a fullest other shelf, or a new one if
 * there is none. */
bool reserve_allows(const HistoryCursor *before, BinId bin);

#endif
