/* This file divides the bins of a run into those that size pays for and the unpaid rest, which
 * color must pay for (sections 4 and 5). One pass over the run writes each change of a bin's charge
 * to a log. The charges at any step are then found by applying or undoing those changes. */
#include "chromabin/theory/accounts.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* A change holds the bits of a bin's charge that an item flips. Flipping the same bits again undoes
 * the item. */
typedef struct Transfer {
    uint32_t step;
    BinId bin;
    uint32_t flips;
} Transfer;

static bool is_at_most_half(const Instance *instance, Size size)
{
    return size_scale_up(size, instance->capacity, 2) <= 1;
}

const char *scheme_caveat(ChargingScheme scheme, const Player *player, const History *history)
{
    const Instance *instance = history->instance;
    const Algorithm *algorithm = player->algorithm;
    if (instance_is_uncolored(instance))
        return "items with colors";
    if (algorithm && history->first_manual_move > 0)
        return "no manual move";
    if (scheme == BY_PAIRS || scheme == BY_ALL_BUT_LAST)
        return algorithm == &pseudo_baf || algorithm == &baf ? NULL : "Pseudo-BAF";
    if (history->third_color_from > 0)
        return "two colors";
    if (scheme == BY_CHAINS)
        return algorithm && algorithm->is_any_fit ? NULL : "an Any Fit algorithm";
    if (!is_at_most_half(instance, instance->largest))
        return "sizes up to 1/2";
    return scheme == BY_BIG_BINS && algorithm == &worst_fit ? NULL : "Worst Fit";
}

ChargingScheme charging_scheme_of(const Player *player, const History *history)
{
    const Instance *instance = history->instance;
    if (!scheme_caveat(BY_PAIRS, player, history)) {
        bool all_below_half = size_scale_down(instance->largest, instance->capacity, 2) == 0;
        return all_below_half ? BY_ALL_BUT_LAST : BY_PAIRS;
    }
    if (!scheme_caveat(BY_BIG_BINS, player, history))
        return BY_BIG_BINS;
    if (!scheme_caveat(BY_CHAINS, player, history))
        return BY_CHAINS;
    return BY_FULLEST;
}

/* Returns whether a bin counts as big from level (k − 1)/k on, where 1/k is the largest size.
 * Otherwise a bin is big from level 1/2 on. */
static bool goes_by_largest(ChargingScheme scheme, const Instance *instance)
{
    return (scheme == BY_ALL_BUT_LAST || scheme == BY_BIG_BINS) &&
           is_at_most_half(instance, instance->largest);
}

Ratio scheme_level(ChargingScheme scheme, const Instance *instance, SizePool *pool)
{
    if (!goes_by_largest(scheme, instance))
        return ratio_of(1, 2);
    return (Ratio){size_subtract(pool, instance->capacity, instance->largest), instance->capacity};
}

uint64_t places_by_size(ChargingScheme scheme, const History *history, size_t step, uint64_t parts)
{
    SizePool pool = {0};
    Ratio lb1 = history_lb1(history, step, &pool),
          level = scheme_level(scheme, history->instance, &pool);
    uint64_t places =
        size_scale_down(size_multiply(&pool, lb1.numerator, level.denominator),
                        size_multiply(&pool, lb1.denominator, level.numerator), parts);
    size_pool_free(&pool);
    return places;
}

size_t places_by_color(ChargingScheme scheme, const History *history, size_t step)
{
    size_t d = history_d(history, step);
    if (d == 0)
        return step > 0 ? 1 : 0;
    if (scheme == BY_PAIRS || scheme == BY_ALL_BUT_LAST)
        return bound_of(d);
    return d;
}

static bool is_big(const Ledger *ledger, Size room)
{
    const Instance *instance = ledger->history->instance;
    if (goes_by_largest(ledger->scheme, instance))
        return !size_less(instance->largest, room);
    return is_at_most_half(instance, room);
}

static uint32_t bits_of(AccountEntry entry)
{
    uint32_t bits;
    memcpy(&bits, &entry, sizeof bits);
    return bits;
}

