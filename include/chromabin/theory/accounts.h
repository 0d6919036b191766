/* Sections 4 and 5 are one argument: every bin is paid for by size or by color. Those that size
 * pays for are full enough, on average, for LB₁ to bound their number. The others are few enough
 * for LB₂ to. The theorems differ in how they sort the bins. */
#ifndef CHROMABIN_THEORY_ACCOUNTS_H
#define CHROMABIN_THEORY_ACCOUNTS_H

#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

/* What size pays for. 1/k is the largest size. */
typedef enum {
    BY_PAIRS,        /* Theorem 4.1: pairs of neighbors in a pseudo bin */
    BY_ALL_BUT_LAST, /* the same for k > 2: all but the last bin of each pseudo bin */
    BY_CHAINS,       /* Theorem 5.1: a big bin, and perhaps a small one that it had no room for */
    BY_BIG_BINS,     /* Theorem 5.3: the bins of level (k − 1)/k or more */
    BY_FULLEST,      /* no theorem: as many of the fullest bins as are half full on average */
    SORTINGS
} ChargingScheme;

/* That of the best theorem that covers the whole run. */
ChargingScheme charging_scheme_of(const Player *player, const History *history);
/* The assumption of its theorem that the run does not meet, or NULL if it meets them all. */
const char *scheme_caveat(ChargingScheme scheme, const Player *player, const History *history);
/* The least average level of the bins that size pays for: 1/2, or (k − 1)/k. */
Ratio scheme_level(ChargingScheme scheme, const Instance *instance, SizePool *pool);
/* How many bins size can pay for at a step, LB₁ over that level, in `parts` of a bin and rounded
 * down. */
uint64_t places_by_size(ChargingScheme scheme, const History *history, size_t step, uint64_t parts);
/* The same for color: ⌈1.5·LB₂⌉ for pseudo bins, and else LB₂. Items with no color leave one bin
 * over. */
size_t places_by_color(ChargingScheme scheme, const History *history, size_t step);

/* One bin's standing with the accounts. A zeroed one is left to color. */
typedef struct {
    uint32_t is_paid : 1;  /* by size */
    uint32_t follows : 1;  /* it was opened for an item that its partner had no room for */
    uint32_t partner : 30; /* counted from 1; 0 for none */
} AccountEntry;

/* Every change of an entry in a run, so that accounts can move both ways. */
typedef struct {
    const History *history;
    ChargingScheme scheme;
    bool is_written;
    struct Transfer *transfers;
    size_t count, allocated;
    uint32_t *onsets; /* the steps at which color ceases to have a place for every bin left to it */
    size_t onset_count, onsets_allocated;
    size_t most_unpaid;
} Ledger;

/* A run's accounts at one step. Zeroed ones are those of no run. */
typedef struct {
    Ledger *ledger;
    AccountEntry *entries; /* by bin */
    /* The bins that are paid for; then, after a gap of two, the others. They go by age, but a bin
     * that follows another comes right after it. */
    BinId *order;
    size_t applied; /* transfers */
    size_t step, paid, unpaid;
    bool has_transfer; /* the latest item changed some entry */
} Accounts;

/* At step 0, in O(1). The history must outlive them. */
Accounts accounts_new(const History *history, ChargingScheme scheme);
void accounts_free(Accounts *accounts);
/* It is written when it is first needed, in O(log bins) an item. */
const Ledger *accounts_ledger(const Accounts *accounts);
void accounts_seek(Accounts *accounts, size_t step);

/* The count of Theorems 5.1 and 5.3. If the latest item has opened a bin that is left to color: the
 * items since no small bin had its color on top. That color leads them by 1 in each such bin, and
 * by at least 0 in each chain or big bin. Else the interval is empty. */
Interval accounts_stretch(const Accounts *accounts, const HistoryCursor *cursor);

#endif
