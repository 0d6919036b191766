/* The future discrepancy FD_c is the largest lead, at least 0, that color c takes on an interval
 * that starts with the next item. An optimal packing of zero-size items (Theorem 2.3) keeps N_c +
 * FD_c ≤ d for every color, where d is LB₂ of the whole input. The screen draws this as a shelf of
 * d places for each color: N_c places hold bins, and FD_c places are reserved for items to come. */
#ifndef CHROMABIN_CORE_FUTURE_DISCREPANCY_H
#define CHROMABIN_CORE_FUTURE_DISCREPANCY_H

#include "chromabin/core/history.h"

/* Computes FD for a finished run, which is then shown with these shelves in place of BAF's, and
 * erases the run's violations of BAF's invariants. Does nothing if the items have sizes or have no
 * colors, or if the instance is a lesson from before format 4. */
void future_discrepancy_attach(History *history);

/* Returns the number of places on each shelf, which is d of the whole input. */
static inline size_t future_shelf_length(const History *history)
{
    return history_d(history, history->count);
}

/* The functions below need a history whose `future` is set.
 *
 * The first three return FD_c now, before the latest item, and after the next item, in O(1). */
size_t future_discrepancy_of(const HistoryCursor *cursor, ColorId color);
size_t future_discrepancy_before_last(const HistoryCursor *cursor, ColorId color);
size_t future_discrepancy_after_next(const HistoryCursor *cursor, ColorId color);
/* Returns N_c + FD_c, which says how full the color's shelf is. */
size_t future_shelf_fill(const HistoryCursor *cursor, ColorId color);
/* Returns the top color with the largest N_c + FD_c, other than `avoided`. Returns NO_COLOR if
 * there is no other top color. */
ColorId future_fullest_color(const HistoryCursor *cursor, ColorId avoided);
/* Returns whether the optimal rule lets the next item go into the bin. The item must cover another
 * color with the largest N_c + FD_c, and opens a bin only if there is no other top color. */
bool future_rule_allows(const HistoryCursor *before, BinId bin);

#endif