/* This is the state of the pass that writes the log, item by item. */
typedef struct {
    Ledger *ledger;
    const Instance *instance;
    const Record *records;
    ItemId item;
    AccountEntry *entries;
    ItemId *tops;
    size_t paid;
    BinId *waiting; /* This is each pseudo bin's unpaid bin, counted from 1, or 0 for none. */
    /* These indexes are used as search trees, so the "room" that they store is only a key. For
     * BY_CHAINS, `candidates` has the key 1 for each big bin without a partner. For BY_FULLEST,
     * `candidates` has the level + 1 of each unpaid bin, and `small` has the room of each small
     * paid bin. All other keys are 0. */
    RoomIndex *candidates, *small;
    Size surplus; /* This is twice the load of the paid bins, minus their total capacity. */
    SizePool pool, surplus_pool;
} Clerk;

static Size room_of(const Clerk *clerk, BinId bin)
{
    return clerk->records[clerk->tops[bin]].room;
}

/* Sets a bin's charge, and logs the change if there is one. */
static void enter(Clerk *clerk, BinId bin, bool is_paid, bool follows, BinId partner)
{
    enum { PARTNER_MASK = (1 << 30) - 1 };
    Ledger *ledger = clerk->ledger;
    AccountEntry entry = {is_paid, follows, (partner + 1) & PARTNER_MASK};
    AccountEntry *old = &clerk->entries[bin];
    if (bits_of(entry) == bits_of(*old))
        return;
    RESERVE(ledger->transfers, ledger->allocated, ledger->count + 1);
    ledger->transfers[ledger->count++] =
        (Transfer){clerk->item + 1, bin, bits_of(entry) ^ bits_of(*old)};
    clerk->paid = clerk->paid + is_paid - old->is_paid;
    *old = entry;
}

/* Makes two bins partners if the current item, which opened the second, was too large for the
 * first. Together they then hold more than one full bin, so size pays for both. The item is always
 * too large when a theorem covers the run. Returns whether the bins became partners. */
static bool join(Clerk *clerk, BinId first, BinId opened)
{
    if (first == NO_BIN || !size_less(room_of(clerk, first), clerk->instance->sizes[clerk->item]))
        return false;
    enter(clerk, first, true, false, opened);
    enter(clerk, opened, true, true, first);
    return true;
}

static void book_pairs(Clerk *clerk, const Record *record)
{
    BinId *waiting = &clerk->waiting[clerk->ledger->history->bins[record->bin].pseudo];
    if (record->below != NO_ITEM)
        return;
    bool is_paired = join(clerk, *waiting - 1, record->bin);
    *waiting = is_paired ? 0 : record->bin + 1;
}

static void book_all_but_last(Clerk *clerk, const Record *record)
{
    if (record->below == NO_ITEM && record->covered != NO_ITEM)
        enter(clerk, clerk->records[record->covered].bin, true, false, NO_BIN);
}

static void offer_chain(Clerk *clerk, BinId bin)
{
    AccountEntry entry = clerk->entries[bin];
    room_index_set(clerk->candidates, bin, size_of(entry.is_paid && entry.partner == 0),
                   clerk->instance->colors[clerk->tops[bin]]);
}

/* Follows the process of section 5.1. A bin that grows big starts a chain of its own, and leaves
 * the chain that it was in. */
static void book_chains(Clerk *clerk, const Record *record)
{
    AccountEntry entry = clerk->entries[record->bin];
    BinId other = NO_BIN;
    if (is_big(clerk->ledger, record->room) && (!entry.is_paid || entry.follows)) {
        enter(clerk, record->bin, true, false, NO_BIN);
        other = (BinId)entry.partner - 1;
        if (other != NO_BIN)
            enter(clerk, other, true, false, NO_BIN);
    } else if (record->below == NO_ITEM) {
        other = room_index_first(clerk->candidates, 0, size_of(1),
                                 color_to_avoid(clerk->instance->colors[clerk->item]));
        join(clerk, other, record->bin);
    }
    if (other != NO_BIN)
        offer_chain(clerk, other);
    offer_chain(clerk, record->bin);
}

static void book_big_bins(Clerk *clerk, const Record *record)
{
    enter(clerk, record->bin, is_big(clerk->ledger, record->room), false, NO_BIN);
}

