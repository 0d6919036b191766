#include "chromabin/theory/accounts.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

static bool is_big(const Instance *instance, Size room)
{
    return size_scale_up(room, instance->capacity, 2) <= 1;
}

static void set_lone(Accounts *accounts, BinId bin, bool is_lone, ColorId top)
{
    room_index_set(accounts->lone_big_bins, bin, size_of(is_lone), top);
}

/* The chain process of section 5.1, for one item. A chain is a big bin, at least half full, and
 * at most one small bin whose bottom item did not fit there. */
static void extend_chains(Accounts *accounts, const History *history, ItemId item)
{
    const Record *record = &history->records[item];
    ColorId color = history->instance->colors[item];
    AccountEntry *entry = &accounts->entries[record->bin];
    bool is_new = record->below == NO_ITEM, big = is_big(history->instance, record->room);
    bool was_small = is_new || !is_big(history->instance, history->records[record->below].room);
    if (is_new) {
        BinId chain =
            big ? NO_BIN
                : room_index_first(accounts->lone_big_bins, 0, size_of(1), color_to_avoid(color));
        *entry = (AccountEntry){big || chain != NO_BIN, chain, color};
        accounts->unpaid += !entry->paid_by_size;
        if (chain != NO_BIN) {
            accounts->entries[chain].partner = record->bin;
            set_lone(accounts, chain, false, accounts->entries[chain].top);
        }
    } else if (big && was_small) {
        /* A separated bin becomes a chain; a chain with two big bins splits. */
        accounts->unpaid -= !entry->paid_by_size;
        if (entry->partner != NO_BIN) {
            accounts->entries[entry->partner].partner = NO_BIN;
            set_lone(accounts, entry->partner, true, accounts->entries[entry->partner].top);
        }
        *entry = (AccountEntry){true, NO_BIN, color};
    }
    entry->top = color;
    set_lone(accounts, record->bin, big && entry->partner == NO_BIN, color);
}

static void update_chains(Accounts *accounts, const Moment *moment)
{
    if (!accounts->lone_big_bins || moment->step < accounts->step) {
        room_index_free(accounts->lone_big_bins);
        accounts->lone_big_bins = room_index_new(size_of(1), 0);
        accounts->step = accounts->unpaid = 0;
    }
    for (; accounts->step < moment->step; accounts->step++)
        extend_chains(accounts, moment->history, (ItemId)accounts->step);
}

/* Theorem 5.3, with 1/d the largest size: a bin below level (d − 1)/d has more room than that. */
static void update_small(Accounts *accounts, const Moment *moment)
{
    accounts->unpaid = 0;
    for (BinId bin = 0; bin < moment->bin_count; bin++) {
        bool small = size_less(moment->history->instance->largest, moment_bin(moment, bin)->room);
        accounts->entries[bin] = (AccountEntry){.paid_by_size = !small, .partner = NO_BIN};
        accounts->unpaid += small;
    }
}

/* Theorem 4.1: Next Fit leaves any two successive bins of a pseudo bin more than 1 together. */
static void update_pairs(Accounts *accounts, const Moment *moment)
{
    BinId *waiting = NEW(BinId, moment->pseudo_count); /* a bin + 1, or 0 */
    accounts->unpaid = moment->bin_count;
    for (BinId bin = 0; bin < moment->bin_count; bin++) {
        BinId *odd = &waiting[moment_pseudo_of(moment, bin)];
        accounts->entries[bin] = (AccountEntry){.paid_by_size = *odd > 0, .partner = *odd - 1};
        if (*odd > 0) {
            accounts->entries[*odd - 1] = (AccountEntry){.paid_by_size = true, .partner = bin};
            accounts->unpaid -= 2;
        }
        *odd = *odd > 0 ? 0 : bin + 1;
    }
    free(waiting);
}

void accounts_update(Accounts *accounts, const Moment *moment)
{
    RESERVE(accounts->entries, accounts->allocated, moment->bin_count + 1);
    if (accounts->kind == OVERLAY_CHAINS)
        update_chains(accounts, moment);
    else if (accounts->kind == OVERLAY_SMALL)
        update_small(accounts, moment);
    else
        update_pairs(accounts, moment);
}

static bool is_small_with_top(const History *history, ItemId top, ColorId color)
{
    return top != NO_ITEM && history->instance->colors[top] == color &&
           !is_big(history->instance, history->records[top].room);
}

Interval accounts_stretch(const Accounts *accounts, const Moment *moment)
{
    const History *history = moment->history;
    const Record *latest = moment->step > 0 ? &history->records[moment->step - 1] : NULL;
    if (!latest || latest->below != NO_ITEM || accounts->entries[latest->bin].paid_by_size)
        return (Interval){.color = NO_COLOR};
    Interval stretch = {moment->step, moment->step, history->instance->colors[moment->step - 1], 0};
    size_t tops = 0, own = 0;
    for (BinId bin = 0; bin < moment->bin_count; bin++)
        tops += is_small_with_top(history, moment->top_of_bin[bin], stretch.color);
    while (tops > 0) {
        ItemId item = (ItemId)--stretch.start;
        tops += is_small_with_top(history, history->records[item].below, stretch.color);
        tops -= is_small_with_top(history, item, stretch.color);
        own += history->instance->colors[item] == stretch.color;
    }
    stretch.excess = 2 * own - (stretch.end - stretch.start);
    return stretch;
}

void accounts_free(Accounts *accounts)
{
    free(accounts->entries);
    room_index_free(accounts->lone_big_bins);
    *accounts = (Accounts){0};
}

size_t accounts_limit(const Accounts *accounts, const Moment *moment)
{
    return accounts->kind == OVERLAY_PAIRS ? bound_of(moment_d(moment)) : moment_d(moment);
}

const char *accounts_caveat(OverlayKind kind, const Instance *instance, const Algorithm *algorithm)
{
    if (instance_is_uncolored(instance))
        return "items with colors";
    if (kind == OVERLAY_PAIRS)
        return algorithm == &pseudo_baf ? NULL : "Pseudo-BAF";
    if (instance->palette.count > 2)
        return "two colors";
    if (kind == OVERLAY_CHAINS)
        return algorithm && algorithm->is_any_fit ? NULL : "an Any Fit algorithm";
    if (size_scale_up(instance->largest, instance->capacity, 2) > 1)
        return "sizes up to 1/2";
    return algorithm == &worst_fit ? NULL : "Worst Fit";
}
