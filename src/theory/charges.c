/* This file divides the bins of a run into those that size pays for and the unpaid rest, which
 * color must pay for (sections 4 and 5). One pass over the run writes each change of a bin's charge
 * to a log. The charges at any step are then found by applying or undoing those changes.
 *
 * Size pays for bins that are so full on average that LB₁, the total size, bounds their number.
 * Color pays for as many bins as d allows. A scheme is one way to divide the bins. A pseudo bin is
 * a group of bins that Pseudo-BAF treats as one. In an item's record, `below` is the previous item
 * in its bin, and `covered` is the previous item in its pseudo bin. */
#include "chromabin/theory/charges.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* A change holds the bits of a bin's charge that an item flips. Flipping the same bits again undoes
 * the item. */
typedef struct ChargeChange {
    uint32_t step;
    BinId bin;
    uint32_t flips;
} ChargeChange;

static bool is_at_most_half(const Instance *instance, Size size)
{
    return size_scale_up(size, instance->capacity, 2) <= 1;
}

/* Returns an assumption of the scheme's theorem that the run does not meet, or NULL. */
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
static bool threshold_depends_on_largest(ChargingScheme scheme, const Instance *instance)
{
    return (scheme == BY_ALL_BUT_LAST || scheme == BY_BIG_BINS) &&
           is_at_most_half(instance, instance->largest);
}

Ratio scheme_level(ChargingScheme scheme, const Instance *instance, SizePool *pool)
{
    if (!threshold_depends_on_largest(scheme, instance))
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
        return ceil_three_halves(d);
    return d;
}

static bool is_big(const ChargeLog *charge_log, Size room)
{
    const Instance *instance = charge_log->history->instance;
    if (threshold_depends_on_largest(charge_log->scheme, instance))
        return !size_less(instance->largest, room);
    return is_at_most_half(instance, room);
}

static uint32_t bits_of(BinCharge entry)
{
    uint32_t bits;
    memcpy(&bits, &entry, sizeof bits);
    return bits;
}

/* This is the state of the pass that writes the log, item by item. */
typedef struct {
    ChargeLog *charge_log;
    const Instance *instance;
    const Record *records;
    ItemId item;
    BinCharge *entries;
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
} LogWriter;

static Size room_of(const LogWriter *writer, BinId bin)
{
    return writer->records[writer->tops[bin]].room;
}

/* Sets a bin's charge, and logs the change if there is one. A bin `follows` if it was opened for an
 * item too large for its partner. The entry counts the partner from 1, so NO_BIN becomes 0. */
static void set_charge(LogWriter *writer, BinId bin, bool is_paid, bool follows, BinId partner)
{
    enum { PARTNER_MASK = (1 << 30) - 1 };
    ChargeLog *charge_log = writer->charge_log;
    BinCharge entry = {is_paid, follows, (partner + 1) & PARTNER_MASK};
    BinCharge *old = &writer->entries[bin];
    if (bits_of(entry) == bits_of(*old))
        return;
    RESERVE(charge_log->changes, charge_log->allocated, charge_log->count + 1);
    charge_log->changes[charge_log->count++] =
        (ChargeChange){writer->item + 1, bin, bits_of(entry) ^ bits_of(*old)};
    writer->paid = writer->paid + is_paid - old->is_paid;
    *old = entry;
}

/* Makes two bins partners if the current item, which opened the second, was too large for the
 * first. Together they then hold more than one full bin, so size pays for both. The item is always
 * too large when a theorem covers the run. Returns whether the bins became partners. */
static bool make_partners(LogWriter *writer, BinId first, BinId opened)
{
    if (first == NO_BIN ||
        !size_less(room_of(writer, first), writer->instance->sizes[writer->item]))
        return false;
    set_charge(writer, first, true, false, opened);
    set_charge(writer, opened, true, true, first);
    return true;
}

static void charge_pairs(LogWriter *writer, const Record *record)
{
    BinId *waiting = &writer->waiting[writer->charge_log->history->bins[record->bin].pseudo];
    if (record->below != NO_ITEM)
        return;
    bool is_paired = make_partners(writer, *waiting - 1, record->bin);
    *waiting = is_paired ? 0 : record->bin + 1;
}

static void charge_all_but_last(LogWriter *writer, const Record *record)
{
    if (record->below == NO_ITEM && record->covered != NO_ITEM)
        set_charge(writer, writer->records[record->covered].bin, true, false, NO_BIN);
}

static void update_chain_candidate(LogWriter *writer, BinId bin)
{
    BinCharge entry = writer->entries[bin];
    room_index_set(writer->candidates, bin, size_of(entry.is_paid && entry.partner == 0),
                   writer->instance->colors[writer->tops[bin]]);
}

/* Follows the process of section 5.1. A bin that grows big starts a chain of its own, and leaves
 * the chain that it was in. */
