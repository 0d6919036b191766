/* The proofs of sections 4 and 5 share one argument: every bin is paid for either by size or by
 * color. The bins that size pays for are full enough, on average, that LB₁ bounds their number. The
 * other bins, called unpaid here, are few enough that LB₂ bounds their number. The theorems differ
 * in how they divide the bins, and this module carries out that division for a run. */
#ifndef CHROMABIN_THEORY_CHARGES_H
#define CHROMABIN_THEORY_CHARGES_H

#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

/* A charging scheme says which bins size pays for. Below, 1/k is the largest size of an item, and a
 * bin is big if it is at least half full. */
typedef enum {
    BY_PAIRS,        /* Theorem 4.1 takes pairs of neighbors in a pseudo bin. */
    BY_ALL_BUT_LAST, /* For k > 2, it takes all but the last bin of each pseudo bin. */
    /* Theorem 5.1 takes chains: a big bin, and perhaps a small bin that was opened for an item too
     * large for the big bin. */
    BY_CHAINS,
    BY_BIG_BINS, /* Theorem 5.3 takes the bins of level (k − 1)/k or more. */
    /* Without a theorem, we take as many of the fullest bins as are half full on average. */
    BY_FULLEST,
    CHARGING_SCHEMES
} ChargingScheme;

/* Returns the scheme of the best theorem that covers the whole run. */
ChargingScheme charging_scheme_of(const Player *player, const History *history);
/* Returns an assumption of the scheme's theorem that the run does not meet, or NULL if the run
 * meets them all. */
const char *scheme_caveat(ChargingScheme scheme, const Player *player, const History *history);
/* Returns the least average level of the bins that size pays for, which is 1/2 or (k − 1)/k. */
Ratio scheme_level(ChargingScheme scheme, const Instance *instance, SizePool *pool);
/* Returns how many bins size can pay for at a step, which is LB₁ divided by scheme_level(). The
 * result is multiplied by `parts` and rounded down. */
uint64_t places_by_size(ChargingScheme scheme, const History *history, size_t step, uint64_t parts);
/* Returns how many bins color can pay for at a step: ⌈1.5·LB₂⌉ in the schemes for pseudo bins, and
 * LB₂ in the others. If the items have no colors, one bin is allowed. */
size_t places_by_color(ChargingScheme scheme, const History *history, size_t step);

/* This says how one bin is paid for. A zeroed value leaves the bin to color. */
typedef struct {
    uint32_t is_paid : 1; /* Size pays for the bin. */
    uint32_t follows : 1; /* The bin was opened for an item too large for its partner. */
    /* This is the other bin of the pair or chain, counted from 1, or 0 if there is none. */
    uint32_t partner : 30;
} BinCharge;

/* The log holds every change of a bin's charge in a run, so that the charges can be moved both
 * forward and backward. */
typedef struct {
    const History *history;
    ChargingScheme scheme;
    bool is_written;
    struct ChargeChange *changes;
    size_t count, allocated;
    /* At each of these steps, the unpaid bins begin to outnumber places_by_color(). */
    uint32_t *onsets;
    size_t onset_count, onsets_allocated;
    size_t most_unpaid; /* No step has more unpaid bins than this. */
} ChargeLog;

/* order_bins() may write this many elements past the end of each of its two lists. */
enum { ORDER_GAP = 2 };

/* These are the charges of all the bins at one step of a run. A zeroed value belongs to no run. */
typedef struct {
    ChargeLog *charge_log;
    BinCharge *entries; /* The index is the bin. */
    /* This lists the paid bins and then, after a gap of two elements, the unpaid bins. Both lists
     * go by age, except that a bin that follows its partner comes right after the partner. */
    BinId *order;
    size_t applied; /* This many of the log's changes have been applied. */
    size_t step, paid, unpaid;
    bool has_changed_charge; /* The latest item changed the charge of some bin. */
} Charges;

/* Returns the charges at step 0, in O(1) time. The history must outlive the charges. */
Charges charges_new(const History *history, ChargingScheme scheme);
void charges_free(Charges *charges);
/* Returns the log. The first call writes it, in O(log bins) time for each item. */
const ChargeLog *charges_log(const Charges *charges);
void charges_seek(Charges *charges, size_t step);

/* Returns the interval of items that Theorems 5.1 and 5.3 count when the latest item has opened an
 * unpaid bin. The interval reaches back to the last step at which no small bin had that item's
 * color on top. Within it, the color leads the other colors by 1 in each small bin that it tops,
 * and by at least 0 in each chain or big bin. If the latest item opened no unpaid bin, the interval
 * is empty. */
Interval charges_counted_interval(const Charges *charges, const HistoryCursor *cursor);

#endif