/* Sets a bin's charge under BY_FULLEST, and updates its keys in both indexes. */
static void rank(Clerk *clerk, BinId bin, bool is_paid)
{
    Size room = room_of(clerk, bin);
    Size small_key = size_of(0), candidate_key = size_of(0);
    if (!is_paid) {
        Size level = size_subtract(&clerk->pool, clerk->instance->capacity, room);
        candidate_key = size_add(&clerk->pool, level, size_of(1));
    } else if (!is_big(clerk->ledger, room)) {
        small_key = room;
    }
    enter(clerk, bin, is_paid, false, NO_BIN);
    room_index_set(clerk->small, bin, small_key, UNCOLORED);
    room_index_set(clerk->candidates, bin, candidate_key, UNCOLORED);
}

/* Adds `gain` to the surplus and subtracts twice `loss`. Returns false, and changes nothing, if the
 * surplus would become negative. */
static bool afford(Clerk *clerk, Size gain, Size loss)
{
    SizePool pool = {0};
    Size has = size_add(&pool, clerk->surplus, gain), due = size_add(&pool, loss, loss);
    bool ok = !size_less(has, due);
    if (ok) {
        SizePool old = clerk->surplus_pool;
        clerk->surplus = size_subtract(&pool, has, due);
        clerk->surplus_pool = pool;
        pool = old;
    }
    size_pool_free(&pool);
    return ok;
}

static void gain_twice(Clerk *clerk, Size size)
{
    afford(clerk, size, size_of(0));
    afford(clerk, size, size_of(0));
}

/* Pays for the fullest unpaid bins as long as the surplus allows, and swaps in an unpaid bin that
 * has become fuller than a paid bin. Levels only rise, so the number of paid bins never falls. */
static void book_fullest(Clerk *clerk, const Record *record)
{
    Size capacity = clerk->instance->capacity, one = size_of(1);
    bool was_paid = clerk->entries[record->bin].is_paid;
    if (was_paid)
        gain_twice(clerk, clerk->instance->sizes[clerk->item]);
    bool is_paid = was_paid || afford(clerk, capacity, record->room);
    rank(clerk, record->bin, is_paid);
    for (;;) {
        BinId next = room_index_roomiest(clerk->candidates, one, NO_COLOR);
        if (next == NO_BIN)
            return;
        if (!afford(clerk, capacity, room_of(clerk, next))) {
            BinId emptiest = room_index_roomiest(clerk->small, one, NO_COLOR);
            if (emptiest == NO_BIN || !size_less(room_of(clerk, next), room_of(clerk, emptiest)))
                return;
            gain_twice(clerk, room_of(clerk, emptiest));
            afford(clerk, size_of(0), room_of(clerk, next));
            rank(clerk, emptiest, false);
        }
        rank(clerk, next, true);
    }
}

static void write_ledger(Ledger *ledger)
{
    static void (*const books[SORTINGS])(Clerk *, const Record *) = {
        book_pairs, book_all_but_last, book_chains, book_big_bins, book_fullest};
    const History *history = ledger->history;
    Clerk clerk = {ledger,
                   history->instance,
                   history->records,
                   .entries = NEW(AccountEntry, history->bin_count),
                   .tops = NEW(ItemId, history->bin_count),
                   .waiting = NEW(BinId, history->pseudo_count),
                   .candidates = room_index_new(history->instance->capacity, 0),
                   .small = room_index_new(history->instance->capacity, 0)};
    for (bool was_over = false; clerk.item < history->count; clerk.item++) {
        const Record *record = &history->records[clerk.item];
        clerk.tops[record->bin] = clerk.item;
        books[ledger->scheme](&clerk, record);
        size_t unpaid = record->bins - clerk.paid;
        bool is_over = unpaid > places_by_color(ledger->scheme, history, clerk.item + 1);
        if (is_over && !was_over) {
            RESERVE(ledger->onsets, ledger->onsets_allocated, ledger->onset_count + 1);
            ledger->onsets[ledger->onset_count++] = clerk.item + 1;
        }
        was_over = is_over;
        ledger->most_unpaid = MAX(ledger->most_unpaid, unpaid);
    }
    free(clerk.entries);
    free(clerk.tops);
    free(clerk.waiting);
    room_index_free(clerk.candidates);
    room_index_free(clerk.small);
    size_pool_free(&clerk.pool);
    size_pool_free(&clerk.surplus_pool);
    ledger->is_written = true;
}