static void charge_chains(LogWriter *writer, const Record *record)
{
    BinCharge entry = writer->entries[record->bin];
    BinId other = NO_BIN;
    if (is_big(writer->charge_log, record->room) && (!entry.is_paid || entry.follows)) {
        set_charge(writer, record->bin, true, false, NO_BIN);
        other = (BinId)entry.partner - 1;
        if (other != NO_BIN)
            set_charge(writer, other, true, false, NO_BIN);
    } else if (record->below == NO_ITEM) {
        other = room_index_first(writer->candidates, 0, size_of(1),
                                 color_to_avoid(writer->instance->colors[writer->item]));
        make_partners(writer, other, record->bin);
    }
    if (other != NO_BIN)
        update_chain_candidate(writer, other);
    update_chain_candidate(writer, record->bin);
}

static void charge_big_bins(LogWriter *writer, const Record *record)
{
    set_charge(writer, record->bin, is_big(writer->charge_log, record->room), false, NO_BIN);
}

/* The scheme BY_FULLEST counts as paid as many of the fullest bins as are half full on average.
 * This function records whether a bin is one of them, and updates the bin's keys in both indexes.
 */
static void set_charge_and_keys(LogWriter *writer, BinId bin, bool is_paid)
{
    Size room = room_of(writer, bin);
    Size small_key = size_of(0), candidate_key = size_of(0);
    if (!is_paid) {
        Size level = size_subtract(&writer->pool, writer->instance->capacity, room);
        candidate_key = size_add(&writer->pool, level, size_of(1));
    } else if (!is_big(writer->charge_log, room)) {
        small_key = room;
    }
    set_charge(writer, bin, is_paid, false, NO_BIN);
    room_index_set(writer->small, bin, small_key, UNCOLORED);
    room_index_set(writer->candidates, bin, candidate_key, UNCOLORED);
}

/* Adds `gain` to the surplus and subtracts twice `loss`. Returns false, and changes nothing, if the
 * surplus would become negative. */
static bool adjust_surplus(LogWriter *writer, Size gain, Size loss)
{
    SizePool pool = {0};
    Size total = size_add(&pool, writer->surplus, gain), cost = size_add(&pool, loss, loss);
    bool ok = !size_less(total, cost);
    if (ok) {
        SizePool old = writer->surplus_pool;
        writer->surplus = size_subtract(&pool, total, cost);
        writer->surplus_pool = pool;
        pool = old;
    }
    size_pool_free(&pool);
    return ok;
}

static void add_twice_to_surplus(LogWriter *writer, Size size)
{
    adjust_surplus(writer, size, size_of(0));
    adjust_surplus(writer, size, size_of(0));
}

/* Pays for the fullest unpaid bins as long as the surplus allows, and swaps in an unpaid bin that
 * has become fuller than a paid bin. Levels only rise, so the number of paid bins never falls. */
static void charge_fullest(LogWriter *writer, const Record *record)
{
    Size capacity = writer->instance->capacity, one = size_of(1);
    bool was_paid = writer->entries[record->bin].is_paid;
    if (was_paid)
        add_twice_to_surplus(writer, writer->instance->sizes[writer->item]);
    bool is_paid = was_paid || adjust_surplus(writer, capacity, record->room);
    set_charge_and_keys(writer, record->bin, is_paid);
    for (;;) {
        BinId next = room_index_roomiest(writer->candidates, one, NO_COLOR);
        if (next == NO_BIN)
            return;
        if (!adjust_surplus(writer, capacity, room_of(writer, next))) {
            BinId emptiest = room_index_roomiest(writer->small, one, NO_COLOR);
            if (emptiest == NO_BIN || !size_less(room_of(writer, next), room_of(writer, emptiest)))
                return;
            add_twice_to_surplus(writer, room_of(writer, emptiest));
            adjust_surplus(writer, size_of(0), room_of(writer, next));
            set_charge_and_keys(writer, emptiest, false);
        }
        set_charge_and_keys(writer, next, true);
    }
}

static void write_log(ChargeLog *charge_log)
{
    static void (*const charge_item[CHARGING_SCHEMES])(LogWriter *, const Record *) = {
        charge_pairs, charge_all_but_last, charge_chains, charge_big_bins, charge_fullest};
    const History *history = charge_log->history;
    LogWriter writer = {charge_log,
                        history->instance,
                        history->records,
                        .entries = NEW(BinCharge, history->bin_count),
                        .tops = NEW(ItemId, history->bin_count),
                        .waiting = NEW(BinId, history->pseudo_count),
                        .candidates = room_index_new(history->instance->capacity, 0),
                        .small = room_index_new(history->instance->capacity, 0)};
    for (bool was_over = false; writer.item < history->count; writer.item++) {
        const Record *record = &history->records[writer.item];
        writer.tops[record->bin] = writer.item;
        charge_item[charge_log->scheme](&writer, record);
        size_t unpaid = record->bins - writer.paid;
        bool is_over = unpaid > places_by_color(charge_log->scheme, history, writer.item + 1);
        /* An onset is a step at which the unpaid bins begin to be too many. */
        if (is_over && !was_over) {
            RESERVE(charge_log->onsets, charge_log->onsets_allocated, charge_log->onset_count + 1);
            charge_log->onsets[charge_log->onset_count++] = writer.item + 1;
        }
        was_over = is_over;
        charge_log->most_unpaid = MAX(charge_log->most_unpaid, unpaid);
    }
    free(writer.entries);
    free(writer.tops);
    free(writer.waiting);
    room_index_free(writer.candidates);
    room_index_free(writer.small);
    size_pool_free(&writer.pool);
    size_pool_free(&writer.surplus_pool);
    charge_log->is_written = true;
}

