/* This file holds what the algorithms share: listings of pseudocode, the bounds that theorems
 * promise, and the test of whether a rule allows a move under some other tie-break. A listing
 * lights the lines that ran for one move, and shows their numbers beside them. LB₁ is the total
 * size in bins, and LB₂ is the discrepancy d. A pseudo bin is a group of bins that counts as one
 * bin of unlimited capacity. In a move's record, `below` is the previous item in the bin and
 * `covered` is the previous item in the pseudo bin; NO_ITEM means that the item opened it. */
#include "chromabin/algorithms/algorithm.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

ListingLine *listing_add(Listing *listing, const char *const *lines)
{
    size_t first = listing->count;
    for (; *lines; lines++) {
        RESERVE(listing->lines, listing->allocated, listing->count + 1);
        listing->lines[listing->count++] = (ListingLine){.text = *lines};
    }
    return &listing->lines[first];
}

void listing_light(ListingLine *line, const char *format, ...)
{
    line->is_lit = true;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&line->numbers, format, arguments);
    va_end(arguments);
}

void listing_light_room(ListingLine *line, RecordedMove move, BinId bin)
{
    const Instance *instance = move.before->history->instance;
    Size size = instance->sizes[move.before->step], room = cursor_bin(move.before, bin)->room;
    listing_light(line, "bin %u", bin + 1);
    if (!instance_is_sized(instance))
        return;
    text_add(&line->numbers, ": ");
    instance_write_size(&line->numbers, instance, size);
    text_add(&line->numbers, size_less(room, size) ? " > " : " ≤ ");
    instance_write_size(&line->numbers, instance, room);
}

void listing_add_fit(Listing *listing, const char *const *lines, RecordedMove move)
{
    ListingLine *line = listing_add(listing, lines);
    if (!move.record)
        return;
    listing_light(&line[0], "%zu open", move.before->bin_count);
    if (move.record->below != NO_ITEM)
        listing_light_room(&line[1], move, move.record->bin);
    else
        listing_light(&line[2], "bin %u", move.record->bin + 1);
}

void listing_free(Listing *listing)
{
    for (size_t i = 0; i < listing->count; i++)
        text_free(&listing->lines[i].numbers);
    free(listing->lines);
    text_free(&listing->cast);
    *listing = (Listing){0};
}

/* Returns the bound 2·LB₁ + `by_color`, where `source` names the theorem. */
Promise promise_of(const HistoryCursor *cursor, const char *source, const char *formula,
                   size_t by_color)
{
    SizePool pool = {0};
    Ratio lb1 = history_lb1(cursor->history, cursor->step, &pool);
    size_t by_size = (size_t)size_scale_down(lb1.numerator, lb1.denominator, 2);
    size_pool_free(&pool);
    /* Without colors, any two successive bins hold more than one bin can. */
    if (cursor_d(cursor) == 0)
        return (Promise){"classical bin packing", "2·LB₁ + 1", by_size + 1};
    return (Promise){source, formula, by_size + by_color};
}

Promise promise_for_small_items(const HistoryCursor *cursor, const char *source,
                                const char *formula, size_t by_color)
{
    const Instance *instance = cursor->history->instance;
    if (cursor_d(cursor) == 0)
        return promise_of(cursor, source, formula, by_color);
    SizePool pool = {0};
    /* With k = capacity / largest, k/(k − 1)·LB₁ equals load / (capacity − largest). */
    Size load = history_lb1(cursor->history, cursor->step, &pool).numerator;
    Size least_level = size_subtract(&pool, instance->capacity, instance->largest);
    size_t by_size = (size_t)size_scale_down(load, least_level, 1);
    size_pool_free(&pool);
    return (Promise){source, formula, by_size + by_color};
}

Promise promise_for_two_colors(const HistoryCursor *cursor, const char *source, const char *beyond)
{
    if (cursor_has_passed(cursor, cursor->history->third_color_from))
        return no_promise(beyond);
    return promise_of(cursor, source, "2·LB₁ + LB₂", cursor_d(cursor));
}

void next_fit_inside_pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"use its open bin", "or open a new one", NULL};
    if (!instance_is_sized(move.before->history->instance))
        return;
    ListingLine *line = listing_add(listing, lines);
    if (!move.record || move.record->covered == NO_ITEM)
        return;
    BinId open_bin = move.before->history->records[move.record->covered].bin;
    bool opened_new_bin = move.record->below == NO_ITEM;
    listing_light_room(opened_new_bin ? &line[1] : &line[0], move, open_bin);
}

bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other)
{
    (void)item;
    return size_equal(packing->bins[chosen].room, packing->bins[other].room);
}

bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other)
{
    return packing->keeps & KEEP_PSEUDO_BINS ||
           packing_fit(packing, item, chosen) == packing_fit(packing, item, other);
}

/* Returns whether some tie-break puts the item in `bin`, where NO_BIN means a new bin. An
 * algorithm's `ties` says whether the pseudo bin `other` is as good as the one it chose. */
bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin)
{
    Choice choice = algorithm->choose(packing, item);
    if (choice.bin == bin)
        return true;
    BinId chosen = choice.bin == NO_BIN ? choice.pseudo : packing->bins[choice.bin].pseudo;
    if (!algorithm->ties || chosen == NO_BIN)
        return false;
    for (BinId other = 0; other < packing->pseudo_count; other++) {
        bool color_suits = packing_pseudo_top(packing, other) != color_to_avoid(item.color);
        if (!color_suits || !algorithm->ties(packing, item, chosen, other))
            continue;
        if (next_fit_inside(packing, item, choice_of(other, REASON_FIT)).bin == bin)
            return true;
    }
    return false;
}