/* order_bins() may write this many elements past the end of each of its two lists. */
enum { ORDER_GAP = 2 };

Accounts accounts_new(const History *history, ChargingScheme scheme)
{
    Accounts accounts = {NEW(Ledger, 1), .entries = NEW(AccountEntry, history->bin_count),
                         .order = NEW(BinId, history->bin_count + 2 * ORDER_GAP)};
    *accounts.ledger = (Ledger){.history = history, .scheme = scheme};
    return accounts;
}

void accounts_free(Accounts *accounts)
{
    if (accounts->ledger) {
        free(accounts->ledger->transfers);
        free(accounts->ledger->onsets);
    }
    free(accounts->ledger);
    free(accounts->entries);
    free(accounts->order);
    *accounts = (Accounts){0};
}

const Ledger *accounts_ledger(const Accounts *accounts)
{
    if (!accounts->ledger->is_written)
        write_ledger(accounts->ledger);
    return accounts->ledger;
}

static void flip(Accounts *accounts, Transfer transfer)
{
    AccountEntry *entry = &accounts->entries[transfer.bin];
    uint32_t bits = bits_of(*entry) ^ transfer.flips;
    accounts->paid -= entry->is_paid;
    memcpy(entry, &bits, sizeof bits);
    accounts->paid += entry->is_paid;
}

/* Fills in the lists of paid and unpaid bins. The loop has no branch, because mispredictions over a
 * million bins would take most of a frame. It writes each bin to both lists, and then advances only
 * the list to which the bin belongs. */
static void order_bins(Accounts *accounts)
{
    BinId *paid = accounts->order, *unpaid = paid + accounts->paid + ORDER_GAP;
    for (BinId bin = 0, count = (BinId)(accounts->paid + accounts->unpaid); bin < count; bin++) {
        AccountEntry entry = accounts->entries[bin];
        paid[0] = *unpaid = bin;
        paid[1] = (BinId)entry.partner - 1;
        paid += (entry.is_paid & !entry.follows) << (entry.partner > 0);
        unpaid += !entry.is_paid;
    }
}

void accounts_seek(Accounts *accounts, size_t step)
{
    if (step == accounts->step)
        return;
    const Ledger *ledger = accounts_ledger(accounts);
    const Transfer *transfers = ledger->transfers;
    while (accounts->applied < ledger->count && transfers[accounts->applied].step <= step)
        flip(accounts, transfers[accounts->applied++]);
    while (accounts->applied > 0 && transfers[accounts->applied - 1].step > step)
        flip(accounts, transfers[--accounts->applied]);
    accounts->step = step;
    accounts->unpaid = history_bins(ledger->history, step) - accounts->paid;
    accounts->has_transfer = accounts->applied > 0 && transfers[accounts->applied - 1].step == step;
    order_bins(accounts);
}

static bool is_small_with_top(const Ledger *ledger, ItemId top, ColorId color)
{
    return top != NO_ITEM && ledger->history->instance->colors[top] == color &&
           !is_big(ledger, ledger->history->records[top].room);
}

Interval accounts_stretch(const Accounts *accounts, const HistoryCursor *cursor)
{
    const History *history = cursor->history;
    const Record *latest = cursor->step > 0 ? &history->records[cursor->step - 1] : NULL;
    if (!latest || latest->below != NO_ITEM || accounts->entries[latest->bin].is_paid)
        return (Interval){.color = NO_COLOR};
    Interval stretch = {cursor->step, cursor->step, history->instance->colors[cursor->step - 1], 0};
    size_t tops = 0, own = 0;
    for (BinId bin = 0; bin < cursor->bin_count; bin++)
        tops += is_small_with_top(accounts->ledger, cursor->top_of_bin[bin], stretch.color);
    while (tops > 0) {
        ItemId item = (ItemId)--stretch.start;
        tops += is_small_with_top(accounts->ledger, history->records[item].below, stretch.color);
        tops -= is_small_with_top(accounts->ledger, item, stretch.color);
        own += history->instance->colors[item] == stretch.color;
    }
    stretch.excess = 2 * own - (stretch.end - stretch.start);
    /* Where no theorem covers the run, the color may have fewer than half of these items. */
    if (2 * own < stretch.end - stretch.start)
        return (Interval){.color = NO_COLOR};
    return stretch;
}