Charges charges_new(const History *history, ChargingScheme scheme)
{
    Charges charges = {NEW(ChargeLog, 1), .entries = NEW(BinCharge, history->bin_count),
                       .order = NEW(BinId, history->bin_count + 2 * ORDER_GAP)};
    *charges.charge_log = (ChargeLog){.history = history, .scheme = scheme};
    return charges;
}

void charges_free(Charges *charges)
{
    if (charges->charge_log) {
        free(charges->charge_log->changes);
        free(charges->charge_log->onsets);
    }
    free(charges->charge_log);
    free(charges->entries);
    free(charges->order);
    *charges = (Charges){0};
}

const ChargeLog *charges_log(const Charges *charges)
{
    if (!charges->charge_log->is_written)
        write_log(charges->charge_log);
    return charges->charge_log;
}

static void flip(Charges *charges, ChargeChange change)
{
    BinCharge *entry = &charges->entries[change.bin];
    uint32_t bits = bits_of(*entry) ^ change.flips;
    charges->paid -= entry->is_paid;
    memcpy(entry, &bits, sizeof bits);
    charges->paid += entry->is_paid;
}

/* Fills in the lists of paid and unpaid bins. The loop has no branch, because mispredictions over a
 * million bins would take most of a frame. It writes each bin to both lists, and then advances only
 * the list to which the bin belongs. */
static void order_bins(Charges *charges)
{
    BinId *paid = charges->order, *unpaid = paid + charges->paid + ORDER_GAP;
    for (BinId bin = 0, count = (BinId)(charges->paid + charges->unpaid); bin < count; bin++) {
        BinCharge entry = charges->entries[bin];
        paid[0] = *unpaid = bin;
        paid[1] = (BinId)entry.partner - 1;
        paid += (entry.is_paid & !entry.follows) << (entry.partner > 0);
        unpaid += !entry.is_paid;
    }
}

void charges_seek(Charges *charges, size_t step)
{
    if (step == charges->step)
        return;
    const ChargeLog *charge_log = charges_log(charges);
    const ChargeChange *changes = charge_log->changes;
    while (charges->applied < charge_log->count && changes[charges->applied].step <= step)
        flip(charges, changes[charges->applied++]);
    while (charges->applied > 0 && changes[charges->applied - 1].step > step)
        flip(charges, changes[--charges->applied]);
    charges->step = step;
    charges->unpaid = history_bins(charge_log->history, step) - charges->paid;
    charges->has_changed_charge =
        charges->applied > 0 && changes[charges->applied - 1].step == step;
    order_bins(charges);
}

static bool is_small_with_top(const ChargeLog *charge_log, ItemId top, ColorId color)
{
    return top != NO_ITEM && charge_log->history->instance->colors[top] == color &&
           !is_big(charge_log, charge_log->history->records[top].room);
}

/* If the latest item opened an unpaid bin, returns the items since the last step at which no small
 * bin had that item's color on top. Otherwise the interval has NO_COLOR. */
Interval charges_counted_interval(const Charges *charges, const HistoryCursor *cursor)
{
    const History *history = cursor->history;
    const Record *latest = cursor->step > 0 ? &history->records[cursor->step - 1] : NULL;
    if (!latest || latest->below != NO_ITEM || charges->entries[latest->bin].is_paid)
        return (Interval){.color = NO_COLOR};
    Interval stretch = {cursor->step, cursor->step, history->instance->colors[cursor->step - 1], 0};
    size_t tops = 0, own = 0;
    for (BinId bin = 0; bin < cursor->bin_count; bin++)
        tops += is_small_with_top(charges->charge_log, cursor->top_of_bin[bin], stretch.color);
    while (tops > 0) {
        ItemId item = (ItemId)--stretch.start;
        tops += is_small_with_top(charges->charge_log, history->records[item].below, stretch.color);
        tops -= is_small_with_top(charges->charge_log, item, stretch.color);
        own += history->instance->colors[item] == stretch.color;
    }
    stretch.excess = 2 * own - (stretch.end - stretch.start);
    /* Where no theorem covers the run, the color may have fewer than half of these items. */
    if (2 * own < stretch.end - stretch.start)
        return (Interval){.color = NO_COLOR};
    return stretch;
}
